import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { DAY, contentOf, filesOf, memoryScenario, plant } from "./support.js";

describe("levels", () => {
  const at = (integrity) => ({ config: { integrity } });

  test("a run reads its own level and those above it", async () => {
    const { remember, recall } = await memoryScenario();
    const levels = ["none", "unapproved", "approved", "merged"];
    for (const level of levels.toReversed()) await remember({ [`${level}.md`]: level }, at(level));
    for (const [rank, level] of levels.entries())
      expect(Object.values(await filesOf(recall(at(level)))).sort()).toEqual(levels.slice(rank).sort());
  });

  test("a lower level's edits and deletions never reach a higher one, whose newer text reaches it", async () => {
    const { remember, recall } = await memoryScenario();
    await remember({ "a.md": "high", "b.md": "high", "c.md": "high" }, at("approved"));
    expect(await remember({ "a.md": "low", "b.md": null }, at("none"))).toMatchObject({ memory_files: "1" });
    expect(await filesOf(recall(at("approved")))).toEqual({ "a.md": "high", "b.md": "high", "c.md": "high" });
    expect((await filesOf(recall(at("none"))))["a.md"]).toBe("low");
    await remember({ "a.md": "higher", "c.md": null }, at("approved"));
    expect(await filesOf(recall(at("none")))).toEqual({ "a.md": "higher", "b.md": "high" });
  });

  test.each([
    ["a stranger's issue", { association: "NONE" }, {}, "none"],
    ["a member's", { association: "MEMBER" }, {}, "approved"],
    [
      "a member's, under gh-aw's lower level",
      { association: "MEMBER" },
      { GH_AW_MIN_INTEGRITY: "unapproved" },
      "unapproved",
    ],
    [
      "a stranger's, under gh-aw's higher level",
      { association: "NONE" },
      { GH_AW_MIN_INTEGRITY: "approved" },
      "none",
    ],
  ])("the default is the gate's: %s", async (_, fields, env, integrity) => {
    const { remember, issue } = await memoryScenario();
    const saved = await remember({ "a.md": "A" }, { on: Object.assign(issue, fields), env });
    expect(saved).toMatchObject({
      integrity,
      requests: [],
      memory_key: expect.stringMatching(`^memory-${integrity}-nopolicy-triage\\.\\w{8}\\b`),
    });
  });

  test("a level that cannot be found out is not taken for none", async () => {
    const { remember, issue, fake, cache } = await memoryScenario();
    fake.fail(() => true, { status: 500, times: Infinity });
    expect(await remember({ "a.md": "A" }, { on: issue, bare: true })).toMatchObject({
      code: 0,
      status: "skipped",
      integrity: "",
    });
    expect(cache.calls).toEqual([]);
  });

  test.each([false, true])("a save is never above its restore (in another job: %s)", async (isApart) => {
    const { remember, recall, job } = await memoryScenario();
    await remember({ "a.md": "A stranger's." }, at("none"));
    const first = job();
    const { memory_receipt } = await first.restore(at("none"));
    const saver = isApart ? job({ env: { AW_MEMORY_RECEIPT: memory_receipt } }) : first;
    plant(saver.folder, { "a.md": "A stranger's.", "b.md": "Learnt from it." });
    expect(await saver.save()).toMatchObject({
      status: "saved",
      integrity: "none",
      warnings: [expect.stringContaining("restored at the level none")],
    });
    expect(await filesOf(recall())).toEqual({});
  });

  test("a run whose restore found no level does not wipe what is stored", async () => {
    const { remember, recall, job, issue } = await memoryScenario({ isPrivate: true });
    await remember({ "a.md": "A year of notes." });
    const { folder, restore, save } = job({ on: issue, bare: true });
    expect(await restore({ token: "" })).toMatchObject({ status: "skipped", memory_receipt: "v1" });
    plant(folder, { "a.md": "My first note.", "b.md": "B" });
    await save();
    expect(await filesOf(recall())).toEqual({ "a.md": "A year of notes.", "b.md": "B" });
  });

  test("a blocked user's run neither reads nor writes", async () => {
    const { remember, issue, cache } = await memoryScenario();
    expect(
      await remember({ "a.md": "A" }, { on: issue, config: { "blocked-users": "reporter" } }),
    ).toMatchObject({ status: "skipped" });
    expect(cache.calls).toEqual([]);
  });
});

describe("keys", () => {
  const workflow = (file) => ({
    GITHUB_WORKFLOW_REF: `acme/widgets/.github/workflows/${file}@refs/heads/main`,
  });
  const trusting = (users) => ({ config: { "trusted-users": users } });

  test.each([
    ["another workflow", { env: workflow("a-b.yml") }, { env: workflow("ab.yml") }, "miss"],
    ["another id", { config: { id: "a" } }, { config: { id: "b" } }, "miss"],
    ["another policy", trusting("ann"), trusting("ann, eve"), "miss"],
    ["a policy from a variable", {}, { env: { GH_AW_GITHUB_BLOCKED_USERS: "eve" } }, "miss"],
    [
      "the same policy, written otherwise",
      trusting("Ann, bob"),
      { ...trusting(["bob"]), env: { GH_AW_GITHUB_TRUSTED_USERS: "ann" } },
      "restored",
    ],
    ["a workflow id that only one job sets", {}, { env: { GH_AW_WORKFLOW_ID: "other" } }, "restored"],
    [
      "another workflow, in the repository's scope",
      { config: { scope: "repo" } },
      { config: { scope: "repo" }, env: workflow("b.yml") },
      "restored",
    ],
  ])("%s", async (_, first, second, status) => {
    const { remember, recall } = await memoryScenario();
    await remember({ "a.md": "A" }, first);
    expect(await recall(second)).toMatchObject({ code: 0, status });
  });
});

describe("saving", () => {
  test("edits and deletions last, and a run without any stores nothing", async () => {
    const { remember, recall, cache } = await memoryScenario();
    await remember({ "a.md": "1", "b.md": "1", "c.md": "1" });
    await remember({ "a.md": "2", "b.md": null });
    expect(await remember({})).toMatchObject({ status: "unchanged" });
    expect([await filesOf(recall()), cache.entries.length]).toEqual([{ "a.md": "2", "c.md": "1" }, 2]);
    await remember({ "a.md": null, "c.md": null });
    expect(await filesOf(recall())).toEqual({});
  });

  test("an edit that fails a check leaves the earlier text", async () => {
    const { remember, recall } = await memoryScenario();
    await remember({ "a.json": "[1]" });
    await remember({ "a.json": "[1," });
    expect(await filesOf(recall())).toEqual({ "a.json": "[1]" });
  });

  test("two runs that overlap keep each other's changes", async () => {
    const { remember, recall, job } = await memoryScenario();
    await remember({ "a.md": "0", "b.md": "0" });
    const slow = job();
    await slow.restore();
    await remember({ "a.md": "quick", "new.md": "quick" });
    plant(slow.folder, { "b.md": "slow" });
    await slow.save();
    expect(await filesOf(recall())).toEqual({ "a.md": "quick", "b.md": "slow", "new.md": "quick" });
  });

  test("a file that goes while a run holds it does not come back", async () => {
    const { remember, recall, job, fake } = await memoryScenario();
    const given = { config: "max-age: 7d" };
    await remember({ "old.md": "A" }, given);
    fake.clockOffset += 6 * DAY;
    await remember({ "deleted.md": "B" }, given);
    const slow = job(given);
    await slow.restore();
    await remember({ "deleted.md": null }, given);
    fake.clockOffset += 2 * DAY;
    await slow.save();
    expect(await filesOf(recall(given))).toEqual({});
  });

  test("in another job, a file is deleted only with the receipt", async () => {
    const { remember, recall, job } = await memoryScenario();
    await remember({ "a.md": "A", "b.md": "B" });
    const { memory_receipt: receipt } = await recall();
    const saver = job();
    plant(saver.folder, { "a.md": "A" });
    expect(await saver.save()).toMatchObject({ status: "unchanged" });
    expect(await saver.save({ env: { AW_MEMORY_RECEIPT: receipt } })).toMatchObject({ status: "saved" });
    expect(await filesOf(recall())).toEqual({ "a.md": "A" });
  });

  test("files are taken as people save them", async () => {
    const { remember, recall } = await memoryScenario();
    await remember({
      "bom.json": '\ufeff{"a":1}',
      "wide.JSON": Buffer.from('\ufeff["é"]', "utf16le"),
      "crlf.jsonl": "1\r\n\r\n2\r\n",
    });
    expect(await filesOf(recall())).toEqual({
      "bom.json": '{"a":1}',
      "wide.JSON": '["é"]',
      "crlf.jsonl": "1\r\n\r\n2\r\n",
    });
  });

  test.each([
    [{ staged: true }, "staged"],
    [{ config: { "restore-only": true } }, "skipped"],
  ])("%j stores nothing", async (given, status) => {
    const { remember, cache } = await memoryScenario();
    expect([(await remember({ "a.md": "A" }, given)).status, cache.entries]).toEqual([status, []]);
  });
});

describe("limits", () => {
  const FILES = { "a.md": "12345", "b.yml": "1", "c.txt": "123" };

  test.each([
    [{}, ["a.md", "c.txt"]],
    [{ config: { "allowed-extensions": "YML, *.txt" } }, ["b.yml", "c.txt"]],
    [{ config: { "allowed-extensions": [] } }, []],
    [{ env: { GH_AW_ALLOWED_EXTENSIONS: ".yml:.md" } }, ["a.md", "b.yml"]],
    [{ config: { memory: { "max-file-size": 4 } } }, ["c.txt"]],
    [{ config: { "max-total-size": 7 } }, ["a.md"]],
    [{ config: { "max-file-count": 1 } }, ["a.md"]],
  ])("%j holds when restoring, whatever was allowed before", async (given, kept) => {
    const { remember, recall } = await memoryScenario();
    await remember(FILES, { config: { "allowed-extensions": "*" } });
    const { files, quarantined } = await recall(given);
    expect([Object.keys(files), quarantined.length]).toEqual([kept, 3 - kept.length]);
  });

  test("when saving, the oldest file makes way", async () => {
    const { remember, recall } = await memoryScenario();
    const given = { config: { "max-file-count": 2 } };
    await remember({ "a.md": "A" }, given);
    await remember({ "b.md": "B" }, given);
    expect((await remember({ "c.md": "C" }, given)).quarantined).toEqual([
      { path: "a.md", reason: "is past max-file-count, 2" },
    ]);
    expect(await filesOf(recall())).toEqual({ "b.md": "B", "c.md": "C" });
  });

  test("max-age drops a file by its own age, however often it was saved again", async () => {
    const { remember, recall, fake } = await memoryScenario();
    await remember({ "old.md": "A", "fresh.md": "1" });
    fake.clockOffset += 5 * DAY;
    await remember({ "fresh.md": "2" });
    fake.clockOffset += 3 * DAY;
    const next = await recall({ config: "max-age: 7" });
    expect([next.files, next.quarantined, next.warnings]).toEqual([{ "fresh.md": "2" }, [], []]);
    expect(next.summary).toContain("| old.md | ⏭️ dropped | It is older than max-age. |");
  });
});

describe("the cache's faults are told apart, and never fail the job", () => {
  const failing = (name, reply) => (called) => called === name && reply;
  const FIND = "GetCacheEntryDownloadURL";
  const DOWN = { status: 503, data: { msg: "down" } };

  test.each([
    ["a miss", undefined, {}, "miss", "Nothing is stored"],
    ["an outage", failing(FIND, DOWN), {}, "outage", "(503)"],
    ["a hang", failing(FIND, { hang: true }), {}, "outage", "did not answer within 30 s"],
    [
      "a denial",
      failing(FIND, { status: 403, data: { msg: "cache read denied: no scope" } }),
      {},
      "unavailable",
      "cache read denied",
    ],
    [
      "a write-only cache",
      undefined,
      { ACTIONS_CACHE_MODE: "write-only" },
      "unavailable",
      "no cache to read",
    ],
    ["no service", undefined, { ACTIONS_RESULTS_URL: undefined }, "unavailable", "no cache to read"],
  ])("restoring, %s", async (_, fault, env, status, reason) => {
    const { recall, cache } = await memoryScenario();
    cache.fault = fault;
    const ran = await recall({ env, config: { integrity: "merged" } });
    expect(ran).toMatchObject({ code: 0, status, reason: expect.stringContaining(reason), files: {} });
    expect(ran.log).not.toContain("::error");
  });

  test.each([
    ["a cache that the runner calls read-only", undefined, { ACTIONS_CACHE_MODE: "read" }, "read-only"],
    [
      "a denial",
      failing("CreateCacheEntry", {
        status: 200,
        data: { ok: false, message: "cache write denied: read-only token" },
      }),
      {},
      "read-only",
    ],
    ["an outage", failing("CreateCacheEntry", DOWN), {}, "outage"],
    ["a hang", failing("PUT blob", { hang: true }), {}, "outage"],
    ["an outage while it reads what is stored", failing("GET blob", DOWN), {}, "outage"],
    ["no cache", undefined, { ACTIONS_CACHE_MODE: "none" }, "unavailable"],
  ])("saving, %s", async (_, fault, env, status) => {
    const { remember, recall, job, cache } = await memoryScenario();
    await remember({ "a.md": "A" });
    const { folder, save } = job({ env });
    plant(folder, { "b.md": "B" });
    cache.fault = fault;
    expect(await save()).toMatchObject({ code: 0, status });
    cache.fault = undefined;
    expect(await filesOf(recall())).toEqual({ "a.md": "A" });
  });

  test("one failure of each call is retried", async () => {
    const { remember, recall, cache } = await memoryScenario();
    const failed = new Set(["PUT blob"]);
    cache.fault = (name) => !failed.has(name) && failed.add(name) && DOWN;
    expect(await remember({ "a.md": "A" })).toMatchObject({ status: "saved" });
    expect(await filesOf(recall())).toEqual({ "a.md": "A" });
  });

  test("a run whose restore met an outage does not wipe what is stored", async () => {
    const { remember, recall, job, cache } = await memoryScenario();
    await remember({ "a.md": "A year of notes.", "b.md": "B" });
    const { folder, restore, save } = job();
    cache.fault = () => DOWN;
    await restore();
    cache.fault = undefined;
    plant(folder, { "a.md": "My first note.", "c.md": "C" });
    expect((await save()).quarantined).toEqual([
      { path: "a.md", reason: "would replace a file that the agent was not given" },
    ]);
    expect(await filesOf(recall())).toEqual({ "a.md": "A year of notes.", "b.md": "B", "c.md": "C" });
  });

  test("Enterprise Server's older service works too", async () => {
    const { remember, recall, fake, cache } = await memoryScenario();
    const env = {
      ACTIONS_CACHE_SERVICE_V2: undefined,
      ACTIONS_RESULTS_URL: undefined,
      ACTIONS_CACHE_URL: `${fake.origin}/`,
    };
    await remember({ "a.md": "A" }, { env });
    cache.readOnly = true;
    expect(await remember({ "b.md": "B" }, { env })).toMatchObject({ status: "read-only" });
    expect(await filesOf(recall({ env }))).toEqual({ "a.md": "A" });
  });
});

describe("settings", () => {
  test.each([
    [{ config: "max-agee: 7d" }, 'Did you mean "max-age"?'],
    [{ config: "signing-secret: short" }, "shorter than 16 characters"],
    [{ config: "path: ." }, "holds the job's own files"],
    [{ config: "path: a\nquarantine-path: a/b" }, "is in the agent's folder"],
    [{ config: "cache-memory: notes" }, "is not a mapping of settings"],
    [{ config: "id: a/b" }, "letters, digits"],
    [{ config: "id: a\nmemory: { id: b }" }, "is written twice"],
    [{ config: "cache-memory: [{ id: a }, { id: a }]" }, "Give each memory its own"],
    [{ config: "rate-limit: { max: 1 }" }, "command: gate"],
    [{ env: { GITHUB_WORKFLOW_REF: undefined } }, "has no name to keep its memory under"],
  ])("%j fails the step", async (given, message) => {
    const { job } = await memoryScenario();
    expect(await job(given).restore()).toMatchObject({ code: 1, reason: expect.stringContaining(message) });
  });

  test("a folder that holds something unchecked is refused, and left as it is", async () => {
    const { job } = await memoryScenario();
    const { folder, restore } = job();
    plant(folder, { "left.md": "From another job." });
    expect(await restore()).toMatchObject({ code: 1, reason: expect.stringContaining("is not empty") });
    expect(contentOf(folder)).toEqual({ "left.md": "From another job." });
  });

  test("the folder is the setting's, or else gh-aw's variable's", async () => {
    const { recall, folder } = await memoryScenario();
    const env = { GH_AW_CACHE_DIR: join(folder, "theirs") };
    expect((await recall({ env })).memory_path).toBe(join(folder, "theirs"));
    expect((await recall({ env, config: "path: mine" })).memory_path).toBe(join(folder, "mine"));
    const atHome = { env: { HOME: join(folder, "home") }, config: "path: ~/notes" };
    expect((await recall(atHome)).memory_path).toBe(join(folder, "home/notes"));
  });
});
