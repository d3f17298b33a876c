import type * as z from "zod";
import { type JsonObject, isObject, mapStrings } from "../base/json.js";
import type { ItemResult } from "../base/results.js";
import { foldKey } from "../base/words.js";
import type { OutputType } from "../outputs/declare.js";
import { mendFields } from "../pipeline/validate/mend-fields.js";
import { validFields } from "../pipeline/validate/fields.js";
import { marksOf } from "../schema/marks.js";
import { CREDENTIAL_REDACTED, REDACTED_CREDENTIAL } from "../text/scrub.js";

const without = (request: JsonObject, keys: readonly string[]): JsonObject =>
  Object.fromEntries(
    Object.entries(request).filter(([key]) => !keys.some((other) => foldKey(other) === foldKey(key))),
  );

/** A call's arguments as an item. The agent has no say in its type, or in the fields that it was not offered. */
export function requestOf(type: OutputType, args: JsonObject): { request: JsonObject; ignored: string[] } {
  const shape = Object.entries<z.core.$ZodType>(type.itemSchema().shape);
  const internal = shape.filter(([, field]) => marksOf(field).internal).map(([key]) => key);
  const own = without(args, ["type", ...internal]);
  return {
    request: { type: type.name, ...own },
    ignored: Object.keys(args).filter((key) => !Object.hasOwn(own, key)),
  };
}

export const amended = (request: JsonObject, fields: JsonObject = {}): JsonObject => ({
  ...without(request, Object.keys(fields)),
  ...fields,
});

/** The item's fields in their canonical form. It throws if they are not valid. */
export function fieldsOf(type: OutputType, request: JsonObject): JsonObject {
  return validFields(type, mendFields(type, request).value, { adjustments: [] });
}

/** What is stored: the agent's own text, which the action sanitises for itself, but never a credential. */
export async function storable(request: JsonObject, result: ItemResult): Promise<JsonObject> {
  if (!result.adjustments.some(({ message }) => message === CREDENTIAL_REDACTED.message)) return request;
  // The action will not see that the text has changed, and would offer the changed code as a suggestion.
  const { withoutSuggestions } = await import("../text/suggestions.js");
  const clean = mapStrings(result.request, (text) =>
    text.includes(REDACTED_CREDENTIAL) ? withoutSuggestions(text) : text,
  );
  return isObject(clean) ? clean : {};
}
