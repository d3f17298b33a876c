import type { JsonObject } from "../base/json.js";

/** What a reader of JSON Schema takes. The models' APIs each refuse a whole schema for one thing that they lack. */
export interface Form {
  /** Every object has `additionalProperties: false`. */
  closed: boolean;
  /** A field may be an `anyOf`. Otherwise it is the option that can say the most. */
  unions: boolean;
  /** An object may have any keys. Otherwise it is a list of pairs. */
  freeObjects: boolean;
  /** Lengths and ranges are keywords. Otherwise they are said in the description. */
  bounds: boolean;
  /** `simple` ones have no look-around, back-reference, word boundary or Unicode property. */
  patterns: "all" | "simple" | "none";
  /** How an optional field is left out. `blank` is an empty string where that means absent, and else `omitted`. */
  absent: "omitted" | "null" | "blank";
}

export const FORMS = {
  full: { closed: false, unions: true, freeObjects: true, bounds: true, patterns: "all", absent: "omitted" },
  // One server does not know which model it serves.
  tool: {
    closed: false,
    unions: false,
    freeObjects: false,
    bounds: true,
    patterns: "simple",
    absent: "omitted",
  },
  openai: {
    closed: true,
    unions: true,
    freeObjects: false,
    bounds: false,
    patterns: "simple",
    absent: "null",
  },
  anthropic: {
    closed: true,
    unions: false,
    freeObjects: false,
    bounds: false,
    patterns: "none",
    absent: "blank",
  },
  gemini: {
    closed: false,
    unions: false,
    freeObjects: false,
    bounds: false,
    patterns: "none",
    absent: "omitted",
  },
} as const satisfies Record<string, Form>;

export const objectIn = (
  form: Form,
  properties: JsonObject,
  required = Object.keys(properties),
): JsonObject => ({
  type: "object",
  properties,
  required,
  ...(form.closed && { additionalProperties: false }),
});
