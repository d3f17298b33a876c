import { expect, test } from "vitest";
import { current, jsonl, modelCall, request, toolCall } from "./layouts.js";
import { auditScenario } from "./support.js";

const requests = (counts) =>
  Object.entries(counts)
    .map(([host, amount]) => request(host, amount > 0).repeat(Math.abs(amount)))
    .join("");

async function twoRuns() {
  const stage = await auditScenario();
  const agent = (log, calls, tools, items) => ({
    agent: {
      "access.log": requests(log),
      "token-usage.jsonl": jsonl(...calls),
      "gateway.jsonl": jsonl(...tools),
      "safeoutputs.jsonl": jsonl(...items),
    },
  });
  const before = agent(
    { "same.example": 2, "gone.example": 1, "flip.example": 1, "twice.example": 2, "more.example": 2 },
    [modelCall(10, 100, 10, 0)],
    [toolCall("read"), toolCall("list")],
    [{ type: "noop" }],
  );
  const after = agent(
    { "same.example": 2, "new.example": -1, "flip.example": -1, "twice.example": 4, "more.example": 5 },
    [modelCall(10, 100, 2, 50), modelCall(11, 150, 3, 0)],
    [toolCall("read"), toolCall("search", { status: "error" })],
    [{ type: "add_comment" }],
  );
  return {
    ...stage,
    runs: [
      await stage.finished(before, { id: 1, lasted: 100_000 }),
      await stage.finished(after, { id: 2, lasted: 150_000 }),
    ],
  };
}

test("two runs give one object", async () => {
  const { json } = await twoRuns();
  const comparison = await json(["audit", 1, 2]);
  expect(comparison).toMatchObject({
    base: { run_id: 1 },
    other: { run_id: 2 },
    domains: {
      added: [{ domain: "new.example", status: "blocked" }],
      removed: [{ domain: "gone.example" }],
      status_changed: [{ domain: "flip.example", before: "allowed", after: "blocked" }],
      volume_changed: [{ domain: "more.example", before: 2, after: 5, percent: 150 }],
    },
    tools: [
      { name: "github.list", calls: { before: 1, after: 0 } },
      { name: "github.search", calls: { before: 0, after: 1 }, failures: { after: 1 } },
    ],
    outputs: [
      { type: "add_comment", before: 0, after: 1 },
      { type: "noop", before: 1, after: 0 },
    ],
    tokens: {
      input: { percent: 150 },
      output: { percent: -50 },
      cache_read: { before: 0, after: 50, percent: null },
    },
    turns: { before: 1, after: 2 },
    duration_seconds: { percent: 50 },
  });
  expect(await json(["audit", "diff", 1, 2])).toEqual(comparison);
});

test.each(["pretty", "markdown"])("the %s comparison", async (format) => {
  const { cli } = await twoRuns();
  await expect((await cli(["audit", 1, 2, `--format=${format}`])).stdout).toMatchFileSnapshot(
    `pages/comparison.${format}.txt`,
  );
});

test("more give an array, each against the first, and a missing log is not a change", async () => {
  const { json, finished, runs } = await twoRuns();
  await finished(
    current({
      agent: {
        "sandbox/firewall/logs/access.log": undefined,
        "sandbox/firewall/audit/access.log": undefined,
      },
    }),
    { id: 3 },
  );
  const all = await json(["audit", 1, runs[1].url, 3], { env: { GITHUB_REPOSITORY: undefined } });
  expect(all).toMatchObject([
    { base: { run_id: 1 }, other: { run_id: 2 } },
    { base: { run_id: 1 }, other: { run_id: 3 }, domains: null },
  ]);
});

test.each([
  [["1", "1"], "Run 1 would be compared with itself."],
  [
    ["1", "https://github.com/acme/widgets/actions/runs/1/job/9#step:2:1"],
    "Run 1 would be compared with itself.",
  ],
  [["diff", "1", "2", "https://github.com/acme/widgets/runs/2"], "Run 2 is named twice."],
  [["diff", "1"], "Name two runs or more."],
  [[], "Name a run"],
  [["1", "latest"], '"latest" is not an id'],
  [["1", "--format", "html"], "one of pretty, markdown"],
  [["1", "--json", "--format", "markdown"], "only one of"],
  [["1", "--artifacts", "agnet"], 'Did you mean "agent"?'],
  [["1", "--repo", "widgets"], "OWNER/NAME"],
])("audit %j is an error before any request", async (args, message) => {
  const { cli } = await auditScenario();
  expect(await cli(["audit", ...args])).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
    requests: [],
  });
});

test("the help does not show the alias", async () => {
  const { cli } = await auditScenario();
  const { stdout } = await cli(["audit", "--help"]);
  expect([stdout.includes("-o, --output"), stdout.includes("diff")]).toEqual([true, false]);
});
