import { DAY, HOUR, addMonths, isoTime } from "../base/clock.js";
import { invalid } from "../base/problem.js";

const UNITS = new Map([
  ["h", HOUR],
  ["d", DAY],
  ["w", 7 * DAY],
]);

/** The first and last millisecond of a day in UTC, or one moment some time before `now`. */
export function parseDate(name: string, written: string, now: number): { start: number; end: number } {
  const text = written.trim().toLowerCase();
  const [, amount, unit = ""] = /^-(\d{1,4})(mo|[hdw])$/.exec(text) ?? [];
  if (amount !== undefined) {
    const moment =
      unit === "mo" ? addMonths(now, -Number(amount)) : now - Number(amount) * (UNITS.get(unit) ?? 0);
    return { start: moment, end: moment };
  }
  const start = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  // Date would turn February 30 into a day of March.
  if (!Number.isNaN(start) && isoTime(start).startsWith(text)) return { start, end: start + DAY - 1 };
  const fix = "Write YYYY-MM-DD, or a time ago such as -12h, -30d, -1w or -1mo.";
  throw invalid(name, { value: written, reason: "is not a date", fix });
}
