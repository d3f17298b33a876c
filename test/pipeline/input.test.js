import { truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { scenario, textOf } from "../support/scenario.js";

const config = "add-comment: {max: 5}";
const ITEMS = [
  { type: "add_comment", body: "Grüße 👋" },
  { type: "add_comment", body: "Two\n\n```\ncode\n```" },
];
const lines = ITEMS.map((item) => JSON.stringify(item));
const document = JSON.stringify({ items: ITEMS }, undefined, 2);
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("forms of the agent's file", () => {
  test.each([
    ["{items}", document],
    ["{items} after another key", JSON.stringify({ summary: "Done", items: ITEMS })],
    ["an array", JSON.stringify(ITEMS)],
    ["JSON Lines", lines.join("\n")],
    ["JSON Lines with CRLF, blank lines and stray spaces", `\r\n  ${lines.join(" \r\n\r\n")}\r\n`],
    ["JSON Lines with CR", lines.join("\r")],
    ["a fenced document", `\n\`\`\`json\n${document}\n\`\`\`\n`],
    ["fenced lines", `~~~\r\n${lines.join("\r\n")}\r\n~~~`],
    ["UTF-8 with a mark", `\ufeff${document}`],
    ["UTF-16LE with a mark", utf16(`\ufeff${lines.join("\r\n")}`)],
    ["UTF-16BE with a mark", utf16(`\ufeff${document}`).swap16()],
    ["UTF-16LE without one", utf16(document)],
    ["UTF-16BE without one", utf16(lines.join("\n")).swap16()],
    [
      "other spellings, and null",
      JSON.stringify([
        { Type: " Add-Comment ", BODY: ITEMS[0].body, item_number: null },
        { ...ITEMS[1], item_number: " #7 " },
      ]),
    ],
  ])("%s", async (_name, file) => {
    const { run, issue } = await scenario();
    expect(await run({ config, file })).toMatchObject({ code: 0, warnings: [] });
    expect(issue.comments.map(({ body }) => textOf(body))).toEqual(ITEMS.map(({ body }) => body));
  });

  test("one item spread over lines", async () => {
    const { run } = await scenario();
    expect((await run({ config, file: JSON.stringify(ITEMS[0], undefined, 2) })).outcomes).toEqual([
      "applied",
    ]);
  });

  test.each(["", " \n", "[]", '{"items":[]}', "```json\n```"])("%j is no items", async (file) => {
    const { run } = await scenario();
    expect(await run({ config, file })).toMatchObject({
      code: 0,
      results: [],
      outputs: { status: "success" },
      summary: expect.stringContaining("No items"),
    });
  });

  test("each item knows its line", async () => {
    const { run } = await scenario();
    expect((await run({ config, file: `\n${document}` })).results.map(({ line }) => line)).toEqual([4, 8]);
  });

  test("the errors of gh-aw's agent job are warnings", async () => {
    const { run } = await scenario();
    const ran = await run({
      config,
      file: JSON.stringify({ items: [], errors: ["Line 2: Too many items"] }),
    });
    expect(ran).toMatchObject({
      code: 0,
      warnings: [expect.stringContaining("Too many items")],
      summary: expect.stringContaining("Too many items"),
    });
  });
});

describe("a bad file", () => {
  test("that is missing fails the step with its path", async () => {
    const { runBundle, folder } = await scenario();
    const ran = await runBundle({
      compiled: { create_issue: {} },
      env: { GH_AW_AGENT_OUTPUT: `${folder}/absent.json` },
      inputs: { "fail-on": "never" },
    });
    expect(ran).toMatchObject({
      code: 1,
      outputs: { status: "failure" },
      log: expect.stringContaining(`${folder}/absent.json does not exist`),
    });
  });

  test("that is not named fails the step", async () => {
    const { run } = await scenario();
    expect(await run({ config, env: { GH_AW_AGENT_OUTPUT: "" } })).toMatchObject({
      code: 1,
      log: expect.stringContaining("agent-output is not set"),
    });
  });

  test.each([
    ["a missing colon", document.replace('"body":', '"body"'), "line 5, column 14 (colon expected)"],
    ["a cut", document.slice(0, 120), "line 9"],
    ["a cut array of one-line items", `[\n${lines[0]},\n${lines[1]}\n`, "line 4"],
    ["another code page", Buffer.from(document, "latin1"), "Line 5 of"],
    ["items that are no list", '{"items":{}}', 'has no list of "items"'],
    ["two lists of items", `{"items":[${lines[0]}],"items":[]}`, 'has "items" twice'],
    ["too many items", JSON.stringify(Array(10_001).fill({})), "more than 10,000 items"],
    ["too many lines", "{}\n".repeat(10_001), "more than 10,000 items"],
    ["too much nesting", "[".repeat(100_000), "nested more than 32 deep"],
    ["too many values", `[[${"0,".repeat(1_000_001)}0]]`, "more than 1,000,000 values"],
  ])("with %s fails the step, and nothing is written", async (_name, file, message) => {
    const { runBundle } = await scenario();
    const ran = await runBundle({ config, file });
    expect(ran).toMatchObject({ code: 1, requests: [], log: expect.stringContaining(message) });
    expect(ran.summary).toContain("[!CAUTION]");
  });

  test("of over 64 MiB is not read", async () => {
    const { run, put } = await scenario();
    const path = put("");
    truncateSync(path, 64 * 1024 * 1024 + 1);
    expect((await run({ config, inputs: { "agent-output": path } })).log).toContain("is over 64 MiB");
  });

  test.each([
    ["broken JSON", '{"type": "add_comment", "body": "x",,}', "Line 2 is not valid JSON at column 37"],
    ["prose", "Here is my answer:", "Line 2 is not valid JSON"],
    ["another code page", Buffer.from('{"type":"add_comment","body":"é"}', "latin1"), "Line 2 is not UTF-8"],
    ["deep nesting", `{"a":${"[".repeat(40)}${"]".repeat(40)}}`, "Line 2 is nested more than 32 deep"],
    ["no object", "42", "is not an object"],
    ["no type", '{"body":"x"}', "type is missing"],
    ["a misspelt type", '{"type":"add_coment"}', 'Did you mean "add_comment"?'],
    ["a type that is not enabled", '{"type":"close_issue"}', 'Add "close-issue:" to the settings'],
    ["a missing field", '{"type":"add_comment"}', "body is missing"],
    ["a blank field", '{"type":"add_comment","body":" "}', "is empty"],
    ["a field of the wrong kind", '{"type":"add_comment","body":{"a":1}}', 'body {"a":1} is not a string'],
    ["a bad number", '{"type":"add_comment","body":"x","item_number":-1}', "item_number -1 is"],
  ])("line with %s is refused alone", async (_name, bad, message) => {
    const { run } = await scenario();
    const ran = await run({
      config,
      file: Buffer.concat([`${lines[0]}\n`, bad, `\n${lines[1]}`].map((part) => Buffer.from(part))),
    });
    expect(ran).toMatchObject({
      code: 1,
      outcomes: ["applied", "refused", "applied"],
      log: expect.stringContaining(message),
    });
    expect(ran.results[1].line).toBe(2);
  });
});

describe("fields", () => {
  test("a validation error has its field, a short value, a code, a time and a suggestion", async () => {
    const { run } = await scenario();
    const { first } = await run({ config, items: [{ ...ITEMS[0], item_number: "x".repeat(500) }] });
    expect(first.error).toMatchObject({
      kind: "validation",
      code: "ERR_VALIDATION",
      field: "item_number",
      value: `${"x".repeat(99)}…`,
    });
    expect(first.error).toMatchObject({
      timestamp: expect.stringMatching(/Z$/),
      suggestion: expect.stringContaining("a number"),
    });
  });

  test("unknown ones are reported, apart from gh-aw's own", async () => {
    const { run } = await scenario();
    const { first } = await run({
      config,
      file: '{"type":"add_comment","body":"x","secrecy":"public","mood":1,"__proto__":{"repo":"a/b"}}',
    });
    expect(first).toMatchObject({
      outcome: "applied",
      adjustments: ['Ignored "mood", "__proto__": add_comment has no such field.'],
    });
  });
});
