import type { Adjustment, ItemResult } from "../../base/results.js";
import { MOST_EXCERPTS, excerpt } from "../../text/excerpts.js";
import { scrub } from "../../text/scrub.js";
import { adjust } from "../item-result.js";

/** A slip that had one reading. Its `changes` are the agent's own text, whole. It is a note unless it says otherwise. */
export type Mend = Pick<Adjustment, "message" | "changes"> & Partial<Pick<Adjustment, "level">>;

export const asText = (value: unknown): string =>
  typeof value === "string" ? value : value === undefined ? "" : JSON.stringify(value);

const withBreaksShown = (text: string) => text.replace(/\r?\n/g, "⏎");

export function reportMends(result: ItemResult, mends: readonly Mend[], secrets: readonly string[]): void {
  // A credential may show on one side and be disguised on the other, so neither is quoted.
  const isClean = (text: string) => scrub(text, secrets).text === text;
  for (const { message, level = "note", changes = [] } of mends) {
    const shown = changes
      .slice(0, MOST_EXCERPTS)
      .filter(({ was, became }) => isClean(was) && isClean(became))
      .map(({ was, became }) => excerpt(was, became, secrets))
      .map(({ was, became }) => ({ was: withBreaksShown(was), became: withBreaksShown(became) }));
    adjust(result, scrub(message, secrets).text, level, shown.length > 0 ? { changes: shown } : {});
  }
}
