import { mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, onTestFinished } from "vitest";
import { gitScenario } from "../support/git-scenario.js";
import { BUNDLE } from "../support/runner.js";
import { scenario } from "../support/scenario.js";

export function lay(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    if (typeof content.link === "string") symlinkSync(content.link, join(folder, name));
    else writeFileSync(join(folder, name), content);
  }
}

/** Every file and folder below a folder, with its bytes. */
export function snapshot(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name);
    return [path.slice(folder.length + 1), entry.isFile() ? readFileSync(path, "base64") : "folder"];
  });
  return Object.fromEntries(entries);
}

/** An agent's job: `connect` starts the bundled server for the official client, and `act` runs the action on its file. */
export async function agentJob(config, { git = false, on, output: name = "out/requests.jsonl" } = {}) {
  const stage = await (git ? gitScenario() : scenario());
  const { folder, put, fake } = stage;
  const workspace = join(folder, "workspace");
  mkdirSync(workspace, { recursive: true });
  const output = join(folder, name);
  const settings = put(JSON.stringify(config), "settings.json");
  const event = on && (stage[on] ?? on);

  async function connect({ args = [], env = {}, cwd = workspace, runner = true } = {}) {
    const all = stage.environment({ on: event, env: { ...stage.env, GITHUB_WORKSPACE: workspace } });
    const ofRunner = Object.entries(all).filter(([key]) => runner && /^(?:GITHUB_|RUNNER_)/.test(key));
    const transport = new StdioClientTransport({
      command: process.env.TEST_NODE ?? process.execPath,
      args: [BUNDLE, "mcp", "--config", settings, "--output", output, ...args],
      env: { HOME: folder, ...Object.fromEntries(ofRunner), ...env },
      cwd,
      stderr: "pipe",
    });
    const client = new Client({ name: "test", version: "1.0.0" });
    const strayOutput = [];
    client.onerror = (error) => strayOutput.push(error.message);
    await client.connect(transport);
    onTestFinished(async () => {
      await client.close();
      expect(strayOutput).toEqual([]);
    });

    async function call(tool, given) {
      const requests = fake.requests.length;
      const { content, isError } = await client.callTool({ name: tool, arguments: given });
      expect(fake.requests.length).toBe(requests);
      expect(content[0].text).not.toContain("defect");
      return { text: content[0].text, isError };
    }
    const expecting = (isError) => async (tool, given) => {
      const answer = await call(tool, given);
      expect(answer.isError, answer.text).toBe(isError);
      return answer.text;
    };
    const tools = async () =>
      Object.fromEntries((await client.listTools()).tools.map((tool) => [tool.name, tool]));
    return { client, call, tools, accepted: expecting(false), refused: expecting(true) };
  }

  return {
    ...stage,
    workspace,
    output,
    settings,
    connect,
    beside: () => snapshot(dirname(output)),
    lines: () =>
      readFileSync(output, "utf8")
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    /** The action's job has the agent's artifact, and no checkout. */
    act() {
      const empty = join(folder, "other-job");
      mkdirSync(empty, { recursive: true });
      return stage.runBundle({
        config,
        on: event,
        env: { GH_AW_AGENT_OUTPUT: output, GITHUB_WORKSPACE: empty },
      });
    },
  };
}
