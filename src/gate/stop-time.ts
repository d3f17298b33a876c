import { DAY, HOUR, MINUTE } from "../base/clock.js";
import { misconfigured } from "../base/problem.js";

/** A moment, or a time after the run's trigger. */
export type Stop = { at: number } | { months: number; ms: number };

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const UNITS: Record<string, number> = { h: HOUR, d: DAY, w: 7 * DAY };
const DELTA = /^\+(?:\d{1,4}(?:mo|[hdwm]))+$/;
const DATE =
  /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[t ]+(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?)? ?(?:z|utc|([+-]\d\d):?([0-5]\d))?$/;
const IN_WORDS =
  /^(?:([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?|(\d\d?)(?:st|nd|rd|th)? ([a-z]{3,9})\.?),? (\d{4})\b,?/;

/** `june 1, 2027` and `1 jun 2027` as `2027-6-1`. */
function inFigures(text: string): string {
  const [whole, monthFirst, daySecond, dayFirst, monthSecond, year = ""] = IN_WORDS.exec(text) ?? [];
  if (whole === undefined) return text;
  const month = MONTHS.findIndex((name) => name.startsWith(monthFirst ?? monthSecond ?? "")) + 1;
  return `${year}-${month}-${dayFirst ?? daySecond ?? ""}${text.slice(whole.length)}`;
}

function momentOf(text: string): number | undefined {
  const found = DATE.exec(inFigures(text));
  if (!found) return undefined;
  const [, ...parts] = found;
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0, zoneHours = 0, zoneMinutes = 0] =
    parts.map((part: string | undefined) => Number(part ?? 0));
  const date = new Date(Date.UTC(year, month - 1, day, hour, minute, second));
  // Date would turn February 30 into a day of March.
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day || minute > 59 || second > 59)
    return undefined;
  const sign = parts[6]?.startsWith("-") ? -1 : 1;
  return date.getTime() - zoneHours * HOUR - sign * zoneMinutes * MINUTE;
}

/** A date without a zone is in UTC, and one without a time is that day's start. */
export function parseStop(key: string, written: string): Stop {
  const text = written.trim().toLowerCase().replace(/\s+/g, " ");
  const delta = text.replaceAll(" ", "");
  if (DELTA.test(delta)) {
    const stop = { months: 0, ms: 0 };
    for (const [, amount, unit = ""] of delta.matchAll(/(\d+)(mo|\w)/g)) {
      if (unit === "m") {
        const fix = "Use h, d, w or mo, as in +1h or +1mo.";
        throw misconfigured(key, {
          value: written,
          reason: "is in minutes, and the least unit is the hour",
          fix,
        });
      }
      if (unit === "mo") stop.months += Number(amount);
      else stop.ms += Number(amount) * (UNITS[unit] ?? 0);
    }
    return stop;
  }
  const at = momentOf(text);
  if (at !== undefined) return { at };
  throw misconfigured(key, {
    value: written,
    reason: /^\d\d?[./-]\d\d?[./-]\d/.test(text)
      ? "could have the day or the month first"
      : "is not a date or a delta",
    fix: "Write a date such as 2027-06-30 or 2027-06-30 18:00:00, or a delta such as +48h, +7d or +1mo.",
  });
}
