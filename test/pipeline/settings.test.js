import { describe, expect, test } from "vitest";
import { USER_TOKEN, scenario } from "../support/scenario.js";

const items = [{ type: "create_issue", title: "One", body: "Text" }];
const YAML = 'create-issue:\n  title-prefix: "[ai] "\n  labels: [bug, linux]\n';
const wrapped = `safe-outputs:\n${YAML.replace(/^(?=.)/gm, "  ")}`;
const WORKFLOW = `---\non: issues\nengine: copilot\n${wrapped}  threat-detection: false\n---\n\n# Triage\n\n---\n`;
const inFile = (content, name) => (put) => ({ inputs: { "config-file": put(content, name) } });

describe("the same settings", () => {
  test.each([
    ["inline", () => ({ config: YAML })],
    ["inline, indented", () => ({ config: YAML.replace(/^/gm, "    ") })],
    ["inline, in their wrapper", () => ({ config: wrapped })],
    [
      "as JSON with underscores and a comma list",
      () => ({ config: { create_issue: { title_prefix: "[ai] ", labels: "bug, linux" } } }),
    ],
    ["in a file", inFile(YAML)],
    [
      "in a UTF-16 file with CRLF",
      inFile(Buffer.from(`\ufeff${wrapped.replaceAll("\n", "\r\n")}`, "utf16le")),
    ],
    ["in a workflow's .md", inFile(WORKFLOW, "triage.md")],
    [
      "compiled",
      () => ({
        compiled: {
          "create-issue": { title_prefix: "[ai] ", labels: ["bug", "linux"], max: "", group: "false" },
        },
      }),
    ],
    [
      "inline, over compiled ones",
      () => ({ config: YAML, compiled: { create_issue: { title_prefix: "other" } } }),
    ],
  ])("%s", async (_name, given) => {
    const { run, put, created } = await scenario();
    expect(await run({ items, ...given(put) })).toMatchObject({ code: 0, warnings: [] });
    expect(created()).toMatchObject([{ title: "[ai] One", labels: ["bug", "linux"] }]);
  });
});

describe("settings that stop the run before any request", () => {
  const bomb = `a: &a [x, x, x, x, x, x, x, x, x]\n${[..."bcdefghi"].map((name, at) => `${name}: &${name} [${Array(9).fill(`*${"abcdefgh"[at]}`)}]`).join("\n")}`;

  test.each([
    ["none", () => ({}), "config is not set"],
    ["both kinds", (put) => ({ config: YAML, ...inFile(YAML)(put) }), "both set"],
    ["a missing file", () => ({ inputs: { "config-file": "/absent.yml" } }), "/absent.yml does not exist"],
    ["broken YAML", () => ({ config: "create-issue:\n  max: 1\n labels: [a" }), "not valid YAML at line 3"],
    ["a bare star", () => ({ config: "add-comment:\n  target: *" }), "quote a value that starts with *"],
    ["broken frontmatter", inFile("---\non: issues\nsafe-outputs:\n\tnoop:\n---\n", "a.md"), "at line 4"],
    ["a .md without them", inFile("# Notes", "a.md"), "has no safe-outputs:"],
    ["a key written twice", () => ({ config: '{"create-issue": {"max": 1, "max": 5}}' }), "duplicate key"],
    [
      "a key in two spellings",
      () => ({ config: "create-issue: {title-prefix: a, title_prefix: b}" }),
      "is written twice",
    ],
    ["an alias bomb", () => ({ config: bomb }), "not valid YAML"],
    ["a list", () => ({ config: "- create-issue" }), "is not a mapping"],
    [
      "a key outside the wrapper",
      () => ({ config: `${wrapped}staged: true` }),
      "staged stands beside safe-outputs:",
    ],
    ["a misspelt type", () => ({ config: "create-isue:" }), 'Did you mean "create-issue"?'],
    [
      "a misspelt key",
      () => ({ config: "create-issue: {lables: [a]}" }),
      'create-issue.lables is not a known setting. Did you mean "labels"?',
    ],
    [
      "a key that the type does not take",
      () => ({ config: "create-issue: {target: 5}" }),
      "create-issue.target is not a known setting",
    ],
    ["a misspelt nested key", () => ({ config: "mentions: {alowed: [a]}" }), 'Did you mean "allowed"?'],
    ["__proto__", () => ({ config: '{"__proto__": {"staged": true}}' }), "is not a known setting"],
    [
      "a bad number",
      () => ({ compiled: { create_issue: { max: "many" } } }),
      'create-issue.max "many" is not a whole number',
    ],
    [
      "a bad switch",
      () => ({ config: "create-issue: {staged: yes}" }),
      'create-issue.staged "yes" is not true or false',
    ],
    ["a bad target", () => ({ config: "add-comment: {target: all}" }), "is not triggering, * or a number"],
    ["a missing list", () => ({ config: "dispatch-workflow:" }), "dispatch-workflow.workflows is missing"],
    [
      "an expression in a file",
      inFile("create-issue:\n  max: ${{ inputs.max }}"),
      "create-issue.max holds an expression",
    ],
    [
      "broken compiled JSON",
      () => ({ env: { GH_AW_SAFE_OUTPUTS_HANDLER_CONFIG: `{"a":{"github-token":"${USER_TOKEN}"` } }),
      "is not a JSON object",
    ],
    [
      "a misspelt `only`",
      () => ({ config: YAML, inputs: { only: "create-isue" } }),
      'Did you mean "create_issue"?',
    ],
  ])("%s", async (_name, given, message) => {
    const { run, put } = await scenario();
    const ran = await run({ items, ...given(put) });
    expect(ran).toMatchObject({
      code: 1,
      requests: [],
      log: expect.stringContaining(message),
      report: { errors: [{ kind: "configuration" }] },
    });
  });

  test.each([
    ["staged", "yes"],
    ["fail-on", "always"],
    ["command", "aply"],
  ])("the input %s: %s", async (name, value) => {
    const { runBundle } = await scenario();
    const ran = await runBundle({ config: YAML, items, inputs: { [name]: value } });
    expect(ran).toMatchObject({
      code: 1,
      requests: [],
      outputs: { status: "failure" },
      summary: expect.stringContaining("is not understood"),
    });
  });
});

describe("unknown keys in compiled settings", () => {
  test("are warnings", async () => {
    const { run } = await scenario();
    const ran = await run({ compiled: { create_issue: { colour: "red" }, new_type: {} }, items });
    expect(ran).toMatchObject({ code: 0, outcomes: ["applied"] });
    expect(ran.warnings).toHaveLength(2);
  });

  test.each(["allowed_colours", "required-author", "blocked_words", "protected_things"])(
    "bar the type when they look like a guard: %s",
    async (key) => {
      const { run } = await scenario();
      const ran = await run({
        compiled: { create_issue: { [key]: ["x"] }, add_comment: {} },
        items: [...items, { type: "add_comment", body: "Hi" }],
      });
      expect(ran.outcomes).toEqual(["refused", "applied"]);
    },
  );
});

describe("general settings", () => {
  const noop = { type: "noop", message: "Nothing to do." };

  test("signals are on until switched off", async () => {
    const { run } = await scenario();
    expect((await run({ config: YAML, items: [noop] })).outcomes).toEqual(["applied"]);
    expect((await run({ config: "noop: false", items: [noop] })).outcomes).toEqual(["refused"]);
  });

  test("`only` hands the other items on, and does not read their settings", async () => {
    const { run } = await scenario();
    const ran = await run({
      config: `${YAML}add-comment: {nonsense: 1}`,
      inputs: { only: "create-issue" },
      items: [...items, noop, { type: "other" }],
    });
    expect(ran).toMatchObject({ code: 0, outcomes: ["applied", "handed-on", "handed-on"] });
  });

  test("a type's token beats the general one, which beats the step's", async () => {
    const { fake, run } = await scenario();
    const general = fake.addToken("general-token-0123");
    const config = {
      "github-token": general,
      "create-issue": { "github-token": USER_TOKEN },
      "add-comment": null,
    };
    const ran = await run({
      config,
      items: [...items, { type: "add_comment", body: "Hi", item_number: 7 }],
      on: "schedule",
    });
    expect(ran.requests.map(({ token }) => token)).toEqual([USER_TOKEN, general]);
  });

  test("a token that a file cannot evaluate, or an app, gives a warning", async () => {
    const { run, put } = await scenario();
    const ran = await run({
      items,
      ...inFile("github-app: {app-id: 1}\ncreate-issue:\n  github-token: ${{ secrets.PAT }}")(put),
    });
    expect(ran).toMatchObject({
      code: 0,
      warnings: [expect.stringContaining("github-app"), expect.stringContaining("step's token")],
    });
  });

  test("without a token nothing can be written", async () => {
    const { run } = await scenario();
    expect(await run({ config: YAML, items: [...items, noop], token: "" })).toMatchObject({
      code: 1,
      outcomes: ["refused", "applied"],
    });
  });

  test.each([
    ["refused", 1, 1],
    ["failed", 0, 1],
    ["never", 0, 0],
  ])("fail-on: %s", async (failOn, whenRefused, whenFailed) => {
    const { fake, run } = await scenario();
    const inputs = { "fail-on": failOn };
    expect((await run({ config: YAML, items: [{ type: "create_issue" }], inputs })).code).toBe(whenRefused);
    fake.fail("/issues", { status: 422 });
    expect((await run({ config: YAML, items, inputs })).code).toBe(whenFailed);
  });

  test.each([
    [{ config: { "create-issue": { expires: 2 } } }, 48],
    [{ config: { "create-issue": { Expires: "2" } } }, 48],
    [{ config: { "create-issue": { expires: "3h" } } }, 3],
    [{ config: { "create-issue": { expires: "1w" } } }, 168],
    [{ compiled: { create_issue: { expires: 2 } } }, 2],
  ])("%j expires in %i hours", async (given, hours) => {
    const { run, created } = await scenario();
    await run({ ...given, items });
    const [{ body, createdAt }] = created();
    expect((Date.parse(/gh-aw-expires: (\S+)/.exec(body)[1]) - createdAt) / 3600_000).toBeCloseTo(hours, 1);
  });
});
