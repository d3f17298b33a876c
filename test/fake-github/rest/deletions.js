import { Refusal, found } from "../errors.js";
import { same } from "../world.js";
import { runOf } from "./runs.js";

export default {
  "DELETE /repos/{owner}/{repo}/labels/{name}"({ access, repo, params }) {
    access.need("write", "issues", "pull-requests");
    const label = found(repo.labels.find(({ name }) => same(name, params.name)));
    repo.labels = repo.labels.filter((other) => other !== label);
    for (const thread of repo.threads) thread.labels = thread.labels.filter((name) => name !== label.name);
  },

  "DELETE /repos/{owner}/{repo}/actions/runs/{run_id}"(request) {
    request.access.need("write", "actions");
    const run = runOf(request);
    if (run.status !== "completed") throw new Refusal(403, "Could not delete the workflow run");
    request.world.nodes.delete(run.nodeId);
  },
};
