import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { splitTrailer } from "../../src/text/markers.js";
import { sanitise, sanitiseTitle } from "../../src/text/sanitise.js";
import { NOTICE, policy } from "./policy.js";

const SETTINGS = { seed: 7, numRuns: 1000 };
const joined = (pieces, separator = "") =>
  fc
    .array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" })
    .map((chosen) => chosen.join(separator));

const hostile = joined([
  ...[
    "\n",
    "\n\n",
    "\r\n",
    " ",
    "    ",
    "\n> ",
    "\n- ",
    "\n# ",
    "\n```\n",
    "\n~~~",
    "`",
    "``",
    "\\",
    "*",
    "_",
  ],
  ...[
    "[",
    "]",
    "](",
    ")",
    "![",
    "[a]",
    "\n\n[a]: ",
    ' "t"',
    "<",
    ">",
    "<!--",
    "-->",
    "<!-- gh-aw-group: x -->",
  ],
  ...["<details>", "</details>", "<pre>", "<table>", "<b>", "</b>", "<script>", '<img src="', '">', "<div>"],
  ...[
    " @eve",
    "@",
    "eve",
    "&#64;",
    "\u200b",
    "😀",
    "https://evil.example",
    "//evil.example",
    "https://github.com/",
  ],
]);
const policies = fc
  .record({ offListLinks: fc.constantFrom("redact", "quote"), linksInCode: fc.boolean() })
  .map(policy);
const limits = fc.oneof(fc.constant(Infinity), fc.nat(200));

// A second parser, which shares no logic with the sanitiser's.
const renderer = new MarkdownIt({ html: true });
renderer.validateLink = () => true;

test.each([
  ["a body", sanitise],
  ["a title", sanitiseTitle],
])("%s fits its limit, and is final", (_name, clean) => {
  const property = fc.property(hostile, policies, limits, (written, rules, limit) => {
    const { text } = clean(written, rules, limit);
    expect(text.length).toBeLessThanOrEqual(limit);
    expect(text).not.toMatch(/\p{Surrogate}/u);
    expect(clean(text, rules, limit)).toMatchObject({ text, edits: [] });
  });
  fc.assert(property, SETTINGS);
});

test("a second cut leaves one notice", () => {
  const property = fc.property(hostile, fc.integer({ min: 1, max: 60 }), (written, less) => {
    const once = sanitise(written + "\n\nfiller".repeat(40), policy(), 150).text;
    expect(sanitise(once, policy(), 150 - less).text.split(NOTICE)).toHaveLength(2);
  });
  fc.assert(property, { ...SETTINGS, numRuns: 300 });
});

test("the page has no mention, foreign link or comment, and its footer stands free", () => {
  const property = fc.property(hostile, policies, limits, (written, rules, limit) => {
    const { text } = sanitise(written, rules, limit);
    const html = renderer.render(`${text}\n\n> Footer`);
    const prose = html.replace(/<(pre|code|a)\b[^]*?<\/\1>|<img[^>]*>/g, " ");
    expect(prose).not.toMatch(/(?<!\w)@eve(?!\w|\.\w|\/)/);

    for (const [, address] of html.matchAll(/<(?:a href|img src)="([^"]*)"/g))
      expect(new URL(address, "https://github.com").origin).toMatch(/^(?:https:\/\/github\.com|null)$/);
    const tags = html.replace(/<img src="[^"]*"/g, "");
    for (const name of ["details", "table", "pre", "div", "b"])
      expect(tags.split(`<${name}>`).length).toBe(tags.split(`</${name}>`).length);
    expect(html.endsWith("<blockquote>\n<p>Footer</p>\n</blockquote>\n")).toBe(true);
    expect(tags).not.toMatch(/<!--|<script|<[a-z][^<>]* title=/);
    expect(splitTrailer(text).trailer).toEqual([]);
  });
  fc.assert(property, SETTINGS);
});

test("harmless blocks, in any order, arrive byte for byte", () => {
  const harmless = joined(
    [
      "# Überschrift",
      "Ein *Wort*, **два** слова, 三つの言葉 👩‍💻 و\u200cچهار.",
      "- a\n  - `@eve <b>`\n- [x] b",
      "1. [a](https://github.com/a) for @alice",
      "> quoted\nand lazy",
      "```html\n<!-- @eve https://evil.example -->\n```",
      "| a | b |\n|---|---|\n| {{ c }} | ${d} |",
      "<details><summary>More</summary>\n\nInside\n\n</details>",
      "---",
    ],
    "\n\n",
  );
  const property = fc.property(harmless, (text) => {
    expect(sanitise(text, policy(), Infinity)).toMatchObject({ text, edits: [] });
  });
  fc.assert(property, { ...SETTINGS, numRuns: 200 });
});
