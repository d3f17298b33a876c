import { runInProcess } from "../../support/in-process.js";
import { TOKEN, setStage } from "../../support/stage.js";
import { diceFor } from "../seeds.js";
import { SETTINGS, drawItems } from "./items.js";
import { withOlder } from "./older.js";
import { armFaults, crowd } from "./trouble.js";

const LANDED = ["applied", "already-applied"];
const sum = (counts) => counts.reduce((a, b) => a + b, 0);
const isComplete = ({ effects }) => effects().every((count) => count === 1);

/** What is untrue in one item's record. `before` are its effects when the attempt began. */
function untruth(asked, record, before, { isLast, supersedes }) {
  const { outcome, writes } = record;
  const gained = sum(asked.effects()) > sum(before);
  const wasCancelled = record.error?.code === "ERR_CANCELLED";
  if (asked.forbidden) return outcome === "refused" || wasCancelled ? undefined : "is not refused";
  const ownsUp =
    !isLast && record.adjustments.some((message) => message.includes("stays in the text as it is"));
  if (LANDED.includes(outcome) && !isComplete(asked) && !ownsUp) return `is ${outcome}, yet incomplete`;
  if (outcome === "already-applied" && gained) return "is already-applied, yet was written now";
  if (outcome === "applied" && !gained && !supersedes) return "is applied, yet nothing was written now";
  if (outcome === "skipped") return "is skipped";
  const admits = writes.some(({ state }) => state === "done" || state === "unknown");
  if (["failed", "refused"].includes(outcome) && gained && !admits) return `is ${outcome}, yet was written`;
  const mayStayUnknown = asked.unfindable && outcome === "unknown";
  return isLast && !LANDED.includes(outcome) && !mayStayUnknown
    ? `is ${outcome} without any fault`
    : undefined;
}

function breachesInReport(ran, { all, older }, before, isLast) {
  const records = ran.report?.results ?? [];
  if (records.length !== all.length) return ["an item has no outcome"];
  const isUndone = older?.isUndone() || all.some((asked) => !asked.forbidden && !isComplete(asked));
  return [
    ...all.flatMap((asked, at) => {
      const fault = untruth(asked, records[at], before[at], { isLast, supersedes: older !== undefined });
      return fault ? `item ${at + 1} (${asked.item.type}) ${fault}` : [];
    }),
    ...(ran.code === 0 && isUndone ? ["the run is green with work undone"] : []),
    ...[TOKEN, "ERR_SYSTEM"]
      .filter((text) => JSON.stringify(ran).includes(text))
      .map((text) => `it shows ${text}`),
  ];
}

function breachesOnGitHub({ fake }, { all, older }) {
  const isPlanned = (request) =>
    [all, older ?? []].flat().some(({ writes }) => writes.some((allows) => allows(request)));
  return [
    ...fake.violations,
    ...(older?.duplicates() ?? []),
    ...fake.writes.filter((request) => !isPlanned(request)).map(({ name }) => `${name} is outside the plan`),
    ...all
      .filter(({ effects }) => effects().some((count) => count > 1))
      .map(({ item }) => `a duplicate of ${item.type}`),
  ];
}

/**
 * One run: up to three attempts under faults, then one without. It gives the promises that were broken.
 * Without `lookUp`, every attempt is told that it is the first, and so looks for nothing before it writes.
 */
export async function runSchedule(seed, { runner = runInProcess, lookUp = true } = {}) {
  const dice = diceFor(seed);
  const stage = await setStage();
  const { fake, world, folder } = stage;
  const journal = new Map();
  const tally = { breaches: [], met: [], outcomes: [], logs: [] };
  try {
    const all = drawItems(stage, dice);
    const items = all.map(({ item }) => item);
    const older = dice.oneIn(4) ? await withOlder(stage, items) : undefined;
    const config = older?.config ?? SETTINGS;
    world.listingLag = dice.pick([0, 1000, 4000]);
    const last = dice.between(2, 4);
    for (let attempt = 1; attempt <= last; attempt++) {
      if (dice.oneIn(12)) crowd(stage);
      const { met = [], onStart } = attempt < last ? armFaults(stage, dice, items.length * 2) : {};
      const before = all.map(({ effects }) => effects());
      const given = { config, items, attempt: lookUp ? attempt : 1, inputs: { "fail-on": "failed" } };
      const ran = await runner({ env: stage.environment(given), fake, folder, journal, onStart });
      const breaches = met.includes("kill")
        ? []
        : breachesInReport(ran, { all, older }, before, attempt === last);
      tally.breaches.push(...breaches.map((breach) => `attempt ${attempt}: ${breach}`));
      tally.met.push(...met);
      tally.logs.push(`Attempt ${attempt}, with ${met.join(", ") || "no fault"}:\n${ran.log}`);
      if (!met.includes("kill"))
        tally.outcomes.push(...(ran.report?.results ?? []).map(({ outcome }) => outcome));
      fake.clearFaults();
      // A runner takes longer than this to start a job again.
      fake.clockOffset += 10_000;
    }
    tally.breaches.push(...breachesOnGitHub(stage, { all, older }));
    return { ...tally, requests: fake.requests.length, attempts: last };
  } finally {
    stage.close();
  }
}
