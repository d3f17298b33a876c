import { invalid } from "../../base/problem.js";
import { quoted } from "../../base/words.js";
import { slot } from "../../github/read-cache.js";
import { name } from "../../schema/fields.js";
import { defineOutput } from "../declare.js";
import { fromFirst } from "../shared/step-outputs.js";
import { ONE_LINE, relativePath, tidyPath } from "./relative-path.js";

const line = (description: string, most: number) =>
  name(description, most).refine((text) => ONE_LINE.test(text), "holds a line break");

const output = (field: string) =>
  fromFirst(`The coverage report's ${field}, for the job that uploads it.`, ({ values }) => values?.[field]);

const chosen = slot("run", (): { file?: string } => ({}));

export const uploadCodeCoverage = defineOutput({
  name: "upload_code_coverage",
  description: "Have a later job upload a Cobertura coverage report. A run can upload one.",
  defaultMax: 1,
  example: { item: { file: "cobertura.xml", language: "TypeScript", label: "code-coverage/vitest" } },
  local: true,
  permissions: {},
  foreignSettings: ["fail_on_error", "wait_for_processing_timeout"],
  fields: () => ({
    file: relativePath("The report's path from the folder that it was left in for upload.", 4096),
    language: line("The language of the code, as Linguist names it.", 64),
    label: line("What tells this report from others.", 256),
  }),
  settings: () => ({}),
  outputs: {
    upload_code_coverage_file: output("file"),
    upload_code_coverage_language: output("language"),
    upload_code_coverage_label: output("label"),
  },
  plan(item, { github }) {
    const first = chosen(github.readCache);
    if (first.file !== undefined) {
      throw invalid("This item", {
        reason: `has no place: the step's outputs name one report, which is ${quoted(first.file)}`,
        fix: "Merge the reports into one, or upload each from a run of its own. Raising max does not help.",
        code: "ERR_LIMIT",
      });
    }
    const values = { file: tidyPath(item.file), language: item.language, label: item.label };
    first.file = values.file;
    return [
      {
        action: "hand a coverage report to the job that uploads it",
        shows: values,
        perform: () => Promise.resolve({ values }),
        once: "repeatable",
      },
    ];
  },
});
