import { existsSync, lstatSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { requestsOf } from "./support.js";

const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
const URI_REFERENCE = /^(?:[\w\-.~:/?#@!$&'()*+,;=]|%[0-9A-F]{2})*$/;
// The schema is of draft 4, and means the same in draft 7 once it stops saying so.
const isSarif = new Ajv({
  unicodeRegExp: false,
  strict: false,
  formats: { uri: URL.canParse, "uri-reference": URI_REFERENCE, "date-time": true },
}).compile(Object.fromEntries(Object.entries(schema).filter(([key]) => !["$schema", "id"].includes(key))));

const finding = requestsOf("create_code_scanning_alert", {
  file: "src/a.ts",
  line: 3,
  severity: "error",
  message: "Unsafe.",
});

async function withFile() {
  const stage = await scenario();
  const path = join(stage.folder, "code-scanning-alert.sarif");
  function written() {
    const log = JSON.parse(readFileSync(path, "utf8"));
    isSarif(log);
    expect(isSarif.errors).toBeNull();
    expect(log.runs).toHaveLength(1);
    return log.runs[0];
  }
  return { ...stage, path, written };
}

const placeOf = ({ locations }) => locations[0].physicalLocation;

test("all the findings go into one valid file, which declares their rules", async () => {
  const { run, path, written } = await withFile();
  const items = [
    { column: "7" },
    { line: 0 },
    { severity: "info", ruleIdSuffix: "xss" },
    { severity: "note", rule_id_suffix: "xss" },
    { severity: "warning" },
  ];
  const ran = await run(finding({}, items, { token: "" }));
  expect(ran).toMatchObject({
    outcomes: ["applied", "refused", "applied", "applied", "applied"],
    outputs: { sarif_file: path, findings_count: "4" },
  });
  const { tool, results } = written();
  expect(tool.driver).toMatchObject({ name: "GitHub Agentic Workflows Security Scanner", version: "1.0.0" });
  expect(tool.driver.rules).toHaveLength(3);
  for (const { ruleId, ruleIndex } of results) expect(tool.driver.rules[ruleIndex].id).toBe(ruleId);
  expect(results.map((result) => [result.ruleId, result.level, placeOf(result).region])).toEqual([
    ["workflow-security-finding-1", "error", { startLine: 3, startColumn: 7 }],
    ["workflow-xss", "note", { startLine: 3, startColumn: 1 }],
    ["workflow-xss", "note", { startLine: 3, startColumn: 1 }],
    ["workflow-security-finding-4", "warning", { startLine: 3, startColumn: 1 }],
  ]);
});

test("driver and workflow_filename have their effect, and the upload job's settings are accepted", async () => {
  const { run, written } = await withFile();
  const settings = {
    driver: "Audit",
    workflow_filename: "audit",
    "target-repo": "a/b",
    allowed_repos: ["a/c"],
  };
  expect(await run(finding(settings))).toMatchObject({ code: 0, warnings: [] });
  expect(written()).toMatchObject({
    tool: { driver: { name: "Audit" } },
    results: [{ ruleId: "audit-security-finding-1" }],
  });
});

test.each([
  ["./src//é b#1?.ts", "src/%C3%A9%20b%231%3F.ts"],
  ["src\\win\\a..b.ts", "src/win/a..b.ts"],
  ["%2e%2e/a.ts", "%252e%252e/a.ts"],
  ["https://example.org/a", "https%3A/example.org/a"],
])("the file %s is %s", async (file, uri) => {
  const { run, written } = await withFile();
  await run(finding({}, { file }));
  expect(placeOf(written().results[0]).artifactLocation).toEqual({ uri });
});

test.each([
  ["See [this](1) and {0}.", "See \\[this\\](1) and {{0}}."],
  ["`a\\[0](1)` in C:\\temp", "`a\\\\\\[0\\](1)` in C:\\temp"],
  ["Ask @octocat.", "Ask `@octocat`."],
])("the message %s is %s", async (message, text) => {
  const { run, written } = await withFile();
  await run(finding({}, { message }));
  expect(written().results[0].message).toEqual({ text });
});

test.each([
  ...[
    "/etc/hosts",
    "../a",
    "a/../../b",
    "a\\..\\..\\b",
    "C:\\a",
    "\\\\host\\a",
    "file:///a",
    ".",
    "a\nb",
  ].map((file) => ({ file })),
  { line: 1.5 },
  { column: -2 },
  { severity: "fatal" },
  { ruleIdSuffix: "a b" },
  { message: null },
])("%j is refused, and leaves no file", async (item) => {
  const { run, path } = await withFile();
  const { first, outputs } = await run(finding({}, item));
  expect(first).toMatchObject({ outcome: "refused", error: { field: Object.keys(item)[0] } });
  expect([existsSync(path), outputs.sarif_file, outputs.findings_count]).toEqual([false, "", "0"]);
});

test.each([
  ["a preview", { staged: true }],
  ["a threat warning", { env: { GH_AW_DETECTION_CONCLUSION: "warning" } }],
])("%s leaves no file", async (_what, how) => {
  const { run, path } = await withFile();
  expect(await run(finding({}, {}, how))).toMatchObject({ code: 0, outputs: { sarif_file: "" } });
  expect(existsSync(path)).toBe(false);
});

test("a re-run writes the same file", async () => {
  const { run, written } = await withFile();
  await run(finding());
  const first = written();
  expect((await run(finding({}, {}, { attempt: 2 }))).code).toBe(0);
  expect(written()).toEqual(first);
});

test("a link under the file's name is replaced, not followed", async () => {
  const { run, path, put, written } = await withFile();
  const precious = put("Keep this.");
  symlinkSync(precious, path);
  await run(finding());
  expect([readFileSync(precious, "utf8"), lstatSync(path).isFile()]).toEqual(["Keep this.", true]);
  expect(written().results).toHaveLength(1);
});

test("if the file cannot be written, every finding fails", async () => {
  const { run, path } = await withFile();
  mkdirSync(path);
  expect(await run(finding({}, [{}, { line: 4 }]))).toMatchObject({
    code: 1,
    outcomes: ["failed", "failed"],
    outputs: { sarif_file: "", findings_count: "0" },
  });
});
