import { describe, expect, test } from "vitest";
import { BOT, scenario, textOf } from "../support/scenario.js";
import {
  ATTRIBUTION,
  CALLER_MARKER,
  KEY,
  happensOnce,
  masked,
  notesOf,
  previews,
  requestsOf,
} from "./support.js";

const commenting = requestsOf("add_comment", { body: "Hello" });
const COMMENT = "POST /issues/{issue_number}/comments";
const DISCUSS = "mutation addDiscussionComment";
const texts = (comments) => comments.map(({ body }) => textOf(body));

describe.each([
  ["issue", COMMENT, "id", 7],
  ["pull", COMMENT, "id", 12],
  ["discussion", DISCUSS, "nodeId", 20],
])("on the triggering %s", (where, write, id, number) => {
  const arrange = (stage) => commenting({}, {}, { on: stage[where] });

  test("a comment takes one request, and fills the outputs", async () => {
    const stage = await scenario();
    const ran = await stage.run(arrange(stage));
    const [comment] = stage[where].comments;
    expect(ran).toMatchObject({
      calls: [write],
      outputs: { comment_id: String(comment[id]), comment_url: comment.url },
    });
  });

  test("a lock skips the item, with a warning", async () => {
    const stage = await scenario();
    stage[where].locked = true;
    expect(await stage.run(arrange(stage))).toMatchObject({
      code: 0,
      outcomes: ["skipped"],
      warnings: [expect.stringContaining("locked")],
    });
  });

  test("a re-run finds the comment on the second page", async () => {
    const stage = await scenario();
    for (let count = 0; count < 101; count++) stage.world.addComment(stage[where], { body: "+1" });
    await stage.run(arrange(stage));
    expect((await stage.run({ ...arrange(stage), attempt: 2 })).outcomes).toEqual(["already-applied"]);
  });

  test.each([
    ["by another author", (body) => ({ author: "mallory", body })],
    ["inside a code block", (body) => ({ author: BOT, body: `\`\`\`\n${body}\n\`\`\`` })],
  ])("a re-run is not fooled by its key %s", async (_name, forge) => {
    const stage = await scenario();
    const { first } = await stage.run({ ...arrange(stage), staged: true });
    stage.world.addComment(stage[where], forge(first.writes[0].shows.body));
    expect((await stage.run({ ...arrange(stage), attempt: 2 })).writes).toHaveLength(1);
  });

  happensOnce("a comment", {
    arrange,
    writes: [write],
    state: (stage) => texts(stage[where].comments),
    expected: ["Hello"],
  });
  previews("a comment", { arrange, actions: [`comment on #${number}`] });
});

test("a comment has the tracker, the footer, the attribution and the caller, in that order", async () => {
  const { run, issue } = await scenario();
  const env = {
    GH_AW_TRACKER_ID: "track-1",
    GH_AW_SAFE_OUTPUT_MESSAGES: '{"footer":"> By {workflow_name}"}',
  };
  await run(commenting({ "body-footer": "Ask the team." }, {}, { env }));
  const attribution = ATTRIBUTION.replace("Triage,", "Triage, gh-aw-tracker-id: track-1,");
  expect(masked(issue.comments[0].body)).toBe(
    `Hello\n\nAsk the team.\n\n<!-- gh-aw-tracker-id: track-1 -->\n\n> By Triage\n\n${attribution}\n${CALLER_MARKER}\n${KEY}`,
  );
});

test("without a footer the markers stay", async () => {
  const { run, issue } = await scenario();
  await run(commenting({ footer: false }));
  expect(masked(issue.comments[0].body)).toBe(`Hello\n\n${ATTRIBUTION}\n${CALLER_MARKER}\n${KEY}`);
});

describe("a number", () => {
  test.each(["item_number", "issue_number", "pr-number", "pr_number", "pr"])(
    "may be given as %s",
    async (field) => {
      const { run, pull } = await scenario();
      expect((await run(commenting({ target: "*" }, { [field]: 12 }))).calls).toEqual([COMMENT]);
      expect(texts(pull.comments)).toEqual(["Hello"]);
    },
  );

  test.each([
    [{}, 20, "applied", [COMMENT, "query repository", DISCUSS]],
    [{}, 999, "failed", [COMMENT, "query repository"]],
    [{ discussions: false }, 20, "failed", [COMMENT]],
    [{ issues: false }, 7, "refused", []],
    [{ issues: false }, 12, "applied", ["GET /pulls/{pull_number}", COMMENT]],
    [{ "pull-requests": false }, 12, "refused", ["GET /issues/{issue_number}"]],
    [{ issues: false, "pull-requests": false }, 20, "applied", ["query repository", DISCUSS]],
    [{ "required-labels": ["bug"] }, 12, "skipped", ["GET /issues/{issue_number}"]],
  ])("under %j, %i is %s", async (settings, item_number, outcome, calls) => {
    const { run } = await scenario();
    expect(await run(commenting({ target: "*", ...settings }, { item_number }))).toMatchObject({
      outcomes: [outcome],
      calls,
    });
  });

  test("that turns out to be a discussion's is commented on once", async () => {
    const { run, fake, discussion } = await scenario();
    fake.fail(DISCUSS, { status: 502, after: true });
    await run(commenting({ target: 20 }));
    expect((await run(commenting({ target: 20 }, {}, { attempt: 2 }))).outcomes).toEqual(["already-applied"]);
    expect(texts(discussion.comments)).toEqual(["Hello"]);
  });
});

test.each([
  [{}, ["issues: write", "pull-requests: write"]],
  [{ discussions: true, issues: false }, ["discussions: write", "pull-requests: write"]],
])("under %j a preview asks for %j", async (settings, permissions) => {
  const { run } = await scenario();
  const { report } = await run(commenting({ target: 99, ...settings }, {}, { staged: true, token: "" }));
  expect(report.permissions.toSorted()).toEqual(permissions);
});

describe("rewriting", () => {
  const EDIT = ["GET /issues/comments/{comment_id}", "PATCH /issues/comments/{comment_id}"];
  const REACTION = "<!-- gh-aw-comment-type: reaction -->";
  const existing = ({ world, issue }) =>
    world.addComment(issue, { author: BOT, body: `Working.\n\n${REACTION}` }).id;
  const status = (stage, item) =>
    commenting(
      { "hide-older-comments": true },
      { target: "status", ...item },
      { env: { GH_AW_COMMENT_ID: String(existing(stage)) } },
    );
  const listed = (stage) => {
    const id = existing(stage);
    return commenting({ target: "*", "allows-comment-ids": [String(id)] }, { comment_id: id });
  };

  describe.each([
    ["the status comment", status, ["the comment's present text"]],
    [
      "a listed comment",
      listed,
      ["that the given id belongs to a permitted target", "the comment's present text"],
    ],
  ])("%s", (_name, arrange, unchecked) => {
    test("keeps its markers, hides nothing, and fills the outputs", async () => {
      const stage = await scenario();
      const ran = await stage.run(arrange(stage));
      const [{ id, url, body }] = stage.issue.comments;
      expect(ran).toMatchObject({ calls: EDIT, outputs: { comment_id: String(id), comment_url: url } });
      expect(masked(body).split("\n").slice(-3)).toEqual([REACTION, CALLER_MARKER, KEY]);
    });

    happensOnce("the edit", {
      arrange,
      writes: [EDIT[1]],
      state: ({ issue }) => texts(issue.comments),
      expected: ["Hello"],
    });
    previews("the edit", { arrange, actions: [expect.stringMatching(/^edit comment \d+$/)], unchecked });
  });

  test("a status comment that the run lacks posts a new one", async () => {
    const { run } = await scenario();
    const ran = await run(commenting({}, { target: "status" }));
    expect(ran.calls).toEqual([COMMENT]);
    expect(notesOf(ran)).toContain("no status comment");
  });

  test("reports a reply_to_id that it cannot honour", async () => {
    const stage = await scenario();
    const { nodeId } = stage.world.addComment(stage.discussion, { body: "Top" });
    const ran = await stage.run({ ...status(stage, { reply_to_id: nodeId }), on: stage.discussion });
    expect(notesOf(ran)).toContain("Dropped reply_to_id");
  });

  test.each([
    ["is not listed", () => ({ target: "*", "allows-comment-ids": [1] }), {}],
    ["is listed without a free target", (id) => ({ "allows-comment-ids": [id] }), {}],
    ["is not on the named item", (id) => ({ target: "*", "allows-comment-ids": [id] }), { item_number: 12 }],
    [
      "comes with target: status",
      (id) => ({ target: "*", "allows-comment-ids": [id] }),
      { target: "status" },
    ],
  ])("a comment_id that %s is refused", async (_name, settings, item) => {
    const stage = await scenario();
    const id = existing(stage);
    expect(await stage.run(commenting(settings(id), { comment_id: id, ...item }))).toMatchObject({
      outcomes: ["refused"],
      writes: [],
    });
  });
});
