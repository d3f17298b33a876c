import { describe, expect, test } from "vitest";
import { addIssueField, addIssueType } from "../fake-github/graphql/issues.js";
import { USER_TOKEN, scenario } from "../support/scenario.js";
import { notesOf, requestsOf } from "./support.js";

const LOW = { rationale: "A guess", confidence: "LOW" };
const HIGH = { rationale: "It is plain", confidence: "HIGH" };

async function switchedOn(...oddities) {
  const stage = await scenario();
  stage.fake.switchOn(...oddities);
  addIssueType(stage.world, stage.repo, "Bug");
  addIssueField(stage.world, stage.repo, "Priority", "SINGLE_SELECT", ["High", "Low"]);
  return stage;
}

const labelled = (intent) => ({ labels: [{ name: "bug", ...intent }] });
const hasBug = ({ labels }) => labels.includes("bug");
const isAssigned = ({ assignees }) => assignees.length > 0;
const TYPES = [
  ["add_labels", labelled, hasBug],
  ["update_issue", labelled, hasBug],
  ["set_issue_type", (intent) => ({ issue_type: "Bug", ...intent }), ({ issueType }) => Boolean(issueType)],
  [
    "set_issue_field",
    (intent) => ({ field_name: "Priority", value: "High", ...intent }),
    ({ fieldValues }) => "Priority" in fieldValues,
  ],
  ["assign_to_user", (intent) => ({ assignees: ["hubot"], ...intent }), isAssigned],
  ["assign_to_agent", (intent) => intent, isAssigned],
  ["close_issue", (intent) => intent, ({ state }) => state === "closed"],
];

// Another step's name has another journal, as if the first one's had been lost.
const WITHOUT_JOURNAL = { env: { GITHUB_ACTION: "other" } };

describe.each(TYPES)("%s", (type, itemWith, isMade) => {
  const asking = (intent, rest) => requestsOf(type)({}, itemWith(intent), { token: USER_TOKEN, ...rest });
  const HELD = { code: 0, first: { outcome: "skipped", reason: expect.stringMatching(/held .*for review/) } };

  test.each([
    ["unsureChangesAreHeld", LOW, []],
    ["unsureChangesAreHeld", { confidence: "MEDIUM" }, ["suggestionsAreNotListed"]],
    ["allChangesAreHeld", HIGH, ["intentsNeedTheFeatureHeader"]],
    ["allChangesAreHeld", HIGH, ["suggestionsAreNotListed"]],
  ])("where %s, %j is reported as held and suggested once %j", async (level, intent, others) => {
    const { run, issue } = await switchedOn(level, ...others);
    for (const attempt of [1, 2]) {
      const ran = await run(asking(intent, { attempt }));
      expect(ran).toMatchObject(HELD);
      expect(ran.first.writes.map(({ state }) => state)).toEqual(["held"]);
      expect(ran.outputs.assign_to_agent_assigned ?? "").toBe("");
    }
    expect([isMade(issue), issue.suggestions.length, issue.comments]).toEqual([false, 1, []]);
  });

  test("a sure change is made, with no look at the suggestions", async () => {
    const { run, issue } = await switchedOn("unsureChangesAreHeld");
    const ran = await run(asking(HIGH));
    expect(ran).toMatchObject({ outcomes: ["applied"], warnings: [] });
    expect(ran.calls.join()).not.toContain("suggestions");
    expect(isMade(issue)).toBe(true);
  });

  test.each(["pending", "dismissed"])("a re-run without the journal finds it %s", async (state) => {
    const { run, issue } = await switchedOn("unsureChangesAreHeld");
    await run(asking(LOW));
    issue.suggestions[0].state = state;
    expect(await run(asking(LOW, { attempt: 2, ...WITHOUT_JOURNAL }))).toMatchObject({ ...HELD, writes: [] });
  });

  test("a re-run finds that a person accepted it", async () => {
    const { run, issue, world } = await switchedOn("unsureChangesAreHeld");
    await run(asking(LOW));
    world.oddities.clear();
    await run(asking(HIGH, { runId: 101 }));
    issue.suggestions[0].state = "approved";
    expect(await run(asking(LOW, { attempt: 2 }))).toMatchObject({
      outcomes: ["already-applied"],
      writes: [],
    });
  });

  test.each([false, true])("a 502 (after the write: %s) leaves one suggestion", async (after) => {
    const { run, issue, fake } = await switchedOn("unsureChangesAreHeld");
    fake.fail(({ write }) => write, { status: 502, after });
    expect(await run(asking(LOW))).toMatchObject(HELD);
    expect(issue.suggestions).toHaveLength(1);
  });

  test("a lost reply that cannot be looked into is not sent again", async () => {
    const { run, issue, fake } = await switchedOn("unsureChangesAreHeld", "suggestionsAreNotListed");
    fake.fail(({ write }) => write, { status: 502, after: true });
    for (const attempt of [1, 2]) expect((await run(asking(LOW, { attempt }))).outcomes).toEqual(["unknown"]);
    expect(issue.suggestions).toHaveLength(1);
  });

  test("a suggestion that was asked for is applied, and says that it awaits review", async () => {
    const { run } = await switchedOn();
    const ran = await run(asking({ suggest: true }));
    expect(ran).toMatchObject({ outcomes: ["applied"], warnings: [] });
    expect(notesOf(ran)).toContain("for review");
    expect(ran.outputs.assign_to_agent_assigned ?? "").toBe("");
  });
});

describe("labels", () => {
  const adding = (labels, rest) => requestsOf("add_labels")({}, { labels }, rest);
  const updating = requestsOf("update_issue");
  const MIXED = [
    { name: "bug", ...HIGH },
    { name: "linux", ...LOW },
  ];

  test("of which some are held are applied, with a warning that names those", async () => {
    const { run, issue } = await switchedOn("unsureChangesAreHeld");
    expect(await run(adding(MIXED))).toMatchObject({
      outcomes: ["applied"],
      warnings: [expect.stringMatching(/held .*\("linux"\) for review/)],
    });
    expect(issue.labels).toEqual(["bug"]);
  });

  test("that a re-run still lacks are sent without those that are held", async () => {
    const { run, issue } = await switchedOn("unsureChangesAreHeld");
    await run(adding(MIXED));
    issue.labels = [];
    await run(adding(MIXED, { attempt: 2, ...WITHOUT_JOURNAL }));
    expect([issue.labels, issue.suggestions.length]).toEqual([["bug"], 1]);
  });

  test("that GitHub drops for their intent are sent plainly only if they are sure", async () => {
    const { run, issue } = await switchedOn("labelsWithIntentsAreDropped");
    expect(notesOf(await run(adding(MIXED)))).toMatch(
      /rationale and confidence of "bug"[^]*ignored the labels "linux"/,
    );
    expect(issue.labels).toEqual(["bug"]);
    expect((await run(adding(MIXED.slice(1)))).outcomes).toEqual(["failed"]);
  });

  test("that a person dismissed are not forced on by a later run", async () => {
    const { run, issue, fake } = await switchedOn("allChangesAreHeld");
    await run(adding(MIXED.slice(0, 1)));
    issue.suggestions[0].state = "dismissed";
    fake.switchOn("labelsWithIntentsAreDropped");
    expect((await run(adding(MIXED.slice(0, 1), { runId: 101 }))).outcomes).toEqual(["skipped"]);
    expect(issue.labels).toEqual([]);
  });

  test.each([
    [[{ name: "bug", ...LOW }, "question"], ["bug", "question"], "applied"],
    [[{ name: "linux", ...LOW }], ["bug", "question"], "skipped"],
    [
      [
        { name: "linux", ...HIGH },
        { name: "bug", ...LOW },
      ],
      ["bug", "linux"],
      "applied",
    ],
  ])("bug and question, set to %j, become %j", async (labels, after, outcome) => {
    const { run, issue } = await switchedOn("unsureChangesAreHeld");
    issue.labels = ["bug", "question"];
    expect((await run(updating({}, { labels }))).outcomes).toEqual([outcome]);
    expect(issue.labels).toEqual(after);
  });

  test("that are held leave the rest of an update applied", async () => {
    const { run, issue } = await switchedOn("unsureChangesAreHeld");
    const ran = await run(updating({}, { body: "Seen again.", ...labelled(LOW) }));
    expect(ran).toMatchObject({ outcomes: ["applied"], warnings: [expect.stringContaining("for review")] });
    expect(issue.body).toContain("Seen again.");
  });
});

test.each([
  [LOW, ["octocat"]],
  [HIGH, ["hubot"]],
])("under unassign-first, %j leaves %j assigned", async (intent, assignees) => {
  const { run, issue } = await switchedOn("unsureChangesAreHeld");
  issue.assignees = ["octocat"];
  await run(requestsOf("assign_to_user")({ "unassign-first": true }, { assignees: ["hubot"], ...intent }));
  expect(issue.assignees).toEqual(assignees);
});

describe("a close", () => {
  const closing = requestsOf("close_issue");

  test("that is held is not applied, although its comment is posted", async () => {
    const { run, issue } = await switchedOn("unsureChangesAreHeld");
    for (const attempt of [1, 2]) {
      const { first } = await run(closing({}, { body: "Fixed?", ...LOW }, { attempt }));
      expect(first).toMatchObject({
        outcome: "skipped",
        reason: expect.stringContaining("other writes were made"),
      });
    }
    expect(issue.comments).toHaveLength(1);
  });

  test("that GitHub makes whatever the confidence is applied", async () => {
    const { run, issue } = await switchedOn("unsureChangesAreHeld", "closeHeedsOnlySuggest");
    expect([(await run(closing({}, LOW))).outcomes, issue.state]).toEqual([["applied"], "closed"]);
  });
});

describe.each(TYPES.filter(([type]) => /close_issue|set_issue_field/.test(type)))(
  "where GraphQL knows no intents, %s",
  (type, itemWith, isMade) => {
    test.each([
      [HIGH, "applied", true],
      [LOW, "refused", false],
      [{ suggest: true }, "refused", false],
    ])("with %j is %s", async (intent, outcome, made) => {
      const { run, issue } = await switchedOn("intentsAreUnknown");
      const ran = await run(requestsOf(type)({}, itemWith(intent)));
      expect([ran.first.outcome, isMade(issue)]).toEqual([outcome, made]);
    });
  },
);
