import { runInNewContext } from "node:vm";
import * as z from "zod";
import { SECOND } from "../../base/clock.js";
import { messageOf, misconfigured } from "../../base/problem.js";
import { dashed, foldKey } from "../../base/words.js";
import { conformScalar } from "../../schema/conform.js";
import { expectation } from "../../schema/explain.js";
import { TEMPORARY_ID } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import { anchored } from "./anchors.js";
import { type Definition, type Input, LONGEST_TEXT } from "./definition.js";

const KIND_OF_BOUND = [
  ["options", "choice"],
  ["min_length", "string"],
  ["max_length", "string"],
  ["pattern", "string"],
  ["sanitize", "string"],
  ["minimum", "number"],
  ["maximum", "number"],
] as const;

function compile(key: string, pattern: string): RegExp {
  try {
    const { flags } = new RegExp(pattern, /\\[pP]\{/.test(pattern) ? "u" : "");
    return new RegExp(anchored(pattern), flags);
  } catch (error) {
    throw misconfigured(`${key}.pattern`, {
      value: pattern,
      reason: `is not a regular expression (${messageOf(error).split(": ").at(-1) ?? ""})`,
      fix: "Write it as JavaScript does, without the slashes.",
    });
  }
}

/** The agent chooses the text, and so could choose one on which a careless pattern never ends. */
function matchesInTime(pattern: RegExp, text: string): boolean {
  try {
    return runInNewContext("pattern.test(text)", { pattern, text }, { timeout: SECOND }) === true;
  } catch {
    return false;
  }
}

function stringField(key: string, input: Input, description: string): z.ZodType {
  const { min_length, max_length, required, sanitize = true } = input;
  const pattern = input.pattern === undefined ? undefined : compile(key, input.pattern);
  let schema = z.string();
  if (min_length !== undefined) schema = schema.min(min_length);
  if (max_length !== undefined) schema = schema.max(max_length);
  if (required && min_length !== 0) schema = schema.refine((text) => text.trim() !== "", "is empty");
  if (pattern) schema = schema.refine((text) => matchesInTime(pattern, text), "does not match its pattern");
  return mark(schema.meta({ description, ...(pattern && { pattern: pattern.source }) }), {
    role: sanitize ? "markdown" : "plain",
    limit: max_length ?? LONGEST_TEXT,
    ...(pattern && { expects: `a string that matches ${pattern.source}` }),
  });
}

function numberField(key: string, { minimum, maximum }: Input, description: string): z.ZodType {
  let schema = z.number();
  if (minimum !== undefined) schema = schema.min(minimum);
  if (maximum !== undefined) schema = schema.max(maximum);
  if (!/(?:issue|item|pr|pull|request|discussion)number$/.test(foldKey(key)))
    return schema.describe(description);
  return mark(z.union([schema, z.string().trim().regex(TEMPORARY_ID)]).describe(description), {
    role: "data",
    expects: "a number or a temporary id",
  });
}

function requireFittingBounds(key: string, input: Input, kind: string): void {
  for (const [bound, needed] of KIND_OF_BOUND) {
    if (input[bound] === undefined || kind === needed) continue;
    throw misconfigured(`${key}.${dashed(bound)}`, {
      reason: `has no effect on a ${kind}`,
      fix: `Remove it, or set type to ${needed}.`,
    });
  }
  const [least = -Infinity, most = Infinity] = [
    input.min_length ?? input.minimum,
    input.max_length ?? input.maximum,
  ];
  if (least > most)
    throw misconfigured(key, { reason: "has bounds that no value meets", fix: "Put the smaller one first." });
}

function requiredField(key: string, input: Input): z.ZodType {
  const { options, description = "" } = input;
  const kind = input.type === "environment" ? "string" : (input.type ?? (options ? "choice" : "string"));
  requireFittingBounds(key, input, kind);
  if (kind === "string") return stringField(key, input, description);
  if (kind === "number") return numberField(key, input, description);
  if (kind === "boolean") return z.boolean().describe(description);
  if (options?.length) return z.enum(options).describe(description);
  throw misconfigured(`${key}.options`, { reason: "is missing", fix: "List the values of the choice." });
}

function field(key: string, input: Input): z.ZodType {
  const schema = requiredField(key, input);
  if (input.default === undefined) return input.required ? schema : schema.optional();
  const usual = schema.safeParse(conformScalar(schema, input.default));
  if (usual.success) return schema.default(usual.data);
  throw misconfigured(`${key}.default`, {
    value: input.default,
    reason: "is not a valid value of the input",
    fix: `Set it to ${expectation(schema)}, within the bounds.`,
  });
}

/** The item's fields, from the `inputs` below `section`. */
export function fieldsOf(section: string, inputs: Definition["inputs"]): Record<string, z.ZodType> {
  const taken = new Set(["type"]);
  return Object.fromEntries(
    Object.entries(inputs).map(([name, input = { required: false }]) => {
      const key = `${section}.inputs.${name}`;
      if (!/^[a-z][\w-]{0,63}$/i.test(name)) {
        const fix = "Start with a letter, and go on with letters, digits, dashes and underscores.";
        throw misconfigured(key, { reason: "is not a name for a field", fix });
      }
      if (taken.has(foldKey(name)) || name in Object.prototype)
        throw misconfigured(key, { reason: "has a name that is taken", fix: "Rename it." });
      taken.add(foldKey(name));
      return [name, field(key, input)];
    }),
  );
}
