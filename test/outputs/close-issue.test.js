import { describe, expect, test } from "vitest";
import { scenario, textOf } from "../support/scenario.js";
import {
  ATTRIBUTION,
  CALLER_MARKER,
  KEY,
  happensOnce,
  masked,
  notesOf,
  previews,
  requestsOf,
} from "./support.js";

const closing = requestsOf("close_issue");
const READ = "GET /issues/{issue_number}";
const COMMENT = "POST /issues/{issue_number}/comments";
const CLOSE = "PATCH /issues/{issue_number}";

describe("the comment", () => {
  test("comes before the close, with a comment's markers", async () => {
    const { run, issue } = await scenario();
    const ran = await run(closing({ footer: false, "body-footer": "Reopen if not." }, { body: "Fixed." }));
    expect(ran.calls).toEqual([READ, COMMENT, CLOSE]);
    expect(masked(issue.comments[0].body)).toBe(
      `Fixed.\n\nReopen if not.\n\n${ATTRIBUTION}\n${CALLER_MARKER}\n${KEY}`,
    );
    expect(issue).toMatchObject({ state: "closed", stateReason: "completed" });
  });

  test.each([
    ["there is no body", {}, {}, /^$/],
    ["allow-body is false", { "allow-body": false }, { body: "Fixed." }, /allow-body/],
  ])("is left out when %s", async (_name, settings, item, note) => {
    const { run } = await scenario();
    const ran = await run(closing(settings, item));
    expect(ran.calls).toEqual([READ, CLOSE]);
    expect(notesOf(ran)).toMatch(note);
  });

  test("stops the close when GitHub refuses it", async () => {
    const { run, fake } = await scenario();
    fake.fail("/comments", { status: 422 });
    expect(await run(closing({}, { body: "Fixed." }))).toMatchObject({
      outcomes: ["failed"],
      calls: [READ, COMMENT],
    });
  });

  test("is still posted on an issue that is closed", async () => {
    const { run, issue } = await scenario();
    issue.state = "closed";
    expect((await run(closing({}, { body: "Fixed." }))).outcomes).toEqual(["applied"]);
    expect(issue.comments).toHaveLength(1);
  });
});

describe("the reason", () => {
  const ALLOWED = { "allowed-state-reason": ["not_planned", "duplicate"] };
  test.each([
    [{}, "NOT_PLANNED", "not_planned", /^$/],
    [{ "state-reason": "not_planned" }, undefined, "not_planned", /^$/],
    [{ "state-reason": "not_planned" }, "completed", "not_planned", /rather than completed/],
    [ALLOWED, undefined, "not_planned", /^$/],
    [ALLOWED, "duplicate", "duplicate", /^$/],
  ])("under %j, asked as %s, is %s", async (settings, state_reason, expected, note) => {
    const { run, issue } = await scenario();
    const ran = await run(closing(settings, { state_reason }));
    expect(issue.stateReason).toBe(expected);
    expect(notesOf(ran)).toMatch(note);
  });

  test("is refused when it is not allowed", async () => {
    const { run } = await scenario();
    const ran = await run(closing(ALLOWED, { body: "Fixed.", state_reason: "completed" }));
    expect(ran).toMatchObject({ calls: [], first: { error: { code: "ERR_POLICY" } } });
  });
});

describe("duplicate_of", () => {
  test.each([21, "acme/widgets#21", "https://github.com/acme/widgets/issues/21"])(
    "%j marks the original",
    async (duplicate_of) => {
      const { run, add, issue } = await scenario();
      add("Issue");
      expect((await run(closing({}, { duplicate_of }))).calls).toEqual([READ, READ, CLOSE]);
      expect(issue).toMatchObject({ stateReason: "duplicate", duplicateOf: { number: 21 } });
    },
  );

  test("may be in another allowed repository", async () => {
    const { run, issue, otherIssue } = await scenario();
    await run(closing({ "allowed-repos": ["acme/gadgets"] }, { duplicate_of: "acme/gadgets#3" }));
    expect(issue.duplicateOf).toBe(otherIssue);
  });

  test.each([
    ["the issue itself", 7, "refused"],
    ["no issue", 999, "failed"],
  ])("that names %s writes nothing", async (_name, duplicate_of, outcome) => {
    const { run } = await scenario();
    expect(await run(closing({}, { body: "Same.", duplicate_of }))).toMatchObject({
      outcomes: [outcome],
      writes: [],
    });
  });

  test("is dropped beside another reason", async () => {
    const { run } = await scenario();
    const ran = await run(closing({}, { duplicate_of: 999, state_reason: "completed" }));
    expect(ran.calls).toEqual([READ, CLOSE]);
    expect(notesOf(ran)).toContain("Dropped duplicate_of");
  });
});

describe("an intent", () => {
  test("goes with the close", async () => {
    const { run, add, issue } = await scenario();
    const ran = await run(
      closing({}, { rationale: "Same trace", confidence: "high", duplicate_of: add("Issue").number }),
    );
    expect(ran.calls).toEqual([READ, READ, "mutation closeIssue"]);
    expect(issue).toMatchObject({
      stateReason: "duplicate",
      duplicateOf: { number: 21 },
      intents: [{ rationale: "Same trace", confidence: "HIGH" }],
    });
  });

  test("with a bad confidence loses only that", async () => {
    const { run, issue } = await scenario();
    const ran = await run(closing({}, { rationale: "Done", confidence: "certain" }));
    expect(issue.intents).toEqual([{ rationale: "Done", state: "closed" }]);
    expect(notesOf(ran)).toContain("confidence");
  });

  test("that only suggests leaves the issue open, and is sent once", async () => {
    const { run, issue } = await scenario();
    await run(closing({}, { suggest: true }));
    await run(closing({}, { suggest: true }, { attempt: 2 }));
    expect(issue).toMatchObject({ state: "open", intents: [{ isSuggestion: true }] });
  });

  test("is discarded when issue-intent is false", async () => {
    const { run } = await scenario();
    const ran = await run(closing({ "issue-intent": false }, { rationale: "Done", suggest: true }));
    expect(ran.calls).toEqual([READ, CLOSE]);
    expect(notesOf(ran)).toContain("made rather than suggested");
  });
});

test.each([
  [{ "required-labels": ["bug"], "required-title-prefix": "Crash" }, {}, "applied", [READ, CLOSE]],
  [{ "required-labels": ["bug", "linux"] }, {}, "skipped", [READ]],
  [{ "required-title-prefix": "crash" }, {}, "skipped", [READ]],
  [{ target: "*" }, { issue_number: 12 }, "refused", [READ]],
  [{ target: "*" }, { issue_number: 999 }, "failed", [READ]],
])("under %j, %j is %s", async (settings, item, outcome, calls) => {
  const { run, issue } = await scenario();
  issue.labels = ["bug"];
  expect(await run(closing(settings, item))).toMatchObject({ outcomes: [outcome], calls });
});

describe.each([
  [{}, CLOSE, 0],
  [{ rationale: "Done" }, "mutation closeIssue", 1],
])("with the intent %j", (intent, close, intents) => {
  const arrange = () => closing({}, { body: "Fixed.", ...intent });

  happensOnce("a comment and a close", {
    arrange,
    writes: [COMMENT, close],
    state: ({ issue }) => [
      issue.state,
      issue.intents.length,
      ...issue.comments.map(({ body }) => textOf(body)),
    ],
    expected: ["closed", intents, "Fixed."],
  });

  previews("a comment and a close", {
    arrange,
    actions: ["comment on #7", "close #7"],
    unchecked: ["the target's present state"],
  });
});
