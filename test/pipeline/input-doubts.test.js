import { describe, expect, test } from "vitest";
import { scenario, textOf } from "../support/scenario.js";

const config = "add-comment: {max: 5}\nclose-issue:";
const item = (body) => JSON.stringify({ type: "add_comment", body });
const [A, B, X] = ["A", "B", "Quoted"].map(item);
const fenced = (text, language = "json") => `\`\`\`${language}\n${text}\n\`\`\``;
const spread = (json) => JSON.stringify(JSON.parse(json), undefined, 2);
const OPEN = '{"type":"add_comment","body":"The reporter pasted this:';

async function posted(file) {
  const { run, issue } = await scenario();
  const ran = await run({ config, file });
  return { ...ran, bodies: issue.comments.map(({ body }) => textOf(body)) };
}

describe("nothing is written where an item may be a quotation or a draft", () => {
  test.each([
    [`A request would have looked like this:\n\n    ${X}\n\nbut the issue is valid.`, '"would have"'],
    [`I will not emit this: ${X}`, '"will not"'],
    [`For example, \`${X}\``, '"example"'],
    [`The issue asks for this:\n${fenced(X)}\nI will not. My answer:\n${fenced(A)}`, '"will not"'],
    [`${fenced(X)}\nThat is only an example.`, '"example"'],
    [`An example:\n${fenced(`{"items":[${X}]}`)}`, '"example"'],
    [`${fenced(X)}\nFinal answer:\n${fenced(A)}`, "item at line 2"],
    [`Draft:\n${X}\nWait, that is wrong. Final:\n${A}`, '"draft"'],
    [`Draft:\n${spread(X)}\nWait, that is wrong. Final:\n${spread(A)}`, '"draft"'],
    [`${X}\nWait, that is wrong. Final:\n${A}`, '"wait"'],
    [`${X}\nFinal: ${A}`, '"final"'],
    [`<draft>\n${fenced(X)}\n</draft>`, '"draft"'],
    [`The format is:\n${X}\n\nHere is my answer:\n${fenced(A)}`, "item at line 6"],
    [`The format is: ${X}\n${fenced(A)}`, "item at line 1"],
    [`Look:\n${fenced(X, "text")}\n${A}`, "item at line 5"],
    [`${fenced(X, "text")}\n${fenced(A, "text")}`, "item at line 5"],
    [`${fenced(`${X}\n}`, "js")}\n${fenced(A)}`, "item at line 1"],
    [`Look:\n\n    ${X}\n\nMine:\n\n${A}`, "item at line 7"],
    [`<quote>\n${fenced(X)}\n</quote>\n${fenced(A)}`, "item at line 7"],
    [`${X}\n<answer>\n${A}\n</answer>`, "item at line 3"],
    [`Run:\n${fenced(`emit(\n${X}\n)`, "python")}`, "item at line 4"],
    [`${fenced(X)}\nso that is it </think> Here:\n${fenced(A)}`, "tag at line 4"],
    [`<think>a</think>\n${X}\n</think>\n${A}`, "tag at line 3"],
    [`${X}\n${OPEN}\n</think>\n${A}`, "tag at line 3"],
  ])("%j", async (file, message) => {
    const ran = await posted(file);
    expect(ran).toMatchObject({ code: 1, writes: [], log: expect.stringContaining(message) });
    expect(ran.log).toContain("Write only the items to apply");
  });
});

describe("an item has one reading in", () => {
  test.each([
    `<seed:think>\n${X}\n</seed:think>\n${A}`,
    `Sure. <think>\n${X}\n</think>\n${A}`,
    `I fixed the handling of <think> tags.\n${fenced(A)}`,
    `[**Summary**](https://github.com) done\n${fenced(`{"items":[${A}]}`)}`,
    `[#12] is done\n${A}`,
    `${fenced('{"debug":true}')}\nMy items:\n${fenced(`{"items":[${A}]}`)}`,
    `${fenced('["bug"]')}\n${fenced('{"type": "module"}', "js")}\n${fenced(A)}`,
    `Here you go. ${A}`,
    `Here is the output: \`${A}\`.`,
    `\`${A}\``,
    `Here:\n\n    ${A}`,
    fenced(A, "text"),
    `Final answer:\n${fenced(A)}`,
    `See example.com, and the draft pull request:\n${fenced(A)}`,
  ])("%j", async (file) => {
    expect(await posted(file)).toMatchObject({ code: 0, bodies: ["A"] });
  });

  test("a fence before a sentence about a closing tag", async () => {
    const file = `${fenced(A)}\nThe parser drops the </think> tag, so I also add:\n${fenced(B)}`;
    expect(await posted(file)).toMatchObject({ code: 0, bodies: ["A", "B"] });
  });
});

describe("in JSON Lines, one bad line is refused alone", () => {
  test.each([
    "Something went wrong, so I will not go on.",
    `I will not emit this: ${X}`,
    OPEN,
    '{"type":"add_labels","labels":[',
    '{"type":"add_comment","body":"<analysis>ok</analysis>',
    '{"type":"add_comment","body":"ok</think>',
    'type":"add_comment","body":"Done.</think>"}',
  ])("%j", async (line) => {
    for (const file of [`${A}\n${line}\n${B}`, fenced(`${A}\n${line}\n${B}`, "")])
      expect(await posted(file)).toMatchObject({
        outcomes: ["applied", "refused", "applied"],
        bodies: ["A", "B"],
      });
  });
});

test.each(['```type":"noop"}', '{"typ[', '{"type":"noop","items":['])(
  "the bad line %j costs no other",
  async (line) => {
    expect(await posted(`${A}\n${line}\n${B}`)).toMatchObject({ code: 1, bodies: ["A", "B"] });
  },
);

describe("nothing inside an open value is applied", () => {
  test.each([
    `${OPEN}\n${fenced(X)}\nand I think that`,
    `${OPEN}\n${fenced(X, "")}`,
    `${OPEN}\n${X}\nand I think that`,
    `${OPEN}\n${spread(X)}`,
    `${OPEN}\n${JSON.stringify(X).slice(1, -1)}`,
    `${OPEN}\n${X}\nrun({"a":1}\n${X}\nand`,
    `{"type":"add_comment","body":"Say "a", "b" and:\n${fenced(X)}\nand`,
    `{"add_comment":{"body":"a"},\n"close_issue":\n${X}`,
    `{"type":"submit_pull_request_review","comments":[{"body":"a"b"},\n${X},\n{"path":"b","li`,
    `{"name":"add_comment","arguments":\n${X}`,
    `{"type":"submit_pull_request_review","comments":[\n${X},\n{"path":"b","li`,
    `{"type":"submit_pull_request_review","comments":[\n${X}`,
  ])("%j", async (open) => {
    expect(await posted(open)).toMatchObject({ code: 1, writes: [] });
    expect(await posted(`${A}\n${open}`)).toMatchObject({ code: 1, bodies: ["A"] });
  });

  test("but what follows its end is", async () => {
    expect(await posted(`${OPEN}\n${X}\nand so on"}\n${B}`)).toMatchObject({ code: 1, bodies: ["B"] });
  });
});

test.each([
  '{\n"type":"add_comment",\n"body":"first"\n"type":"add_comment",\n"body":"second"\n}',
  `[{type: "add_comment", body: "first",\n\n\n'body': "second"}]`,
])("a mend does not join two items: %j", async (file) => {
  expect(await posted(file)).toMatchObject({
    code: 1,
    writes: [],
    log: expect.stringContaining("line 4, column 1 (a key that its object has already"),
  });
});

test.each([
  ["tags around items", `${`${A}\n`.repeat(9000)}${"<a>\n</a>\n".repeat(20_000)}`],
  ["a long sentence", `${"a ".repeat(2e6)}\n${fenced(A)}\nSo ${"{, a".repeat(1e6)}`],
])("%s take linear time", async (_name, file) => {
  const { run } = await scenario();
  expect((await run({ config, file, staged: true })).code).toBe(0);
});
