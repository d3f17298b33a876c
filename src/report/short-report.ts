import type { Problem } from "../base/problem.js";
import { count, shorten } from "../base/words.js";
import { inMarkdown } from "../text/inert.js";
import { notices } from "./summary/notices.js";

const MOST_ROWS = 500;
const WIDEST_CELL = 400;

/** The short report of a command other than `apply`. All of it is plain text. */
export interface ShortReport {
  heading: string;
  lead: string;
  /** What went wrong without failing the step. */
  problems: Problem[];
  table?: { head: string[]; rows: string[][] };
}

export type DescribedOutputs<T> = Record<string, { description: string; value: (result: T) => string }>;

export const valuesOf = <T>(outputs: DescribedOutputs<T>, result: T): Record<string, string> =>
  Object.fromEntries(Object.entries(outputs).map(([name, { value }]) => [name, value(result)]));

export function renderShortReport(
  { heading, lead, problems, table }: ShortReport,
  warnings: string[],
  conceal: (text: string) => string,
): string {
  const shown = (text: string) => inMarkdown(shorten(conceal(text), WIDEST_CELL));
  const row = (cells: string[]) => `| ${cells.map(shown).join(" | ")} |`;
  const { head = [], rows = [] } = table ?? {};
  const lines = [head, head.map(() => "---"), ...rows.slice(0, MOST_ROWS)].map(row);
  const hidden = problems.map(({ code, message, suggestion }) => ({
    code,
    message: conceal(message),
    suggestion,
  }));
  return `${[
    `## ${heading}`,
    ...(lead ? [shown(lead)] : []),
    ...notices({ problems: hidden, warnings: warnings.map(conceal) }),
    ...(rows.length > 0 ? [lines.join("\n")] : []),
    ...(rows.length > MOST_ROWS ? [`And ${count(rows.length - MOST_ROWS, "more row")}.`] : []),
  ].join("\n\n")}\n`;
}
