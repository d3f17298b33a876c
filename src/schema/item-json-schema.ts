import * as z from "zod";
import { type JsonObject, isList } from "../base/json.js";
import { count } from "../base/words.js";
import { type Form, objectIn } from "./forms.js";
import { anyOf, isRequired, keywordsOf } from "./json-schema.js";
import { bare, descriptionOf, marksOf, shapeOf } from "./marks.js";

/** For a form that has no bounds. */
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
const NOT_SIMPLE = /\(\?(?!:)|\\[1-9bBkpP]/;
const LONGEST_QUOTED_PATTERN = 120;

const sentences = (...parts: unknown[]) => parts.filter((part) => typeof part === "string" && part).join(" ");

/** An empty string is read as absent, except in a field of text. */
function blankable(field: z.core.$ZodType, value: JsonObject): JsonObject | undefined {
  if (value.type !== "string" || bare(field) instanceof z.ZodString) return undefined;
  return {
    ...value,
    description: sentences(value.description, "Empty to leave it out."),
    ...(isList(value.enum) && { enum: [...value.enum, ""] }),
  };
}

export const nullable = ({ description, ...value }: JsonObject): JsonObject => ({
  description,
  ...anyOf([value, { type: "null" }]),
});

function objectOf(shape: z.core.$ZodShape, form: Form): JsonObject {
  const properties: Record<string, JsonObject> = {};
  const required: string[] = [];
  for (const [key, field] of Object.entries(shape)) {
    if (marksOf(field).internal) continue;
    const value = itemJsonSchema(field, form);
    const always = isRequired(field)
      ? value
      : { omitted: undefined, null: nullable(value), blank: blankable(field, value) }[form.absent];
    properties[key] = always ?? value;
    if (always) required.push(key);
  }
  return objectIn(form, properties, required);
}

function pairsIn(form: Form): JsonObject {
  const name = { type: "string" };
  if (form.unions) return { type: "array", items: objectIn(form, { name, value: SCALAR }) };
  const type = {
    type: "string",
    enum: ["string", "number", "boolean"],
    description: "What the value is read as.",
  };
  const required = form.absent === "omitted" ? ["name", "value"] : undefined;
  return { type: "array", items: objectIn(form, { name, value: { type: "string" }, type }, required) };
}

/** An object can say all that its short form can, and a number is read from a string. */
function oneOption(options: JsonObject[]): JsonObject {
  const words = options.flatMap((option) => (isList(option.enum) ? option.enum : []));
  const told = words.length > 0 && { description: `A number in digits, or ${words.join(" or ")}.` };
  return options.find(({ type }) => type === "object") ?? { type: "string", ...told };
}

function valueOf(schema: z.core.$ZodType, form: Form): JsonObject {
  const inner = bare(schema);
  const shape = shapeOf(inner);
  if (shape) return objectOf(shape, form);
  if (inner instanceof z.ZodUnion) {
    const options = inner.options.map((option) => itemJsonSchema(option, form));
    if (form.unions) return anyOf(options);
    const { expects } = marksOf(schema);
    return { ...oneOption(options), ...(expects !== undefined && { description: `Give ${expects}.` }) };
  }
  if (inner instanceof z.ZodArray)
    return { ...keywordsOf(inner), items: itemJsonSchema(inner.element, form) };
  if (inner instanceof z.ZodRecord)
    return form.freeObjects ? { type: "object", additionalProperties: true } : pairsIn(form);
  if (inner instanceof z.ZodUnknown) return form.freeObjects ? {} : form.unions ? SCALAR : { type: "string" };
  const { exclusiveMinimum, ...keywords } = keywordsOf(inner);
  return {
    ...(inner instanceof z.ZodString && !z.safeParse(inner, "").success && { minLength: 1 }),
    ...keywords,
    ...(typeof exclusiveMinimum === "number" &&
      (keywords.type === "integer" ? { minimum: exclusiveMinimum + 1 } : { exclusiveMinimum })),
  };
}

/** What stands in the description for a keyword that the form lacks. Undefined if it has the keyword. */
function inWords(key: string, value: unknown, form: Form): string | undefined {
  if (key === "description") return String(value);
  if (key !== "pattern") {
    const isKept = form.bounds && (form.unions || !key.startsWith("exclusive"));
    return isKept ? undefined : BOUNDS[key]?.(Number(value));
  }
  const pattern = String(value);
  if (form.patterns === "all" || (form.patterns === "simple" && !NOT_SIMPLE.test(pattern))) return undefined;
  return pattern.length > LONGEST_QUOTED_PATTERN || pattern === "^.*$" ? "" : `It matches /${pattern}/.`;
}

/** An item, or one of its fields, as JSON Schema for an agent: in its canonical form, and without internal fields. */
export function itemJsonSchema(schema: z.core.$ZodType, form: Form): JsonObject {
  const { limit, minimum } = marksOf(schema);
  const keywords = Object.entries(valueOf(schema, form));
  const description = sentences(
    descriptionOf(schema),
    minimum !== undefined && `Write ${count(minimum, "character")} or more.`,
    limit !== undefined && `It is cut at ${count(limit, "character")}.`,
    ...keywords.map(([key, value]) => inWords(key, value, form)),
  );
  return {
    ...(description !== "" && { description }),
    ...Object.fromEntries(keywords.filter(([key, value]) => inWords(key, value, form) === undefined)),
  };
}
