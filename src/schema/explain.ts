import * as z from "zod";
import { dig } from "../base/json.js";
import { count } from "../base/words.js";
import { bare, marksOf, shapeOf } from "./marks.js";

export function pathName(path: readonly PropertyKey[]): string {
  return path
    .map((key, at) => (typeof key === "number" ? `[${key}]` : `${at > 0 ? "." : ""}${String(key)}`))
    .join("");
}

/** What a schema accepts, in a few words: "a list of strings". */
export function expectation(schema: z.core.$ZodType): string {
  const { expects } = marksOf(schema);
  if (expects) return expects;
  const inner = bare(schema);
  if (inner instanceof z.ZodEnum) return `one of ${inner.options.join(", ")}`;
  if (inner instanceof z.ZodUnion) return inner.options.map(expectation).join(", or ");
  if (inner instanceof z.ZodArray) return `a list, each ${expectation(inner.element)}`;
  if (inner instanceof z.ZodBoolean) return "true or false";
  if (inner instanceof z.ZodNumber) return inner.format?.includes("int") ? "a whole number" : "a number";
  if (inner instanceof z.ZodString) return "a string";
  const shape = shapeOf(inner);
  return shape ? `an object with ${Object.keys(shape).join(", ")}` : "an object";
}

function schemaAt(
  schema: z.core.$ZodType,
  [key, ...rest]: readonly PropertyKey[],
): z.core.$ZodType | undefined {
  if (key === undefined) return schema;
  const inner = bare(schema);
  if (inner instanceof z.ZodUnion)
    return inner.options.map((option) => schemaAt(option, [key, ...rest])).find(Boolean);
  if (inner instanceof z.ZodArray) return schemaAt(inner.element, rest);
  if (inner instanceof z.ZodRecord) return schemaAt(inner.valueType, rest);
  const field = shapeOf(inner)?.[String(key)];
  return field && schemaAt(field, rest);
}

function breachOfBound(issue: z.core.$ZodIssue): string | undefined {
  const amount = (bound: number | bigint, origin: string) =>
    origin === "string"
      ? count(Number(bound), "character")
      : origin === "array"
        ? count(Number(bound), "entry", "entries")
        : String(bound);
  if (issue.code === "too_big") return `is over the limit of ${amount(issue.maximum, issue.origin)}`;
  if (issue.code !== "too_small") return undefined;
  if (issue.origin === "number" && issue.inclusive === false) return `is not above ${issue.minimum}`;
  const empty = issue.origin !== "number" && issue.minimum === 1;
  return empty ? "is empty" : `is under the minimum of ${amount(issue.minimum, issue.origin)}`;
}

interface Explanation {
  path: readonly PropertyKey[];
  value: unknown;
  reason: string;
  /** "a whole number". */
  expected: string;
  field: z.core.$ZodType;
}

/** The first of zod's complaints, in our words. */
export function explain(schema: z.core.$ZodType, input: unknown, error: z.ZodError): Explanation {
  const [issue] = error.issues;
  const path = issue?.path ?? [];
  const field = schemaAt(schema, path) ?? schema;
  const expected = expectation(field);
  const value = dig(input, ...path);
  const own = issue?.code === "custom" ? issue.message : issue && breachOfBound(issue);
  const reason = value === undefined ? "is missing" : (own ?? `is not ${expected}`);
  return { path, value: marksOf(field).secret ? undefined : value, reason, expected, field };
}
