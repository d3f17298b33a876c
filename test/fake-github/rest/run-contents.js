import { createHash } from "node:crypto";
import { signedAddress } from "../downloads.js";
import { Refusal, found } from "../errors.js";
import { time } from "../shapes.js";
import { runOf, runsOf } from "./runs.js";

export function addArtifact(world, run, name, bytes, fields) {
  const digest = `sha256:${createHash("sha256").update(bytes).digest("hex")}`;
  run.artifacts.push(world.node("RunArtifact", { name, bytes, digest, expired: false, ...fields }));
  return run.artifacts.at(-1);
}

/** Each step is `{name, conclusion, from, to}`, in seconds after the run's creation. `bytes` is the job's log. */
export function addJob(world, run, name, { steps = [], ...fields } = {}) {
  const conclusion = steps.some((step) => step.conclusion === "failure") ? "failure" : "success";
  run.jobs.push(world.node("Job", { name, attempt: run.attempt, steps, conclusion, ...fields }));
  return run.jobs.at(-1);
}

function jobShape({ id: run_id, createdAt }, { id, name, attempt, conclusion, steps }) {
  const span = (from, to) => ({
    started_at: time(createdAt + from * 1000),
    completed_at: time(createdAt + to * 1000),
  });
  return {
    id,
    run_id,
    run_attempt: attempt,
    name,
    status: "completed",
    conclusion,
    ...span(steps[0]?.from ?? 0, steps.at(-1)?.to ?? 30),
    steps: steps.map((step, at) => ({
      number: at + 1,
      name: step.name,
      status: "completed",
      conclusion: step.conclusion ?? "success",
      ...span(step.from, step.to),
    })),
  };
}

function redirect(request, list, id) {
  request.access.need("read", "actions");
  const node = found(
    runsOf(request)
      .flatMap((run) => run[list])
      .find((each) => each.id === Number(id)),
  );
  if (node.expired || node.gone) throw new Refusal(410, "Gone");
  return signedAddress(request.api, node);
}

export default {
  "GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs"(request) {
    request.access.need("read", "actions");
    const run = runOf(request);
    const jobs = run.jobs.filter(({ attempt }) => request.query.filter === "all" || attempt === run.attempt);
    return { total_count: jobs.length, jobs: request.page(jobs).map((job) => jobShape(run, job)) };
  },

  "GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts"(request) {
    request.access.need("read", "actions");
    const { artifacts } = runOf(request);
    const shaped = request.page(artifacts).map(({ id, name, bytes, digest, expired }) => ({
      id,
      name,
      size_in_bytes: bytes.length,
      digest,
      expired,
    }));
    return { total_count: artifacts.length, artifacts: shaped };
  },

  "GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}/{archive_format}": (request) =>
    redirect(request, "artifacts", request.params.artifact_id),

  "GET /repos/{owner}/{repo}/actions/jobs/{job_id}/logs": (request) =>
    redirect(request, "jobs", request.params.job_id),
};
