import { type JsonObject, isList, isObject } from "../base/json.js";
import type { OutputType } from "../outputs/declare.js";
import { closedObject, itemJsonSchema } from "../schema/item-json-schema.js";
import { DIALECT, anyOf } from "../schema/json-schema.js";

/** The agent's file as JSON Schema. */
export function outputSchema(types: readonly OutputType[], strict: boolean): JsonObject {
  const variants = types
    .filter(({ impossible }) => impossible === undefined)
    .map((type) => {
      const { name, description } = type;
      const { properties, required, ...rest } = itemJsonSchema(type.itemSchema(), { strict });
      return {
        description,
        ...rest,
        properties: { type: { type: "string", enum: [name] }, ...(isObject(properties) && properties) },
        required: ["type", ...(isList(required) ? required : [])],
      };
    });
  const items = { type: "array", description: "The writes to ask for, in order.", items: anyOf(variants) };
  return strict
    ? closedObject({ items })
    : { $schema: DIALECT, type: "object", properties: { items }, required: ["items"] };
}
