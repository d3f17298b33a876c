import { isoSeconds } from "../base/clock.js";
import { splitRepo } from "../base/places.js";
import { count } from "../base/words.js";
import { isFailure } from "../github/failure.js";
import { type RunsReport, runsReport } from "./runs-report.js";
import { showsAgenticRun } from "./artifact-sets.js";
import { listArtifacts } from "./artifacts.js";
import { gapsOf } from "./compare.js";
import type { AuditContext, RepoClient } from "./context.js";
import { explain } from "./explain.js";
import { type Filters, matches, mayMatch, setsFor } from "./filters.js";
import { type Run, runOf } from "./runs.js";
import { readSummary } from "./store.js";
import { fetchSummary, isCurrent } from "./summarise.js";
import { type RunSummary, isWhole } from "./summary.js";
import { exclusionOf, findWorkflow, listWorkflows, lockFilesIn } from "./workflow-names.js";

const AT_ONCE = 4;
/** Each costs a request, so a search among other workflows' runs has an end. */
const MOST_MISSES = 500;
/** GitHub gives no more for one filtered listing. */
const MOST_IN_A_LISTING = 1000;

function rangeOf(from: number | undefined, to: number | undefined): string | undefined {
  if (from === undefined) return to === undefined ? undefined : `<=${isoSeconds(to)}`;
  return to === undefined ? `>=${isoSeconds(from)}` : `${isoSeconds(from)}..${isoSeconds(to)}`;
}

/** Newest first, each once, although pages shift as new runs start. */
async function* listRuns(
  client: RepoClient,
  filters: Filters,
  file: string | undefined,
): AsyncGenerator<Run> {
  const { github, repo } = client;
  const { actions } = github.rest;
  const seen = new Set<number>();
  for (let { to } = filters, isCut = true; isCut;) {
    const query = {
      ...splitRepo(repo),
      created: rangeOf(filters.from, to),
      branch: filters.ref,
      exclude_pull_requests: true,
      per_page: 100,
    };
    const pages =
      file === undefined
        ? github.paginate.iterator(actions.listWorkflowRunsForRepo, query)
        : github.paginate.iterator(actions.listWorkflowRuns, { ...query, workflow_id: file });
    const known = seen.size;
    let listed = 0;
    for await (const { data } of pages) {
      listed += data.length;
      for (const run of data.filter(({ id }) => !seen.has(id))) {
        seen.add(run.id);
        to = Date.parse(run.created_at);
        yield runOf(client, run);
      }
      if (data.every(({ id }) => id <= filters.afterId)) return;
    }
    isCut = listed === MOST_IN_A_LISTING && seen.size > known;
  }
}

/** Nothing for a run of a workflow that has no agent. */
async function summaryOf(
  context: AuditContext,
  client: RepoClient,
  run: Run,
  sets: string[],
  isNamed: boolean,
): Promise<RunSummary | undefined> {
  const isAgentic = (artifacts: readonly { name: string }[]) =>
    isNamed ||
    /\.lock\.ya?ml$/.test(run.workflow_file) ||
    artifacts.some(({ name }) => showsAgenticRun(name));
  const stored = await readSummary(context.output, run.run_id);
  if (stored && isCurrent(stored, run, sets)) return isAgentic(stored.artifacts) ? stored : undefined;
  const listed = await listArtifacts(client, run.run_id);
  return isAgentic(listed) ? fetchSummary(context, client, run, { sets, stored, listed }) : undefined;
}

interface Logs {
  report: RunsReport;
  /** What the report was made from. */
  summaries: RunSummary[];
}

async function collect(
  context: AuditContext,
  client: RepoClient,
  filters: Filters,
  sets: string[],
): Promise<Logs> {
  const { workflow, exclude } = filters;
  const known = workflow === undefined && exclude.length === 0 ? [] : await listWorkflows(client);
  const file = workflow === undefined ? undefined : findWorkflow(known, workflow, client.repo);
  const local = exclude.length > 0 ? await lockFilesIn(await context.localWorkflows()) : [];
  const isExcluded = exclusionOf(exclude, [...known, ...local]);
  const found: RunSummary[] = [];
  const gaps: string[] = [];
  let misses = 0;

  async function take(batch: Run[]) {
    const ended = await Promise.allSettled(
      batch.map((run) => summaryOf(context, client, run, sets, file !== undefined)),
    );
    for (const [at, each] of ended.entries()) {
      const summary = each.status === "fulfilled" ? each.value : undefined;
      if (summary && matches(filters, summary)) found.push(summary);
      else {
        misses++;
        // What could not be read may have been what a filter asks for.
        if (summary && !isWhole(summary.artifacts)) gaps.push(...gapsOf(summary));
      }
      if (each.status === "fulfilled") continue;
      if (!isFailure(each.reason, "transient", "not-found", "rejected")) throw each.reason;
      gaps.push(`Run ${batch[at]?.run_id ?? ""} is left out: ${each.reason.message}.`);
    }
    context.progress(`${found.length} of ${count(filters.count, "run")} found`);
  }

  const batch: Run[] = [];
  for await (const run of listRuns(client, filters, file)) {
    if (!mayMatch(filters, run) || isExcluded({ file: run.workflow_file, name: run.workflow_name })) continue;
    // No more are fetched together than could still be needed.
    if (batch.push(run) < Math.min(AT_ONCE, filters.count - found.length)) continue;
    await take(batch.splice(0));
    if (found.length >= filters.count) break;
    if (misses < MOST_MISSES) continue;
    gaps.push(
      `The search ended at run ${run.run_id}, after ${misses} runs that did not match. Name a workflow, or go on with --before-run-id.`,
    );
    break;
  }
  if (batch.length > 0) await take(batch);
  return { report: runsReport(client.repo, found, gaps), summaries: found };
}

/** The most recent finished runs that match, with their totals. */
export async function logs(context: AuditContext, filters: Filters, sets: readonly string[]): Promise<Logs> {
  const client = await context.clientFor(context.named);
  context.progress(`Listing the runs of ${client.repo}`);
  try {
    return await collect(context, client, filters, setsFor(filters, sets));
  } catch (error) {
    throw explain(error, `read the runs of ${client.repo}`, client.repo);
  }
}
