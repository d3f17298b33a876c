import type { Adjustment, ItemResult } from "../../base/results.js";
import { shorten } from "../../base/words.js";
import { scrub } from "../../text/scrub.js";
import { adjust } from "../item-result.js";

/** A slip that had one reading. Its `changes` are the agent's own text, whole. It is a note unless it says otherwise. */
export type Mend = Pick<Adjustment, "message" | "changes"> & Partial<Pick<Adjustment, "level">>;

const MOST_CHANGES = 5;

export const asText = (value: unknown): string =>
  typeof value === "string" ? value : value === undefined ? "" : JSON.stringify(value);

export const excerpt = (value: unknown): string => shorten(asText(value), 120);

export function reportMends(result: ItemResult, mends: readonly Mend[], secrets: readonly string[]): void {
  // A credential may show on one side and be disguised on the other, so neither is quoted.
  const isClean = (text: string) => scrub(text, secrets).text === text;
  for (const { message, level = "note", changes = [] } of mends) {
    const shown = changes
      .slice(0, MOST_CHANGES)
      .filter(({ was, became }) => isClean(was) && isClean(became))
      .map(({ was, became }) => ({ was: excerpt(was), became: excerpt(became) }));
    adjust(result, scrub(message, secrets).text, level, shown.length > 0 ? { changes: shown } : {});
  }
}
