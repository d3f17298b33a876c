import { invalid } from "../base/problem.js";
import type { ItemResult, Report } from "../base/results.js";
import { escapeForMasker } from "./masker.js";

// A job's outputs may come to 1 MiB, counted in UTF-16. This leaves room for the short ones.
const JOB_CHARACTERS = 500_000;

/** An upper bound: each item is counted with the name that it is filed under. */
const handedLength = ({ type, handed }: ItemResult) =>
  handed ? escapeForMasker(JSON.stringify({ [type]: [handed.item] })).length : 0;

/** The last form of the `results` output, which is never cut further. */
export const outcomesJson = (results: readonly ItemResult[]): string =>
  JSON.stringify(results.map(({ outcome }) => ({ outcome })));

export const roomForResults = (results: readonly ItemResult[]): number =>
  results.reduce((room, result) => room - handedLength(result), JOB_CHARACTERS);

/** Fails the items to hand on for which a job's outputs have no room, and returns them. */
export function failOversized({ results }: Report, timestamp: string): ItemResult[] {
  let room = JOB_CHARACTERS - outcomesJson(results).length;
  const oversized: ItemResult[] = [];
  for (const result of results) {
    const length = handedLength(result);
    if (length <= room) room -= length;
    else oversized.push(result);
  }
  for (const result of oversized) {
    result.problem = invalid("This item", {
      reason: "cannot be handed on, since a job's outputs may come to only 1 MiB",
      fix: "Lower the type's max or its inputs' max-length, or handle it with http or script.",
      code: "ERR_LIMIT",
    }).record(timestamp);
    result.outcome = "failed";
    result.handed = result.reason = undefined;
  }
  return oversized;
}
