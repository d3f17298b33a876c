import { expect, test } from "vitest";
import { addRelease } from "../fake-github/rest/releases.js";
import { scenario } from "../support/scenario.js";

test.each([
  ["update_issue", "issue"],
  ["update_pull_request", "pull"],
  ["update_release", "issue"],
])("%s changes a text only in the allowed ways", async (type, trigger) => {
  const stage = await scenario();
  addRelease(stage.world, stage.repo, { tag: "v1", body: "Notes." });
  const ran = await stage.run({
    config: { [type]: { max: 2, "allowed-operations": "replace-island, append" } },
    items: ["replace", "append"].map((operation) => ({ type, operation, tag: "v1", body: "More." })),
    on: stage[trigger],
  });
  expect([ran.outcomes, ran.writes.length]).toEqual([["refused", "applied"], 1]);
  expect(ran.first.error.suggestion).toContain("allowed-operations (replace-island, append)");
});
