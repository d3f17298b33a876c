import { describe, expect, test } from "vitest";
import { addReview, addReviewThread } from "../fake-github/rest/reviews.js";
import { BOT, textOf } from "../support/scenario.js";
import { inlineOf, remark, reviewScenario, submit } from "./review-support.js";

const ITEMS = [remark(), remark({ line: 12, body: "Off by one." }), submit({ event: "REQUEST_CHANGES" })];
const TEXTS = ["May be null.", "Off by one.", "Summary."];

/** How often each of the agent's texts can be read on the pull request. */
function timesShown({ reviews = [], reviewComments, comments }) {
  const all = [...reviews, ...reviewComments, ...comments].map(({ body }) => body).join("\n");
  return TEXTS.map((text) => all.split(text).length - 1);
}

test.each([
  ["reviewIsPublishedDespiteError", { reviews: ["CHANGES_REQUESTED"], inline: 2, comments: 0 }],
  ["reviewIsPublishedDespiteLine", { reviews: ["CHANGES_REQUESTED"], inline: 2, comments: 0 }],
  ["reviewLosesItsRemarks", { reviews: ["CHANGES_REQUESTED", "COMMENTED"], inline: 0, comments: 0 }],
  ["inlineRemarksAlwaysFail", { reviews: ["CHANGES_REQUESTED"], inline: 0, comments: 0 }],
  ["emptyReviewIsPending", { reviews: ["CHANGES_REQUESTED"], inline: 2, comments: 0 }],
  ["writtenReviewIsPending", { reviews: ["PENDING"], inline: 0, comments: 1 }],
])("when %s, each finding lands once, and a re-run adds nothing", async (oddity, expected) => {
  const { fake, pull, review } = await reviewScenario();
  fake.switchOn(oddity);
  expect(await review(ITEMS)).toMatchObject({ code: 0, outcomes: Array(3).fill("applied") });
  expect(await review(ITEMS, { attempt: 2 })).toMatchObject({
    writes: [],
    outcomes: Array(3).fill("already-applied"),
  });
  expect(timesShown(pull)).toEqual([1, 1, 1]);
  expect({
    reviews: pull.reviews.map(({ state }) => state),
    inline: inlineOf(pull).length,
    comments: pull.comments.length,
  }).toEqual(expected);
});

test("a review is looked for when the refusal that followed it broke off", async () => {
  const { fake, pull, review } = await reviewScenario();
  fake.switchOn("reviewIsPublishedDespiteLine");
  fake.fail(({ write }) => write, { truncate: true, after: true });
  expect((await review(ITEMS)).code).toBe(0);
  expect(timesShown(pull)).toEqual([1, 1, 1]);
});

test("a re-run posts the remarks that a review lost, though its body has their keys", async () => {
  const { fake, pull, review } = await reviewScenario();
  fake.switchOn("reviewLosesItsRemarks");
  fake.fail(({ write, input }) => write && !input.comments, { status: 403 });
  expect((await review(ITEMS)).code).toBe(1);
  expect((await review(ITEMS, { attempt: 2 })).outcomes).toEqual(["applied", "applied", "already-applied"]);
  expect(timesShown(pull)).toEqual([1, 1, 1]);
});

describe("a pending review", () => {
  const pendingOn = ({ world, pull }) => addReview(world, pull, { author: BOT, state: "PENDING" });

  test("with a remark and no body is not destroyed, and the lost verdict is named", async () => {
    const stage = await reviewScenario();
    const pending = pendingOn(stage);
    addReviewThread(stage.world, stage.pull, { body: "Draft.", review: pending });
    const { warnings } = await stage.review(ITEMS);
    expect([stage.pull.reviews, warnings.join()]).toEqual([
      [pending],
      expect.stringContaining("without its REQUEST_CHANGES"),
    ]);
  });

  test("with content fails a review that is only a verdict", async () => {
    const { fake, review } = await reviewScenario();
    fake.switchOn("writtenReviewIsPending");
    expect((await review([submit({ body: null, event: "APPROVE" })])).outcomes).toEqual(["failed"]);
  });

  test.each([
    ["", "reviewComments"],
    ["Half a thought.", "comments"],
  ])("with the body %j does not lose a reply", async (body, list) => {
    const stage = await reviewScenario();
    const { comment } = addReviewThread(stage.world, stage.pull, { body: "Why?", arranged: true });
    pendingOn(stage).body = body;
    const type = "reply_to_pull_request_review_comment";
    const job = {
      config: { [type]: {} },
      items: [{ type, comment_id: comment.id, body: "Because." }],
      on: stage.pull,
    };
    expect((await stage.run(job)).outcomes).toEqual(["applied"]);
    expect((await stage.run({ ...job, attempt: 2 })).writes).toEqual([]);
    expect(textOf(stage.pull[list].at(-1).body)).toMatch(/^Because\./);
  });
});

test("a review that becomes a comment dismisses no earlier one, in a re-run either", async () => {
  const { fake, pull, review } = await reviewScenario();
  const [items, submits] = [[submit({ event: "REQUEST_CHANGES" })], { "supersede-older-reviews": true }];
  await review(items, { submits, runId: 50 });
  fake.switchOn("writtenReviewIsPending");
  for (const attempt of [1, 2]) await review(items, { submits, attempt });
  expect(pull.reviews.map(({ state }) => state)).toEqual(["CHANGES_REQUESTED", "PENDING"]);
});

test("a lost remark is not taken for one with the same words on another file", async () => {
  const { fake, pull, review } = await reviewScenario();
  fake.switchOn("reviewLosesItsRemarks");
  await review(["src/gone.ts", "src/new.ts"].map((path) => remark({ path, line: 1 })));
  expect(pull.reviews.flatMap(({ body }) => body.match(/src\/\w+\.ts/g))).toEqual([
    "src/gone.ts",
    "src/new.ts",
  ]);
});
