// Logs and pasted text bring characters that say nothing. Those that can carry or disguise a message are left for the
// checks to refuse.
import { parseJson } from "../base/json.js";
import { UNMETERED } from "../text/parse/meter.js";
import { needlessInvisibles } from "../text/sanitiser/invisible.js";
import { withoutHidden } from "../text/scrub.js";

const LONGEST_STRAY_RUN = 3;
const DISGUISE = /[\0\u202d\u202e]/;
// eslint-disable-next-line no-control-regex
const STYLE = /(?:\x1b\[|\x9b)([\d;]{1,64})m/g;
const TAG = /[\u{e0000}-\u{e007f}]/u;
const JSON_STRING = /"[^"\\]*(?:\\.[^"\\]*)*"?/g;

/** Style 8 hides text in a terminal. After 38, 48 or 58, the same number is part of a colour. */
const conceals = (text: string) =>
  text.includes("8") &&
  Array.from(text.matchAll(STYLE)).some(([, codes = ""]) =>
    /(?:^|;)0*8(?:;|$)/.test(codes.replace(/\b[345]8;(?:5;\d+|2;\d+;\d+;\d+)/g, "")),
  );

function withoutStrays(text: string): string {
  const strays = needlessInvisibles(text, UNMETERED);
  const isMessage = ([start, end]: [number, number]) =>
    end - start > LONGEST_STRAY_RUN || TAG.test(text.slice(start, end));
  if (DISGUISE.test(text) || conceals(text) || strays.some(isMessage)) return text;
  const kept = [[0, 0], ...strays].map(([, from], at) => text.slice(from, strays[at]?.[0]));
  return withoutHidden(kept.join("").replace(/[\f\v]/g, "\n"));
}

function withoutStraysInLiteral(literal: string): string {
  const value = /\\[ubf]/.test(literal) ? parseJson(literal) : undefined;
  if (typeof value !== "string") return literal;
  const clean = withoutStrays(value);
  return clean === value ? literal : JSON.stringify(clean);
}

/** A file without its colour codes, other terminal controls and stray invisible characters. */
export function cleaned(path: string, text: string): string {
  const plain = withoutStrays(text);
  return /\.(?:json|jsonl|ndjson)$/i.test(path) ? plain.replace(JSON_STRING, withoutStraysInLiteral) : plain;
}
