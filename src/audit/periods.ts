import { isoTime } from "../base/clock.js";
import { groupBy } from "./read/values.js";
import type { RunSummary } from "./summary.js";

const MOST_PERIODS = 31;
/** So few runs are shown one by one. */
const FEW_RUNS = 10;
/** So few periods would show no course of events. */
const FEW_PERIODS = 3;

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const A_MONDAY = Date.UTC(1970, 0, 5);

interface Unit {
  name: string;
  /** Consecutive periods have consecutive numbers. */
  numberOf(time: number): number;
  labelOf(period: number): string;
}

const dayOf = (time: number) => isoTime(time).slice(0, 10);
const minuteOf = (time: number) => isoTime(time).slice(5, 16).replace("T", " ");

const ofLength = (name: string, length: number, labelOf: (time: number) => string): Unit => ({
  name,
  numberOf: (time) => Math.floor((time - A_MONDAY) / length),
  labelOf: (period) => labelOf(A_MONDAY + period * length),
});

const YEAR: Unit = { name: "year", numberOf: (time) => new Date(time).getUTCFullYear(), labelOf: String };

const UNITS: Unit[] = [
  ofLength("minute", MINUTE, minuteOf),
  ofLength("ten minutes", 10 * MINUTE, minuteOf),
  ofLength("hour", HOUR, minuteOf),
  ofLength("day", DAY, dayOf),
  ofLength("week", 7 * DAY, dayOf),
  {
    name: "month",
    numberOf: (time) => (YEAR.numberOf(time) - 1970) * 12 + new Date(time).getUTCMonth(),
    labelOf: (period) => dayOf(Date.UTC(1970, period)).slice(0, 7),
  },
];

export interface Period {
  /** Made of numbers alone, and different for each period. */
  label: string;
  runs: RunSummary[];
}

const timeOf = ({ overview }: RunSummary) => Date.parse(overview.created_at);

/** The runs in UTC periods, oldest first and empty ones included. A run without a readable date is in none. */
export function byPeriod(summaries: readonly RunSummary[]): { unit: string; periods: Period[] } {
  const runs = summaries
    .filter((run) => !Number.isNaN(timeOf(run)))
    .sort((a, b) => timeOf(a) - timeOf(b) || a.overview.run_id - b.overview.run_id);
  const [first = 0, last = first] = [runs[0], runs.at(-1)].map((run) => run && timeOf(run));
  const lengthIn = (unit: Unit) => unit.numberOf(last) - unit.numberOf(first) + 1;
  const unit = UNITS.find((each) => lengthIn(each) <= MOST_PERIODS) ?? YEAR;
  if (runs.length <= (lengthIn(unit) <= FEW_PERIODS ? MOST_PERIODS : FEW_RUNS)) {
    const labelOf = (run: RunSummary) => `${minuteOf(timeOf(run))} run ${run.overview.run_id}`;
    return { unit: "run", periods: runs.map((run) => ({ label: labelOf(run), runs: [run] })) };
  }
  const groups = groupBy(runs, (run) => unit.labelOf(unit.numberOf(timeOf(run))));
  const length = Math.min(lengthIn(unit), MOST_PERIODS);
  const labels = Array.from({ length }, (_, at) => unit.labelOf(unit.numberOf(last) - length + 1 + at));
  return { unit: unit.name, periods: labels.map((label) => ({ label, runs: groups.get(label) ?? [] })) };
}
