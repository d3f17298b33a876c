import { expect, test } from "vitest";
import { scenario } from "../support/scenario.js";

const DISPATCH = {
  config: "dispatch-workflow: [ci.yml]",
  items: [{ type: "dispatch_workflow", workflow_name: "ci.yml" }],
};
const OLDER = { ACTIONS_CACHE_SERVICE_V2: undefined };
const REPEATS = "A re-run will repeat this item";

test("the older service keeps the journal", async () => {
  const { runBundle } = await scenario();
  expect((await runBundle({ ...DISPATCH, env: OLDER })).summary).not.toContain(REPEATS);
  expect((await runBundle({ ...DISPATCH, env: OLDER, attempt: 2 })).outcomes).toEqual(["already-applied"]);
});

test.each([
  ["uploads", (name) => name === "PATCH older"],
  ["commits", (name, body) => name === "POST older" && !body.key],
])("an entry is not taken for stored when the older service fails its %s", async (_, isFailed) => {
  const { runBundle, fake } = await scenario();
  fake.cache.fault = (name, body) => isFailed(name, body) && { status: 500, data: {} };
  expect((await runBundle({ ...DISPATCH, env: OLDER })).summary).toContain(REPEATS);
});

test("the note on a read-only journal names the setting that mends it", async () => {
  const { runBundle } = await scenario();
  const { summary } = await runBundle({ ...DISPATCH, env: { ACTIONS_CACHE_MODE: "read" } });
  expect(summary).toContain("cache-mode: write");
});

test.each([
  ["before the write", 0, "failed"],
  ["after the write", 1, "applied"],
])("a run that is cancelled while the cache hangs %s reports in time", async (_, sent, outcome) => {
  const { runBundle, fake, repo } = await scenario();
  let process, cancelledAt;
  fake.cache.fault = () => {
    if (repo.dispatches.length < sent) return undefined;
    cancelledAt ??= (process.interrupt(), performance.now());
    return { hang: true };
  };
  const ran = await runBundle({ ...DISPATCH, realTime: true, onStart: (started) => (process = started) });
  // The runner's second signal comes then.
  expect(performance.now() - cancelledAt).toBeLessThan(7500);
  expect([ran.outcomes, repo.dispatches.length]).toEqual([[outcome], sent]);
  expect(ran.summary).not.toContain(REPEATS);
});

test("a write that a cancelled run recorded and did not send is sent by the re-run", async () => {
  const { runBundle, fake, repo } = await scenario();
  let process;
  fake.cache.fault = () => void ((fake.cache.fault = undefined), process.interrupt());
  const ran = await runBundle({ ...DISPATCH, realTime: true, onStart: (started) => (process = started) });
  const again = await runBundle({ ...DISPATCH, attempt: 2 });
  expect([ran.outcomes, again.outcomes, repo.dispatches.length]).toEqual([["failed"], ["applied"], 1]);
});
