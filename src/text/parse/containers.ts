import { matchAt } from "../matching.js";
import type { Line } from "./line.js";
import type { Container } from "./nodes.js";

export const CODE_INDENT = 4;
const LIST_MARKER = /(?:[-+*]|(\d{1,9})[.)])(?=[ \t]|$)/y;
const FOOTNOTE_MARKER = /\[\^([^\] \t]+)\]:[ \t]*/y;

export interface Marker {
  kind: Container["kind"];
  length: number;
  label?: string;
}

/** The marker of a quote, list item or footnote that comes next in a line. */
export function markerIn({ text, first, next }: Line, interruptsParagraph: boolean): Marker | undefined {
  if (next === ">") return { kind: "quote", length: 1 };
  if (next === "[") {
    const footnote = matchAt(FOOTNOTE_MARKER, text, first);
    return footnote ? { kind: "footnote", length: footnote[0].length, label: footnote[1] } : undefined;
  }
  const item = matchAt(LIST_MARKER, text, first);
  if (!item) return undefined;
  const { length } = item[0];
  const mayInterrupt = () => Number(item[1] ?? 1) === 1 && !matchAt(/[ \t]*$/y, text, first + length);
  return !interruptsParagraph || mayInterrupt() ? { kind: "item", length } : undefined;
}

/** Takes a marker off its line, and tells how far the container's later lines are indented. */
export function takeMarker(line: Line, { kind, length }: Marker): number {
  const before = line.indent;
  line.takeMarker(length);
  if (kind === "footnote") return CODE_INDENT;
  const padding = kind === "quote" || line.blank || line.indent > CODE_INDENT ? 1 : line.indent;
  line.takeColumns(padding);
  return before + length + padding;
}

/** Whether the line stays in the container. If so, the container's prefix is taken off it. */
export function continues(line: Line, { kind, width, children }: Container): boolean {
  if (kind === "quote") {
    if (line.indent >= CODE_INDENT || line.next !== ">") return false;
    line.takeMarker(1);
    line.takeColumns(1);
    return true;
  }
  const stays = line.indent >= width || (kind === "item" ? line.blank && children > 0 : line.text === "");
  if (stays) line.takeColumns(width);
  return stays;
}

export const prefixOf = (containers: readonly Container[]): string =>
  containers.map(({ kind, width }) => (kind === "quote" ? "> " : " ".repeat(width))).join("");
