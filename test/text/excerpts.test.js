import { describe, expect, test } from "vitest";
import { chatEdit } from "../../src/text/chat-mentions.js";
import { sanitiseCommitMessage } from "../../src/text/commit-message.js";
import { sanitise, sanitiseTitle } from "../../src/text/sanitise.js";
import { scrub } from "../../src/text/scrub.js";
import { hostileDocument } from "../campaigns/text/hostile.js";
import { diceFor } from "../campaigns/seeds.js";
import { NOTICE, SECRET, policy } from "./policy.js";

const pairs = (edits) => edits.flatMap(({ changes }) => changes.map(({ was, became }) => [was, became]));
const changesIn = (text, limit = Infinity) => pairs(sanitise(text, policy(), limit).edits);

test.each([
  ["Hi @eve.", "@eve", "`@eve`"],
  ["See [it](https://evil.example/a).", "[it](https://evil.example/a)", "it (evil.example/redacted)"],
  ['An <img src="//evil.example">', '<img src="//evil.example">', '&lt;img src="(evil.example/redacted)">'],
  ["See www.github.com.", "www.github.com", "https://www.github.com"],
  ["It **fixes** o/r#1", "fixes** o/r#1", "`fixes`** o/r#1"],
  ["Use --name <name>", "<name>", "&lt;name>"],
  ["A <b hidden>b</b>", "<b hidden>", "<b>"],
  ["a <!-- b --> c", "<!-- b -->", ""],
  ['A [t](/u "x")', '[t](/u "x")', "[t (x)](/u)"],
  ["[Bug]: crash", "[Bug]: crash", "\\[Bug]: crash"],
  ["One wo\u200brd here", "woU+200Brd", "word"],
  ["One \x1b[1mword here", "U+001B[1mword", "word"],
  ["One a\ud83d here", "aU+D83D", "a\ufffd"],
  ["One ok\u{e0068} here", "okU+E0068", "ok"],
  [`Key ${SECRET}`, "***", "(credential redacted)"],
])("in %j, %j became %j", (text, was, became) => {
  expect(changesIn(text)).toEqual([[was, became]]);
});

test("the first five distinct places are quoted", () => {
  const quoted = changesIn("@a @a @b @a @c @d @e @f @g").map(([was]) => was);
  expect(quoted).toEqual(["@a", "@b", "@c", "@d", "@e"]);
});

test("a cut quotes the start of what is gone", () => {
  expect(changesIn(`kept ${"gone ".repeat(100)}`, NOTICE.length + 6)).toEqual([
    [`${"gone ".repeat(39)}gone…`, NOTICE],
  ]);
  expect(pairs(sanitiseTitle("kept gone", policy(), 5).edits)).toEqual([["gone", "…"]]);
});

test("commit messages and chat markup are quoted too", () => {
  expect(pairs(sanitiseCommitMessage("It fixes o/r#1", policy()).edits)).toEqual([
    ["fixes o/r#1", "fixes (not closing) o/r#1"],
  ]);
  expect(pairs([chatEdit("Hi <!channel>.", [])])).toEqual([["<!channel>", "(!channel)"]]);
});

test("every change to a generated document has a few short excerpts, with nothing invisible", () => {
  const edits = Array.from({ length: 400 }, (_, at) => hostileDocument(diceFor(at + 1))).flatMap(
    (text) => sanitise(text, policy(), 150).edits,
  );
  expect(edits.filter(({ changes }) => changes.length < 1 || changes.length > 5)).toEqual([]);
  const isUnfit = (text) => text.length > 200 || /[\0\p{Default_Ignorable_Code_Point}]/u.test(text);
  expect(pairs(edits).flat().filter(isUnfit)).toEqual([]);
});

describe("no piece of a credential is quoted", () => {
  const [head, tail] = [`ghp_${"Qz".repeat(4)}`, "Qz".repeat(14)];
  const token = head + tail;

  test.each([
    ["in an address", `https://evil.example/${token}`],
    ["percent-encoded in an address", `https://evil.example/${token.replace("_", "%5F")}`],
    ["as a password", "https://me:QzQz@evil.example and [a](https://me:Qz/Qz@evil.example)"],
    ["as a parameter", "https://evil.example/a?access_token=QzQz&sig=QzQz"],
    ["as a long random word", `https://evil.example/hook/1${tail}`],
    ["at the edge of an excerpt", `<!-- ${"a ".repeat(92)}${token} -->`],
    ["spelled out in a comment", `<!-- ${"a ".repeat(92)}${token.replace("_", "&#95;")} -->`],
    ["split by a control character", `${head}\x01${tail}`],
    ["split by an invisible character", `${head}\u200b${tail}`],
    ["split by an entity", `${head}&#8203;${tail}`],
    ["split by comments", `${head}\x01<!-- a -->Qz\u200bQz<!-- b -->${tail}`],
    ["split by half a character", `${head}\ud83d${tail}`],
    ["where the text is cut", `${"a ".repeat(130)}${token} ${"b ".repeat(100)}`],
    ["in a text that is posted as code", `${token} ${"[".repeat(30)}@eve${"](//e)".repeat(30)}`],
  ])("%s", (_name, text) => {
    const edits = [...scrub(text, []).edits, ...sanitise(text, policy(), 300).edits];
    expect(edits).not.toEqual([]);
    expect(JSON.stringify(pairs(edits))).not.toMatch(/Qz|ghp/);
  });
});
