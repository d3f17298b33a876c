import { matchesName } from "../../base/glob.js";
import { threadName } from "../../base/places.js";
import { failed, invalid } from "../../base/problem.js";
import { listed } from "../../base/words.js";
import { atIssue, getIssue, issueState } from "../../github/issues.js";
import { isAgentLogin } from "../../github/pacing.js";
import { names } from "../../schema/fields.js";
import type { PlanContext, TargetContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { AGENT_LOGIN, COPILOT } from "../shared/agent.js";
import { type NameRules, missingFrom, permittedNames, presentIn, showNames } from "../shared/names.js";
import { login, logins, withoutAt } from "./logins.js";

export const assigneeFields = () => ({
  assignees: logins("The users' logins.").optional(),
  assignee: login("One login, instead of a list.").optional(),
});

export const assigneeSettings = (done: "assigned" | "unassigned", note = "") => ({
  allowed: names(`The logins that may be ${done}. \`*\` is a wildcard.${note}`).optional(),
  blocked: names(`Logins that are never ${done}, whatever \`allowed\` says.`).default([]),
});

const usualSpelling = (name: string) => (isAgentLogin(name) ? COPILOT : withoutAt(name));

/** The item's logins that the settings permit. The coding agent has several, and blocking one blocks them all. */
export function permittedAssignees(
  context: PlanContext<NameRules>,
  { assignees, assignee }: { assignees?: string[]; assignee?: string },
): string[] {
  const { allowed, blocked = [] } = context.settings;
  if (!assignees && assignee === undefined)
    throw invalid("assignees", { reason: "is missing", fix: "Give assignees or assignee." });
  return permittedNames(context, [assignees ?? [], assignee ?? []].flat().map(usualSpelling), {
    allowed: allowed?.map(usualSpelling),
    blocked: blocked.map(usualSpelling),
    alsoBlocked: matchesName(blocked.map(usualSpelling), AGENT_LOGIN) ? [COPILOT] : [],
  });
}

export function unassignWrite({ github, target, run }: TargetContext, leaving: string[]): PlannedWrite {
  const action = `remove assignees from ${threadName(target, run.repo)}`;
  const stillAmong = (assignees: string[]) => presentIn(assignees, leaving);
  return {
    action,
    shows: { assignees: showNames(leaving) },
    leaves: ({ assignees }) => ({ assignees: missingFrom(leaving, assignees) }),
    async perform() {
      const { data } = await github.rest.issues.removeAssignees({ ...atIssue(target), assignees: leaving });
      const { url, assignees } = issueState(target.repo, data);
      const kept = stillAmong(assignees);
      if (kept.length === 0) return { url };
      const cause = `GitHub left ${listed(kept)} assigned`;
      throw failed({ action, entity: threadName(target), cause, fix: "Use a token with push access." });
    },
    async once() {
      const { url, assignees } = await getIssue(github, target);
      return stillAmong(assignees).length === 0 ? { url } : undefined;
    },
  };
}
