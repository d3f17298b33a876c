import { SECOND } from "../../base/clock.js";
import { type Thread, threadName } from "../../base/places.js";
import { invalid } from "../../base/problem.js";
import type { GitHub } from "../../github/client.js";
import { isFailure, unlessMissing } from "../../github/failure.js";
import { isUpToDate } from "../../github/pull-queries.js";
import { atPull } from "../../github/repositories.js";
import { instead } from "../fallbacks.js";
import type { TargetContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";

/** Refusals that the state of the branch explains. They are no reason to hold back the rest of the item. */
const OBSTACLES =
  /no new commits|merge conflict|head ref does not exist|workflows?\W{1,2}(?:permission|scope)/i;

const PAUSES = [0, 1, 2, 4, 8].map((seconds) => seconds * SECOND);

/** GitHub only accepts the request, and merges later. A push by a later item would race with that. */
async function becomesUpToDate(github: GitHub, pull: Thread): Promise<boolean> {
  const { waiter } = github.session;
  try {
    for (const pause of PAUSES) {
      await waiter.until(waiter.clock.now() + pause, "GitHub is still updating the branch");
      if (await isUpToDate(github, pull)) return true;
    }
    return false;
  } catch (error) {
    if (isFailure(error, "permission", "not-found", "rejected")) return false;
    throw error;
  } finally {
    // What was read meanwhile has the old head.
    github.readCache.afterWrite();
  }
}

export function updateBranch(context: TargetContext<{ update_branch_stacks: boolean }>): PlannedWrite {
  const { github, target, run, settings, adjust } = context;
  return {
    action: `merge the base branch into the branch of ${threadName(target, run.repo)}`,
    async perform() {
      await github.rest.pulls.updateBranch(atPull(target));
      if (!(await becomesUpToDate(github, target)))
        adjust(
          "The branch update is only asked for: GitHub accepted it, and has not been seen to finish it.",
        );
    },
    once: async () => ((await unlessMissing(isUpToDate(github, target))) ? {} : undefined),
    ifRefused: instead(({ message }) => {
      const isStacked = /\bstack(?:ed)?\b/i.test(message);
      if (!isStacked && !OBSTACLES.test(message)) return undefined;
      if (isStacked && settings.update_branch_stacks && !OBSTACLES.test(message)) {
        throw invalid("update_branch", {
          reason: "would have to sync a stack of pull requests, which GitHub's API cannot do",
          fix: "Rebase the stack by hand, or set update-branch-stacks: false to leave such branches as they are.",
          code: "ERR_UNSUPPORTED",
        });
      }
      adjust(`The branch stays as it is: ${message}.`);
      return [];
    }),
  };
}
