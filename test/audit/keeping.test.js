import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { addJob } from "../fake-github/rest/run-contents.js";
import { contentOf } from "../memory/support.js";
import { startBundle } from "../support/runner.js";
import { TOKEN } from "../support/scenario.js";
import { CALLS, current, jsonl, request, toolCall, zipOf } from "./layouts.js";
import { auditScenario } from "./support.js";

const isDownload = ({ name }) => name === "download";

describe("a finished run's summary", () => {
  test.each([[[]], [["--json"]], [["--format", "markdown"]]])(
    "serves a second audit %j with no request, the same bytes, and no change to it",
    async (flags) => {
      const { finished, cli, summaryPath } = await auditScenario();
      const run = await finished();
      const first = await cli(["audit", run.url, ...flags]);
      fs.utimesSync(summaryPath(run), 1, 1);
      const second = await cli(["audit", run.id, ...flags], {
        env: { GH_TOKEN: undefined, GITHUB_REPOSITORY: undefined, TZ: "Asia/Tokyo" },
      });
      expect([second.stdout, second.requests, fs.statSync(summaryPath(run)).mtimeMs]).toEqual([
        first.stdout,
        [],
        1000,
      ]);
    },
  );

  test("works alone in another folder, and a fresh download gives the same bytes", async () => {
    const { finished, cli, summaryPath, folder } = await auditScenario();
    const run = await finished();
    const first = await cli(["audit", run.id, "--json"]);
    fs.mkdirSync(join(folder, "moved", `run-${run.id}`), { recursive: true });
    fs.renameSync(summaryPath(run), join(folder, "moved", `run-${run.id}`, "run_summary.json"));
    expect(await cli(["audit", run.id, "--json", "-o", "moved"])).toMatchObject({
      stdout: first.stdout,
      requests: [],
    });
    run.artifacts.reverse();
    expect((await cli(["audit", run.id, "--json", "--output", "fresh"])).stdout).toBe(first.stdout);
    expect(first.stdout).not.toContain(folder);
  });

  test.each([
    ["of another version", (text) => text.replace('"version": 1', '"version": 0')],
    ["cut short", (text) => text.slice(0, 500)],
    ["gh-aw's", () => '{"cli_version":"v0.85.0"}'],
    [
      "of another repository",
      (text) => text.replace('"repository": "acme/widgets"', '"repository": "acme/other"'),
    ],
  ])("is made again if it is %s, from the files that are there", async (_, change) => {
    const { finished, cli, summaryPath } = await auditScenario();
    const run = await finished();
    await cli(["audit", run.url]);
    const whole = fs.readFileSync(summaryPath(run), "utf8");
    fs.writeFileSync(summaryPath(run), change(whole));
    expect((await cli(["audit", run.url])).downloads).toEqual([]);
    expect(fs.readFileSync(summaryPath(run), "utf8")).toBe(whole);
  });

  test.each([
    ["have expired", (run) => run.artifacts.forEach((artifact) => (artifact.expired = true))],
    ["are no longer listed", (run) => run.artifacts.splice(0)],
  ])("is not lost to a refresh when its artifacts %s", async (_, lose) => {
    const { finished, cli, summaryPath } = await auditScenario();
    const run = await finished();
    const { stdout } = await cli(["audit", run.id]);
    fs.rmSync(join(summaryPath(run), "../artifacts"), { recursive: true });
    lose(run);
    expect(await cli(["audit", run.id, "--refresh"])).toMatchObject({
      stdout,
      stderr: expect.stringContaining("its stored summary is kept"),
    });
    expect((await cli(["audit", run.id])).stdout).toBe(stdout);
  });

  test("is the same however the repository and the folder were typed", async () => {
    const { finished, cli, folder } = await auditScenario();
    const { id } = await finished();
    const typed = await cli(["audit", id, "--repo", "ACME/Widgets/", "-o=kept"]);
    expect((await cli(["audit", id, "-o", ""])).stdout).toBe(typed.stdout);
    expect(fs.readdirSync(folder).sort()).toEqual(["kept", "logs"]);
  });

  test("is made without removing files that another command may be reading", async () => {
    const { finished, cli, summaryPath } = await auditScenario();
    const run = await finished({
      agent: { link: { content: "a", mode: 0o120777 }, "token-usage.jsonl": CALLS },
    });
    const together = await Promise.all([cli(["audit", run.id]), cli(["audit", run.id])]);
    const file = join(
      summaryPath(run),
      `../artifacts/agent-${run.artifacts[0].id}.incomplete/token-usage.jsonl`,
    );
    fs.utimesSync(file, 1, 1);
    const { stdout } = await cli(["audit", run.id, "--refresh"]);
    expect([...together.map((ran) => ran.stdout), fs.statSync(file).mtimeMs]).toEqual([stdout, stdout, 1000]);
  });

  test("of version 1 opens whole", async () => {
    const { cli, summaryPath } = await auditScenario();
    const stored = fs.readFileSync(new URL("../fixtures/v1/run_summary.json", import.meta.url), "utf8");
    fs.mkdirSync(join(summaryPath({ id: 991 }), ".."), { recursive: true });
    fs.writeFileSync(summaryPath({ id: 991 }), stored);
    const { stdout, requests } = await cli(["audit", 991, "--json"]);
    expect([JSON.parse(stdout), requests]).toMatchObject([JSON.parse(stored), []]);
  });

  test("from some artifacts does not stand for all of them", async () => {
    const { finished, cli, json } = await auditScenario();
    const { id } = await finished();
    const some = await cli(["audit", id, "--artifacts", "usage", "--artifacts", "Activation"]);
    expect([some.downloads.length, some.stdout]).toEqual([
      2,
      expect.stringContaining("--artifacts left out agent, safe-outputs-items."),
    ]);
    expect(await json(["audit", id, "--artifacts", "usage"])).toMatchObject({
      usage: { total_tokens: 2810, turns: 2 },
      domains: null,
    });
    expect((await cli(["audit", id])).downloads).toHaveLength(2);
    expect((await cli(["audit", id, "--artifacts", "firewall,mcp"])).requests).toEqual([]);
  });

  test.each([
    ["--refresh", (run) => ["audit", run.id, "--refresh"]],
    ["a later attempt's address", (run) => ["audit", `${run.url}/attempts/2`]],
    ["a new job's address", (run) => ["audit", `${run.url}/job/${run.jobs[1].id}`]],
    ["logs", () => ["logs"]],
  ])("is renewed after a re-run by %s", async (_, command) => {
    const { finished, cli, json, world } = await auditScenario();
    const run = await finished(current(), { conclusion: "failure" });
    run.jobs[0].conclusion = "failure";
    await cli(["audit", run.id]);
    addJob(world, Object.assign(run, { attempt: 2, conclusion: "success" }), "agent");
    await cli(command(run));
    expect(await json(["audit", run.id])).toMatchObject({
      overview: { attempt: 2, conclusion: "success" },
      errors: [{ source: "the agent's log" }],
    });
  });
});

describe("what is not final is not kept", () => {
  test("an unfinished run", async () => {
    const { finished, json, isKept } = await auditScenario();
    const run = await finished(current(), { status: "in_progress", conclusion: null });
    expect(await json(["audit", run.id])).toMatchObject({
      overview: { duration_seconds: null },
      gaps: [expect.stringContaining("has not finished")],
    });
    expect(isKept(run)).toBe(false);
  });

  test.each([{ status: 503 }, { drop: true }, { truncate: true }, { hang: true }])(
    "a download that ends in %j",
    async (fault) => {
      const { finished, json, cli, fake, isKept, folder } = await auditScenario();
      const run = await finished();
      const [, agent] = run.artifacts;
      fake.fail((record) => isDownload(record) && record.path.endsWith(agent.nodeId), { times: 4, ...fault });
      expect(await json(["audit", run.id])).toMatchObject({
        usage: { total_tokens: 2810 },
        domains: null,
        gaps: [expect.stringContaining('"agent" could not be read')],
      });
      expect([
        isKept(run),
        Object.keys(contentOf(join(folder, "logs"))).filter((path) => /tmp|zip/.test(path)),
      ]).toEqual([false, []]);
      expect([(await cli(["audit", run.id])).downloads.length, isKept(run)]).toEqual([1, true]);
    },
  );

  test("a download that is interrupted", async () => {
    const { finished, env, folder, fake } = await auditScenario();
    const { id } = await finished();
    const { child, ended } = startBundle({ args: ["audit", String(id)], env, cwd: folder, fake });
    fake.fail(isDownload, { onHit: () => (child.kill("SIGINT"), ended) });
    expect(await ended).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("interrupted"),
    });
    expect(contentOf(folder)).toEqual({});
  });

  test("but one failure is retried", async () => {
    const { finished, json, fake } = await auditScenario();
    fake.fail(isDownload, { truncate: true });
    expect((await json(["audit", (await finished()).id])).gaps).toEqual([]);
  });

  test("bytes that do not match their digest", async () => {
    const { finished, json, isKept } = await auditScenario();
    const run = await finished();
    run.artifacts[1].bytes = await zipOf({ "a.txt": "Another." });
    expect([(await json(["audit", run.id])).gaps, isKept(run)]).toEqual([
      [expect.stringContaining("digest")],
      false,
    ]);
  });

  test.each([
    ["an archive that is none", () => Buffer.from("Not a zip."), "could not be read"],
    ["one over the limit", async () => Buffer.alloc(2 << 20), "over the size limit"],
    ["a compression bomb", () => zipOf({ "bomb.log": Buffer.alloc(8 << 20) }), "would pass the size limit"],
    [
      "a bomb that understates its size",
      async () => {
        const zip = await zipOf({ "bomb.log": Buffer.alloc(8 << 20) });
        zip.writeUInt32LE(10, zip.indexOf("PK\x01\x02") + 24);
        return zip;
      },
      "could not be unpacked",
    ],
  ])("%s", async (_, bytes, gap) => {
    const { finished, json, isKept, folder } = await auditScenario();
    const run = await finished(current({ detection: await bytes() }));
    expect(await json(["audit", run.id, "--max-size", 1])).toMatchObject({
      usage: { turns: 2 },
      gaps: [expect.stringContaining(gap)],
    });
    expect(isKept(run)).toBe(false);
    expect(Object.values(contentOf(join(folder, "logs"))).join("").length).toBeLessThan(100_000);
  });
});

describe("the rest of the report stands", () => {
  test.each([{ expired: true }, { gone: true }])(
    "beside an artifact that has expired (%j)",
    async (state) => {
      const { finished, json, isKept } = await auditScenario();
      const run = await finished();
      Object.assign(run.artifacts[1], state);
      expect(await json(["audit", run.id])).toMatchObject({
        usage: { total_tokens: 2810 },
        created: [{}],
        gaps: ['The artifact "agent" has expired.'],
      });
      expect(isKept(run)).toBe(true);
    },
  );

  test("beside damaged lines and files", async () => {
    const { finished, json } = await auditScenario();
    const agent = {
      "token-usage.jsonl": `{"input_tokens":\n${CALLS}[1]\n{"input_tokens":-5,"output_tokens":"9","status":500}`,
      "access.log": `${request("a.example")}${"x".repeat(10 << 20)}\n${request("a.example")}garbage`,
      "agent_usage.json": "{",
      "safeoutputs.jsonl": `${jsonl({ type: "noop", message: "A" })}{"type"\n`,
    };
    const report = await json(["audit", (await finished({ agent })).id]);
    expect(report).toMatchObject({ usage: { total_tokens: 2810 }, domains: [{ allowed: 2 }], noops: ["A"] });
    expect(report.gaps).toEqual([
      "agent/agent_usage.json is not a JSON object.",
      "agent/token-usage.jsonl has 2 damaged or overlong lines, from line 1.",
      "agent/safeoutputs.jsonl has damaged lines, from line 2.",
      "agent/access.log has 2 damaged or overlong lines, from line 2.",
    ]);
  });

  test("beside an artifact that is one plain file", async () => {
    const { finished, json } = await auditScenario();
    expect(
      await json(["audit", (await finished({ "token-usage.jsonl": Buffer.from(CALLS) })).id]),
    ).toMatchObject({ usage: { turns: 2 }, gaps: [] });
  });
});

describe("an artifact is untrusted", () => {
  test("it writes nothing outside its folder, no link and nothing executable", async () => {
    const { finished, json, folder } = await auditScenario();
    const files = {
      "XX/XX/XX/XX/up.txt": "planted",
      "YYYYback.txt": "planted",
      "Zabsolute.txt": "planted",
      "link.log": { content: "/etc/passwd", mode: 0o120777 },
      "run.sh": { content: "true", mode: 0o104755 },
      "run.sh/inner": "clash",
      "run_summary.json": '{"version":1}',
      "token-usage.jsonl": CALLS,
    };
    const zip = (await zipOf(files))
      .toString("latin1")
      .replaceAll("XX/", "../")
      .replaceAll("YYYY", "\\..\\")
      .replaceAll("Zabsolute", "/absolute");
    const run = await finished({ "../agent": Buffer.from(zip, "latin1") });
    const { gaps, usage } = await json(["audit", run.id]);
    expect([gaps.length, usage.turns]).toEqual([5, 2]);
    const written = contentOf(folder);
    const home = `logs/run-${run.id}/artifacts/_._agent-${run.artifacts[0].id}.incomplete`;
    expect(Object.keys(written).sort()).toEqual([
      `${home}/run.sh`,
      `${home}/run_summary.json`,
      `${home}/token-usage.jsonl`,
      `logs/run-${run.id}/run_summary.json`,
    ]);
    expect(fs.statSync(join(folder, home, "run.sh")).mode & 0o7111).toBe(0);
  });

  test.each([[[]], [["--format", "markdown"]], [["--json"]]])("its text is inert in %j", async (flags) => {
    const { finished, cli } = await auditScenario();
    const text = `\x1b]0;title\x07\x1b[2J\x9b\u202e\r\n::error::x ##[error] | <img src=x> [a](https://evil.example) @eve ghp_${"A1".repeat(18)}`;
    const agent = {
      "agent_output.json": JSON.stringify({
        items: [
          { type: text, title: text },
          { type: "noop", message: `# ${text}` },
          { type: "missing_tool", tool: text },
        ],
        errors: [text],
      }),
      "gateway.jsonl": jsonl(toolCall(text, { error: text }), {
        type: "DIFC_FILTERED",
        reason: text,
        html_url: "https://github.com.evil.example/",
      }),
      "access.log": request("\x1b[31m|<img>", false),
    };
    const manifest = {
      "safe-output-items.jsonl": jsonl(
        { type: "a", url: "javascript:alert(1)" },
        { type: "b", url: "https://github.com/a) ![x](https://evil.example" },
      ),
    };
    const [first, second] = [
      await finished({}),
      await finished({ agent, "safe-outputs-items": manifest }, { name: text.slice(0, -41) }),
    ];
    for (const command of [["audit", second.id], ["audit", first.id, second.id], ["logs"]]) {
      const { stdout } = await cli([...command, ...flags]);
      expect(stdout).not.toMatch(/[^\P{Cc}\n]|\u202e|^\s*::|##\[|ghp_A1/mu);
      if (!flags.includes("markdown")) continue;
      const html = new (await import("markdown-it")).default({ html: true, linkify: true }).render(stdout);
      expect(html.replace(/<code>.*?<\/code>/g, "")).not.toMatch(
        /<img|href="(?!https:\/\/github\.com\/)|@eve|<li>\s*<h1/,
      );
    }
  });
});

test.each([
  ["a run that does not exist", () => undefined, "Check the id and the repository"],
  ["a token without access", (fake) => fake.addToken(TOKEN, { permissions: {} }), '"actions: read"'],
])("%s is an error that names the fix, with nothing on standard output", async (_, arrange, fix) => {
  const { cli, fake } = await auditScenario();
  const ran = await cli(["audit", 5, "--json"], { env: { GH_TOKEN: arrange(fake) ?? TOKEN } });
  expect(ran).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining(fix) });
  expect(ran.stderr).toContain("Could not read run 5 of acme/widgets");
});

test("a folder that cannot be written is an error that names the option", async () => {
  const { cli, finished, put } = await auditScenario();
  expect(await cli(["audit", (await finished()).id, "-o", put("A file.")])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--output"),
  });
});
