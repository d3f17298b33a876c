import { expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { notesOf, requestsOf } from "./support.js";

const calling = requestsOf("call_workflow", { workflow_name: "build" });
const BOTH = { workflows: ["build", "deploy"], max: 3 };
const NONE = { call_workflow_name: "", call_workflow_payload: "" };

test("the outputs hold the name, and the inputs with our own aw_context as a string", async () => {
  const { run } = await scenario();
  const ran = await run(calling(["build"], { inputs: { depth: 2, aw_context: "forged" } }, { token: "" }));
  const { aw_context, ...inputs } = JSON.parse(ran.outputs.call_workflow_payload);
  expect([ran.outputs.call_workflow_name, inputs]).toEqual(["build", { depth: 2 }]);
  expect(JSON.parse(aw_context)).toMatchObject({ repo: "acme/widgets", item_number: "7" });
  expect(notesOf(ran)).toContain("Dropped the input aw_context");
});

test("the compiler's map of files is accepted in silence", async () => {
  const { run } = await scenario();
  const compiled = { call_workflow: { workflows: ["build"], workflow_files: { build: "./build.yml" } } };
  expect(await run({ ...calling(), config: undefined, compiled })).toMatchObject({
    outcomes: ["applied"],
    warnings: [],
  });
});

test("an input can be the number of an issue that the run creates", async () => {
  const { run, created } = await scenario();
  const ran = await run({
    config: { call_workflow: ["build"], create_issue: {} },
    items: [
      { type: "call_workflow", workflow_name: "build", inputs: { issue: "#aw_bug" } },
      { type: "create_issue", title: "Bug", body: "Broken", temporary_id: "aw_bug" },
    ],
  });
  expect(JSON.parse(ran.outputs.call_workflow_payload).issue).toBe(String(created()[0].number));
});

test.each([
  ["staged", {}, { staged: true }, "staged"],
  ["under a threat warning", {}, { env: { GH_AW_DETECTION_CONCLUSION: "warning" } }, "skipped"],
  ["not listed", { workflow_name: "other" }, {}, "refused"],
  ["too long for an output", { inputs: { text: "a".repeat(100_000) } }, {}, "refused"],
])("no job is started by an item that is %s", async (_name, item, rest, outcome) => {
  const { run } = await scenario();
  expect(await run(calling(BOTH, item, rest))).toMatchObject({ outcomes: [outcome], outputs: NONE });
});

test.each([
  ["displaces an earlier one", { workflow_name: "deploy" }, false, ["skipped", "applied"], "deploy"],
  ["displaces it in a preview too", { workflow_name: "deploy" }, true, ["skipped", "staged"], ""],
  ["that is not allowed displaces none", { workflow_name: "other" }, false, ["applied", "refused"], "build"],
  [
    "with an unknown id displaces none",
    { inputs: { issue: "aw_ghost" } },
    false,
    ["applied", "refused"],
    "build",
  ],
])("a later item %s", async (_name, later, staged, outcomes, call_workflow_name) => {
  const { run } = await scenario();
  const ran = await run(calling(BOTH, [{}, later], { staged }));
  expect(ran).toMatchObject({ outcomes, outputs: { call_workflow_name } });
  expect(ran.warnings).toHaveLength(outcomes[0] === "skipped" ? 1 : 0);
});
