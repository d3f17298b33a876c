import { describe, expect, test } from "vitest";
import { BOT, scenario, textOf } from "../support/scenario.js";
import {
  CALLER_MARKER,
  HOUR,
  KEY,
  WORKFLOW_MARKER,
  filing,
  filingOnIssue,
  happensOnce,
  masked,
  notesOf,
  previews,
} from "./support.js";

const family = ({ created }) => created().map(({ title, parent }) => [title, parent?.number]);

describe("a parent", () => {
  test("is the triggering issue by default, which costs no read", async () => {
    const { run, created, issue } = await scenario();
    const ran = await run(filingOnIssue());
    expect(ran.calls).toEqual(["POST /issues", "mutation addSubIssue"]);
    expect(created()[0].parent).toBe(issue);
    expect(textOf(created()[0].body)).toBe("First task\n\nRelated to #7");
  });

  test("is never a triggering pull request", async () => {
    const { run, pull } = await scenario();
    expect((await run(filingOnIssue({}, {}, { on: pull }))).calls).toEqual(["POST /issues"]);
  });

  test("that the item names wins over the triggering issue", async () => {
    const { run, created, add } = await scenario();
    const epic = add("Issue");
    const ran = await run(filingOnIssue({}, { parent: epic.number }));
    expect(ran.calls).toEqual(["POST /issues", "GET /issues/{issue_number}", "mutation addSubIssue"]);
    expect(created()[0].parent).toBe(epic);
  });

  test("may come from the same run", async () => {
    const stage = await scenario();
    const ran = await stage.run(
      filing({ max: 2 }, [{ parent: "aw_epic" }, { title: "Epic", temporary_id: "aw_epic" }]),
    );
    expect(family(stage)).toEqual([
      ["Epic", undefined],
      ["One", 21],
    ]);
    expect(ran.calls).toEqual(["POST /issues", "POST /issues", "mutation addSubIssue"]);
  });

  test("in another repository is only mentioned", async () => {
    const { run, created } = await scenario();
    const ran = await run(filing({ "allowed-repos": ["acme/gadgets"] }, { parent: "acme/gadgets#3" }));
    expect(ran.calls).toEqual(["POST /issues"]);
    expect(created()[0].body).toContain("Related to acme/gadgets#3");
    expect(notesOf(ran)).toContain("Not linked");
  });

  test.each([false, true])(
    "that is full gets one comment instead, in spite of a 502 (after the write: %s) and a re-run",
    async (after) => {
      const { run, add, issue, fake } = await scenario();
      fake.fail("/comments", { status: 502, after });
      for (let count = 0; count < 100; count++) add("Issue", { parent: issue });
      const ran = await run(filingOnIssue());
      await run(filingOnIssue({}, {}, { attempt: 2 }));
      expect(ran).toMatchObject({ code: 0, outcomes: ["applied"] });
      expect(notesOf(ran)).toContain("more than 100 sub-issues");
      expect(issue.comments.map(({ body }) => textOf(body))).toEqual(["#121 belongs under this issue."]);
    },
  );

  test("that does not exist leaves the issue standing, with a warning", async () => {
    const { run } = await scenario();
    const ran = await run(filing({}, { parent: 999 }));
    expect(ran).toMatchObject({ code: 0, outcomes: ["applied"] });
    expect(ran.warnings[0]).toContain("#999");
  });

  happensOnce("the link", {
    arrange: () => filingOnIssue(),
    writes: ["POST /issues", "mutation addSubIssue"],
    state: (stage) => [family(stage), stage.issue.comments.length],
    expected: [[["One", 7]], 0],
  });

  previews("the link", {
    arrange: () => filingOnIssue(),
    actions: ["create an issue", "make #new a sub-issue of #7"],
  });
});

describe("group", () => {
  const GROUP = "<!-- gh-aw-group: Triage -->";
  const TWO = [{}, { title: "Two" }];

  test("makes one parent for the run's issues, which outlives them by a day", async () => {
    const stage = await scenario();
    stage.world.listingLag = HOUR;
    const ran = await stage.run(
      filing({ group: true, max: 2, "title-prefix": "[bot] ", labels: ["bug"], expires: "2h" }, TWO),
    );
    expect(family(stage)).toEqual([
      ["[bot] One", 22],
      ["[bot] Triage - Issue Group", undefined],
      ["[bot] Two", 22],
    ]);
    const [child, group] = stage.created();
    const expiry = ({ body }) => Date.parse(/gh-aw-expires: (\S+)/.exec(body)[1]);
    expect((expiry(group) - expiry(child)) / HOUR).toBeCloseTo(24, 1);
    expect(masked(group.body).split("\n").slice(-4)).toEqual([WORKFLOW_MARKER, CALLER_MARKER, GROUP, KEY]);
    expect(group.labels).toEqual(["bug"]);
    expect(ran.outputs.created_issue_number).toBe("21");
  });

  test("uses an open parent that has room", async () => {
    const { run, add, created } = await scenario();
    const group = add("Issue", { author: BOT, body: `Group\n\n${GROUP}` });
    for (let count = 0; count < 63; count++) add("Issue", { parent: group });
    const ran = await run(filing({ group: true }));
    expect(created().map(({ parent }) => parent?.number)).toEqual([group.number]);
    expect(ran.calls).toEqual([
      "POST /issues",
      "query viewer",
      "GET /issues",
      "query repository",
      "mutation addSubIssue",
    ]);
  });

  test.each([
    ["is full", {}, 64],
    ["is closed", { state: "closed" }, 0],
    ["somebody else wrote", { author: "mallory" }, 0],
    ["has the marker in a code block", { body: `\`\`\`\n${GROUP}\n\`\`\`` }, 0],
    ["is another workflow's", { body: "<!-- gh-aw-group: Triage 2 -->" }, 0],
  ])("passes over a parent that %s", async (_name, fields, children) => {
    const { run, add, created } = await scenario();
    const group = add("Issue", { author: BOT, body: GROUP, ...fields });
    for (let count = 0; count < children; count++) add("Issue", { parent: group });
    await run(filing({ group: true }));
    expect(created()[0].parent.title).toBe("Triage - Issue Group");
  });

  test("leaves an issue that has a parent alone", async () => {
    const stage = await scenario();
    await stage.run(filingOnIssue({ group: true }));
    expect(family(stage)).toEqual([["One", 7]]);
  });

  happensOnce("grouping", {
    arrange: () => filing({ group: true, max: 2 }, TWO),
    writes: ["POST /issues", "POST /issues", "mutation addSubIssue", "POST /issues", "mutation addSubIssue"],
    state: ({ created }) =>
      created()
        .map(({ title, parent }) => [title, parent?.title])
        .sort(),
    expected: [
      ["One", "Triage - Issue Group"],
      ["Triage - Issue Group", undefined],
      ["Two", "Triage - Issue Group"],
    ],
  });

  previews("grouping", {
    arrange: () => filing({ group: true, max: 2 }, TWO),
    actions: [
      "create an issue",
      "create the group's issue",
      "make #new a sub-issue of #new-parent",
      "create an issue",
      "make #new a sub-issue of #new-parent",
    ],
    unchecked: ["whether the group's issue exists", "that the group has room"],
  });
});

describe("blocked_by", () => {
  const BLOCK = "POST /issues/{issue_number}/dependencies/blocked_by";
  const blockers = ({ created }) =>
    created()
      .at(-1)
      .blockedBy.map(({ number }) => number);

  test.each([
    [7, [7]],
    ["#7", [7]],
    ["acme/gadgets#3", [3]],
    [
      ["https://github.com/acme/gadgets/issues/3", 7],
      [3, 7],
    ],
    [[7, "acme/widgets#7"], [7]],
  ])("takes %j", async (blocked_by, expected) => {
    const stage = await scenario();
    const ran = await stage.run(filing({ "allowed-repos": ["acme/gadgets"] }, { blocked_by }));
    expect(blockers(stage)).toEqual(expected);
    expect(ran.calls).toEqual([
      "POST /issues",
      ...expected.flatMap(() => ["GET /issues/{issue_number}", BLOCK]),
    ]);
  });

  test("waits for a blocker from the same run", async () => {
    const stage = await scenario();
    const ran = await stage.run(
      filing({ max: 2 }, [{ blocked_by: ["aw_first"] }, { title: "First", temporary_id: "aw_first" }]),
    );
    expect(blockers(stage)).toEqual([21]);
    expect(ran.calls).toEqual(["POST /issues", "POST /issues", BLOCK]);
  });

  test("warns of a blocker that does not exist, and sets the others", async () => {
    const stage = await scenario();
    const ran = await stage.run(filing({}, { blocked_by: [999, 7] }));
    expect(ran).toMatchObject({ code: 0, warnings: [expect.stringContaining("#999")] });
    expect(blockers(stage)).toEqual([7]);
  });

  happensOnce("a dependency", {
    arrange: () => filing({}, { blocked_by: [7] }),
    writes: ["POST /issues", BLOCK],
    state: (stage) => [stage.created().length, blockers(stage)],
    expected: [1, [7]],
  });

  previews("a dependency", {
    arrange: () => filing({}, { blocked_by: [7] }),
    actions: ["create an issue", "mark #new as blocked by #7"],
  });
});
