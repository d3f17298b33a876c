import { afterAll, expect, test } from "vitest";
import { runAsRunner } from "../support/runner.js";
import { runSchedule } from "./faults/schedule.js";

const SIZE = Number(process.env.CAMPAIGN_SIZE ?? 60);
const FIRST = Number(process.env.CAMPAIGN_SEED ?? 1);
const GROUP = 20;

const seeds = (first, count) => Array.from({ length: count }, (_, at) => first + at);
const totals = {};
const add = (name, amount = 1) => (totals[name] = (totals[name] ?? 0) + amount);

async function expectKept(seed, options) {
  const schedule = await runSchedule(seed, options);
  expect.soft(schedule.breaches, `Seed ${seed}\n${schedule.logs.join("\n")}`).toEqual([]);
  return schedule;
}

const groups = seeds(0, Math.ceil(SIZE / GROUP)).map((at) => [
  FIRST + at * GROUP,
  Math.min(GROUP, SIZE - at * GROUP),
]);

test.each(groups)("the promises hold from seed %i, for %i schedules", async (first, count) => {
  for (const seed of seeds(first, count)) {
    const { met, outcomes, requests, attempts } = await expectKept(seed);
    add("schedules");
    add("attempts", attempts);
    add("requests", requests);
    for (const name of [...met, ...outcomes]) add(name);
  }
});

test.each(seeds(FIRST, Math.ceil(SIZE / 200) + 2))(
  "they hold in the bundle, with real signals, for seed %i",
  async (seed) => {
    await expectKept(seed, { runner: runAsRunner });
    add("schedules in the bundle");
  },
);

test("with the look-up switched off, the campaign finds duplicates", async () => {
  const breaches = [];
  for (const seed of seeds(1, 5)) breaches.push(...(await runSchedule(seed, { lookUp: false })).breaches);
  expect(breaches).toContain("a duplicate of create_issue");
});

afterAll(() => {
  if (process.env.CAMPAIGN_SIZE) process.stdout.write(`${JSON.stringify(totals)}\n`);
});
