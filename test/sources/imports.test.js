import { symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { loadSource } from "../../src/config/source.js";
import { gateScenario } from "../gate/support.js";
import { scenario } from "../support/scenario.js";
import { checkout, command, markdown } from "./support.js";

const SHA = "a".repeat(40);
const outputs = (settings, more) => ({ "safe-outputs": settings, ...more });
const COMMENT = outputs({ "add-comment": null });
const items = [{ type: "add_comment", body: "Hello." }];

async function applied(frontmatter, files, body) {
  const { run, folder } = await scenario();
  const file = checkout(folder, frontmatter, files, body);
  return { ...(await run({ inputs: { "config-file": file }, items })), file };
}

async function merged(frontmatter, files) {
  return loadSource({ file: checkout((await scenario()).folder, frontmatter, files) });
}

test.each([
  ["a list", ["shared/a.md"]],
  ["a section", ["shared/a.md#Rules"]],
  ["path", [{ path: "shared/a.md", inputs: { x: 1 } }]],
  ["uses", [{ uses: "./shared/a.md", with: { x: 1 } }]],
  ["a mapping", { aw: ["shared/a.md"], "apm-packages": ["a/b"] }],
  ["the root", [".github/workflows/shared/a.md"]],
  ["a slash", ["/.github/workflows/shared/a.md"]],
  ["optional files", ["shared/none.md?", "shared/a.md?"]],
  ["a sibling of an import", ["shared/beside.md"]],
  ["a path in an import", ["shared/deep/er.md"]],
  ["a cycle", ["shared/loop.md", "shared/loop.md"]],
  ["a stored copy, and its own import", [`acme/lib/flows/r.md@${SHA}`]],
  [
    "files without settings",
    ["shared/plain.md", "setup.yml", "../agents/x.md", "acme/lib@v1", "shared/a.md"],
  ],
])("a type is imported through %s", async (_name, imports) => {
  const ran = await applied(
    { imports },
    {
      "shared/a.md": markdown(COMMENT).replaceAll("\n", "\r\n"),
      "shared/beside.md": { imports: ["a.md"] },
      "shared/deep/er.md": { imports: ["shared/a.md"] },
      "shared/loop.md": { imports: ["loop.md", "../workflows/triage.md", "a.md"] },
      "shared/plain.md": "Only prose.",
      [`../aw/imports/acme/lib/${SHA}/flows_r.md`]: { imports: ["more/s.md"] },
      [`../aw/imports/acme/lib/${SHA}/flows_more_s.md`]: COMMENT,
    },
  );
  expect(ran).toMatchObject({ outcomes: ["applied"], warnings: [] });
});

test.each([
  "@include shared/a.md",
  "@import? shared/a.md#Top",
  "{{#import shared/a.md}}",
  "{{#import?: shared/a.md }}",
])("the body's %s brings settings", async (line) => {
  const body = `Hello.\n@include? a/b/none.md\n${line}\n{{#runtime-import none.md}}`;
  expect(await applied({}, { "shared/a.md": COMMENT }, body)).toMatchObject({
    outcomes: ["applied"],
    warnings: [],
  });
});

test("an imported restriction holds", async () => {
  const ran = await applied({ ...COMMENT, imports: ["a.md"] }, { "a.md": outputs({ staged: true }) });
  expect(ran).toMatchObject({ outcomes: ["staged"], writes: [] });
});

test("the workflow goes first, then its imports, then theirs", async () => {
  const { value } = await merged(
    outputs(
      {
        add_comment: { max: 2 },
        "create-issue": false,
        "create-pull-request": { "protected-files": "blocked" },
        messages: { footer: "main" },
        "body-footer": "main",
      },
      { imports: ["a.md", "b.md"] },
    ),
    {
      "a.md": outputs(
        {
          "add-comment": { max: 9, target: "*" },
          "create-issue": null,
          "create-pull-request": { max: 9, "protected-files": { policy: "allowed", exclude: ["go.mod"] } },
          messages: { footer: "a", "body-header": "a" },
          jobs: { one: null },
        },
        { imports: ["c.md"] },
      ),
      "b.md": outputs({ "allowed-domains": ["b.example"], "body-footer": "b", jobs: { two: null } }),
      "c.md": outputs({ "allowed-domains": ["c.example"], mentions: false }),
    },
  );
  expect(value).toEqual({
    add_comment: { max: 2 },
    "create-issue": false,
    "create-pull-request": { "protected-files": { policy: "blocked", exclude: ["go.mod"] } },
    messages: { footer: "main", "body-header": "a" },
    "body-footer": "main\n\nb",
    jobs: { one: null, two: null },
    "allowed-domains": ["b.example"],
    mentions: false,
  });
});

test("inputs and their defaults are filled in", async () => {
  const input = (name) => `\${{ github.aw.import-inputs.${name} }}`;
  const { value } = await merged(
    { imports: [{ uses: "a.md", with: { labels: ["a", "b"], names: { short: "x" } } }] },
    {
      "a.md": outputs(
        {
          "create-issue": {
            max: input("most"),
            labels: input("labels"),
            "title-prefix": `[${input("names.short")}] `,
          },
        },
        { "import-schema": { most: { type: "number", default: 3 } } },
      ),
    },
  );
  expect(value).toEqual({ "create-issue": { max: 3, labels: ["a", "b"], "title-prefix": "[x] " } });
});

test("tools merge, and named memories by their ids", async () => {
  const tools = (level, user, memories) => ({
    github: { "min-integrity": level, "blocked-users": [user] },
    "cache-memory": memories,
  });
  const { workflow } = await merged(
    { tools: tools("approved", "a", [{ id: "x", key: "mine" }]), imports: ["a.md"] },
    { "a.md": { tools: tools("none", "b", [{ id: "x" }, { id: "y" }]) } },
  );
  expect(workflow.tools).toEqual({
    github: { "min-integrity": "approved", "blocked-users": ["a", "b"] },
    "cache-memory": [{ id: "x", key: "mine" }, { id: "y" }],
  });
});

test("the gate obeys an imported policy", async () => {
  const { gate, folder, issue } = await gateScenario();
  const github = { "min-integrity": "none", "blocked-users": [issue.author.login ?? issue.author] };
  const file = checkout(folder, { imports: ["a.md"] }, { "a.md": { tools: { github } } });
  expect(await gate({ inputs: { "config-file": file } })).toMatchObject({
    activated: "false",
    integrity: "blocked",
  });
});

test.each([
  [["a.md", "b.md"], "is defined both in .github/workflows/a.md and in .github/workflows/b.md"],
  [[{ uses: "a.md", with: { x: 1 } }, "a.md"], "is imported twice"],
  [["../../../outside.md"], "leads out of the checkout"],
  [["/../outside.md?"], "leads out of the checkout"],
  [["link.md"], "leads out of the checkout"],
  [["up/outside.md"], "leads out of the checkout"],
  [["broken.md"], "broken.md is not valid YAML"],
  [[{ with: {} }], "names no file"],
])("imports: %j stop a run", async (imports, message) => {
  const { run, folder, put } = await scenario();
  const files = { "a.md": COMMENT, "b.md": COMMENT, "broken.md": "---\na: [\n---\n" };
  const file = checkout(folder, { imports }, files);
  symlinkSync(put(markdown(COMMENT), "outside.md"), join(dirname(file), "link.md"));
  symlinkSync(folder, join(dirname(file), "up"));
  const ran = await run({ inputs: { "config-file": file }, items });
  expect(ran).toMatchObject({ code: 1, writes: [], log: expect.stringContaining(message) });
});

test.each(["acme/lib/a.md@v1", "acme/lib/a.md", "shared/none.md"])(
  "check does not call %s valid",
  async (name) => {
    const file = checkout((await scenario()).folder, { ...COMMENT, imports: [name] });
    const { code, stdout } = await command("check", file);
    expect([code, stdout.split("\n")[0]]).toEqual([0, expect.stringContaining(name)]);
    expect(stdout).not.toContain("valid");
  },
);

test("a remote import is named in a run's warning, and a copy of another commit is not read", async () => {
  const name = `acme/lib/a.md@${"b".repeat(40)}`;
  const ran = await applied({ imports: [name] }, { [`../aw/imports/acme/lib/${SHA}/a.md`]: COMMENT });
  expect([ran.outcomes, ran.warnings[0]]).toEqual([["refused"], expect.stringContaining(name)]);
});

test("an import that is not checked out is a warning, and the workflow's own types go on", async () => {
  const ran = await applied({ ...COMMENT, imports: ["none.md"] }, {});
  expect([ran.outcomes, ran.warnings[0]]).toEqual([
    ["applied"],
    expect.stringContaining('"none.md" does not exist'),
  ]);
});
