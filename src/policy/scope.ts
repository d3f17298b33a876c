import { matchesName } from "../base/glob.js";

/** The repositories that the agent may read: `["all"]`, `["public"]`, or patterns. */
export type Scope = readonly string[];

const isKeyword = (entry: string) => entry === "all" || entry === "public";

export const inScope = (scope: Scope, repo: string, isPrivate: boolean): boolean =>
  scope.includes("all") || (scope.includes("public") ? !isPrivate : matchesName(scope, repo));

/** What an agent with this scope may have seen, and so may repeat. */
export const secrecyTags = (scope: Scope): string[] => [
  ...new Set(
    scope.filter((entry) => !isKeyword(entry)).map((entry) => `private:${entry.replace(/\/\*$/, "")}`),
  ),
];

export const unaccepted = (tags: readonly string[], accept: readonly string[]): string[] =>
  accept.includes("*") ? [] : tags.filter((tag) => !accept.includes(tag));
