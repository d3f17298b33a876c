import { afterAll, expect, test } from "vitest";
import { runInProcess } from "../support/in-process.js";
import { ALWAYS_BUNDLE, runAsRunner } from "../support/runner.js";
import { runCase } from "./code/case.js";
import { campaignSeeds } from "./seeds.js";

const seeds = campaignSeeds(10);
const totals = { kinds: {}, outcomes: {}, traits: {} };
const add = (counts, name) => (counts[name] = (counts[name] ?? 0) + 1);

// The seed alone picks the runner, so that a case is the same when it is repeated by itself.
const runnerFor = (seed) => (ALWAYS_BUNDLE || seed % 50 === 1 || seed === 2 ? runAsRunner : runInProcess);

test.each(seeds)("a code change lands as the rules say, for seed %i", async (seed) => {
  const runner = runnerFor(seed);
  const { kind, outcomes, traits, breaches, account } = await runCase(seed, { runner });
  for (const outcome of outcomes) {
    add((totals.kinds[kind] ??= {}), outcome.split(",")[0]);
    add(totals.outcomes, outcome);
  }
  for (const trait of [...traits, runner === runAsRunner ? "through the bundle" : "in process"])
    add(totals.traits, trait);
  if (breaches.length > 0)
    expect.fail(
      [`Seed ${seed}, ${kind}`, ...breaches.map((breach) => `Breach: ${breach}`), account].join("\n"),
    );
});

const sorted = (counts) => Object.entries(counts).sort(([one], [other]) => one.localeCompare(other));
const table = (counts) => sorted(counts).map(([name, count]) => `${String(count).padStart(6)} ${name}`);

afterAll(() => {
  if (!process.env.CAMPAIGN_SIZE) return;
  const kinds = sorted(totals.kinds).map(
    ([kind, fates]) =>
      `  ${kind}: ${sorted(fates)
        .map(([fate, count]) => `${count} ${fate}`)
        .join(", ")}`,
  );
  const lines = ["Kinds", ...kinds, "Outcomes", ...table(totals.outcomes), "Met", ...table(totals.traits)];
  process.stdout.write(`${lines.join("\n")}\n`);
});
