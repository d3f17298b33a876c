import type { Receipt } from "../../base/results.js";
import { type Review, hasRemarks, ownReviews } from "../../github/reviews.js";
import { findComment } from "../shared/comment.js";
import type { TargetContext } from "../plan.js";
import { type Part, linesOf } from "./draft-review.js";

const TELLING_LENGTH = 200;

const receiptOf = ({ id, url }: Review): Receipt => ({ id, url });

const withKeyOf = async ({ github, target }: TargetContext, { context }: Part) =>
  (await ownReviews(github, target)).filter(({ body }) => context.isFromThisItem(body));

/** Whether a body has the words of a remark that was moved into it. */
async function quotes(body: string, { place, text = "" }: Part): Promise<boolean> {
  const { withoutSuggestions } = await import("../../text/suggestions.js");
  const words = place ? `, ${linesOf(place)}**\n\n${withoutSuggestions(text)}` : text;
  return body.includes(words.slice(0, TELLING_LENGTH).trim());
}

/** A review of ours that has the part's key, whatever else it has. */
export async function findReview(lead: TargetContext, part: Part): Promise<Receipt | undefined> {
  const [found] = await withKeyOf(lead, part);
  return found && receiptOf(found);
}

/** A review of ours that holds the part. GitHub can publish a body, with its keys, and drop all the inline remarks. */
export async function findInReviews(lead: TargetContext, part: Part): Promise<Receipt | undefined> {
  for (const review of await withKeyOf(lead, part)) {
    const isRemark = part.place !== undefined || part.moved === true;
    if (!isRemark || (await quotes(review.body, part))) return receiptOf(review);
    if (part.place && (await hasRemarks(lead.github, lead.target, review.id))) return receiptOf(review);
  }
  return undefined;
}

/** The same, or the comment that took a review's place. */
export const findPart = async (lead: TargetContext, part: Part): Promise<Receipt | undefined> =>
  (await findInReviews(lead, part)) ??
  findComment(lead, { thread: lead.target }, { isIn: part.context.isFromThisItem });
