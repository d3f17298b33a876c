// One write in the summary: what it sends, and what that replaces.
import type { Step } from "../../base/results.js";
import { shorten } from "../../base/words.js";
import { inCell, inCode, inFence, inMarkdown, inTerminal } from "../../text/inert.js";
import { wrap } from "../../text/wrap.js";
import { type Value, sentence, stepHeading, valuesOf } from "../describe.js";
import { type TextOptions, fold, quoteOf, sourceOf } from "./agent-text.js";

/** A fence does not wrap, and the summary has room for about this many characters. */
const COLUMNS = 100;
const LONGEST_POSTED = 4000;
const LONGEST_OPEN_DIFF = 60;
/** Each remark has a section of its own, under its place. */
const SAID_ELSEWHERE = ["inline remarks", "at"];
const FILE = /^([ADMR]) (.*) \((?:\+(\d+) -(\d+)|(binary))(?:, (\w+))?\)$/;
const STATUSES = new Map(Object.entries({ A: "added", D: "deleted", M: "modified", R: "renamed" }));

const nameOf = ({ label }: Value) => sentence(inMarkdown(label));
const isText = ({ kind }: Value) => kind === "title" || kind === "markdown";
const isOneLine = ({ before = "", after }: Value) => !/[\r\n]/.test(before + after);
const orNone = (text: string, longest: number) => (text === "" ? "_none_" : inCode(shorten(text, longest)));

function fileTable(files: string): string {
  const rows = files.split("\n").map((line) => {
    const [, status = "", path = line, added, removed, binary = "", mode] = FILE.exec(line) ?? [];
    const change = [STATUSES.get(status), mode].filter(Boolean).join(", ");
    return `| ${inCell(path)} | ${change} | ${added && removed ? `+${added} −${removed}` : binary} |`;
  });
  return ["| File | Change | Lines |", "| --- | --- | ---: |", ...rows].join("\n");
}

async function editOf(value: Value, before: string, longest: number): Promise<string[]> {
  const { diffOf } = await import("../diff.js");
  const { withoutMarkers } = await import("../../text/markdown.js");
  const readable = (text: string) => (value.kind === "markdown" ? withoutMarkers(text) : text);
  const lines = diffOf(readable(before), readable(value.after)).flatMap(({ sign, text }) =>
    sign === "@" ? `@@ ${text} @@` : wrap(inTerminal(text), COLUMNS).map((row) => `${sign} ${row}`),
  );
  if (lines.length === 0) return [`${nameOf(value)}: _no change_`];
  return [`${nameOf(value)}:`, inFence(shorten(lines.join("\n"), longest), "diff")];
}

async function blockOf(value: Value, longest: number): Promise<string[]> {
  const { kind, before, after } = value;
  if (before !== undefined) return editOf(value, before, longest);
  if (kind === "files") return after === "" ? [] : [fileTable(after)];
  const lines = inTerminal(shorten(after, longest)).split("\n");
  if (kind !== "diff")
    return [`${nameOf(value)}:`, inFence(lines.flatMap((line) => wrap(line, COLUMNS)).join("\n"))];
  const fence = inFence(lines.join("\n"), "diff");
  return [lines.length > LONGEST_OPEN_DIFF ? fold("Diff", fence) : fence];
}

function inLine(value: Value, longest: number): string {
  const { label, before, after } = value;
  const from = before === undefined || before === after ? "" : `${orNone(before, longest)} → `;
  return label === "changes"
    ? `**${inMarkdown(after)}**`
    : `${nameOf(value)}: ${from}${orNone(after, longest)}`;
}

export async function stepParts(step: Step, isMain: boolean, options: TextOptions): Promise<string[]> {
  const { longest } = options;
  const values = valuesOf(step).filter(({ label }) => !SAID_ELSEWHERE.includes(label));
  const parts = [`**${inMarkdown(stepHeading(step))}**`];
  let lines: string[] = [];
  const endLines = () => {
    if (lines.length > 0) parts.push(lines.join("<br>"));
    lines = [];
  };
  for (const value of values) {
    if (value.kind === "plain" && isOneLine(value)) lines.push(inLine(value, longest));
    else if (!isText(value) || value.before !== undefined) {
      endLines();
      parts.push(...(await blockOf(value, longest)));
    }
  }
  endLines();
  const texts = values.filter(isText);
  if (texts.length === 0) return parts;
  // It can be read where it is, and judging it again would slow the run.
  if (
    (step.state === "done" || step.state === "found") &&
    texts.some(({ after }) => after.length > LONGEST_POSTED)
  )
    return [...parts, ...sourceOf(texts, options)];
  const isEdit = texts.some(({ before }) => before !== undefined);
  const caption = isEdit
    ? "🤖 After the agent's edit"
    : isMain
      ? "🤖 Written by the agent"
      : "🤖 Posted for the agent";
  return [...parts, ...(await quoteOf(caption, texts, options))];
}
