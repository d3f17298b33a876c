import { type JsonObject, isList, isObject } from "../base/json.js";
import type { OutputType } from "../outputs/declare.js";
import { FORMS, type Form, objectIn } from "../schema/forms.js";
import { itemJsonSchema } from "../schema/item-json-schema.js";
import { DIALECT, anyOf } from "../schema/json-schema.js";
import { withinAnthropicLimits } from "./anthropic-limits.js";
import { mergedItem } from "./merged-item.js";

export type Provider = "openai" | "anthropic" | "gemini";

function variantOf(type: OutputType, form: Form): JsonObject {
  const { properties, required, ...rest } = itemJsonSchema(type.itemSchema(), form);
  return {
    description: type.description,
    ...rest,
    properties: { type: { type: "string", enum: [type.name] }, ...(isObject(properties) && properties) },
    required: ["type", ...(isList(required) ? required : [])],
  };
}

/** The agent's file as JSON Schema: in full, or as a provider's structured output takes it. */
export function outputSchema(types: readonly OutputType[], provider?: Provider): JsonObject {
  const form = FORMS[provider ?? "full"];
  const possible = types.filter(({ impossible }) => impossible === undefined);
  const variants = possible.map((type) => variantOf(type, form));
  const item = provider === "gemini" ? mergedItem(variants) : anyOf(variants);
  const file = objectIn(form, {
    items: { type: "array", description: "The writes to ask for, in order.", items: item },
  });
  if (provider === undefined) return { $schema: DIALECT, ...file };
  return provider === "anthropic" ? withinAnthropicLimits(file) : file;
}
