// Expressions are evaluated in a workflow's own YAML, but not in a file that the action reads.
import * as z from "zod";
import { type JsonObject, isList, isObject } from "../base/json.js";
import { type Path, conformScalar, optionFor } from "../schema/conform.js";
import { bare, fieldFor, shapeOf } from "../schema/marks.js";

/** No label, login, branch or path that is likely to exist. */
const UNKNOWN_NAME = "(expression)";
/** GitHub gives out no login with two dashes in a row. */
const UNKNOWN_REPO = "unknown--owner/unknown";

const STRICTEST = new Map<string, unknown>([
  ["target", "triggering"],
  ["protected_files", "blocked"],
  ["protected_files_policy", "blocked"],
  ["policy", "blocked"],
  ["links", "strict"],
  ["urls", "allowed-only"],
  ["min_integrity", "merged"],
  ["max_bot_mentions", 0],
]);
const STRICT_WHEN_ON =
  /^(?:require|protect|check_|deduplicate)|^(?:staged|draft|defaults|fail_fast|footer|sanitize|signed_commits|restore_only)$/;
/** A name that matches nothing would take the guard away. */
const LISTS_OF_WHAT_IS_BARRED = /^(?:protected_path_prefixes|include|excluded_files|filters_exclude)$/;
const HARMLESS_WHEN_UNSET = /^(?:patch_format|retention_days|if_no_changes|side|commit_id|min|default_.*)$/;

export const isExpression = (value: unknown): value is string =>
  typeof value === "string" && value.includes("${{");

export const holdsExpression = (value: unknown): boolean =>
  typeof value === "object" && value !== null
    ? Object.values(value).some(holdsExpression)
    : isExpression(value);

const fits = (schema: z.core.$ZodType, value: unknown) => z.safeParse(schema, value).success;

function strictestList(name: string, list: z.ZodArray, written: unknown): unknown[] | undefined {
  if (LISTS_OF_WHAT_IS_BARRED.test(name)) return undefined;
  const known = [written]
    .flat()
    .filter((entry) => !holdsExpression(entry))
    .map((entry) => conformScalar(bare(list.element), entry));
  // To some settings an empty list is no restriction.
  const added = name === "allowed_domains" ? [] : name === "blocked" ? ["*"] : [UNKNOWN_NAME, UNKNOWN_REPO];
  return [...added.map((entry) => [...known, entry]), known].find((entries) => fits(list, entries));
}

/** The value that permits least. `null` leaves the setting unset, and `undefined` says that none would be safe. */
function strictest(name: string, schema: z.core.$ZodType, written: unknown): unknown {
  const inner = bare(schema);
  if (inner instanceof z.ZodArray) return strictestList(name, inner, written);
  const candidates = [
    ...(STRICTEST.has(name) ? [STRICTEST.get(name)] : []),
    STRICT_WHEN_ON.test(name),
    ...(/^max/.test(name) && name !== "maximum" ? [1] : []),
    ...(name === "pattern" ? [] : [written, UNKNOWN_REPO]),
  ];
  return candidates.find((each) => fits(schema, each)) ?? (HARMLESS_WHEN_UNSET.test(name) ? null : undefined);
}

/**
 * Replaces each value that holds an expression by what `replace` gives, which is told the strictest value that the
 * setting could have. An unknown key stays, for the schema to refuse.
 */
export function replaceExpressions(
  schema: z.core.$ZodType,
  value: unknown,
  replace: (path: Path, strictest: unknown) => unknown,
  path: Path = [],
): unknown {
  if (!holdsExpression(value)) return value;
  const outer = bare(schema);
  const isNested = typeof value === "object";
  const inner = outer instanceof z.ZodUnion && isNested ? bare(optionFor(outer, value) ?? outer) : outer;
  const below = (field: z.core.$ZodType, entry: unknown, key: string | number) =>
    replaceExpressions(field, entry, replace, [...path, key]);
  const mapped = (mapping: JsonObject, change: (key: string, entry: unknown) => unknown) =>
    Object.fromEntries(Object.entries(mapping).map(([key, entry]) => [key, change(key, entry)]));
  const shape = shapeOf(inner);
  if (isObject(value) && shape)
    return mapped(value, (spelling, entry) => {
      const field = fieldFor(shape, spelling);
      return field ? below(field[1], entry, field[0]) : entry;
    });
  if (isObject(value) && inner instanceof z.ZodRecord)
    return mapped(value, (key, entry) => below(inner.valueType, entry, key));
  if (isList(value) && inner instanceof z.ZodArray && value.every(isObject))
    return value.map((entry, at) => below(inner.element, entry, at));
  return replace(path, strictest(String(path.at(-1)), schema, value));
}
