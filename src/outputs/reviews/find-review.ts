import type { Receipt } from "../../base/results.js";
import { type Review, hasRemarks, ownReviews } from "../../github/reviews.js";
import { findComment } from "../shared/comment.js";
import type { TargetContext } from "../context.js";
import { fileAt, getDiff } from "./diff.js";
import { type Part, headingOf, linesOf } from "./draft-review.js";

const TELLING_LENGTH = 200;

const receiptOf = ({ id, url }: Review): Receipt => ({ id, url });

const withKeyOf = async ({ github, target }: TargetContext, { context }: Part) =>
  (await ownReviews(github, target)).filter(({ body }) => context.identity.isFromThisItem(body));

/** Whether a body has the words of a remark that was moved into it, under its file's name. */
async function quotes(
  { github, target }: TargetContext,
  body: string,
  { place, text = "" }: Part,
): Promise<boolean> {
  const has = (words: string) => body.includes(words.trim());
  if (!place) return has(text.slice(0, 2 * TELLING_LENGTH));
  const { withoutSuggestions } = await import("../../text/suggestions.js");
  const start = withoutSuggestions(text).slice(0, TELLING_LENGTH);
  const isUnder = (path: string) => has(`${headingOf({ ...place, path })}\n\n${start}`);
  if (!has(`${linesOf(place)}**\n\n${start}`)) return false;
  return (
    isUnder(place.path) || isUnder(fileAt(await getDiff(github, target), place.path)?.path ?? place.path)
  );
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
    if (!isRemark || (await quotes(lead, review.body, part))) return receiptOf(review);
    if (part.place && (await hasRemarks(lead.github, lead.target, review.id))) return receiptOf(review);
  }
  return undefined;
}

/** The same, or the comment that took a review's place. */
export const findPart = async (lead: TargetContext, part: Part): Promise<Receipt | undefined> =>
  (await findInReviews(lead, part)) ??
  findComment(lead, { thread: lead.target }, { isIn: part.context.identity.isFromThisItem });
