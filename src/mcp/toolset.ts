import type { Tool } from "@modelcontextprotocol/sdk/types.js";
import type * as z from "zod";
import { type JsonObject, isList } from "../base/json.js";
import { asMapping } from "../base/mappings.js";
import { FORMS } from "../schema/forms.js";
import { itemJsonSchema } from "../schema/item-json-schema.js";
import type { Answer } from "./answers.js";

/** Some tools, and what the agent is told about them as a whole. */
export interface Toolset {
  instructions: string;
  tools: { tool: Tool; call: (args: JsonObject) => Promise<Answer> }[];
}

/** A schema's fields as a tool's input takes them, with any descriptions that replace their own. */
export function toolFields(schema: z.ZodObject, descriptions: Record<string, string> = {}) {
  const { properties, required } = itemJsonSchema(schema, FORMS.tool);
  const fields = Object.entries(asMapping(properties)).map(([key, field]): [string, object] => [
    key,
    { ...asMapping(field), ...(Object.hasOwn(descriptions, key) && { description: descriptions[key] }) },
  ]);
  return { properties: Object.fromEntries(fields), required: isList(required) ? required.map(String) : [] };
}
