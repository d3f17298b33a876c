import { threadUrl } from "../../base/places.js";
import type { ItemResult } from "../../base/results.js";
import type { RunContext } from "../../base/run-context.js";
import { count, shorten } from "../../base/words.js";
import { inMarkdown, linkTo } from "../../text/inert.js";
import { gist, placeOf, subjectOf } from "../describe.js";
import { WARNING_ICON, iconOf } from "./icons.js";

/** Where the page is read. */
export type PageLocation = Pick<RunContext, "repo" | "serverUrl">;

const HEAD = ["Item", "Target", "Outcome", "What"];

function cellsOf(result: ItemResult, run: PageLocation, width: number): string[] {
  const { index, type, outcome, problem, receipt, adjustments } = result;
  const subject = subjectOf(result);
  const place = inMarkdown(placeOf(result, run.repo));
  const said = inMarkdown(shorten(gist(result), width));
  const icon = adjustments.some(({ level }) => level === "warning") ? `${WARNING_ICON} ` : "";
  const what = [
    receipt.url !== undefined && !problem && !said.includes("`") ? linkTo(said, receipt.url) : said,
    problem && `**Fix:** ${inMarkdown(shorten(problem.suggestion, width))}`,
    adjustments.length > 0 && `${icon}_${count(adjustments.length, "adjustment")}_`,
  ];
  return [
    `${index}.&nbsp;\`${type}\``,
    subject && subject.placeholder === undefined ? linkTo(place, threadUrl(run.serverUrl, subject)) : place,
    `${iconOf(result)}&nbsp;${outcome.replace("-", "&nbsp;")}`,
    what.filter(Boolean).join("<br>"),
  ];
}

function withoutEmptyColumns(rows: string[][], gap: string): string {
  const isUsed = HEAD.map((_name, column) => rows.some((cells) => cells[column] !== ""));
  const line = (cells: string[]) =>
    `|${gap}${cells.filter((_cell, column) => isUsed[column]).join(`${gap}|${gap}`)}${gap}|`;
  return [HEAD, HEAD.map(() => "---"), ...rows].map(line).join("\n");
}

/** Cells get shorter until every item has its row. The last form fits the most items that a file may hold. */
export function table(results: readonly ItemResult[], run: PageLocation, budget: number): string {
  for (const width of [400, 120, 40]) {
    const rows = results.map((result) => cellsOf(result, run, width));
    const full = withoutEmptyColumns(rows, " ");
    if (Buffer.byteLength(full) <= budget) return full;
  }
  const brief = ({ index, type, outcome, problem }: ItemResult) => [
    `${index}. \`${type.slice(0, 36)}\``,
    "",
    outcome,
    problem?.code ?? "",
  ];
  return withoutEmptyColumns(results.map(brief), "");
}
