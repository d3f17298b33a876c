import { describe, expect, test } from "vitest";
import { callBundle } from "../support/runner.js";
import { gateScenario } from "./support.js";

test.each([
  ["rate-limit:", "rate-limit.max is missing"],
  ["rate-limit: { window: 30 }", "rate-limit.max is missing"],
  ["rate-limit: { max: 11 }", "rate-limit.max 11 is over the limit of 10"],
  ["rate-limit: { max: 0 }", "rate-limit.max 0"],
  ["rate-limit: { max: 1, window: 181 }", "over the limit of 180"],
  ["rate-limit: { max: 1, events: [issue_coment] }", "is not an event's name"],
  ["rate-limit: { max: 1, ignored-roles: [owner] }", "one of admin, maintain, write, triage, read"],
  ["rate-limit: 5", 'write "max: 5" under it'],
  ["min-integrity: blocked", "one of merged, approved, unapproved, none"],
  ["min-integrety: none", 'Did you mean "min-integrity"?'],
  ["stop-after: +30m", "the least unit is the hour"],
  ["allowed-repos: Acme/Widgets", "in lower case"],
  ["allowed-repos: ['*/widgets']", "owner/repo, owner/* or owner/prefix*"],
  ["allowed-repos: ['acme/*dgets']", "owner/repo, owner/* or owner/prefix*"],
  ["allowed-repos: [all, acme/widgets]", "beside other entries"],
  ["blocked-users: ann eve", 'blocked-users "ann eve" is not a GitHub login'],
  ["blocked-users: |\n  - ann\n  - eve", "is not a GitHub login"],
  ["blocked-users: [https://github.com/eve]", "is not a GitHub login"],
  ["trusted-bots: ['*']", "is not a GitHub login"],
  ["add-comment:", "It is a setting of command: apply."],
  ["memory: {}", "command: memory-restore and memory-save"],
])("%j fails the step, with the gate closed", async (config, message) => {
  const { gate } = await gateScenario({ isPrivate: true });
  const ran = await gate({ config });
  expect(ran).toMatchObject({
    code: 1,
    activated: "false",
    reason: expect.stringContaining(message),
    requests: [],
  });
  expect(ran.summary).toContain("ERR_CONFIG");
});

test.each([
  [{ GH_AW_RATE_LIMIT_MAX: "many" }, "GH_AW_RATE_LIMIT_MAX"],
  [{ GH_AW_GITHUB_BLOCKED_USERS: '["ann","eve"]' }, "GH_AW_GITHUB_BLOCKED_USERS"],
  [{ GH_AW_STOP_TIME: "never" }, "GH_AW_STOP_TIME"],
  [{ GH_AW_MIN_INTEGRITY: "high" }, "GH_AW_MIN_INTEGRITY"],
])("%j fails it too, by the variable's name", async (env, name) => {
  const { gate } = await gateScenario();
  expect(await gate({ env })).toMatchObject({ code: 1, reason: expect.stringContaining(name) });
});

test.each(["blocked-users:", "stop-after:"])("a blank %s gets a warning", async (config) => {
  const { gate } = await gateScenario();
  expect((await gate({ config })).warnings).toEqual([
    expect.stringContaining(`${config.slice(0, -1)} has no value`),
  ]);
});

test("a blank min-integrity is the default one, and says so", async () => {
  const { gate } = await gateScenario();
  expect(await gate({ config: "min-integrity:" })).toMatchObject({
    activated: "false",
    warnings: [expect.stringContaining("the default applies")],
  });
});

test("inline, a gate's setting is an error for apply", async () => {
  const { run } = await gateScenario();
  const { report } = await run({ config: { "add-comment": null, "min-integrity": "approved" } });
  expect(report.errors[0].suggestion).toContain("It is a setting of command: gate.");
});

describe("one file serves every command", () => {
  const SHARED =
    "min-integrity: none\nallowed-repos: public\nstop-after: 2020-01-01\nmemory:\n  max-age: 7d\nadd-comment:\n";
  const WORKFLOW = `---
on:
  issues:
  stop-after: 2020-01-01
rate-limit: { max-runs-per-window: 3 }
tools:
  github: { toolsets: [issues], min-integrity: none }
  cache-memory: true
safe-outputs:
  add-comment:
---
Triage it.`;

  test.each([
    ["settings.yml", SHARED],
    ["settings.yml", Buffer.from(`\ufeff${SHARED.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["triage.md", WORKFLOW],
  ])("%s", async (name, content) => {
    const { gate, run, runBundle, put, folder } = await gateScenario();
    const inputs = { "config-file": put(content, name) };
    expect(await gate({ inputs })).toMatchObject({ integrity: "none", stop_time_ok: "false", warnings: [] });
    expect(await run({ inputs, items: [{ type: "add_comment", body: "Hello." }] })).toMatchObject({
      outcomes: ["applied"],
      warnings: [],
    });
    const restored = await runBundle({
      inputs: { ...inputs, command: "memory-restore" },
      env: { GH_AW_CACHE_DIR: `${folder}/notes` },
    });
    expect(restored).toMatchObject({ outputs: { memory_status: "miss" }, warnings: [] });
  });

  test("a workflow needs no safe-outputs: for the gate", async () => {
    const { gate, put } = await gateScenario();
    const inputs = { "config-file": put(WORKFLOW.replace(/safe-outputs:[^]*?(?=---)/, ""), "triage.md") };
    expect(await gate({ inputs })).toMatchObject({ code: 0, stop_time_ok: "false" });
  });

  test.each([
    [SHARED, 0, "The settings are valid."],
    [`${SHARED}rate-limit: { max: 50 }`, 1, "rate-limit.max 50"],
    [SHARED.replace("7d", "soon"), 1, "memory.max-age"],
  ])("check reads all of it", async (content, code, said) => {
    const { put } = await gateScenario();
    const ran = await callBundle({ args: ["check", put(content, "settings.yml")], env: {} });
    expect([ran.code, ran.stdout + ran.stderr]).toEqual([code, expect.stringContaining(said)]);
  });
});
