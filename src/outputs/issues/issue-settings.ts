import * as z from "zod";
import { duration, flag, names, phrase } from "../../schema/fields.js";
import type { PlanContext } from "../context.js";
import type { Parsed } from "../declare.js";
import { allowedFieldsSetting } from "../shared/issue-fields.js";
import { closeKeySetting } from "../shared/older.js";

export const issueSettings = () => ({
  title_prefix: phrase("Put before each title.").optional(),
  labels: names("Labels for every issue.").default([]),
  allowed_labels: names("The labels that the agent may add. `*` is a wildcard.").optional(),
  create_if_missing: flag("Let the agent's labels be created when they do not exist.").default(false),
  assignees: names("Assignees for every issue. `copilot` starts the coding agent.").default([]),
  allowed_fields: allowedFieldsSetting(),
  expires: duration("When gh-aw's maintenance workflow should close the issue.").optional(),
  group: flag("File issues that have no parent under one parent issue.").default(false),
  group_by_day: flag("Comment on this workflow's issue from today (UTC), if one is open.").default(false),
  close_older_issues: flag("Close this workflow's issues from earlier runs.").default(false),
  close_older_key: closeKeySetting(),
  deduplicate_by_title: z
    .union([z.boolean(), z.number().int().min(0).max(100)])
    .describe(
      "Skip an issue whose title equals, or is within this many edits of, an open or recently closed one's.",
    )
    .default(false),
});

export type IssueContext = PlanContext<Parsed<ReturnType<typeof issueSettings>>>;
