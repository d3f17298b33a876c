import { expect, test } from "vitest";
import { addMilestone } from "../fake-github/rest/milestones.js";
import { scenario } from "../support/scenario.js";
import { happensOnce, previews, requestsOf } from "./support.js";

const assigning = requestsOf("assign_milestone");
const [LIST, CREATE, PATCH] = ["GET /milestones", "POST /milestones", "PATCH /issues/{issue_number}"];

async function withMilestones() {
  const stage = await scenario();
  addMilestone(stage.world, stage.repo, "v1", "closed");
  addMilestone(stage.world, stage.repo, "v2");
  return stage;
}

test.each([
  [{}, { milestone_number: "2" }, 2, [PATCH]],
  [{}, { milestone_number: 2, milestone_title: "v1" }, 2, [PATCH]],
  [{}, { milestone_title: "v1" }, 1, [LIST, PATCH]],
  [{ auto_create: true }, { milestone_title: "V2" }, 2, [LIST, PATCH]],
  [{ allowed: [2] }, { milestone_number: 2 }, 2, [PATCH]],
  [{ allowed: [2] }, { milestone_title: "v2" }, 2, [LIST, PATCH]],
  [{ allowed: ["v2"] }, { milestone_number: 2 }, 2, [LIST, PATCH]],
  [{ allowed: ["v*"], "auto-create": true }, { milestone_title: "v3" }, 3, [LIST, CREATE, PATCH]],
])("with %j, %j gives milestone %i", async (settings, item, number, calls) => {
  const { run, issue } = await withMilestones();
  const given = assigning(settings, item);
  expect((await run({ ...given, staged: true, token: "" })).outcomes).toEqual(["staged"]);
  const ran = await run(given);
  expect(ran).toMatchObject({ calls, outputs: { milestone_assigned: String(number) } });
  expect([issue.milestone.number, ran.writes.at(-1).input]).toEqual([number, { milestone: number }]);
});

test.each([
  [{ allowed: ["v2"], auto_create: true }, { milestone_title: "v3" }, "is not allowed"],
  [{ allowed: [3], auto_create: true }, { milestone_title: "v3" }, "is not allowed"],
  [{ allowed: ["v2"] }, { milestone_number: 1, milestone_title: "v2" }, "is not allowed"],
  [{ allowed: [] }, { milestone_number: 1 }, "is not allowed"],
  [{}, { milestone_title: "v3" }, "does not exist"],
  [{}, {}, "is missing"],
])("with %j, %j is refused", async (settings, item, reason) => {
  const { run } = await withMilestones();
  expect(await run(assigning(settings, item))).toMatchObject({
    first: { outcome: "refused", error: { reason } },
    writes: [],
  });
});

test("a title that is not allowed is refused offline too", async () => {
  const { run } = await scenario();
  const ran = await run(
    assigning({ allowed: ["v2"] }, { milestone_title: "v3" }, { staged: true, token: "" }),
  );
  expect(ran.outcomes).toEqual(["refused"]);
});

test("a milestone past the first page is found, and the preview shows the one it replaces", async () => {
  const { run, world, repo, issue } = await withMilestones();
  for (let at = 0; at < 100; at++) addMilestone(world, repo, `Sprint ${at}`);
  issue.milestone = repo.milestones[0];
  const ran = await run(assigning({}, { milestone_title: "Sprint 99" }, { staged: true }));
  expect(ran.first.writes).toMatchObject([
    { shows: { milestone: "Sprint 99" }, before: { milestone: "v1" } },
  ]);
});

test("a number that does not exist fails, as does a change that GitHub ignores", async () => {
  const { run, fake } = await withMilestones();
  expect((await run(assigning({}, { milestone_number: 9 }))).outcomes).toEqual(["failed"]);
  const token = fake.addToken("no-push-0123456789", { push: false });
  const ran = await run(assigning({}, { milestone_number: 2 }, { token }));
  expect(ran).toMatchObject({
    first: { error: { cause: "GitHub ignored the change" } },
    outputs: { milestone_assigned: "" },
  });
});

test("a milestone that another run has just created is used", async () => {
  const { run, fake, world, repo, issue } = await scenario();
  fake.fail(({ write }) => write, { onHit: () => addMilestone(world, repo, "v3") });
  const ran = await run(assigning({ auto_create: true }, { milestone_title: "v3" }));
  expect([ran.outcomes, repo.milestones]).toEqual([["applied"], [issue.milestone]]);
});

const forBoth = () =>
  assigning(
    { auto_create: true, target: "*", max: 2 },
    [7, 12].map((issue_number) => ({ issue_number, milestone_title: "v3" })),
  );

happensOnce("a new milestone for an issue and a pull request", {
  arrange: forBoth,
  writes: [CREATE, PATCH, PATCH],
  state: ({ repo, issue, pull }) => [repo.milestones.length, issue.milestone?.title, pull.milestone?.title],
  expected: [1, "v3", "v3"],
});

previews("a new milestone for two items", {
  arrange: forBoth,
  actions: ['create the milestone "v3"', "set the milestone of #7", "set the milestone of #12"],
  unchecked: ["whether the milestone exists", "the target's present state"],
});
