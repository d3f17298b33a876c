import { describe, expect, test } from "vitest";
import { addRun } from "../fake-github/rest/runs.js";
import { TOKEN } from "../support/scenario.js";
import { MINUTE, gateScenario } from "./support.js";

const [ROLE, LIST, CANCEL] = [
  "GET /collaborators/{username}/permission",
  "GET /actions/workflows/{workflow_id}/runs",
  "POST /actions/runs/{run_id}/cancel",
];

/** This run comes after the `earlier` ones, each given as its fields and its age in minutes. */
async function after(earlier) {
  const stage = await gateScenario({ isPrivate: true });
  const { world, repo, fake } = stage;
  const add = ({ age = 5, ...fields }) =>
    addRun(world, repo, { createdAt: fake.clock.now() - age * MINUTE, ...fields });
  earlier.forEach(add);
  const own = add({ age: 0, status: "in_progress", conclusion: null });
  const limited = (limit, given) =>
    stage.gate({ runId: own.id, config: limit && { "rate-limit": limit }, ...given });
  return { ...stage, own, add, limited };
}

test("under the limit, the run goes on", async () => {
  const { limited, own } = await after([{}]);
  expect(await limited({ max: 2 })).toMatchObject({
    activated: "true",
    rate_limit_ok: "true",
    calls: [ROLE, LIST],
  });
  expect(own.status).toBe("in_progress");
});

test("at the limit, the step is green and the run is cancelled", async () => {
  const { limited, own } = await after([{}, { age: 59 }]);
  const ran = await limited({ max: 2 });
  expect(ran).toMatchObject({
    code: 0,
    activated: "false",
    rate_limit_ok: "false",
    calls: [ROLE, LIST, CANCEL],
  });
  expect(ran.reason).toBe("reporter has started 2 other runs in the last 60 minutes, which is the limit.");
  expect(ran.summary).toContain("The run is cancelled.");
  expect(own.conclusion).toBe("cancelled");
});

test.each([
  ["outside the window", { age: 61 }, {}, "true"],
  ["inside a longer window", { age: 170 }, { window: 180 }, "false"],
  ["by someone else", { actor: "ann" }, {}, "true"],
  ["of another workflow", { file: "ci.yml" }, {}, "true"],
  ["that was cancelled", { conclusion: "cancelled" }, {}, "true"],
  ["that was skipped", { conclusion: "skipped" }, {}, "true"],
  ["that ended within 15 s", { lasted: 14_000 }, {}, "true"],
  ["that has only just started", { lasted: 0, status: "queued", conclusion: null }, {}, "false"],
  ["that failed", { conclusion: "failure" }, {}, "false"],
  ["of any event", { event: "push" }, {}, "false"],
  ["of an event that is not listed", { event: "push" }, { events: "issues, issue_comment" }, "true"],
])("a run %s", async (_, earlier, limit, activated) => {
  const { limited } = await after([earlier]);
  expect(await limited({ max: 1, ...limit })).toMatchObject({ activated });
});

test("of a burst, exactly the first `max` runs pass", async () => {
  const { limited, add, own } = await after([]);
  const burst = [
    own,
    ...[1, 2, 3].map(() => add({ age: 0, lasted: 0, status: "in_progress", conclusion: null })),
  ];
  const passed = [];
  for (const { id } of burst.toReversed())
    passed.unshift((await limited({ max: 2 }, { runId: id, staged: true })).activated);
  expect(passed).toEqual(["true", "true", "false", "false"]);
});

describe("paging", () => {
  const cancelled = (amount, age) => Array(amount).fill({ age, conclusion: "cancelled" });

  test("goes on within the window", async () => {
    const { limited } = await after([{ age: 50 }, ...cancelled(150, 5)]);
    expect(await limited({ max: 1, "ignored-roles": [] })).toMatchObject({ calls: [LIST, LIST, CANCEL] });
  });

  test("stops at the window's edge, even if GitHub lists older runs", async () => {
    const { limited, world } = await after([...cancelled(5, 5), ...cancelled(300, 90)]);
    world.ignoresDateFilter = true;
    expect(await limited({ max: 1, "ignored-roles": [] })).toMatchObject({
      activated: "true",
      calls: [LIST],
    });
  });
});

test.each([
  ["admin", undefined, "true"],
  ["maintain", undefined, "true"],
  ["write", undefined, "true"],
  ["triage", undefined, "false"],
  ["triage", ["Triage"], "true"],
  ["maintain", ["admin", "maintain"], "true"],
  ["write", ["admin", "maintain"], "false"],
  ["admin", [], "false"],
])("the role %s with ignored-roles %j", async (role, ignored, activated) => {
  const { limited, repo } = await after([{}]);
  repo.roles = { reporter: role };
  expect(await limited({ max: 1, "ignored-roles": ignored })).toMatchObject({ activated });
});

test("a bot has no role", async () => {
  const { limited } = await after([{ actor: "github-actions[bot]" }]);
  const given = { on: "workflow_dispatch", env: { GITHUB_ACTOR: "github-actions[bot]" } };
  expect(await limited({ max: 1 }, given)).toMatchObject({ activated: "false", rate_limit_ok: "false" });
});

test.each([
  ["an event that nobody can raise at will", {}, { on: "schedule" }],
  ["an event that is not listed", { events: ["issue_comment"] }, {}],
  ["the owner of a personal repository", {}, { env: { GITHUB_ACTOR: "acme" } }],
])("%s costs no request", async (_, limit, given) => {
  const { limited } = await after([{}, { actor: "acme" }]);
  expect(await limited({ max: 1, ...limit }, given)).toMatchObject({ activated: "true", requests: [] });
});

test("a gate that is closed already counts nothing", async () => {
  const { gate } = await gateScenario();
  expect(await gate({ config: { "rate-limit": { max: 1 } } })).toMatchObject({
    activated: "false",
    rate_limit_ok: "",
    requests: [],
  });
});

test("gh-aw's variables set it, with 5 as their max", async () => {
  const { limited } = await after(Array(5).fill({ age: 90 }));
  const env = {
    GH_AW_RATE_LIMIT_WINDOW: "120",
    GH_AW_RATE_LIMIT_EVENTS: "issues,issue_comment",
    GH_AW_RATE_LIMIT_IGNORED_ROLES: "admin",
  };
  expect(await limited(undefined, { env: { ...env, GH_AW_RATE_LIMIT_MAX: "6" } })).toMatchObject({
    rate_limit_ok: "true",
  });
  expect(await limited(undefined, { env })).toMatchObject({ rate_limit_ok: "false" });
});

test("runs that cannot be listed close the gate, and cancel nothing", async () => {
  const { limited, fake } = await after([]);
  fake.addToken(TOKEN, { permissions: {} });
  const ran = await limited({ max: 1 });
  expect(ran).toMatchObject({ code: 0, activated: "false", rate_limit_ok: "false", writes: [] });
  expect(ran.reason).toContain('Add "actions: read"');
});

test("a run that cannot be cancelled is still kept out", async () => {
  const { limited, fake } = await after([{}]);
  fake.addToken(TOKEN, { permissions: { actions: "read" } });
  const ran = await limited({ max: 1 });
  expect(ran).toMatchObject({
    code: 0,
    activated: "false",
    warnings: [expect.stringContaining('Add "actions: write"')],
  });
});

test("a cancellation whose reply is lost is no fault", async () => {
  const { limited, fake } = await after([{}]);
  fake.fail("/cancel", { status: 502, after: true });
  expect((await limited({ max: 1 })).summary).toContain("The run is cancelled.");
});
