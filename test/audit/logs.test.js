import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseDate } from "../../src/audit/dates.js";
import { prune } from "../../src/audit/store.js";
import { addRun } from "../fake-github/rest/runs.js";
import { DAY, plant } from "../memory/support.js";
import { current, jsonl, modelCall, request } from "./layouts.js";
import { auditScenario } from "./support.js";

const idsOf = ({ runs }) => runs.map(({ run_id }) => run_id);
const SMALL = { activation: { "aw_info.json": "{}" } };
const WEEKLY = { file: "weekly.lock.yml", name: "Plan the Week ✨" };
const on = (day) => Date.parse(`2026-01-${day}T08:00:00Z`);

/** Runs 1 to 4 have an agent, and 5 to 7 do not count. */
async function someRuns() {
  const stage = await auditScenario();
  const { finished } = stage;
  const cheap = {
    activation: { "aw_info.json": '{"engine_id":"claude","staged":true}' },
    agent: {
      "token-usage.jsonl": jsonl(modelCall(10, 1000, 400, 0, { ai_credits_this_response: 6.5 })),
      "access.log": request("api.github.com"),
      "safeoutputs.jsonl": jsonl({ type: "add_comment" }),
    },
  };
  await finished(cheap, { id: 1, createdAt: on(10), lasted: 50_000 });
  await finished(SMALL, {
    id: 2,
    createdAt: on(11),
    ...WEEKLY,
    conclusion: "failure",
    head: { ref: "topic", sha: "b".repeat(40) },
  });
  await finished(current(), { id: 3, createdAt: on(12) });
  await finished(
    { "safe-outputs-results-1": { "safe-output-results.json": '{"version":1,"results":[]}' } },
    { id: 4, createdAt: on(12) + 1000, file: "triage.yml", name: "Triage" },
  );
  await finished(
    { "test-results": { "a.xml": "" } },
    { id: 5, createdAt: on(13), file: "ci.yml", name: "CI" },
  );
  await finished(SMALL, { id: 6, createdAt: on(14), conclusion: "skipped" });
  await finished(SMALL, { id: 7, createdAt: on(15), status: "in_progress", conclusion: null });
  return stage;
}

test.each(["pretty", "markdown"])(
  "the %s report, which a second time costs only the listings",
  async (format) => {
    const { cli } = await someRuns();
    const args = ["logs", "--format", format, "--exclude", "ci"];
    const first = await cli(args);
    await expect(first.stdout).toMatchFileSnapshot(`pages/logs.${format}.txt`);
    expect(await cli(args)).toMatchObject({ stdout: first.stdout, stderr: "", requests: [{}, {}] });
  },
);

test("the JSON has totals, trends and the domains", async () => {
  const { json, folder } = await someRuns();
  expect(await json(["logs"])).toMatchObject({
    totals: {
      runs: 4,
      failed_runs: 1,
      duration_seconds: 335,
      tokens: 4215,
      cost_usd: 0.195,
      turns: 3,
      written: 1,
      not_written: 1,
    },
    workflows: [
      { runs: 2, trend: { tokens: { before: 1405, after: 2810, percent: 100 } } },
      { trend: null },
      {},
    ],
    days: [{ day: "2026-01-10" }, {}, { runs: 2 }],
    domains: [
      { domain: "api.github.com", allowed: 4, runs: 2, first_seen: "2026-01-10T08:00:00Z" },
      { domain: "evil.example", status: "blocked", first_seen: "2026-01-12T08:00:00Z" },
    ],
  });
  expect(fs.readdirSync(join(folder, "logs"))).toEqual(["run-1", "run-2", "run-3", "run-4"]);
});

test.each([
  ["--count 2", [4, 3]],
  ["--last=3", [4, 3, 2]],
  ["daily-report", [3, 1]],
  [".github/workflows/Weekly.md", [2]],
  ["plan-the-week", [2]],
  ["ci.yml", [5]],
  ["--start-date 2026-01-11", [4, 3, 2]],
  ["--end-date 2026-01-11", [2, 1]],
  ["--start-date=2026-01-11 --end-date 2026-01-11", [2]],
  ["--after-run-id 1 --before-run-id 4", [3, 2]],
  ["--ref refs/heads/topic", [2]],
  ["--engine Claude -c 1", [1]],
  ["--no-staged", [4, 3, 2]],
  ["--safe-output create-issue", [3]],
  ["--safe-output add_comment --artifacts usage", [1]],
  ["--filtered-integrity", [3]],
  ["--engine nobody", []],
  ["-e=copilot -c=1", [3]],
  ["--ref= --engine= --safe-output= --exclude= ", [4, 3, 2, 1]],
])("logs %s", async (args, ids) => {
  const { json } = await someRuns();
  expect(idsOf(await json(["logs", ...args.split(" ")]))).toEqual(ids);
});

test.each([
  ["--start-date -30d", [3, 2]],
  ["--start-date=-1w", [3]],
  ["--end-date -1mo", [1]],
])("logs %s counts back from now", async (args, ids) => {
  const { json, finished, fake } = await auditScenario();
  for (const [at, days] of [40, 20, 3].entries())
    await finished(SMALL, { id: at + 1, createdAt: fake.clock.now() - days * DAY });
  expect(idsOf(await json(["logs", ...args.split(" ")]))).toEqual(ids);
});

test("a month before March 31 is the end of February", () => {
  expect(parseDate("--after", "-1mo", Date.parse("2027-03-31T10:00Z")).start).toBe(
    Date.parse("2027-02-28T10:00Z"),
  );
});

test.each([
  ["--start-date 2026-02-30", 2, "is not a date"],
  ["--end-date -1m", 2, "-1mo"],
  ["--start-date -1d --end-date -2d", 2, "is after --end-date"],
  ["--count 0", 2, "above 0"],
  ["--count 1 --last 1", 2, "only one of"],
  ["a b", 2, "at most one workflow"],
  ["daly-report", 1, 'Did you mean "daily-report"?'],
])("logs %s is an error", async (args, code, message) => {
  const { cli } = await someRuns();
  expect(await cli(["logs", ...args.split(" ")])).toMatchObject({
    code,
    stdout: "",
    stderr: expect.stringContaining(message),
    downloads: [],
  });
});

describe("--exclude", () => {
  const touched = ({ requests }, id) => requests.some(({ path }) => path.includes(`/runs/${id}/`));

  test.each([
    ["weekly"],
    ["WEEKLY.lock.yml"],
    ["Plan the week ✨"],
    ["plan-the-week"],
    ["nobody, weekly.md"],
  ])("%j costs no request for its runs, and the count is still filled", async (name) => {
    const { cli } = await someRuns();
    const ran = await cli(["logs", "--json", "--count", 2, "--exclude", name, "--exclude", "triage,ci"]);
    expect([idsOf(JSON.parse(ran.stdout)), ran.stderr, ran.downloads.length]).toEqual([[3, 1], "", 6]);
    expect([2, 3, 4, 5].map((id) => touched(ran, id))).toEqual([false, true, false, false]);
  });

  test("a display name holds for runs that carry a run-name", async () => {
    const { json, finished } = await someRuns();
    await finished(SMALL, { id: 8, ...WEEKLY, name: "Week 3" });
    expect(idsOf(await json(["logs", "--exclude", WEEKLY.name]))).toEqual([4, 3, 1]);
  });

  test("a name is not a prefix", async () => {
    const { json } = await someRuns();
    expect(idsOf(await json(["logs", "--exclude", "daily,week"]))).toEqual([4, 3, 2, 1]);
  });

  test("a local lock file gives the file of a name that the runs do not carry", async () => {
    const { json, folder } = await someRuns();
    const args = ["logs", "--exclude", "Morning Digest"];
    expect(idsOf(await json(args))).toEqual([4, 3, 2, 1]);
    plant(folder, {
      ".github/workflows/daily-report.lock.yml": '# Compiled.\r\nname: "Morning Digest"\r\non: push\r\n',
    });
    expect(idsOf(await json(args))).toEqual([4, 2]);
  });

  test("the count is filled past a full listing of excluded runs", async () => {
    const { json, finished, world, repo } = await auditScenario();
    await finished(SMALL, { id: 1, createdAt: on(10) });
    for (let at = 0; at < 1050; at++) addRun(world, repo, { ...WEEKLY, createdAt: on(11) + at * 1000 });
    expect(idsOf(await json(["logs", "--exclude", "weekly", "--ref", "main"]))).toEqual([1]);
  });
});

test("runs are fetched a few at a time, and no more than the count", async () => {
  const { cli, finished, fake } = await auditScenario();
  for (let at = 0; at < 12; at++) await finished(SMALL);
  const waiting = [];
  let most = 0;
  // The first four are held until all four have been asked for.
  const onHit = () =>
    new Promise((go) => (most = waiting.push(go)) >= 4 && waiting.forEach((each) => each()));
  fake.fail("/artifacts", { times: 4, onHit });
  expect([(await cli(["logs", "-c", 6])).downloads.length, most]).toEqual([6, 4]);
});

test("a run that cannot be read is reported, and the others stand", async () => {
  const { json, fake } = await someRuns();
  fake.fail(({ path }) => path.endsWith("/runs/3/jobs"), { status: 502, times: Infinity });
  const report = await json(["logs"]);
  expect([idsOf(report), report.gaps]).toEqual([
    [4, 2, 1],
    [expect.stringContaining("Run 3 is left out: GitHub answered 502")],
  ]);
});

test("a run that a filter drops for want of a download is reported", async () => {
  const { json, finished, fake } = await auditScenario();
  await finished({ activation: current().activation });
  fake.fail(({ name }) => name === "download", { status: 503, times: Infinity });
  expect(await json(["logs", "--engine", "copilot"])).toMatchObject({
    runs: [],
    gaps: [expect.stringContaining('"activation" could not be read')],
  });
});

describe("--after", () => {
  const aged = (folder, day) => (
    fs.mkdirSync(folder, { recursive: true }),
    fs.utimesSync(folder, on(day) / 1000, on(day) / 1000)
  );

  test("first deletes the runs from strictly before the date, and nothing else", async () => {
    const { cli, finished, folder } = await someRuns();
    await finished(SMALL, { id: 8, createdAt: Date.parse("2026-01-12T00:00:00Z") });
    await cli(["logs"]);
    const logs = join(folder, "logs");
    aged(join(logs, "run-3"), "01");
    aged(join(logs, "run-91"), "13");
    for (const name of ["run-90", "run-backup", "run-1-old", "run-", "Run-2", "old-run-1", "../elsewhere"])
      aged(join(logs, name), "01");
    fs.symlinkSync(join(folder, "elsewhere"), join(logs, "run-92"));
    fs.writeFileSync(join(logs, "run-93"), "");
    const { stdout, stderr } = await cli(["logs", "--after", "2026-01-12", "--count", 1, "--json"]);
    expect([idsOf(JSON.parse(stdout)), stderr]).toEqual([
      [4],
      "Deleted 3 kept runs from before 2026-01-12T00:00:00Z.\n",
    ]);
    expect(fs.readdirSync(logs).sort()).toEqual([
      "Run-2",
      "old-run-1",
      "run-",
      "run-1-old",
      "run-3",
      "run-4",
      "run-8",
      "run-91",
      "run-92",
      "run-93",
      "run-backup",
    ]);
  });

  test.each([
    ["--after", "last week"],
    ["--after", "-1d", "--count", "x"],
  ])("%s %s with a slip deletes nothing", async (...args) => {
    const { cli, folder } = await auditScenario();
    aged(join(folder, "logs/run-1"), "01");
    expect([(await cli(["logs", ...args])).code, fs.readdirSync(join(folder, "logs"))]).toEqual([
      2,
      ["run-1"],
    ]);
  });

  test("works with no folder, and with a date in the past as the next word", async () => {
    const { cli } = await auditScenario();
    expect(await cli(["logs", "--after", "-1w"])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("No finished run matches."),
      stderr: expect.stringContaining("Deleted 0 kept runs"),
    });
  });

  test("a delete that fails is a warning, and the rest go on", async () => {
    const { folder } = await auditScenario();
    for (const name of ["run-1", "run-2"]) aged(join(folder, name), "01");
    fs.writeFileSync(join(folder, "run-1/file"), "");
    const warnings = [];
    // Permissions do not stop root, but rmdir fails on any folder that is not empty.
    expect(await prune(folder, Infinity, (warning) => warnings.push(warning), fs.promises.rmdir)).toBe(1);
    expect(warnings).toEqual([expect.stringContaining("run-1 could not be deleted")]);
  });
});
