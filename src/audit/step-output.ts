import { existsSync } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { SECOND } from "../base/clock.js";
import { failed } from "../base/problem.js";
import { shorten } from "../base/words.js";
import { download } from "../github/download.js";
import { isFailure } from "../github/failure.js";
import { scrub } from "../text/scrub.js";
import type { AuditContext } from "./context.js";
import { eachLine } from "./read/lines.js";
import { hasFailed } from "./runs.js";
import { draftOf, runFolder } from "./store.js";
import type { Job, RunSummary } from "./summary.js";

const MOST_LINES = 100;
const LONGEST_LINE = 1000;
const STAMP = /^(\d{4}-\d\d-\d\dT[\d:.]+Z) ?/;
const OPENS_STEP = /^(?:##\[group\]Run |Post job cleanup\.|Cleaning up orphan processes)/;

type Step = Job["steps"][number];

export interface StepOutput {
  job: string;
  step?: { number: number; name: string };
  /** The end of its output. */
  lines: string[];
  earlier_lines: number;
  /** Why there is no output. */
  note?: string;
}

/** A job has one log, and its steps' times are whole seconds. Within a second, the runner's opening lines part them. */
async function tailOf(
  path: string,
  steps: readonly Step[],
  wanted: Step,
): Promise<Pick<StepOutput, "lines" | "earlier_lines">> {
  const ran = steps.filter(({ conclusion, started_at }) => conclusion !== "skipped" && started_at !== null);
  const ends = ran.map(({ completed_at }) => Date.parse(completed_at ?? "") || Infinity);
  const tail: string[] = [];
  let [at, total] = [0, 0];
  await eachLine(path, (line = "(a line that is too long to show)") => {
    const [stamp = "", written = ""] = STAMP.exec(line) ?? [];
    const [time, text] = [Date.parse(written), line.slice(stamp.length, stamp.length + 2 * LONGEST_LINE)];
    const from = at;
    while (at < ran.length - 1 && time >= (ends[at] ?? Infinity) + SECOND) at++;
    if (at === from && at < ran.length - 1 && time >= (ends[at] ?? Infinity) && OPENS_STEP.test(text)) at++;
    if (ran[at] === wanted)
      tail[total++ % MOST_LINES] = line.length > 2 * LONGEST_LINE ? Buffer.from(text).toString() : text;
  });
  const oldest = total > MOST_LINES ? total % MOST_LINES : 0;
  const lines = [...tail.slice(oldest), ...tail.slice(0, oldest)];
  return {
    lines: lines.map((line) => shorten(scrub(line, []).text, LONGEST_LINE)),
    earlier_lines: total - lines.length,
  };
}

async function logOf(context: AuditContext, { overview }: RunSummary, job: Job): Promise<string> {
  const name = job.status === "completed" ? `job-${job.id}.log` : `job-${job.id}.unfinished.log`;
  const path = join(runFolder(context.output, overview.run_id), "workflow-logs", name);
  if (job.status === "completed" && existsSync(path)) return path;
  const { github, repo } = await context.clientFor({ repo: overview.repository, server: overview.server });
  context.progress(`Run ${overview.run_id}: downloading the log of ${job.name}`);
  const file = draftOf(path);
  try {
    await mkdir(dirname(path), { recursive: true });
    await download(github, {
      path: `/repos/${repo}/actions/jobs/${job.id}/logs`,
      file,
      mostBytes: context.mostBytes,
    });
    await rename(file, path);
    return path;
  } finally {
    await rm(file, { force: true });
  }
}

/** The output of the step that is named, or else of the first that failed. */
export async function stepOutput(
  context: AuditContext,
  summary: RunSummary,
  jobId: number,
  number: number | undefined,
): Promise<StepOutput> {
  const job = summary.jobs.find(({ id }) => id === jobId);
  if (!job) {
    const entity = `run ${summary.overview.run_id}`;
    const fix = "Copy the job's address from the run's page.";
    throw failed({
      action: `find job ${jobId}`,
      entity,
      cause: `${entity} has no such job`,
      fix,
      code: "ERR_NOT_FOUND",
    });
  }
  const step =
    number === undefined ? job.steps.find(hasFailed) : job.steps.find((each) => each.number === number);
  const none = { job: job.name, lines: [], earlier_lines: 0 };
  if (!step)
    return {
      ...none,
      note:
        number === undefined
          ? "No step of this job failed. To see one, add #step:NUMBER to the address."
          : `This job has no step ${number}.`,
    };
  const named = { ...none, step: { number: step.number, name: step.name } };
  if (step.conclusion === "skipped") return { ...named, note: "The step was skipped." };
  try {
    return { ...named, ...(await tailOf(await logOf(context, summary, job), job.steps, step)) };
  } catch (error) {
    if (!isFailure(error)) throw error;
    return {
      ...named,
      note:
        error.facts.status === 410
          ? "The job's log has expired."
          : `The job's log could not be read: ${error.message}.`,
    };
  }
}
