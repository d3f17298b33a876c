import { afterAll, expect, test } from "vitest";
import { SIGNALS, TYPE_NAMES } from "../../src/outputs/registry.js";
import { CAMPAIGN_TYPES } from "./faults/items.js";
import { runSchedule } from "./faults/schedule.js";
import { campaignSeeds } from "./seeds.js";

const SEEDS = campaignSeeds(60);
const GROUP = 20;
/** To narrow a breach down: these oddities, or `none`, in place of each seed's own. */
const SWITCHES = process.env.CAMPAIGN_SWITCHES?.split(",").filter((name) => name !== "none");

/** These only leave files and outputs for later steps, or are always refused. */
const WRITING_NOTHING = [
  ...SIGNALS,
  "call_workflow",
  "create_code_scanning_alert",
  "upload_code_coverage",
  "autofix_code_scanning_alert",
];

const totals = { size: {}, faults: {}, outcomes: {}, "items by type": {}, "schedules by switch": {} };
const add = (group, name, amount = 1) => (totals[group][name] = (totals[group][name] ?? 0) + amount);

async function expectKept(seed, inBundle) {
  const schedule = await runSchedule(seed, { inBundle, switches: SWITCHES });
  expect.soft(schedule.breaches, `Seed ${seed}\n${schedule.logs.join("\n")}`).toEqual([]);
  add("size", inBundle ? "schedules in the bundle" : "schedules");
  add("size", "attempts", schedule.attempts);
  add("size", "requests", schedule.requests);
  add("size", "breaches", schedule.breaches.length);
  for (const name of schedule.met) add("faults", name);
  for (const name of schedule.outcomes) add("outcomes", name);
  for (const name of schedule.types) add("items by type", name);
  for (const name of schedule.switches) add("schedules by switch", name);
}

test("every type that writes is in the campaign", () => {
  expect([...CAMPAIGN_TYPES, ...WRITING_NOTHING].sort()).toEqual([...TYPE_NAMES].sort());
});

const groups = SEEDS.flatMap((seed, at) => (at % GROUP === 0 ? [[seed, SEEDS.slice(at, at + GROUP)]] : []));

test.each(groups)("the promises hold from seed %i on", { timeout: 300_000 }, async (_first, seeds) => {
  for (const seed of seeds) await expectKept(seed, false);
});

test.each(SEEDS.slice(0, Math.ceil(SEEDS.length / 200) + 2))(
  "they hold in the bundle, with real signals and an artifact, for seed %i",
  (seed) => expectKept(seed, true),
);

test("with the look-up switched off, the campaign finds duplicates", async () => {
  const breaches = [];
  for (const seed of [1, 2, 3, 4, 5])
    breaches.push(...(await runSchedule(seed, { lookUp: false, switches: [] })).breaches);
  expect(breaches).toContain("a duplicate of create_issue");
});

afterAll(() => {
  if (!process.env.CAMPAIGN_SIZE) return;
  for (const [group, counts] of Object.entries(totals))
    process.stdout.write(`${group}: ${JSON.stringify(counts, Object.keys(counts).sort())}\n`);
});
