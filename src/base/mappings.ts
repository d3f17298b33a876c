// Look-ups in settings and items, whose keys come in any spelling.
import { type JsonObject, isObject } from "./json.js";
import { foldKey, isAmong } from "./words.js";

export const asMapping = (value: unknown): JsonObject => (isObject(value) ? value : {});

export const valueAt = (mapping: JsonObject, key: string): unknown =>
  Object.entries(mapping).find(([spelling]) => foldKey(spelling) === foldKey(key))?.[1];

export const without = (keys: readonly string[], mapping: JsonObject): JsonObject =>
  Object.fromEntries(Object.entries(mapping).filter(([key]) => !isAmong(keys, key)));

export const only = (keys: readonly string[], mapping: unknown): JsonObject =>
  Object.fromEntries(Object.entries(asMapping(mapping)).filter(([key]) => isAmong(keys, key)));

export const hasAny = (keys: readonly string[], mapping: JsonObject): boolean =>
  Object.keys(mapping).some((key) => isAmong(keys, key));
