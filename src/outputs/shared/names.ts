import { matchesName } from "../../base/glob.js";
import type { JsonObject } from "../../base/json.js";
import { forbidden } from "../../base/problem.js";
import { listed, sameName, uniqueNames } from "../../base/words.js";
import type { PlanContext } from "../context.js";
import { listWith, removed } from "./adjustments.js";

export interface NameRules {
  /** Patterns. Unset allows every name, and an empty list none. */
  allowed?: readonly string[];
  blocked?: readonly string[];
  /** Names that a pattern of `blocked` bars under another spelling. */
  alsoBlocked?: readonly string[];
  /** The setting that `allowed` came from, if it has another name. */
  setting?: string;
}

/** Only an entry that spells a name out is taken off `blocked`: without a pattern, other names would pass too. */
function unblocking(barred: readonly string[], rules: NameRules): JsonObject | undefined {
  const { allowed, blocked = [], alsoBlocked = [], setting = "allowed" } = rules;
  const patterns = [...blocked.filter((entry) => entry.includes("*")), ...alsoBlocked];
  const freed = barred.filter((name) => !matchesName(patterns, name));
  if (freed.length === 0) return undefined;
  const unlisted = freed.filter((name) => allowed && !matchesName(allowed, name));
  return { ...listWith(setting, allowed ?? [], unlisted), blocked: missingFrom(freed, blocked) };
}

/** The labels or logins that the settings permit. The others are dropped and reported. */
export function permittedNames(
  { adjust }: PlanContext,
  names: readonly string[],
  rules: NameRules,
): string[] {
  const { allowed, blocked = [], alsoBlocked = [], setting = "allowed" } = rules;
  const asked = uniqueNames(names);
  const barred = asked.filter((name) => matchesName([...blocked, ...alsoBlocked], name));
  const unlisted = asked.filter((name) => !barred.includes(name) && allowed && !matchesName(allowed, name));
  if (barred.length > 0)
    adjust(`Dropped ${listed(barred)}: matched by the blocked setting.`, {
      ...removed(barred),
      ownSetting: unblocking(barred, rules),
    });
  if (unlisted.length > 0)
    adjust(`Dropped ${listed(unlisted)}: not in the ${setting} setting.`, {
      ...removed(unlisted),
      ownSetting: listWith(setting, allowed ?? [], unlisted),
    });
  return asked.filter((name) => !barred.includes(name) && !unlisted.includes(name));
}

/** For a name that the item cannot do without. */
export function requirePermittedName(field: string, value: string, rules: NameRules): void {
  const { allowed, blocked = [], setting = "allowed" } = rules;
  if (matchesName(blocked, value))
    throw forbidden(field, { value, reason: "is blocked", fix: "Take it out of blocked." });
  if (allowed && !matchesName(allowed, value))
    throw forbidden(field, { value, reason: "is not allowed", fix: `Add it to ${setting}.` });
}

export function missingFrom(present: readonly string[], wanted: readonly string[]): string[] {
  return wanted.filter((name) => !present.some((other) => sameName(name, other)));
}

export const sameNames = (a: readonly string[], b: readonly string[]): boolean =>
  missingFrom(a, b).length === 0 && missingFrom(b, a).length === 0;

/** GitHub drops labels and assignees that it will not take, and still answers with success. */
export function reportIgnored(
  { adjust }: PlanContext,
  noun: string,
  asked: readonly string[],
  got: readonly string[],
): void {
  const ignored = missingFrom(got, asked);
  if (ignored.length === 0) return;
  adjust(
    `GitHub ignored the ${noun} ${listed(ignored)}. The token needs push access, and an assignee access to the repository.`,
    removed(ignored),
  );
}

export const showNames = (names: readonly string[] | undefined): string | undefined => names?.join(", ");

export const presentIn = (present: readonly string[], wanted: readonly string[]): string[] =>
  wanted.filter((name) => present.some((other) => sameName(name, other)));
