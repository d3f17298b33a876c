import { describe, expect, test } from "vitest";
import { BOT, scenario } from "../support/scenario.js";
import {
  ATTRIBUTION,
  CALLER_MARKER,
  HOUR,
  commentEvent,
  happensOnce,
  previews,
  requestsOf,
} from "./support.js";

const commenting = requestsOf("add_comment", { body: "Hello" });
const hiding = (settings, item, rest) =>
  commenting({ "hide-older-comments": true, max: 2, ...settings }, item, rest);
const COMMENT = "POST /issues/{issue_number}/comments";
const HIDE = "mutation minimizeComment";
const OLD = `Old\n\n${ATTRIBUTION.replaceAll("100", "99")}\n${CALLER_MARKER}`;
const older = ({ world }, thread, fields, typename) =>
  world.addComment(thread, { author: BOT, body: OLD, ...fields }, typename);
const hidden = (comments) => comments.map(({ isMinimized }) => isMinimized);

describe.each([
  ["issue", 7, ["GET /issues/{issue_number}/comments", "query nodes"], COMMENT],
  ["discussion", 20, ["query repository"], "mutation addDiscussionComment"],
])("on the triggering %s", (where, number, reads, write) => {
  const TWO = [{}, { body: "Again" }];

  test("an earlier run's comment is hidden as outdated, once, and this run's are not", async () => {
    const stage = await scenario();
    const on = stage[where];
    await stage.run(hiding({}, {}, { on, runId: 99 }));
    const ran = await stage.run(hiding({}, TWO, { on }));
    expect(ran.calls).toEqual(["query viewer", ...reads, write, HIDE, write]);
    expect(hidden(on.comments)).toEqual([true, false, false]);
    expect(on.comments[0].minimizedReason).toBe("OUTDATED");
  });

  test.each([
    ["somebody else wrote", { author: "mallory" }],
    ["has the markers in a code block", { body: `\`\`\`\n${OLD}\n\`\`\`` }],
    ["is another workflow's", { body: OLD.replace("workflow_id: triage", "workflow_id: triage-2") }],
    ["is another caller's", { body: OLD.replace("widgets/triage", "widgets/other") }],
    ["is a status comment", { body: `${OLD}\n<!-- gh-aw-comment-type: reaction -->` }],
    ["is hidden already", { isMinimized: true }],
  ])("a comment that %s is left alone", async (_name, fields) => {
    const stage = await scenario();
    older(stage, stage[where], fields);
    expect((await stage.run(hiding({}, {}, { on: stage[where] }))).writes).toHaveLength(1);
  });

  test("older comments are found past the first hundred", async () => {
    const stage = await scenario();
    for (let count = 0; count < 101; count++) older(stage, stage[where], { isMinimized: true });
    const last = older(stage, stage[where]);
    expect((await stage.run(hiding({}, {}, { on: stage[where] }))).writes).toHaveLength(2);
    expect(last.isMinimized).toBe(true);
  });

  test("a late re-run does not hide what later runs posted", async () => {
    const stage = await scenario();
    const on = stage[where];
    await stage.run(hiding({}, {}, { on }));
    older(stage, on);
    expect((await stage.run(hiding({}, {}, { on, attempt: 2 }))).writes).toEqual([]);
  });

  happensOnce("hiding two comments", {
    arrange: (stage) => (
      older(stage, stage[where]),
      older(stage, stage[where]),
      hiding({}, {}, { on: stage[where] })
    ),
    writes: [write, HIDE, HIDE],
    state: (stage) => hidden(stage[where].comments),
    expected: [true, true, false],
  });

  previews("hiding", {
    arrange: (stage) => (older(stage, stage[where]), hiding({}, TWO, { on: stage[where] })),
    actions: [
      `comment on #${number}`,
      expect.stringMatching(/^hide the older comment https:/),
      `comment on #${number}`,
    ],
    unchecked: ["which older comments would be hidden"],
  });
});

test("a late re-run does not hide a later run's reply higher up in a discussion", async () => {
  const stage = await scenario();
  const { run, world, fake, discussion: on } = stage;
  const question = world.addComment(on, { body: "Question" });
  await run(hiding({}, {}, { on }));
  fake.clockOffset += HOUR;
  older(stage, on, { replyTo: question });
  expect((await run(hiding({}, {}, { on, attempt: 2 }))).writes).toEqual([]);
});

test("a reply in a review thread hides older replies in that thread only", async () => {
  const stage = await scenario();
  const inline = (fields) => older(stage, stage.pull, fields, "PullRequestReviewComment");
  const [finding, otherFinding] = [inline(), inline()];
  inline({ replyTo: finding });
  inline({ replyTo: otherFinding });
  await stage.run(
    hiding({}, {}, { on: commentEvent(stage.pull, "pull_request_review_comment", { id: finding.id }) }),
  );
  expect(hidden(stage.pull.reviewComments)).toEqual([false, false, true, false, false]);
});

test("hide-older-comments-match adds other workflows", async () => {
  const stage = await scenario();
  for (const id of ["triage", "lint", "docs"])
    older(stage, stage.issue, { body: OLD.replaceAll("triage", id) });
  await stage.run(hiding({ "hide-older-comments-match": ["lint"] }));
  expect(hidden(stage.issue.comments)).toEqual([true, true, false, false]);
});

test("the run's own status comment is never hidden", async () => {
  const stage = await scenario();
  const env = { GH_AW_COMMENT_ID: String(older(stage, stage.issue).id) };
  expect((await stage.run(hiding({}, {}, { env }))).writes).toHaveLength(1);
});

test("appendOnlyComments switches hiding off", async () => {
  const stage = await scenario();
  older(stage, stage.issue);
  const env = { GH_AW_SAFE_OUTPUT_MESSAGES: '{"appendOnlyComments":true}' };
  expect((await stage.run(hiding({}, {}, { env }))).calls).toEqual([COMMENT]);
});

test("nothing is hidden when the new comment is refused", async () => {
  const stage = await scenario();
  older(stage, stage.issue);
  stage.fake.fail(({ write }) => write, { status: 422 });
  expect((await stage.run(hiding())).outcomes).toEqual(["failed"]);
  expect(hidden(stage.issue.comments)).toEqual([false]);
});

test("a refusal to hide one comment warns, and the next is hidden", async () => {
  const stage = await scenario();
  older(stage, stage.issue);
  older(stage, stage.issue);
  stage.fake.fail(HIDE, { graphqlError: { type: "FORBIDDEN", message: "No" } });
  expect(await stage.run(hiding())).toMatchObject({
    code: 0,
    warnings: [expect.stringContaining("Could not hide")],
  });
  expect(hidden(stage.issue.comments)).toEqual([false, true, false]);
});
