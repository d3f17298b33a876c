import * as z from "zod";
import { threadName } from "../../base/places.js";
import { failed, forbidden, invalid, misconfigured } from "../../base/problem.js";
import { quoted, sameName } from "../../base/words.js";
import { ownRecentEvents } from "../../github/pull-queries.js";
import { type Review, listReviews } from "../../github/reviews.js";
import { markdown, name, whole } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import { defineTargetedOutput } from "../declare.js";
import type { TargetContext } from "../context.js";
import { DISMISSAL_ADVICE, dismissReview } from "./dismissals.js";

const ONLY_THE_ACTORS = "Only the reviews of whoever started the run can be dismissed.";

const stands = ({ state }: Review) => state === "APPROVED" || state === "CHANGES_REQUESTED";

function namedReview({ target, run }: TargetContext, reviews: Review[], actor: string, id: number): Review[] {
  const review = reviews.find((each) => each.id === String(id));
  if (!review) {
    const reason = `is not a review of ${threadName(target, run.repo)}`;
    throw invalid("review_id", {
      value: id,
      reason,
      fix: "Correct it, or leave it out.",
      code: "ERR_TARGET",
    });
  }
  if (!sameName(review.author, actor))
    throw forbidden("review_id", { value: id, reason: `is not by ${quoted(actor)}`, fix: ONLY_THE_ACTORS });
  if (review.state === "DISMISSED") return [];
  if (stands(review)) return [review];
  const fix = "Name a review that approves or requests changes.";
  throw invalid("review_id", { value: id, reason: "only comments, so there is nothing to dismiss", fix });
}

async function standingReviews(context: TargetContext, reviews: Review[], actor: string): Promise<Review[]> {
  const { github, target, earlier, identity } = context;
  const standing = reviews.filter((review) => stands(review) && sameName(review.author, actor));
  const begun = await earlier(async () =>
    (await ownRecentEvents(github, target, "REVIEW_DISMISSED_EVENT")).find(({ dismissalMessage }) =>
      identity.isFromThisItem(dismissalMessage ?? ""),
    ),
  );
  // A re-run finishes the earlier attempt's work, and leaves alone what has been submitted since.
  if (begun)
    return standing.filter(({ submittedAt }) => Date.parse(submittedAt) <= Date.parse(begun.createdAt));
  if (standing.length > 0) return standing;
  throw failed({
    action: "dismiss a review",
    entity: threadName(target),
    cause: `${quoted(actor)} has none that approves or requests changes`,
    fix: ONLY_THE_ACTORS,
    code: "ERR_NOT_FOUND",
  });
}

export const dismissPullRequestReview = defineTargetedOutput({
  name: "dismiss_pull_request_review",
  description: "Dismiss an approval or a request for changes that was given by whoever started this run.",
  defaultMax: 10,
  example: { item: { justification: "The requested changes have all been made." } },
  target: { field: "pull_request_number", kinds: ["pull_request"] },
  comments: true,
  permissions: { "pull-requests": "write" },
  tokenAdvice: DISMISSAL_ADVICE,
  fields: () => ({
    justification: markdown("Why the review no longer holds.", { minimum: 20 }),
    review_id: mark(
      z
        .union([whole("The review's id."), z.enum(["auto"])])
        .describe(
          "The review's id. `auto` stands for all of that person's approvals and requests for changes.",
        ),
      { expects: "a number or auto" },
    ).default("auto"),
    author: name("The review's author, who must be whoever started the run.", 128).optional(),
  }),
  settings: () => ({}),
  async plan({ justification, review_id: id, author }, context) {
    const { github, target, run, check, compose } = context;
    const { actor } = run;
    if (author !== undefined && actor !== undefined && !sameName(author, actor))
      throw forbidden("author", { value: author, reason: `is not ${quoted(actor)}`, fix: ONLY_THE_ACTORS });
    const chosen = await check("which reviews would be dismissed", async () => {
      const reviews = await listReviews(github, target);
      if (actor === undefined)
        throw misconfigured("GITHUB_ACTOR", { reason: "is not set", fix: `Set it. ${ONLY_THE_ACTORS}` });
      return id === "auto"
        ? standingReviews(context, reviews, actor)
        : namedReview(context, reviews, actor, id);
    });
    if (chosen?.length === 0)
      return { outcome: "already-applied", reason: "The review is dismissed already." };
    const message = await compose(justification, { form: "bare" });
    return (chosen ?? [{ id: String(id) }]).map((review) => dismissReview(context, review.id, message.text));
  },
});
