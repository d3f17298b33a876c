import { type JsonObject, isList, isObject } from "../base/json.js";
import type { OutputType } from "../outputs/declare.js";
import { closedObject, itemJsonSchema } from "../schema/item-json-schema.js";
import { DIALECT, anyOf } from "../schema/json-schema.js";

/** The agent's file as JSON Schema, and the fields that its strict form cannot express. */
export function outputSchema(
  types: readonly OutputType[],
  strict: boolean,
): { schema: JsonObject; leftOut: string[] } {
  const leftOut: string[] = [];
  const variants = types
    .filter(({ impossible }) => impossible === undefined)
    .map((type) => {
      const { name, description } = type;
      const form = { strict, leftOut: (key: string) => void leftOut.push(`${name}.${key}`) };
      const { properties, required, ...rest } = itemJsonSchema(type.itemSchema(), form);
      return {
        description,
        ...rest,
        properties: { type: { type: "string", enum: [name] }, ...(isObject(properties) && properties) },
        required: ["type", ...(isList(required) ? required : [])],
      };
    });
  const items = { type: "array", description: "The writes to ask for, in order.", items: anyOf(variants) };
  const schema = strict
    ? closedObject({ items })
    : { $schema: DIALECT, type: "object", properties: { items }, required: ["items"] };
  return { schema, leftOut };
}
