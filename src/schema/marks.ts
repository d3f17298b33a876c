import * as z from "zod";
import { foldKey } from "../base/words.js";

// Most schemas check one value in a run, which does not repay compiling them.
z.config({ jitless: true });

/**
 * What the pipeline does with a field:
 * - `markdown`: sanitised as GitHub Markdown, with temporary ids filled in.
 * - `title`: the same for one line that GitHub does not render.
 * - `plain`: only cut to its limit. It never reaches a renderer as it is.
 * - `reference`: an issue, pull request or discussion, which the item waits for.
 * - `handle`: a string that may be, or end in, the temporary id of something without a number.
 * - `data`: a mapping of free JSON, in which a value that is just a temporary id becomes the number.
 */
type Role = "markdown" | "title" | "plain" | "reference" | "handle" | "data";

export interface Marks {
  role?: Role;
  /** Text beyond this length is cut. */
  limit?: number;
  /** Advice to the agent, never grounds for refusal. */
  minimum?: number;
  /** Other names for the key. */
  aliases?: readonly string[];
  /** A bad value is dropped and reported, and the item is kept. */
  droppable?: boolean;
  /** In settings, the key with no value means `true`. */
  bareIsTrue?: boolean;
  /** In settings, the key with no value means `{}`: a guard then lacks a required key, and is not just off. */
  bareIsEmpty?: boolean;
  /** The value is never shown. */
  secret?: boolean;
  /** Only gh-aw's agent job sets the field, so it is not offered to an agent. */
  internal?: boolean;
  /** What the value must be, for messages and docs, where zod's words would not help. */
  expects?: string;
}

const marks = new WeakMap<object, Marks>();

/** Marks stay with a schema through `.optional()` and `.default()`, but not through other methods. */
export function mark<S extends z.core.$ZodType>(schema: S, added: Marks): S {
  marks.set(schema, { ...marks.get(schema), ...added });
  return schema;
}

export const alias = <S extends z.core.$ZodType>(schema: S, ...aliases: string[]): S =>
  mark(schema, { aliases });

export const internal = <S extends z.core.$ZodType>(schema: S): S => mark(schema, { internal: true });

function inside(schema: z.core.$ZodType): z.core.$ZodType | undefined {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) return schema.unwrap();
  return schema instanceof z.ZodPipe ? schema.in : undefined;
}

export function marksOf(schema: z.core.$ZodType): Marks {
  const inner = inside(schema);
  return { ...(inner && marksOf(inner)), ...marks.get(schema) };
}

export function descriptionOf(schema: z.core.$ZodType): string | undefined {
  const inner = inside(schema);
  return z.globalRegistry.get(schema)?.description ?? (inner && descriptionOf(inner));
}

/** The schema without its optional, default and transform wrappers. */
export function bare(schema: z.core.$ZodType): z.core.$ZodType {
  const inner = inside(schema);
  return inner ? bare(inner) : schema;
}

export function shapeOf(schema: z.core.$ZodType): z.core.$ZodShape | undefined {
  const inner = bare(schema);
  return inner instanceof z.ZodObject ? inner.def.shape : undefined;
}

type Field = [key: string, schema: z.core.$ZodType];

const spellings = new WeakMap<object, Map<string, Field>>();

/** The field that a key names, in any spelling. A field's own name goes before another's alias. */
export function fieldFor(shape: z.core.$ZodShape, spelling: string): Field | undefined {
  let known = spellings.get(shape);
  if (!known) {
    known = new Map();
    const fields = Object.entries(shape);
    for (const field of fields)
      for (const name of marksOf(field[1]).aliases ?? []) known.set(foldKey(name), field);
    for (const field of fields) known.set(foldKey(field[0]), field);
    spellings.set(shape, known);
  }
  return known.get(foldKey(spelling));
}
