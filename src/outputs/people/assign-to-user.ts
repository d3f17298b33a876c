import { threadName } from "../../base/places.js";
import { getIssue } from "../../github/issues.js";
import { isAgentLogin } from "../../github/pacing.js";
import { flag } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import type { PlanContext } from "../context.js";
import { listWith, removed } from "../shared/adjustments.js";
import { AGENT_TOKEN, AGENT_TOKEN_ADVICE, COPILOT, assignAgent } from "../shared/agent.js";
import { addThenRemove } from "../shared/held.js";
import {
  intentFields,
  intentOf,
  intentSettings,
  isFirm,
  removedIntents,
  takesIntents,
} from "../shared/intent.js";
import { type NameRules, missingFrom, presentIn } from "../shared/names.js";
import { writeToTarget } from "../shared/permissions.js";
import { MOST_ASSIGNEES, assignWrite } from "./assign-write.js";
import { assigneeFields, assigneeSettings, permittedAssignees, unassignWrite } from "./assignees.js";
import { namesOutput } from "./names-output.js";

/** Assigning Copilot starts a coding session, which neither a wildcard nor the lack of a list permits. */
function withoutUnnamedAgent({ settings, adjust }: PlanContext<NameRules>, logins: string[]): string[] {
  if (!logins.includes(COPILOT) || settings.allowed?.some(isAgentLogin)) return logins;
  adjust(
    `Dropped "${COPILOT}": it would start the coding agent. Name it in allowed, or use assign_to_agent.`,
    { ...removed([COPILOT]), ownSetting: listWith("allowed", settings.allowed ?? ["*"], [COPILOT]) },
  );
  return missingFrom([COPILOT], logins);
}

export const assignToUser = defineTargetedOutput({
  name: "assign_to_user",
  description: "Assign people to an issue or pull request.",
  defaultMax: 1,
  example: { settings: { allowed: ["octocat", "hubot"] }, item: { assignees: ["octocat"] } },
  target: { field: "issue_number", kinds: ["issue", "pull_request"] },
  mayChange: [],
  permissions: writeToTarget,
  tokenAdvice: AGENT_TOKEN_ADVICE,
  fields: () => ({ ...assigneeFields(), ...intentFields() }),
  settings: () => ({
    ...assigneeSettings("assigned", " `copilot` starts the coding agent, and must be spelled out."),
    unassign_first: flag("Remove the other assignees.").default(false),
    ...intentSettings(),
  }),
  outputs: { assigned: namesOutput("A line for each login that assign_to_user assigned.", "assigned") },
  async plan(item, context) {
    const { settings, github, target, run, check, adjust, limits, clients } = context;
    const wanted = limits.capped(withoutUnnamedAgent(context, permittedAssignees(context, item)));
    if (wanted.length === 0) return { outcome: "skipped", reason: "Nobody is left to assign." };
    let intent = intentOf(item, context);
    if (intent && !(await takesIntents(context))) {
      if (intent.suggest)
        return { outcome: "skipped", reason: "Pull requests take no suggestions.", notable: true };
      adjust("Dropped the rationale and confidence: pull requests take neither.", removedIntents([intent]));
      intent = undefined;
    }
    const replaces = settings.unassign_first && !intent?.suggest;
    if (settings.unassign_first && !replaces)
      adjust("Nobody is unassigned, since the assignment is only suggested.");

    const withAgent = wanted.includes(COPILOT);
    const issue =
      replaces || withAgent ? await check("who is assigned now", () => getIssue(github, target)) : undefined;
    const startsAgent = withAgent && !issue?.assignees.some(isAgentLogin);
    const adding = [
      ...(startsAgent
        ? [assignAgent(context, await clients.forVariable(AGENT_TOKEN), target, {}, intent)]
        : []),
      ...(wanted.some((login) => login !== COPILOT) ? [assignWrite(context, wanted, intent)] : []),
    ];
    const others = replaces ? missingFrom(wanted, issue?.assignees ?? ["(everyone else)"]) : [];
    const removing = others.length > 0 ? [unassignWrite(context, others)] : [];
    const isFull = others.length + wanted.length > MOST_ASSIGNEES;
    if (intent && issue && adding.length > 0 && removing.length > 0 && !(isFull && isFirm(intent))) {
      return [
        addThenRemove(context, adding, ({ assignees }) => {
          if (presentIn(assignees, wanted).length > 0) return removing;
          adjust("Nobody is unassigned, since the assignment is not in effect.");
          return [];
        }),
      ];
    }
    // Where there is room, adding comes first: a login that GitHub ignores must not leave nobody assigned.
    const writes = isFull ? [...removing, ...adding] : [...adding, ...removing];
    if (writes.length > 0) return writes;
    return {
      outcome: "already-applied",
      reason: `Copilot is assigned to ${threadName(target, run.repo)} already.`,
      receipt: { url: issue?.url, values: { assigned: COPILOT } },
    };
  },
});
