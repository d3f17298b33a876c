import { forbidden } from "../../base/problem.js";
import { listed } from "../../base/words.js";

export function requireListedWorkflow(workflows: readonly string[], asked: string): string {
  if (workflows.includes(asked)) return asked;
  const fix = `Add it to workflows, which lists ${listed(workflows)}.`;
  throw forbidden("workflow_name", { value: asked, reason: "is not allowed", fix });
}
