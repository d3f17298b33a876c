import { existsSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contentOf, memoryScenario, plant } from "../memory/support.js";
import { checkout } from "./support.js";

/** `start` gives a job of a workflow with this `cache-memory`, whose folders are the test's own. */
async function memories() {
  const stage = await memoryScenario();
  function start(setting, { env, ...given } = {}) {
    const root = mkdtempSync(join(stage.folder, "job-"));
    const inputs = { "config-file": checkout(root, { tools: { "cache-memory": setting } }) };
    const usual = join(root, "cache-memory");
    const job = stage.job({ inputs, env: { GH_AW_CACHE_DIR: usual, ...env }, ...given });
    return { ...job, at: (id) => (id ? `${usual}-${id}` : usual) };
  }
  async function remember(setting, given) {
    const { restore, save, at } = start(setting, given);
    await restore();
    plant(at(), { "a.md": "A" });
    return save();
  }
  const recalled = async (setting, given) => (await start(setting, given).restore()).status;
  return { ...stage, start, remember, recalled };
}

test("each memory of a list has its own folder and settings", async () => {
  const { start } = await memories();
  const list = [
    { id: "logs", key: "logs-${{ github.workflow }}", "retention-days": 7, "allowed-extensions": [".log"] },
    { id: "default", description: "Notes", "allowed-extensions": [] },
    { id: "seed", "restore-only": true, scope: "repo" },
  ];
  const first = start(list);
  expect(await first.restore()).toMatchObject({ status: "miss", memory_path: first.at(), warnings: [] });
  for (const id of [undefined, "logs", "seed"]) plant(first.at(id), { "a.md": "A", "b.log": "B" });
  const saved = await first.save();
  expect(saved).toMatchObject({ status: "saved", memory_files: "2" });
  expect(saved.quarantined.map(({ path }) => path)).toEqual(["logs:a.md", "default:b.log"]);

  const second = start(list);
  const { status, memory_receipt } = await second.restore();
  expect([status, ...[undefined, "logs", "seed"].map((id) => contentOf(second.at(id)))]).toEqual([
    "restored",
    { "a.md": "A" },
    { "b.log": "B" },
    {},
  ]);

  // Only the receipt tells another job that the agent deleted a file.
  const saver = start(list, { env: { AW_MEMORY_RECEIPT: memory_receipt } });
  plant(saver.at(), { "a.md": "A" });
  plant(saver.at("logs"), { "c.log": "C" });
  await saver.save();
  const third = start(list);
  await third.restore();
  expect(contentOf(third.at("logs"))).toEqual({ "c.log": "C" });
});

test("a key stands for the workflow, and is filled in from the run", async () => {
  const { remember, recalled } = await memories();
  const other = { env: { GITHUB_WORKFLOW_REF: "acme/widgets/.github/workflows/other.yml@refs/heads/main" } };
  const topic = (name) => ({ on: { name: "workflow_dispatch", payload: { inputs: { topic: name } } } });
  const byTopic = { key: "t-${{ github.event.issue.number || inputs.topic }}-${{ github.run_id }}" };
  await remember({ key: "shared" });
  await remember({ key: "own-${{ github.workflow }}" });
  await remember(byTopic, topic("a"));
  expect([
    await recalled({ key: "shared" }, other),
    await recalled({ key: "own-${{ github.workflow }}" }, other),
    await recalled(true),
    await recalled(byTopic, topic("a")),
    await recalled(byTopic, topic("b")),
  ]).toEqual(["restored", "miss", "miss", "restored", "miss"]);
});

test("the default memory keeps its notes when it becomes one of a list", async () => {
  const { remember, recalled } = await memories();
  await remember(null);
  expect(await recalled([{ id: "default" }, { id: "more" }])).toBe("restored");
});

test("false switches the memory off", async () => {
  const { restore, at } = (await memories()).start(false);
  expect([(await restore()).status, existsSync(at())]).toEqual(["skipped", false]);
});

test("a memory whose validation cannot be run is never saved", async () => {
  const saved = await (await memories()).remember({ validation: { script: "return false" } });
  expect(saved).toMatchObject({
    status: "skipped",
    warnings: [expect.stringContaining("validation is not supported")],
  });
});

test.each([
  [{ key: "${{ hashFiles('a') }}" }, "only the runner can evaluate"],
  [
    [
      { id: "a", path: "notes" },
      { id: "b", path: "notes/b" },
    ],
    "holds another memory's files",
  ],
  [[{ id: "../a" }], "letters, digits"],
])("%j fails the step", async (setting, reason) => {
  expect(await (await memories()).start(setting).restore()).toMatchObject({
    code: 1,
    reason: expect.stringContaining(reason),
  });
});
