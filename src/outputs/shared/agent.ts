import * as z from "zod";
import { type Thread, threadName } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import type { GitHub } from "../../github/client.js";
import { atIssue, getIssue } from "../../github/issues.js";
import { isAgentLogin } from "../../github/pacing.js";
import type { PlanContext, PlannedWrite } from "../plan.js";
import { type Intent, describeIntent, restIntent } from "./intent.js";

export const AGENT_LOGIN = "copilot-swe-agent[bot]";

/** What settings and items call the coding agent, and Copilot as a reviewer. */
export const COPILOT = "copilot";

export const AGENT_TOKEN = "ASSIGN_TO_AGENT_TOKEN";

export const AGENT_TOKEN_ADVICE =
  "Assigning Copilot takes a user's token, not the job's: set github-token for this type, or GH_AW_ASSIGN_TO_AGENT_TOKEN, and enable the coding agent in the repository.";

export interface Assignment {
  target_repo?: string;
  base_branch?: string;
  custom_instructions?: string;
  custom_agent?: string;
  model?: string;
  reasoning_effort?: string;
}

const assignedAt = (url: string) => ({ url, values: { assigned: COPILOT } });

/** Hands an issue or pull request to Copilot's coding agent, keeping its other assignees. */
export function assignAgent(
  { run }: PlanContext,
  github: GitHub,
  thread: Thread,
  assignment: Assignment = {},
  intent?: Intent,
): PlannedWrite {
  const action = `assign Copilot to ${threadName(thread, run.repo)}`;
  const configured = Object.values(assignment).some(Boolean);
  return {
    action,
    shows: { ...assignment, intent: describeIntent(intent) },
    async perform() {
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
      if (intent?.suggest) return { url: issue.html_url };
      if (issue.assignees?.some(({ login }) => isAgentLogin(login))) return assignedAt(issue.html_url);
      const cause = "GitHub took the request but did not assign it";
      throw failed({
        action,
        entity: threadName(thread),
        cause,
        fix: AGENT_TOKEN_ADVICE,
        code: "ERR_PERMISSION",
      });
    },
    once: intent?.suggest
      ? "journal"
      : async () => {
          const { assignees, url } = await getIssue(github, thread);
          return assignees.some(isAgentLogin) ? assignedAt(url) : undefined;
        },
    leaves: ({ assignees }) => ({ assignees: intent?.suggest ? assignees : [...assignees, "Copilot"] }),
  };
}
