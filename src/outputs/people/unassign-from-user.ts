import { defineTargetedOutput } from "../declare.js";
import { writeToTarget } from "../shared/permissions.js";
import { assigneeFields, assigneeSettings, permittedAssignees, unassignWrite } from "./assignees.js";

export const unassignFromUser = defineTargetedOutput({
  name: "unassign_from_user",
  description: "Remove assignees from an issue or pull request.",
  defaultMax: 1,
  example: { settings: { allowed: ["octocat", "hubot"] }, item: { assignees: ["octocat"] } },
  target: { field: "issue_number", kinds: ["issue", "pull_request"] },
  permissions: writeToTarget,
  fields: assigneeFields,
  settings: () => assigneeSettings("unassigned"),
  plan(item, context) {
    const leaving = context.limits.capped(permittedAssignees(context, item));
    if (leaving.length === 0) return { outcome: "skipped", reason: "Nobody is left to unassign." };
    return [unassignWrite(context, leaving)];
  },
});
