import { threadUrl } from "../base/places.js";
import type { ProblemRecord } from "../base/problem.js";
import { type ItemResult, type Outcome, type Report, wentWrong } from "../base/results.js";
import type { RunContext } from "../base/run-context.js";
import { count, shorten } from "../base/words.js";
import { type Messages, fillTemplate } from "../text/templates.js";
import {
  type Change,
  changesOf,
  gist,
  placeOf,
  sentence,
  stepHeading,
  subjectOf,
  unplannedRequest,
} from "./describe.js";
import { inCode, inFence, inMarkdown, linkTo } from "../text/inert.js";
import { totals } from "./totals.js";

// GitHub drops a summary of over 1 MiB without failing the step.
const BUDGET = 1024 * 1024 - 4096;
const LONGEST_VALUE = 70_000;

const ICONS: Record<Outcome, string> = {
  applied: "✅",
  "already-applied": "☑️",
  staged: "👀",
  "handed-on": "➡️",
  skipped: "⏭️",
  refused: "🚫",
  failed: "❌",
  unknown: "❓",
};

/** Where the page is read. */
export type Viewpoint = Pick<RunContext, "repo" | "serverUrl">;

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

export function notices({
  problems,
  warnings,
}: {
  problems: Pick<ProblemRecord, "code" | "message" | "suggestion">[];
  warnings: string[];
}): string[] {
  const shown = warnings.slice(0, 60).map((warning) => `> - ${inMarkdown(warning)}`);
  const more =
    warnings.length > shown.length
      ? [`> - ${count(warnings.length - shown.length, "more warning")} in the log`]
      : [];
  return [
    ...problems.map(
      ({ code, message, suggestion }) =>
        `> [!CAUTION]\n> ${inMarkdown(message)} (\`${code}\`)\n>\n> ${inMarkdown(suggestion)}`,
    ),
    ...(warnings.length > 0 ? [["> [!WARNING]", ...shown, ...more].join("\n")] : []),
  ];
}

function row(result: ItemResult, run: Viewpoint, width: number): string {
  const { index, type, outcome, problem, receipt, adjustments, notable } = result;
  const subject = subjectOf(result);
  const place = inMarkdown(placeOf(result, run.repo));
  const said = inMarkdown(shorten(gist(result), width));
  const warnings = adjustments.filter(({ level }) => level === "warning").length;
  const remark =
    adjustments.length > 0 ? ` ${warnings > 0 ? "⚠️ " : ""}_${count(adjustments.length, "adjustment")}_` : "";
  return [
    `| ${index}.&nbsp;\`${type}\``,
    subject && subject.placeholder === undefined ? linkTo(place, threadUrl(run.serverUrl, subject)) : place,
    `${notable ? "⚠️" : ICONS[outcome]}&nbsp;${outcome.replace("-", "&nbsp;")}`,
    `${receipt.url !== undefined && !problem && !said.includes("`") ? linkTo(said, receipt.url) : said}${remark}`,
    `${inMarkdown(shorten(problem?.suggestion ?? "", width))} |`,
  ].join(" | ");
}

/** Cells get shorter until every item has its row. The last form fits the most items that a file may hold. */
function table({ results }: Report, run: Viewpoint, budget: number): string {
  const head = "| Item | Target | Outcome | Link or reason | Fix |\n| --- | --- | --- | --- | --- |";
  for (const width of [400, 120, 40]) {
    const full = [head, ...results.map((result) => row(result, run, width))].join("\n");
    if (bytes(full) <= budget) return full;
  }
  const brief = ({ index, type, outcome, problem }: ItemResult) =>
    `|${index}. \`${type.slice(0, 36)}\`||${outcome}|${problem?.code ?? ""}||`;
  return [head, ...results.map(brief)].join("\n");
}

function value(label: string, text: string): string {
  if (text.length > 120 || text.includes("\n"))
    return `${label}:\n\n${inFence(shorten(text, LONGEST_VALUE), label === "Diff" ? "diff" : "text")}`;
  return `${label}: ${text === "" ? "_none_" : inCode(text)}`;
}

function change({ label, before, after }: Change): string[] {
  const name = sentence(inMarkdown(label));
  return before === undefined
    ? [value(name, after)]
    : [value(`${name} before`, before), value(`${name} after`, after)];
}

function details(result: ItemResult): string | undefined {
  const { index, type, outcome, steps, adjustments, unchecked, problem, reason } = result;
  const request = unplannedRequest(result);
  const parts = [
    ...(problem
      ? [
          `\`${problem.code}\` at line ${result.line}: ${inMarkdown(problem.message)} ${inMarkdown(problem.suggestion)}`,
        ]
      : []),
    ...(reason !== undefined && (reason.length > 120 || reason.includes("\n"))
      ? [inFence(shorten(reason, LONGEST_VALUE))]
      : []),
    ...steps.flatMap((step) => [`**${inMarkdown(stepHeading(step))}**`, ...changesOf(step).flatMap(change)]),
    ...(request === undefined ? [] : ["**The request**", inFence(shorten(request, LONGEST_VALUE), "json")]),
    ...(adjustments.length > 0
      ? ["**Adjustments**", adjustments.map(({ message }) => `- ${inMarkdown(message)}`).join("\n")]
      : []),
    ...(unchecked.length > 0
      ? ["**Not checked**", unchecked.map((what) => `- ${inMarkdown(sentence(what))}`).join("\n")]
      : []),
  ];
  if (parts.length === 0) return undefined;
  return `<details><summary>${ICONS[outcome]} ${index}. <code>${type}</code></summary><br>\n\n${parts.join("\n\n")}\n\n---\n\n</details>`;
}

/** The folded sections that fit, in file order. Items that went wrong have first claim on the room. */
function foldedSections({ results }: Report, budget: number): string[] {
  const kept = new Map<ItemResult, string>();
  let room = budget;
  let omitted = 0;
  for (const result of [...results.filter(wentWrong), ...results.filter((each) => !wentWrong(each))]) {
    const section = details(result);
    if (section === undefined) continue;
    const size = bytes(section) + 2;
    if (size > room) omitted++;
    else {
      kept.set(result, section);
      room -= size;
    }
  }
  const notice = `The details of ${count(omitted, "item")} do not fit in a summary. The results file has them all.`;
  return [...results.flatMap((result) => kept.get(result) ?? []), ...(omitted > 0 ? [notice] : [])];
}

/** The step summary. */
export function renderSummary(report: Report, run: Viewpoint, messages: Messages): string {
  const { results, permissions, halted } = report;
  const top = [
    ...heading(report, messages),
    ...(halted && results.length === 0 ? [] : [`**${totals(report)}.**`]),
    ...notices(report),
  ];
  const block = inFence(["permissions:", ...permissions.map((line) => `  ${line}`)].join("\n"), "yaml");
  const needed = permissions.length > 0 ? ["A real run needs:", block] : [];
  const room = (parts: string[]) => BUDGET - bytes(parts.join("\n\n"));
  const main = [
    ...top,
    ...(results.length > 0 ? [table(report, run, room([...top, ...needed]))] : []),
    ...needed,
  ];
  return `${[...main, ...foldedSections(report, room(main))].join("\n\n")}\n`;
}
