import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { addJob } from "../fake-github/rest/run-contents.js";
import { REUSABLE, read } from "../support/workflow-files.js";
import { WorkflowRun } from "../support/workflow-run.js";
import { CALLS, ISSUE_URL, current, jsonl, modelCall, older, request, toolCall } from "./layouts.js";
import { auditScenario } from "./support.js";

const outcomesOf = ({ items }) => items.map(({ type, outcome }) => `${type} ${outcome}`);

async function reportOn(artifacts, fields) {
  const { finished, json } = await auditScenario();
  return json(["audit", (await finished(artifacts, fields)).id]);
}

describe("gh-aw's runs", () => {
  const prefixed = (prefix, artifacts) =>
    Object.fromEntries(Object.entries(artifacts).map(([name, files]) => [prefix + name, files]));

  test.each([
    ["today's layout", current()],
    ["an older layout", older()],
    ["a called workflow's", prefixed("0a1b2c3d-", current())],
  ])("%s gives the run's figures, each counted once", async (_, artifacts) => {
    const report = await reportOn(artifacts);
    expect(report).toMatchObject({
      overview: {
        workflow_file: "daily-report.lock.yml",
        conclusion: "success",
        duration_seconds: 95,
        engine: "copilot",
        model: "m1",
        staged: false,
      },
      jobs: [{ name: "agent", conclusion: "success", duration_seconds: 30 }],
      created: [{ type: "create_issue", url: ISSUE_URL }],
      missing_tools: [{ what: "docker", reason: "To reproduce it." }],
      missing_data: [{ what: "crash log" }],
      noops: ["Nothing else to do."],
      usage: {
        input_tokens: 1500,
        output_tokens: 100,
        cache_read_tokens: 1200,
        cache_write_tokens: 10,
        total_tokens: 2810,
        turns: 2,
        failed_calls: 1,
        first_call: { input_tokens: 1200, cached_tokens: 200 },
      },
      tools: [
        { name: "github.issue_read", calls: 2, failures: 0 },
        { name: "github.search_code", calls: 1, failures: 1, blocked: 0, last_error: "Rate limited" },
      ],
      withheld: [{ tool: "list_issues", reason: "Below approved.", times: 2 }],
      domains: [
        { domain: "api.github.com", allowed: 3, blocked: 0 },
        { domain: "evil.example", allowed: 0, blocked: 1 },
      ],
      gaps: [],
    });
    expect(outcomesOf(report)).toEqual([
      "create_issue applied",
      "add_labels not-applied",
      "missing_tool noted",
      "missing_data noted",
      "noop noted",
    ]);
  });

  test.each(["pretty", "markdown"])("the %s report", async (format) => {
    const { finished, cli } = await auditScenario();
    const { stdout, stderr } = await cli([
      "audit",
      (await finished(current(), { id: 991 })).id,
      "--format",
      format,
    ]);
    expect(stderr).toBe("");
    await expect(stdout).toMatchFileSnapshot(`pages/run.${format}.txt`);
  });

  test("the cost includes threat detection's, and is unknown rather than 0 where no file gives it", async () => {
    expect((await reportOn(current())).usage).toMatchObject({ cost_usd: 0.13, detection_tokens: 100 });
    expect((await reportOn(older())).usage).toMatchObject({ cost_usd: null, effective_tokens: 2020 });
  });

  test("two called workflows are two agents, even with the same figures", async () => {
    const report = await reportOn({
      ...prefixed("0a1b2c3d-", current()),
      ...prefixed("ffffffff-", current()),
    });
    expect([
      report.usage.total_tokens,
      report.usage.turns,
      report.items.length,
      report.tools[0].calls,
    ]).toEqual([5620, 4, 10, 4]);
  });

  test("a copy under another name counts once, and nothing under workflow-logs/ counts", async () => {
    const inflated = { "token-usage.jsonl": CALLS.repeat(9), "access.log": request("a.example").repeat(99) };
    const artifacts = {
      agent: {
        "token-usage.jsonl": CALLS,
        "workflow-logs/token-usage.jsonl": CALLS.repeat(9),
        "a/workflow-logs/access.log": request("a.example"),
      },
      debug: { "token_usage.jsonl": CALLS },
      "workflow-logs": inflated,
    };
    expect(await reportOn(artifacts)).toMatchObject({
      usage: { total_tokens: 2810, turns: 2 },
      domains: null,
      tools: null,
    });
  });

  test("without a usage file, Claude Code's closing record serves", async () => {
    const result = {
      type: "result",
      num_turns: 7,
      total_cost_usd: 0.42,
      usage: { input_tokens: 10, output_tokens: 20, cache_read_input_tokens: 30 },
    };
    expect((await reportOn({ agent: { "agent-stdio.log": `Hello\n${jsonl(result)}` } })).usage).toMatchObject(
      { total_tokens: 60, turns: 7, cost_usd: 0.42, first_call: null },
    );
  });

  test("the later form of the messages, with a policy block and a tool's own error", async () => {
    const call = (id, server_id) => ({
      event: "rpc_request",
      server_id,
      payload: { id, method: "tools/call", params: { name: "read" } },
    });
    const log = jsonl(
      call(1, "a"),
      call(1, "b"),
      {
        event: "rpc_response",
        server_id: "b",
        payload: { id: 1, error: { code: -32002, message: "Not allowed" } },
      },
      {
        event: "rpc_response",
        server_id: "a",
        payload: { id: 1, result: { isError: true, content: [{ text: "No such file" }] } },
      },
      { event: "difc_filtered", tool_name: "read" },
    );
    const report = await reportOn({
      agent: { "gateway.jsonl": jsonl({ event: "startup" }), "rpc-messages.jsonl": log },
    });
    expect(report.tools).toEqual([
      { name: "a.read", calls: 1, failures: 1, blocked: 0, last_error: "No such file" },
      { name: "b.read", calls: 1, failures: 1, blocked: 1, last_error: "Not allowed" },
    ]);
    expect(report.withheld).toHaveLength(1);
  });

  test("requests that are logged without ids pair with their server's replies in order", async () => {
    const asks = (server_id, method, name) => ({
      type: "REQUEST",
      server_id,
      payload: { method, params: { name } },
    });
    const says = (server_id, result, error) => ({
      type: "RESPONSE",
      server_id,
      error,
      payload: { id: 1, result },
    });
    const log = jsonl(
      asks("a", "tools/list"),
      asks("a", "notifications/initialized"),
      asks("a", "tools/call", "one"),
      asks("b", "tools/call", "two"),
      asks("a", "tools/call", "three"),
      says("a", { tools: [] }),
      says("b", undefined, "Closed"),
      says("a", { isError: false }),
      says("a", { isError: true, content: [{ text: "Forbidden" }] }),
    );
    expect((await reportOn({ agent: { "rpc-messages.jsonl": log } })).tools).toMatchObject([
      { name: "a.one", calls: 1, failures: 0 },
      { name: "a.three", calls: 1, failures: 1, last_error: "Forbidden" },
      { name: "b.two", calls: 1, failures: 1, last_error: "Closed" },
    ]);
  });

  test("the gateway's replies are no calls, and its blocks and errors are no successes", async () => {
    const log = jsonl(
      toolCall("a", { event: "request" }),
      toolCall("a", { event: "response" }),
      toolCall("b", { status: undefined, level: "error", message: "Broke" }),
      { type: "GUARD_POLICY_BLOCKED", server_id: "github", tool_name: "c", reason: "Private" },
      { event: "rpc_call", server_name: "github", method: "tools/list" },
    );
    expect((await reportOn({ agent: { "gateway.jsonl": log } })).tools).toEqual([
      { name: "github.a", calls: 1, failures: 0, blocked: 0 },
      { name: "github.b", calls: 1, failures: 1, blocked: 0, last_error: "Broke" },
      { name: "github.c", calls: 1, failures: 1, blocked: 1, last_error: "Private" },
    ]);
  });

  test.each([
    [{ input_tokens_include_cache: true }, 195],
    [{ provider: "openai" }, 195],
    [{ provider: "copilot", model: "gpt-5" }, 195],
    [{ provider: "openai", input_tokens_include_cache: false }, 1000],
    [{ provider: "anthropic" }, 1000],
  ])("cached tokens count once in a call with %j", async (fields, input_tokens) => {
    const call = modelCall(10, 1000, 50, 800, fields);
    const agent = { "token-usage.jsonl": jsonl(call), "agent_usage.json": JSON.stringify(call) };
    expect((await reportOn({ agent })).usage).toMatchObject({
      input_tokens,
      total_tokens: input_tokens + 855,
      first_call: { input_tokens, cached_tokens: 800, cache_write_tokens: 5 },
    });
  });

  test("a repeated line, the router's call and the evals' calls are no turns", async () => {
    const call = modelCall(20, 100, 10, 0, { request_id: "r1" });
    const routing = modelCall(10, 7, 1, 0, { purpose: "routing_classification" });
    const usage = {
      "agent/token_usage.jsonl": jsonl(routing, call, call),
      "evals/token_usage.jsonl": CALLS.repeat(3),
    };
    expect((await reportOn({ usage })).usage).toMatchObject({
      input_tokens: 107,
      turns: 1,
      first_call: { input_tokens: 100 },
    });
  });

  test("other runs' logs in a memory do not count", async () => {
    const memory = { "run-5/token-usage.jsonl": CALLS.repeat(2), "run-5/access.log": request("a.example") };
    expect(await reportOn(current({ "cache-memory": memory }))).toMatchObject({
      usage: { total_tokens: 2810, turns: 2 },
      domains: [{}, {}],
    });
  });

  test("the oldest artifact names give each item once", async () => {
    const item = { type: "add_comment" };
    const report = await reportOn({
      "agent_output.json": { "agent_output.json": JSON.stringify({ items: [item] }) },
      "safe_output.jsonl": { "safe_output.jsonl": jsonl(item) },
      "safe-output-items": { "safe-output-items.jsonl": jsonl(item) },
    });
    expect(outcomesOf(report)).toEqual(["add_comment applied"]);
  });

  test("an asset, which no manifest lists, is not said to be unwritten", async () => {
    const agent = { "agent_output.json": JSON.stringify({ items: [{ type: "upload_asset" }] }) };
    expect(outcomesOf(await reportOn(current({ agent })))).toEqual(["upload_asset unrecorded"]);
  });

  const verdict = '{"secret_leak":true,"reasons":["A key."]}';
  const said = `Looked.\nTHREAT_DETECTION_RESULT:${verdict}`;
  test.each([
    ["an older artifact", { "threat-detection.log": { "detection.log": said } }],
    ["Claude Code's record", { detection: { "detection.log": jsonl({ type: "result", result: said }) } }],
    ["a file of its own", { detection: { "detection.log": "Done.", "detection_result.json": verdict } }],
  ])("a threat is found in %s", async (_, artifacts) => {
    expect((await reportOn(artifacts)).errors).toEqual([
      { source: "threat detection", message: "Found secret_leak. A key." },
    ]);
  });

  test("a closing record that is an error is listed as one", async () => {
    const log = jsonl({ type: "result", num_turns: 1, is_error: true, result: "Invalid API key" });
    expect((await reportOn({ agent: { "agent-stdio.log": log } })).errors).toMatchObject([
      { message: "Invalid API key" },
    ]);
  });

  test.each([
    [
      "a request that names no host",
      '1.0 10.0.0.2:1 - -:- 0.0 - 0 NONE_NONE:HIER_NONE error:transaction-end-before-headers "-"',
      [],
    ],
    [
      "a tunnel with no status",
      '1.0 10.0.0.2:1 a.example:443 -:- 1.1 CONNECT 0 TCP_TUNNEL:HIER_DIRECT a.example:443 "x y"',
      [{ domain: "a.example", allowed: 1, blocked: 0 }],
    ],
    [
      "plain HTTP",
      '1.0 10.0.0.2:1 - -:- 1.1 GET 403 TCP_DENIED:HIER_NONE http://b.example/x?secret "-"',
      [{ domain: "b.example", allowed: 0, blocked: 1 }],
    ],
  ])("the firewall's log: %s", async (_, line, domains) => {
    expect(await reportOn({ agent: { "access.log": `\ufeff${line}\r\n\r\n` } })).toMatchObject({
      domains,
      gaps: [],
    });
  });

  const comments = (amount) =>
    JSON.stringify({ items: Array(amount).fill({ type: "add-comment", body: "Hi" }) });
  test.each([
    ["all are listed", 2, {}, "applied"],
    ["only some are", 1, {}, "unrecorded"],
    ["none is", 0, {}, "not-applied"],
    ["there is no manifest", undefined, {}, "unrecorded"],
    ["the run was staged", undefined, { staged: true }, "staged"],
  ])("an item's outcome claims no more than the manifest says: %s", async (_, lines, info, outcome) => {
    const manifest =
      lines === undefined
        ? undefined
        : { "safe-output-items.jsonl": jsonl({ type: "add_comment" }).repeat(lines) };
    const report = await reportOn(
      current({ info, agent: { "agent_output.json": comments(2) }, "safe-outputs-items": manifest }),
    );
    expect(outcomesOf(report)).toEqual(Array(2).fill(`add_comment ${outcome}`));
  });

  test("findings say what to do, the worst first", async () => {
    const { finished, json, world } = await auditScenario();
    const calls = jsonl(modelCall(10, 60_000, 1, 0), ...Array(50).fill(modelCall(11, 1, 1, 0)));
    const detection = {
      "detection.log":
        'THREAT_DETECTION_RESULT:{"prompt_injection":true,"secret_leak":false,"reasons":["The issue gives orders."]}',
    };
    const run = await finished(
      {
        agent: {
          "token-usage.jsonl": calls,
          "gateway.jsonl": jsonl(toolCall("a", { error: { code: -32001 } })),
        },
        detection,
      },
      { conclusion: "failure" },
    );
    const job = addJob(world, run, "write", {
      steps: [{ name: "Apply", conclusion: "failure", from: 0, to: 1 }],
    });
    const { findings, errors } = await json(["audit", run.id]);
    expect(findings.map(({ severity, message }) => `${severity}: ${message}`)).toEqual([
      "error: The job write failed.",
      "error: Threat detection: Found prompt_injection. The issue gives orders.",
      'warning: The gateway\'s policy blocked calls to "github.a".',
      "note: The agent took 51 turns.",
      "note: The first model call held 60,005 tokens.",
    ]);
    expect([findings[0].action, errors[0].message]).toEqual([
      `For its output, audit ${run.url}/job/${job.id}`,
      "Step 1, Apply, failed.",
    ]);
  });
});

describe("the action's own runs", () => {
  const OURS = { file: "triage.yml", name: "Triage" };

  test("two runs of the triage example can be listed, audited and compared", async () => {
    const stage = await auditScenario();
    const sample = read("examples/triage/output.jsonl");
    async function play(requests, runId) {
      const files = { ".github/safe-outputs/triage.yml": read("examples/triage/settings.yml") };
      const agent = ({ temp }) => writeFileSync(join(temp, "requests/requests.jsonl"), requests);
      const run = new WorkflowRun(stage, { files, agent, runId });
      await run.attempt(parse(read("examples/triage/workflow.yml")));
      return stage.finished(run.artifacts, { ...OURS, id: runId });
    }
    await play(sample, 1);
    await play(
      jsonl(
        { type: "close_issue" },
        { type: "add_labels", labels: ["question"] },
        { type: "noop", message: "Done." },
      ),
      2,
    );

    const first = await stage.json(["audit", 1]);
    expect(outcomesOf(first)).toEqual(["add_comment applied", "add_labels applied", "create_issue applied"]);
    expect(first.created).toEqual(
      expect.arrayContaining([{ type: "create_issue", url: stage.created()[0].url }]),
    );
    expect(await stage.json(["audit", 2])).toMatchObject({
      items: [{ outcome: "refused", code: "ERR_POLICY" }, { subject: "question" }, {}],
      noops: ["Done."],
      findings: [{ severity: "warning", action: 'Add "close-issue:" to the settings.' }],
    });
    expect((await stage.json(["audit", 1, 2])).outputs).toContainEqual({
      type: "close_issue",
      outcome: "refused",
      before: 0,
      after: 1,
    });
    expect((await stage.json(["logs"])).totals).toMatchObject({
      runs: 2,
      written: 4,
      not_written: 1,
      tokens: null,
    });
  });

  test("with previews, two callers and a re-run, each item counts once", async () => {
    const stage = await auditScenario();
    const call = (only, more) => ({
      uses: REUSABLE,
      permissions: { issues: "write" },
      with: { artifact: "requests", caller: only, only, config: `${only}:`, ...more },
    });
    const workflow = {
      jobs: { comment: call("add-comment", { environment: "writes" }), label: call("add-labels") },
    };
    const requests = {
      "requests.jsonl": jsonl(
        { type: "add_comment", body: "Hi" },
        { type: "add_labels", labels: ["bug"] },
        { type: "create_issue", title: "A" },
      ),
    };
    const run = new WorkflowRun(stage, { artifacts: { requests }, approve: () => true });
    await run.attempt(workflow);
    await run.attempt(workflow);
    expect(Object.keys(run.artifacts)).toHaveLength(7);
    const report = await stage.json([
      "audit",
      (await stage.finished(run.artifacts, { ...OURS, attempt: 2 })).id,
    ]);
    expect(outcomesOf(report).sort()).toEqual([
      "add_comment already-applied",
      expect.stringMatching(/^add_labels .*applied/),
      "create_issue handed-on",
    ]);
    expect(report.overview.staged).toBe(false);
  });

  const results = (outcome) => ({
    "safe-output-results.json": JSON.stringify({
      version: 1,
      staged: outcome === "staged",
      results: [{ index: 1, type: "create_issue", outcome, url: ISSUE_URL }],
    }),
  });

  test("a preview alone is a staged run, which created nothing", async () => {
    expect(await reportOn({ "safe-outputs-preview-a-1": results("staged") })).toMatchObject({
      overview: { staged: true },
      created: [],
    });
  });

  test("in gh-aw's place, its results go before the manifest", async () => {
    const report = await reportOn(current({ "safe-outputs-results": results("failed") }));
    expect(outcomesOf(report)).toEqual(["create_issue failed"]);
  });

  test("in a custom job of gh-aw's, its manifest does not hide gh-aw's own", async () => {
    const items = [{ type: "create_issue" }, { type: "add_labels" }, { type: "slack_post" }];
    const outcomes = ["handed-on", "handed-on", "applied"];
    const report = await reportOn({
      agent: { "agent_output.json": JSON.stringify({ items }) },
      "safe-outputs-items": {
        "safe-output-items.jsonl": jsonl({ ...items[0], url: ISSUE_URL }, items[1], items[2]),
      },
      "safe-outputs-results-slack-1": {
        "safe-output-items.jsonl": jsonl(items[2]),
        "safe-output-results.json": JSON.stringify({
          version: 1,
          results: items.map((item, at) => ({ ...item, index: at + 1, outcome: outcomes[at] })),
        }),
      },
    });
    expect([outcomesOf(report), report.created]).toEqual([
      ["create_issue applied", "add_labels applied", "slack_post applied"],
      [{ type: "create_issue", url: ISSUE_URL }],
    ]);
  });

  test.each(["cache-memory", "memory-after"])("results in the agent's %s are not believed", async (name) => {
    expect(await reportOn({ [name]: results("applied") })).toMatchObject({ items: [], created: [] });
  });

  test("results that the agent could have written are not believed", async () => {
    const report = await reportOn({
      requests: { "requests.jsonl": jsonl({ type: "create_issue" }), ...results("applied") },
    });
    expect([outcomesOf(report), report.gaps]).toEqual([
      ["create_issue unrecorded"],
      [expect.stringContaining("was not believed")],
    ]);
  });
});

describe("a job's address adds a step's output", () => {
  async function withJob(fields) {
    const stage = await auditScenario();
    const run = await stage.finished({});
    const line = (second, text) =>
      `${new Date(run.createdAt + second * 1000).toISOString().replace("Z", "0000Z")} ${text}\n`;
    const steps = [
      { name: "Set up job", from: 0, to: 1 },
      { name: "Install", from: 1, to: 1 },
      { name: "Optional", from: 1, to: 1, conclusion: "skipped" },
      { name: "Test", from: 1, to: 9, conclusion: "failure" },
      { name: "Post", from: 9, to: 10 },
    ];
    const log = [
      line(0.1, "Runner 2.336"),
      line(1.2, "##[group]Run npm ci"),
      line(1.3, "added 3 packages"),
      line(1.6, "##[group]Run npm test"),
      line(3, "##[group]Run an inner step"),
      ...Array.from({ length: 150 }, (_, at) => line(4, `\x1b[32mcase ${at}\x1b[0m`)),
      line(9.1, "##[error]Process completed with exit code 1."),
      line(9.4, "Post job cleanup."),
    ];
    const job = addJob(stage.world, run, "test", {
      steps,
      bytes: Buffer.from(`\ufeff${log.join("")}`),
      ...fields,
    });
    return { ...stage, run, address: `${run.url}/job/${job.id}` };
  }

  test("that of the first failing step, and a second time without a request", async () => {
    const { json, cli, address } = await withJob();
    const { step, lines, earlier_lines } = (await json(["audit", address])).step_output;
    expect([step.name, earlier_lines, lines[0], lines.at(-1)]).toEqual([
      "Test",
      53,
      "case 51",
      "##[error]Process completed with exit code 1.",
    ]);
    const again = await cli(["audit", `${address}?pr=12`]);
    expect([again.requests, again.stdout]).toEqual([
      [],
      expect.stringContaining("│ ## [error]Process completed"),
    ]);
  });

  test.each([
    ["#step:2:1", { lines: ["##[group]Run npm ci", "added 3 packages"] }],
    ["#step:1", { lines: ["Runner 2.336"] }],
    ["#step:5:1", { lines: ["Post job cleanup."] }],
    ["#step:3:1", { note: "The step was skipped." }],
    ["#step:9:1", { note: "This job has no step 9." }],
  ])("that of %s", async (fragment, output) => {
    const { json, address } = await withJob();
    expect((await json(["audit", address + fragment])).step_output).toMatchObject(output);
  });

  test("a log that has expired leaves the rest of the report", async () => {
    const { json, address } = await withJob({ expired: true });
    expect(await json(["audit", address])).toMatchObject({
      overview: {},
      step_output: { note: "The job's log has expired." },
    });
  });

  test("a job of another run is an error", async () => {
    const { cli, run } = await withJob();
    expect(await cli(["audit", `${run.url}/job/5`])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("has no such job"),
    });
  });
});
