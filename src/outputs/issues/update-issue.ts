import { choice, flag, markdown, names, title, whole } from "../../schema/fields.js";
import { alias } from "../../schema/marks.js";
import { defineTargetedOutput } from "../declare.js";
import {
  allowSetting,
  allowedOperations,
  ifAllowed,
  operationField,
  requireChange,
  requireOperation,
} from "../shared/edits.js";
import { intentSettings } from "../shared/intent.js";
import { earlyLabels, labelList, labelRequests } from "../shared/labels.js";
import { editIssue } from "./edit-issue.js";

const METADATA = ["status", "labels", "assignees", "milestone"] as const;

export const updateIssue = defineTargetedOutput({
  name: "update_issue",
  description:
    "Change an issue's body, title, status, labels, assignees or milestone. Give only what should change.",
  defaultMax: 1,
  example: { item: { body: "Reproduced on 2.4.1.", operation: "append" } },
  target: { field: "issue_number", kinds: ["issue"], filterAliases: { titlePrefix: "title_prefix" } },
  posts: true,
  reviewable: (item) => METADATA.every((field) => !(field in item)),
  mayChange: ["labels"],
  permissions: { issues: "write" },
  fields: () => ({
    title: title("The new title.").optional(),
    body: markdown("The text to add, or the new body.").optional(),
    operation: operationField(
      "What to do with the body. replace-island keeps one block of this workflow's up to date.",
    ).default("append"),
    status: alias(choice("The new state.", ["open", "closed"]).optional(), "state"),
    labels: labelList("The whole new set of labels.", 10).optional(),
    assignees: names("The whole new set of assignees.").max(5).optional(),
    milestone: whole("The milestone's number.").optional(),
  }),
  settings: () => ({
    allow_body: allowSetting("body", true),
    allowed_operations: allowedOperations(),
    allow_title: allowSetting("title", false),
    allow_status: allowSetting("status", false),
    allow_labels: allowSetting("labels", true),
    allow_assignees: allowSetting("assignees", true),
    allow_milestone: allowSetting("milestone", true),
    create_if_missing: flag("Let labels be created when they do not exist.").default(false),
    ...intentSettings(),
  }),
  earlyReads: ({ labels = [] }, { allow_labels, create_if_missing: create }) =>
    allow_labels ? earlyLabels(labels, { create }) : {},
  async plan(item, context) {
    const { settings } = context;
    const change = {
      body: ifAllowed(context, "body", settings.allow_body, item.body),
      labels: ifAllowed(context, "labels", settings.allow_labels, item.labels && labelRequests(item.labels)),
      title: ifAllowed(context, "title", settings.allow_title, item.title),
      state: ifAllowed(context, "status", settings.allow_status, item.status),
      assignees: ifAllowed(context, "assignees", settings.allow_assignees, item.assignees),
      milestone: ifAllowed(context, "milestone", settings.allow_milestone, item.milestone),
    };
    requireChange(item, ["title", "body", ...METADATA], change);
    if (change.body !== undefined) requireOperation(item.operation, settings.allowed_operations);
    return editIssue(context, { ...change, operation: item.operation });
  },
});
