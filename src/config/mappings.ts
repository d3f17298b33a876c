// Look-ups in hand-written settings, whose keys come in any spelling.
import { type JsonObject, isObject } from "../base/json.js";
import { foldKey, isAmong } from "../base/words.js";

export const asMapping = (value: unknown): JsonObject => (isObject(value) ? value : {});

export const valueAt = (mapping: JsonObject, key: string): unknown =>
  Object.entries(mapping).find(([spelling]) => foldKey(spelling) === foldKey(key))?.[1];

export const without = (keys: readonly string[], mapping: JsonObject): JsonObject =>
  Object.fromEntries(Object.entries(mapping).filter(([key]) => !isAmong(keys, key)));
