import { baseCommit } from "../base.js";
import { baseBranch, ownRuns } from "../inventory.js";
import { NotTried, confirmEqual } from "../verdicts.js";
import { eventually } from "../waiting.js";

const WORKFLOW = "live-target.yml";

export default {
  async "A dispatch starts one run, and its reply names that run"(live) {
    const workflows = await live.github.list("/actions/workflows", {}, "workflows");
    if (!workflows.some(({ path, state }) => path === `.github/workflows/${WORKFLOW}` && state === "active"))
      throw new NotTried(`the repository has no active .github/workflows/${WORKFLOW}`);
    await baseCommit(live);
    const [{ id }] = await live.action.apply({
      step: "dispatch",
      config: { "dispatch-workflow": { workflows: [WORKFLOW], "target-ref": baseBranch(live) } },
      items: [{ type: "dispatch_workflow", workflow_name: WORKFLOW }],
    });
    await eventually(live, async () =>
      confirmEqual(
        "runs",
        (await ownRuns(live)).map((run) => String(run.id)),
        [id],
      ),
    );
  },
};
