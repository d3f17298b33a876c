import { describe, expect, test } from "vitest";
import { USER_TOKEN, scenario, textOf } from "../support/scenario.js";
import { happensOnce, previews, requestsOf } from "./support.js";

const request = requestsOf("assign_to_agent");
const env = { GH_AW_ASSIGN_TO_AGENT_TOKEN: USER_TOKEN };
const assigning = (settings, item, rest) => request(settings, item, { env, ...rest });
const READ = "GET /issues/{issue_number}";
const ASSIGN = "POST /issues/{issue_number}/assignees";
const AGENT = "copilot-swe-agent[bot]";

test("Copilot joins the other assignees", async () => {
  const { run, issue } = await scenario();
  issue.assignees = ["octocat"];
  const ran = await run(assigning());
  expect(issue.assignees).toEqual(["octocat", "Copilot"]);
  expect(ran.calls).toEqual([READ, ASSIGN]);
  expect(ran.writes[0].input).toEqual({ assignees: [AGENT] });
});

test("the outputs list assignments and errors", async () => {
  const { run } = await scenario();
  const ran = await run(
    assigning({ target: "*", max: 3 }, [
      { issue_number: 7 },
      { pull_number: 12, agent: "copilot" },
      { issue_number: 999 },
    ]),
  );
  expect(ran.code).toBe(1);
  expect(ran.outputs).toMatchObject({
    assign_to_agent_assigned: "issue:7:copilot\npr:12:copilot",
    assign_to_agent_assignment_errors: expect.stringMatching(/^issue:999:copilot:Could not .*404.*$/),
    assign_to_agent_assignment_error_count: "1",
  });
});

test("the outputs call a pull request one, whichever field named it", async () => {
  const { run } = await scenario();
  expect((await run(assigning({ target: 12 }))).outputs.assign_to_agent_assigned).toBe("pr:12:copilot");
});

test("a compiled custom agent and base branch reach GitHub", async () => {
  const { run } = await scenario();
  const compiled = { assign_to_agent: { "custom-agent": "tidy", "base-branch": "next" } };
  const ran = await run({ compiled, items: [{ type: "assign_to_agent", issue_number: 7 }], env });
  expect(ran.writes[0].input.agent_assignment).toEqual({ custom_agent: "tidy", base_branch: "next" });
});

test.each([
  [{ model: "large" }, {}, { model: "large" }],
  [{ "reasoning-effort": "high" }, {}, { reasoning_effort: "high" }],
  [{ "custom-instructions": "Add tests." }, {}, { custom_instructions: "Add tests." }],
  [{ "pull-request-repo": "acme/gadgets" }, {}, { target_repo: "acme/gadgets" }],
  [
    { "pull-request-repo": "acme/gadgets" },
    { pull_request_repo: "ACME/gadgets" },
    { target_repo: "acme/gadgets" },
  ],
  [
    { "allowed-pull-request-repos": ["acme/*"] },
    { pull_request_repo: "acme/gadgets" },
    { target_repo: "acme/gadgets" },
  ],
  [{ allowed: ["copilot"], name: "Copilot" }, { pull_request_repo: "acme/widgets" }, undefined],
])("%j with the item %j sends %j", async (settings, item, expected) => {
  const { run } = await scenario();
  const ran = await run(assigning(settings, item));
  expect(ran.writes.map(({ input }) => input.agent_assignment)).toEqual([expected]);
});

test.each([
  ["an unknown agent", {}, { agent: "other" }],
  ["an unknown default agent", { name: "other" }, {}],
  ["an agent that is not allowed", { allowed: ["other"] }, {}],
  ["an empty allowed", { allowed: [] }, {}],
  ["a repository for the pull request that is not allowed", {}, { pull_request_repo: "acme/gadgets" }],
  ["two different numbers", { target: "*" }, { issue_number: 7, pull_number: 12 }],
])("%s is refused", async (_name, settings, item) => {
  const { run } = await scenario();
  expect(await run(assigning(settings, item))).toMatchObject({ outcomes: ["refused"], calls: [] });
});

describe("where Copilot is assigned already", () => {
  test("nothing is written, and the output names it", async () => {
    const { run, issue } = await scenario();
    issue.assignees = ["Copilot"];
    expect(await run(assigning())).toMatchObject({
      outcomes: ["already-applied"],
      calls: [READ],
      outputs: { assign_to_agent_assigned: "issue:7:copilot" },
    });
  });

  test("a further repository starts it again, once", async () => {
    const { run, issue } = await scenario();
    issue.assignees = ["Copilot"];
    const given = assigning(
      { "allowed-pull-request-repos": ["acme/gadgets"] },
      { pull_request_repo: "acme/gadgets" },
    );
    await run(given);
    await run({ ...given, attempt: 2 });
    expect(issue.agentSessions).toMatchObject([{ target_repo: "acme/gadgets" }]);
  });
});

describe("an intent", () => {
  const intent = { rationale: "Small fix", confidence: "MEDIUM" };
  test.each([
    [{}, intent, ["Copilot"], [{ login: AGENT, rationale: "Small fix", confidence: "medium" }]],
    [{}, { suggest: true }, [], [{ login: AGENT, suggest: true }]],
    [{ "issue-intent": false }, intent, ["Copilot"], []],
  ])("under %j, %j is dealt with once", async (settings, item, assignees, intents) => {
    const { run, issue } = await scenario();
    expect((await run(assigning(settings, item))).outcomes).toEqual(["applied"]);
    await run(assigning(settings, item, { attempt: 2 }));
    expect(issue).toMatchObject({ assignees, intents });
  });
});

describe("a failure", () => {
  test("is avoided by the type's own token, which wins over the variable", async () => {
    const { run } = await scenario();
    const ran = await run(
      request({ "github-token": USER_TOKEN }, {}, { env: { GH_AW_ASSIGN_TO_AGENT_TOKEN: "expired-token" } }),
    );
    expect(ran.outcomes).toEqual(["applied"]);
  });

  describe.each([
    ["the job's token", () => ({})],
    ["an expired token", () => ({ GH_AW_ASSIGN_TO_AGENT_TOKEN: "expired-token" })],
    ["an assignment that GitHub drops in silence", ({ repo }) => ((repo.codingAgent = false), env)],
  ])("through %s", (_name, arrange) => {
    test.each([
      [false, "failed", 1],
      [true, "skipped", 0],
    ])("with ignore-if-error %s is %s", async (ignore, outcome, code) => {
      const stage = await scenario();
      const ran = await stage.run(request({ "ignore-if-error": ignore }, {}, { env: arrange(stage) }));
      expect(ran).toMatchObject({
        code,
        outcomes: [outcome],
        outputs: { assign_to_agent_assignment_error_count: String(code) },
      });
      expect(stage.issue).toMatchObject({ assignees: [], comments: [] });
    });
  });

  test("of another kind fails in spite of ignore-if-error, and is told on the issue once", async () => {
    const { run, fake, issue } = await scenario();
    fake.fail("/assignees", { status: 422, times: 2 });
    const given = assigning({ "ignore-if-error": true });
    const attempts = [await run(given), await run({ ...given, attempt: 2 })];
    expect(attempts.flatMap(({ outcomes }) => outcomes)).toEqual(["failed", "failed"]);
    expect(issue.comments.map(({ body }) => textOf(body))).toEqual([
      expect.stringContaining("could not be assigned"),
    ]);
  });
});

happensOnce("an assignment", {
  arrange: () => assigning(),
  writes: [ASSIGN],
  state: ({ issue }) => [issue.agentSessions.length, issue.comments.length],
  expected: [1, 0],
});

previews("an assignment", {
  arrange: () => request({ model: "large" }, {}, { token: USER_TOKEN }),
  actions: ["assign Copilot to #7"],
  unchecked: ["whether Copilot is assigned already", "the target's present state"],
});
