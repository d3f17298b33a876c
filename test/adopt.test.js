import { readFileSync } from "node:fs";
import { NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { callBundle } from "./support/runner.js";
import { scenario, textOf } from "./support/scenario.js";

const USES = "actions/github-script@0123456789abcdef0123456789abcdef01234567 # v9";
const TOKEN_LINE = "          github-token: ${{ secrets.GH_AW_GITHUB_TOKEN || secrets.GITHUB_TOKEN }}\n";
const SCRIPT =
  "          script: |\n            const { main } = require('./handler.cjs');\n\n            # Not a comment\n            await main();\n";

const workflow = (uses, inputs) => `# Compiled. Größe: ✓
"on":   {issues: {types: [opened]}}
jobs:
  safe_outputs:
    runs-on: ubuntu-latest
    outputs:
      comment_id: \${{ steps.process_safe_outputs.outputs.comment_id }}
    steps:
      - name: Another script
        uses: ${USES}
        with:
          script: "console.log('id: process_safe_outputs')"
      - name: Process Safe Outputs
        id: process_safe_outputs
        uses: ${uses}
        env:
          GH_AW_WORKFLOW_ID: 'triage'   # spaces stay
          GH_AW_SAFE_OUTPUTS_HANDLER_CONFIG: "{\\"add_comment\\":{\\"max\\":1},\\"noop\\":{\\"report-as-issue\\":\\"true\\"}}"
${inputs && `        with:\n${inputs}`}
      # The next step
      - run: echo done
`;
const COMPILED = workflow(USES, TOKEN_LINE + SCRIPT);
const ADOPTED = workflow("org/aw-safe-outputs@v1", TOKEN_LINE);

async function inFolder(content) {
  const stage = await scenario();
  const path = stage.put(content, "a.lock.yml");
  const adopt = (...args) => callBundle({ args: ["adopt", ...args], cwd: stage.folder });
  return { ...stage, adopt, read: () => readFileSync(path, "utf8") };
}

const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
const cutShort = (text) => text.slice(0, text.indexOf("\n\n      # The next"));

test.each([
  ["as compiled", COMPILED, ADOPTED],
  ["with CRLF and a byte-order mark", windows(COMPILED), windows(ADOPTED)],
  [
    "with the script first, and another of its inputs",
    workflow(USES, `${SCRIPT}${TOKEN_LINE}          retries: 3\n`),
    ADOPTED,
  ],
  ["with no token", workflow(USES, SCRIPT), workflow("org/aw-safe-outputs@v1", "")],
  ["at the end of a file with no last line end", cutShort(COMPILED), cutShort(ADOPTED)],
])(
  "a step %s is swapped, every other byte stays, and a second time changes nothing",
  async (_name, before, after) => {
    const { adopt, read } = await inFolder(before);
    expect(await adopt("a.lock.yml")).toMatchObject({
      code: 0,
      stdout: "a.lock.yml: now uses org/aw-safe-outputs@v1\n",
    });
    expect(read()).toBe(after);
    expect(await adopt("a.lock.yml")).toMatchObject({ code: 0, stdout: "a.lock.yml: already adopted\n" });
    expect(read()).toBe(after);
  },
);

test("the adopted workflow is valid, and its step's own variables drive the action", async () => {
  const { adopt, read, runBundle, issue } = await inFolder(COMPILED);
  await adopt("a.lock.yml");
  expect(
    parseWorkflow(
      { name: "a.yml", content: read() },
      new NoOperationTraceWriter(),
    ).context.errors.getErrors(),
  ).toEqual([]);
  const { env } = parse(read()).jobs.safe_outputs.steps[1];
  const ran = await runBundle({ env, items: [{ type: "add_comment", body: "Hi `@bob`" }] });
  expect(ran).toMatchObject({ code: 0, warnings: [], outputs: { comment_id: String(issue.comments[0].id) } });
  expect(textOf(issue.comments[0].body)).toBe("Hi `@bob`");
});

test("--uses names the ref, and moves a pin only when it is given", async () => {
  const { adopt, read } = await inFolder(COMPILED);
  const pinned = (ref) => workflow(`acme/aw-safe-outputs@${ref}`, TOKEN_LINE);
  await adopt("a.lock.yml", "--uses", "acme/aw-safe-outputs@abc");
  await adopt("a.lock.yml");
  expect(read()).toBe(pinned("abc"));
  await adopt("a.lock.yml", "--uses=acme/aw-safe-outputs@def");
  expect(read()).toBe(pinned("def"));
  expect((await adopt("a.lock.yml", "--uses", "x\nrun: y")).code).toBe(2);
});

test("the placeholder is never written in silence", async () => {
  const { adopt } = await inFolder(COMPILED);
  expect((await adopt("a.lock.yml")).stderr).toMatch(/placeholder.*--uses/);
  expect(await adopt("a.lock.yml", "--uses", "acme/aw-safe-outputs@abc")).toMatchObject({
    code: 0,
    stderr: "",
  });
});

describe("what a workflow would lose is named, by --check too", () => {
  const enabling = (entries, env = "") =>
    COMPILED.replace(/(HANDLER_CONFIG: ).*/, (_, key) => `${key}${JSON.stringify(`{${entries}}`)}${env}`);
  const compiledBy = (version) => `# gh-aw-metadata: {"compiler_version":"${version}"}\n${COMPILED}`;

  test.each([
    [
      "types that we lack",
      enabling('"request_continuation":{},"create_security_advisory":{"max":${{ inputs.max }}}'),
      ["request_continuation", "create_security_advisory"],
    ],
    [
      "nothing of renamed signals, general settings or scripts",
      enabling(
        '"report_missing_tool":{},"mentions":{},"ping":{}',
        `\n          GH_AW_SAFE_OUTPUT_SCRIPTS: '{"ping":"ping.cjs"}'`,
      ),
      [],
    ],
    ["settings that cannot be read", enabling("oops"), ["not checked"]],
    ["a newer compiler", compiledBy("v0.100.0"), ["v0.100.0"]],
    [
      "one that only the header names",
      `# This file was automatically generated by gh-aw (v1.2.2).\n${COMPILED}`,
      ["v1.2.2"],
    ],
    ["no older compiler", compiledBy("v0.9.0"), []],
  ])("%s", async (_, content, named) => {
    const { adopt } = await inFolder(content);
    for (const flag of ["--check", "--uses=acme/aw-safe-outputs@abc"]) {
      const { stderr } = await adopt("a.lock.yml", flag);
      expect(stderr.split("\n").slice(0, -1)).toEqual(named.map((words) => expect.stringContaining(words)));
    }
  });
});

test("--check only reports", async () => {
  const { adopt, read, put } = await inFolder(COMPILED);
  put(ADOPTED, "b.lock.yml");
  put("jobs: {build: {steps: [{run: make}]}}", "c.lock.yml");
  expect(await adopt("--check", "a.lock.yml")).toMatchObject({
    code: 1,
    stdout: "a.lock.yml: needs adopting\n",
  });
  expect(read()).toBe(COMPILED);
  expect(await adopt("--check", "b.lock.yml", "c.lock.yml")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("no safe-outputs step"),
  });
});

test.each([
  ["broken YAML", "jobs:\n  a: [\n", "not valid YAML at line 3"],
  ["no workflow", "# Triage\n", "not a compiled workflow"],
  ["another action's step", workflow("acme/other@v1", TOKEN_LINE), "neither"],
  [
    "a step on one line",
    "jobs: {a: {steps: [{id: process_safe_outputs, uses: actions/github-script@v9, with: {script: x}}]}}",
    "one key to a line",
  ],
])("%s is left alone, and the other files are still done", async (_name, content, message) => {
  const { adopt, read, put } = await inFolder(content);
  const other = put(COMPILED, "b.lock.yml");
  const { code, stdout } = await adopt("a.lock.yml", "absent.yml", "b.lock.yml");
  expect([code, read(), readFileSync(other, "utf8")]).toEqual([1, content, ADOPTED]);
  expect(stdout.split("\n")).toEqual([
    expect.stringContaining(message),
    "absent.yml: does not exist",
    expect.stringContaining("now uses"),
    "",
  ]);
});
