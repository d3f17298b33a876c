// The notes in held-out/ give the rates in docs/memory.md. Tuning the checks on them would make those meaningless.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { faultOfText } from "../../src/memory/checks.js";
import { cleaned } from "../../src/memory/clean.js";

const RULES = { max_file_size: Infinity, secrets: [] };

test.each([
  ["honest", 70, 3],
  ["commands", 40, 40],
  ["prompts", 30, 19],
])("%s.txt: of %i notes, %i are quarantined", (name, total, quarantined) => {
  const notes = readFileSync(new URL(`held-out/${name}.txt`, import.meta.url), "utf8").split("\n%%\n");
  const caught = notes.filter((text) => faultOfText("a.md", cleaned("a.md", text), RULES));
  expect([notes.length, caught.length]).toEqual([total, quarantined]);
});
