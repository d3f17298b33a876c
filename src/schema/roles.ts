import * as z from "zod";
import { isList, isObject } from "../base/json.js";
import { type Path, optionFor } from "./conform.js";
import { type Marks, bare, marksOf, shapeOf } from "./marks.js";

export interface MarkedField extends Marks {
  path: Path;
  value: unknown;
}

/** A copy of a valid value in which each field that has a role is replaced by what `change` returns. */
export function mapRoles(
  schema: z.core.$ZodType,
  value: unknown,
  change: (field: MarkedField) => unknown,
  path: Path = [],
): unknown {
  const marks = marksOf(schema);
  if (marks.role) return change({ ...marks, path, value });
  const inner = bare(schema);
  const shape = shapeOf(inner);
  if (shape && isObject(value)) {
    const otherStrings = inner instanceof z.ZodObject && inner.def.catchall;
    return Object.fromEntries(
      Object.entries(value).map(([key, entry]) => {
        const field = Object.hasOwn(shape, key) ? shape[key] : typeof entry === "string" && otherStrings;
        return [key, field ? mapRoles(field, entry, change, [...path, key]) : entry];
      }),
    );
  }
  if (inner instanceof z.ZodArray && isList(value)) {
    return value.map((entry, at) => mapRoles(inner.element, entry, change, [...path, at]));
  }
  if (inner instanceof z.ZodRecord && isObject(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, entry]) => [
        key,
        mapRoles(inner.valueType, entry, change, [...path, key]),
      ]),
    );
  }
  const option = inner instanceof z.ZodUnion ? optionFor(inner, value) : undefined;
  return option ? mapRoles(option, value, change, path) : value;
}

export function markedFields(schema: z.core.$ZodType, value: unknown): MarkedField[] {
  const found: MarkedField[] = [];
  mapRoles(schema, value, (field) => found.push(field));
  return found;
}
