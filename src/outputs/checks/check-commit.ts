import { digText } from "../../base/json.js";
import { type Thread, sameThread, splitRepo, threadName } from "../../base/places.js";
import { invalid } from "../../base/problem.js";
import type { Receipt } from "../../base/results.js";
import { sameName } from "../../base/words.js";
import { atPull, getPullRequest } from "../../github/repositories.js";
import { keyIn } from "../../text/markers.js";
import type { PlanContext } from "../context.js";

export const externalIdOf = ({ identity }: PlanContext): string => keyIn(identity.marker) ?? identity.marker;

/** The check run that an attempt made for this item on that commit. */
export async function findCheckRun(
  context: PlanContext,
  name: string,
  sha: string,
): Promise<Receipt | undefined> {
  const { github, repo } = context;
  const query = { ...splitRepo(repo), ref: sha, check_name: name, per_page: 100 };
  const runs = await github.paginate(github.rest.checks.listForRef, { ...query, filter: "all" });
  for (const { id, html_url, external_id, app } of runs) {
    if (external_id !== externalIdOf(context)) continue;
    // A check run names its app alone, even when the app acted for a user.
    const [, ownApp] = /^(.+)\[bot\]$/.exec(await github.viewer()) ?? [];
    if (ownApp === undefined || sameName(app?.slug ?? ownApp, ownApp))
      return { id: String(id), url: html_url ?? undefined };
  }
  return undefined;
}

/** The pull request's head as the event gives it, which is what the agent saw. */
function headInEvent({ run: { event } }: PlanContext, pull: Thread): string | undefined {
  const isTrigger = event.trigger && sameThread(event.trigger, pull);
  return isTrigger ? digText(event.payload, "pull_request", "head", "sha") : undefined;
}

/** The commit that the agent saw: the head of the event's pull request, else the run's own. */
export function commitOfEvent(context: PlanContext): string | undefined {
  const { run, repo } = context;
  const { trigger } = run.event;
  const head = trigger && sameName(trigger.repo, repo) ? headInEvent(context, trigger) : undefined;
  if (head !== undefined || sameName(repo, run.repo)) return head ?? run.sha;
  const fix = 'Set create-check-run.target to "*" and have the agent give pull_request_number.';
  throw invalid("pull_request_number", {
    reason: `is missing, and the event names no commit of ${repo}`,
    fix,
    code: "ERR_TARGET",
  });
}

/** The pull request's head or, so that a push between two attempts earns no verdict, the commit already checked. */
export async function headToCheck(
  context: PlanContext,
  name: string,
  pull: Thread,
): Promise<string | undefined> {
  const { github, run, check, earlier, adjust } = context;
  const checked = await earlier(async () => {
    const commits = await github.paginate(github.rest.pulls.listCommits, { ...atPull(pull), per_page: 100 });
    for (const { sha } of commits.reverse()) if (await findCheckRun(context, name, sha)) return sha;
    return undefined;
  });
  const pullName = threadName(pull, run.repo);
  const read = async () => (await getPullRequest(github, pull)).head.sha;
  const head = checked ?? (await check(`which commit is the head of ${pullName}`, read));
  const seen = headInEvent(context, pull);
  if (head !== undefined && seen !== undefined && head !== seen)
    adjust(`The check is on ${head}, since ${pullName} has moved on from the event's commit, ${seen}.`);
  return head;
}
