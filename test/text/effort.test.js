import { expect, test } from "vitest";
import { HOSTILE, PROSE } from "../../scripts/bench/bodies.js";
import { sanitise } from "../../src/text/sanitise.js";
import { policy } from "./policy.js";

const clean = (text) => sanitise(text, policy(), 65_536);
const TANGLED = { message: expect.stringContaining("too tangled") };

test.each([
  ["a long report", PROSE],
  ["the densest table", `|a|\n|-|\n${"&lt;\n".repeat(13_000)}a`],
  ["nothing but brackets", "[".repeat(65_536)],
])("%s that breaks no rule is never too much work", (_name, text) => {
  expect(clean(text)).toMatchObject({ text, edits: [] });
});

test("a long report is mended in place, however many kinds of change it needs", () => {
  const { text, edits } = clean(
    `<details>\n\n<!-- a -->[[a](//e)](//e) @eve <b>\n\n\`\n:-\n\`@eve\`\n\n${PROSE}`,
  );
  expect(edits).not.toContainEqual(TANGLED);
  expect(text).toContain(PROSE.slice(0, 60_000));
});

test("a dense text that needs change after change is posted as code", () => {
  const { text, edits } = clean(HOSTILE["cells, then disputes"]);
  expect(edits).toContainEqual(TANGLED);
  expect(text).toMatch(/^```\n@a\n/);
  expect(clean(text)).toMatchObject({ text, edits: [] });
});
