import { SECOND } from "../base/clock.js";
import { splitRepo } from "../base/places.js";
import type { GitHub } from "../github/client.js";
import { fileOfRun } from "../github/workflow-runs.js";
import type { RepoClient } from "./context.js";
import type { Job, Overview } from "./summary.js";

type RestRun = Awaited<ReturnType<GitHub["rest"]["actions"]["getWorkflowRun"]>>["data"];

/** What the API says of a run, before its artifacts are read. */
export type Run = Omit<Overview, "engine" | "model" | "staged">;

function secondsBetween(from: string | null | undefined, to: string | null | undefined): number | null {
  const seconds = (Date.parse(to ?? "") - Date.parse(from ?? "")) / SECOND;
  return seconds >= 0 ? seconds : null;
}

export function runOf({ server }: RepoClient, run: RestRun): Run {
  return {
    run_id: run.id,
    attempt: run.run_attempt ?? 1,
    server,
    repository: run.repository.full_name,
    url: run.html_url,
    workflow_name: run.name ?? "",
    workflow_file: fileOfRun(run.path),
    event: run.event,
    branch: run.head_branch ?? "",
    sha: run.head_sha,
    actor: run.actor?.login ?? "",
    status: run.status ?? "unknown",
    conclusion: run.conclusion,
    created_at: run.created_at,
    updated_at: run.updated_at,
    duration_seconds:
      run.status === "completed"
        ? secondsBetween(run.run_started_at ?? run.created_at, run.updated_at)
        : null,
  };
}

export async function getRun(client: RepoClient, id: number): Promise<Run> {
  return runOf(
    client,
    (await client.github.rest.actions.getWorkflowRun({ ...splitRepo(client.repo), run_id: id })).data,
  );
}

/** Of every attempt, since a job's address may name an earlier one's. */
export async function listJobs({ github, repo }: RepoClient, id: number): Promise<Job[]> {
  const all = await github.paginate(github.rest.actions.listJobsForWorkflowRun, {
    ...splitRepo(repo),
    run_id: id,
    filter: "all",
    per_page: 100,
  });
  return all
    .toSorted((a, b) => a.id - b.id)
    .map((job) => ({
      id: job.id,
      attempt: job.run_attempt ?? 1,
      name: job.name,
      status: job.status,
      conclusion: job.conclusion,
      duration_seconds: secondsBetween(job.started_at, job.completed_at),
      steps: (job.steps ?? []).map(
        ({ number, name, conclusion, started_at = null, completed_at = null }) => ({
          number,
          name,
          conclusion,
          started_at,
          completed_at,
        }),
      ),
    }));
}

/** The last attempt of each job. */
export const currentJobs = (jobs: readonly Job[]): Job[] =>
  jobs.filter((job) => !jobs.some(({ name, attempt }) => name === job.name && attempt > job.attempt));

export const hasFailed = ({ conclusion }: { conclusion: string | null }): boolean =>
  conclusion === "failure" || conclusion === "timed_out" || conclusion === "startup_failure";
