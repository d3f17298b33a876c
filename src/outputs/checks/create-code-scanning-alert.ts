import { hasLanded } from "../../base/results.js";
import { slot } from "../../github/read-cache.js";
import { choice, markdown, name, whole } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import { defineOutput } from "../declare.js";
import { countOfItems, fromFirst } from "../shared/step-outputs.js";
import { relativePath, tidyPath } from "./relative-path.js";
import { SARIF_NAME, SarifFile } from "./sarif-file.js";
import { type Finding, literalMessage, uriOf } from "./sarif.js";

const position = (description: string) => whole(description).max(2 ** 31 - 1);

const shared = slot("run", (): { file?: SarifFile } => ({}));

export const createCodeScanningAlert = defineOutput({
  name: "create_code_scanning_alert",
  description: "Report a security finding at one line of a file, as a code scanning alert.",
  defaultMax: 40,
  example: {
    item: { file: "src/db.ts", line: 42, severity: "error", message: "The query is built from user input." },
  },
  local: true,
  permissions: {},
  foreignSettings: ["target_repo", "allowed_repos"],
  fields: () => ({
    file: relativePath("The file's path from the root of the repository.", 512),
    line: position("The line, from 1."),
    column: position("The column, from 1.").default(1),
    severity: choice("How grave it is.", ["error", "warning", "info", "note"]),
    message: markdown("What is wrong.", { limit: 2048 }),
    ruleIdSuffix: mark(name("Names the kind of finding, such as sql-injection.", 128).regex(/^[\w-]+$/), {
      expects: "at most 128 letters, digits, dashes and underscores",
    }).optional(),
  }),
  settings: () => ({
    driver: name("The tool that the alerts are listed under.").default(
      "GitHub Agentic Workflows Security Scanner",
    ),
    workflow_filename: name("What each rule's id starts with.").default("workflow"),
  }),
  outputs: {
    sarif_file: fromFirst(
      "The absolute path of the SARIF file, for a later step to upload. Empty if there are no findings.",
      ({ values }) => values?.path,
    ),
    findings_count: countOfItems("How many findings the SARIF file holds.", hasLanded),
  },
  plan(item, { settings, github, run }) {
    const batch = (shared(github.readCache).file ??= new SarifFile(run.workspace, settings.driver));
    const number = batch.findings.length + 1;
    const finding: Finding = {
      ruleId: `${settings.workflow_filename}-${item.ruleIdSuffix ?? `security-finding-${number}`}`,
      ruleTitle: item.ruleIdSuffix ?? `Security finding ${number}`,
      level: item.severity === "info" ? "note" : item.severity,
      message: literalMessage(item.message),
      uri: uriOf(tidyPath(item.file)),
      line: item.line,
      column: item.column,
    };
    batch.findings.push(finding);
    const { ruleId, level, message, uri, line, column } = finding;
    return {
      enter: () => batch,
      action: `add a finding to ${SARIF_NAME}`,
      shows: { location: `${uri}:${line}:${column}`, rule: ruleId, level, message },
    };
  },
});
