import { Refusal, found, unprocessable } from "../errors.js";
import { addRun, runOf } from "./runs.js";

/** Adds a run of ci.yml for the pull request's head, waiting for approval. Like GitHub, it lists no fork's pull request. */
export function addWaitingRun(world, pull, fields = {}) {
  const { repo, head } = pull;
  const pulls = head.repo === repo.name ? [pull] : [];
  const usual = { id: 4200, file: "ci.yml", event: "pull_request", conclusion: "action_required" };
  return addRun(world, repo, { head: { ...head }, pulls, ...usual, ...fields });
}

export default {
  "GET /repos/{owner}/{repo}/actions/workflows"({ access, repo, page }) {
    access.need("read", "actions");
    const workflows = repo.workflows.map((file, at) => ({
      id: at + 1,
      name: repo.workflowNames?.[file] ?? file,
      path: `.github/workflows/${file}`,
      state: "active",
    }));
    return { total_count: workflows.length, workflows: page(workflows) };
  },

  "POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches"({
    world,
    access,
    repo,
    params,
    body,
    api,
  }) {
    access.need("write", "actions");
    const file = found(repo.workflows.find((name) => name === params.workflow_id));
    const refs = [
      ...repo.branches.flatMap((name) => [name, `refs/heads/${name}`]),
      ...repo.tags.flatMap((name) => [name, `refs/tags/${name}`]),
    ];
    if (!refs.includes(body.ref)) throw new Refusal(422, `No ref found for: ${body.ref}`);
    if (JSON.stringify(body.inputs ?? {}).length > 65_535) throw new Refusal(422, "inputs are too large");
    const { id } = addRun(world, repo, {
      file,
      event: "workflow_dispatch",
      head: { ref: body.ref.replace(/^refs\/\w+\//, ""), sha: "a".repeat(40), repo: repo.name },
      status: "queued",
      conclusion: null,
    });
    repo.dispatches.push({ file, ref: body.ref, inputs: body.inputs, at: world.clock.now() });
    if (!body.return_run_details) return undefined;
    return {
      workflow_run_id: id,
      run_url: `${api}/repos/${repo.name}/actions/runs/${id}`,
      html_url: `${world.serverUrl}/${repo.name}/actions/runs/${id}`,
    };
  },

  "GET /repos/{owner}/{repo}/actions/runs/{run_id}/approvals"({ access, repo, params }) {
    access.need("read", "actions");
    return (repo.runReviews ?? [])
      .filter(({ run }) => run === Number(params.run_id))
      .map(({ state, environment }) => ({ state, comment: "", environments: [{ name: environment }] }));
  },

  "POST /repos/{owner}/{repo}/actions/runs/{run_id}/approve"(request) {
    request.access.need("write", "actions");
    const run = runOf(request);
    if (run.status !== "waiting" && ![run.status, run.conclusion].includes("action_required"))
      throw new Refusal(403, "This workflow run is not waiting for approval");
    Object.assign(run, { status: "queued", conclusion: null });
    return {};
  },

  "POST /repos/{owner}/{repo}/dispatches"({ world, access, repo, body }) {
    access.need("write", "contents");
    if (Buffer.byteLength(JSON.stringify(body.client_payload ?? {})) > 65_535)
      throw unprocessable("client_payload is too large");
    repo.dispatches.push({ type: body.event_type, payload: body.client_payload, at: world.clock.now() });
  },

  "POST /agents/repos/{owner}/{repo}/tasks"({ world, access, repo, body }) {
    if (!access.isUser || !repo.codingAgent) throw new Refusal(403, "Forbidden");
    const base = body.base_ref ?? repo.defaultBranch;
    if (!repo.branches.includes(base)) throw unprocessable(`No ref found for: ${base}`);
    const id = `task-${(repo.agentTasks ??= []).length + 1}`;
    repo.agentTasks.push({
      prompt: body.prompt,
      base,
      opensPullRequest: body.create_pull_request ?? false,
      at: world.clock.now(),
    });
    return { id, state: "queued", html_url: `${world.serverUrl}/${repo.name}/copilot/tasks/${id}` };
  },
};
