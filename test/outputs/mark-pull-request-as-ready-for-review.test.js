import { expect, test } from "vitest";
import { BOT, scenario, textOf } from "../support/scenario.js";
import { DAY, requestsOf } from "./support.js";

const marking = requestsOf("mark_pull_request_as_ready_for_review", { reason: "Tests pass." });
const MARK = "mutation markPullRequestReadyForReview";

test("marks the draft, then gives the reason", async () => {
  const { run, pull } = await scenario();
  pull.draft = true;
  const ran = await run(marking({}, {}, { on: pull }));
  expect(ran.calls).toEqual(["GET /pulls/{pull_number}", MARK, "POST /issues/{issue_number}/comments"]);
  expect([pull.draft, textOf(pull.comments[0].body)]).toEqual([false, "Tests pass."]);
});

test.each([
  ["on a first attempt", 1, BOT, 0],
  ["on a re-run, when somebody else marked it", 2, "github-actions", 0],
  ["on a re-run, when it was marked long before this run", 2, BOT, 90],
])("posts nothing on what is not a draft, %s", async (_name, attempt, author, days) => {
  const { run, pull, fake } = await scenario();
  pull.timeline = [{ typename: "ReadyForReviewEvent", author, createdAt: fake.clock.now() - days * DAY }];
  const ran = await run(marking({}, {}, { on: pull, attempt }));
  expect(ran).toMatchObject({ code: 0, outcomes: ["already-applied"], writes: [] });
});

test("a re-run does not undo somebody's return to draft", async () => {
  const { run, pull } = await scenario();
  for (const attempt of [1, 2]) {
    pull.draft = true;
    await run(marking({}, {}, { on: pull, attempt }));
  }
  expect([pull.draft, pull.comments.length]).toEqual([true, 1]);
});

test("fails, with no comment, when GitHub leaves it a draft", async () => {
  const { run, pull } = await scenario();
  Object.defineProperty(pull, "draft", { get: () => true, set() {} });
  const ran = await run(marking({}, {}, { on: pull }));
  expect([ran.outcomes, pull.comments]).toEqual([["failed"], []]);
  expect(ran.first.error.suggestion).toMatch(/github-token/);
});
