import { describe, expect, test } from "vitest";
import { BOT, scenario } from "../support/scenario.js";

const ISSUE = { type: "create_issue", title: "One", body: "First task" };
const COMMENT = { type: "add_comment", body: "Filed." };
const DISPATCH = { type: "dispatch_workflow", workflow_name: "ci.yml" };
const CREATE = "POST /repos/{owner}/{repo}/issues";
const LIST = "GET /repos/{owner}/{repo}/issues";
const oneIssue = { config: "create-issue:", items: [ISSUE], on: "schedule" };
const oneDispatch = { config: "dispatch-workflow: [ci.yml]", items: [DISPATCH] };

const FAILURES = [
  ["a 502", { status: 502 }],
  ["a dropped connection", { drop: true }],
  ["a reply that breaks off", { truncate: true }],
  ["a hang", { hang: true }],
];

describe("within an attempt", () => {
  test.each(FAILURES)("%s after GitHub committed the write leaves one issue", async (_name, failure) => {
    const { fake, runBundle, created } = await scenario();
    fake.fail(CREATE, { ...failure, after: true });
    const ran = await runBundle(oneIssue);
    expect(created()).toHaveLength(1);
    expect(ran).toMatchObject({ code: 0, outcomes: ["applied"], outputs: { created_issue_number: "21" } });
    expect(ran.calls).toEqual(["POST /issues", "query viewer", "GET /issues"]);
  });

  test.each(FAILURES)(
    "%s before the commit is followed by a look and a second request",
    async (_name, failure) => {
      const { fake, run, created } = await scenario();
      fake.fail(CREATE, failure);
      const ran = await run(oneIssue);
      expect(created()).toHaveLength(1);
      expect(ran.outcomes).toEqual(["applied"]);
      expect(ran.calls.at(-2)).toBe("GET /issues");
    },
  );

  test("a listing that trails the write by seconds does not cause a second issue", async () => {
    const { fake, world, run, created } = await scenario();
    world.listingLag = 4000;
    fake.fail(CREATE, { status: 502, after: true });
    const ran = await run(oneIssue);
    expect(created()).toHaveLength(1);
    expect(ran.log).toContain("the write may have landed without being listed yet");
  });

  test("a write that lands on the very last try is found", async () => {
    const { fake, run, created } = await scenario();
    fake.fail(CREATE, { status: 502, times: 3 });
    fake.fail(CREATE, { status: 502, after: true });
    expect((await run(oneIssue)).outcomes).toEqual(["applied"]);
    expect(created()).toHaveLength(1);
  });

  test("when the look-up fails too, the outcome is unknown and nothing is resent", async () => {
    const { fake, run, created } = await scenario();
    fake.fail(CREATE, { status: 502, after: true });
    fake.fail(LIST, { status: 503, times: Infinity });
    const ran = await run(oneIssue);
    expect(ran).toMatchObject({ code: 1, first: { outcome: "unknown", error: { code: "ERR_UNCONFIRMED" } } });
    fake.clearFaults();
    expect((await run({ ...oneIssue, attempt: 2 })).outcomes).toEqual(["already-applied"]);
    expect(created()).toHaveLength(1);
  });

  test("a first attempt without faults looks for none of its writes", async () => {
    const { runBundle } = await scenario();
    const ran = await runBundle({
      config: {
        "add-comment": null,
        "add-labels": { allowed: ["bug"] },
        "close-issue": null,
        "dispatch-workflow": ["ci.yml"],
      },
      items: [
        COMMENT,
        { type: "add_labels", labels: ["bug"] },
        { type: "close_issue" },
        DISPATCH,
        { type: "noop", message: "Done." },
      ],
    });
    expect(ran.code).toBe(0);
    // The one read keeps a close from replacing the reason with which a person has closed the issue.
    const reads = ran.requests.filter(({ write }) => !write).map(({ name }) => name);
    expect(reads).toEqual(["GET /repos/{owner}/{repo}/issues/{issue_number}"]);
    expect(ran.writes).toHaveLength(4);
  });

  test("an identical repeat is skipped, however it is spelled, and uses no slot", async () => {
    const { run, issue } = await scenario();
    const ran = await run({
      config: "add-comment:",
      items: [COMMENT, { Body: "Filed.", type: "add-comment", repo: null }],
    });
    expect(ran).toMatchObject({ code: 0, outcomes: ["applied", "skipped"] });
    expect(issue.comments).toHaveLength(1);
  });
});

describe("across attempts", () => {
  const both = { compiled: { create_issue: {}, add_comment: {} }, items: [ISSUE, COMMENT] };

  test("a re-run makes only what the first attempt could not", async () => {
    const { fake, runBundle, created, issue } = await scenario();
    fake.fail("POST /repos/{owner}/{repo}/issues/{issue_number}/comments", {
      status: 403,
      message: "Resource not accessible by integration",
    });
    expect(await runBundle(both)).toMatchObject({ code: 1, outcomes: ["applied", "failed"] });
    const again = await runBundle({ ...both, attempt: 2 });
    expect(again).toMatchObject({
      code: 0,
      outcomes: ["already-applied", "applied"],
      outputs: { created_issue_number: "21" },
    });
    expect([created().length, issue.comments.length]).toEqual([1, 1]);
  });

  test.each(
    [1, 2, 3, 4, 5].flatMap((nth) => [
      [nth, "before"],
      [nth, "after"],
    ]),
  )("a run killed at write %i, %s its commit, and then re-run leaves each item once", async (nth, when) => {
    const { fake, runBundle, created, issue } = await scenario();
    const job = {
      config: { "create-issue": { max: 2 }, "add-comment": null },
      items: [
        { ...ISSUE, temporary_id: "aw_one" },
        { ...ISSUE, title: "Two", body: "After #aw_one" },
        { ...COMMENT, body: "See #aw_one" },
      ],
    };
    let process;
    fake.fail(({ write }) => write && fake.writes.length === nth, {
      after: when === "after",
      drop: true,
      onHit: () => process.kill(),
    });
    expect((await runBundle({ ...job, onStart: (started) => (process = started) })).signal).toBe("SIGKILL");
    expect((await runBundle({ ...job, attempt: 2 })).code).toBe(0);
    expect(created().map(({ title, parent }) => [title, parent.number])).toEqual([
      ["One", 7],
      ["Two", 7],
    ]);
    expect(issue.comments.map(({ body }) => body.split("\n")[0])).toEqual(["See #21"]);
  });

  test("a re-run weeks later finds its issue, closed and behind many pages", async () => {
    const { fake, run, add, created } = await scenario();
    await run(oneIssue);
    created()[0].state = "closed";
    fake.clockOffset += 29 * 24 * 3600_000;
    for (let more = 0; more < 230; more++) add("Issue", { author: BOT });
    expect((await run({ ...oneIssue, attempt: 2 })).outcomes).toEqual(["already-applied"]);
  });

  test.each([
    ["another author's copy", (body) => ({ body, author: "stranger" })],
    ["a key that is not at the end", (body) => ({ body: `\`\`\`\n${body}\n\`\`\``, author: BOT })],
  ])("%s does not pass for the write", async (_name, forge) => {
    const { run, add, created } = await scenario();
    const preview = await run({ ...oneIssue, staged: true });
    add("Issue", forge(preview.first.writes[0].shows.body));
    expect((await run({ ...oneIssue, attempt: 2 })).outcomes).toEqual(["applied"]);
    expect(created()).toHaveLength(1);
  });

  test.each([
    ["run", { runId: 101 }],
    ["job", { env: { GITHUB_JOB: "other" } }],
    ["step", { env: { GITHUB_ACTION: "other" } }],
    ["caller", { inputs: { caller: "docs" } }],
    ["gh-aw caller", { env: { GH_AW_CALLER_WORKFLOW_ID: "acme/widgets/docs" } }],
  ])("the same item from another %s is another write", async (_name, difference) => {
    const { run, created } = await scenario();
    await run(oneIssue);
    await run({ ...oneIssue, attempt: 2, ...difference });
    expect(created()).toHaveLength(2);
  });

  test("an issue is still found after the same run has rewritten its body", async () => {
    const { run, created } = await scenario();
    const job = {
      config: { "create-issue": null, "update-issue": null },
      items: [
        { ...ISSUE, temporary_id: "aw_one" },
        { type: "update_issue", issue_number: "aw_one", body: "New", operation: "replace" },
      ],
    };
    await run(job);
    expect((await run({ ...job, attempt: 2 })).outcomes).toEqual(["already-applied", "already-applied"]);
    expect(created()).toHaveLength(1);
  });

  test("an item whose own write undid its filter is reported as applied, and no other gets past the filter", async () => {
    const { run, issue } = await scenario();
    const job = { config: { "update-issue": { title: null, "required-title-prefix": "Crash", max: 2 } } };
    const items = ["Fixed", "Other"].map((title) => ({ type: "update_issue", title }));
    expect((await run({ ...job, items })).outcomes).toEqual(["applied", "skipped"]);
    expect((await run({ ...job, items, attempt: 2 })).outcomes).toEqual(["already-applied", "skipped"]);
    expect(issue.title).toBe("Fixed");
  });

  test("one that was then cut short is skipped with a warning that names what is left", async () => {
    const { run, fake, pull } = await scenario();
    const config = { "update-pull-request": { "required-title-prefix": "Thread" } };
    const job = { config, on: pull, items: [{ type: "update_pull_request", title: "Fixed", draft: true }] };
    fake.fail("convertPullRequestToDraft", { status: 502, times: 4 });
    expect((await run(job)).outcomes).toEqual(["failed"]);
    const again = await run({ ...job, attempt: 2 });
    expect([again.outcomes, again.writes]).toEqual([["skipped"], []]);
    expect(again.warnings).toEqual([expect.stringMatching(/may have done part of this item.*draft/)]);
  });
});

describe("a write that cannot be looked for", () => {
  test.each(FAILURES)("is never resent after %s, in this attempt or the next", async (_name, failure) => {
    const { fake, runBundle, repo } = await scenario();
    fake.fail("/dispatches", { ...failure, after: true });
    expect(await runBundle(oneDispatch)).toMatchObject({ code: 1, outcomes: ["unknown"] });
    expect(await runBundle({ ...oneDispatch, attempt: 2 })).toMatchObject({
      code: 1,
      outcomes: ["unknown"],
      requests: [],
    });
    expect(repo.dispatches).toHaveLength(1);
  });

  test("is remembered in the Actions cache, with its link", async () => {
    const { runBundle, repo } = await scenario();
    const { first } = await runBundle(oneDispatch);
    const again = await runBundle({ ...oneDispatch, attempt: 2 });
    expect(again.first).toMatchObject({ outcome: "already-applied", url: first.url });
    expect(repo.dispatches).toHaveLength(1);
  });

  test("is sent by a re-run if GitHub had turned it down", async () => {
    const { fake, runBundle, repo } = await scenario();
    fake.fail("/dispatches", { status: 403 });
    expect((await runBundle(oneDispatch)).outcomes).toEqual(["failed"]);
    expect((await runBundle({ ...oneDispatch, attempt: 2 })).outcomes).toEqual(["applied"]);
    expect((await runBundle({ ...oneDispatch, attempt: 3 })).outcomes).toEqual(["already-applied"]);
    expect(repo.dispatches).toHaveLength(1);
  });

  test("is resent after a rate limit, which leaves no doubt", async () => {
    const { fake, run, repo } = await scenario();
    fake.fail("/dispatches", { status: 429, headers: { "retry-after": "1" } });
    expect((await run(oneDispatch)).outcomes).toEqual(["applied"]);
    expect(repo.dispatches).toHaveLength(1);
  });

  test.each([
    ["refuses it", {}],
    ["is read-only", { ACTIONS_CACHE_MODE: "read" }],
    ["is absent", { ACTIONS_RESULTS_URL: "" }],
  ])("says in the summary that a re-run will repeat it when the cache %s", async (_name, env) => {
    const { fake, runBundle } = await scenario();
    fake.cache.readOnly = true;
    const ran = await runBundle({ ...oneDispatch, env });
    expect(ran.outcomes).toEqual(["applied"]);
    expect(ran.summary).toContain("A re-run will repeat this item");
  });
});

describe("on SIGINT", () => {
  const three = {
    config: { "add-comment": { max: 3 } },
    items: ["a", "b", "c"].map((body) => ({ ...COMMENT, body })),
  };

  test("the run stops waiting, reports every item, and fails", async () => {
    const { fake, runBundle, issue } = await scenario();
    let process;
    fake.fail(() => fake.writes.length === 2, {
      status: 429,
      headers: { "retry-after": "300" },
      onHit: () => process.interrupt(),
    });
    const ran = await runBundle({
      ...three,
      realTime: true,
      inputs: { "fail-on": "never" },
      onStart: (started) => (process = started),
    });
    expect(ran).toMatchObject({
      code: 1,
      outcomes: ["applied", "failed", "failed"],
      outputs: { items_cancelled: "2" },
    });
    expect(ran.summary).toContain("the run was cancelled");
    expect(issue.comments).toHaveLength(1);
  });

  test("a write whose reply was lost is unknown", async () => {
    const { fake, runBundle } = await scenario();
    let process;
    fake.fail(() => true, { drop: true, after: true, onHit: () => process.interrupt() });
    const ran = await runBundle({ ...three, realTime: true, onStart: (started) => (process = started) });
    expect(ran.outcomes).toEqual(["unknown", "failed", "failed"]);
  });
});
