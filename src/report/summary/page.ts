import { threadName } from "../../base/places.js";
import type { ItemResult, Report } from "../../base/results.js";
import { count } from "../../base/words.js";
import { inFence, inMarkdown } from "../../text/inert.js";
import { type Messages, fillTemplate } from "../../text/templates.js";
import { inReadingOrder, needsAttention } from "../attention.js";
import { totals } from "../totals.js";
import type { TextOptions } from "./agent-text.js";
import { notices } from "./notices.js";
import { sectionOf } from "./section.js";
import { type PageLocation, table } from "./table.js";

// GitHub drops a summary of over 1 MiB without failing the step.
const BUDGET = 1024 * 1024 - 4096;
const LONGEST_TEXT = 70_000;
const SHORTEST_CUT = 500;
/** In bytes, about: what a section holds besides its texts. */
const FRAME = 500;
const MOST_MISFITS = 20;

/** What the settings say of the page. Links to other `domains` are not live on it. */
export interface PageSettings {
  messages: Messages;
  domains: readonly string[];
  /** What `renderAhead` has filled. */
  rendered?: Map<string, string>;
}

const bytes = (text: string) => Buffer.byteLength(text);

function heading(report: Report, messages: Messages): string[] {
  if (!report.staged) return ["## Safe outputs"];
  const types = [...new Set(report.results.map(({ type }) => type))].slice(0, 10);
  const values = { operation: inMarkdown(types.join(", ")) };
  const title = fillTemplate(messages.staged_title ?? "Safe outputs: preview", values);
  const description = fillTemplate(
    messages.staged_description ?? "> [!NOTE]\n> Nothing was written. This is what a real run would do.",
    values,
  );
  return [title.startsWith("#") ? title : `## ${title}`, description];
}

export const textsOf = (results: readonly ItemResult[]): string[] =>
  results
    .flatMap(({ steps, reason }) => [
      reason,
      ...steps.flatMap(({ shows, before }) => [...Object.values(shows), ...Object.values(before)]),
    ])
    .flatMap((text) => (text ? text : []));

/** The length at which the longest texts are cut, so that they leave room for the other items. */
function fairLength(results: readonly ItemResult[], budget: number): number {
  const texts = textsOf(results).map((text) => ({ length: text.length, size: bytes(text) }));
  // Each is there twice: rendered, and as source.
  const needs = (longest: number) =>
    texts.reduce(
      (sum, { length, size }) => sum + 2.2 * size * Math.min(1, longest / length),
      FRAME * results.length,
    );
  let longest = LONGEST_TEXT;
  while (longest > SHORTEST_CUT && needs(longest) > budget) longest = Math.floor(longest * 0.8);
  return longest;
}

/** A preview of a review knows the lines that each remark is about. */
function remarkedLines(results: readonly ItemResult[]): (result: ItemResult) => ReadonlyMap<string, string> {
  const keyOf = ({ target }: ItemResult) => (target ? threadName(target) : "");
  const byPull = new Map<string, Map<string, string>>();
  for (const result of results) {
    const lines = byPull.get(keyOf(result)) ?? new Map<string, string>();
    byPull.set(keyOf(result), lines);
    for (const { shows, before } of result.steps)
      if (shows.event !== undefined)
        for (const [place, text] of Object.entries(before)) if (text !== undefined) lines.set(place, text);
  }
  return (result) => byPull.get(keyOf(result)) ?? new Map();
}

/** The sections that fit. Those that come first have first claim on the room. */
async function sections(results: readonly ItemResult[], page: Omit<TextOptions, "longest">, budget: number) {
  const options = { ...page, longest: fairLength(results, budget) };
  const linesFor = remarkedLines(results);
  const kept: string[] = [];
  let [room, omitted] = [budget, 0];
  for (const result of results) {
    const section = omitted < MOST_MISFITS ? await sectionOf(result, options, linesFor(result)) : null;
    if (section === undefined) continue;
    const size = section === null ? Infinity : bytes(section) + 2;
    if (section === null || size > room) omitted++;
    else {
      kept.push(section);
      room -= size;
    }
  }
  const isCut = textsOf(results).some(({ length }) => length > options.longest);
  const missing = [
    ...(omitted > 0 ? [`the details of ${count(omitted, "item")}`] : []),
    ...(isCut ? ["the ends of long texts"] : []),
  ].join(" and ");
  const notice = `> [!WARNING]\n> This page is not complete: ${missing} do not fit in a summary. The results file has them all.`;
  return { kept, notice: missing === "" ? [] : [notice] };
}

function verdict(report: Report): string[] {
  if (report.halted && report.results.length === 0) return [];
  const amount = report.results.filter(needsAttention).length;
  const first =
    amount === 1 ? "One needs attention, and comes first." : `${amount} need attention, and come first.`;
  return [`**${totals(report)}.**${amount > 0 && amount < report.results.length ? ` ${first}` : ""}`];
}

/** The step summary. */
export async function renderSummary(
  report: Report,
  run: PageLocation,
  { messages, domains, rendered }: PageSettings,
): Promise<string> {
  const results = inReadingOrder(report.results);
  const top = [...heading(report, messages), ...verdict(report), ...notices(report)];
  const block = inFence(
    ["permissions:", ...report.permissions.map((line) => `  ${line}`)].join("\n"),
    "yaml",
  );
  const needed = report.permissions.length > 0 ? ["A real run needs:", block] : [];
  const room = (...parts: string[][]) => BUDGET - bytes(parts.flat().join("\n\n"));
  const rows = results.length > 0 ? [table(results, run, room(top, needed))] : [];
  const { repo, serverUrl } = run;
  const { kept, notice } = await sections(
    results,
    { repo, serverUrl, domains, rendered },
    room(top, rows, needed),
  );
  return `${[...top, ...notice, ...rows, ...needed, ...kept].join("\n\n")}\n`;
}
