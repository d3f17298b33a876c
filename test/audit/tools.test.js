import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, onTestFinished, test } from "vitest";
import { BUNDLE } from "../support/runner.js";
import { current, older } from "./layouts.js";
import { auditScenario } from "./support.js";

async function served(more = () => []) {
  const stage = await auditScenario();
  await stage.finished(current(), { id: 1 });
  await stage.finished(older(), { id: 2, file: "weekly.lock.yml", name: "Weekly" });
  const client = new Client({ name: "test", version: "1.0.0" });
  const args = [BUNDLE, "mcp", "--audit", ...more(stage)];
  await client.connect(
    new StdioClientTransport({
      command: process.env.TEST_NODE ?? process.execPath,
      args,
      env: stage.env,
      cwd: stage.folder,
    }),
  );
  onTestFinished(() => client.close());
  async function call(name, given) {
    const { content, isError } = await client.callTool({ name, arguments: given });
    return { isError, value: JSON.parse(content[0].text) };
  }
  return { ...stage, client, call };
}

test("it offers two read-only tools, which answer as the commands do", async () => {
  const { client, call, json } = await served();
  const { tools } = await client.listTools();
  expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).toEqual([
    ["logs", true],
    ["audit", true],
  ]);
  expect(await call("logs", { exclude_workflows: ["Weekly"], count: "5" })).toEqual({
    isError: false,
    value: await json(["logs", "--exclude", "weekly"]),
  });
  expect((await call("audit", { run_ids_or_urls: ["1"] })).value).toEqual(await json(["audit", 1]));
  expect((await call("audit", { run_id_or_url: 2 })).value).toEqual(await json(["audit", 2]));
  expect((await call("audit", { run_ids_or_urls: [1, 2], run_id_or_url: "9" })).value).toEqual(
    await json(["audit", 1, 2]),
  );
});

test("bad parameters are a protocol error, after which it still serves", async () => {
  const { call } = await served();
  for (const [name, given] of [
    ["audit", {}],
    ["audit", { run_ids_or_urls: [" "] }],
    ["logs", { after: "-1d" }],
    ["logs", { count: 0 }],
  ])
    await expect(call(name, given)).rejects.toMatchObject({ code: -32602 });
  expect((await call("logs", { workflow_name: "weekly", start_date: "2026-01-01" })).value.runs).toHaveLength(
    1,
  );
});

test.each([
  [["404"], "Could not read run 404"],
  [["1", "1"], "compared with itself"],
  [["latest"], "is not an id"],
])("an audit of %j fails with JSON", async (runs, error) => {
  const { call } = await served();
  expect(await call("audit", { run_ids_or_urls: runs })).toEqual({
    isError: true,
    value: {
      error: expect.stringContaining(error),
      run_ids_or_urls: runs,
      suggestions: [expect.any(String), expect.any(String)],
    },
  });
});

test("they can stand beside the types", async () => {
  const { client } = await served(({ put }) => [
    "--config",
    put("add-comment:", "a.yml"),
    "--output",
    "out.jsonl",
  ]);
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["add_comment", "logs", "audit"]),
  );
});
