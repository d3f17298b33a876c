import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { GATE_OUTPUTS } from "../src/gate/report.js";
import { MEMORY_OUTPUTS } from "../src/memory/report.js";
import { readRunContext } from "../src/action/environment.js";
import { resultsFolder } from "../src/action/files.js";
import { scenario, textOf } from "./support/scenario.js";

const ISSUE = { type: "create_issue", title: "One", body: "Text", temporary_id: "aw_one" };
const COMMENT = { type: "add_comment", body: "Hi" };
const config = { "create-issue": null, "add-comment": null };

describe("outputs and files", () => {
  const items = [
    ISSUE,
    COMMENT,
    COMMENT,
    { type: "close_issue" },
    { type: "noop", message: "Done" },
    { type: "notify" },
  ];
  const job = {
    compiled: { create_issue: {}, add_comment: {} },
    items,
    env: { GH_AW_SAFE_OUTPUT_JOBS: '{"notify":""}' },
  };

  test("are gh-aw's, plus one record an item, and action.yml declares just these", async () => {
    const { runBundle, issue } = await scenario();
    const { outputs, log } = await runBundle({ ...job, ownProcess: true });
    expect(outputs).toMatchObject({
      status: "partial_success",
      processed_count: "3",
      items_succeeded: "3",
      items_failed: "1",
      items_skipped: "1",
      created_issue_url: "https://github.com/acme/widgets/issues/21",
      comment_id: String(issue.comments[0].id),
      temporary_id_map: '{"aw_one":{"repo":"acme/widgets","number":21}}',
    });
    const results = JSON.parse(outputs.results);
    expect(results.map(({ outcome }) => outcome)).toEqual([
      "applied",
      "applied",
      "skipped",
      "refused",
      "applied",
      "handed-on",
    ]);
    expect(results[0]).toMatchObject({
      index: 1,
      type: "create_issue",
      repo: "acme/widgets",
      number: 21,
      temporaryId: "aw_one",
    });
    expect(log).toContain("::error::1 safe output(s) failed:%0A  - close_issue: ");
    const declared = parse(readFileSync(new URL("../action.yml", import.meta.url), "utf8")).outputs;
    const ofOtherCommands = Object.keys({ ...GATE_OUTPUTS, ...MEMORY_OUTPUTS });
    expect([...Object.keys(outputs), ...ofOtherCommands].sort()).toEqual(Object.keys(declared).sort());
  });

  test("the manifests list what was applied or handed on, and are not written when staged", async () => {
    const { runBundle, folder } = await scenario();
    const file = (name) => join(folder, "results", name);
    await runBundle({ ...job, staged: true });
    expect(existsSync(file("safe-output-items.jsonl"))).toBe(false);
    await runBundle(job);
    const lines = readFileSync(file("safe-output-items.jsonl"), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(lines.map(({ type }) => type)).toEqual(["create_issue", "add_comment", "notify"]);
    const url = "https://github.com/acme/widgets/issues/21";
    expect(lines[0]).toEqual({
      type: "create_issue",
      url,
      number: 21,
      repo: "acme/widgets",
      temporaryId: "aw_one",
      timestamp: expect.stringMatching(/Z$/),
    });
    expect(readFileSync(file("temporary-id-map.json"), "utf8")).toBe(
      '{\n  "aw_one": {\n    "repo": "acme/widgets",\n    "number": 21\n  }\n}\n',
    );
  });

  test("under compiled settings they go where gh-aw's upload step looks", () => {
    const env = { GITHUB_REPOSITORY: "a/b", GH_AW_SAFE_OUTPUTS_HANDLER_CONFIG: "{}" };
    expect(resultsFolder({}, readRunContext(env))).toBe("/tmp/gh-aw");
  });

  test("two callers in one run keep their files apart", async () => {
    const { runBundle, put, issue } = await scenario();
    const folders = [];
    for (const caller of ["docs", "tests"]) {
      const inputs = {
        caller,
        "results-dir": "",
        "agent-output": put(JSON.stringify({ ...COMMENT, body: caller })),
      };
      folders.push(dirname((await runBundle({ config, inputs, items: [ISSUE] })).outputs.results_file));
    }
    expect(new Set(folders).size).toBe(2);
    expect(issue.comments.map(({ body }) => textOf(body))).toEqual(["docs", "tests"]);
  });

  test("a folder that cannot be written to costs a warning, not the run", async () => {
    const { runBundle, put } = await scenario();
    const ran = await runBundle({ config, items: [COMMENT], inputs: { "results-dir": put("a file") } });
    expect(ran).toMatchObject({
      code: 0,
      outputs: { status: "success" },
      warnings: [expect.stringContaining("results-dir")],
    });
  });
});

test("the log follows the items, and the agent cannot put a command in it", async () => {
  const { runBundle } = await scenario();
  const message = "x\n::set-output name=a::b\r::stop-commands::t\u2028::add-mask::c ##[error]d \u001b[2J";
  const items = [
    COMMENT,
    { type: "noop", message },
    { type: "missing_tool", reason: message },
    { type: "add_comment", body: "x", repo: message },
  ];
  const { log } = await runBundle({ config: "add-comment: {max: 2}", items, ownProcess: true });
  expect([...new Set(log.match(/Item \d/g))]).toEqual(["Item 1", "Item 2", "Item 3", "Item 4"]);
  expect(log.match(/^\s*::[\w-]+/gm)).toEqual(["::warning", "::error", "::error"]);
  expect(log).not.toContain("##[");
  expect(log).not.toContain("\u001b");
});

describe("Enterprise Server", () => {
  test("gets every request, and its addresses are the ones in the text", async () => {
    const { runBundle, created } = await scenario({ enterprise: true, serverUrl: "https://git.example" });
    const items = [{ ...ISSUE, body: "See https://git.example/acme/widgets/wiki" }];
    const ran = await runBundle({ config, items, env: { GITHUB_GRAPHQL_URL: "", ACTIONS_RESULTS_URL: "" } });
    expect(ran.requests.map(({ path }) => path)).toEqual([
      "/api/v3/repos/acme/widgets/issues",
      "/api/graphql",
    ]);
    expect(created()[0].body).toMatch(
      /^See https:\/\/git\.example\/acme\/widgets\/wiki\n[^]*\(https:\/\/git\.example\/acme\/widgets\/actions\/runs\/100\)/,
    );
    expect(created()[0].body + ran.summary).not.toContain("github.com");
  });

  test.each([
    [{}, "https://api.github.com", "https://api.github.com/graphql"],
    [{ GH_HOST: "git.example" }, "https://git.example/api/v3", "https://git.example/api/graphql"],
    [
      { GITHUB_SERVER_URL: "https://acme.ghe.com/" },
      "https://api.acme.ghe.com",
      "https://api.acme.ghe.com/graphql",
    ],
  ])("the API's address follows from %j", (env, apiUrl, graphqlUrl) => {
    expect(readRunContext({ GITHUB_REPOSITORY: "a/b", ...env })).toMatchObject({ apiUrl, graphqlUrl });
  });
});

test("requests go through the configured proxy", async () => {
  const { fake, runBundle, created } = await scenario();
  const tunnels = [];
  const proxy = createServer().on("connect", (request, socket) => {
    tunnels.push(request.url);
    const upstream = connect(new URL(fake.origin).port, "127.0.0.1", () =>
      socket.write("HTTP/1.1 200 OK\r\n\r\n"),
    );
    for (const end of [socket, upstream]) end.on("error", () => end.destroy());
    socket.pipe(upstream).pipe(socket);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => proxy.close());
  // The runner's HTTP client skips the proxy for 127.0.0.1, but not for this other name of the same machine.
  const api = fake.origin.replace("127.0.0.1", "api.localhost");
  const env = {
    GITHUB_API_URL: api,
    GITHUB_GRAPHQL_URL: "",
    http_proxy: `http://127.0.0.1:${proxy.address().port}`,
  };
  expect((await runBundle({ config, items: [ISSUE], env, ownProcess: true })).code).toBe(0);
  expect(new Set(tunnels)).toEqual(new Set([new URL(api).host]));
  expect(created()[0].parent.number).toBe(7);
});
