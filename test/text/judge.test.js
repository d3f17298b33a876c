import { describe, expect, test } from "vitest";
import { parseDocument } from "../../src/text/parse/document.js";
import { sanitise } from "../../src/text/sanitise.js";
import { AddressJudge } from "../../src/text/sanitiser/addresses.js";
import { Effort } from "../../src/text/sanitiser/effort.js";
import { agree } from "../../src/text/sanitiser/agree.js";
import { Findings } from "../../src/text/sanitiser/findings.js";
import { harmfulBlocks } from "../../src/text/sanitiser/judge.js";
import { policy } from "./policy.js";

const job = () => ({
  policy: policy(),
  judge: new AddressJudge(policy()),
  findings: new Findings(),
  effort: new Effort(Infinity),
});
const harmIn = (text) => harmfulBlocks(job(), text);
const fence = (text) => `\`\`\`\n${text}\n\`\`\``;

describe("markdown-it", () => {
  test.each([
    "Hi @eve.",
    "&#64;eve",
    "\\@acme/ops",
    "_@eve_",
    "| a |\n|-|\n| @eve |",
    "<div>\n`&#0000000064eve`",
    "<code>a</code> @eve",
    "a[^1]\n\n[^1]: @eve",
    "a[^1]\n\n[^1]: b\n\n    @eve",
    "[a](https://evil.example)",
    "[a](javascript:x)",
    "![a](data:image/png;base64,x)",
    "[a]\n\n[a]: //evil.example",
    "<ssh://evil.example>",
    "<mailto:a@b.example>",
    "https://evil.example",
    "https://github.com@evil.example",
    "www.evil.example",
    '<a href="&#104ttps://evil.example">a</a>',
    "<img alt='>' SRC=//evil.example>",
    '<img src="/\\evil.example">',
    '<source srcset="/a 1x,//evil.example 2x">',
    "a <!-- b -->",
    "<div><!-- a",
    "<?a?>",
    "a <script>",
    '<div title="',
  ])("finds the harm in %j", (text) => {
    expect(harmIn(text)).toHaveLength(1);
  });

  test.each([
    ["quotes", `${">".repeat(120)} @eve`],
    ["lists", `${"- ".repeat(60)}@eve`],
    ["footnotes", `${"[^a]: ".repeat(120)}@eve`],
    ["brackets", `${"[".repeat(120)}a](//evil.example)`],
  ])("does not pass what it has not read, in %s", (_name, text) => {
    expect(harmIn(text)).not.toEqual([]);
  });

  test.each([
    "@alice, @acme/core and `@eve <x> https://evil.example`",
    fence("<!-- @eve -->"),
    "<pre>\n@eve\n</pre>\n\n<code>@eve</code>",
    "eve@evil.example <eve@evil.example> josé@evil.example",
    "README.md, example.com, //comment.here and https://`HOST`/a",
    "https://github.com/orgs/@eve [a](docs/a.md)",
    "a[^1]\n\n[^1]: Note:\n\n    ```\n    @eve\n    ```",
    `${"[0m ".repeat(120)} & more`,
  ])("finds none in %j", (text) => {
    expect(harmIn(text)).toEqual([]);
  });

  test("names the outermost block or list item", () => {
    expect(harmIn("a\r\n\r\n> b\r\n>\r\n> @eve @eve\r\n\r\n- c\n- d\n  - @eve\n- e")).toEqual([
      [2, 5],
      [7, 9],
    ]);
  });
});

describe("where the parsers disagree", () => {
  test.each([
    // To GitHub the address runs on to the next space.
    ["https://github.com/a\u00a0@eve", "<https://github.com/a\u00a0@eve>"],
    ["https://github.com/a](//evil.example)@eve", "<https://github.com/a](//evil.example)@eve>"],
    // To markdown-it a table needs a pipe, and comes before a fence.
    ["`\n:-\n`@eve`", fence("`\n:-\n`@eve`")],
    ["```a|b\n-|-\n@eve\n```", "````\n```a|b\n-|-\n@eve\n```\n````"],
    // To GitHub a definition can follow a task's box.
    ["[a]\n- [x] [a]: @eve", `[a]\n${fence("- [x] [a]: @eve")}`],
  ])("%j becomes %j, and its neighbours stay", (written, expected) => {
    const between = (text) => `# Before\n\n${text}\n\n*After* @alice`;
    const { text, edits } = sanitise(between(written), policy(), Infinity);
    expect(text).toBe(between(expected));
    expect(edits).toMatchObject([{ message: expect.stringMatching(/two ways/) }]);
    expect(sanitise(text, policy(), Infinity)).toMatchObject({ text, edits: [] });
  });

  test("the result fits every limit, and passes the judge", () => {
    const written = "`\n:-\n`@eve`\n\n".repeat(6);
    for (let limit = 0; limit < 140; limit++) {
      const { text } = sanitise(written, policy(), limit);
      expect(text.length).toBeLessThanOrEqual(limit);
      expect(harmIn(text)).toEqual([]);
    }
  });
});

test("were our parser blind, no harm would pass", () => {
  const parse = (text) => ({ ...parseDocument(text), prose: [], tagged: [] });
  const medium = { parse, tidy: (text) => text, suggestions: new Set() };
  const harms = ["@eve", "[a](//evil.example)", "<!-- a -->", "<script>a</script>"];
  const { text } = agree(job(), medium, harms.join("\n\nfine\n\n"), Infinity);
  expect(text).toBe(harms.map(fence).join("\n\nfine\n\n"));
});
