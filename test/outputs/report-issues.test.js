import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { BOT, scenario, textOf } from "../support/scenario.js";
import { DAY, actionsOf, happensOnce, olderIssue, requestsOf } from "./support.js";

describe.each([
  [
    "create_missing_tool_issue",
    "[missing tool]",
    "missing_tools",
    { tool: "docker", reason: "To reproduce.", alternatives: "Ask a person." },
  ],
  [
    "create_missing_data_issue",
    "[missing data]",
    "missing_data",
    { data_type: "crash log", reason: "No trace.", context: "The report.", alternatives: "Ask." },
  ],
  [
    "create_report_incomplete_issue",
    "[incomplete]",
    "incomplete_signals",
    { reason: "Tests broke.", details: "Exit code 2." },
  ],
])("%s", (type, prefix, list, fields) => {
  const record = { ...fields, timestamp: "2026-03-01T09:00:00Z" };
  const reporting = requestsOf(type, { workflow_name: "Nightly", [list]: [record, { reason: "Second." }] });

  test("files every field of every record in an issue that expires in a week", async () => {
    const { run, created, fake } = await scenario();
    const ran = await run(reporting());
    expect(ran.calls).toEqual(["query viewer", "GET /issues", "POST /issues"]);
    const [{ title, labels, body }] = ran.writes.map(({ input }) => input);
    expect([title, labels]).toEqual([`${prefix} Nightly`, ["agentic-workflows"]]);
    for (const value of [...Object.values(record), "Second."]) expect(body).toContain(`:** \`${value}\``);
    const expiry = Date.parse(/gh-aw-expires: (\S+)/.exec(created()[0].body)[1]);
    expect((expiry - fake.clock.now()) / DAY).toBeCloseTo(7);
  });

  test("comments on the open issue of an earlier run", async () => {
    const { run, created } = await scenario();
    await run(reporting());
    await run(reporting({}, {}, { runId: 101 }));
    expect(created()).toHaveLength(1);
    expect(created()[0].comments.map(({ body }) => textOf(body))).toEqual([textOf(created()[0].body)]);
  });

  test.each([
    [{ [list]: [] }, list],
    [{ workflow_name: null }, "workflow_name"],
  ])("refuses %j", async (item, field) => {
    const { run } = await scenario();
    expect((await run(reporting({}, item))).first).toMatchObject({ outcome: "refused", error: { field } });
  });
});

const TYPE = "create_report_incomplete_issue";
const TITLE = "[incomplete] Nightly";
const reporting = requestsOf(TYPE, { workflow_name: "Nightly", incomplete_signals: [{ reason: "Stuck." }] });

test("the body says where the report comes from", async () => {
  const { run, created } = await scenario();
  const origin = {
    run_url: "https://github.com/acme/widgets/actions/runs/9",
    workflow_source: "acme/flows/nightly.md",
    workflow_source_url: "https://github.com/acme/flows",
  };
  await run(reporting({}, { ...origin, incomplete_signals: [{ reason: "Stuck.", details: "One\n\nTwo" }] }));
  expect(textOf(created()[0].body).split("\n\n")).toEqual([
    "This is the agent's report about a task that was left unfinished.",
    `**Run:** \`${origin.run_url}\``,
    "**Source:** `acme/flows/nightly.md`",
    "**Source address:** `https://github.com/acme/flows`",
    "### Obstacle 1",
    "**Reason:** `Stuck.`",
    "**Details:**",
    "    One\n    \n    Two",
  ]);
});

test("title-prefix and labels, as the compiler spells them", async () => {
  const { run } = await scenario();
  const compiled = { [TYPE]: { "title-prefix": "[stuck] ", labels: ["bug", "Agentic-Workflows"] } };
  const { writes } = await run({ items: reporting().items, compiled });
  expect(writes[0].input).toMatchObject({ title: "[stuck] Nightly", labels: ["agentic-workflows", "bug"] });
});

test("create-issue: false files nothing", async () => {
  const { run } = await scenario();
  expect(await run(reporting({ "create-issue": "false" }))).toMatchObject({
    outcomes: ["skipped"],
    calls: [],
  });
});

test.each([
  ["somebody else's", { author: "reporter" }],
  ["closed", { state: "closed" }],
  ["about another workflow", { title: `${TITLE} build` }],
])("an issue that is %s gets no comment", async (_what, fields) => {
  const stage = await scenario();
  olderIssue(stage, { title: TITLE, ...fields });
  expect(actionsOf((await stage.run(reporting())).first)).toEqual(["create an issue"]);
});

test.each([
  ["a mention", "@octocat and `@hubot` and ``@acme/team``"],
  ["a stray backtick", "` [x](https://github.com/x) @reporter"],
  ["an image", "![x](https://github.com/x.png) <img src=https://github.com/x.png>"],
  ["a definition for another field", "[`]: https://github.com/x\n\n[a][`]@octocat`"],
  ["a fence", `Log:\n${"`".repeat(300)}\n@octocat\n${"`".repeat(300)}\r# Heading #7`],
  ["an address off the list", "https://evil.example/secret"],
])("%s stays inert in every field", async (_what, text) => {
  const { run, created } = await scenario();
  const record = { reason: text, details: text, timestamp: text };
  await run(
    reporting({}, { run_url: text, workflow_source_url: text, incomplete_signals: [record, record] }),
  );
  const body = textOf(created()[0].body);
  const prose = new MarkdownIt({ html: true, linkify: true })
    .render(body)
    .replace(/<code>[^<]*<\/code>|<\/?(?:p|pre|strong|h3)>/g, "")
    .replace(/\s+/g, " ");
  expect(prose).toMatch(/^This [\w' ]+\. Run: Source address: (?:Obstacle \d Reason: Details: Time: ){2}$/);
  expect(body).not.toContain("/secret");
});

test("records that do not fit are cut, with a warning", async () => {
  const { run, created } = await scenario();
  const record = { reason: "Stuck.", details: "A line of the log.\n".repeat(3000) };
  const ran = await run(reporting({}, { incomplete_signals: [record, record] }));
  expect(ran).toMatchObject({ outcomes: ["applied"], warnings: [expect.stringContaining("Cut to fit")] });
  expect(created()[0].body).toContain("[Content truncated due to length]");
});

describe("a re-run", () => {
  test("finds its issue, although that has been closed and another opened", async () => {
    const stage = await scenario();
    await stage.run(reporting());
    stage.world.setState(stage.created()[0], "closed");
    olderIssue(stage, { title: TITLE });
    const again = await stage.run(reporting({}, {}, { attempt: 2 }));
    expect(again).toMatchObject({ outcomes: ["already-applied"], writes: [] });
  });

  test.each([{ state: "closed" }, { title: "Renamed" }])("finds its comment after %j", async (change) => {
    const stage = await scenario();
    const issue = olderIssue(stage, { title: TITLE });
    const { first } = await stage.run(reporting());
    stage.world.touch(issue, change);
    const again = await stage.run(reporting({}, {}, { attempt: 2 }));
    expect(again).toMatchObject({ writes: [], first: { outcome: "already-applied", url: first.url } });
  });
});

const twoReports = () => reporting({ max: 2 }, [{}, { incomplete_signals: [{ reason: "Still stuck." }] }]);

happensOnce("an issue and a comment on it", {
  arrange: twoReports,
  writes: ["POST /issues", "POST /issues/{issue_number}/comments"],
  state: ({ created }) => created().map(({ author, title, comments }) => [author, title, comments.length]),
  expected: [[BOT, TITLE, 1]],
});

test.each([{}, { token: "" }])(
  "a preview with %j puts a second report on the first one's issue",
  async (how) => {
    const { run } = await scenario();
    const { results } = await run({ ...twoReports(), staged: true, ...how });
    expect(results.flatMap(actionsOf)).toEqual(["create an issue", "comment on #new"]);
  },
);
