import { Refusal, found } from "../errors.js";
import { time, user } from "../shapes.js";
import { same } from "../world.js";

/** Adds a run, by default one of triage.yml that started now and ended well a minute later. */
export function addRun(world, repo, { createdAt = world.clock.now(), lasted = 60_000, ...fields } = {}) {
  return world.node("WorkflowRun", {
    repo,
    file: "triage.yml",
    name: "Triage",
    event: "issues",
    actor: "reporter",
    attempt: 1,
    status: "completed",
    conclusion: "success",
    head: { ref: repo.defaultBranch, sha: "a".repeat(40), repo: repo.name },
    pulls: [],
    jobs: [],
    artifacts: [],
    createdAt,
    updatedAt: createdAt + lasted,
    ...fields,
  });
}

export const runsOf = ({ world, repo }) =>
  [...world.nodes.values()].filter((node) => node.typename === "WorkflowRun" && node.repo === repo);

export const runOf = (request) =>
  found(runsOf(request).find(({ id }) => id === Number(request.params.run_id)));

function shapeOf(world, run) {
  const { id, repo, file, name, event, status, conclusion, head, pulls } = run;
  return {
    id,
    name,
    path: `.github/workflows/${file}`,
    html_url: `${world.serverUrl}/${repo.name}/actions/runs/${id}`,
    run_attempt: run.attempt,
    event,
    status,
    conclusion,
    actor: user(run.actor),
    created_at: time(run.createdAt),
    run_started_at: time(run.startedAt ?? run.createdAt),
    updated_at: time(run.updatedAt),
    head_branch: head.ref,
    head_sha: head.sha,
    repository: { id: repo.id, full_name: repo.name },
    head_repository: head.repo ? { full_name: head.repo } : null,
    pull_requests: pulls.map((pull) => ({
      number: pull.number,
      head: { ref: pull.head.ref, sha: pull.head.sha },
      base: { ref: pull.base, repo: { id: pull.repo.id } },
    })),
  };
}

/** `>=from`, `<=to` or `from..to`. */
function isWithin(range, at) {
  if (range === undefined) return true;
  const [from, to] = range.includes("..")
    ? range.split("..")
    : range.startsWith(">=")
      ? [range.slice(2)]
      : [undefined, range.slice(2)];
  const second = Math.floor(at / 1000) * 1000;
  return !(second < Date.parse(from)) && !(second > Date.parse(to));
}

function list(request, file) {
  const { world, access, query, page } = request;
  access.need("read", "actions");
  const runs = runsOf(request)
    .filter((run) => file === undefined || run.file === file)
    .filter(
      (run) => same(query.actor ?? run.actor, run.actor) && (query.branch ?? run.head.ref) === run.head.ref,
    )
    .filter((run) => world.ignoresDateFilter || isWithin(query.created, run.createdAt))
    .sort((a, b) => b.createdAt - a.createdAt || b.id - a.id);
  const isFiltered = ["actor", "branch", "created"].some((name) => name in query);
  return {
    total_count: runs.length,
    workflow_runs: page(isFiltered ? runs.slice(0, 1000) : runs).map((run) => shapeOf(world, run)),
  };
}

export default {
  "GET /repos/{owner}/{repo}/actions/runs": (request) => list(request),

  "GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs": (request) =>
    list(request, found(request.repo.workflows.find((file) => file === request.params.workflow_id))),

  "GET /repos/{owner}/{repo}/actions/runs/{run_id}"(request) {
    request.access.need("read", "actions");
    return shapeOf(request.world, runOf(request));
  },

  "POST /repos/{owner}/{repo}/actions/runs/{run_id}/cancel"(request) {
    request.access.need("write", "actions");
    const run = runOf(request);
    if (run.status === "completed") throw new Refusal(409, "Cannot cancel a workflow run that is completed.");
    Object.assign(run, { status: "completed", conclusion: "cancelled" });
    return {};
  },
};
