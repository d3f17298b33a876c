import type { Adjustment, ItemResult, Outcome, Report } from "../base/results.js";
import { count } from "../base/words.js";
import { inTerminal, oneLine } from "../text/inert.js";
import { withoutMarkers } from "../text/without-markers.js";
import { wrap } from "../text/wrap.js";
import { inReadingOrder, needsAttention } from "./attention.js";
import { type Value, adjustmentsOf, placeOf, sentence, stepHeading, stepsOf, valuesOf } from "./describe.js";
import { diffOf } from "./diff.js";
import { settingLines } from "./setting-yaml.js";
import { totals } from "./totals.js";

const COLOURS: Record<Outcome | "warning" | "strong" | "faint" | "+" | "-" | "@", number> = {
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
  "+": 32,
  "-": 31,
  "@": 36,
};
type Style = keyof typeof COLOURS | undefined;

const MOST_ITEMS_NAMED = 12;
const GUTTER = "    │ ";

interface TerminalOptions {
  repo: string;
  colour: boolean;
  columns: number;
  /** Bodies keep their hidden markers. */
  verbose: boolean;
}

const signOf = (line: string): Style => (["+", "-", "@"] as const).find((sign) => line.startsWith(sign));

class Printer {
  readonly lines: string[] = [];

  constructor(private readonly options: TerminalOptions) {}

  private paint(style: Style, text: string): string {
    return this.options.colour && style && text !== "" ? `\u001b[${COLOURS[style]}m${text}\u001b[0m` : text;
  }

  /** A sentence of ours. `style` is its label's, and what does not fit hangs below it. */
  say(indent: number, label: string, text: string, style?: Style): void {
    const rows = wrap([label, oneLine(text)].filter(Boolean).join(" "), this.options.columns - indent - 2);
    for (const [at, row] of rows.entries()) {
      const labelled =
        at === 0 ? this.paint(style, row.slice(0, label.length)) + row.slice(label.length) : row;
      this.lines.push(" ".repeat(at === 0 ? indent : indent + 2) + labelled);
    }
  }

  /** A line of somebody else's text. Every row has the gutter, so that none can pass for ours. */
  private quote(line: string, style?: Style, sign = ""): void {
    for (const row of wrap(inTerminal(line), this.options.columns - GUTTER.length - sign.length))
      this.lines.push(
        `    ${this.paint("faint", "│")} ${this.paint(style, (sign + row).trimEnd())}`.trimEnd(),
      );
  }

  private value({ label, kind, before, after }: Value): void {
    const readable = (text: string) =>
      inTerminal(kind === "markdown" && !this.options.verbose ? withoutMarkers(text) : text);
    const text = readable(after);
    const orNone = (shown: string) => (shown === "" ? "(none)" : shown);
    if (
      (kind === "plain" || (kind === "title" && before === undefined)) &&
      !/\n/.test((before ?? "") + text)
    ) {
      const from = before === undefined || before === after ? "" : `${orNone(before)} → `;
      this.say(4, `${label}:`, from + orNone(text), "faint");
      return;
    }
    const diff = before === undefined ? undefined : diffOf(readable(before), text);
    this.say(4, `${label}:`, diff?.length === 0 ? "(no change)" : "", "faint");
    for (const { sign, text: line } of diff ?? []) {
      if (sign === "@") this.quote(`@@ ${line} @@`, sign);
      else this.quote(line, sign === " " ? undefined : sign, `${sign} `);
    }
    for (const line of diff ? [] : text.split("\n"))
      this.quote(
        line,
        kind === "diff" ? signOf(line) : kind === "markdown" && /^#{1,6} /.test(line) ? "strong" : undefined,
      );
  }

  private adjustment({ message, changes = [], setting }: Adjustment): void {
    this.say(2, "Adjusted:", message, "warning");
    for (const { was, became } of changes) {
      if (was !== "") this.say(4, "was:", was, "-");
      this.say(4, was === "" ? "added:" : "now:", became || "(removed)", "+");
    }
    if (!setting) return;
    this.say(4, "To allow it, set:", "", "faint");
    // Never wrapped, so that it can be pasted.
    this.lines.push(...settingLines(setting).map((line) => `      ${inTerminal(line)}`));
  }

  item(result: ItemResult): void {
    const { index, type, outcome, reason, problem, receipt, unchecked, line } = result;
    const name = `${index}. ${type}`;
    const where = [placeOf(result, this.options.repo), receipt.url].filter(Boolean);
    const fits = [name, outcome, ...where].join("  ").length <= this.options.columns;
    this.lines.push(
      [this.paint("strong", name), this.paint(outcome, outcome), ...(fits ? where : [])].join("  "),
    );
    if (!fits && where.length > 0) this.lines.push(`  ${where.join("  ")}`);
    if (reason !== undefined) this.say(2, "", reason);
    if (problem) {
      this.say(2, `${problem.code} at line ${line}:`, problem.message, outcome);
      this.say(2, "Fix:", problem.suggestion, "strong");
    }
    for (const adjustment of adjustmentsOf(result)) this.adjustment(adjustment);
    for (const step of stepsOf(result)) {
      this.say(2, "", stepHeading(step));
      for (const value of valuesOf(step)) this.value(value);
    }
    for (const what of unchecked) this.say(2, "Not checked:", sentence(what), "faint");
    this.lines.push("");
  }
}

/** The top may have scrolled away, so the end points back to it. */
function reminder({ warnings, problems }: Report, results: ItemResult[]): string {
  const numbers = results.filter(needsAttention).map(({ index }) => index);
  const items =
    numbers.length > MOST_ITEMS_NAMED
      ? count(numbers.length, "item")
      : `${numbers.length === 1 ? "item" : "items"} ${numbers.join(", ")}`;
  return [
    problems.length > 0 && count(problems.length, "error"),
    warnings.length > 0 && count(warnings.length, "warning"),
    numbers.length > 0 && items,
  ]
    .filter(Boolean)
    .join("; ");
}

export function renderTerminal(report: Report, options: TerminalOptions): string {
  const { warnings, problems, permissions, staged, halted } = report;
  const results = inReadingOrder(report.results);
  const printer = new Printer(options);
  const { lines } = printer;
  for (const { code, message, suggestion } of problems) {
    printer.say(0, `${code}:`, message, "failed");
    printer.say(0, "Fix:", suggestion, "strong");
  }
  for (const warning of warnings) printer.say(0, "Warning:", warning, "warning");
  if (lines.length > 0 && results.length > 0) lines.push("");
  for (const result of results) printer.item(result);
  if (permissions.length > 0)
    lines.push("A real run needs:", "  permissions:", ...permissions.map((line) => `    ${line}`), "");
  const atTop = results.length > 1 ? reminder(report, results) : "";
  if (atTop) printer.say(0, "Needs attention, at the top:", `${atTop}.`, "warning");
  if (!halted || results.length > 0)
    printer.say(0, `${totals(report)}.`, staged ? "This is a preview: nothing was written." : "", "strong");
  return `${lines.join("\n")}\n`;
}
