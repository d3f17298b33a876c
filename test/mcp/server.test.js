import { mkdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { loadTypes } from "../../src/outputs/registry.js";
import { startBundle } from "../support/runner.js";
import { TOKEN, USER_TOKEN, textOf } from "../support/scenario.js";
import { agentJob } from "./support.js";

const OUTPUT_TYPES = await loadTypes();

const ISSUE = { title: "Handle a missing file", body: "It should fall back to the defaults." };

function seed({ output }, content) {
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, content);
}

describe("tools", () => {
  test("a file shared with the gate serves too, and its leak guard offers secrecy and holds", async () => {
    const shared = { "create-issue": null, "rate-limit": { max: 1 }, "allowed-repos": ["acme/api"] };
    const job = await agentJob({ ...shared, "write-sink": { accept: ["*"] } });
    const server = await job.connect();
    expect((await server.tools()).create_issue.inputSchema.properties).toHaveProperty("secrecy");
    await server.accepted("create_issue", { ...ISSUE, secrecy: "private" });
    expect(job.lines()).toMatchObject([{ secrecy: "private" }]);

    const guarded = await (await agentJob({ ...shared, "write-sink": { accept: [] } })).connect();
    expect(await guarded.refused("create_issue", ISSUE)).toContain("write-sink does not accept");
  });

  test("there is one for each enabled type that is possible, without its internal fields", async () => {
    const job = await agentJob(
      Object.fromEntries(OUTPUT_TYPES.map(({ name, example }) => [name, example.settings ?? null])),
    );
    const tools = await (await job.connect()).tools();
    const possible = OUTPUT_TYPES.filter(({ impossible }) => !impossible);
    expect(possible.length).toBeLessThan(OUTPUT_TYPES.length);
    expect(Object.keys(tools)).toEqual(possible.map(({ name }) => name));
    expect(JSON.stringify(tools)).not.toMatch(
      /_dropped_duplicate|base_commit|patch_path|bundle_path|"file_name"|"sha"/,
    );
  });

  test("a description states the limits", async () => {
    const job = await agentJob({
      "create-issue": { max: 3, "title-prefix": "[bot] ", "allowed-repos": ["acme/gadgets"] },
      "add-labels": { allowed: ["bug", "linux"], target: "*" },
      "add-comment": { max: -1 },
      "close-issue": { target: 9 },
      "dispatch-workflow": ["ci.yml"],
      "create-pull-request": { "allowed-files": ["src/**"] },
      noop: false,
    });
    const tools = await (await job.connect()).tools();
    expect(tools.noop).toBeUndefined();
    expect(tools.create_issue.description).toMatch(
      /At most 3 calls[^]*writes to acme\/widgets[^]*\["acme\/gadgets"\][^]*title-prefix: "\[bot\] " \(Put before/,
    );
    expect(tools.add_labels.description).toMatch(/any issue[^]*allowed: \["bug","linux"\]/);
    expect(tools.add_comment.description).toMatch(/Any number of calls[^]*triggering issue, #7/);
    expect(tools.close_issue.description).toContain("#9 only");
    expect(tools.dispatch_workflow.description).toContain('workflows: ["ci.yml"]');
    expect(tools.create_pull_request.description).toMatch(
      /protected file[^]*allowed-files: \["src\/\*\*"\][^]*max-patch-size: 4096/,
    );
  });

  test("no secret shows, wherever it is written", async () => {
    const job = await agentJob({
      "github-token": "general-secret",
      "create-issue": { "github-token": "own-secret-1", "title-prefix": "own-secret-1 general-secret" },
      "create-pull-request": {
        "head-github-token": "head-secret",
        "github-token-for-extra-empty-commit": "ci-secret",
      },
      "dispatch-repository": {
        deploy: { event_type: "ship", repository: "acme/widgets", "github-token": "tool-secret" },
      },
      jobs: { page: { http: { url: "https://example.com/hook-secret", headers: { key: "header-secret" } } } },
    });
    const tools = await (await job.connect()).tools();
    expect(tools.dispatch_repository.description).toContain('"event_type":"ship"');
    expect(JSON.stringify(tools)).not.toContain("-secret");
  });

  test("an unknown one is a protocol error that names the others", async () => {
    const { call } = await (await agentJob({ "add-comment": null })).connect();
    await expect(call("add_coment", {})).rejects.toThrow('Did you mean "add_comment"?');
  });
});

describe("calls", () => {
  test("accepted ones become writes, and a text may use an id that a later call declares", async () => {
    const job = await agentJob({
      "add-comment": null,
      "create-issue": null,
      "add-labels": { allowed: ["bug"] },
    });
    const { accepted } = await job.connect({ env: { GH_TOKEN: TOKEN } });
    const body = "Tracked in #aw_fix, @stranger. See https://evil.example/x";
    expect(await accepted("add_comment", { body })).toMatch(
      /^Recorded as item 1[^]*later call may still declare[^]*evil\.example/,
    );
    await accepted("create_issue", { ...ISSUE, temporary_id: "aw_fix" });
    expect(await accepted("add_labels", { labels: ["bug", "linux"] })).toMatch(
      /Dropped "linux"[^]*Still to be checked/,
    );
    expect(job.lines()[0]).toEqual({ type: "add_comment", body });
    expect(Object.keys(job.beside())).toEqual(["requests.jsonl"]);

    expect((await job.act()).outcomes).toEqual(["applied", "applied", "applied"]);
    expect(textOf(job.issue.comments[0].body)).toContain(
      `Tracked in #${job.created()[0].number}, \`@stranger\``,
    );
    expect(job.issue.labels).toEqual(["bug"]);
  });

  test.each([
    ["create_issue", { title: "No body" }, /ERR_VALIDATION\): body is missing[^]*call again/],
    ["create_issue", { ...ISSUE, repo: "acme/gadgets" }, /not an allowed repository[^]*cannot change them/],
    ["add_comment", { body: "Hi", item_number: 12 }, /is not the triggering item, #7/],
    ["add_comment", { body: "Hi", item_number: "aw_later" }, /needs its own call first/],
    ["dispatch_workflow", { workflow_name: "release" }, /ERR_POLICY/],
    [
      "dispatch_workflow",
      { workflow_name: "ci.yml", inputs: JSON.parse(`${'{"a":'.repeat(40)}1${"}".repeat(40)}`) },
      /too deep/,
    ],
    ["add_labels", { labels: ["linux"] }, /would be skipped: No label is left[^]*Dropped "linux"/],
    [
      "close_pull_request",
      { body: "Bye" },
      /would be skipped: The issues event has no triggering pull request/,
    ],
  ])("%s with %j is not recorded, and the agent is told why", async (tool, given, why) => {
    const job = await agentJob({
      "create-issue": null,
      "add-comment": null,
      "add-labels": { allowed: ["bug"] },
      "close-pull-request": null,
      "dispatch-workflow": ["ci.yml"],
    });
    expect(await (await job.connect()).refused(tool, given)).toMatch(why);
    expect(job.beside()).toEqual({ "requests.jsonl": "" });
  });

  test("a repeat is not recorded twice, and a refusal uses up nothing", async () => {
    const job = await agentJob({ "add-comment": null });
    const { accepted, refused } = await job.connect();
    await refused("add_comment", { body: "Elsewhere", item_number: 12 });
    await accepted("add_comment", { body: "Hi", item_number: 7 });
    expect(await accepted("add_comment", { body: "Hi", issue_number: "#7" })).toContain("repeats item 1");
    expect(job.lines()).toHaveLength(1);
  });

  test("the agent sets neither the type nor an internal field, and no credential is stored", async () => {
    const job = await agentJob({ "create-issue": { "github-token": USER_TOKEN }, "close-issue": null });
    const { accepted } = await job.connect({ env: { GITHUB_TOKEN: TOKEN } });
    const body = `@stranger ${TOKEN}\n\n\`\`\`suggestion\nkey = "${USER_TOKEN}"\n\`\`\``;
    const given = { Type: "close_issue", title: "Leak", body, "_Dropped-Duplicate-By-Title": true };
    expect(await accepted("create_issue", given)).toMatch(
      /Ignored "Type", "_Dropped[^]*Redacted a credential/,
    );
    expect(job.lines()).toEqual([
      {
        type: "create_issue",
        title: "Leak",
        body: '@stranger (credential redacted)\n\n```\nkey = "(credential redacted)"\n```',
      },
    ]);
  });

  test("the agent hears when a call takes an earlier one's place", async () => {
    const job = await agentJob({ "call-workflow": { workflows: ["one", "two"], max: 2 } });
    const { accepted } = await job.connect();
    await accepted("call_workflow", { workflow_name: "one" });
    expect(await accepted("call_workflow", { workflow_name: "two" })).toContain(
      "Item 1 (call_workflow) will now be skipped",
    );
  });

  test("a custom type is a tool with its own fields and reply", async () => {
    const inputs = { level: { options: ["low", "high"], required: true } };
    const job = await agentJob({
      jobs: { "page-team": { description: "Page the team.", output: "Paged.", inputs } },
    });
    const { tools, accepted, refused } = await job.connect();
    expect((await tools()).page_team).toMatchObject({
      description: expect.stringMatching(/^Page the team\.\s+At most 1 call/),
      inputSchema: { properties: { level: { enum: ["low", "high"] } }, required: ["level"] },
    });
    expect(await refused("page_team", { level: "loud" })).toContain("one of low, high");
    expect(await accepted("page_team", { level: "high" })).toBe("Paged.");
    expect((await job.act()).outcomes).toEqual(["handed-on"]);
  });

  test("outside a runner the options give the event, and the settings are read only once", async () => {
    const job = await agentJob({ "add-comment": null });
    const { accepted, refused } = await job.connect({ runner: false, args: ["--pr", "12"] });
    rmSync(job.settings);
    expect(await refused("add_comment", { body: "Hi", item_number: 7 })).toContain("triggering item, #12");
    await accepted("add_comment", { body: "Hi" });
  });
});

describe("the output file", () => {
  test("is there, and is zero items, when the agent calls nothing", async () => {
    const job = await agentJob({ "add-comment": null });
    await (await job.connect()).client.close();
    expect(await job.act()).toMatchObject({ code: 0, results: [] });
  });

  test("max holds across a restart", async () => {
    const job = await agentJob({ "add-comment": null });
    const first = await job.connect();
    await first.accepted("add_comment", { body: "One" });
    await first.client.close();
    expect(await (await job.connect()).refused("add_comment", { body: "Two" })).toContain(
      "past the limit of 1",
    );
    expect(job.lines()).toHaveLength(1);
  });

  test("max holds for concurrent calls to two servers", async () => {
    const job = await agentJob({ "add-comment": { max: 9 } });
    const servers = await Promise.all([job.connect(), job.connect()]);
    const bodies = Array.from({ length: 24 }, (_, at) => `Comment ${at}`);
    const answers = await Promise.all(
      bodies.map((body, at) => servers[at % 2].call("add_comment", { body })),
    );
    const taken = bodies.filter((_, at) => !answers[at].isError);
    expect(taken).toHaveLength(9);
    expect(
      job
        .lines()
        .map(({ body }) => body)
        .sort(),
    ).toEqual(taken.sort());
  });

  test("the lock of a server that was killed is broken", async () => {
    const job = await agentJob({ "add-comment": null });
    const { accepted } = await job.connect();
    writeFileSync(`${job.output}.lock`, "");
    utimesSync(`${job.output}.lock`, 1000, 1000);
    await accepted("add_comment", { body: "Hi" });
    expect(Object.keys(job.beside())).toEqual(["requests.jsonl"]);
  });

  test.each([
    ['{"type":"add_comment","body":"One"}', "applied"],
    ['{"type":"add_comment","bo', "refused"],
  ])("a last line without a newline stays a line of its own: %s", async (last, outcome) => {
    const job = await agentJob({ "add-comment": { max: 2 } });
    seed(job, last);
    await (await job.connect()).accepted("add_comment", { body: "Two" });
    expect((await job.act()).outcomes).toEqual([outcome, "applied"]);
  });

  test.each([
    ["a document", '{"items":[]}'],
    ["a fence", '```json\n{"type":"noop","message":"x"}\n```\n'],
    ["UTF-16", Buffer.from('\ufeff{"type":"noop","message":"x"}\n', "utf16le")],
  ])("%s is not added to", async (_name, content) => {
    const job = await agentJob({ "add-comment": null });
    seed(job, content);
    const { ended } = startBundle({ args: ["mcp", "--config", job.settings, "--output", job.output] });
    expect(await ended).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("is not JSON Lines"),
    });
    expect(readFileSync(job.output)).toEqual(Buffer.from(content));
  });
});

describe("the process", () => {
  test("answers the calls that came before its input ended, and prints only protocol", async () => {
    const job = await agentJob({ "github-app": {} });
    const { child, ended } = startBundle({
      args: ["mcp", "--config", job.settings, "--output", job.output],
      cwd: job.workspace,
    });
    const hello = {
      protocolVersion: "2025-06-18",
      capabilities: {},
      clientInfo: { name: "test", version: "1" },
    };
    const messages = [
      { id: 1, method: "initialize", params: hello },
      { id: 2, method: "tools/call", params: { name: "noop", arguments: { message: "Nothing to do." } } },
    ];
    child.stdin.end(
      messages.map((message) => `${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`).join(""),
    );
    const { code, stdout, stderr } = await ended;
    expect([
      code,
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).id),
    ]).toEqual([0, [1, 2]]);
    expect(stderr).toContain("github-app has no effect");
    expect(job.lines()).toEqual([{ type: "noop", message: "Nothing to do." }]);
  });

  test("bad settings exit with 1, and a bad command line with 2", async () => {
    const job = await agentJob({ "add-coment": null });
    const run = (...args) => startBundle({ args: ["mcp", "--config", job.settings, ...args] }).ended;
    expect(await run("--output", job.output)).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("Did you mean"),
    });
    expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining("--output FILE") });
  });
});
