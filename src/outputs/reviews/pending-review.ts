import { threadName } from "../../base/places.js";
import { type GitHubFailure, isFailure } from "../../github/failure.js";
import { atPull } from "../../github/repositories.js";
import { hasRemarks, ownPendingReview } from "../../github/reviews.js";
import type { TargetContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";

export const PENDING_IN_THE_WAY = "the token's account has a pending review there, which is left as it is";

/** An account with a pending review can post no other review on that pull request, and no remark or reply. */
export const isBlockedByPending = (failure: GitHubFailure): boolean =>
  isFailure(failure, "rejected") && /one pending review/i.test(failure.message);

/** The write that deletes our pending review, unless somebody has written in it. */
export async function clearingOfPending({
  github,
  target,
  run,
}: TargetContext): Promise<PlannedWrite | undefined> {
  const pending = await ownPendingReview(github, target);
  if (!pending || pending.body.trim() !== "" || (await hasRemarks(github, target, pending.id)))
    return undefined;
  return {
    action: `delete an empty pending review of ${threadName(target, run.repo)}`,
    async perform() {
      await github.rest.pulls.deletePendingReview({ ...atPull(target), review_id: Number(pending.id) });
    },
    once: async () => ((await ownPendingReview(github, target))?.id === pending.id ? undefined : {}),
  };
}
