import { describe, expect, test } from "vitest";
import { USER_TOKEN, scenario } from "../support/scenario.js";

const config = {
  "create-issue": { assignees: ["copilot"] },
  "update-issue": { title: null },
  "add-labels": null,
  "add-comment": null,
  "close-issue": { "required-labels": ["bug"] },
  "dispatch-workflow": ["ci.yml"],
};
const items = [
  { type: "create_issue", title: "One", body: "First task" },
  { type: "update_issue", title: "Crash without a config", body: "Reproduced." },
  { type: "add_labels", labels: ["bug"] },
  { type: "add_comment", body: "Filed." },
  { type: "close_issue", body: "Done." },
  { type: "dispatch_workflow", workflow_name: "ci.yml" },
];

describe("a staged run", () => {
  test.each([
    ["the input", { config, staged: true }],
    ["the variable", { config, env: { GH_AW_SAFE_OUTPUTS_STAGED: "true" }, inputs: { staged: "false" } }],
    ["the setting", { config: { ...config, staged: true } }],
  ])(
    "by %s makes no write request, and sets no output that a later step could act on",
    async (_name, given) => {
      const { fake, runBundle } = await scenario();
      const ran = await runBundle({ ...given, items });
      expect(ran).toMatchObject({ code: 0, outcomes: Array(6).fill("staged"), writes: [] });
      expect(ran.outputs).toMatchObject({
        status: "success",
        processed_count: "6",
        items_applied: "0",
        created_issue_number: "",
        temporary_id_map: "{}",
      });
      expect(fake.cache.entries).toEqual([]);
    },
  );

  test("shows the very writes that the real run then makes", async () => {
    const { run } = await scenario();
    const shown = async (staged) => {
      const { results } = await run({ config, items, staged, token: USER_TOKEN });
      const writes = results.flatMap((result) => result.writes.filter(({ onlyOnFailure }) => !onlyOnFailure));
      return JSON.stringify(writes.map(({ action, shows }) => [action, shows]));
    };
    const [preview, real] = [await shown(true), await shown(false)];
    expect(preview.replaceAll("#new", "#21")).toBe(real);
  });

  test("needs only a token that reads, and names the permissions that the real run needs", async () => {
    const { fake, run } = await scenario();
    const token = fake.addToken("read-only-token", { permissions: { issues: "read" } });
    const ran = await run({ config, items, staged: true, token });
    expect(ran.code).toBe(0);
    expect(ran.summary).toContain("```yaml\npermissions:\n  actions: write\n  issues: write\n```");
  });

  test("shows an edit's before and after, each edit after the last", async () => {
    const { run } = await scenario();
    const edits = ["A", "B"].map((body) => ({ type: "update_issue", body }));
    const { results } = await run({ config: { "update-issue": { max: 2 } }, items: edits, staged: true });
    const [first, second] = results.map(({ writes }) => writes[0]);
    expect(first.before.body).toBe("It crashes.");
    expect(second.before.body).toBe(first.shows.body);
  });

  test("without a token makes no request, and lists what it could not check", async () => {
    const { runBundle } = await scenario();
    const ran = await runBundle({ config, items, staged: true, token: "" });
    expect(ran).toMatchObject({ code: 0, requests: [], outcomes: Array(6).fill("staged") });
    expect(ran.results[2].unchecked).toContain('that the labels "bug" exist');
    expect(ran.summary).toContain("Not checked");
  });
});

describe("one staged type", () => {
  test("is previewed while the others are written, except those that refer to it", async () => {
    const { run, created, issue } = await scenario();
    const comments = ["See #aw_one", "Thanks"].map((body) => ({ type: "add_comment", body }));
    const compiled = { create_issue: { staged: "true" }, add_comment: { max: 2 } };
    const ran = await run({ compiled, items: [{ ...items[0], temporary_id: "aw_one" }, ...comments] });
    expect(ran.outcomes).toEqual(["staged", "staged", "applied"]);
    expect([created().length, issue.comments.length]).toEqual([0, 1]);
  });

  test("does not make a real item's filter pass", async () => {
    const { run, issue } = await scenario();
    const ran = await run({
      config: { ...config, "add-labels": { staged: true } },
      items: [items[2], items[4]],
    });
    expect(ran.outcomes).toEqual(["staged", "skipped"]);
    expect(issue.state).toBe("open");
  });
});
