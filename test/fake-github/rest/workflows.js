import { Refusal, found } from "../errors.js";

export default {
  "GET /repos/{owner}/{repo}/actions/workflows"({ access, repo, page }) {
    access.need("read", "actions");
    const workflows = repo.workflows.map((file, at) => ({
      id: at + 1,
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
    const { id } = world.node("WorkflowRun", { repo });
    repo.dispatches.push({ file, ref: body.ref, inputs: body.inputs, at: world.clock.now() });
    if (!body.return_run_details) return undefined;
    return {
      workflow_run_id: id,
      run_url: `${api}/repos/${repo.name}/actions/runs/${id}`,
      html_url: `${world.serverUrl}/${repo.name}/actions/runs/${id}`,
    };
  },
};
