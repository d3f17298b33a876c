import { approveWorkflowRun } from "../agents/approve-workflow-run.js";
import { callWorkflow } from "../agents/call-workflow.js";
import { createAgentSession } from "../agents/create-agent-session.js";
import { dispatchRepository } from "../agents/dispatch-repository.js";
import type { OutputType } from "../declare.js";
import { createProjectStatusUpdate } from "../projects/create-project-status-update.js";
import { createProject } from "../projects/create-project.js";
import { updateProject } from "../projects/update-project.js";

export const types: OutputType[] = [
  createAgentSession,
  dispatchRepository,
  callWorkflow,
  approveWorkflowRun,
  createProject,
  updateProject,
  createProjectStatusUpdate,
];
