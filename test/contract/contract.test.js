import { describe, expect, test } from "vitest";
import { SIGNALS, TYPE_NAMES, loadTypes } from "../../src/outputs/registry.js";
import { GIT_TYPES, testRules } from "./rules.js";

const OUTPUT_TYPES = await loadTypes();

test("the registry has each type under its own name, and knows the signals", () => {
  expect(OUTPUT_TYPES.map(({ name }) => name)).toEqual(TYPE_NAMES);
  expect(OUTPUT_TYPES.filter(({ signal }) => signal).map(({ name }) => name)).toEqual(SIGNALS);
});

for (const type of OUTPUT_TYPES)
  if (!GIT_TYPES.includes(type.name)) describe(type.name, () => testRules(type));
