import { expect, test } from "vitest";
import { addIssueField } from "../fake-github/graphql/issues.js";
import { scenario } from "../support/scenario.js";
import { requestsOf } from "./support.js";

const setting = requestsOf("set_issue_field", { field_name: "Priority", value: "High" });

async function withFields() {
  const stage = await scenario();
  const define = (...args) => addIssueField(stage.world, stage.repo, ...args);
  define("Notes", "TEXT");
  define("Effort", "NUMBER");
  define("Due", "DATE");
  define("Systems", "MULTI_SELECT", ["Linux", "macOS"]);
  return { ...stage, priority: define("Priority", "SINGLE_SELECT", ["High", "< 1 day"]) };
}

test("each kind of field takes its kind of value, and the fields are listed once", async () => {
  const { run, issue } = await withFields();
  const values = {
    notes: "Seen twice",
    Effort: 2.5,
    Due: "2030-02-28",
    Systems: "linux, macos",
    Priority: "< 1 DAY",
  };
  const ran = await run(
    setting(
      {},
      Object.entries(values).map(([field_name, value]) => ({ field_name, value })),
    ),
  );
  expect(issue.fieldValues).toEqual({
    Notes: "Seen twice",
    Effort: 2.5,
    Due: "2030-02-28",
    Systems: ["Linux", "macOS"],
    Priority: "< 1 day",
  });
  expect(ran.calls).toEqual(["query repository", ...Array(5).fill("mutation setIssueFieldValue")]);
});

test("text is sanitised", async () => {
  const { run, issue } = await withFields();
  await run(setting({}, { field_name: "Notes", value: "See https://evil.example/secret" }));
  expect(issue.fieldValues.Notes).toMatch(/^See /);
  expect(issue.fieldValues.Notes).not.toContain("https://evil.example/secret");
});

test.each([null, "priority"])("an id names the field, with the name %j", async (field_name) => {
  const { run, issue, priority } = await withFields();
  const given = setting({ allowed_fields: ["Priority"] }, { field_name, field_node_id: priority.nodeId });
  expect((await run({ ...given, staged: true, token: "" })).outcomes).toEqual(["staged"]);
  expect((await run(given)).writes[0].input).toEqual({
    issueId: issue.nodeId,
    issueFields: [{ fieldId: priority.nodeId, singleSelectOptionId: priority.options[0].nodeId }],
  });
});

test("an id gets round neither the name, nor allowed-fields, nor the repository", async () => {
  const { run, world, other, priority } = await withFields();
  const foreign = addIssueField(world, other, "Notes", "TEXT");
  const ran = await run(
    setting({ allowed_fields: ["Notes"] }, [
      { field_name: "Notes", field_node_id: priority.nodeId },
      { field_name: null, field_node_id: priority.nodeId },
      { field_name: null, field_node_id: foreign.nodeId },
    ]),
  );
  expect(ran.writes).toEqual([]);
  expect(ran.results.map(({ error }) => error.reason)).toEqual([
    'is the field "Priority", which field_name is not',
    "is not allowed",
    "is not a field of the repository",
  ]);
});

test.each([
  [{ allowed_fields: ["Notes"] }, {}, "is not allowed"],
  [{ allowed_fields: ["*"] }, { field_name: "Labels" }, "is built in"],
  [{}, { field_name: "Size" }, "does not exist"],
  [{}, { field_name: null }, "is missing"],
  [{}, { value: "Urgent" }, "does not fit the field"],
  [{}, { field_name: "Due", value: "2030-02-30" }, "does not fit the field"],
])("with %j, %j is refused", async (settings, item, reason) => {
  const { run } = await withFields();
  expect(await run(setting(settings, item))).toMatchObject({
    first: { outcome: "refused", error: { reason } },
    writes: [],
  });
});

test("a repository without fields is skipped, with a warning", async () => {
  const { run } = await scenario();
  expect(await run(setting())).toMatchObject({
    outcomes: ["skipped"],
    warnings: [expect.stringMatching(/no issue fields/)],
  });
});

test.each([
  [{}, [{ field: "Priority", rationale: "Blocks all.", confidence: "LOW", suggest: true }], {}],
  [{ issue_intent: false }, [], { Priority: "High" }],
])("with %j, a suggestion takes effect once", async (settings, intents, fieldValues) => {
  const { run, issue } = await withFields();
  const item = { rationale: "Blocks all.", confidence: "low", suggest: true };
  for (const attempt of [1, 2]) await run(setting(settings, item, { attempt }));
  expect([issue.intents, issue.fieldValues]).toEqual([intents, fieldValues]);
});
