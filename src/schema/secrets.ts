import * as z from "zod";
import { isList, isObject, mapStrings } from "../base/json.js";
import { optionFor } from "./conform.js";
import { bare, marksOf, shapeOf } from "./marks.js";

/** A copy of a valid value without what is marked secret, at any depth. Those strings go to `found`. */
export function withoutSecrets(
  schema: z.core.$ZodType,
  value: unknown,
  found: (secret: string) => void,
): unknown {
  if (marksOf(schema).secret) {
    mapStrings(value, (text) => (found(text), text));
    return undefined;
  }
  const inner = bare(schema);
  if (inner instanceof z.ZodUnion) {
    const option = optionFor(inner, value);
    return option && withoutSecrets(option, value, found);
  }
  if (inner instanceof z.ZodArray && isList(value))
    return value.map((entry) => withoutSecrets(inner.element, entry, found));
  if (!isObject(value)) return value;
  const entries = Object.entries(value).map(([key, entry]): [string, unknown] => {
    const field = inner instanceof z.ZodRecord ? inner.valueType : shapeOf(inner)?.[key];
    return [key, field ? withoutSecrets(field, entry, found) : entry];
  });
  return Object.fromEntries(entries.filter(([, entry]) => entry !== undefined));
}
