import { describe, expect, test } from "vitest";
import { scenario } from "../support/scenario.js";

const config = "add-comment:";

describe.each([
  ["noop", { message: "All is labelled." }, "message", 1, 0],
  [
    "missing_tool",
    { tool: "docker", reason: "To reproduce.", alternatives: "Ask a person." },
    "reason",
    20,
    1,
  ],
  [
    "missing_data",
    { data_type: "crash log", reason: "No trace.", context: "The report.", alternatives: "Ask." },
    undefined,
    20,
    1,
  ],
  ["report_incomplete", { reason: "Tests broke.", details: "Exit code 2." }, "reason", 5, 1],
])("%s", (type, fields, required, max, warnings) => {
  const items = [{ type, ...fields }];

  test("is on by default, needs no token, and reports every field", async () => {
    const { run } = await scenario();
    const ran = await run({ config, items, token: "" });
    expect(ran).toMatchObject({ code: 0, outcomes: ["applied"], calls: [], outputs: { status: "success" } });
    expect(ran.warnings).toHaveLength(warnings);
    for (const value of Object.values(fields)) {
      for (const place of [ran.log, ran.summary, ran.outputs.results]) expect(place).toContain(value);
    }
  });

  test(required ? `needs its ${required}` : "needs no field", async () => {
    const { run } = await scenario();
    const { first } = await run({ config, items: [{ type }] });
    expect([first.outcome, first.error?.field]).toEqual([required ? "refused" : "applied", required]);
  });

  test(`has a default max of ${max}`, async () => {
    const { run } = await scenario();
    const many = Array.from({ length: max + 1 }, (_item, at) => ({
      type,
      [required ?? "reason"]: `Number ${at}`,
    }));
    expect((await run({ config, items: many })).outcomes).toEqual([...Array(max).fill("applied"), "refused"]);
  });

  test("can be switched off", async () => {
    const { run } = await scenario();
    expect((await run({ config: `${config}\n${type}: false`, items })).outcomes).toEqual(["refused"]);
  });

  test("shows in a preview", async () => {
    const { run } = await scenario();
    const ran = await run({ config, items, staged: true, token: "" });
    expect(ran).toMatchObject({
      outcomes: ["staged"],
      summary: expect.stringContaining(Object.values(fields)[0]),
    });
  });

  test("gets through when threat detection fails", async () => {
    const { run } = await scenario();
    expect((await run({ config, items, env: { GH_AW_DETECTION_CONCLUSION: "failure" } })).outcomes).toEqual([
      "applied",
    ]);
  });
});

test("an over-long field is cut rather than refused", async () => {
  const { run } = await scenario();
  const { first } = await run({ config, items: [{ type: "missing_tool", reason: "x".repeat(300) }] });
  expect(first).toMatchObject({ outcome: "applied", adjustments: [expect.stringContaining("Cut to 256")] });
});

test("the settings for gh-aw's reporting job are accepted, and no issue is filed here", async () => {
  const { run } = await scenario();
  const compiled = {
    noop: { max: 1, "report-as-issue": "true" },
    missing_tool: { create_issue: true, title_prefix: "[tool]", labels: ["bug"] },
    report_incomplete: {},
    create_report_incomplete_issue: { max: 1, "title-prefix": "[incomplete]" },
  };
  const ran = await run({ compiled, items: [{ type: "noop", message: "Nothing." }] });
  expect(ran).toMatchObject({ code: 0, warnings: [], calls: [] });
});

test.each([
  [{ compiled: { report_missing_tool: { max: 1 }, missing_data: {}, report_missing_data: {} } }],
  [{ config: "report-missing-tool: { max: 1 }", inputs: { only: "report_missing_tool, missing_data" } }],
])("newer gh-aw's names for the signals are the same types, under %j", async (settings) => {
  const { run } = await scenario();
  const items = ["report_missing_tool", "report-missing-data", "missing_tool"].map((type) => ({
    type,
    reason: type,
  }));
  const { results } = await run({ ...settings, items });
  expect(results).toMatchObject([
    { type: "missing_tool", outcome: "applied" },
    { type: "missing_data", outcome: "applied" },
    { type: "missing_tool", error: { code: "ERR_LIMIT" } },
  ]);
});

test("a custom type that has one of those names keeps it", async () => {
  const { run } = await scenario();
  const ran = await run({
    config: "jobs: { report-missing-tool: }",
    items: [{ type: "report_missing_tool" }],
  });
  expect(JSON.parse(ran.outputs.custom)).toHaveProperty("report_missing_tool");
});

test("what newer gh-aw does outside this step is handed on, and what we lack is refused", async () => {
  const { run } = await scenario();
  const types = ["request_continuation", "ledger_mutation", "create_security_advisory"];
  const compiled = Object.fromEntries(types.map((type) => [type, {}]));
  const { outcomes } = await run({ compiled, items: types.map((type) => ({ type })) });
  expect(outcomes).toEqual(["refused", "handed-on", "refused"]);
});
