import { mkdir } from "node:fs/promises";
import { covers, isWrittenByAgent, unionOf } from "./artifact-sets.js";
import { type Artifact, type Listed, listArtifacts, obtainArtifacts } from "./artifacts.js";
import type { AuditContext, RepoClient } from "./context.js";
import { readAgentLogs } from "./read/agent-log.js";
import { itemsAndSignals } from "./read/asked.js";
import { readDomains } from "./read/domains.js";
import { Evidence } from "./read/evidence.js";
import { readManifests } from "./read/manifest.js";
import { readResults, withHandedOn } from "./read/results.js";
import { readTools } from "./read/tools.js";
import { readUsage } from "./read/usage.js";
import { textAt, tidy } from "./read/values.js";
import { type Run, currentJobs, hasFailed, listJobs } from "./runs.js";
import { forgetSummary, runFolder, writeSummary } from "./store.js";
import { type Job, type RunSummary, SUMMARY_VERSION, isWhole, summarySchema } from "./summary.js";

function jobErrors(jobs: readonly Job[]): RunSummary["errors"] {
  return currentJobs(jobs)
    .filter(hasFailed)
    .map(({ name, conclusion, steps }) => {
      const step = steps.find(hasFailed);
      return {
        source: `the job ${name}`,
        message: step ? `Step ${step.number}, ${step.name}, failed.` : `It ended in ${conclusion ?? ""}.`,
      };
    });
}

async function summarise(
  run: Run,
  jobs: Job[],
  artifacts: readonly Artifact[],
  sets: string[],
): Promise<RunSummary> {
  const evidence = await Evidence.of(artifacts);
  // The agent can change its own copy.
  const [infoFile] = evidence
    .all(/^aw_info\.json$/)
    .sort((a, b) => Number(isWrittenByAgent(a.artifact)) - Number(isWrittenByAgent(b.artifact)));
  const info = infoFile && (await evidence.document(infoFile));
  const logs = await readAgentLogs(evidence);
  const { usage, model } = await readUsage(evidence, logs.results);
  const listed = await readManifests(evidence, info?.staged === true);
  const own = await readResults(evidence, run.attempt);
  const { asked, created, staged } = own ? withHandedOn(own, listed) : listed;
  const unfinished =
    run.status === "completed" ? [] : ["The run has not finished, so these figures may still change."];
  // Parsing puts the keys in the order that a stored summary is read in.
  return summarySchema.parse({
    version: SUMMARY_VERSION,
    artifact_sets: sets,
    overview: {
      ...run,
      engine: textAt(info, "engine_id") ?? null,
      model: model ?? textAt(info, "model") ?? null,
      staged,
    },
    jobs,
    ...itemsAndSignals(asked),
    created,
    usage,
    ...(await readTools(evidence)),
    ...(await readDomains(evidence)),
    errors: [...jobErrors(jobs), ...(own?.errors ?? []), ...listed.errors, ...logs.errors],
    artifacts: artifacts.map(({ name, state }) => ({ name: tidy(name), state })),
    gaps: [...unfinished, ...artifacts.flatMap(({ gaps }) => gaps.map((gap) => tidy(gap))), ...evidence.gaps],
  } satisfies RunSummary);
}

/** Whether a stored summary still tells of this run as it is, from enough of its artifacts. */
export const isCurrent = (
  { overview, artifact_sets }: RunSummary,
  run: Run,
  sets: readonly string[],
): boolean =>
  overview.server === run.server &&
  overview.attempt === run.attempt &&
  run.status === "completed" &&
  covers(artifact_sets, sets);

const namesRead = ({ artifacts }: RunSummary) =>
  artifacts.filter(({ state }) => state === "read").map(({ name }) => name);

function hasReadMore(one: RunSummary, other: RunSummary): boolean {
  const known = new Set(namesRead(other));
  return namesRead(one).some((name) => !known.has(name));
}

/** Reads a run from GitHub, and stores its summary if that is final. */
export async function fetchSummary(
  context: AuditContext,
  client: RepoClient,
  run: Run,
  { sets: wanted, stored, listed }: { sets: readonly string[]; stored?: RunSummary; listed?: Listed[] },
): Promise<RunSummary> {
  const { run_id: id } = run;
  const sets = unionOf(wanted, stored?.artifact_sets ?? []);
  await mkdir(runFolder(context.output, id), { recursive: true });
  const jobs = await listJobs(client, id);
  const artifacts = await obtainArtifacts(
    context,
    client,
    id,
    listed ?? (await listArtifacts(client, id)),
    sets,
  );
  context.progress(`Run ${id}: reading`);
  const summary = await summarise(run, jobs, artifacts, sets);
  if (stored && isCurrent(stored, run, []) && hasReadMore(stored, summary)) {
    context.warn(`Some artifacts of run ${id} can no longer be read, so its stored summary is kept.`);
    return hasReadMore(summary, stored) ? summary : stored;
  }
  if (run.status === "completed" && isWhole(artifacts)) await writeSummary(context.output, summary);
  else if (stored && !isCurrent(stored, run, [])) await forgetSummary(context.output, id);
  return summary;
}
