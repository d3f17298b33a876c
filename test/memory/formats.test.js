import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { SECRET, addFixture, filesOf, memoryScenario, onRef, plant } from "./support.js";

const given = { config: { "signing-secret": SECRET, "trusted-users": "ann" } };
const onPull = { ...given, ...onRef("refs/pull/12/merge", "main") };

describe("an entry of version 1", () => {
  const FILES = { "notes.md": "#12 duplicates #7. 日本語\n", "seen/issues.json": "[7, 12]" };
  const RECEIPT = "v1.1c4b6a0de0eb.9761e29258fc.approved";

  async function withEntry(scope) {
    const stage = await memoryScenario();
    addFixture(stage.cache, "v1/memory-entry.json", scope);
    return stage;
  }

  test("opens whole, under its key and its seal", async () => {
    const { files, memory_receipt } = await (await withEntry()).recall(given);
    expect([files, memory_receipt]).toEqual([FILES, RECEIPT]);
  });

  test("is carried over by the next save, and its receipt still shows what was deleted", async () => {
    const { job, recall, cache } = await withEntry();
    const { folder, save } = job({ ...given, env: { AW_MEMORY_RECEIPT: RECEIPT } });
    plant(folder, { "notes.md": FILES["notes.md"], "new.md": "N" });
    await save();
    const left = { "notes.md": FILES["notes.md"], "new.md": "N" };
    expect([await filesOf(recall(given)), await filesOf(recall(onPull))]).toEqual([left, left]);
    cache.evict((entry) => entry === cache.entries[0]);
    expect(await filesOf(recall(given))).toEqual(left);
  });

  test("opens on its pull request, beside the default branch's newer notes", async () => {
    const { remember, recall } = await withEntry("refs/pull/12/merge");
    await remember({ "main.md": "M" }, given);
    expect(await filesOf(recall(onPull))).toEqual({ ...FILES, "main.md": "M" });
  });

  test("opens when a workflow on the earlier release stores it later", async () => {
    const { remember, recall, cache } = await memoryScenario();
    await remember({ "a.md": "A" }, given);
    addFixture(cache, "v1/memory-entry.json");
    expect(await filesOf(recall(given))).toEqual({ ...FILES, "a.md": "A" });
  });

  test("is replaced by a save to a write-only cache", async () => {
    const { working, recall } = await withEntry();
    const { save } = await working({ "notes.md": null }, given);
    await save({ env: { ACTIONS_CACHE_MODE: "write-only" } });
    expect(await filesOf(recall(given))).toEqual({ "seen/issues.json": "[7, 12]" });
  });
});

describe("entries of version 2", () => {
  const RECEIPT = readFileSync(new URL("../fixtures/v2/memory-receipt.txt", import.meta.url), "utf8").trim();
  const FILES = { "notes.md": "#12 duplicates #7. 日本語\n", "runs.txt": "0\nquick\nslow\n" };

  async function withEntries() {
    const stage = await memoryScenario();
    for (const name of ["v1/memory-entry.json", "v2/memory-entries.json"]) addFixture(stage.cache, name);
    return stage;
  }

  test("open whole: one that has passed another, over one of version 1", async () => {
    const { files, memory_receipt } = await (await withEntries()).recall(given);
    expect([files, memory_receipt]).toEqual([FILES, RECEIPT]);
  });

  test("open whole on a pull request that has deleted a file", async () => {
    const { recall, cache } = await withEntries();
    addFixture(cache, "v2/memory-pull-entry.json", "refs/pull/12/merge");
    expect(await filesOf(recall(onPull))).toEqual({ "runs.txt": FILES["runs.txt"], "pull.md": "P" });
  });

  test("have a receipt that a save takes", async () => {
    const { job, recall } = await withEntries();
    const { folder, save } = job({ ...given, env: { AW_MEMORY_RECEIPT: RECEIPT } });
    plant(folder, { "notes.md": FILES["notes.md"] });
    await save();
    expect(await filesOf(recall(given))).toEqual({ "notes.md": FILES["notes.md"] });
  });
});
