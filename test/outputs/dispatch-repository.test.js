import { describe, expect, test } from "vitest";
import { TOKEN, USER_TOKEN, scenario } from "../support/scenario.js";
import { notesOf, requestsOf } from "./support.js";

const request = requestsOf("dispatch_repository", { tool_name: "run_ci" });
const TOOL = { event_type: "ci", repository: "acme/gadgets" };
const sending = (tool, item, rest) => request({ tools: { run_ci: { ...TOOL, ...tool } } }, item, rest);
const numbered = (amount) => Object.fromEntries(Array.from({ length: amount }, (_key, at) => [`k${at}`, at]));

test("tools may stand directly under the type, and a refusal names the tool's own setting", async () => {
  const { run } = await scenario();
  const ran = await run(request({ "run-ci": TOOL }, [{ repository: "acme/widgets" }]));
  expect(ran.first.error.suggestion).toMatch(/dispatch-repository\.tools\.run.ci\.allowed-repos/);
  expect((await run(request({ "run-ci": TOOL }))).outcomes).toEqual(["applied"]);
});

test("an event takes one request, and carries the workflow, the inputs and the context", async () => {
  const { run, other } = await scenario();
  const inputs = { depth: 2, matrix: { os: ["linux"] } };
  const ran = await run(sending({ workflow: "ci.yml" }, { tool_name: "run-ci", inputs }));
  expect(ran.calls).toEqual(["POST /dispatches"]);
  const aw_context = expect.objectContaining({ repo: "acme/widgets", run_id: "100", item_number: "7" });
  expect(other.dispatches).toMatchObject([{ type: "ci" }]);
  expect(other.dispatches[0].payload).toEqual({ ...inputs, workflow: "ci.yml", aw_context });
});

test.each([["ci.yml"], [undefined]])(
  "the inputs cannot stand in for workflow (%s) or aw_context",
  async (workflow) => {
    const { run, other } = await scenario();
    const inputs = { workflow: "a.yml", Workflow: "b.yml", AW_CONTEXT: { repo: "x/y" } };
    const ran = await run(sending({ workflow }, { inputs }));
    expect(other.dispatches[0].payload).toEqual({
      workflow,
      aw_context: expect.objectContaining({ repo: "acme/widgets" }),
    });
    expect(notesOf(ran)).toMatch(/input aw_context.*\n.*input workflow/);
  },
);

test.each([["deploy"], ["constructor"]])(
  "the unknown tool %s is refused, and the known ones are described",
  async (tool_name) => {
    const { run } = await scenario();
    expect((await run(sending({ description: "Runs the tests" }, { tool_name }))).first.error).toMatchObject({
      code: "ERR_POLICY",
      suggestion: expect.stringContaining('"run_ci" (Runs the tests)'),
    });
  },
);

test.each([
  ["names no repository", { repository: undefined }, /repository is missing/],
  ["has too long an event type", { event_type: "e".repeat(101) }, /limit of 100/],
  ["allows a repository with no owner", { allowed_repositories: ["gadgets"] }, /owner\/repo/],
])("a tool that %s stops the run", async (_name, tool, message) => {
  const { run } = await scenario();
  expect(await run(sending(tool))).toMatchObject({ code: 1, calls: [], log: expect.stringMatching(message) });
});

describe("the repository", () => {
  const only = (...allowed_repositories) => ({ event_type: "ci", allowed_repositories });
  const send = async (tool, settings, repository) => {
    const { run } = await scenario();
    const tools = { run_ci: tool, wide: only("*") };
    return run(request({ tools, ...settings }, { repository }));
  };

  test.each([
    ["the item's", { ...TOOL, allowed_repositories: ["acme/w*"] }, {}, "acme/widgets", "widgets"],
    ["the tool's, before the type's", TOOL, { "target-repo": "acme/widgets" }, undefined, "gadgets"],
    ["the type's", only("acme/*"), { "target-repo": "acme/gadgets" }, undefined, "gadgets"],
    ["the first that is no pattern", only("other/*", "acme/gadgets"), {}, undefined, "gadgets"],
    ["this one, if a pattern covers it", only("acme/*"), {}, undefined, "widgets"],
  ])("can be %s", async (_name, tool, settings, asked, name) => {
    expect((await send(tool, settings, asked)).writes).toMatchObject([
      { path: `/repos/acme/${name}/dispatches` },
    ]);
  });

  test.each([
    ["the workflow's own, unnamed by the tool", TOOL, {}, "acme/widgets"],
    ["a default that no pattern covers", only("other/*"), {}, undefined],
    ["only in the type's list", TOOL, { "allowed-repos": ["acme/*"] }, "acme/widgets"],
    ["only the type's default", only("other/*"), { "target-repo": "acme/gadgets" }, undefined],
    ["the tool's, but off the type's list", TOOL, { "allowed-repos": ["acme/widgets"] }, undefined],
  ])("is refused when it is %s", async (_name, tool, settings, asked) => {
    expect(await send(tool, settings, asked)).toMatchObject({
      calls: [],
      first: { error: { code: "ERR_TARGET" } },
    });
  });
});

test("each tool has its own max, token and staging", async () => {
  const { run } = await scenario();
  const tools = {
    a: { ...TOOL, max: "2", "github-token": USER_TOKEN },
    b: TOOL,
    c: { ...TOOL, staged: true },
  };
  const items = [..."aaabbc"].map((tool_name, at) => ({ tool_name, inputs: { at } }));
  const ran = await run({
    ...request({}, items),
    config: undefined,
    compiled: { dispatch_repository: { tools } },
  });
  expect(ran.outcomes).toEqual(["applied", "applied", "refused", "applied", "refused", "staged"]);
  expect(ran.results[2].error.suggestion).toContain("tools.a.max");
  expect(ran.writes.map(({ token }) => token)).toEqual([USER_TOKEN, USER_TOKEN, TOKEN]);
});

test.each([
  ["8 inputs beside ours", numbered(8), "applied"],
  ["9 inputs beside ours", numbered(9), "refused"],
  ["60,000 bytes", { text: "a".repeat(60_000) }, "applied"],
  ["fewer characters, but too many bytes", { text: "語".repeat(22_000) }, "refused"],
])("the limits are checked on a payload of %s", async (_name, inputs, outcome) => {
  const { run } = await scenario();
  const ran = await run(sending({ workflow: "ci.yml" }, { inputs }));
  expect([ran.first.outcome, ran.writes.length]).toEqual([outcome, outcome === "applied" ? 1 : 0]);
});

describe("a tool that declares its inputs", () => {
  const inputs = {
    stage: { type: "choice", options: ["test", "live"], default: "test" },
    build: { type: "number", required: true, description: "The build to use." },
    quick: { type: "boolean" },
    note: { type: "string" },
    extra: {},
  };

  test("gets only those, in their types and with defaults", async () => {
    const { run, other } = await scenario();
    const ran = await run(
      sending({ inputs }, { inputs: { build: "12", quick: "true", note: 5, extra: [1], stray: 1 } }),
    );
    const expected = {
      stage: "test",
      build: 12,
      quick: true,
      note: "5",
      extra: [1],
      aw_context: expect.anything(),
    };
    expect(other.dispatches[0].payload).toEqual(expected);
    expect(notesOf(ran)).toContain('Dropped "stray"');
  });

  test.each([
    [{}, /build is missing.*The build to use/],
    [{ build: "new" }, /is not a number/],
    [{ build: 1, note: {} }, /is not a string/],
    [{ build: 1, stage: "moon" }, /not among its options/],
  ])("refuses %j", async (given, said) => {
    const { run } = await scenario();
    const { calls, first } = await run(sending({ inputs }, { inputs: given }));
    expect(calls).toEqual([]);
    expect(`${first.error.message} ${first.error.suggestion}`).toMatch(said);
  });
});

test("events and workflow dispatches are all 5 s apart", async () => {
  const { run } = await scenario();
  const event = (at) => ({ type: "dispatch_repository", tool_name: "run_ci", inputs: { at } });
  const ran = await run({
    config: { dispatch_repository: { max: 3, tools: { run_ci: TOOL } }, dispatch_workflow: ["ci.yml"] },
    items: [event(1), event(2), { type: "dispatch_workflow", workflow_name: "ci.yml" }, event(3)],
  });
  const gaps = ran.writes.slice(1).map(({ at }, before) => at - ran.writes[before].at);
  expect(gaps.map((gap) => gap >= 5000 && gap < 10_000)).toEqual([true, true, true]);
});
