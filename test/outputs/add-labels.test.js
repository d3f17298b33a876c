import { describe, expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { happensOnce, notesOf, previews, requestsOf } from "./support.js";

const request = requestsOf("add_labels");
const labelling = (settings, labels, rest) => request(settings, { labels }, rest);
const LIST = "GET /labels";
const ADD = "POST /issues/{issue_number}/labels";
const named = (count) => Array.from({ length: count }, (_name, at) => `label-${at}`);

test.each(["issue", "pull"])("labels join those that the triggering %s has", async (where) => {
  const stage = await scenario();
  stage[where].labels = ["question"];
  const ran = await stage.run(labelling({}, ["bug", "BUG", { name: "linux" }], { on: stage[where] }));
  expect(stage[where].labels).toEqual(["question", "bug", "linux"]);
  expect(ran).toMatchObject({ calls: [LIST, ADD], warnings: [] });
});

test("with a target repository, the issue of the same number at home is untouched", async () => {
  const { run, add, otherIssue } = await scenario();
  const namesake = add("Issue", { number: 3 });
  const compiled = { add_labels: { target: "*", "target-repo": "acme/gadgets" } };
  const ran = await run({ compiled, items: [{ type: "add_labels", item_number: 3, labels: ["bug"] }] });
  expect([otherIssue.labels, namesake.labels]).toEqual([["bug"], []]);
  expect(ran.requests.map(({ path }) => path)).toEqual([
    "/repos/acme/gadgets/labels",
    "/repos/acme/gadgets/issues/3/labels",
  ]);
});

test.each(["item_number", "issue_number", "pr_number", "pull_number"])(
  "the number may be given as %s",
  async (field) => {
    const { run, pull } = await scenario();
    await run(request({ target: "*" }, { [field]: 12, labels: ["bug"] }));
    expect(pull.labels).toEqual(["bug"]);
  },
);

test("max also caps the names in one item, and the cut shows in an annotation, the summary and the outputs", async () => {
  const { run, issue } = await scenario();
  const ran = await run({
    compiled: { add_labels: { max: 1 } },
    items: [{ type: "add_labels", labels: ["bug", "linux"] }],
  });
  expect(issue.labels).toEqual(["bug"]);
  for (const place of [ran.warnings[0], ran.summary, ran.outputs.results])
    expect(place).toMatch(/Dropped .*linux.*max/);
});

test.each([
  [
    "a label that does not exist is reported, not created",
    {},
    ["bug", "fresh"],
    ["bug"],
    [LIST, ADD],
    /fresh.*create-if-missing/,
  ],
  ["create-if-missing creates it", { "create-if-missing": true }, ["fresh"], ["fresh"], [ADD]],
  ["a name that allowed spells out is not looked up", { allowed: ["Fresh"] }, ["fresh"], ["Fresh"], [ADD]],
  [
    "a name off the list is dropped",
    { allowed: ["bug"] },
    ["bug", "linux"],
    ["bug"],
    [ADD],
    /linux.*allowed/,
  ],
  ["a pattern allows what exists", { allowed: ["LI*"] }, ["linux", "lisp"], ["linux"], [LIST, ADD], /lisp/],
  [
    "blocked wins over allowed",
    { allowed: ["bug", "linux"], blocked: ["B*"] },
    ["bug", "linux"],
    ["linux"],
    [ADD],
    /bug.*blocked/,
  ],
  ["an empty allowed allows nothing", { allowed: [] }, ["bug"], [], [], /bug/],
  [
    "a name that is too long is dropped",
    { "create-if-missing": true },
    ["x".repeat(51), "bug"],
    ["bug"],
    [ADD],
    /at most 50/,
  ],
  ["a dropped name takes no place under max", { max: 1 }, ["fresh", "bug"], ["bug"], [LIST, ADD], /fresh/],
  ["with no max written, ten names fit", { "create-if-missing": true }, named(10), named(10), [ADD]],
  [
    "max-labels makes room for more",
    { "create-if-missing": true, "max-labels": 12 },
    named(12),
    named(12),
    [ADD],
  ],
  ["an empty list is skipped", {}, [], [], []],
])("%s", async (_name, settings, labels, expected, calls, note = /^$/) => {
  const { run, issue } = await scenario();
  const ran = await run(labelling(settings, labels));
  expect(issue.labels).toEqual(expected);
  expect(ran).toMatchObject({ code: 0, calls, outcomes: [expected.length > 0 ? "applied" : "skipped"] });
  expect(notesOf(ran)).toMatch(note);
});

test.each([
  ["eleven labels", {}, named(11), "ERR_LIMIT"],
  ["more than max-labels", { "max-labels": 1 }, ["bug", "linux"], "ERR_LIMIT"],
  ["a name that starts with a dash", {}, ["bug", "-linux"], "ERR_VALIDATION"],
  [
    "no confidence under issue-intent",
    { "issue-intent": true },
    [{ name: "bug", rationale: "Crash" }],
    "ERR_POLICY",
  ],
])("an item with %s is refused", async (_name, settings, labels, code) => {
  const { run } = await scenario();
  expect(await run(labelling(settings, labels))).toMatchObject({
    calls: [],
    first: { outcome: "refused", error: { code } },
  });
});

test("the repository's labels are read once, to their last page", async () => {
  const { run, world, repo, issue } = await scenario();
  for (const name of named(120)) world.label(repo, name);
  const ran = await run(request({}, [{ labels: ["label-119"] }, { labels: ["bug"] }]));
  expect(ran.calls).toEqual([LIST, LIST, ADD, ADD]);
  expect(issue.labels).toEqual(["label-119", "bug"]);
});

test("a filter sees the label that an earlier item adds, in a preview too", async () => {
  const { run } = await scenario();
  const given = {
    config: { "add-labels": {}, "close-issue": { "required-labels": ["bug"] } },
    items: [{ type: "add_labels", labels: ["bug"] }, { type: "close_issue" }],
  };
  expect((await run({ ...given, staged: true })).outcomes).toEqual(["staged", "staged"]);
  expect((await run(given)).outcomes).toEqual(["applied", "applied"]);
});

describe("intents", () => {
  const labels = [
    { name: "bug", rationale: "It crashes", confidence: "HIGH" },
    { name: "linux", rationale: "Perhaps", confidence: "LOW", suggest: true },
  ];

  test.each([undefined, true])("with issue-intent %s are sent once, over both attempts", async (setting) => {
    const { run, issue } = await scenario();
    const ran = await run(labelling({ "issue-intent": setting }, labels));
    await run(labelling({ "issue-intent": setting }, labels, { attempt: 2 }));
    const suggestions = ["query repository", "GET /issues/{issue_number}/suggestions"];
    expect(ran).toMatchObject({ calls: [LIST, ADD, ...suggestions], warnings: [] });
    expect(issue.labels).toEqual(["bug"]);
    expect(issue.intents).toEqual([
      { ...labels[0], confidence: "high" },
      { ...labels[1], confidence: "low" },
    ]);
  });

  test("are discarded when issue-intent is false", async () => {
    const { run, issue } = await scenario();
    await run(labelling({ "issue-intent": false }, labels));
    expect(issue).toMatchObject({ labels: ["bug", "linux"], intents: [] });
  });

  test.each([
    ["that triggered the run", ({ pull }) => labelling({}, labels, { on: pull })],
    ["known only by its number", () => labelling({ target: 12 }, labels)],
  ])("are dropped, with the suggested labels, on a pull request %s", async (_name, arrange) => {
    const stage = await scenario();
    const ran = await stage.run(arrange(stage));
    expect(stage.pull).toMatchObject({ labels: ["bug"], intents: [] });
    expect(notesOf(ran)).toMatch(/suggested labels[^]*rationale/);
  });

  const arrange = () => labelling({}, labels.slice(0, 1));
  happensOnce("a label with its rationale", {
    arrange,
    writes: [ADD],
    state: ({ issue }) => [issue.labels, issue.intents.length],
    expected: [["bug"], 1],
  });
  previews("a label with its rationale", {
    arrange,
    actions: ["add labels to #7"],
    unchecked: [expect.stringMatching(/labels .?bug.? exist/), "the target's present state"],
  });
});
