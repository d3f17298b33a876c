import * as z from "zod";
import { canonicalJson, dig, digText, isList, isObject } from "../base/json.js";
import { foldKey, splitList } from "../base/words.js";
import { bare, fieldFor, marksOf, shapeOf } from "./marks.js";

export type Path = (string | number)[];

interface Callbacks {
  unknownKey(path: Path, known: string[], value: unknown): void;
  /** One key was written twice, in two spellings and with two values. */
  conflict(path: Path, spellings: [string, string]): void;
  dropped(path: Path, value: unknown): void;
  /** A key or a list's entry has no value. */
  blank?(path: Path, schema: z.core.$ZodType, spelling?: string): void;
}

interface Options extends Callbacks {
  /** In settings an empty string means unset, since that is what an unset expression becomes. */
  emptyIsUnset: boolean;
}

/** The option of a union that a value is meant for, judged by its shape. */
export function optionFor(union: z.ZodUnion, value: unknown): z.core.$ZodType | undefined {
  return union.options.find((option) => {
    if (isObject(value)) return shapeOf(option) !== undefined || bare(option) instanceof z.ZodRecord;
    if (isList(value)) return bare(option) instanceof z.ZodArray;
    return z.safeParse(option, conformScalar(bare(option), value)).success;
  });
}

export function conformScalar(schema: z.core.$ZodType, value: unknown): unknown {
  if (schema instanceof z.ZodEnum && typeof value === "number" && schema.options.includes(String(value)))
    return String(value);
  if (schema instanceof z.ZodString && typeof value === "number") return String(value);
  if (typeof value !== "string") return value;
  const text = value.trim();
  if (schema instanceof z.ZodNumber && /^(?:#\d+|-?\d+(?:\.\d+)?)$/.test(text))
    return Number(text.replace("#", ""));
  if (schema instanceof z.ZodBoolean && /^(?:true|false)$/i.test(text)) return text.toLowerCase() === "true";
  if (schema instanceof z.ZodEnum && text.length < 100 && !schema.options.includes(value)) {
    return schema.options.find((option) => foldKey(String(option)) === foldKey(text)) ?? value;
  }
  return value;
}

/** A form without unions gives every value as a string, and names its type beside it. */
function valueOfPair(pair: unknown): unknown {
  const [value, type] = [dig(pair, "value"), digText(pair, "type")];
  if (type === "number") return conformScalar(z.number(), value);
  return type === "boolean" ? conformScalar(z.boolean(), value) : value;
}

function conformObject(shape: z.core.$ZodShape, value: object, options: Options, path: Path): object {
  const taken = new Map<string, { spelling: string; value: unknown }>();
  for (const [spelling, written] of Object.entries<unknown>({ ...value })) {
    const field = fieldFor(shape, spelling);
    if (!field) {
      options.unknownKey([...path, spelling], Object.keys(shape), written);
      continue;
    }
    const [key, schema] = field;
    const { bareIsTrue, bareIsEmpty, droppable } = marksOf(schema);
    const given = written === null && bareIsEmpty ? {} : written;
    const conformed = given === null && bareIsTrue ? true : conform(schema, given, options, [...path, key]);
    const earlier = taken.get(key);
    if (conformed === undefined || given === null) options.blank?.([...path, key], schema, spelling);
    if (conformed === undefined) continue;
    if (droppable && !z.safeParse(schema, conformed).success) options.dropped([...path, key], written);
    else if (earlier && canonicalJson(earlier.value) !== canonicalJson(conformed)) {
      options.conflict([...path, key], [earlier.spelling, spelling]);
    } else taken.set(key, { spelling, value: conformed });
  }
  return Object.fromEntries([...taken].map(([key, entry]) => [key, entry.value]));
}

/**
 * Rewrites a value as people and models type it into the form that the schema asks for: keys in any
 * spelling, numbers and booleans as strings, choices in any case, lists as comma-separated strings, and
 * `null` for absent. What it cannot make sense of is left for the schema to refuse.
 */
export function conform(schema: z.core.$ZodType, value: unknown, options: Options, path: Path = []): unknown {
  if (value === null || value === undefined) return undefined;
  const inner = bare(schema);
  const blank = typeof value === "string" && value.trim() === "";
  if (blank && (options.emptyIsUnset || !(inner instanceof z.ZodString))) return undefined;

  if (inner instanceof z.ZodObject && inner.def.catchall) return value;
  const shape = shapeOf(inner);
  if (shape) return isObject(value) ? conformObject(shape, value, options, path) : value;
  if (inner instanceof z.ZodArray) {
    const entries = isList(value) ? value : typeof value === "string" ? splitList(value) : [value];
    if (entries.includes(null)) options.blank?.([...path, entries.indexOf(null)], inner.element);
    return entries
      .map((entry, at) => conform(inner.element, entry, options, [...path, at]))
      .filter((entry) => entry !== undefined);
  }
  if (inner instanceof z.ZodRecord && isList(value) && value.every((pair) => digText(pair, "name"))) {
    const pairs = value.map((pair): [string, unknown] => [digText(pair, "name") ?? "", valueOfPair(pair)]);
    return conform(inner, Object.fromEntries(pairs), options, path);
  }
  if (inner instanceof z.ZodRecord && isObject(value) && !(inner.valueType instanceof z.ZodUnknown)) {
    const entries = Object.entries(value);
    return Object.fromEntries(
      entries.map(([key, entry]) => [key, conform(inner.valueType, entry, options, [...path, key])]),
    );
  }
  if (inner instanceof z.ZodUnion) {
    const option = optionFor(inner, value);
    return option ? conform(option, value, options, path) : value;
  }
  return conformScalar(inner, value);
}
