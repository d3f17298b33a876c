import { describe, expect, test } from "vitest";
import { BOT, scenario } from "./support/scenario.js";
import { read } from "./support/workflow-files.js";

describe("two uses in one composite action, which share a step's name,", () => {
  const DISPATCH = { type: "dispatch_workflow", workflow_name: "ci.yml" };
  const dispatchTo = (repo) => ({ "dispatch-workflow": { workflows: ["ci.yml"], "target-repo": repo } });

  test("each dispatch once, though the second fails at first", async () => {
    const { runBundle, fake, repo, other } = await scenario();
    const outcomes = [];
    fake.fail(({ write, path }) => write && path.includes("gadgets"), { status: 422 });
    for (const attempt of [1, 2, 3])
      for (const target of [repo, other]) {
        const given = { config: dispatchTo(target.name), items: [DISPATCH], attempt };
        outcomes.push((await runBundle({ ...given, sameJob: target === other })).first.outcome);
      }
    expect(outcomes).toEqual([
      "applied",
      "failed",
      "already-applied",
      "applied",
      "already-applied",
      "already-applied",
    ]);
    expect([repo.dispatches.length, other.dispatches.length]).toEqual([1, 1]);
  });

  test.each([
    ["the same item are told to set caller", "Hi", undefined, [expect.stringContaining("own caller")]],
    ["the same item and their own callers are not warned", "Hi", "second", []],
    ["other items are not warned", "Bye", undefined, []],
  ])("with %s, and keep their results apart", async (_, body, caller, warnings) => {
    const { runBundle } = await scenario();
    const use = (max, text, inputs) => ({
      config: { "add-comment": { max } },
      items: [{ type: "add_comment", body: text }],
      inputs: { "results-dir": "", ...inputs },
    });
    const first = await runBundle(use(1, "Hi"));
    const second = await runBundle({ ...use(2, body, { caller }), sameJob: true });
    expect([first.warnings, second.warnings]).toEqual([[], warnings]);
    expect(second.outputs.results_file).not.toBe(first.outputs.results_file);
  });

  test("still find what the first release posted from the second", async () => {
    const { runBundle, add } = await scenario();
    add("Issue", { author: BOT, body: read("test/fixtures/v1/issue-body.md") });
    const rerun = { on: "schedule", attempt: 2 };
    await runBundle({ ...rerun, config: dispatchTo("acme/widgets"), items: [DISPATCH] });
    const item = {
      type: "create_issue",
      title: "One",
      body: "First task",
      labels: ["bug"],
      temporary_id: "aw_one",
    };
    const second = await runBundle({
      ...rerun,
      config: { "create-issue": null },
      items: [item],
      sameJob: true,
    });
    expect(second).toMatchObject({ outcomes: ["already-applied"], writes: [] });
  });
});
