import { type JsonObject, digText, isList } from "../../base/json.js";
import { faultInPattern, plainPatterns } from "../../base/path-patterns.js";
import type { AdjustmentDetail } from "../../base/results.js";

const MOST_ADDED = 100;
const LONGEST_ENTRY = 256;
const LONGEST_LIST = 1000;

function asText(value: unknown): string {
  if (isList(value)) return value.map((entry) => asText(digText(entry, "name") ?? entry)).join(", ") || "[]";
  return typeof value === "string" ? value : JSON.stringify(value);
}

export const replaced = (was: unknown, became: unknown): AdjustmentDetail => ({
  changes: [{ was: asText(was), became: asText(became) }],
});

/** Those of the values that were given, each as a removal. */
export const removed = (values: readonly unknown[]): AdjustmentDetail => ({
  changes: values.filter((value) => value !== undefined).map((value) => ({ was: asText(value), became: "" })),
});

/** Labels or logins that stay, though the agent asked for their removal. */
export const notRemoved = (names: readonly string[]) => removed(names.map((name) => `remove ${name}`));

/** A pattern has no escape for `*`, and a workflow would evaluate a pasted expression. */
const isPlainName = (name: string) =>
  name === name.trim() && name.length <= LONGEST_ENTRY && !/^$|^!|\*|\$\{\{|[\p{Cc}\p{Cs}]/u.test(name);

/** Whether a path, written in a list of patterns, would match itself and nothing else. */
export const isPlainPath = (path: string): boolean =>
  isPlainName(path) && faultInPattern(path) === undefined && plainPatterns(path)[0] === path;

/** A list of patterns with those of the agent's names added that would match only themselves, if any would. */
export function listWith(
  key: string,
  today: readonly string[],
  names: readonly string[],
  isPlain = isPlainName,
): JsonObject | undefined {
  const added = names.filter(isPlain);
  const fits = added.length <= MOST_ADDED && today.length + added.length <= LONGEST_LIST;
  return added.length > 0 && fits ? { [key]: [...today, ...added] } : undefined;
}
