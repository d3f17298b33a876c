import * as z from "zod";
import { digText } from "../../base/json.js";
import { splitRepo } from "../../base/places.js";
import { sameName } from "../../base/words.js";
import { getPullRequest } from "../../github/repositories.js";
import { markdown, name } from "../../schema/fields.js";
import { alias } from "../../schema/marks.js";
import { defineOutput } from "../declare.js";
import type { PlanContext } from "../context.js";
import { fromFirst } from "../shared/step-outputs.js";

const API_VERSION = "2026-03-10";

/** The branch that the triggering pull request goes into, if that is in the task's repository. */
async function baseOfEvent({ run, repo, github, check }: PlanContext): Promise<string | undefined> {
  const { trigger, payload } = run.event;
  if (trigger?.kind !== "pull_request" || !sameName(trigger.repo, repo)) return undefined;
  return (
    digText(payload, "pull_request", "base", "ref") ??
    check("the pull request's base branch", async () => (await getPullRequest(github, trigger)).base.ref)
  );
}

export const createAgentSession = defineOutput({
  name: "create_agent_session",
  description: "Give Copilot's coding agent a task, with no issue. Agents are started 10 s apart.",
  defaultMax: 1,
  example: { item: { body: "Replace the deprecated calls in src/net, and keep the tests green." } },
  permissions: {},
  tokenVariable: "AGENT_SESSION_TOKEN",
  tokenAdvice:
    "Starting an agent takes a user's token with write access to \"Agent tasks\", not the job's: set github-token for this type, or GH_AW_AGENT_SESSION_TOKEN.",
  fields: () => ({ body: markdown("The task: what to change, where, and how to tell that it is done.") }),
  settings: () => ({
    base: alias(
      name(
        "The branch that the agent starts from. The default is the triggering pull request's base, else the default branch.",
      ).optional(),
      "base_branch",
    ),
  }),
  outputs: {
    session_number: fromFirst("The id of the first agent task that was started.", ({ id }) => id),
    session_url: fromFirst("The address of the first agent task that was started.", ({ url }) => url),
  },
  async plan({ body }, context) {
    const { settings, github, repo, run } = context;
    const base = settings.base ?? run.variables.CUSTOM_BASE_BRANCH ?? (await baseOfEvent(context));
    return [
      {
        action: `start an agent task${sameName(repo, run.repo) ? "" : ` in ${repo}`}`,
        shows: { base, body },
        once: "journal",
        async perform() {
          const task = await github.call(
            "POST /agents/repos/{owner}/{repo}/tasks",
            {
              ...splitRepo(repo),
              prompt: body,
              base_ref: base,
              create_pull_request: true,
              headers: { "x-github-api-version": API_VERSION },
            },
            z.object({ id: z.string(), html_url: z.string().optional() }),
          );
          return { id: task.id, url: task.html_url };
        },
      },
    ];
  },
});
