import { MINUTE, SECOND, isoSeconds } from "../base/clock.js";
import { splitRepo } from "../base/places.js";
import { misconfigured } from "../base/problem.js";
import { workflowFileOf } from "../base/run-context.js";
import { count, sameName } from "../base/words.js";
import type { GitHub } from "../github/client.js";
import { type Finding, type GateContext, failing, passing } from "./check.js";
import { AT_WILL } from "./event-names.js";
import { rolesOf } from "./roles.js";
import type { RateLimit } from "./settings.js";

type Run = Awaited<ReturnType<GitHub["rest"]["actions"]["getWorkflowRun"]>>["data"];

/** A run that ended sooner never reached its agent. */
const SHORTEST_RUN = 15 * SECOND;

function counts({ id, status, conclusion, created_at, updated_at }: Run, ownId: number): boolean {
  // Of runs that start together, each counts only those before it. Otherwise all would pass, or none.
  if (status !== "completed") return id < ownId;
  const lasted = Date.parse(updated_at) - Date.parse(created_at);
  return id !== ownId && conclusion !== "cancelled" && conclusion !== "skipped" && lasted >= SHORTEST_RUN;
}

/** It stops counting at `limit.max`. */
async function recentRuns(
  context: GateContext,
  limit: RateLimit,
  actor: string,
  file: string,
): Promise<number> {
  const { run, clock } = context;
  const since = clock.now() - limit.window * MINUTE;
  const github = await context.github();
  const pages = github.paginate.iterator(github.rest.actions.listWorkflowRuns, {
    ...splitRepo(run.repo),
    workflow_id: file,
    actor,
    created: `>=${isoSeconds(since)}`,
    exclude_pull_requests: true,
    per_page: 100,
  });
  const seen = new Set<number>();
  for await (const { data } of pages) {
    for (const each of data) {
      if (Date.parse(each.created_at) < since) return seen.size;
      const isLimited = limit.events?.some((name) => name === each.event) ?? true;
      if (isLimited && sameName(each.actor?.login ?? actor, actor) && counts(each, Number(run.id)))
        seen.add(each.id);
      if (seen.size === limit.max) return seen.size;
    }
  }
  return seen.size;
}

export async function checkRate(context: GateContext, limit: RateLimit): Promise<Finding> {
  const { actor, event, workflow, id } = context.run;
  const { name } = event.delivered;
  if (!(limit.events ?? AT_WILL).some((each) => each === name))
    return passing(`The ${name} event is not limited.`);
  const file = workflowFileOf(workflow.ref);
  if (actor === undefined || file === undefined || id === undefined) {
    const fix = "The runner sets GITHUB_ACTOR, GITHUB_RUN_ID and GITHUB_WORKFLOW_REF: do not override them.";
    throw misconfigured("rate-limit", { reason: "does not know this run's actor, id and workflow", fix });
  }
  const roles = limit.ignored_roles.length > 0 ? await rolesOf(context, actor) : [];
  const exempt = limit.ignored_roles.find((role) => roles.includes(role));
  if (exempt) return passing(`${actor} has the role ${exempt}, which is exempt.`);
  const found = await recentRuns(context, limit, actor, file);
  const started = `${actor} has started ${count(found, "other run")} in the last ${count(limit.window, "minute")}`;
  return found < limit.max
    ? passing(`${started}, and the limit is ${limit.max}.`)
    : failing(`${started}, which is the limit.`);
}
