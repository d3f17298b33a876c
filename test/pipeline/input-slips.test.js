import { describe, expect, test } from "vitest";
import { readRunContext } from "../../src/action/environment.js";
import { loadSettings } from "../../src/config/settings.js";
import { loadSource } from "../../src/config/source.js";
import { admit } from "../../src/pipeline/validate/admit-items.js";
import { readAgentOutput } from "../../src/pipeline/read/read-file.js";
import { reviewScenario } from "../outputs/review-support.js";
import { TOKEN, scenario, textOf } from "../support/scenario.js";

const config = "add-comment: {max: 5}";
const comment = (body) => ({ type: "add_comment", body });
const [A, B, DRAFT] = ["A", "B", "Draft"].map((body) => JSON.stringify(comment(body)));
const pretty = (value) => JSON.stringify(value, undefined, 2);
const DOCUMENT = pretty({ items: [comment("A"), comment("B")] });
const fenced = (text, language = "json") => `\`\`\`${language}\n${text}\n\`\`\``;
const call = (shape) => ["A", "B"].map((body) => JSON.stringify(shape({ body }))).join("\n");

async function posted(file) {
  const { run, issue } = await scenario();
  const ran = await run({ config, file });
  const said = [...ran.warnings, ...ran.results.flatMap(({ adjustments }) => adjustments)].join("\n");
  return { ...ran, said, bodies: issue.comments.map(({ body }) => textOf(body)) };
}

describe("a file with one reading is read, and the slip is reported", () => {
  test.each([
    [
      "a sentence, and an indented fence",
      `Here:\n\n${fenced(DOCUMENT).replace(/^/gm, "  ")}`,
      "not JSON, at line 1",
    ],
    ["a sentence on the same line", `Here it is: ${DOCUMENT} Enjoy.`, "not JSON"],
    ["text that ends like JSON", `${fenced(DOCUMENT)}\nLabels to add: ["bug"]`, "not JSON"],
    [
      "several fences",
      `First:\n${fenced(A)}\nThen:\n${fenced(pretty(comment("B")))}\nDone.`,
      "lines 1, 5, 12",
    ],
    ["a sample in another language", `${fenced('{"a":1}\n}', "js")}\n${fenced(DOCUMENT)}`, "not JSON"],
    ["reasoning", `<think>\n${fenced(DRAFT)}\n</think>\n${A}\n${B}`, "reasoning"],
    ["reasoning without its opening tag", `${DRAFT}\n[\nNo.</think>${DOCUMENT}`, "reasoning"],
    ["a trailing comma", `{"items":[${A},\n${B},]}`, "line 2: a trailing comma"],
    ["a trailing comma in a line", `${A.replace("}", ",}")}\n${B}`, "a trailing comma"],
    ["comment lines", `// Two\n${A} // one\n/*\n${DRAFT}\n*/\n${B}`, "a comment"],
    ["comments in a document", `[ # two\n${A},\n// ${DRAFT},\n${B} /* end */]`, "a comment"],
    ["a missing comma between items", DOCUMENT.replace("},", "}"), "line 6: a missing comma"],
    ["a missing comma between fields", DOCUMENT.replace('",', '"'), "a missing comma"],
    ["lines with commas", `${A},\n${B},`, "punctuation"],
    ["a brace too many after a document", `${DOCUMENT}\n}\n`, "punctuation"],
    [
      "brackets in the text around a fence",
      `{name} is odd\n${fenced(DOCUMENT, "")}\n1. Use ["bug"]`,
      "not JSON",
    ],
    ["a brace too many", `${A}}\n${B}`, "punctuation"],
    ["an escaped line break between items", `${A}\\n${B}`, "punctuation"],
    [
      "Python",
      "[{'type': 'add_comment', 'body': 'A', 'repo': None}, {'type': 'add_comment', 'body': \"B\"}]",
      "Python",
    ],
    ["keys without quotes", `{type: "add_comment", body: "A"}\n${B}`, "a key without quotes"],
    ["curly quotes", `{“type”: “add_comment”, “body”: “A”}\n${B}`, "other quotes"],
    ["no-break spaces", DOCUMENT.replaceAll("  ", "\u00a0\u00a0"), "an unusual space"],
    ["an escaped underscore", `${A.replace("_", "\\_")}\n${B}`, "a backslash"],
    ["a file that is encoded twice", JSON.stringify(DOCUMENT), "a string of JSON"],
    [
      "lines that are encoded twice",
      `${JSON.stringify(A)}\n${JSON.stringify(B).slice(1, -1)}`,
      "a string of JSON",
    ],
    ["items in a string", JSON.stringify({ items: `[${A},${B}]` }), "another form"],
    ["a list under another name", `{"outputs":[${A},${B}]}`, "another form"],
    ["name and arguments", call((fields) => ({ name: "add_comment", arguments: fields })), "a tool call"],
    ["tool and input", call((input) => ({ tool: "safeoutputs-add_comment", input })), "a tool call"],
    [
      "tool_use",
      call((input) => ({ type: "tool_use", id: "t1", name: "add_comment", input })),
      "a tool call",
    ],
    [
      "a function call",
      call((fields) => ({
        type: "function",
        function: { name: "add_comment", arguments: JSON.stringify(fields) },
      })),
      "a tool call",
    ],
    ["type and parameters", call((parameters) => ({ type: "add_comment", parameters })), '"parameters"'],
    ["the type as a key", '{"add_comment":[{"body":"A"},{"body":"B"}]}', "a tool call"],
    [
      "a server's prefix",
      call((fields) => ({ type: "mcp__safeoutputs__add_comment", ...fields })),
      "server's name",
    ],
  ])("%s", async (_name, file, report) => {
    expect(await posted(file)).toMatchObject({
      code: 0,
      bodies: ["A", "B"],
      said: expect.stringContaining(report),
    });
  });

  test.each([`${pretty(comment("A"))}\n${pretty(comment("B"))}`, A + B])(
    "objects in a row: %j",
    async (file) => {
      expect(await posted(file)).toMatchObject({ code: 0, bodies: ["A", "B"] });
    },
  );

  test.each([
    ['"One\n\n```\n\ttwo\n```"', "One\n\n```\n\ttwo\n```"],
    [String.raw`"Use \d+ and a\_b.\n\nIt\'s fine"`, "Use \\d+ and a\\_b.\n\nIt's fine"],
    ['"It says "no" to me"', 'It says "no" to me'],
    [String.raw`'It's "fine", caf\xe9'`, 'It\'s "fine", café'],
    ['"None, True // and ,] stay",', "None, True // and ,] stay"],
    ['"Models write `</think>`",', "Models write `</think>`"],
  ])("the string %j", async (written, body) => {
    const file = `${A}\n{"type":"add_comment","body":${written}}\n${B}`;
    expect(await posted(file)).toMatchObject({ code: 0, bodies: ["A", body, "B"] });
  });

  test("items keep their lines", async () => {
    const { results } = await posted(`Here:\n[\n{type:'add_comment',body:'a\nb'},\n${B}]`);
    expect(results.map(({ line }) => line)).toEqual([3, 5]);
  });
});

describe("nothing is written from", () => {
  test.each([
    ["a cut document after a sentence", `Here:\n\`\`\`json\n[\n${A},\n${B}\n`, "cut off"],
    ["a cut document on the sentence's line", `Here you go [\n${A},\n${B}\n`, "cut off"],
    ["a cut document after an item", `${fenced(A)}\n\`\`\`json\n{"items": [\n${B},\n`, "cut off"],
    ["a cut document whose list opens late", `{"note": "a",\n"items": [ // two\n${A},\n${B}`, "cut off"],
    [
      "a cut document with a spread item",
      `{"note": 1, "items": [{"type": "noop",\n"message": "a"},\n${B}`,
      "cut off",
    ],
    ["a document without its start", `"items": [\n${A},\n${B}\n]}`, "line 1"],
    ["a document that closes early", `[\n${A}],\n${B}\n]`, "line 3"],
    ["an item that closes early", `${pretty(comment("A"))},\n"item_number": 12\n}`, "line 5"],
    ["a document with items left out", `[\n${A},\n...\n]`, "line 3"],
    [
      "a draft and its correction",
      `${fenced(`[${DRAFT}]`)}\nBetter:\n${fenced(DOCUMENT)}`,
      "add to it or replace it",
    ],
    ["reasoning that does not end", `<think>\n${DRAFT}\n`, "ends inside reasoning, from line 1"],
    ["reasoning alone", `<think>\n${DRAFT}\n</think>`, "no items after it"],
    ["text alone", "I could not do it.", "Line 1 is not valid JSON"],
    [
      "an item that quotes another",
      `{"type":"add_comment","body":"Send\n${DRAFT}\nto it"}`,
      "part of the broken item",
    ],
    ["a path or a line break", String.raw`{"type":"add_comment","body":"C:\new\dir"}`, "write \\\\ for one"],
    [
      "a quote that may end its string",
      '{"type":"add_comment","body":"Say "a", "b" now"}',
      "may end its string",
    ],
    ["a comment that may be text", '{\n"type":"add_comment","body":"See "//host" now"\n}', "line 2"],
    ["a line without its end", A.slice(0, -1), "close brace expected"],
  ])("%s", async (_name, file, message) => {
    expect(await posted(file)).toMatchObject({ code: 1, writes: [], log: expect.stringContaining(message) });
  });
});

test.each([
  ["strings that never end", "{“a\n".repeat(9000) + "b".repeat(2e6), 1],
  ["items before many spaces", A.repeat(9000) + " ".repeat(4e6), 0],
  ["closing tags", "</think>".repeat(1e6), 1],
])("%s take linear time", async (_name, file, code) => {
  const { run } = await scenario();
  expect((await run({ config, file, staged: true })).code).toBe(code);
});

test("an adjustment says what changed, but not where a credential was", async () => {
  const { put } = await scenario();
  const items = [
    { ...comment("a\u202eb"), mood: "calm" },
    { type: "add_comment", text: `${TOKEN}\\n\\nb` },
  ];
  const { entries } = await readAgentOutput(put(JSON.stringify(items)));
  const settings = await loadSettings(await loadSource({ inline: config }), {});
  const { results } = await admit(
    { settings, secrets: [TOKEN], run: readRunContext({ GITHUB_REPOSITORY: "acme/widgets" }) },
    entries,
  );
  expect(results.map(({ adjustments }) => adjustments.flatMap(({ changes }) => changes ?? []))).toEqual([
    [
      { was: "aU+202Eb", became: "ab" },
      { was: "mood: calm", became: "" },
    ],
    [
      { was: "***", became: "(credential redacted)" },
      { was: "text", became: "body" },
    ],
  ]);
});

test("an adjustment shows a new line break, and masks what an address holds", async () => {
  const { put } = await scenario();
  const link = "https://u:hunter2pass@evil.example/x?token=abcd1234";
  const { entries } = await readAgentOutput(put(JSON.stringify({ ...comment(`a\\n\\n${link}`), link })));
  const settings = await loadSettings(await loadSource({ inline: config }), {});
  const run = readRunContext({ GITHUB_REPOSITORY: "acme/widgets" });
  const { results } = await admit({ settings, secrets: [], run }, entries);
  const masked = "https://***@evil.example/x?token=***";
  expect(results[0].adjustments.flatMap(({ changes }) => changes)).toEqual([
    { was: `a\\n\\n${masked}`, became: `a⏎⏎${masked}` },
    { was: `link: ${masked}`, became: "" },
  ]);
});

describe("the end of a range of lines", () => {
  const remarkOn = async (lines) => {
    const { review } = await reviewScenario();
    return review([{ type: "create_pull_request_review_comment", path: "src/a.ts", body: "B", ...lines }]);
  };

  test.each([
    { line: 11, end_line: 12 },
    { start_line: 11, endLine: "12" },
    { start_line: 11, line: 12, end_line: 12 },
    { line_start: 11, line_end: 12 },
  ])("is taken from %j", async (lines) => {
    expect((await remarkOn(lines)).writes[0].input.comments).toMatchObject([{ start_line: 11, line: 12 }]);
  });

  test.each([
    { line: 12, end_line: 11 },
    { start_line: 10, line: 11, end_line: 12 },
  ])("is refused in %j", async (lines) => {
    expect(await remarkOn(lines)).toMatchObject({ outcomes: ["refused"], writes: [] });
  });
});

describe("a field", () => {
  const labelled = async (labels) => {
    const { run, issue } = await scenario();
    const ran = await run({ config: "add-labels:", items: [{ type: "add_labels", labels }] });
    return { ...ran, issue, sent: ran.writes[0]?.input.labels };
  };

  test.each([
    ['["bug","question"]'],
    ["['bug', 'question']"],
    ["[bug, question]"],
    ['"bug","question"'],
    ["'bug', question"],
    [['"bug", "question"']],
    [['["bug","question"]']],
    ['[{"name":"bug"},"question"]'],
  ])("that is a list may be %j", async (labels) => {
    const { sent, first } = await labelled(labels);
    expect(sent).toEqual(["bug", "question"]);
    expect(first.adjustments).toContainEqual(expect.stringContaining("Read labels"));
  });

  test.each(['["bug","quest', '"bug","quest'])("that is a cut list is refused: %j", async (labels) => {
    expect(await labelled(labels)).toMatchObject({ outcomes: ["refused"], writes: [] });
  });

  test("cannot hide a credential in its encoding", async () => {
    const { run } = await scenario();
    const labels = `["\\u00${TOKEN.charCodeAt(0).toString(16)}${TOKEN.slice(1)}"]`;
    const ran = await run({
      config: "create-issue:",
      items: [{ type: "create_issue", title: "T", body: "B", labels }],
    });
    expect(ran.first.adjustments).toContain("Redacted a credential.");
    expect(JSON.stringify([ran.log, ran.summary, ran.report, ran.writes[0].input])).not.toContain(
      TOKEN.slice(1),
    );
  });

  test.each([
    { name: "add_comment", secrecy: "private", arguments: { body: "A" } },
    { type: "add_comment", parameters: '{"body": "A", "secrecy": "private"}' },
  ])("keeps its secrecy in %j", async (item) => {
    const { run, repo } = await scenario();
    repo.isPrivate = false;
    expect(await run({ config, items: [item] })).toMatchObject({ outcomes: ["refused"], writes: [] });
  });

  test.each([
    { add_comment: { secrecy: "private", body: "PLANS" }, note: "x" },
    { type: "add_comment", item_number: 12, fields: { secrecy: "private", body: "PLANS", item_number: 13 } },
    { request: [{ call: '{"secrecy":"private","body":"PLANS"}' }] },
    { type: "add_comment", arguments: '{"secrecy":"private","body":"PLANS' },
    { secrecy: "private", items: [comment("PLANS")] },
  ])("that is private is neither posted nor shown from %j", async (written) => {
    const { run, repo } = await scenario();
    repo.isPrivate = false;
    const ran = await run({ config, file: JSON.stringify(written) });
    expect(ran).toMatchObject({ outcomes: ["refused"], writes: [] });
    expect(JSON.stringify([ran.log, ran.summary, ran.report])).not.toContain("PLANS");
  });

  test("is not private for quoting a mark", async () => {
    const { run, repo } = await scenario();
    repo.isPrivate = false;
    expect((await run({ config, items: [comment('{"secrecy":"private"}')] })).outcomes).toEqual(["applied"]);
  });

  test("may have GitHub's name and form", async () => {
    const { run } = await scenario();
    const item = { type: "create_issue", title: "T", description: ["a", "b"], labels: [{ name: "bug" }] };
    const { input } = (await run({ config: "create-issue:", items: [item] })).writes[0];
    expect(input).toMatchObject({ body: expect.stringMatching(/^a\nb\n/), labels: ["bug"] });
  });

  test.each([
    ["two names that could each be it", { type: "add_comment", text: "a", content: "b" }],
    ["a comment that would replace a description", { type: "update_issue", comment: "a" }],
  ])("is not guessed from %s", async (_name, item) => {
    const { run } = await scenario();
    expect((await run({ config: "add-comment:\nupdate-issue:", items: [item] })).writes).toEqual([]);
  });

  test.each([
    [{ notes: [{ text: "Lost" }] }, [expect.stringContaining('Ignored "notes"')]],
    [{ score: 3, notes: "" }, []],
  ])("that is ignored is a warning if it holds text: %j", async (more, warnings) => {
    expect((await posted(JSON.stringify({ ...comment("A"), ...more }))).warnings).toEqual(warnings);
  });
});

describe("a body with \\n for its line breaks", () => {
  test.each([
    ["## Plan\\n\\n- one\\n- two", "## Plan\n\n- one\n- two"],
    ["Line one\\nLine two\\nLine three", "Line one\nLine two\nLine three"],
    ["Plan A:\\nfirst do this\\nthen that\\nlast", "Plan A:\nfirst do this\nthen that\nlast"],
    ["Cost\\n\\nFrom $5\\n- to 6$", "Cost\n\nFrom $5\n- to 6$"],
    ["Files:\\nsrc.ts\\nmain.ts\\nend", "Files:\nsrc.ts\nmain.ts\nend"],
    ['Seen\\n\\nIt said \\"hi\\" \\u2014 ok', 'Seen\n\nIt said "hi" — ok'],
    ['Seen\\n\\nIt printed "a\\nb"', 'Seen\n\nIt printed "a\\nb"'],
    ["one\\r\\ntwo\\r\\nthree", "one\ntwo\nthree"],
    [
      "Use `a\\nb` in C:\\new\\notes\\n\\nOr src\\new\\a.ts",
      "Use `a\\nb` in C:\\new\\notes\n\nOr src\\new\\a.ts",
    ],
    ['Run:\\n```js\\nlog("a\\n");\\nend();\\n```', 'Run:\n```js\nlog("a\\n");\nend();\n```'],
    ['Run:\\n```js\\nlog(\\"a\\\\n\\");\\n```', 'Run:\n```js\nlog("a\\n");\n```'],
  ])("gets real ones: %j", async (body, expected) => {
    expect(await posted(JSON.stringify(comment(body)))).toMatchObject({
      bodies: [expected],
      warnings: [expect.stringContaining("as a line break")],
    });
  });

  test.each([
    "One\\nalone",
    "Node is in C:\\Program Files\\nodejs\\npm on the runner.",
    'Expected "foo\\nbar" but got "foo\\r\\nbar".',
    "CORP\\nancy and CORP\\nick",
    "Replace \\newcommand with \\newenvironment",
    "printf 'a\\nb\\nc'",
    "printf 'A\\nB\\nC'",
    "/\\r\\n|\\n|\\r/",
    "s/\\n\\n/\\n/g",
    "Seen\\n\\nIn src\\notes.txt",
    "Seen\\n\\nDrop \\noindent",
    "Real\nbreak, a\\nb\\nc",
    "Open C:\\new\\notes and D:\\nightly",
    "Split on \\n or on \\r\\n, not `\\n\\n`",
    "So $\\nu \\neq \\nabla$",
  ])("stays: %j", async (body) => {
    expect(await posted(JSON.stringify(comment(body)))).toMatchObject({ bodies: [body], warnings: [] });
  });

  test("keeps the key that it got from a version without this mend", async () => {
    const { run, issue } = await scenario();
    await run({ config, items: [comment("a\\n\\nb")] });
    expect(issue.comments[0].body).toContain("key=db93aa0b-f368485e36441fa80be0cca0");
  });
});
