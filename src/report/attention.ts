import { threadName } from "../base/places.js";
import { type ItemResult, wentWrong } from "../base/results.js";
import { byText } from "../base/words.js";
import { remarkOf } from "./describe.js";

const REVIEW_TYPES = ["submit_pull_request_review", "create_pull_request_review_comment"];

const hasWarning = ({ notable, adjustments }: ItemResult): boolean =>
  notable === true || adjustments.some(({ level }) => level === "warning");

export const needsAttention = (result: ItemResult): boolean => wentWrong(result) || hasWarning(result);

/** What went wrong, then what has a warning or was adjusted, then the rest. A review's remarks follow it, by file and line. */
export function inReadingOrder(results: readonly ItemResult[]): ItemResult[] {
  const reviews = new Map<string, number>();
  const keyed = results.map((result) => {
    const { type, target, index, adjustments } = result;
    const review = target && REVIEW_TYPES.includes(type) ? threadName(target).toLowerCase() : undefined;
    if (review !== undefined && !reviews.has(review)) reviews.set(review, index);
    const { path = "", line = 0 } = remarkOf(result) ?? {};
    const rank = wentWrong(result) ? 0 : hasWarning(result) ? 1 : adjustments.length > 0 && !review ? 2 : 3;
    return { result, rank, place: reviews.get(review ?? "") ?? index, path, line };
  });
  return keyed
    .sort((a, b) => a.rank - b.rank || a.place - b.place || byText(a.path, b.path) || a.line - b.line)
    .map(({ result }) => result);
}
