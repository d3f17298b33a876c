import Ajv from "ajv";
import { beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { dashed } from "../src/base/words.js";
import { loadSettings } from "../src/config/settings.js";
import { loadSource } from "../src/config/source.js";
import { loadTypes } from "../src/outputs/registry.js";
import { validFields } from "../src/pipeline/validate/fields.js";
import { nodesOf } from "./support/providers.js";
import { callBundle } from "./support/runner.js";
import { scenario } from "./support/scenario.js";

const OUTPUT_TYPES = await loadTypes();

const POSSIBLE = OUTPUT_TYPES.filter(({ impossible }) => !impossible);
const run = (...args) => callBundle({ args: ["schema", ...args] });

async function printed(...args) {
  const { code, stdout, stderr } = await run(...args);
  expect(code, stderr).toBe(0);
  const schema = JSON.parse(stdout);
  // Ajv only logs what is dubious in a schema.
  const logger = { log() {}, warn: expect.unreachable, error: expect.unreachable };
  return { schema, stderr, accepts: new Ajv({ logger, inlineRefs: false }).compile(schema) };
}

const variantsOf = (schema) => schema.properties.items.items.anyOf;
const variantOf = (schema, name) =>
  variantsOf(schema).find(({ properties }) => properties.type.enum[0] === name);

describe("schema output", () => {
  test("takes every example, and refuses what is malformed", async () => {
    const { schema, accepts } = await printed();
    expect(variantsOf(schema)).toHaveLength(POSSIBLE.length);
    for (const { name, example } of POSSIBLE)
      expect(accepts({ items: [{ type: name, ...example.item }] }), name).toBe(true);
    const malformed = [
      { type: "add_coment", body: "Hi" },
      { type: "add_comment" },
      { type: "add_comment", body: "" },
      { type: "add_comment", body: "Hi", item_number: 0 },
      { type: "create_issue", title: "A", body: "B", temporary_id: "one" },
    ];
    expect(malformed.filter((item) => accepts({ items: [item] }))).toEqual([]);
    expect(JSON.stringify(schema)).not.toMatch(/_dropped_duplicate|base_commit|patch_path/);
  });

  test("with settings, covers the enabled types, custom ones included", async () => {
    const { put } = await scenario();
    const settings = put(
      "add-comment:\nmissing-tool: false\njobs: { page: { inputs: { team: { pattern: '[a-z]+', required: true }, id: { pattern: 'a\\-b' } } } }",
    );
    const { schema, accepts } = await printed("output", "--config", settings);
    expect(variantsOf(schema).map(({ properties }) => properties.type.enum[0])).toEqual([
      "add_comment",
      "noop",
      "missing_data",
      "report_incomplete",
      "page",
    ]);
    expect(["ops", "Ops!"].map((team) => accepts({ items: [{ type: "page", team }] }))).toEqual([
      true,
      false,
    ]);
  });
});

describe("schema output --strict", () => {
  let strict;
  beforeAll(async () => (strict = await printed("--strict")));

  /** A value as a model held to the schema would write it. */
  function spelledOut(node, value) {
    if (value === undefined) return null;
    const kind = Array.isArray(value) ? "array" : typeof value;
    const option = node.anyOf?.find(({ type }) => type === kind) ?? node.anyOf?.[0] ?? node;
    if (kind === "array") return value.map((entry) => spelledOut(option.items, entry));
    if (kind !== "object") return value;
    if (option.type === "array")
      return Object.entries(value).map(([name, entry]) => ({ name, value: entry }));
    return Object.fromEntries(
      Object.entries(option.properties).map(([key, field]) => [key, spelledOut(field, value[key])]),
    );
  }

  const PATTERNED = [
    "aw_one",
    "https://github.com/acme/widgets/issues/7",
    "2027-01-31",
    "acme/widgets",
    "word",
  ];

  /** A value with nothing absent, which takes the `choice`th option of each union and enum. */
  function sample(node, choice) {
    const pick = (options) => options[choice % options.length];
    if (node.anyOf) return sample(pick(node.anyOf.filter(({ type }) => type !== "null")), choice);
    if (node.enum) return pick(node.enum);
    if (node.type === "object")
      return Object.fromEntries(
        Object.entries(node.properties).map(([key, field]) => [key, sample(field, choice)]),
      );
    if (node.pattern) return PATTERNED.find((text) => new RegExp(node.pattern, "u").test(text));
    return node.type === "array"
      ? [sample(node.items, choice)]
      : { string: "word", integer: 1, number: 1, boolean: true }[node.type];
  }

  test("keeps to the subset", () => {
    const allowed = [
      "type",
      "description",
      "properties",
      "required",
      "additionalProperties",
      "items",
      "anyOf",
      "enum",
      "pattern",
    ];
    expect(strict.schema.type).toBe("object");
    for (const node of nodesOf(strict.schema)) {
      expect(allowed).toEqual(expect.arrayContaining(Object.keys(node)));
      expect(node.type ?? node.anyOf).toBeDefined();
      if (node.type === "object")
        expect(node).toMatchObject({ additionalProperties: false, required: Object.keys(node.properties) });
    }
    expect(variantOf(strict.schema, "create_issue").properties.blocked_by.description).toContain(
      "At most 50 entries.",
    );
  });

  test("offers a free-form object as pairs, which the action reads", async () => {
    const { run, repo } = await scenario();
    const item = {
      type: "dispatch_workflow",
      workflow_name: "ci.yml",
      inputs: [{ name: "suite", value: "smoke" }],
    };
    expect(strict.accepts({ items: [spelledOut(variantOf(strict.schema, item.type), item)] })).toBe(true);
    await run({ config: { "dispatch-workflow": ["ci.yml"] }, items: [item] });
    expect(repo.dispatches[0].inputs).toMatchObject({ suite: "smoke" });
  });

  test.each(POSSIBLE.map((type) => [type.name, type]))(
    "what it takes for %s, the action takes",
    (name, type) => {
      const variant = variantOf(strict.schema, name);
      const example = spelledOut(variant, { type: name, ...type.example.item });
      const samples = [0, 1, 2].map((choice) => sample(variant, choice));
      // Whether a field may have options depends on its data_type, which JSON Schema's strict subset cannot say.
      for (const item of samples)
        if (item.field_definitions) item.field_definitions[0].data_type = "SINGLE_SELECT";
      for (const item of [example, ...samples]) {
        expect(strict.accepts({ items: [item] }), JSON.stringify(item)).toBe(true);
        const result = { adjustments: [] };
        validFields(type, item, result);
        expect(result.adjustments).toEqual([]);
      }
    },
  );

  test("a file in that form is written", async () => {
    const { runBundle, issue, created, repo } = await scenario();
    const items = [
      { type: "create_issue", title: "Found", body: "In the log.", temporary_id: "aw_new" },
      { type: "add_labels", labels: ["bug"] },
      { type: "dispatch_workflow", workflow_name: "ci.yml" },
    ].map((item) => spelledOut(variantOf(strict.schema, item.type), item));
    expect(strict.accepts({ items })).toBe(true);
    const { code } = await runBundle({
      config: "create-issue:\nadd-labels:\ndispatch-workflow: [ci.yml]",
      items,
    });
    expect([code, created().length, issue.labels, repo.dispatches.length]).toEqual([0, 1, ["bug"], 1]);
  });
});

describe("schema settings", () => {
  let editor;
  beforeAll(async () => (editor = await printed("settings")), 60_000);
  const loads = (inline) =>
    loadSource({ inline })
      .then((source) => loadSettings(source, {}))
      .then(Boolean, () => false);

  test("takes every type's example, every default, and false for each type", () => {
    for (const type of OUTPUT_TYPES) {
      const shape = Object.entries(type.settingsSchema().shape);
      const defaults = shape.flatMap(([key, { def }]) =>
        def.type === "default" ? [[dashed(key), def.defaultValue]] : [],
      );
      for (const value of [
        type.example.settings ?? null,
        { ...Object.fromEntries(defaults), ...type.example.settings },
        false,
      ])
        expect(editor.accepts({ [dashed(type.name)]: value }), `${type.name}: ${JSON.stringify(value)}`).toBe(
          true,
        );
    }
  });

  test("offers dashed keys, with descriptions", () => {
    const { definitions } = editor.schema;
    expect(Object.keys(definitions.settings.properties).filter((key) => key.includes("_"))).toEqual([]);
    const below = ({ properties }, key) => definitions[properties[key].$ref.split("/").at(-1)];
    const [mapping] = below(definitions.settings, "create-issue").anyOf;
    expect(below(mapping, "title-prefix").description).toBe("Put before each title.");
  });

  test.each([
    "safe-outputs:\n  add-comment:\n  noop: false",
    "safe-outputs:",
    "on: issues\nengine: x\nsafe-outputs: { create-issue: true }",
    "create_issue: { title_prefix: '[bot] ', closeOlderIssues: 'true', max: '3', labels: 'a, b', expires: 7 }",
    "create-issue: { max: '', labels: bug, expires: 2w, assignees: [1234], footer: }",
    "dispatch-workflow: [ci]\ncall-workflow: deploy",
    "upload-artifact: { max-uploads: 2 }\nmentions: { allow-team-members: true }",
    "push-to-pull-request-branch: { labels: [bot], title-prefix: x, target: '*', allow-workflows: true }",
    "create-pull-request: { protected-files: request_review, auto-merge: Squash, github-app: { id: 1 } }",
    "create-pull-request: { protected-files: { exclude: [package.json] }, checkout-mapping: { a/b: c } }",
    "dispatch-repository: { max: 2, deploy: { event_type: go, repository: a/b, inputs: { x: { default: [1] } } } }",
    "dispatch-repository: { tools: { deploy: { event-type: go, allowed-repos: a/* } } }",
    "threat-detection: { prompt: x }\nruns-on: big\nnoop: { report-as-issue: false }\nmentions: false",
    "messages: { footer: x, run-started: y, agent-failure-issue: z }",
    "jobs: { empty: , off: false, page: { inputs: { a: , b: { type: number, default: 1 } }, http: { url: 'https://example.com/x' } } }",
    "jobs: { deploy: { runs-on: big, permissions: read-all, environment: { name: x }, steps: [{ run: x }] } }",
  ])("takes %j, as the loader does", async (text) => {
    expect([editor.accepts(parse(text)), await loads(text)]).toEqual([true, true]);
  });

  test("takes an expression for any value", () => {
    const value = "${{ inputs.x }}";
    const settings = {
      staged: value,
      "add-comment": value,
      "create-issue": { max: value, labels: [value], "target-repo": value },
    };
    expect(editor.accepts(settings)).toBe(true);
  });

  test.each([
    "add-coment:",
    "create-issue: { title-prefx: x }",
    "create-issue: { max: many }",
    "create-issue: { max: -2 }",
    "create-issue: { expires: true }",
    "create-issue: [a]",
    "add-comment: { target: anything }",
    "dispatch-workflow: { max: 1 }",
    "dispatch-repository: { deploy: { event_typ: go, repository: a/b } }",
    "create-pull-request: { protected-files: { exlude: [a] } }",
    "mentions: { alowed: [a] }",
    "messages: { foter: x }",
    "safe-outputs: { add-coment: }",
    "safe-outputs:\nadd-comment:",
    "jobs: { page: { inputs: { a: { requird: true } } } }",
    "jobs: { page: { htp: {} } }",
  ])("refuses %j, as the loader does", async (text) => {
    expect([editor.accepts(parse(text)), await loads(text)]).toEqual([false, false]);
  });
});

test.each([
  [["setings"], 2, 'Did you mean "settings"?'],
  [["settings", "--strict"], 2, "are for `schema output`"],
  [["--provider", "other"], 2, "openai, anthropic, gemini"],
  [["--strict", "--provider", "gemini"], 2, "Give one"],
  [["--config", "absent.yml"], 1, "does not exist"],
])("schema %j exits with %i", async (args, code, message) => {
  expect(await run(...args)).toMatchObject({ code, stdout: "", stderr: expect.stringContaining(message) });
});
