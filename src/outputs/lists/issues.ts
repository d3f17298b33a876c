import type { OutputType } from "../declare.js";
import { assignMilestone } from "../issues/assign-milestone.js";
import { linkSubIssueOutput } from "../issues/link-sub-issue.js";
import { setIssueField } from "../issues/set-issue-field.js";
import { setIssueType } from "../issues/set-issue-type.js";
import { removeLabels } from "../labels/remove-labels.js";
import { replaceLabel } from "../labels/replace-label.js";
import { addReviewer } from "../people/add-reviewer.js";
import { assignToUser } from "../people/assign-to-user.js";
import { unassignFromUser } from "../people/unassign-from-user.js";

export const types: OutputType[] = [
  linkSubIssueOutput,
  setIssueType,
  setIssueField,
  assignMilestone,
  removeLabels,
  replaceLabel,
  assignToUser,
  unassignFromUser,
  addReviewer,
];
