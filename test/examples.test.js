import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename } from "node:path";
import { json } from "node:stream/consumers";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { describe, expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { scenario } from "./support/scenario.js";
import { list, read, workflowAt } from "./support/workflow-files.js";
import { WorkflowRun } from "./support/workflow-run.js";

const workflowOf = (name) =>
  parse(workflowAt(list(`examples/${name}`).find((path) => basename(path).startsWith("workflow."))));
const sampleOf = (name, file = "output.jsonl") =>
  read(`examples/${name}/${file}`).trimEnd().split("\n").map(JSON.parse);

async function startSlack() {
  const posts = [];
  const server = createServer(async (request, response) => {
    posts.push({ method: request.method, path: request.url, body: await json(request) });
    response.end("ok");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { posts, webhook: `http://127.0.0.1:${server.address().port}/services/hook` };
}

/** What each example needs to find on GitHub. It gives the trigger. */
const ARRANGE = {
  "docs-review": ({ pull }) => {
    const lines = [
      "# Install",
      "",
      "## Before you start",
      "You need Node 18.",
      "",
      "Run:",
      "`widgets start`",
    ];
    const patch = `@@ -0,0 +1,7 @@\n${lines.map((line) => `+${line}`).join("\n")}`;
    return Object.assign(pull, { files: [{ filename: "docs/install.md", patch }] });
  },
  scope: ({ issue }) => Object.assign(issue, { labels: ["epic"] }),
  slack: () => "release",
  sweep: () => "schedule",
  triage: ({ issue }) => issue,
};
const NAMES = Object.keys(ARRANGE);
const WITH_OWN_AGENT = NAMES.filter((name) => name !== "slack");

const mcpServerOf = ({ inputs, env }) =>
  JSON.parse(env.MCP_CONFIG ?? /--mcp-config '(.*)'/.exec(inputs.claude_args)[1]).mcpServers["safe-outputs"];

/** An agent that leaves these items where its step says that the real one does. */
const answering = (items) => (step) => {
  const { "output-file": answer } = step.inputs;
  if (answer) return writeFileSync(answer, JSON.stringify({ items }));
  const lines = items.map((item) => `${JSON.stringify(item)}\n`);
  writeFileSync(mcpServerOf(step).args.at(-1), lines.join(""));
};

/** An example, installed as its first lines say. Each `play` is a new run, of all its jobs. */
async function installed(name) {
  const stage = await scenario();
  const slack = await startSlack();
  const on = ARRANGE[name](stage);
  let runId = 100;

  async function play({ items = sampleOf(name), agent = answering(items), inputs, vars, ...options } = {}) {
    const place =
      name === "slack"
        ? { env: { GH_AW_AGENT_OUTPUT: stage.put(JSON.stringify({ items, errors: [] })) } }
        : { files: { [`.github/safe-outputs/${name}.yml`]: read(`examples/${name}/settings.yml`) } };
    const run = new WorkflowRun(stage, { on, runId: runId++, agent, ...place, ...options });
    const secrets = { SLACK_WEBHOOK: slack.webhook };
    const jobs = await run.attempt(workflowOf(name), { inputs, vars, secrets });
    const green = Object.values(jobs).every(({ result }) => result === "success");
    return { ...run.uses.at(-1), green, run };
  }
  return { ...stage, slack, play };
}

test("every example is tested here or with the gate, and listed in the docs", () => {
  const all = [...NAMES, "helpdesk", "menu"].sort();
  expect(list("examples").map((path) => basename(path))).toEqual(all);
  for (const name of all) expect(read("docs/workflows.md")).toContain(`(../examples/${name})`);
});

describe.each(NAMES)("%s", (name) => {
  /** The triage sample shows a label that is not allowed. */
  const warnings = name === "triage" ? [expect.stringContaining("urgent")] : [];
  const all = (outcome) => sampleOf(name).map(() => outcome);

  test("previews its sample", async () => {
    const { play, fake, slack } = await installed(name);
    const ran = await play({ overrides: { staged: "true" } });
    expect(ran).toMatchObject({ green: true, outcomes: all("staged"), warnings });
    expect([fake.writes, slack.posts]).toEqual([[], []]);
  });

  test("writes its sample with the permissions that it grants, and uploads the results", async () => {
    const ran = await (await installed(name)).play();
    expect(ran).toMatchObject({ green: true, outcomes: all("applied"), warnings });
    expect(Object.values(ran.run.artifacts).flatMap(Object.keys)).toContain("safe-output-results.json");
  });
});

describe.each(WITH_OWN_AGENT)("the workflow of %s", (name) => {
  const { permissions, concurrency, jobs } = workflowOf(name);

  test("gives the agent no way to write, and bounds its time and its number", () => {
    expect(permissions).toEqual({});
    expect(new Set(Object.values(jobs.agent.permissions))).toEqual(new Set(["read"]));
    const steps = Object.values(jobs).flatMap((job) => job.steps ?? []);
    const checkouts = steps.filter(({ uses }) => uses?.startsWith("actions/checkout@"));
    expect(new Set(checkouts.map((step) => step.with["persist-credentials"]))).toEqual(new Set([false]));
    expect(concurrency.group).toContain(name);
    expect(jobs.agent.concurrency).toEqual({ group: expect.stringMatching(/^agent-/), queue: "max" });
    expect(Object.values(jobs).filter((job) => job.steps && !job["timeout-minutes"])).toEqual([]);
  });

  test("lets the writer write in one scope, which the preview names", async () => {
    const { report } = await (await installed(name)).play({ overrides: { staged: "true" } });
    const writable = Object.entries(jobs.write.permissions).filter(([, level]) => level === "write");
    expect(writable).toHaveLength(1);
    expect(report.permissions).toContain(writable[0].join(": "));
  });
});

test.each([
  ["triage", "add_labels", { labels: ["bug"] }],
  ["scope", "update_issue", { operation: "replace-island", body: "## Scope\n\nThe config loader." }],
])("the MCP server starts as %s configures it, and a call reaches GitHub", async (name, tool, fields) => {
  async function agent(step) {
    const { command, args } = mcpServerOf(step);
    const client = new Client({ name: "agent", version: "1" });
    await client.connect(new StdioClientTransport({ command, args, cwd: step.workspace }));
    try {
      const offered = (await client.listTools()).tools.map((entry) => entry.name);
      const allowed = step.inputs.claude_args?.match(/(?<=mcp__safe-outputs__)\w+/g) ?? [tool, "noop"];
      expect(offered).toEqual(expect.arrayContaining(allowed));
      expect(await client.callTool({ name: tool, arguments: fields })).not.toMatchObject({ isError: true });
    } finally {
      await client.close();
    }
  }
  const { green, results } = await (await installed(name)).play({ agent });
  expect([green, results]).toMatchObject([true, [{ type: tool, outcome: "applied" }]]);
});

test.each(["docs-review", "sweep"])("%s gives its agent a schema with the sample's types", async (name) => {
  let schema;
  const agent = (step) => {
    schema = JSON.parse(readFileSync(step.inputs["output-schema-file"], "utf8"));
    answering([])(step);
  };
  await (await installed(name)).play({ agent });
  expect(schema).toMatchObject({ type: "object", required: ["items"], additionalProperties: false });
  for (const { type } of [...sampleOf(name), { type: "noop" }])
    expect(JSON.stringify(schema)).toContain(`"${type}"`);
});

describe.each(["triage", "docs-review", "sweep", "helpdesk"])(
  "%s, whose agent's action fails for a bot,",
  (name) => {
    test.each(["dependabot[bot]", "Copilot"])("skips every job for %s", async (login) => {
      const stage = await scenario();
      const pull_request = { head: { repo: { full_name: stage.repo.name } } };
      const on = { name: "issues", payload: { pull_request, sender: { login, type: "Bot" } } };
      const jobs = await new WorkflowRun(stage, { on }).attempt(workflowOf(name));
      expect(new Set(Object.values(jobs).map(({ result }) => result))).toEqual(new Set(["skipped"]));
    });
  },
);

test("triage labels the issue, and answers with a link to the follow-up", async () => {
  const { play, issue, created } = await installed("triage");
  await play();
  expect(issue.labels).toEqual(["bug", "linux"]);
  expect(created()).toMatchObject([{ title: "[triage] Handle a missing config file" }]);
  expect(issue.comments).toMatchObject([{ body: expect.stringContaining(`#${created()[0].number}`) }]);
});

describe("the docs review", () => {
  test("is one review with its remarks inline", async () => {
    const { play, pull } = await installed("docs-review");
    const { writes } = await play();
    expect(writes).toMatchObject([{ input: { event: "COMMENT" } }]);
    expect(pull.reviewComments.map(({ line }) => line)).toEqual([4, 7]);
  });

  test.each(["REQUEST_CHANGES", "APPROVE"])("cannot %s, and stays green", async (event) => {
    const { play } = await installed("docs-review");
    const { green, writes } = await play({ items: [{ ...sampleOf("docs-review").at(-1), event }] });
    expect(green).toBe(true);
    expect(JSON.stringify(writes)).not.toContain(`"event":"${event}"`);
  });
});

test("the scope block is replaced, and the author's text stays", async () => {
  const { play, issue } = await installed("scope");
  await play();
  await play({ items: [{ ...sampleOf("scope")[0], body: "## Scope\n\nAll is settled." }] });
  expect(issue.body).toMatch(/^It crashes\.[^]*All is settled\./);
  expect(issue.body.match(/## Scope/g)).toHaveLength(1);
});

describe("the sweep", () => {
  const states = (issues) => issues.map(({ state }) => state);

  test("closes last week's issues, except one that it finds again", async () => {
    const { play, created } = await installed("sweep");
    const [again] = sampleOf("sweep");
    await play();
    await play({ items: [again, { ...again, key: "README.md:--host", title: "The host is wrong" }] });
    expect(states(created())).toEqual(["open", "closed", "open"]);
  });

  test("writes nothing in a week with a noop", async () => {
    const { play } = await installed("sweep");
    await play();
    const ran = await play({ items: sampleOf("sweep", "noop.jsonl") });
    expect(ran).toMatchObject({ green: true, results: [{ type: "noop" }], warnings: [], writes: [] });
  });

  test("previews when it is started so, and waits for approval when its variable is set", async () => {
    const { play, created } = await installed("sweep");
    expect((await play({ inputs: { staged: true } })).outcomes).toEqual(["staged", "staged"]);
    const { run } = await play({ vars: { SWEEP_ENVIRONMENT: "review" }, approve: () => false });
    expect([run.approvals, created()]).toEqual([["review"], []]);
  });
});

test("the Slack post is sent once, as plain text, and other types are left to gh-aw", async () => {
  const { play, slack } = await installed("slack");
  const [post] = sampleOf("slack");
  const { outcomes, log, summary } = await play({ items: [post, { type: "noop", message: "Done." }] });
  expect(outcomes).toEqual(["applied", "handed-on"]);
  expect(slack.posts).toMatchObject([
    {
      method: "POST",
      path: "/services/hook",
      body: { blocks: [{ text: { type: "plain_text", text: post.message } }] },
    },
  ]);
  expect(log + summary).not.toContain("/services/hook");
});
