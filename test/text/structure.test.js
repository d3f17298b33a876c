import { describe, expect, test } from "vitest";
import { closeOpenBlocks, codeRanges } from "../../src/text/sanitise.js";
import { fillIds, idsInText } from "../../src/text/temporary-ids.js";

describe("codeRanges", () => {
  test.each([
    ["a `b`\r\n\r\n```\r\nc\r\n```\r\n\r\n    d\r\ne", ["`b`", "```\r\nc\r\n```", "    d"]],
    ["> `a\n> b` \\`c`", ["`a\n> b`"]],
    ["- ```\n  a\nb", ["```\n  a"]],
    ["<div>\n`a`\n\n`b`", ["`b`"]],
    ['[a](`b`) <i id="`">`', []],
    ["-\n\n    a", ["    a"]],
    ["- a\n\n    b", []],
  ])("%j", (text, code) => {
    expect(codeRanges(text).map(([start, end]) => text.slice(start, end))).toEqual(code);
  });
});

describe("closeOpenBlocks", () => {
  test.each([
    ["@eve <b> <!-- a -->\r\n", ""],
    ["a <!-- is text here", ""],
    ["```\n<!--\n```", ""],
    ["````js\na\n```", "\n````"],
    ["> ~~~\n> a\n", "> ~~~"],
    ["<!-- a\n\nb", "\n-->"],
    ["<pre>\n\na", "\n</pre>"],
    ["<div><!-- a\n\nb", "\n\n<!-- -->"],
  ])("%j gains %j", (text, added) => {
    expect(closeOpenBlocks(text)).toBe(text + added);
    expect(closeOpenBlocks(text + added)).toBe(text + added);
  });
});

describe("temporary ids", () => {
  const URL = "https://github.com/acme/app/issues/1#issuecomment-2";
  const names = { aw_one: "#12", aw_far: "o/r#3", aw_url: URL, aw_at1: "#64" };

  test("are found in prose and as whole destinations", () => {
    expect(idsInText("#AW_one `#aw_two` [a](#aw_url) #aw_one https://github.com/#aw_far")).toEqual([
      "aw_one",
      "aw_url",
    ]);
  });

  test.each([
    ["See #aw_one, (#aw_far) and **#aw_url**.", `See #12, (o/r#3) and **${URL}**.`],
    ["[a](#aw_url) `#aw_one` #aw_none", `[a](${URL}) \`#aw_one\` #aw_none`],
    ["@#aw_far &#64;#aw_far @*#aw_far*", "@ o/r#3 &#64; o/r#3 @* o/r#3*"],
    ["&#aw_at1;eve", "& #64;eve"],
    ["#aw_url`@eve`", `${URL} \`@eve\``],
  ])("%j is filled in as %j", (text, expected) => {
    expect(fillIds(text, (id) => names[id])).toBe(expected);
  });

  test.each(["[a](/@eve/#aw_one)", "-#aw_one\n\n    @eve", '[a](#aw_url"`x y")@eve`'])(
    "%j is left, as filling it in would wake the mention",
    (text) => {
      expect(fillIds(text, (id) => names[id])).toBe(text);
    },
  );
});
