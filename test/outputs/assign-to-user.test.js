import { describe, expect, test } from "vitest";
import { USER_TOKEN, scenario } from "../support/scenario.js";
import { happensOnce, notesOf, previews, requestsOf } from "./support.js";

const request = requestsOf("assign_to_user");
const assigning = (settings, assignees, rest) => request({ max: 3, ...settings }, { assignees }, rest);
const READ = "GET /issues/{issue_number}";
const [ADD, REMOVE] = ["POST", "DELETE"].map((method) => `${method} /issues/{issue_number}/assignees`);
const BOTH = ["octocat", "hubot"];

test.each(["issue", "pull"])("assignees join those that the %s has", async (where) => {
  const stage = await scenario();
  stage[where].assignees = ["mona"];
  const item = { assignees: ["@octocat", "OCTOCAT"], assignee: "hubot" };
  const ran = await stage.run(request({ max: 2 }, item, { on: stage[where] }));
  expect(ran).toMatchObject({
    calls: [ADD],
    writes: [{ input: { assignees: BOTH } }],
    outputs: { assigned: "octocat\nhubot" },
  });
  expect(stage[where].assignees).toEqual(["mona", ...BOTH]);
});

test.each([
  [{ allowed: ["octo*"] }, BOTH, /hubot.*allowed/],
  [{ blocked: ["HUBOT"] }, ["octocat", "@hubot"], /hubot.*blocked/],
  [{ max: null }, BOTH, /hubot.*max/],
  [{}, ["octocat", "stranger"], /ignored.*stranger/],
])("with %j, %j assigns only the first", async (settings, assignees, note) => {
  const { run, issue } = await scenario();
  const ran = await run(assigning(settings, assignees));
  expect(notesOf(ran)).toMatch(note);
  expect([issue.assignees, ran.outputs.assigned]).toEqual([["octocat"], "octocat"]);
});

test.each([
  [{ allowed: [] }, BOTH, "skipped"],
  [{}, undefined, "refused"],
  [{}, ["acme/team"], "refused"],
  [{ unassign_first: true }, ["stranger"], "failed"],
])("with %j, %j is %s and changes nothing", async (settings, assignees, outcome) => {
  const { run, issue } = await scenario();
  issue.assignees = ["mona"];
  expect([(await run(assigning(settings, assignees))).outcomes, issue.assignees]).toEqual([
    [outcome],
    ["mona"],
  ]);
});

describe("unassign-first", () => {
  test.each([
    [
      ["mona", "Octocat"],
      [READ, ADD, REMOVE],
    ],
    [[], [READ, ADD]],
    [Array.from({ length: 10 }, (_login, at) => `user-${at}`), [READ, REMOVE, ADD]],
  ])("replaces %j", async (before, calls) => {
    const { run, issue, repo } = await scenario();
    repo.collaborators = ["Octocat"];
    issue.assignees = before;
    expect((await run(assigning({ unassign_first: true }, ["octocat"]))).calls).toEqual(calls);
    expect(issue.assignees).toEqual(["Octocat"]);
  });

  const arrange = ({ issue }) => ((issue.assignees = ["mona"]), assigning({ unassign_first: true }, BOTH));
  happensOnce("a replacement", {
    arrange,
    writes: [ADD, REMOVE],
    state: ({ issue }) => issue.assignees,
    expected: BOTH,
  });
  previews("a replacement", {
    arrange,
    actions: ["add assignees to #7", "remove assignees from #7"],
    unchecked: ["who is assigned now", "the target's present state"],
  });
});

test.each([
  [
    "issue",
    {},
    { rationale: "Owner.", confidence: "HIGH" },
    [{ login: "hubot", rationale: "Owner.", confidence: "high" }],
    ["mona", "hubot"],
  ],
  ["issue", { unassign_first: true }, { suggest: true }, [{ login: "hubot", suggest: true }], ["mona"]],
  ["issue", { issue_intent: false }, { suggest: true }, [], ["mona", "hubot"]],
  ["pull", {}, { rationale: "Owner." }, [], ["mona", "hubot"]],
  ["pull", {}, { suggest: true }, [], ["mona"]],
])(
  "on the %s with %j, the intent %j takes effect once",
  async (where, settings, intent, intents, assignees) => {
    const stage = await scenario();
    const on = Object.assign(stage[where], { assignees: ["mona"] });
    for (const attempt of [1, 2])
      expect(
        (await stage.run(request(settings, { assignee: "hubot", ...intent }, { on, attempt }))).code,
      ).toBe(0);
    expect([on.intents, on.assignees]).toEqual([intents, assignees]);
  },
);

describe("Copilot", () => {
  const SPELLINGS = ["Copilot", "@copilot", "copilot-swe-agent", "copilot-swe-agent[bot]"];
  const asUser = { token: USER_TOKEN };

  test.each([
    {},
    { allowed: ["*"] },
    { allowed: ["copilot*"] },
    { allowed: ["copilot"], blocked: ["*[bot]"] },
    { allowed: ["copilot"], blocked: ["copilot-swe-agent"] },
  ])("is not started under any of its names with %j", async (settings) => {
    const { run } = await scenario();
    const ran = await run(assigning(settings, SPELLINGS, asUser));
    expect(ran).toMatchObject({ outcomes: ["skipped"], calls: [] });
    expect(notesOf(ran)).toMatch(/Dropped "copilot"/);
  });

  test.each(SPELLINGS)("is started once when allowed names %s", async (spelling) => {
    const { run, issue } = await scenario();
    const given = assigning({ allowed: [spelling] }, SPELLINGS, asUser);
    expect(await run(given)).toMatchObject({ outcomes: ["applied"], outputs: { assigned: "copilot" } });
    expect(await run(given)).toMatchObject({
      outcomes: ["already-applied"],
      outputs: { assigned: "copilot" },
    });
    expect(issue.agentSessions).toHaveLength(1);
  });

  test("cannot be started with the job's token, and the advice says so", async () => {
    const { run } = await scenario();
    const ran = await run(assigning({ allowed: ["copilot"] }, ["copilot"]));
    expect(ran.first.error.suggestion).toMatch(/user's token/);
  });

  happensOnce("with its own token and beside a person, it", {
    arrange: () =>
      assigning({ allowed: ["copilot", "hubot"] }, ["hubot", "copilot"], {
        env: { GH_AW_ASSIGN_TO_AGENT_TOKEN: USER_TOKEN },
      }),
    writes: [ADD, ADD],
    state: ({ issue }) => [issue.assignees, issue.agentSessions.length],
    expected: [["Copilot", "hubot"], 1],
  });
});
