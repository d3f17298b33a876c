import type * as z from "zod";
import { type JsonObject, mapStrings } from "../base/json.js";
import { asMapping, without } from "../base/mappings.js";
import type { ItemResult } from "../base/results.js";
import type { OutputType } from "../outputs/declare.js";
import { mendFields } from "../pipeline/validate/mend-fields.js";
import { validFields } from "../pipeline/validate/fields.js";
import { marksOf } from "../schema/marks.js";
import { CREDENTIAL_REDACTED, REDACTED_CREDENTIAL } from "../text/scrub.js";

/** A call's arguments as an item. The agent has no say in its type, or in the fields that it was not offered. */
export function requestOf(type: OutputType, args: JsonObject): { request: JsonObject; ignored: string[] } {
  const shape = Object.entries<z.core.$ZodType>(type.itemSchema().shape);
  const internal = shape.filter(([, field]) => marksOf(field).internal).map(([key]) => key);
  const own = without(["type", ...internal], args);
  return {
    request: { type: type.name, ...own },
    ignored: Object.keys(args).filter((key) => !Object.hasOwn(own, key)),
  };
}

export const amended = (request: JsonObject, fields: JsonObject = {}): JsonObject => ({
  ...without(Object.keys(fields), request),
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
  return asMapping(clean);
}
