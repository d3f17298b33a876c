import * as z from "zod";
import { type Thread, threadName } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import type { GitHub } from "../../github/client.js";
import { atIssue, getIssue } from "../../github/issues.js";
import { isAgentLogin } from "../../github/pacing.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { type InEffect, changeOrHold } from "./held.js";
import { type Intent, describeIntent, restIntent } from "./intent.js";

export const AGENT_LOGIN = "copilot-swe-agent[bot]";

/** What settings and items call the coding agent, and Copilot as a reviewer. */
export const COPILOT = "copilot";

export const AGENT_TOKEN = "ASSIGN_TO_AGENT_TOKEN";

export const AGENT_TOKEN_ADVICE =
  "Assigning Copilot takes a user's token, not the job's: set github-token for this type, or GH_AW_ASSIGN_TO_AGENT_TOKEN, and enable the coding agent in the repository.";

interface Assignment {
  target_repo?: string;
  base_branch?: string;
  custom_instructions?: string;
  custom_agent?: string;
  model?: string;
  reasoning_effort?: string;
}

const inEffect = (url: string, assignees: string[]): InEffect =>
  assignees.some(isAgentLogin)
    ? { names: [COPILOT], receipt: { url, values: { assigned: COPILOT } } }
    : { names: [], receipt: { url } };

/** Hands an issue or pull request to Copilot's coding agent, keeping its other assignees. */
export function assignAgent(
  context: PlanContext,
  github: GitHub,
  thread: Thread,
  assignment: Assignment = {},
  intent?: Intent,
): PlannedWrite {
  const action = `assign Copilot to ${threadName(thread, context.run.repo)}`;
  const configured = Object.values(assignment).some(Boolean);
  return {
    action,
    shows: { ...assignment, intent: describeIntent(intent) },
    ...changeOrHold(
      { ...context, github },
      {
        issue: thread,
        action: "add_assignee",
        changes: [{ name: COPILOT, intent }],
        async send() {
          const request = {
            ...atIssue(thread),
            assignees: [intent ? { login: AGENT_LOGIN, ...restIntent(intent) } : AGENT_LOGIN],
            ...(configured && { agent_assignment: assignment }),
          };
          const reply = z.object({
            html_url: z.string(),
            assignees: z.array(z.object({ login: z.string() })).nullish(),
          });
          const issue = await github.call(
            "POST /repos/{owner}/{repo}/issues/{issue_number}/assignees",
            request,
            reply,
          );
          return inEffect(issue.html_url, issue.assignees?.map(({ login }) => login) ?? []);
        },
        async read() {
          const { assignees, url } = await getIssue(github, thread);
          return inEffect(url, assignees);
        },
        onIgnored() {
          const cause = "GitHub took the request but did not assign it";
          throw failed({
            action,
            entity: threadName(thread),
            cause,
            fix: AGENT_TOKEN_ADVICE,
            code: "ERR_PERMISSION",
          });
        },
      },
    ),
    leaves: ({ assignees }) => ({ assignees: intent?.suggest ? assignees : [...assignees, "Copilot"] }),
  };
}
