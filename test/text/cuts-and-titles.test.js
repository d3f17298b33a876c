import { describe, expect, test } from "vitest";
import { sanitise, sanitiseTitle } from "../../src/text/sanitise.js";
import { NOTICE, policy } from "./policy.js";

const cut = (text, room) => sanitise(text, policy(), room + NOTICE.length + 2);
const PADDING = " and so on".repeat(20);

describe("a cut", () => {
  test.each([
    ["prose", "abcdef", 4, "abcd"],
    ["a family", "a👩‍👩‍👧", 6, "a"],
    ["flags", "🇩🇪🇫🇷", 6, "🇩🇪"],
    ["an accent", "abe\u0301", 3, "ab"],
    ["a fence", "```\nabcdefghij", 12, "```\nabcd\n```"],
    ["a code span, which turns into prose", "`a @eve b c d e f g`", 11, "\\`a `@eve`"],
    ["an issue number", "fixes #123", 9, "fixes"],
    ["a name", "hi @alice", 7, "hi"],
  ])("through %s", (_name, text, room, kept) => {
    const result = cut(text + PADDING, room);
    expect(result.text).toBe(`${kept}\n\n${NOTICE}`);
    expect(result.edits).toContainEqual(
      expect.objectContaining({ message: expect.stringMatching(/^Cut/), lossy: true }),
    );
    expect(result.closes).toEqual([]);
  });

  test("of a text that was cut leaves one notice", () => {
    const once = cut(`<details>\n\n${"word ".repeat(100)}\n\n</details>`, 200).text;
    const { text } = sanitise(once, policy(), once.length - 1);
    expect(text.split(NOTICE)).toHaveLength(2);
    expect(text.endsWith(`</details>\n\n${NOTICE}`)).toBe(true);
  });

  test("withdraws a suggestion", () => {
    expect(cut(`\`\`\`suggestion\n${"line\n".repeat(50)}\`\`\``, 30).text).toMatch(/^```\nline\n/);
  });

  test("is not needed for what is removed anyway", () => {
    expect(cut(`<!-- ${"x".repeat(5000)} -->short`, 10).text).toBe("short");
  });

  test("makes room for what disarming adds, in a text of megabytes", () => {
    const { text } = sanitise("@e ".repeat(1_000_000), policy(), 1000);
    expect(text).toMatch(/^(?:`@e` ){180,}`@e`\n\n\[Content truncated due to length\]$/);
    expect(text.length).toBeLessThanOrEqual(1000);
  });

  test("without room for the notice gives an ellipsis", () => {
    expect([5, 0].map((limit) => sanitise(PADDING, policy(), limit).text)).toEqual(["…", ""]);
  });
});

describe("a title", () => {
  test.each([
    ["List<Widget> &amp; *a* [b](c) `@eve`", "List<Widget> &amp; *a* [b](c) `@eve`"],
    ["  One\r\n\ttwo\u200b ", "One two"],
    [`Long\n${NOTICE}`, `Long ${NOTICE}`],
    ["Ask @eve and @alice", "Ask `@eve` and @alice"],
    ["It`s @eve", "It's `@eve`"],
    ["See https://evil.example/a", "See (evil.example/redacted)"],
    ["Fixes o/r#1", "`Fixes o/r#1`"],
    ["a".repeat(100), `${"a".repeat(59)}…`],
    [`${"a".repeat(58)}😀😀`, `${"a".repeat(58)}…`],
  ])("%j becomes %j", (text, expected) => {
    expect(sanitiseTitle(text, policy(), 60).text).toBe(expected);
    expect(sanitiseTitle(expected, policy(), 60)).toMatchObject({ text: expected, edits: [] });
  });

  test("reports what it closes", () => {
    expect(sanitiseTitle("Fix #7", policy(), 60).closes).toEqual(["acme/app#7"]);
  });
});
