import { type Thread, splitRepo } from "../../base/places.js";
import { forbidden } from "../../base/problem.js";
import { getWorkflowRun } from "../../github/workflow-runs.js";
import { flag, whole } from "../../schema/fields.js";
import type { PlanContext } from "../context.js";
import { defineOutput } from "../declare.js";
import { optional } from "../fallbacks.js";
import type { PlannedWrite, Settled, WriteGroup, Writes } from "../plan.js";
import { postComment } from "../shared/comment.js";
import { leaving } from "../shared/receipts.js";
import { approvalRules, notApprovable, objectionTo, permittedPulls } from "./run-approval-rules.js";

/** The run's name is left out, since a fork chooses it. The item's receipt stays that of the run. */
async function announcement(
  context: PlanContext,
  thread: Thread,
  id: number,
  url: string,
): Promise<WriteGroup> {
  const write = await postComment(context, { thread }, `[Workflow run ${id}](${url}) is cleared to start.`);
  return optional(leaving({}, write));
}

export const approveWorkflowRun = defineOutput({
  name: "approve_workflow_run",
  description: "Let a pull request's workflow run start, when it is waiting for a maintainer's approval.",
  defaultMax: 1,
  example: { settings: { allowed_workflows: ["ci.yml"] }, item: { run_id: 4200 } },
  permissions: ({ comment }) => ({ actions: "write", "pull-requests": comment ? "write" : "read" }),
  tokenAdvice:
    "Where GitHub does not let the job's token approve, set github-token for this type to a user's or an app's.",
  fields: () => ({ run_id: whole("The id of the run, as in /actions/runs/ID.") }),
  settings: () => ({
    ...approvalRules(),
    comment: flag("Say on the pull request that the run may start.").default(true),
  }),
  async plan({ run_id }, context) {
    const { settings, github, repo, run, check, earlier } = context;
    if ([run.event.name, run.event.delivered.name].includes("pull_request_target")) {
      throw forbidden("This item", {
        reason: "is not allowed on pull_request_target, where a fork could have its own run approved",
        fix: "Trigger the workflow by another event.",
      });
    }
    if (settings.allowed_workflows.length === 0)
      throw notApprovable(
        run_id,
        "is not allowed, since no workflow is",
        "List the files in allowed-workflows.",
      );

    const read = () => getWorkflowRun(github, repo, run_id);
    const receipt = { id: String(run_id), url: `${run.serverUrl}/${repo}/actions/runs/${run_id}` };
    const once = async () => ((await read()).awaitsApproval ? undefined : receipt);
    const approval: PlannedWrite = {
      action: `approve workflow run ${run_id}`,
      once,
      async perform() {
        await github.rest.actions.approveWorkflowRun({ ...splitRepo(repo), run_id });
        return receipt;
      },
    };
    const waiting = await check("the run's workflow, origin, pull requests and changed files", read);
    if (!waiting) return [approval];

    const pulls = await permittedPulls(context, waiting);
    const needless: Settled = { outcome: "skipped", reason: `Run ${run_id} is not waiting for approval.` };
    // An earlier attempt may have approved it, and stopped before the comment.
    if (!waiting.awaitsApproval && (pulls.length === 0 || !(await earlier(once)))) return needless;
    if (pulls.length === 0)
      throw notApprovable(run_id, "belongs to no open pull request", "Name a run of one.");
    const writes: Writes = [approval];
    for (const pull of pulls) {
      const reason = await objectionTo(context, waiting, pull);
      if (reason) return waiting.awaitsApproval ? { outcome: "skipped", reason, notable: true } : needless;
      if (settings.comment) writes.push(await announcement(context, pull, run_id, receipt.url));
    }
    return writes;
  },
});
