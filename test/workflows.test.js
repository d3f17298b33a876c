import { readFileSync, readdirSync } from "node:fs";
import { NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { loadSettings } from "../src/config/settings.js";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const list = (folder) =>
  readdirSync(new URL(`../${folder}`, import.meta.url)).map((name) => `${folder}/${name}`);
const errorsOf = (parser, name, content) =>
  parser({ name, content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

const inDocs = ["README.md", ...list("docs")].flatMap((page) =>
  Array.from(read(page).matchAll(/^```yaml\n([^]*?)^```/gm), ([, content]) => [page, content]).filter(
    ([, content]) => /^jobs:/m.test(content),
  ),
);

test("action.yml passes GitHub's parser", () => {
  expect(errorsOf(parseAction, "action.yml", read("action.yml"))).toEqual([]);
});

test.each([...list(".github/workflows").map((path) => [path, read(path)]), ...inDocs])(
  "the workflow in %s is valid, and uses the action rightly",
  (name, content) => {
    expect(errorsOf(parseWorkflow, name, content)).toEqual([]);
    const steps = Object.values(parse(content).jobs).flatMap((job) => job.steps ?? []);
    for (const step of steps.filter(({ uses }) => uses?.startsWith("org/aw-safe-outputs@"))) {
      expect(Object.keys(parse(read("action.yml")).inputs)).toEqual(
        expect.arrayContaining(Object.keys(step.with)),
      );
      expect(loadSettings({ origin: "inline", value: parse(step.with.config ?? "{}") }, {}).warnings).toEqual(
        [],
      );
    }
  },
);
