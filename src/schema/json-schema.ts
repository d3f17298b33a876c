import * as z from "zod";
import type { JsonObject } from "../base/json.js";
import { bare } from "./marks.js";

export const DIALECT = "http://json-schema.org/draft-07/schema#";

export const isRequired = (schema: z.core.$ZodType): boolean => !z.safeParse(schema, undefined).success;

export const defaultOf = (schema: z.core.$ZodType): unknown =>
  schema instanceof z.ZodDefault ? schema.def.defaultValue : undefined;

/** Validators read a pattern in Unicode mode, which refuses some that are sound without it. */
function isPortable(pattern: unknown): boolean {
  try {
    return Boolean(new RegExp(String(pattern), "u"));
  } catch {
    return false;
  }
}

/** A schema's own type and bounds, without what it contains. A format is left to the pattern that comes with it. */
export function keywordsOf(schema: z.core.$ZodType): JsonObject {
  const all = z.toJSONSchema(bare(schema), { io: "input", target: "draft-7", unrepresentable: "any" });
  const isStated = ([key, value]: [string, unknown]) =>
    !["$schema", "description", "items", "format"].includes(key) &&
    (key !== "pattern" || isPortable(value)) &&
    !(typeof value === "number" && Math.abs(value) === Number.MAX_SAFE_INTEGER);
  return Object.fromEntries(Object.entries(all).filter(isStated));
}

/** One schema for all of the options, with no union inside another. */
export function anyOf(options: readonly JsonObject[]): JsonObject {
  const flat = options.flatMap((option): unknown[] =>
    Array.isArray(option.anyOf) && Object.keys(option).length === 1 ? option.anyOf : [option],
  );
  return options.length === 1 && options[0] ? options[0] : { anyOf: flat };
}
