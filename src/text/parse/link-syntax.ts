import { matchAt, skip } from "../matching.js";
import { ESCAPE } from "./entities.js";
import { COST, type Meter, UNMETERED } from "./meter.js";
import type { Definition, Patch, Target } from "./nodes.js";

// Each reader takes a text, a place in it, and the offset at which that text starts.

const DEEPEST_PARENTHESES = 32;
const WHITESPACE = /[ \t\r\n]*/y;
const TO_NEXT_LINE = /[ \t]*(?:(?:\r\n?|\n)[ \t]*)?/y;
const LINE_END = /[ \t]*(?![^\r\n])/y;
const POINTED = /<(?:[^<>\\\r\n]|\\[^])*>/y;
export const LABEL = /\[((?:[^[\]\\]|\\[^]){0,1000})\]/y;

export const labelKey = (label: string): string =>
  label
    .replace(/[ \t\r\n]+/g, " ")
    .replace(/^ | $/g, "")
    .toLowerCase()
    .toUpperCase();

interface Written extends Target {
  /** Where it ends in the text that was read. */
  after: number;
  /** It leaves a parenthesis open, which only older versions of GitHub's parser accept. */
  unbalanced: boolean;
}

function readDestination(text: string, at: number, base: number, meter = UNMETERED): Written | undefined {
  const found = (from: number, to: number, after: number, unbalanced = false) => {
    const destination = { start: base + from, end: base + to, text: text.slice(from, to) };
    return { destination, title: undefined, after, unbalanced };
  };
  if (text[at] === "<") {
    const after = skip(POINTED, text, at);
    return after > at ? found(at + 1, after - 1, after) : undefined;
  }
  let depth = 0;
  let end = at;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code <= 0x20 || (code === 0x29 && depth === 0)) break;
    if (code === 0x5c && skip(ESCAPE, text, end) > end) end++;
    else if (code === 0x29) depth--;
    else if (code === 0x28 && ++depth > DEEPEST_PARENTHESES) break;
  }
  meter.spend((end - at) * COST.destination);
  return depth > DEEPEST_PARENTHESES ? undefined : found(at, end, end, depth > 0);
}

/** GitHub takes the longest title that it can: a quote after a backslash ends one only if no other does. */
function titleEnd(text: string, at: number): number | undefined {
  const opening = text[at];
  if (opening !== '"' && opening !== "'" && opening !== "(") return undefined;
  const closing = opening === "(" ? ")" : opening;
  let end: number | undefined;
  for (let position = at + 1; position < text.length; position++) {
    const character = text[position];
    if (character === closing) end = position + 1;
    if ((character === closing || character === opening) && text[position - 1] !== "\\") break;
  }
  return end;
}

function readTitle(text: string, at: number, base: number): Patch | undefined {
  const quote = skip(WHITESPACE, text, at);
  const end = quote > at ? titleEnd(text, quote) : undefined;
  return end === undefined
    ? undefined
    : { start: base + at, end: base + end, text: text.slice(quote + 1, end - 1) };
}

/** Reads `(destination "title")`. */
export function readInlineTarget(text: string, at: number, base: number, meter: Meter): Written | undefined {
  const target = text[at] === "(" && readDestination(text, skip(WHITESPACE, text, at + 1), base, meter);
  if (!target) return undefined;
  const title = readTitle(text, target.after, base);
  const closing = skip(WHITESPACE, text, title ? title.end - base : target.after);
  return text[closing] === ")" ? { ...target, title, after: closing + 1 } : undefined;
}

interface WrittenDefinition extends Definition {
  unbalanced: boolean;
  /** The next line starts like a title and goes on. GitHub shows that as text, and takes it as the title too. */
  falseTitle: boolean;
}

/** Reads `[label]: destination "title"`, and the whitespace up to whatever follows it. */
export function readDefinition(text: string, at: number, base: number): WrittenDefinition | undefined {
  const [written, label = ""] = matchAt(LABEL, text, at) ?? [];
  if (!written || text[at + written.length] !== ":" || labelKey(label) === "") return undefined;
  const from = skip(TO_NEXT_LINE, text, at + written.length + 1);
  const target = readDestination(text, from, base);
  if (!target || target.after === from) return undefined;
  const quoted = readTitle(text, target.after, base);
  const title = quoted && matchAt(LINE_END, text, quoted.end - base) ? quoted : undefined;
  const after = title ? title.end - base : target.after;
  if (!matchAt(LINE_END, text, after)) return undefined;
  const { destination, unbalanced } = target;
  return {
    start: base + at,
    end: base + skip(WHITESPACE, text, after),
    label,
    destination,
    title,
    unbalanced,
    falseTitle: quoted !== title,
  };
}
