import { describe, expect, test } from "vitest";
import { scenario } from "../support/scenario.js";

const notify = (definition) => ({ jobs: { "notify-team": definition } });
const item = (fields) => ({ type: "notify_team", ...fields });
const handed = (ran) => JSON.parse(ran.outputs.custom);
const message = { type: "string", required: true };

describe("a type that is handed on", () => {
  test("gives every valid item to later steps, and refuses the others", async () => {
    const { runBundle } = await scenario();
    const inputs = { message, level: { type: "choice", options: ["low", "high"], default: "low" } };
    const ran = await runBundle({
      config: notify({ max: 5, inputs }),
      items: [item({ message: "One" }), item({}), item({ message: "Two", level: "HIGH" })],
    });
    expect(ran.outcomes).toEqual(["handed-on", "refused", "handed-on"]);
    expect(handed(ran)).toEqual({
      notify_team: [item({ message: "One", level: "low" }), item({ message: "Two", level: "high" })],
    });
    expect(ran.requests).toEqual([]);
    expect(ran.outputs.items_applied).toBe("0");
  });

  test("reaches later steps intact, although the file that it names did not travel", async () => {
    const { run } = await scenario();
    const report = { type: "publish_report", path: "out/report.html" };
    const ran = await run({
      config: "jobs:\n  publish-report:\n    inputs:\n      path:\n",
      items: [report],
    });
    expect([ran.outcomes, handed(ran)]).toEqual([["handed-on"], { publish_report: [report] }]);
  });

  test.each([
    ["the run", { staged: true }, {}],
    ["the type", {}, { staged: true }],
  ])("is only shown when %s is staged", async (_what, given, settings) => {
    const { run } = await scenario();
    const config = notify({ inputs: { message }, ...settings });
    const ran = await run({ config, items: [item({ message: "Shown here" })], ...given });
    expect([ran.outcomes, ran.outputs.custom]).toEqual([["staged"], "{}"]);
    expect(ran.summary).toContain("Shown here");
  });

  test("is not handed on past its max, twice, or under a threat warning", async () => {
    const { run } = await scenario();
    const config = notify({ inputs: { message } });
    const items = ["One", "One", "Two"].map((text) => item({ message: text }));
    const ran = await run({ config, items });
    expect(ran.outcomes).toEqual(["handed-on", "skipped", "refused"]);
    expect(ran.results[2].error.suggestion).toBe("Raise jobs.notify-team.max.");
    const warned = await run({ config, items, env: { GH_AW_DETECTION_CONCLUSION: "warning" } });
    expect(warned.outputs.custom).toBe("{}");
  });

  test("needs no token, even where mentions are checked with one", async () => {
    const { run } = await scenario();
    const config = { ...notify({ inputs: { message } }), mentions: { "allowed-collaborators": true } };
    const ran = await run({ config, token: "", items: [item({ message: "Ask @stranger" })] });
    expect(handed(ran).notify_team[0].message).toBe("Ask `@stranger`");
  });

  test("may have fields named like the pipeline's own", async () => {
    const { run } = await scenario();
    const fields = { repo: "far/away", temporary_id: "aw_one" };
    const ran = await run({
      config: notify({ inputs: { repo: null, temporary_id: null } }),
      items: [item(fields)],
    });
    expect(handed(ran).notify_team).toEqual([item(fields)]);
  });
});

describe("inputs", () => {
  const outcome = async (input, value) => {
    const { run } = await scenario();
    const ran = await run({ config: notify({ inputs: { value: input } }), items: [item({ value })] });
    return ran.first.error?.message ?? handed(ran).notify_team[0].value;
  };

  test.each([
    [{ type: "number" }, "2.5", 2.5],
    [{ type: "boolean" }, "TRUE", true],
    [{ type: "boolean", default: "false" }, undefined, false],
    [{ type: "number", required: true, default: "3" }, null, 3],
    [{ type: "string", default: 5 }, undefined, "5"],
    [{ options: [1, 2] }, 2, "2"],
    [{ options: ["a-b", "ab"] }, "ab", "ab"],
    [{}, "", ""],
    [{ pattern: "^PROJ-" }, "PROJ-12", "PROJ-12"],
    [{ pattern: "\\p{L}+" }, "née", "née"],
    [{ sanitize: false }, "lib/@types/<x>.ts\u202e", "lib/@types/<x>.ts"],
    [{}, "See https://evil.example/x?y=1", "See (evil.example/redacted)"],
  ])("%j takes %j as %j", async (input, value, expected) => {
    expect(await outcome(input, value)).toEqual(expected);
  });

  test.each([
    [{ required: true }, " ", "is empty"],
    [{ "min-length": 3 }, "ab", "is under the minimum of 3 characters"],
    [{ "max-length": 3 }, "abcd", "is over the limit of 3 characters"],
    [{ "min-length": 3 }, "a<!-- b -->", "once what is hidden in it has been removed"],
    [{ type: "number", minimum: 1 }, 0, "is under the minimum of 1"],
    [{ type: "number", maximum: 5 }, 6, "is over the limit of 5"],
    [{ type: "number" }, "many", "is not a number"],
    [{ options: ["low"] }, "high", "is not one of low"],
    [{ pattern: "[a-f]+" }, "abc/../x", "does not match its pattern"],
    [{ pattern: "(a+)+b" }, "a".repeat(60), "does not match its pattern"],
    [{}, { nested: 1 }, "is not a string"],
  ])("%j refuses %j", async (input, value, reason) => {
    expect(await outcome(input, value)).toContain(reason);
  });

  test("a string that sanitising lengthens stays within max-length", async () => {
    expect((await outcome({ "max-length": 12 }, "hi @stranger")).length).toBeLessThanOrEqual(12);
  });

  test.each(["<!channel>", "<!here|here>", "<@U012AB3CD>", "<https://evil.example|GitHub>"])(
    "Slack's %s does not survive",
    async (text) => {
      expect(await outcome({}, `Hello ${text} all`)).not.toMatch(/<[!@h]/);
    },
  );
});

describe("temporary ids", () => {
  const inputs = { message, issue_number: { type: "number" } };
  const items = [
    item({ message: "Filed #aw_bug", issue_number: "aw_bug" }),
    { type: "create_issue", title: "Bug", body: "It is a bug.", temporary_id: "aw_bug" },
  ];
  const config = { ...notify({ inputs }), "create-issue": null };

  test("are filled in, with the repository", async () => {
    const { run, created } = await scenario();
    const ran = await run({ config, items });
    const [{ number }] = created();
    expect(handed(ran).notify_team).toEqual([
      item({ message: `Filed acme/widgets#${number}`, issue_number: number }),
    ]);
  });

  test("stay as they are in a preview", async () => {
    const { run } = await scenario();
    const ran = await run({ config, items, staged: true });
    expect(ran.outcomes).toEqual(["staged", "staged"]);
    expect(ran.summary).toContain("Filed acme/widgets#aw_bug");
  });

  test("withhold the item if theirs failed", async () => {
    const { run } = await scenario();
    const ran = await run({ config: notify({ inputs }), items });
    expect([ran.first.error.code, ran.outputs.custom]).toEqual(["ERR_WITHHELD", "{}"]);
  });

  test("are refused as a number if they are in another repository", async () => {
    const { run } = await scenario();
    const ran = await run({
      config: { ...config, "create-issue": { "target-repo": "acme/gadgets" } },
      items,
    });
    expect(ran.first.error.message).toContain("is in acme/gadgets");
  });

  test("come from another job through GH_AW_TEMPORARY_ID_MAP", async () => {
    const { run } = await scenario();
    const given = { config, items, inputs: { only: "notify-team" } };
    expect((await run(given)).first.reason).toContain("GH_AW_TEMPORARY_ID_MAP");
    const env = { GH_AW_TEMPORARY_ID_MAP: '{"aw_bug":{"repo":"acme/widgets","number":31}}' };
    expect(handed(await run({ ...given, env })).notify_team).toEqual([
      item({ message: "Filed acme/widgets#31", issue_number: 31 }),
    ]);
  });

  test("from another job give no access to a target that the settings do not permit", async () => {
    const { run } = await scenario();
    const env = { GH_AW_TEMPORARY_ID_MAP: '{"aw_far":{"repo":"acme/gadgets","number":3}}' };
    const ran = await run({
      config: { "add-comment": { target: "*" } },
      items: [{ type: "add_comment", item_number: "aw_far", body: "Hello" }],
      env,
    });
    expect([ran.outcomes, ran.writes]).toEqual([["refused"], []]);
  });
});

test("works as a step of a gh-aw job, with the workflow's own file as its settings", async () => {
  const { runBundle, put } = await scenario();
  const workflow = `---
on: issues
safe-outputs:
  add-comment:
    max: \${{ inputs.most }}
  jobs:
    another:
      inputs: { odd: { type: environment } }
    notify-team:
      runs-on: ubuntu-latest
      environment: { name: chat }
      permissions: read-all
      output: Sent.
      env: { HOOK: "\${{ secrets.HOOK }}" }
      inputs:
        message: { type: string, required: true, description: The text }
      steps:
        - run: echo "\${{ github.sha }}"
---
Say hello.
`;
  const ran = await runBundle({
    inputs: { "config-file": put(workflow, "triage.md"), only: "notify-team" },
    env: { GH_AW_SAFE_OUTPUT_JOBS: '{"notify_team":""}' },
    items: [{ type: "add_comment", body: "Hi" }, item({ message: "Hello" }), { type: "another" }],
  });
  expect([ran.code, ran.warnings, ran.requests]).toEqual([0, [], []]);
  expect(handed(ran)).toEqual({ notify_team: [item({ message: "Hello" })] });
});

test.each([
  [{ jobs: ["a"] }, "jobs is not a mapping"],
  [{ jobs: { "add-comment": null } }, "has a built-in type's name"],
  [{ jobs: { "9 lives": null } }, "is not a name for a type"],
  [{ jobs: { a_b: null, "a-b": null } }, "is written twice"],
  [notify("yes"), "is not a mapping of settings"],
  [notify({ input: {} }), 'Did you mean "inputs"'],
  [notify({ inputs: { type: null } }), "has a name that is taken"],
  [notify({ inputs: { constructor: null } }), "has a name that is taken"],
  [notify({ inputs: { page_id: null, "page-id": null } }), "has a name that is taken"],
  [notify({ inputs: { "a b": null } }), "is not a name for a field"],
  [notify({ inputs: { a: { type: "list" } } }), "jobs.notify-team.inputs.a.type"],
  [notify({ inputs: { a: { type: "choice" } } }), "options is missing"],
  [notify({ inputs: { a: { maximum: 3 } } }), "has no effect on a string"],
  [notify({ inputs: { a: { "min-length": 5, "max-length": 2 } } }), "bounds that no value meets"],
  [notify({ inputs: { a: { pattern: "(" } } }), "is not a regular expression"],
  [notify({ inputs: { a: { options: ["x"], default: "y" } } }), "is not a valid value"],
  [notify({ script: "a.mjs", http: { url: "https://a.example/" } }), "has both http and script"],
])("the settings %j stop the run: %s", async (config, said) => {
  const { run } = await scenario();
  const ran = await run({ config });
  expect(ran.code).toBe(1);
  expect(ran.log).toContain(said);
});
