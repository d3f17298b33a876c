import * as z from "zod";
import { threadName } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import { listed, uniqueNames } from "../../base/words.js";
import { atIssue, getIssue } from "../../github/issues.js";
import type { PlannedWrite, TargetContext } from "../plan.js";
import { COPILOT } from "../shared/agent.js";
import { type Intent, describeIntent, restIntent } from "../shared/intent.js";
import { missingFrom, presentIn, reportIgnored, showNames } from "../shared/names.js";

export const MOST_ASSIGNEES = 10;

/** Assigns the people among `wanted`. Copilot has a write of its own, and only shares the receipt. */
export function assignWrite(context: TargetContext, wanted: string[], intent?: Intent): PlannedWrite {
  const { github, target, run } = context;
  const people = missingFrom([COPILOT], wanted);
  const action = `${intent?.suggest ? "suggest assignees for" : "add assignees to"} ${threadName(target, run.repo)}`;
  const receipt = (url: string, now: string[]) => ({
    url,
    values: { assigned: presentIn(now, wanted).join() },
  });
  const hasHappened = async () => {
    const { url, assignees } = await getIssue(github, target);
    return missingFrom(assignees, people).length === 0 ? receipt(url, assignees) : undefined;
  };
  return {
    action,
    shows: { assignees: showNames(people), intent: describeIntent(intent) },
    leaves: ({ assignees }) => ({
      assignees: intent?.suggest ? assignees : uniqueNames([...assignees, ...people]),
    }),
    async perform() {
      const assignees = people.map((login) => (intent ? { login, ...restIntent(intent) } : login));
      const issue = await github.call(
        "POST /repos/{owner}/{repo}/issues/{issue_number}/assignees",
        { ...atIssue(target), assignees },
        z.object({ html_url: z.string(), assignees: z.array(z.object({ login: z.string() })).nullish() }),
      );
      if (intent?.suggest) return { url: issue.html_url };
      const now = issue.assignees?.map(({ login }) => login) ?? [];
      if (presentIn(now, people).length === 0) {
        const fix = `The token needs push access, and an assignee access to the repository. There is room for ${MOST_ASSIGNEES}.`;
        throw failed({ action, entity: threadName(target), cause: `GitHub ignored ${listed(people)}`, fix });
      }
      reportIgnored(context, "assignees", people, now);
      return receipt(issue.html_url, now);
    },
    once: intent?.suggest ? "journal" : hasHappened,
  };
}
