import { describe, expect, test } from "vitest";
import { USER_TOKEN, eventOf, scenario } from "../support/scenario.js";
import { happensOnce, notesOf, previews, requestsOf } from "./support.js";

const checking = requestsOf("create_check_run", {
  conclusion: "success",
  title: "Fine",
  summary: "All good.",
});
const [RUN_SHA, HEAD, OTHER_HEAD, PUSHED] = [..."abcd"].map((digit) => digit.repeat(40));

async function withPulls() {
  const stage = await scenario();
  const head = { ref: "other", repo: "acme/widgets", sha: OTHER_HEAD };
  stage.add("PullRequest", { number: 30, head });
  stage.add("PullRequest", { number: 5, head }, stage.other);
  const events = {
    pull: eventOf(stage.pull),
    comment: eventOf(stage.pull, "issue_comment"),
    issue: stage.issue,
    schedule: "schedule",
  };
  return { ...stage, events };
}

function push(pull) {
  pull.earlierCommits = [pull.head.sha];
  pull.head.sha = PUSHED;
}

test("one request makes a completed check, with no triggering item", async () => {
  const { run, repo } = await scenario();
  const ran = await run(checking({}, { conclusion: "Timed-Out", text: "Ask @octocat." }, { on: "schedule" }));
  expect(ran.calls).toEqual(["POST /check-runs"]);
  expect(ran.writes[0].input).toEqual({
    name: "Triage (Result)",
    head_sha: RUN_SHA,
    external_id: expect.stringMatching(/^[0-9a-f]{8}-[0-9a-f]{24}$/),
    status: "completed",
    conclusion: "timed_out",
    output: { title: "Fine", summary: "All good.", text: "Ask `@octocat`." },
  });
  expect(ran.first.url).toBe(`https://github.com/acme/widgets/runs/${repo.checkRuns[0].id}`);
});

test.each([
  ["Links", "Links"],
  ["Triage", "Triage (Result)"],
])("the name %s is sent as %s", async (name, sent) => {
  const { run } = await scenario();
  expect((await run(checking({ name }))).writes[0].input.name).toBe(sent);
});

test.each([{ output_title: "T", output_summary: "S" }, { output: { title: "T", summary: "S" } }])(
  "%j fills in what the agent leaves out",
  async (settings) => {
    const { run, repo } = await scenario();
    await run(checking({ ...settings, max: 2 }, [{ title: null }, { summary: null }]));
    expect(repo.checkRuns.map(({ output }) => output)).toEqual([
      { title: "T", summary: "All good." },
      { title: "Fine", summary: "S" },
    ]);
  },
);

test.each([{ title: null }, { summary: null }, { conclusion: "stale" }])("refuses %j", async (item) => {
  const { run } = await scenario();
  const ran = await run(checking({}, item));
  expect(ran).toMatchObject({
    calls: [],
    first: { outcome: "refused", error: { field: Object.keys(item)[0] } },
  });
});

test.each(
  [
    ["word ".repeat(13_107).trim(), false],
    ["word ".repeat(14_000), true],
    ["漢字 ".repeat(10_000), true],
  ].map(([text, cut]) => ({ text, cut, bytes: Buffer.byteLength(text) })),
)("$bytes bytes of text: cut is $cut", async ({ text, cut }) => {
  const { run, repo } = await scenario();
  const ran = await run(checking({}, { summary: text, text }));
  expect(notesOf(ran).includes("Cut to fit")).toBe(cut);
  for (const field of ["summary", "text"]) {
    expect(Buffer.byteLength(repo.checkRuns[0].output[field])).toBeGreaterThan(60_000);
  }
});

describe("the commit", () => {
  test.each([
    [{}, {}, "pull", HEAD, 0],
    [{}, { pr: 12 }, "pull", HEAD, 1],
    [{}, {}, "issue", RUN_SHA, 0],
    [{}, {}, "comment", RUN_SHA, 0],
    [{}, { pr_number: 12 }, "comment", HEAD, 1],
    [{ target: "triggering" }, {}, "comment", HEAD, 1],
    [{ target: 30 }, {}, "pull", OTHER_HEAD, 1],
    [{ target: "*" }, { pull_number: "#30" }, "schedule", OTHER_HEAD, 1],
    [{ target: "*", target_repo: "acme/gadgets" }, { pull_request_number: 5 }, "pull", OTHER_HEAD, 1],
  ])("with %j and %j on %s", async (settings, item, event, sha, reads) => {
    const { run, events } = await withPulls();
    const ran = await run(checking(settings, item, { on: events[event] }));
    expect(ran.writes.map(({ input }) => input.head_sha)).toEqual([sha]);
    expect(ran.calls).toHaveLength(reads + 1);
  });

  test.each([
    [{}, { pr: 30 }, "pull"],
    [{}, { pr: 30 }, "schedule"],
    [{}, { pr: 7 }, "issue"],
    [{ target: "triggering" }, { pr: 30 }, "pull"],
    [{ target: 30 }, { pr: 12 }, "pull"],
    [{ target: "*" }, {}, "pull"],
    [{ target: "*" }, { pr: "acme/gadgets#5" }, "pull"],
    [{ target_repo: "acme/gadgets" }, {}, "pull"],
    [{ target: "triggering", target_repo: "acme/gadgets" }, {}, "pull"],
  ])("is refused with %j and %j on %s", async (settings, item, event) => {
    const { run, events } = await withPulls();
    const ran = await run(checking(settings, item, { on: events[event] }));
    expect(ran).toMatchObject({ calls: [], first: { outcome: "refused", error: { code: "ERR_TARGET" } } });
  });

  test.each([
    [undefined, HEAD, /^$/],
    ["triggering", PUSHED, /#12 has moved on/],
  ])("after a push, with the target %s", async (target, sha, note) => {
    const { run, events, pull, repo } = await withPulls();
    push(pull);
    expect(notesOf(await run(checking({ target }, {}, { on: events.pull })))).toMatch(note);
    expect(repo.checkRuns).toMatchObject([{ headSha: sha }]);
  });

  test("must be known", async () => {
    const { run } = await scenario();
    const ran = await run(checking({}, {}, { env: { GITHUB_SHA: undefined } }));
    expect(ran).toMatchObject({ calls: [], first: { error: { code: "ERR_CONFIG", key: "GITHUB_SHA" } } });
  });
});

test.each([
  [{ target: "triggering" }, "issue", "skipped"],
  [{ required_labels: ["bug"] }, "schedule", "skipped"],
  [{ required_labels: ["bug", "linux"] }, "pull", "skipped"],
  [{ target: 12, required_title_prefix: "Fix" }, "schedule", "skipped"],
  [{ required_labels: ["bug"], required_title_prefix: "Thread" }, "pull", "applied"],
])("%j on %s is %s", async (settings, event, outcome) => {
  const { run, events, pull } = await withPulls();
  pull.labels.push("bug");
  const ran = await run(checking(settings, {}, { on: events[event] }));
  expect([ran.first.outcome, ran.writes.length]).toEqual([outcome, outcome === "applied" ? 1 : 0]);
});

test("without a target, checks: write is enough, and a user's token is not", async () => {
  const { run, fake } = await scenario();
  const token = fake.addToken("checks-token-0123", { permissions: { checks: "write" } });
  expect((await run(checking({}, {}, { token, attempt: 2 }))).outcomes).toEqual(["applied"]);
  const { first } = await run(checking({}, {}, { token: USER_TOKEN }));
  expect(first.error).toMatchObject({ code: "ERR_PERMISSION", suggestion: expect.stringContaining("App") });
});

test.each([
  ["a push", push],
  ["a new title", (pull) => (pull.title = "Renamed")],
])("a re-run after %s finds its check", async (_what, change) => {
  const { run, pull } = await scenario();
  const given = checking({ target: 12, required_title_prefix: "Thread" });
  await run(given);
  change(pull);
  expect(await run({ ...given, attempt: 2 })).toMatchObject({ outcomes: ["already-applied"], writes: [] });
});

test("another run's check does not count as this one's", async () => {
  const { run, repo } = await scenario();
  await run(checking());
  await run(checking({}, {}, { runId: 101, attempt: 2 }));
  expect(repo.checkRuns).toHaveLength(2);
});

happensOnce("each of two checks of one name", {
  arrange: () => checking({ max: 2 }, [{}, { conclusion: "failure" }]),
  writes: ["POST /check-runs", "POST /check-runs"],
  state: ({ repo }) => repo.checkRuns.map(({ conclusion }) => conclusion).sort(),
  expected: ["failure", "success"],
});

previews("a check on a pull request", {
  arrange: () => checking({ target: 12 }),
  actions: ['create the check "Triage (Result)"'],
  unchecked: ["that #12 is the right kind of item", "which commit is the head of #12"],
});
