import { sameName } from "../base/words.js";
import { covers } from "./artifact-sets.js";
import { type Comparison, compare } from "./compare.js";
import type { AuditContext } from "./context.js";
import { explain } from "./explain.js";
import { type Finding, findingsOf } from "./findings.js";
import type { Place, RunReference } from "./reference.js";
import { getRun } from "./runs.js";
import { type StepOutput, stepOutput } from "./step-output.js";
import { readSummary } from "./store.js";
import { fetchSummary } from "./summarise.js";
import type { RunSummary } from "./summary.js";

interface AuditOptions {
  sets: string[];
  /** Ask GitHub even if a summary is stored, as after a re-run. */
  refresh: boolean;
}

export type AuditReport = RunSummary & { findings: Finding[]; step_output?: StepOutput };

/** A later attempt, or a job that the summary lacks, shows that the run has been re-run since. */
function answers(
  { overview, jobs }: RunSummary,
  { attempt = 1, job }: RunReference,
  place: Place | undefined,
): boolean {
  const isThere =
    !place ||
    (sameName(place.repo, overview.repository) && (place.server ?? overview.server) === overview.server);
  return isThere && attempt <= overview.attempt && (job === undefined || jobs.some(({ id }) => id === job));
}

async function summaryOf(
  context: AuditContext,
  reference: RunReference,
  { sets, refresh }: AuditOptions,
): Promise<RunSummary> {
  const { id, place = context.named } = reference;
  const stored = await readSummary(context.output, id);
  if (stored && !refresh && covers(stored.artifact_sets, sets) && answers(stored, reference, place)) {
    context.progress(`Run ${id}: read from its stored summary`);
    return stored;
  }
  const client = await context.clientFor(
    place ?? (stored && { repo: stored.overview.repository, server: stored.overview.server }),
  );
  context.progress(`Run ${id}: asking GitHub`);
  try {
    return await fetchSummary(context, client, await getRun(client, id), { sets, stored });
  } catch (error) {
    throw explain(error, `read run ${id} of ${client.repo}`, client.repo);
  }
}

async function report(
  context: AuditContext,
  summary: RunSummary,
  { id, attempt, job, step }: RunReference,
): Promise<AuditReport> {
  if (attempt !== undefined && attempt !== summary.overview.attempt)
    context.warn(
      `This report is of the run's last attempt, ${summary.overview.attempt}, not of attempt ${attempt}.`,
    );
  try {
    const output = job === undefined ? undefined : await stepOutput(context, summary, job, step);
    return { ...summary, findings: findingsOf(summary), ...(output && { step_output: output }) };
  } catch (error) {
    throw explain(error, `read the log of job ${job ?? ""}`, `run ${id}`);
  }
}

/** One run's report, or each later run compared with the first. */
export async function audit(
  context: AuditContext,
  [first, ...others]: [RunReference, ...RunReference[]],
  options: AuditOptions,
): Promise<AuditReport | Comparison[]> {
  // A bare id is taken to be in the repository that an address beside it names.
  const beside = context.named ?? [first, ...others].find(({ place }) => place)?.place;
  const load = (reference: RunReference) =>
    summaryOf(context, { ...reference, place: reference.place ?? beside }, options);
  const base = await load(first);
  if (others.length === 0) return report(context, base, first);
  const comparisons = [];
  for (const other of others) comparisons.push(compare(base, await load(other)));
  return comparisons;
}

/** One comparison stands alone. */
export const auditJson = (result: AuditReport | Comparison[]): unknown =>
  Array.isArray(result) && result.length === 1 ? result[0] : result;
