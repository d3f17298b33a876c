import { type JsonObject, dig, digList, digText, isObject } from "../base/json.js";

function fieldsOf({ properties }: JsonObject): [string, JsonObject][] {
  return Object.entries(isObject(properties) ? properties : {}).flatMap(([key, field]) =>
    isObject(field) ? [[key, field]] : [],
  );
}

/** One schema in which each of these can be said. Where they differ in type, the action reads a string as any. */
function merged(nodes: JsonObject[]): JsonObject {
  const [type, another] = new Set(nodes.map((node) => node.type));
  if (another !== undefined) return { type: "string" };
  if (type === "array") return { type, items: merged(nodes.map(({ items }) => items).filter(isObject)) };
  if (type !== "object") {
    const options = [...new Set(nodes.flatMap((node) => digList(node, "enum")))];
    return { type, ...(nodes.every((node) => node.enum) && { enum: options }) };
  }
  const byKey = new Map<string, JsonObject[]>();
  for (const [key, field] of nodes.flatMap(fieldsOf)) byKey.set(key, [...(byKey.get(key) ?? []), field]);
  return {
    type,
    properties: Object.fromEntries(Array.from(byKey, ([key, fields]) => [key, merged(fields)])),
    required: [...byKey.keys()].filter((key) =>
      nodes.every((node) => digList(node, "required").includes(key)),
    ),
  };
}

function guideTo(node: JsonObject, indent: string): string[] {
  return fieldsOf(isObject(node.items) ? node.items : node).flatMap(([key, field]) => {
    if (key === "type" && indent === "") return [];
    const need = digList(isObject(node.items) ? node.items : node, "required").includes(key)
      ? " (required)"
      : "";
    const options = field.enum ? ` One of ${digList(field, "enum").join(", ")}.` : "";
    return [
      `${indent}- ${key}${need}: ${digText(field, "description") ?? ""}${options}`,
      ...guideTo(field, `${indent}  `),
    ];
  });
}

/** The types as one object, for a reader that takes no union. Its description says which fields go with which type. */
export function mergedItem(variants: JsonObject[]): JsonObject {
  const guides = variants.map((variant) => {
    const name = String(dig(variant, "properties", "type", "enum", 0));
    return [`${name}: ${digText(variant, "description") ?? ""}`, ...guideTo(variant, "")].join("\n");
  });
  return {
    description: ["Give only the fields of the item's type.", ...guides].join("\n\n"),
    ...merged(variants),
  };
}
