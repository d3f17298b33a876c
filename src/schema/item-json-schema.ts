import * as z from "zod";
import type { JsonObject } from "../base/json.js";
import { count } from "../base/words.js";
import { anyOf, isRequired, keywordsOf } from "./json-schema.js";
import { bare, descriptionOf, marksOf, shapeOf } from "./marks.js";

/** What structured-output APIs differ on. The strict form says it in words instead. */
const BOUNDS: Record<string, (bound: number) => string> = {
  minimum: (bound) => `At least ${bound}.`,
  exclusiveMinimum: (bound) => `More than ${bound}.`,
  maximum: (bound) => `At most ${bound}.`,
  exclusiveMaximum: (bound) => `Less than ${bound}.`,
  minLength: (bound) => (bound === 1 ? "Not empty." : `At least ${count(bound, "character")}.`),
  maxLength: (bound) => `At most ${count(bound, "character")}.`,
  minItems: (bound) => `At least ${count(bound, "entry", "entries")}.`,
  maxItems: (bound) => `At most ${count(bound, "entry", "entries")}.`,
};

const SCALAR = anyOf([{ type: "string" }, { type: "number" }, { type: "boolean" }]);

export const closedObject = (properties: JsonObject): JsonObject => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

export interface Form {
  /** The subset that structured-output APIs demand. */
  strict: boolean;
}

function objectOf(shape: z.core.$ZodShape, form: Form): JsonObject {
  const fields = Object.entries(shape).filter(([, field]) => !marksOf(field).internal);
  if (!form.strict) {
    return {
      type: "object",
      properties: Object.fromEntries(fields.map(([key, field]) => [key, itemJsonSchema(field, form)])),
      required: fields.filter(([, field]) => isRequired(field)).map(([key]) => key),
    };
  }
  const properties = fields.map(([key, field]): [string, JsonObject] => {
    const { description, ...value } = itemJsonSchema(field, form);
    return [key, { description, ...(isRequired(field) ? value : anyOf([value, { type: "null" }])) }];
  });
  return closedObject(Object.fromEntries(properties));
}

function valueOf(schema: z.core.$ZodType, form: Form): JsonObject {
  const inner = bare(schema);
  const shape = shapeOf(inner);
  if (shape) return objectOf(shape, form);
  if (inner instanceof z.ZodUnion) return anyOf(inner.options.map((option) => itemJsonSchema(option, form)));
  if (inner instanceof z.ZodArray)
    return { ...keywordsOf(inner), items: itemJsonSchema(inner.element, form) };
  if (inner instanceof z.ZodRecord) {
    return form.strict
      ? { type: "array", items: closedObject({ name: { type: "string" }, value: SCALAR }) }
      : { type: "object", additionalProperties: true };
  }
  if (inner instanceof z.ZodUnknown) return form.strict ? SCALAR : {};
  return {
    ...(inner instanceof z.ZodString && !z.safeParse(inner, "").success && { minLength: 1 }),
    ...keywordsOf(inner),
  };
}

/** An item, or one of its fields, as JSON Schema for an agent: in its canonical form, and without internal fields. */
export function itemJsonSchema(schema: z.core.$ZodType, form: Form): JsonObject {
  const { limit, minimum } = marksOf(schema);
  const keywords = Object.entries(valueOf(schema, form));
  const isInWords = ([key]: [string, unknown]) => form.strict && key in BOUNDS;
  const description = [
    descriptionOf(schema),
    minimum !== undefined && `Write ${count(minimum, "character")} or more.`,
    limit !== undefined && `It is cut at ${count(limit, "character")}.`,
    ...keywords.filter(isInWords).map(([key, bound]) => BOUNDS[key]?.(Number(bound))),
  ]
    .filter(Boolean)
    .join(" ");
  return {
    ...(description !== "" && { description }),
    ...Object.fromEntries(keywords.filter((keyword) => !isInWords(keyword))),
  };
}
