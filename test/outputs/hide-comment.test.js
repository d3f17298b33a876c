import { describe, expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { previews, requestsOf } from "./support.js";

const hiding = requestsOf("hide_comment");
const HIDE = "mutation minimizeComment";
const spam = ({ world }, thread, typename) => world.addComment(thread, { body: "Buy now" }, typename);

describe.each([
  ["an issue's comment by node id", "issue", "nodeId", "query node"],
  ["an issue's comment by number", "issue", "id", "GET /issues/comments/{comment_id}"],
  ["a pull request's comment by node id", "pull", "nodeId", "query node"],
  ["a pull request's comment by number", "pull", "id", "GET /issues/comments/{comment_id}"],
  ["a review comment", "pull", "nodeId", "query node", "PullRequestReviewComment"],
  ["a discussion's comment", "discussion", "nodeId", "query node"],
])("%s", (_name, where, id, read, typename) => {
  test("is hidden on the triggering thread, after one read", async () => {
    const stage = await scenario();
    const comment = spam(stage, stage[where], typename);
    const ran = await stage.run(hiding({}, { comment_id: comment[id] }, { on: stage[where] }));
    expect(ran).toMatchObject({ calls: [read, HIDE], first: { outcome: "applied", url: comment.url } });
    expect(comment).toMatchObject({ isMinimized: true, minimizedReason: "SPAM" });
  });

  test("is refused on another thread, unless target is *", async () => {
    const stage = await scenario();
    const item = { comment_id: spam(stage, stage[where], typename)[id] };
    const on = stage.add("Issue");
    expect(await stage.run(hiding({}, item, { on }))).toMatchObject({
      first: { error: { code: "ERR_TARGET" } },
      writes: [],
    });
    expect((await stage.run(hiding({ target: "*" }, item, { on }))).outcomes).toEqual(["applied"]);
  });

  test("is refused where that kind of thread is switched off", async () => {
    const stage = await scenario();
    const off = { issue: "issues", pull: "pull-requests", discussion: "discussions" }[where];
    const item = { comment_id: spam(stage, stage[where], typename)[id] };
    const ran = await stage.run(hiding({ target: "*", [off]: false }, item, { on: "schedule" }));
    expect(ran).toMatchObject({ first: { error: { code: "ERR_TARGET" } }, writes: [] });
  });
});

test.each([
  ["nodeId", "ERR_TARGET", {}],
  ["id", "ERR_NOT_FOUND", { repo: "acme/gadgets" }],
])("by %s, a comment in another repository needs allowed-repos", async (id, code, more) => {
  const stage = await scenario();
  const comment = spam(stage, stage.otherIssue);
  const item = { comment_id: comment[id] };
  expect(await stage.run(hiding({ target: "*" }, item))).toMatchObject({
    first: { error: { code } },
    writes: [],
  });
  await stage.run(hiding({ target: "*", "allowed-repos": ["acme/gadgets"] }, { ...item, ...more }));
  expect(comment.isMinimized).toBe(true);
});

test("naming a permitted thread does not cover a comment that lives elsewhere", async () => {
  const stage = await scenario();
  const ran = await stage.run(hiding({}, { comment_id: spam(stage, stage.pull).nodeId, item_number: 7 }));
  expect(ran).toMatchObject({ first: { error: { code: "ERR_TARGET" } }, writes: [] });
});

test("an id that is not a comment's is refused, and one that names nothing fails", async () => {
  const { run, issue } = await scenario();
  const ran = await run(hiding({}, [{ comment_id: issue.nodeId }, { comment_id: "IC_none" }]));
  expect(ran.results.map(({ error }) => error.code)).toEqual(["ERR_VALIDATION", "ERR_NOT_FOUND"]);
  expect(ran.writes).toEqual([]);
});

test.each([
  [undefined, "low-quality", "LOW_QUALITY"],
  [["outdated", "spam"], undefined, "SPAM"],
  [["off_topic", "outdated"], undefined, "OFF_TOPIC"],
  [["outdated"], "OUTDATED", "OUTDATED"],
  [["outdated"], "ABUSE", undefined],
  [[], undefined, undefined],
])("with allowed-reasons %j, the reason %s is sent as %s", async (allowed, reason, sent) => {
  const stage = await scenario();
  const comment = spam(stage, stage.issue);
  const ran = await stage.run(hiding({ "allowed-reasons": allowed }, { comment_id: comment.nodeId, reason }));
  expect([comment.minimizedReason, ran.first.error?.code]).toEqual([sent, sent ? undefined : "ERR_POLICY"]);
});

test("discussions: true adds the permission", async () => {
  const { run } = await scenario();
  const rest = { staged: true, token: "", on: "schedule" };
  const { report } = await run(hiding({ discussions: true }, { comment_id: "DC_1" }, rest));
  expect(report.permissions).toContain("discussions: write");
});

previews("hiding a comment", {
  arrange: (stage) => hiding({}, { comment_id: spam(stage, stage.issue).nodeId }),
  actions: [expect.stringMatching(/^hide comment IC_\d+ on #7$/)],
  unchecked: ["that the given id belongs to a permitted target"],
});
