import { expect, test } from "vitest";
import { newlyTicked } from "../../src/gate/checklist.js";
import { user } from "../fake-github/shapes.js";
import { BOT } from "../support/scenario.js";
import { gateScenario } from "./support.js";

test.each([
  [
    "by its text",
    "- [ ] Run the tests\n- [ ] Deploy",
    "- [x] Run the tests\n- [ ] Deploy",
    ["Run the tests"],
  ],
  ["by its code span", "* [ ] `docs`: check them", "* [X] `docs`: check them", ["docs"]],
  ["by its comment", "1. [ ] Rebase <!-- rebase -->", "1. [x] Rebase <!-- rebase -->", ["rebase"]],
  ["with CRLF", "- [ ] a\r\n- [ ] b\r\n", "- [x] a\r\n- [x] b\n", ["a", "b"]],
  ["nested", "- [ ] a\n    - [ ] b", "- [ ] a\n    - [x] b", ["b"]],
  ["not one that was ticked already", "- [x] a\n- [ ] b", "- [x] a\n- [x] b", ["b"]],
  ["not one that is cleared", "- [x] a", "- [ ] a", []],
  ["not one that is added or renamed", "- [x] a\n- [ ] b", "- [x] c\n- [ ] b\n- [x] d", []],
  ["not one that has moved", "- [x] a\n- [ ] b", "- [ ] b\n- [x] a", []],
  ["the second of two alike", "- [x] a\n- [ ] a", "- [x] a\n- [x] a", ["a"]],
  ["not in code", "```\n- [ ] a\n```\n\n    - [ ] b", "```\n- [x] a\n```\n\n    - [x] b", []],
  ["not in a quotation", "> - [ ] a", "> - [x] a", []],
])("a box is selected %s", (_, before, after, selected) => {
  expect(newlyTicked(before, after)).toEqual(selected);
});

const MENU = "Pick:\n\n- [ ] `docs` Check the docs\n- [ ] `scope` Split it up";

async function edit({
  config = "menu:",
  editor = "ann",
  author = BOT,
  body = MENU.replace("[ ]", "[x]"),
  ...changes
} = {}) {
  const { gate, commented, issue, repo } = await gateScenario({ isPrivate: true });
  repo.roles = { ann: "maintain", tom: "triage" };
  const { name, payload } = commented(issue, { author, body });
  const edited = {
    ...payload,
    action: "edited",
    changes: { body: { from: MENU } },
    sender: user(editor),
    ...changes,
  };
  return gate({ config, on: { name, payload: edited } });
}

test("a writer's tick opens the gate, at one request", async () => {
  expect(await edit()).toMatchObject({
    activated: "true",
    selected: '["docs"]',
    calls: ["GET /collaborators/{username}/permission"],
  });
});

test.each([
  [{ editor: "tom" }, "The editor, tom, has no write access."],
  [{ editor: BOT }, "has no write access"],
  [{ config: "menu:\nblocked-users: ann" }, "is in blocked-users"],
  [{ author: "ann" }, "its author is not in menu.bots"],
  [{ author: "other[bot]" }, "its author is not in menu.bots"],
  [{ action: "created" }, "not an edit"],
  [{ changes: {} }, "not an edit"],
  [{ body: `${MENU}\n\nThanks.` }, "ticked no box"],
  [{ config: "menu: { options: [scope] }" }, '"docs", which is not in menu.options'],
  [{ config: "menu:\nstop-after: 2020-01-01" }, "has passed"],
])("%j selects nothing", async (changes, reason) => {
  expect(await edit(changes)).toMatchObject({
    code: 0,
    activated: "false",
    selected: "[]",
    reason: expect.stringContaining(reason),
  });
});

test("bots and options widen and narrow it", async () => {
  const config = "menu: { bots: [other], options: [Scope] }";
  expect(await edit({ config, author: "other[bot]", body: MENU.replaceAll("[ ]", "[x]") })).toMatchObject({
    selected: '["Scope"]',
  });
});

test("an event that is not about a comment passes", async () => {
  const { gate } = await gateScenario();
  expect(await gate({ config: "menu: true", on: "schedule" })).toMatchObject({
    activated: "true",
    selected: "[]",
  });
});

test("a box's text stays text in the log and the summary", async () => {
  const box = "##[error] <img src=x> @eve";
  const ran = await edit({
    changes: { body: { from: `- [ ] ${box}` } },
    body: `- [x] ${box}`,
    config: "menu: { options: [docs] }",
  });
  expect(ran.log).not.toContain("##[");
  expect(ran.summary).toContain("\\<img src=x\\> `@eve");
});
