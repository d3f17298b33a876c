import { describe, expect, test } from "vitest";
import { DAY, SECRET, filesOf, memoryScenario, plant } from "./support.js";

const RESERVE = "CreateCacheEntry";
const FINISH = "FinalizeCacheEntryUpload";
const DOWN = { status: 503, data: { msg: "down" } };

const olderService = ({ origin }) => ({
  ACTIONS_CACHE_SERVICE_V2: undefined,
  ACTIONS_CACHE_URL: `${origin}/`,
});
const ownFiles = (count) => Array.from({ length: count }, (_, at) => ({ [`job-${at}.md`]: `Job ${at}.` }));
const statusesOf = (saves) => [...new Set(saves.map(({ status }) => status))];

/** Saves such that every job has read the cache before any of them writes it. */
function saveAtOnce(cache, jobs) {
  let [waiting, release] = [0];
  const all = new Promise((resolve) => (release = resolve));
  cache.fault = (name, body) => {
    if (name !== RESERVE && !(name === "POST older" && body.key)) return undefined;
    if (++waiting === jobs.length) release();
    return all;
  };
  return Promise.all(jobs.map(({ save }) => save()));
}

/** Starts a save, and holds it just before its upload is finished. */
async function stall(cache, { save }) {
  let process, release, saving;
  await new Promise((reached) => {
    cache.fault = (name) => name === FINISH && (reached(), new Promise((resolve) => (release = resolve)));
    saving = save({ onStart: (started) => (process = started) });
  });
  cache.fault = undefined;
  return { finish: () => (release(), saving), die: () => (process.kill(), saving) };
}

describe("jobs that save at once, each with its own file", () => {
  test.each([
    ["five", 5, {}, {}],
    ["with seals", 3, {}, { config: { "signing-secret": SECRET } }],
    ["where a refusal gives no reason", 3, { refusesWithoutReason: true }, {}],
  ])("lose nothing: %s", async (_, count, service, given) => {
    const { working, recall, cache } = await memoryScenario();
    Object.assign(cache, service);
    const jobs = await Promise.all(ownFiles(count).map((files) => working(files, given)));
    expect(statusesOf(await saveAtOnce(cache, jobs))).toEqual(["saved"]);
    expect(await filesOf(recall(given))).toEqual(Object.assign({}, ...ownFiles(count)));
  });

  test.each([
    ["twelve, where the newest entry is the last to be finished", 12, () => ({})],
    ["on the older service", 3, olderService],
  ])("lose nothing without a restore: %s", async (_, count, envOf) => {
    const { job, recall, cache, fake } = await memoryScenario();
    cache.newestBy = "finished";
    const env = envOf(fake);
    const jobs = ownFiles(count).map((files) => {
      const started = job({ env });
      plant(started.folder, files);
      return started;
    });
    expect(statusesOf(await saveAtOnce(cache, jobs))).toEqual(["saved"]);
    expect(await filesOf(recall({ env }))).toEqual(Object.assign({}, ...ownFiles(count)));
  });

  test("leave all in the newest entry, so the others may be evicted", async () => {
    const { working, recall, cache } = await memoryScenario();
    await saveAtOnce(cache, await Promise.all(ownFiles(5).map((files) => working(files))));
    cache.evict((entry) => entry !== cache.entries.at(-1));
    expect(await filesOf(recall())).toEqual(Object.assign({}, ...ownFiles(5)));
  });

  test("keep to their levels", async () => {
    const { working, recall, cache } = await memoryScenario();
    const at = (integrity) => ({ config: { integrity } });
    const levels = ["none", "approved", "none", "approved"];
    const jobs = await Promise.all(ownFiles(4).map((files, index) => working(files, at(levels[index]))));
    await saveAtOnce(cache, jobs);
    expect(Object.keys(await filesOf(recall(at("approved"))))).toEqual(["job-1.md", "job-3.md"]);
    expect(await filesOf(recall(at("none")))).toEqual(Object.assign({}, ...ownFiles(4)));
  });

  test("say which files make way when together they pass a limit", async () => {
    const { working, cache } = await memoryScenario();
    const given = { config: "max-file-count: 2" };
    const saves = await saveAtOnce(cache, await Promise.all(ownFiles(3).map((each) => working(each, given))));
    expect(saves.flatMap(({ warnings }) => warnings).join()).toContain("is past max-file-count, 2");
  });

  test.each([false, true])("are told of a read-only cache (without a reason: %s)", async (isSilent) => {
    const { working, cache } = await memoryScenario();
    const jobs = await Promise.all(ownFiles(2).map((files) => working(files)));
    Object.assign(cache, { readOnly: true, refusesWithoutReason: isSilent });
    expect(statusesOf(await saveAtOnce(cache, jobs))).toEqual(["read-only"]);
    expect(cache.calls.filter((name) => name === RESERVE).length).toBeLessThanOrEqual(4);
  });

  test("lose nothing in a write-only cache, given their receipts", async () => {
    const { remember, working, recall, cache } = await memoryScenario();
    await remember({ "a.md": "0", "b.md": "0" });
    const edits = [{ "a.md": "1" }, { "b.md": null }, { "c.md": "1" }];
    const jobs = await Promise.all(edits.map((files) => working(files)));
    for (const { save } of jobs) await save({ env: { ACTIONS_CACHE_MODE: "write-only" } });
    expect([await filesOf(recall()), cache.entries.length]).toEqual([{ "a.md": "1", "c.md": "1" }, 4]);
  });
});

test("without a receipt, a save to a write-only cache replaces the memory, and says so", async () => {
  const { remember, job, recall } = await memoryScenario();
  await remember({ "a.md": "A" });
  const { folder, save } = job({ env: { ACTIONS_CACHE_MODE: "write-only" } });
  plant(folder, { "b.md": "B" });
  expect(await save()).toMatchObject({ status: "saved", warnings: [expect.stringContaining("replaces")] });
  await remember({ "c.md": "C" });
  expect(await filesOf(recall())).toEqual({ "b.md": "B", "c.md": "C" });
});

describe.each(["reserved", "finished"])("where the newest entry is the last to be %s", (newestBy) => {
  test("a job that dies in its upload holds up no other", async () => {
    const { remember, working, recall, cache, fake } = await memoryScenario();
    cache.newestBy = newestBy;
    await (await stall(cache, await working({ "dead.md": "D" }))).die();
    const saved = await remember({ "a.md": "A" });
    expect([saved.status, saved.log]).toEqual(["saved", expect.not.stringContaining("Waiting")]);
    fake.clockOffset += 2 * DAY;
    await remember({ "b.md": "B" });
    expect(await filesOf(recall())).toEqual({ "a.md": "A", "b.md": "B" });
  });

  test("a slow upload counts once it ends, though later saves have passed it and its job is gone", async () => {
    const { remember, working, recall, cache } = await memoryScenario();
    cache.newestBy = newestBy;
    await remember({ "old.md": "O" });
    const slow = await stall(cache, await working({ "slow.md": "S", "old.md": null }));
    await remember({ "a.md": "A" });
    await remember({ "b.md": "B" });
    cache.fault = () => DOWN;
    expect(await slow.finish()).toMatchObject({ status: "saved" });
    cache.fault = undefined;
    expect(await filesOf(recall())).toEqual({ "a.md": "A", "b.md": "B", "slow.md": "S" });
    await remember({ "slow.md": null });
    expect(await filesOf(recall())).toEqual({ "a.md": "A", "b.md": "B" });
  });
});

test("a search that trails the last save loses nothing", async () => {
  const { remember, working, recall, cache } = await memoryScenario();
  const late = await working({ "b.md": "B" });
  await remember({ "a.md": "A" });
  cache.fault = (name) => name === "GetCacheEntryDownloadURL" && { status: 200, data: { ok: false } };
  expect(await late.save()).toMatchObject({ status: "saved" });
  cache.fault = undefined;
  expect(await filesOf(recall())).toEqual({ "a.md": "A", "b.md": "B" });
});

test("what was evicted while the agent worked is stored again", async () => {
  const { remember, working, recall, cache } = await memoryScenario();
  await remember({ "high.md": "H" }, { config: "integrity: merged" });
  await remember({ "a.md": "A" });
  const { save } = await working({ "b.md": "B" });
  cache.evict(({ key }) => key.includes("approved"));
  await save();
  expect(await filesOf(recall())).toEqual({ "a.md": "A", "b.md": "B", "high.md": "H" });
});

test.each([
  ["the current service", FINISH, () => ({})],
  ["the older service", "PATCH older", olderService],
])("an upload that %s keeps failing is an outage", async (_, call, envOf) => {
  const { remember, cache, fake } = await memoryScenario();
  cache.fault = (name) => name === call && { status: 500, data: {} };
  expect(await remember({ "a.md": "A" }, { env: envOf(fake) })).toMatchObject({ status: "outage" });
  expect(cache.entries).toHaveLength(4);
});

test("a save waits and tries again when the cache limits its rate", async () => {
  const { remember, cache } = await memoryScenario();
  let refusals = 2;
  cache.fault = (name) => name === RESERVE && refusals-- > 0 && { status: 429, data: { msg: "slow down" } };
  expect(await remember({ "a.md": "A" })).toMatchObject({ status: "saved" });
});

describe.each([
  ["at once", saveAtOnce],
  ["in turn", async (_, [first, second]) => [await first.save(), await second.save()]],
])("two jobs that started from the same notes and save %s", (_, saveBoth) => {
  async function afterBoth(first, second) {
    const { remember, working, recall, cache } = await memoryScenario();
    await remember({ "a.md": "0\n", "b.md": "0\n" });
    const saves = await saveBoth(cache, [await working(first), await working(second)]);
    return { files: await filesOf(recall()), warnings: saves.flatMap(({ warnings }) => warnings) };
  }

  test("keep one's deletion and the other's edit", async () => {
    expect(await afterBoth({ "a.md": null }, { "b.md": "1" })).toEqual({
      files: { "b.md": "1" },
      warnings: [],
    });
  });

  test.each([
    [{ "a.md": null }, { "a.md": "1" }],
    [{ "a.md": "1" }, { "a.md": null }],
  ])("keep a file that one deletes and the other edits: %j, %j", async (first, second) => {
    expect((await afterBoth(first, second)).files).toEqual({ "a.md": "1", "b.md": "0\n" });
  });

  test("keep the lines that both add to the end of one file", async () => {
    const { files, warnings } = await afterBoth({ "a.md": "0\nrun 1\n" }, { "a.md": "0\nrun 2\n" });
    expect([files["a.md"].split("\n").sort(), warnings]).toEqual([["", "0", "run 1", "run 2"], []]);
  });

  test("keep one whole text of a file that both rewrite, and warn of it", async () => {
    const { files, warnings } = await afterBoth({ "a.md": "first" }, { "a.md": "second" });
    expect(["first", "second"]).toContain(files["a.md"]);
    expect(warnings).toContainEqual(expect.stringMatching(/Two runs changed a\.md/));
  });
});

test("lines are added once when the reply to an upload is lost", async () => {
  const { remember, recall, cache } = await memoryScenario();
  await remember({ "runs.txt": "0\n" });
  let losses = 1;
  cache.fault = (name) => name === FINISH && losses-- > 0 && { ...DOWN, after: true };
  expect(await remember({ "runs.txt": "0\n1\n" })).toMatchObject({ status: "saved", warnings: [] });
  expect(await filesOf(recall())).toEqual({ "runs.txt": "0\n1\n" });
});

test("a job that saves twice adds each line once", async () => {
  const { remember, working, recall } = await memoryScenario();
  await remember({ "runs.txt": "0\n" });
  const { folder, save } = await working({ "runs.txt": "0\n1\n" });
  await save();
  plant(folder, { "runs.txt": "0\n1\n2\n" });
  expect(await save()).toMatchObject({ status: "saved", warnings: [] });
  expect(await filesOf(recall())).toEqual({ "runs.txt": "0\n1\n2\n" });
});

test("a job's added lines go after whatever text the file has by then", async () => {
  const { remember, working, recall } = await memoryScenario();
  await remember({ "runs.txt": "0\nb\n" });
  const { save } = await working({ "runs.txt": "0\nb\nc\n" });
  await remember({ "runs.txt": "0\na\nb\n" });
  expect(await save()).toMatchObject({ status: "saved", warnings: [] });
  expect(await filesOf(recall())).toEqual({ "runs.txt": "0\na\nb\nc\n" });
});
