import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { outputSchema } from "../src/cli/output-schema.js";
import { SIGNALS, loadTypes } from "../src/outputs/registry.js";
import { validFields } from "../src/pipeline/validate/fields.js";
import { agentJob } from "./mcp/support.js";
import { RULES, toolBreaches, writtenFor } from "./support/providers.js";
import { callBundle } from "./support/runner.js";
import { scenario } from "./support/scenario.js";

const POSSIBLE = (await loadTypes()).filter(({ impossible }) => !impossible);
const CUSTOM = {
  bare: null,
  page: {
    inputs: { team: { pattern: "^(?!all$)\\p{L}+\\b$" }, issue_number: { type: "number", minimum: 1 } },
  },
};

const printed = (provider, ...args) => callBundle({ args: ["schema", "--provider", provider, ...args] });
const asRead = (type, item) =>
  JSON.stringify(validFields(type, item, { adjustments: [] }), (_, value) =>
    Object.keys(value ?? {}).join() === "name" ? value.name : value,
  );

function expectToCarry(type, schema, given) {
  const item = writtenFor(schema, given);
  expect(new Ajv().validate(schema, item), JSON.stringify(item)).toBe(true);
  expect(JSON.parse(asRead(type, item))).toEqual(JSON.parse(asRead(type, given)));
}

test("the full schema breaks each provider's rules, so they can fail", () => {
  const full = outputSchema(POSSIBLE);
  expect(RULES.openai(full)).toEqual(expect.arrayContaining(["keyword", "open", "optional"]));
  expect(RULES.anthropic(full)).toEqual(expect.arrayContaining(["unions", "optional fields"]));
  expect(RULES.gemini(full)).toEqual(expect.arrayContaining(["untyped", "empty object"]));
  expect(toolBreaches({ type: "string", pattern: "^(?!a)" })).toEqual(["pattern"]);
});

describe.each(POSSIBLE.map((type) => [type.name, type]))("%s, beside the signals,", (name, type) => {
  test.each(Object.keys(RULES))("suits %s, and its example is read back", async (provider) => {
    const schema = outputSchema(await loadTypes([name, ...SIGNALS]), provider);
    expect(RULES[provider](schema)).toEqual([]);
    const { items } = schema.properties.items;
    // The other tests of the strict form write its examples.
    if (provider !== "openai")
      expectToCarry(type, items.anyOf?.[0] ?? items, { type: name, ...type.example.item });
  });
});

test("all types together suit OpenAI and Gemini, whose one object carries every example", () => {
  expect(RULES.openai(outputSchema(POSSIBLE, "openai"))).toEqual([]);
  const schema = outputSchema(POSSIBLE, "gemini");
  expect(RULES.gemini(schema)).toEqual([]);
  for (const type of POSSIBLE)
    expectToCarry(type, schema.properties.items.items, { type: type.name, ...type.example.item });
});

test("too many types for Anthropic are an error that says what to do", async () => {
  expect(await printed("anthropic")).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/optional fields[^]*fewer types/),
  });
});

test.each(Object.keys(RULES))("common settings with custom types suit %s", async (provider) => {
  const { put } = await scenario();
  const config = { "create-issue": null, "add-comment": null, "add-labels": null, jobs: CUSTOM };
  const { stdout, stderr } = await printed(provider, "--config", put(JSON.stringify(config)));
  expect(stderr).toBe("");
  expect(RULES[provider](JSON.parse(stdout))).toEqual([]);
  expect(stdout).toContain("(?!all$)");
});

test("every tool suits all three, and carries its type's example", async () => {
  const settings = Object.fromEntries(POSSIBLE.map(({ name, example }) => [name, example.settings ?? null]));
  const tools = await (await (await agentJob({ ...settings, jobs: CUSTOM })).connect()).tools();
  expect(Object.keys(tools)).toEqual([...POSSIBLE.map(({ name }) => name), "bare", "page"]);
  for (const { name, inputSchema } of Object.values(tools))
    expect(toolBreaches(inputSchema), name).toEqual([]);
  for (const type of POSSIBLE) expectToCarry(type, tools[type.name].inputSchema, type.example.item);
});

test("a pair's value is read as the type that it names", async () => {
  const { run } = await scenario();
  const inputs = [
    { name: "count", value: "3", type: "number" },
    { name: "dry", value: "false", type: "boolean" },
    { name: "version", value: "3" },
  ];
  const items = [{ type: "call_workflow", workflow_name: "deploy", inputs }];
  const { outputs } = await run({ config: "call-workflow: [deploy]", items });
  expect(JSON.parse(outputs.call_workflow_payload)).toMatchObject({ count: 3, dry: false, version: "3" });
});
