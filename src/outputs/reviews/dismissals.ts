import { threadName } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import { isFailure } from "../../github/failure.js";
import { atPull } from "../../github/repositories.js";
import { listReviews, ownReviews } from "../../github/reviews.js";
import { isFromWorkflow } from "../../text/markers.js";
import { optional } from "../fallbacks.js";
import type { TargetContext } from "../context.js";
import type { PlannedWrite, Writes } from "../plan.js";

export const DISMISSAL_ADVICE =
  "On a protected branch, the token's owner must be among those who may dismiss reviews.";

export function dismissReview(
  { github, target, run }: TargetContext,
  id: string,
  message: string,
): PlannedWrite {
  const action = `dismiss review ${id} of ${threadName(target, run.repo)}`;
  return {
    action,
    shows: { message },
    async perform() {
      const { data } = await github.rest.pulls.dismissReview({
        ...atPull(target),
        review_id: Number(id),
        message,
      });
      if (data.state === "DISMISSED") return;
      throw failed({
        action,
        entity: threadName(target),
        cause: "GitHub let it stand",
        fix: DISMISSAL_ADVICE,
      });
    },
    async once() {
      const review = (await listReviews(github, target)).find((each) => each.id === id);
      return review?.state === "DISMISSED" ? {} : undefined;
    },
  };
}

/** Dismisses the requests for changes that this workflow's earlier runs left. It never holds up the new review. */
export async function supersedeOlder(context: TargetContext): Promise<Writes> {
  const { github, target, run, check, adjust, identity } = context;
  if (run.threat) {
    adjust("Older reviews stay as they are: threat detection gave a warning.");
    return [];
  }
  const read = () => ownReviews(github, target);
  const own = await check("which older reviews would be dismissed", read).catch((error: unknown) => {
    if (!isFailure(error)) throw error;
    adjust(`Older reviews stay as they are, since they could not be listed: ${error.message}.`);
  });
  if (!own) return [];
  // On a late re-run, what later runs posted after this review is not older.
  const ours = own.findIndex(({ body }) => identity.isFromThisItem(body));
  return (ours < 0 ? own : own.slice(0, ours))
    .filter(({ state }) => state === "CHANGES_REQUESTED")
    .filter(({ body }) => isFromWorkflow(body, run.workflow.id, run.caller) && !identity.isFromThisRun(body))
    .map(({ id }) => optional(dismissReview(context, id, "A newer review by this workflow replaces it.")));
}
