import { describe, expect, test } from "vitest";
import { BOT, scenario, textOf } from "../support/scenario.js";
import {
  CALLER_MARKER,
  DAY,
  WORKFLOW_MARKER,
  actionsOf,
  filing,
  happensOnce,
  moveToNoon,
  notesOf,
  olderIssue,
  previews,
} from "./support.js";

const COMMENT = "POST /issues/{issue_number}/comments";
const CLOSE = "PATCH /issues/{issue_number}";
const TWO = [{}, { title: "Two", body: "Second task" }];
const texts = ({ comments }) => comments.map(({ body }) => textOf(body));

const NOT_OURS = [
  ["somebody else wrote", { author: "mallory" }],
  ["has the markers in a code block", { body: `\`\`\`\n${WORKFLOW_MARKER}\n${CALLER_MARKER}\n\`\`\`` }],
  ["has text below the markers", { body: `${WORKFLOW_MARKER}\n${CALLER_MARKER}\n\nQuoted.` }],
  ["is another workflow's", { body: "<!-- gh-aw-workflow-id: triage-2 -->" }],
  [
    "is another caller's",
    { body: `${WORKFLOW_MARKER}\n<!-- gh-aw-workflow-call-id: acme/widgets/other -->` },
  ],
  ["is a group's parent", { body: `${WORKFLOW_MARKER}\n<!-- gh-aw-group: Triage -->` }],
  ["is closed", { state: "closed" }],
];

describe("close-older-issues", () => {
  const closing = (settings, item, rest) =>
    filing({ "close-older-issues": true, max: 2, ...settings }, item, rest);

  test("closes an earlier run's issue as not planned, with a link to the new one", async () => {
    const { run, created } = await scenario();
    await run(closing({}, {}, { runId: 99 }));
    const ran = await run(closing());
    expect(created()).toMatchObject([{ state: "closed", stateReason: "not_planned" }, { state: "open" }]);
    expect(texts(created()[0])).toEqual(["Superseded by #22."]);
    expect(ran.calls).toEqual([
      "POST /issues",
      "query viewer",
      "GET /issues",
      COMMENT,
      "GET /issues/{issue_number}",
      CLOSE,
    ]);
  });

  test("notes it once, although in a re-run another item closes it", async () => {
    const stage = await scenario();
    const older = olderIssue(stage);
    const items = ["A", "B"].map((title) => ({ type: "create_issue", title, body: "Text" }));
    const given = closing({}, {}, { items });
    stage.fake.fail(({ input }) => input?.title === "A" || input?.state === "closed", {
      status: 503,
      times: Infinity,
    });
    await stage.run(given);
    stage.fake.clearFaults();
    expect((await stage.run({ ...given, attempt: 2 })).outcomes).toEqual(["applied", "already-applied"]);
    expect([older.state, texts(older)]).toEqual(["closed", [expect.stringContaining("Superseded by")]]);
  });

  test.each(NOT_OURS)("spares an issue that %s", async (_name, fields) => {
    const stage = await scenario();
    olderIssue(stage, fields);
    expect((await stage.run(closing())).writes).toHaveLength(1);
  });

  test("spares an issue of the same bot that this workflow only edited", async () => {
    const { run, add } = await scenario();
    const dashboard = add("Issue", { author: BOT, body: "Dashboard" });
    await run({
      config: "update-issue:",
      items: [{ type: "update_issue", body: "Note" }],
      on: dashboard,
      runId: 99,
    });
    await run(closing());
    expect(dashboard).toMatchObject({ state: "open", body: expect.stringContaining("Note") });
  });

  test("spares this run's issues, and supersedes an older one only once", async () => {
    const stage = await scenario();
    const older = olderIssue(stage);
    await stage.run(closing({}, TWO));
    expect(stage.created().map(({ state }) => state)).toEqual(["open", "open"]);
    expect(texts(older)).toEqual(["Superseded by #22."]);
  });

  test("on a late re-run spares what later runs filed", async () => {
    const { run, created } = await scenario();
    await run(closing());
    await run(filing({}, {}, { runId: 101 }));
    expect((await run(closing({}, {}, { attempt: 2 }))).writes).toEqual([]);
    expect(created()[1].state).toBe("open");
  });

  test("with a key goes by the key alone", async () => {
    const stage = await scenario();
    const keyed = (key) => olderIssue(stage, { body: `Old\n\n<!-- gh-aw-close-key: ${key} -->` });
    const issues = [keyed("weekly-report"), keyed("weekly-report-2"), olderIssue(stage)];
    await stage.run(closing({ "close-older-key": "Weekly  Report" }));
    expect(issues.map(({ state }) => state)).toEqual(["closed", "open", "open"]);
  });

  test("with a key that has no letter or digit is an error in the settings", async () => {
    const { run } = await scenario();
    const ran = await run(closing({ "close-older-key": "-!-" }));
    expect(ran).toMatchObject({ code: 1, calls: [], log: expect.stringContaining("close-older-key") });
  });

  test("reads past the first page, closes ten, and says what is left", async () => {
    const stage = await scenario();
    const older = Array.from({ length: 12 }, () => olderIssue(stage));
    for (let count = 0; count < 100; count++) stage.add("Issue", { author: BOT });
    const ran = await stage.run(closing());
    expect(older.filter(({ state }) => state === "closed")).toHaveLength(10);
    expect(notesOf(ran)).toContain("Left 2 older");
  });

  test("closes a locked issue without the comment, and warns", async () => {
    const stage = await scenario();
    const older = olderIssue(stage, { locked: true });
    expect(await stage.run(closing())).toMatchObject({
      code: 0,
      warnings: [expect.stringContaining("locked")],
    });
    expect(older.state).toBe("closed");
  });

  test("closes nothing under a threat warning", async () => {
    const stage = await scenario();
    olderIssue(stage);
    const ran = await stage.run(closing({}, {}, { env: { GH_AW_DETECTION_CONCLUSION: "warning" } }));
    expect(ran.calls).toEqual(["POST /issues"]);
  });

  test("in a preview leaves out an issue that an earlier item closes", async () => {
    const stage = await scenario();
    const { config, items } = closing();
    const ran = await stage.run({
      config: { ...config, close_issue: { target: "*" } },
      items: [{ type: "close_issue", issue_number: olderIssue(stage).number }, ...items],
      on: "schedule",
      staged: true,
    });
    expect(ran.results.map(actionsOf)).toEqual([["close #21"], ["create an issue"]]);
  });

  happensOnce("closing two older issues", {
    arrange: (stage) => (olderIssue(stage), olderIssue(stage), closing()),
    writes: ["POST /issues", COMMENT, CLOSE, COMMENT, CLOSE],
    state: ({ repo }) => repo.threads.slice(3).map((issue) => [issue.state, ...texts(issue)]),
    expected: [["closed", "Superseded by #23."], ["closed", "Superseded by #23."], ["open"]],
  });

  previews("closing an older issue", {
    arrange: (stage) => (olderIssue(stage), closing({}, TWO)),
    actions: ["create an issue", "comment on #21", "close #21", "create an issue"],
    unchecked: ["which older issues would be closed"],
  });
});

describe("group-by-day", () => {
  const daily = (item, rest) => filing({ "group-by-day": true, max: 2 }, item, rest);
  async function atNoon() {
    const stage = await scenario();
    moveToNoon(stage.fake);
    return stage;
  }

  test("adds the body to today's issue as a comment", async () => {
    const stage = await atNoon();
    const today = olderIssue(stage);
    const ran = await stage.run(daily());
    expect(ran.calls).toEqual(["query viewer", "GET /issues", COMMENT]);
    expect(texts(today)).toEqual(["First task"]);
    expect(ran.outputs).toMatchObject({ created_issue_number: "", created_issue_url: "" });
  });

  test.each([...NOT_OURS, ["is from yesterday", { createdAt: Date.now() - DAY }]])(
    "passes over an issue that %s",
    async (_name, fields) => {
      const stage = await atNoon();
      olderIssue(stage, fields);
      expect((await stage.run(daily())).calls).toEqual(["query viewer", "GET /issues", "POST /issues"]);
    },
  );

  test("lets the item's temporary id stand for today's issue", async () => {
    const stage = await atNoon();
    olderIssue(stage);
    const { config, items } = daily({ temporary_id: "aw_day" });
    await stage.run({
      config: { ...config, add_comment: {} },
      items: [...items, { type: "add_comment", body: "See #aw_day" }],
    });
    expect(texts(stage.issue)).toEqual(["See #21"]);
  });

  test("on a re-run the next day finds the comment, though its issue is closed", async () => {
    const stage = await atNoon();
    const today = olderIssue(stage);
    await stage.run(daily());
    stage.world.setState(today, "closed");
    stage.fake.clockOffset += DAY;
    expect(await stage.run(daily({}, { attempt: 2 }))).toMatchObject({
      outcomes: ["already-applied"],
      writes: [],
    });
  });

  test("says that the second item of a run became a comment on the first", async () => {
    const { run } = await atNoon();
    expect(notesOf(await run(daily(TWO)))).toMatch(/goes to #21 as a comment/);
  });

  happensOnce("the day's issue and its comment", {
    arrange: ({ fake }) => (moveToNoon(fake), daily(TWO)),
    writes: ["POST /issues", COMMENT],
    state: ({ created }) => created().map((issue) => [issue.title, ...texts(issue)]),
    expected: [["One", "Second task"]],
    warns: true,
  });

  previews("the day's issue and its comment", {
    arrange: ({ fake }) => (moveToNoon(fake), daily(TWO)),
    actions: ["create an issue", "comment on #new"],
    unchecked: ["whether today's issue exists already"],
  });
});
