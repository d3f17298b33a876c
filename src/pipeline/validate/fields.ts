import { type JsonObject, digText, isList, isObject, mapStrings } from "../../base/json.js";
import { valueAt } from "../../base/mappings.js";
import { Problem, invalid } from "../../base/problem.js";
import type { ItemResult } from "../../base/results.js";
import { isAmong, listed, quoted, shorten } from "../../base/words.js";
import type { OutputType } from "../../outputs/declare.js";
import { conform } from "../../schema/conform.js";
import { explain, pathName } from "../../schema/explain.js";
import { excerpt, mergedEdits } from "../../text/excerpts.js";
import type { Edit } from "../../text/policy.js";
import { scrub } from "../../text/scrub.js";
import { asText } from "../read/mends.js";
import { adjust } from "../item-result.js";
import { type Stray, takeStrayPlaces } from "./stray-places.js";

// gh-aw's tools add these to any item.
const SILENT_FIELDS = ["type", "secrecy", "integrity"];

/** A field as the agent wrote it, whatever the spelling of its key. */
export function writtenField(request: JsonObject, name: string): string | undefined {
  return digText(valueAt(request, name))?.trim();
}

export const normaliseId = (id: string): string => id.trim().replace(/^#/, "").toLowerCase();

/** The item without hidden characters or credentials, and what each string that changed was before. */
export function scrubbed(value: JsonObject, secrets: readonly string[], result: ItemResult) {
  const originals = new Map<string, string>();
  const made: Edit[] = [];
  const clean = mapStrings(value, (written) => {
    const { text, edits } = scrub(written, secrets);
    made.push(...edits);
    if (text !== written) originals.set(text, written);
    return text;
  });
  for (const { message, lossy, ...detail } of mergedEdits(made))
    adjust(result, message, lossy ? "warning" : "note", detail);
  return { request: isObject(clean) ? clean : {}, originals };
}

/** Checks a value against the type's schema, and throws what is wrong with it. */
export function requireValid(type: OutputType, fields: unknown, circumstance = ""): JsonObject {
  const schema = type.itemSchema();
  const { error } = schema.safeParse(fields);
  if (!error) return isObject(fields) ? fields : {};
  const { path, value, reason, expected } = explain(schema, fields, error);
  const field = pathName(path) || "the item";
  throw invalid(field, { value, reason: reason + circumstance, fix: `Give ${field} as ${expected}.` });
}

function holdsText(value: unknown): boolean {
  if (typeof value === "string") return value.trim() !== "";
  return (isList(value) || isObject(value)) && Object.values(value).some(holdsText);
}

/** The item's fields under their canonical names and in their proper types. `request` has been scrubbed. */
export function validFields(
  type: OutputType,
  request: JsonObject,
  result: Pick<ItemResult, "adjustments">,
): JsonObject {
  const silent = [...SILENT_FIELDS, ...(type.ignoredFields ?? [])];
  const strays: Stray[] = [];
  const fields = conform(type.itemSchema(), request, {
    emptyIsUnset: false,
    unknownKey(path, _known, value) {
      if (value !== null && !isAmong(silent, pathName(path))) strays.push([pathName(path), value]);
    },
    conflict(path, [first, second]) {
      throw invalid(pathName(path), {
        reason: `is given twice, as ${first} and as ${second}, with two values`,
        fix: "Give one.",
      });
    },
    dropped(path, value) {
      adjust(
        result,
        `Dropped ${pathName(path)}: ${shorten(JSON.stringify(value), 100)} is not valid.`,
        "warning",
        {
          changes: [excerpt(asText(value), "", [])],
        },
      );
    },
  });
  if (strays.length > 0 && isObject(fields)) {
    const taken = takeStrayPlaces(type, fields, strays);
    for (const [key, field] of taken)
      adjust(result, `Took ${quoted(key)} as ${field}.`, "note", {
        changes: [excerpt(key, field, [])],
      });
    const ignored = strays.filter(([key]) => !taken.has(key));
    if (ignored.length > 0) {
      const message = `Ignored ${listed(ignored.map(([key]) => key))}: ${type.name} has no such field.`;
      const changes = ignored.slice(0, 5).map(([key, value]) => excerpt(`${key}: ${asText(value)}`, "", []));
      adjust(result, message, ignored.some(([, value]) => holdsText(value)) ? "warning" : "note", {
        changes,
      });
    }
  }
  return requireValid(type, fields);
}

export function fieldsIfValid(type: OutputType, request: JsonObject): JsonObject | undefined {
  try {
    return validFields(type, request, { adjustments: [] });
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}
