import { describe, expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { happensOnce, notesOf, requestsOf } from "./support.js";

const updating = requestsOf("update_issue");
const READ = "GET /issues/{issue_number}";
const WRITE = "PATCH /issues/{issue_number}";
const EVERYTHING = { title: "New", status: "closed", labels: ["bug"], assignees: ["hubot"], milestone: 2 };

function furnish({ repo, issue }) {
  repo.milestones.push({ number: 2, title: "Next" });
  Object.assign(issue, { labels: ["question"], assignees: ["octocat"] });
}

describe("each field", () => {
  test.each([
    [{ title: "New" }, { title: "New" }, [WRITE]],
    [{ status: "closed" }, { state: "closed" }, [WRITE]],
    [{ state: "CLOSED" }, { state: "closed" }, [WRITE]],
    [{ labels: ["bug", { name: "linux" }] }, { labels: ["bug", "linux"] }, ["GET /labels", WRITE]],
    [{ labels: [] }, { labels: [] }, [WRITE]],
    [{ assignees: ["hubot"] }, { assignees: ["hubot"] }, [WRITE]],
    [{ assignees: [] }, { assignees: [] }, [WRITE]],
    [{ milestone: "2" }, { milestone: { number: 2 } }, [WRITE]],
  ])("%j changes that and nothing else", async (item, change, calls) => {
    const stage = await scenario();
    furnish(stage);
    const ran = await stage.run(updating({ "allow-title": true, "allow-status": true }, item));
    const untouched = {
      title: "Crash on start",
      body: "It crashes.",
      state: "open",
      labels: ["question"],
      assignees: ["octocat"],
    };
    expect(stage.issue).toMatchObject({ ...untouched, ...change });
    expect(ran).toMatchObject({ calls, warnings: [], first: { outcome: "applied", url: stage.issue.url } });
  });

  test("status reopens an issue, allowed by gh-aw's bare key", async () => {
    const { run, issue } = await scenario();
    issue.state = "closed";
    await run(updating({ status: null }, { status: "open" }));
    expect(issue.state).toBe("open");
  });
});

describe("what the settings do not allow", () => {
  test.each([
    ["title", {}, "New"],
    ["status", {}, "closed"],
    ["body", { "allow-body": false }, "Text"],
    ["labels", { "allow-labels": false }, ["bug"]],
    ["assignees", { "allow-assignees": false }, ["hubot"]],
    ["milestone", { "allow-milestone": false }, 2],
  ])("%s is dropped beside another change, and refused alone", async (field, settings, value) => {
    const { run } = await scenario();
    const other = field === "assignees" ? { labels: [] } : { assignees: [] };
    const ran = await run(updating(settings, { [field]: value, ...other }));
    expect(ran.writes.map(({ input }) => input)).toEqual([other]);
    expect(notesOf(ran)).toContain(`allow-${field}`);
    const alone = await run(updating(settings, { [field]: value }));
    expect(alone).toMatchObject({ calls: [], first: { outcome: "refused", error: { code: "ERR_POLICY" } } });
  });

  test.each([
    ["no change", { operation: "replace" }, /changes nothing/],
    ["a label that does not exist", { body: "Text", labels: ["bug", "fresh"] }, /fresh/],
    ["eleven labels", { labels: [..."abcdefghijk"] }, /labels/],
    ["six assignees", { assignees: [..."abcdef"] }, /assignees/],
    ["the coding agent as an assignee", { assignees: ["Copilot"] }, /coding agent/],
    ["a pull request", { issue_number: 12, body: "Text" }, /is a pull request/],
  ])("an item with %s is refused", async (_name, item, message) => {
    const { run } = await scenario();
    const ran = await run(updating({ target: "*" }, { issue_number: 7, ...item }));
    expect(ran).toMatchObject({
      writes: [],
      first: { outcome: "refused", error: { message: expect.stringMatching(message) } },
    });
  });
});

test("create-if-missing lets a label be created", async () => {
  const { run, issue } = await scenario();
  expect((await run(updating({ "create-if-missing": true }, { labels: ["fresh"] }))).calls).toEqual([WRITE]);
  expect(issue.labels).toEqual(["fresh"]);
});

test.each([
  [{ "title-prefix": "Crash" }, "applied", [READ, WRITE]],
  [{ "title-prefix": "[bot]" }, "skipped", [READ]],
  [{ "required-labels": ["bug"] }, "skipped", [READ]],
])("under the filter %j the item is %s", async (settings, outcome, calls) => {
  const { run } = await scenario();
  expect(await run(updating(settings, { body: "Text" }))).toMatchObject({
    code: 0,
    outcomes: [outcome],
    calls,
  });
});

test("what GitHub drops in silence is reported", async () => {
  const stage = await scenario();
  furnish(stage);
  const token = stage.fake.addToken("author-token", { login: "reporter", push: false });
  const ran = await stage.run(
    updating({}, { labels: ["bug"], assignees: ["hubot"], milestone: 2 }, { token }),
  );
  expect(notesOf(ran)).toMatch(/ignored the labels[^]*ignored the assignees[^]*ignored the milestone/);
});

test.each([
  [{ body: "Text" }, "applied"],
  [{ body: "Text", labels: [] }, "skipped"],
])("under a threat warning %j is %s", async (item, outcome) => {
  const { run, issue } = await scenario();
  expect(
    (await run(updating({}, item, { env: { GH_AW_DETECTION_CONCLUSION: "warning" } }))).outcomes,
  ).toEqual([outcome]);
  expect(issue.body.includes("[!CAUTION]")).toBe(outcome === "applied");
});

describe("a label's intent", () => {
  const labels = [
    { name: "bug", rationale: "It crashes", confidence: "HIGH" },
    { name: "linux", suggest: true },
  ];

  test("is sent once, over both attempts", async () => {
    const { run, issue } = await scenario();
    await run(updating({}, { labels }));
    expect((await run(updating({}, { labels }, { attempt: 2 }))).outcomes).toEqual(["already-applied"]);
    expect(issue.labels).toEqual(["bug"]);
    expect(issue.intents).toEqual([{ ...labels[0], confidence: "high" }, labels[1]]);
  });

  test("is discarded when issue-intent is false", async () => {
    const { run, issue } = await scenario();
    await run(updating({ "issue-intent": false }, { labels }));
    expect(issue).toMatchObject({ labels: ["bug", "linux"], intents: [] });
  });
});

const everything = (stage) => (furnish(stage), updating({ title: null, status: null }, EVERYTHING));

happensOnce("a change of everything but the body", {
  arrange: everything,
  writes: [WRITE],
  state: ({ issue }) => [issue.title, issue.state, issue.labels, issue.assignees, issue.milestone?.number],
  expected: Object.values(EVERYTHING),
});

test("a preview shows each value beside the one that it replaces", async () => {
  const stage = await scenario();
  const { first } = await stage.run({ ...everything(stage), staged: true });
  expect(first.writes).toMatchObject([
    {
      before: {
        title: "Crash on start",
        status: "open",
        labels: "question",
        assignees: "octocat",
        milestone: "",
      },
      shows: { title: "New", status: "closed", labels: "bug", assignees: "hubot", milestone: "2" },
    },
  ]);
});
