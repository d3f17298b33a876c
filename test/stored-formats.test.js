import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { startBundle } from "./support/runner.js";
import { BOT, TOKEN, scenario } from "./support/scenario.js";

// The fixtures were stored by the release that introduced each format. They are never regenerated.
const stored = (name) => readFileSync(new URL(`fixtures/v1/${name}`, import.meta.url), "utf8");

const config = { "create-issue": null, "dispatch-workflow": ["ci.yml"] };
const ISSUE = {
  type: "create_issue",
  title: "One",
  body: "First task",
  labels: ["bug"],
  temporary_id: "aw_one",
};
const DISPATCH = { type: "dispatch_workflow", workflow_name: "ci.yml", inputs: { suite: "smoke" } };

describe("version 1", () => {
  test("a body's key is recognised by a re-run", async () => {
    const { run, add } = await scenario();
    add("Issue", { author: BOT, body: stored("issue-body.md") });
    expect(await run({ config, items: [ISSUE], on: "schedule", attempt: 2 })).toMatchObject({
      outcomes: ["already-applied"],
      writes: [],
    });
  });

  test("a finding's marker is recognised by a later run", async () => {
    const { run, add } = await scenario();
    add("Issue", { author: BOT, body: stored("finding-body.md") });
    const ran = await run({ config, items: [{ ...ISSUE, key: "flaky:login" }], on: "schedule", runId: 101 });
    expect(ran).toMatchObject({ outcomes: ["skipped"], writes: [] });
  });

  test("a memory's comment is still written as it was, and is recognised by a later run", async () => {
    const { run, world, issue, pull } = await scenario();
    const memory = {
      config: { "comment-memory": null },
      items: [{ type: "comment_memory", body: "Asked for logs." }],
    };
    await run(memory);
    const withoutProse = (body) => body.replace(/(?<=\n`{6}\n)[^]*?(?=<!--)/, "");
    expect(withoutProse(issue.comments[0].body)).toBe(withoutProse(stored("memory-comment.md")));
    world.addComment(pull, { author: BOT, body: stored("memory-comment.md") });
    expect(await run({ ...memory, on: pull, runId: 101 })).toMatchObject({
      outcomes: ["skipped"],
      writes: [],
    });
  });

  test("a journal entry in the cache is recognised", async () => {
    const { fake, runBundle } = await scenario();
    await runBundle({ config, items: [DISPATCH], runId: 1 });
    // The cache's own version depends on which compressor the machine has.
    fake.cache.entries = [{ ...fake.cache.entries[0], key: stored("journal-cache-key.txt").trim() }];
    const { first } = await runBundle({ config, items: [DISPATCH], on: "schedule", attempt: 2 });
    expect(first).toMatchObject({
      outcome: "already-applied",
      url: "https://github.com/acme/widgets/actions/runs/1014",
    });
  });

  test("a journal entry in a folder is recognised", async () => {
    const { fake, folder, put } = await scenario();
    const { name, content } = JSON.parse(stored("journal-file.json"));
    mkdirSync(join(folder, "journal"));
    writeFileSync(join(folder, "journal", name), content);
    const args = [
      "apply",
      put(JSON.stringify(DISPATCH)),
      "--config",
      put(JSON.stringify(config)),
      "--repo",
      "acme/widgets",
      "--journal",
      "journal",
    ];
    const { stdout } = await startBundle({
      args,
      cwd: folder,
      env: { GH_TOKEN: TOKEN, GITHUB_API_URL: fake.origin },
    }).ended;
    expect(stdout).toContain("1 item: 1 already applied");
  });

  test("the results file keeps every field", async () => {
    const { run } = await scenario();
    const { report } = await run({
      config,
      items: [ISSUE, DISPATCH, { type: "close_issue" }],
      on: "schedule",
    });
    const shapeOf = (value) =>
      JSON.parse(JSON.stringify(value, (_key, entry) => (typeof entry === "object" ? entry : typeof entry)));
    expect(shapeOf(report)).toMatchObject(shapeOf(JSON.parse(stored("safe-output-results.json"))));
  });
});
