import { ODDITIES } from "../../fake-github/oddities.js";
import { runInProcess } from "../../support/in-process.js";
import { runAsRunner } from "../../support/runner.js";
import { setStage } from "../../support/stage.js";
import { diceFor } from "../seeds.js";
import { drawItems } from "./items.js";
import { QUEUED } from "./items/code.js";
import { ARCHIVED, breachesInReport, breachesOnGitHub } from "./judge.js";
import { withOlder } from "./older.js";
import { armFaults, crowd } from "./trouble.js";

/** These stop most writes, and leave little else to try, so they are drawn less often. */
const STOPPING = [ARCHIVED, QUEUED];

/** From none to all. They have dice of their own, so that a new oddity leaves a seed's items and faults as they are. */
function drawSwitches(seed) {
  const dice = diceFor(-seed);
  const share = dice.pick([0, 1, 1, 2, 2, 3, 5]);
  return Object.keys(ODDITIES).filter((name) => dice.below(STOPPING.includes(name) ? 50 : 5) < share);
}

/**
 * One run: up to three attempts under faults, then one without. It gives the promises that were broken.
 * Without `lookUp`, every attempt is told that it is the first, and so looks for nothing before it writes.
 */
export async function runSchedule(
  seed,
  { inBundle = false, lookUp = true, switches = drawSwitches(seed) } = {},
) {
  const dice = diceFor(seed);
  const runner = inBundle ? runAsRunner : runInProcess;
  const stage = await setStage();
  const { fake, world, folder, repo } = stage;
  const journal = new Map();
  const tally = { breaches: [], met: [], outcomes: [], logs: [`Switches: ${switches.join() || "none"}`] };
  try {
    const { all, env, ...drawn } = drawItems(stage, dice, { inBundle });
    const items = all.map(({ item }) => item);
    tally.logs.push(...items.map((item) => JSON.stringify(item)));
    const targets = [...repo.threads];
    const older = dice.oneIn(4) ? await withOlder(stage, items, drawn.config) : undefined;
    const { config } = older ?? drawn;
    world.listingLag = dice.pick([0, 1000, 4000]);
    fake.switchOn(...switches);
    const last = dice.between(2, 4);
    // About as many requests as an attempt makes.
    const span = items.length * 3 + (repo.git ? 12 : 0);
    let after = all.map(({ effects }) => effects());
    for (let attempt = 1; attempt <= last; attempt++) {
      const isLast = attempt === last;
      if (dice.oneIn(12)) crowd(stage, targets);
      const { met = [], onStart } = isLast ? {} : armFaults(stage, dice, span, targets);
      const [before, from] = [after, fake.requests.length];
      const given = { config, items, env, attempt: lookUp ? attempt : 1, inputs: { "fail-on": "failed" } };
      const ran = await runner({ env: stage.environment(given), fake, folder, journal, onStart });
      after = all.map(({ effects }) => effects());
      if (!met.includes("kill")) {
        const requests = fake.requests.slice(from).filter(({ write }) => write);
        const breaches = breachesInReport(ran, { all, older }, { before, after, isLast, requests, world });
        tally.breaches.push(...breaches.map((breach) => `attempt ${attempt}: ${breach}`));
        tally.outcomes.push(...(ran.report?.results ?? []).map(({ outcome }) => outcome));
      }
      tally.met.push(...met);
      tally.logs.push(`Attempt ${attempt}, with ${met.join(", ") || "no fault"}:\n${ran.log}`);
      fake.clearFaults();
      // A runner takes longer than this to start a job again.
      fake.clockOffset += 10_000;
    }
    tally.breaches.push(...breachesOnGitHub(stage, { all, older }));
    const types = items.map(({ type }) => type);
    return { ...tally, types, switches, requests: fake.requests.length, attempts: last };
  } finally {
    stage.close();
  }
}
