import * as z from "zod";
import { type JsonObject, dig, isList } from "../../base/json.js";
import { uniqueNames } from "../../base/words.js";
import { flag, markdown, names, phrase, title } from "../../schema/fields.js";
import { type OutputType, defineOutput } from "../declare.js";
import { prefixed } from "../shared/titles.js";
import { fileReport } from "./file-report.js";
import { incompleteFields, missingDataFields, missingToolFields } from "./records.js";
import { labelled } from "./report-text.js";

const ORIGIN_LABELS = { run_url: "Run", workflow_source: "Source", workflow_source_url: "Source address" };

interface ReportKind<F extends z.core.$ZodShape> {
  name: string;
  /** Completes "File an issue about". */
  subject: string;
  titlePrefix: string;
  /** The item's field for its records. */
  list: string;
  record: () => F;
  /** What stands above each record. */
  heading: string;
  /** What each field of a record is called, in the order that they are shown. */
  labels: Record<keyof F & string, string>;
  example: JsonObject;
}

function defineReport<F extends z.core.$ZodShape>(kind: ReportKind<F>): OutputType {
  const { name, subject, list, heading } = kind;
  const recordsField = () => ({
    [list]: z
      .array(z.object({ ...kind.record(), timestamp: title("When it happened.", 64).optional() }))
      .min(1)
      .max(100)
      .describe("The records to report."),
  });
  return defineOutput({
    name,
    description: `File an issue about ${subject}, or add to the one that is open.`,
    defaultMax: 1,
    example: { item: { workflow_name: "Nightly triage", [list]: [kind.example] } },
    posts: true,
    reviewable: true,
    permissions: { issues: "write" },
    fields: () => ({
      workflow_name: title("The workflow's name, for the issue's title."),
      workflow_source: title("Where the workflow comes from.", 512).optional(),
      workflow_source_url: title("The address of its source.", 1024).optional(),
      run_url: title("The address of the run.", 1024).optional(),
      ...recordsField(),
    }),
    settings: () => ({
      title_prefix: phrase("Put before the workflow's name in the title.").default(kind.titlePrefix),
      labels: names("Labels for a new issue, beside `agentic-workflows`.").default([]),
      create_issue: flag("Whether the report is filed at all.").default(true),
    }),
    async plan(item, context) {
      const { settings } = context;
      if (!settings.create_issue) return { outcome: "skipped", reason: "The create-issue setting is false." };
      const records = dig(item, list);
      const paragraphs = [
        `This is the agent's report about ${subject}.`,
        ...labelled(item, ORIGIN_LABELS),
        ...(isList(records) ? records : []).flatMap((record, at) => [
          `### ${heading} ${at + 1}`,
          ...labelled(record, { ...kind.labels, timestamp: "Time" }),
        ]),
      ];
      return [
        await fileReport(context, {
          title: prefixed(item.workflow_name, `${settings.title_prefix.trim()} `),
          text: paragraphs.join("\n\n"),
          labels: uniqueNames(["agentic-workflows", ...settings.labels]),
        }),
      ];
    },
  });
}

export const createMissingToolIssue = defineReport({
  name: "create_missing_tool_issue",
  subject: "tools that were missing",
  titlePrefix: "[missing tool]",
  list: "missing_tools",
  record: () => missingToolFields(title),
  heading: "Missing tool",
  labels: { tool: "Tool", reason: "Reason", alternatives: "Alternatives" },
  example: { tool: "docker", reason: "The bug shows only inside the container." },
});

export const createMissingDataIssue = defineReport({
  name: "create_missing_data_issue",
  subject: "data that was missing",
  titlePrefix: "[missing data]",
  list: "missing_data",
  record: () => missingDataFields(title),
  heading: "Missing data",
  labels: { data_type: "Data", reason: "Reason", context: "Context", alternatives: "Alternatives" },
  example: { data_type: "crash log", reason: "The report has no stack trace." },
});

export const createReportIncompleteIssue = defineReport({
  name: "create_report_incomplete_issue",
  subject: "a task that was left unfinished",
  titlePrefix: "[incomplete]",
  list: "incomplete_signals",
  record: () => incompleteFields(title, (description, limit) => markdown(description, { limit })),
  heading: "Obstacle",
  labels: { reason: "Reason", details: "Details" },
  example: { reason: "The test suite could not be installed." },
});
