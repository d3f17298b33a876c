// gh-aw's compiler writes each restriction in one form. People write others, which would restrict nothing.
import { type JsonObject, isList, isObject } from "../base/json.js";
import { plainPatterns, withContents } from "../base/path-patterns.js";
import { misconfigured } from "../base/problem.js";
import { dashed, splitList } from "../base/words.js";
import type { OutputType } from "../outputs/declare.js";
import { entriesOf, patternsOf } from "./lists.js";
import { protectionAsMeant } from "./protection.js";
import type { Loading } from "./section.js";

const PERMITTING_PATHS = ["allowed_files", "allowed_paths", "filters_include"];
const EXCLUDING_PATHS = ["excluded_files", "filters_exclude"];
const TYPES_WITH_LOGINS = ["assign_to_user", "unassign_from_user"];

const without = (settings: JsonObject, isDropped: (key: string, value: unknown) => boolean): JsonObject =>
  Object.fromEntries(Object.entries(settings).filter(([key, value]) => !isDropped(key, value)));

/** To gh-aw, `max: 0` is the type's default. */
function withoutZeroMax({ entriesUnder }: OutputType, written: JsonObject): JsonObject {
  const unset = (settings: JsonObject) => without(settings, (key, value) => key === "max" && value === 0);
  const entries = entriesUnder === undefined ? undefined : written[entriesUnder];
  if (entriesUnder === undefined || !isObject(entries)) return unset(written);
  const each = Object.entries(entries).map(([name, entry]): [string, unknown] => [
    name,
    isObject(entry) ? unset(entry) : entry,
  ]);
  return { ...unset(written), [entriesUnder]: Object.fromEntries(each) };
}

/** `["*", "!x"]` would allow x. Without a wildcard beside it, `!x` is a name like any other. */
export function requireNoNegation(key: string, value: unknown): void {
  const entries = entriesOf(value);
  const negated = entries.find((entry) => entry.startsWith("!"));
  if (negated === undefined || !entries.some((entry) => !entry.startsWith("!") && entry.includes("*")))
    return;
  throw misconfigured(key, {
    value: negated,
    reason: "starts with !, but a pattern cannot be negated",
    fix: "List only what is allowed, or use blocked where the type has it.",
  });
}

function listAsMeant(type: OutputType, section: string, key: string, value: unknown): unknown {
  const name = `${section}.${dashed(key)}`;
  if (PERMITTING_PATHS.includes(key)) return patternsOf(name, value).flatMap(plainPatterns);
  if (EXCLUDING_PATHS.includes(key))
    return patternsOf(name, value).flatMap(plainPatterns).flatMap(withContents);
  if (key === "blocked" && TYPES_WITH_LOGINS.includes(type.name)) return entriesOf(value).flatMap(splitList);
  if (key.startsWith("allowed")) requireNoNegation(name, value);
  return value;
}

/** Either would let every repository in, whatever the `allowed-repos` beside it says. */
const opensAllRepos = (key: string, value: unknown) =>
  (key === "target_repo" && String(value).trim() === "*") || (key === "fork" && value === true);

/** A type's valid settings, under their canonical keys, in the form that means what their writer meant. */
export function restrictionsAsMeant(loading: Loading, type: OutputType, written: JsonObject): JsonObject {
  if (loading.origin === "compiled") return withoutZeroMax(type, written);
  const section = dashed(type.name);
  if (isList(written.allowed_fields) && written.allowed_fields.length === 0)
    loading.warnings.push(`${section}.allowed-fields is empty, which allows any field. List the fields.`);
  const kept = entriesOf(written.allowed_repos).length > 0 ? without(written, opensAllRepos) : written;
  const lists = Object.entries(kept).map(([key, value]): [string, unknown] => [
    key,
    listAsMeant(type, section, key, value),
  ]);
  return { ...Object.fromEntries(lists), ...protectionAsMeant(section, written) };
}
