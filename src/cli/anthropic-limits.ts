import { type JsonObject, isList, isObject } from "../base/json.js";
import { misconfigured } from "../base/problem.js";
import { nullable } from "../schema/item-json-schema.js";
import { blameFile } from "./command.js";

// Both are counted over the whole schema. The list of types is one of the 16 unions.
const MOST_OPTIONAL = 24;
const MOST_NULLABLE = 15;

/** Optional fields past the limit on them become required and nullable, which has a limit of its own. */
export function withinAnthropicLimits(schema: JsonObject): JsonObject {
  let optional = 0;
  function fit(node: unknown): JsonObject {
    if (!isObject(node)) return {};
    if (isList(node.anyOf)) return { ...node, anyOf: node.anyOf.map(fit) };
    if (node.items) return { ...node, items: fit(node.items) };
    if (!isObject(node.properties) || !isList(node.required)) return node;
    const required = [...node.required];
    const properties = Object.entries(node.properties).map(([key, field]): [string, JsonObject] => {
      if (required.includes(key) || ++optional <= MOST_OPTIONAL) return [key, fit(field)];
      required.push(key);
      return [key, nullable(fit(field))];
    });
    return { ...node, properties: Object.fromEntries(properties), required };
  }
  const fitted = fit(schema);
  if (optional <= MOST_OPTIONAL + MOST_NULLABLE) return fitted;
  return blameFile(
    misconfigured("The schema", {
      reason: `has ${optional} optional fields, and Anthropic's structured output has room for ${MOST_OPTIONAL + MOST_NULLABLE}`,
      fix: "Give --config with fewer types, switch off signals such as missing-data, or serve the types as tools with the mcp command.",
    }),
  );
}
