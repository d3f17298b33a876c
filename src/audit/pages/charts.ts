import { count } from "../../base/words.js";
import { SIGNALS } from "../../outputs/registry.js";
import { wasNotWritten } from "../findings.js";
import { type Period, byPeriod } from "../periods.js";
import { sumOf } from "../read/values.js";
import { hasFailed } from "../runs.js";
import type { AuditedItem, RunSummary } from "../summary.js";
import type { Bar, Chart, Series } from "./bars.js";
import { type Format, dollars, whole } from "./figures.js";
import type { Block } from "./page.js";

interface Measure {
  title: string;
  noun: string;
  of(run: RunSummary): number | null;
  format: Format;
}

const MEASURES: Measure[] = [
  { title: "Cost", noun: "cost", of: ({ usage }) => usage.cost_usd, format: dollars },
  { title: "Tokens", noun: "token count", of: ({ usage }) => usage.total_tokens, format: whole },
];

/** Keeps a count of one from filling the chart. */
const LEAST_COUNT_SCALE = 5;

const NO_RUNS: Bar = { values: [], figure: "", words: "no runs" };

function spendingBar(measure: Measure, { runs }: Period): Bar {
  if (runs.length === 0) return NO_RUNS;
  const figures = runs.map((run) => measure.of(run));
  const total = sumOf(figures);
  if (total === null) return { values: [], figure: "?", words: "unknown" };
  const unknown = figures.filter((figure) => figure === null).length;
  const figure = measure.format(total);
  return unknown === 0
    ? { values: [total], figure, words: figure }
    : { values: [total], figure: `${figure}+?`, words: `${figure} + ${whole(unknown)} unknown` };
}

/** A chart of how many things fall under each series. A thing counts for the first that takes it. */
function tally<T>(
  title: string,
  periods: readonly Period[],
  thingsOf: (run: RunSummary) => T[],
  series: (Series & { takes(thing: T): boolean })[],
): Chart {
  const barOf = ({ runs }: Period): Bar => {
    if (runs.length === 0) return NO_RUNS;
    const kinds = runs.flatMap(thingsOf).map((thing) => series.findIndex((each) => each.takes(thing)));
    const values = series.map((_, at) => kinds.filter((kind) => kind === at).length);
    const parts = series.flatMap(({ name }, at) => (values[at] ? `${whole(values[at])} ${name}` : []));
    return { values, figure: whole(kinds.length), words: parts.join(", ") || "none" };
  };
  return { title, series, bars: periods.map(barOf), leastScale: LEAST_COUNT_SCALE };
}

const runsChart = (periods: readonly Period[]) =>
  tally("Results", periods, ({ overview }) => [overview], [
    { name: "succeeded", tone: "good", takes: ({ conclusion }) => conclusion === "success" },
    { name: "failed", tone: "bad", takes: hasFailed },
    { name: "other", tone: "other", takes: () => true },
  ]);

const askedWrites = ({ items }: RunSummary): AuditedItem[] =>
  items.filter((item) => !SIGNALS.includes(item.type) || wasNotWritten(item));

const itemsChart = (periods: readonly Period[]) =>
  tally("Items", periods, askedWrites, [
    {
      name: "written",
      tone: "good",
      takes: ({ outcome }) => ["applied", "already-applied"].includes(outcome),
    },
    { name: "not written", tone: "bad", takes: wasNotWritten },
    { name: "staged", tone: "staged", takes: ({ outcome }) => outcome === "staged" },
    { name: "other", tone: "other", takes: () => true },
  ]);

/** What was spent, how the runs ended and what became of their items, over time. */
export function chartBlocks(summaries: readonly RunSummary[]): Block[] {
  const { unit, periods } = byPeriod(summaries);
  const runs = periods.flatMap((period) => period.runs);
  if (runs.length === 0) return [];
  const charts: Chart[] = [];
  const notes: string[] = [];

  const measure = MEASURES.find((each) => runs.some((run) => (each.of(run) ?? 0) > 0));
  const costs = sumOf(runs.map(({ usage }) => usage.cost_usd));
  if (costs === null) notes.push(`No run states its cost${measure ? "" : ", and none shows tokens used"}.`);
  else if (measure !== MEASURES[0]) notes.push("Every cost that is stated is $0.00.");
  if (measure) {
    const bars = periods.map((period) => spendingBar(measure, period));
    charts.push({ title: measure.title, series: [{ name: measure.noun, tone: "amount" }], bars });
    const unknown = runs.filter((run) => measure.of(run) === null).length;
    if (unknown > 0)
      notes.push(`The ${measure.noun} of ${count(unknown, "run")} is unknown, and is in no bar.`);
  }

  charts.push(runsChart(periods));
  if (runs.some((run) => askedWrites(run).length > 0)) charts.push(itemsChart(periods));
  else notes.push("No run shows an item to write.");
  if (runs.length < summaries.length)
    notes.push(`The charts leave out ${count(summaries.length - runs.length, "run")} with an unusable date.`);

  return [...notes.map((text) => ({ text })), { unit, labels: periods.map(({ label }) => label), charts }];
}
