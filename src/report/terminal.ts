import type { ItemResult, Outcome, Report } from "../base/results.js";
import { type Change, changesOf, placeOf, sentence, stepHeading } from "./describe.js";
import { inTerminal, oneLine } from "../text/inert.js";
import { totals } from "./totals.js";

const COLOURS: Record<Outcome | "warning" | "strong" | "faint", number> = {
  applied: 32,
  "already-applied": 32,
  staged: 36,
  "handed-on": 34,
  skipped: 33,
  refused: 31,
  failed: 31,
  unknown: 35,
  warning: 33,
  strong: 1,
  faint: 2,
};

type Paint = (style: keyof typeof COLOURS, text: string) => string;

function value(paint: Paint, label: string, text: string): string[] {
  const lines = inTerminal(text).split("\n");
  if (lines.length === 1)
    return [`    ${paint("faint", `${label}:`)} ${lines[0] === "" ? "(none)" : oneLine(text)}`];
  return [
    `    ${paint("faint", `${label}:`)}`,
    ...lines.map((line) => `    ${paint("faint", "│")} ${line}`.trimEnd()),
  ];
}

function change(paint: Paint, { label, before, after }: Change): string[] {
  if (before === undefined) return value(paint, label, after);
  return [...value(paint, `${label} before`, before), ...value(paint, `${label} after`, after)];
}

function section(paint: Paint, result: ItemResult, repo: string): string[] {
  const { index, type, outcome, steps, reason, problem, receipt, adjustments, unchecked, line } = result;
  return [
    [paint("strong", `${index}. ${type}`), paint(outcome, outcome), placeOf(result, repo), receipt.url]
      .filter(Boolean)
      .join("  "),
    ...(reason === undefined ? [] : [`  ${oneLine(reason)}`]),
    ...(problem
      ? [
          `  ${problem.code} at line ${line}: ${oneLine(problem.message)}`,
          `  Fix: ${oneLine(problem.suggestion)}`,
        ]
      : []),
    ...steps.flatMap((step) => [
      `  ${oneLine(stepHeading(step))}`,
      ...changesOf(step).flatMap((each) => change(paint, each)),
    ]),
    ...adjustments.map(({ message }) => `  ${paint("warning", "Adjusted:")} ${oneLine(message)}`),
    ...unchecked.map((what) => `  ${paint("faint", "Not checked:")} ${oneLine(sentence(what))}`),
    "",
  ];
}

export function renderTerminal(report: Report, repo: string, colour: boolean): string {
  const paint: Paint = (style, text) => (colour ? `\u001b[${COLOURS[style]}m${text}\u001b[0m` : text);
  const { results, warnings, problems, permissions, staged, halted } = report;
  return [
    ...results.flatMap((result) => section(paint, result, repo)),
    ...warnings.map((warning) => `${paint("warning", "Warning:")} ${oneLine(warning)}`),
    ...problems.flatMap(({ code, message, suggestion }) => [
      `${paint("failed", `${code}:`)} ${oneLine(message)}`,
      `Fix: ${oneLine(suggestion)}`,
    ]),
    ...(permissions.length > 0
      ? ["A real run needs:", "  permissions:", ...permissions.map((line) => `    ${line}`), ""]
      : []),
    ...(halted && results.length === 0
      ? []
      : [paint("strong", `${totals(report)}.${staged ? " This is a preview: nothing was written." : ""}`)]),
    "",
  ].join("\n");
}
