import * as z from "zod";
import { threadName } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import { listed, uniqueNames } from "../../base/words.js";
import { atIssue, getIssue } from "../../github/issues.js";
import type { TargetContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { COPILOT } from "../shared/agent.js";
import { isAssignable, withAssignable } from "../shared/assignable.js";
import { type InEffect, changeOrHold } from "../shared/held.js";
import { type Intent, describeIntent, restIntent } from "../shared/intent.js";
import { missingFrom, presentIn, reportIgnored, showNames } from "../shared/names.js";

export const MOST_ASSIGNEES = 10;

/** Assigns the people among `wanted`. Copilot has a write of its own, and only shares the receipt. */
export function assignWrite(context: TargetContext, wanted: string[], intent?: Intent): PlannedWrite {
  const { github, target, run } = context;
  const people = missingFrom([COPILOT], wanted);
  const action = `${intent?.suggest ? "suggest assignees for" : "add assignees to"} ${threadName(target, run.repo)}`;
  const inEffect = (url: string, names: string[]): InEffect => ({
    names,
    receipt: { url, values: { assigned: presentIn(names, wanted).join() } },
  });
  const read = async () => {
    const { url, assignees } = await getIssue(github, target);
    return inEffect(url, assignees);
  };
  const assign = async (logins: string[]) => {
    const assignees = logins.map((login) => (intent ? { login, ...restIntent(intent) } : login));
    const issue = await github.call(
      "POST /repos/{owner}/{repo}/issues/{issue_number}/assignees",
      { ...atIssue(target), assignees },
      z.object({ html_url: z.string(), assignees: z.array(z.object({ login: z.string() })).nullish() }),
    );
    return inEffect(issue.html_url, issue.assignees?.map(({ login }) => login) ?? []);
  };
  return {
    action,
    shows: { assignees: showNames(people), intent: describeIntent(intent) },
    leaves: ({ assignees }) => ({
      assignees: intent?.suggest ? assignees : uniqueNames([...assignees, ...people]),
    }),
    ...changeOrHold(context, {
      issue: target,
      action: "add_assignee",
      changes: people.map((name) => ({ name, intent })),
      read,
      send(changes) {
        const asked = changes.map(({ name }) => name);
        return withAssignable(context, asked, async (logins) => {
          const now = await (logins.length > 0 ? assign(logins) : read());
          const possible = [...logins];
          // GitHub answers alike for a login that it holds for review and one that it could never assign.
          for (const login of intent ? missingFrom(now.names, logins) : [])
            if (!(await isAssignable(github, target.repo, login)))
              possible.splice(possible.indexOf(login), 1);
          return { ...now, refused: missingFrom(logins, asked), impossible: missingFrom(possible, logins) };
        });
      },
      onIgnored(names, areAll) {
        const fix = `The token needs push access, and an assignee access to the repository. There is room for ${MOST_ASSIGNEES}.`;
        if (areAll)
          throw failed({ action, entity: threadName(target), cause: `GitHub ignored ${listed(names)}`, fix });
        reportIgnored(context, "assignees", names, []);
      },
    }),
  };
}
