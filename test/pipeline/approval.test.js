import { expect, test } from "vitest";
import { scenario } from "../support/scenario.js";

const config = { "add-comment": { environment: "review", max: 2 }, "add-labels": null };
const items = [
  { type: "add_comment", body: "One" },
  { type: "add_comment", body: "Two" },
  { type: "add_labels", labels: ["bug"] },
];
const review = (state, environment = "Review", run = 100) => ({ state, environment, run });

test("an approved run goes ahead, after one look", async () => {
  const { runBundle, repo } = await scenario();
  repo.runReviews = [review("rejected", "production"), review("approved")];
  const ran = await runBundle({ config, items });
  expect(ran.outcomes).toEqual(["applied", "applied", "applied"]);
  expect(ran.calls.filter((call) => call.endsWith("/approvals"))).toHaveLength(1);
});

test.each([
  ["no review", []],
  ["a pending one", [review("pending")]],
  ["another environment's", [review("approved", "production")]],
  ["another run's", [review("approved", "review", 99)]],
  ["a rejection beside an approval", [review("approved"), review("rejected")]],
])("with %s, only that type is refused", async (_what, reviews) => {
  const { run, repo, issue } = await scenario();
  repo.runReviews = reviews;
  const ran = await run({ config, items });
  expect([ran.outcomes, issue.comments]).toEqual([["refused", "refused", "applied"], []]);
  expect(ran.first.error.message).toContain('needs an approval for the environment "review"');
});

test("a token that cannot read the run is told what it needs", async () => {
  const { run, fake, issue } = await scenario();
  fake.addToken("narrow-token", { permissions: { issues: "write" } });
  const ran = await run({ config, items, token: "narrow-token" });
  expect(ran.first.error.suggestion).toContain("actions: read");
  expect(issue.comments).toEqual([]);
});

test("a custom type is not handed on without the approval, or without a token to look for it", async () => {
  const { run } = await scenario();
  const given = { config: { jobs: { deploy: { environment: "review" } } }, items: [{ type: "deploy" }] };
  for (const ran of [await run(given), await run({ ...given, token: "" })])
    expect([ran.outcomes, ran.outputs.custom]).toEqual([["refused"], "{}"]);
});

test("a preview comes before the approval, and says that it is not checked", async () => {
  const { run } = await scenario();
  const ran = await run({ config, items, staged: true });
  expect(ran.first).toMatchObject({
    outcome: "staged",
    unchecked: ["the approval for the environment review"],
  });
  expect(ran.report.permissions).toContain("actions: read");
});
