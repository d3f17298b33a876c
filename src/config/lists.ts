import { isList } from "../base/json.js";
import { faultInPattern } from "../base/path-patterns.js";
import { misconfigured } from "../base/problem.js";

export const entriesOf = (value: unknown): string[] =>
  isList(value) ? value.filter((entry) => typeof entry === "string").map((entry) => entry.trim()) : [];

/** The entries of a hand-written list of paths. It throws if one would not match what it seems to. */
export function patternsOf(key: string, value: unknown): string[] {
  const entries = entriesOf(value);
  for (const entry of entries) {
    const reason = faultInPattern(entry);
    if (reason === undefined) continue;
    const fix = "List paths from the root, with *, ** and {a,b} as the only wildcards.";
    throw misconfigured(key, { value: entry, reason, fix });
  }
  return entries;
}
