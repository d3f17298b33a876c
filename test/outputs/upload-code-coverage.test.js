import { expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { requestsOf } from "./support.js";

const uploading = requestsOf("upload_code_coverage", { file: "cover.xml", language: "Go", label: "unit" });
const outputsOf = ({ outputs }) =>
  ["file", "language", "label"].map((field) => outputs[`upload_code_coverage_${field}`]);

test("sets the outputs, needs no token, and accepts the upload job's settings", async () => {
  const { run } = await scenario();
  const settings = { "fail-on-error": false, "wait-for-processing-timeout": 60 };
  const ran = await run(uploading(settings, { file: " ./out//cover.xml\n" }, { token: "" }));
  expect(ran).toMatchObject({ code: 0, warnings: [] });
  expect(outputsOf(ran)).toEqual(["out/cover.xml", "Go", "unit"]);
});

test.each([
  { file: "../cover.xml" },
  { file: "out\\..\\..\\cover.xml" },
  { file: "/tmp/cover.xml" },
  { file: "a.xml\nother=b" },
  { language: "Go\rother=b" },
  { language: "x".repeat(65) },
  { label: "unit\u2028other" },
  { label: null },
])("refuses %j", async (item) => {
  const { run } = await scenario();
  const ran = await run(uploading({}, item));
  expect(ran.first).toMatchObject({ outcome: "refused", error: { field: Object.keys(item)[0] } });
  expect(outputsOf(ran)).toEqual(["", "", ""]);
});

test.each([
  [false, "applied", ["cover.xml", "Go", "unit"]],
  [true, "staged", ["", "", ""]],
])("a second report is refused whatever max is, with staged %s", async (staged, outcome, outputs) => {
  const { run } = await scenario();
  const ran = await run(uploading({ max: 2 }, [{}, { file: "web.xml", label: "web" }], { staged }));
  expect(ran.results).toMatchObject([{ outcome }, { outcome: "refused", error: { code: "ERR_LIMIT" } }]);
  expect(outputsOf(ran)).toEqual(outputs);
});
