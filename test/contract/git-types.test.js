import { describe } from "vitest";
import { loadTypes } from "../../src/outputs/registry.js";
import { GIT_TYPES, testRules } from "./rules.js";

for (const type of await loadTypes())
  if (GIT_TYPES.includes(type.name)) describe(type.name, () => testRules(type));
