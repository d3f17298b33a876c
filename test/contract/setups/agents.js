import { addOwner, addProject } from "../../fake-github/graphql/projects.js";
import { addWaitingRun } from "../../fake-github/rest/workflows.js";

function withProject({ world }) {
  addProject(world, addOwner(world, "acme"));
  return { user: true };
}

const otherInputs = () => ({ another: { inputs: { stage: "live" } } });

export default {
  assign_to_agent: () => ({ user: true }),
  create_agent_session: () => ({ user: true }),
  dispatch_repository: otherInputs,
  call_workflow: otherInputs,
  approve_workflow_run({ world, pull }) {
    pull.files = [{ filename: "src/a.ts" }];
    addWaitingRun(world, pull);
    return { on: pull, another: { run_id: 4201 } };
  },
  create_project: withProject,
  update_project: withProject,
  create_project_status_update: withProject,
};
