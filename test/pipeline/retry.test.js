import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { USER_TOKEN, scenario } from "../support/scenario.js";
import { startService } from "../support/service.js";

const ADD = "POST /repos/{owner}/{repo}/issues/{issue_number}/labels";
const label = {
  compiled: { add_labels: { allowed: ["bug"] } },
  items: [{ type: "add_labels", labels: ["bug"] }],
};
const gaps = (requests) => requests.slice(1).map(({ at }, before) => at - requests[before].at);
const waits = (log) =>
  Array.from(log.matchAll(/^Waiting ([\d.]+) s: (.*)/gm), ([, seconds, why]) => ({
    seconds: Number(seconds),
    why,
  }));

describe("retries", () => {
  test("a read is tried four times, from 1 s and doubling, and the log says why", async () => {
    const { fake, run } = await scenario();
    fake.fail("GET /repos/{owner}/{repo}/labels", { status: 503, times: Infinity });
    const ran = await run({ ...label, compiled: { add_labels: {} } });
    expect(ran.calls).toEqual(Array(4).fill("GET /labels"));
    for (const [retry, { seconds, why }] of waits(ran.log).entries()) {
      expect(seconds).toBeGreaterThanOrEqual(2 ** retry);
      expect(seconds).toBeLessThanOrEqual(1.5 * 2 ** retry);
      expect(why).toBe(`GitHub answered 503 (Server Error); retry ${retry + 1} of 3.`);
    }
    expect(waits(ran.log)).toHaveLength(3);
    expect(ran.first).toMatchObject({
      outcome: "failed",
      error: { kind: "operation", code: "ERR_API", entity: "acme/widgets#7" },
    });
  });

  test("a write that never lands is sent four times and has failed", async () => {
    const { fake, run } = await scenario();
    fake.fail(ADD, { status: 500, times: Infinity });
    const ran = await run(label);
    expect(ran.writes).toHaveLength(4);
    expect(ran).toMatchObject({ code: 1, outcomes: ["failed"] });
  });

  test('a 4xx that says "try again" is retried', async () => {
    const { fake, run } = await scenario();
    fake.fail(ADD, { status: 409, message: "Conflict. Please try again." });
    expect((await run(label)).outcomes).toEqual(["applied"]);
  });

  test.each([
    [400, "ERR_API"],
    [404, "ERR_NOT_FOUND"],
    [410, "ERR_NOT_FOUND"],
    [422, "ERR_API"],
  ])("a %i is not", async (status, code) => {
    const { fake, run } = await scenario();
    fake.fail(ADD, { status, message: "No", errors: ["because"] });
    const ran = await run(label);
    expect(ran.requests).toHaveLength(1);
    expect(ran.first.error).toMatchObject({ code, cause: `GitHub answered ${status} (No: because)` });
  });

  test("a missing permission is named and not retried", async () => {
    const { fake, runBundle } = await scenario();
    const ran = await runBundle({
      ...label,
      token: fake.addToken("read-only-token", { permissions: { issues: "read" } }),
    });
    expect(ran).toMatchObject({ code: 1, calls: ["POST /issues/{issue_number}/labels"] });
    expect(ran.log).toMatch(/^::error::.*ERR_PERMISSION.*Add "issues: write" to the job's permissions/m);
    expect(ran.summary).toContain("issues: write");
  });

  test("the permission comes from the declaration when GitHub does not name it", async () => {
    const { fake, run, discussion } = await scenario();
    const token = fake.addToken("read-only-token", { permissions: { discussions: "read" } });
    const ran = await run({
      config: "add-comment:",
      items: [{ type: "add_comment", body: "Hi" }],
      on: discussion,
      token,
    });
    expect(ran.first.error.suggestion).toBe(`Add "discussions: write" to the job's permissions.`);
  });

  test("a redirect is not followed, since it may lead out of the allowed repositories", async () => {
    const { fake, run, otherIssue } = await scenario();
    fake.fail(ADD, {
      status: 307,
      headers: { location: `${fake.origin}/repos/acme/gadgets/issues/3/labels` },
    });
    expect((await run(label)).first.error.suggestion).toContain("transferred");
    expect(otherIssue.labels).toEqual([]);
  });

  test("a server that is down fails a dispatch outright, since nothing was sent", async () => {
    const { fake, run } = await scenario();
    fake.stop();
    const items = [{ type: "dispatch_workflow", workflow_name: "ci.yml" }];
    const ran = await run({ config: "dispatch-workflow: [ci.yml]", items, env: { ACTIONS_RESULTS_URL: "" } });
    expect(ran.first).toMatchObject({
      outcome: "failed",
      error: { cause: expect.stringContaining("ECONNREFUSED") },
    });
  });
});

describe("rate limits", () => {
  const resetIn = (fake, seconds) => ({
    "x-ratelimit-remaining": "0",
    "x-ratelimit-reset": String(Math.ceil(fake.clock.now() / 1000) + seconds),
  });

  test.each([
    ["a primary limit", 300, (fake) => ({ status: 403, headers: resetIn(fake, 300) })],
    ["retry-after", 120, () => ({ status: 429, headers: { "retry-after": "120" } })],
    [
      "a secondary limit with no advice",
      60,
      () => ({ status: 403, message: "You have exceeded a secondary rate limit." }),
    ],
  ])("%s is waited out, and the write is made once", async (_name, seconds, failure) => {
    const { fake, run, issue } = await scenario();
    fake.fail(ADD, failure(fake));
    const ran = await run({ ...label, compiled: { add_labels: {} } });
    expect(ran.outcomes).toEqual(["applied"]);
    expect(issue.labels).toEqual(["bug"]);
    expect(ran.writes).toHaveLength(2);
    expect(waits(ran.log)).toHaveLength(1);
    expect(Math.abs(waits(ran.log)[0].seconds - seconds)).toBeLessThan(10);
  });

  test("a limit inside a GraphQL 200 is waited out", async () => {
    const { fake, run, discussion } = await scenario();
    fake.fail("addDiscussionComment", {
      graphqlError: { type: "RATE_LIMITED", message: "API rate limit exceeded" },
      headers: resetIn(fake, 200),
    });
    const ran = await run({
      config: "add-comment:",
      items: [{ type: "add_comment", body: "Hi" }],
      on: discussion,
    });
    expect(gaps(ran.writes)[0]).toBeGreaterThan(190_000);
    expect(discussion.comments).toHaveLength(1);
  });

  test("waits do not use up the retries", async () => {
    const { fake, run } = await scenario();
    fake.fail(ADD, { status: 502, times: 3 });
    fake.fail(ADD, { status: 429, headers: { "retry-after": "2" }, times: 5 });
    expect((await run(label)).outcomes).toEqual(["applied"]);
  });

  test("past the budget the rest fail with the reset time, without a request, and a re-run is safe", async () => {
    const { fake, run, issue } = await scenario();
    const job = {
      config: { "add-comment": { max: 3 } },
      items: ["a", "b", "c"].map((body) => ({ type: "add_comment", body })),
    };
    fake.fail(() => fake.requests.length > 1, { status: 429, headers: { "retry-after": "400" }, times: 2 });
    const ran = await run(job);
    expect(ran.outcomes).toEqual(["applied", "failed", "failed"]);
    expect(ran.requests).toHaveLength(3);
    expect(ran.results[2].error).toMatchObject({
      code: "ERR_RATE_LIMIT",
      cause: expect.stringMatching(/until \d{4}-\d\d-\d\dT/),
    });
    expect((await run({ ...job, attempt: 2 })).outcomes).toEqual(["already-applied", "applied", "applied"]);
    expect(issue.comments).toHaveLength(3);
  });

  test("one token's exhausted limit does not stop a type with another token", async () => {
    const { fake, run } = await scenario();
    fake.fail(ADD, { status: 403, headers: resetIn(fake, 3000) });
    const compiled = { ...label.compiled, add_comment: { "github-token": USER_TOKEN } };
    expect(
      (await run({ compiled, items: [...label.items, { type: "add_comment", body: "Hi" }] })).outcomes,
    ).toEqual(["failed", "applied"]);
  });

  test("an edit is made to the body as it is after the wait", async () => {
    const { fake, run, issue } = await scenario();
    fake.fail(({ write }) => write, { status: 429, onHit: () => (issue.body = "Edited meanwhile.") });
    await run({ config: "update-issue:", items: [{ type: "update_issue", body: "Added." }] });
    expect(issue.body).toMatch(/^Edited meanwhile\.\n\n---\n\nAdded\./);
  });
});

describe("built-in delays", () => {
  const dispatches = {
    config: { "dispatch-workflow": { workflows: ["ci.yml"], max: 3 } },
    items: [1, 2, 3].map((n) => ({ type: "dispatch_workflow", workflow_name: "ci.yml", inputs: { n } })),
  };

  test("dispatches are 5 s apart, with no wait before the first or after the last", async () => {
    const { runBundle } = await scenario();
    const ran = await runBundle({ ...dispatches, env: { ACTIONS_RESULTS_URL: "" } });
    expect(gaps(ran.writes).map((gap) => gap >= 5000)).toEqual([true, true]);
    expect(waits(ran.log).map(({ why }) => why)).toEqual(Array(2).fill("dispatches are 5 s apart."));
  });

  test("agent assignments are 10 s apart, whichever type makes them", async () => {
    const { runBundle } = await scenario();
    const ran = await runBundle({
      config: { "assign-to-agent": { max: 2, target: "*" }, "create-issue": { assignees: ["copilot"] } },
      items: [
        { type: "assign_to_agent", issue_number: 7 },
        { type: "create_issue", title: "T", body: "B" },
        { type: "assign_to_agent", pull_number: 12 },
      ],
      env: { GH_AW_ASSIGN_TO_AGENT_TOKEN: USER_TOKEN },
    });
    const assignments = ran.writes.filter(({ name }) => name.endsWith("/assignees"));
    expect(gaps(assignments).map((gap) => gap >= 10_000)).toEqual([true, true]);
    expect(waits(ran.log)).toHaveLength(2);
  });

  test("a retried assignment keeps the distance too", async () => {
    const { fake, run } = await scenario();
    fake.fail("/assignees", { status: 502 });
    const ran = await run({
      config: "assign-to-agent:",
      items: [{ type: "assign_to_agent" }],
      token: USER_TOKEN,
    });
    expect(gaps(ran.writes).map((gap) => gap >= 10_000)).toEqual([true]);
  });

  test("a preview does not wait", async () => {
    const { run } = await scenario();
    const ran = await run({ ...dispatches, staged: true });
    expect(ran.outcomes).toEqual(Array(3).fill("staged"));
    expect(waits(ran.log)).toEqual([]);
  });

  test("writes after the first 20 are 1 s apart", async () => {
    const { run } = await scenario();
    const ran = await run({
      config: { "add-comment": { max: -1 } },
      items: Array.from({ length: 23 }, (_, n) => ({ type: "add_comment", body: `${n}` })),
    });
    expect(
      gaps(ran.writes)
        .slice(19)
        .map((gap) => gap >= 1000),
    ).toEqual([true, true, true]);
    expect(ran.log.slice(0, ran.log.indexOf("Item 20 "))).not.toContain("Waiting");
  });
});

test("a compressed reply is read", async () => {
  const { run } = await scenario();
  const comment = {
    id: 5,
    node_id: "IC_5",
    html_url: "https://github.com/acme/widgets/issues/7#issuecomment-5",
  };
  const { origin, received } = await startService((response) =>
    response
      .writeHead(201, { "content-type": "application/json", "content-encoding": "gzip" })
      .end(gzipSync(JSON.stringify(comment))),
  );
  const items = [{ type: "add_comment", body: "Hello" }];
  const ran = await run({ config: { "add-comment": null }, items, env: { GITHUB_API_URL: origin } });
  expect(ran.first).toMatchObject({ outcome: "applied", url: comment.html_url });
  expect(received[0].headers["accept-encoding"]).toBe("gzip");
});
