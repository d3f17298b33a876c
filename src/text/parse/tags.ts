import { matchAt, skip } from "../matching.js";
import { COST, UNMETERED } from "./meter.js";
import type { Attribute, Tag } from "./nodes.js";

const NAME = /<(\/?)([A-Za-z][A-Za-z\d-]*)/y;
const ATTRIBUTE =
  /[ \t\r\n]+([A-Za-z_:][\w:.-]*)(?:[ \t\r\n]*=[ \t\r\n]*("[^"]*"|'[^']*'|[^ \t\r\n"'=<>`]+))?/y;
const OPENING_END = /[ \t\r\n]*\/?>/y;
const CLOSING_END = /[ \t\r\n]*>/y;

/** The well-formed tag at `at` in a text that starts at offset `base`. Markdown and browsers agree on these. */
export function readTag(text: string, at: number, base: number, meter = UNMETERED): Tag | undefined {
  const head = matchAt(NAME, text, at);
  if (!head) return undefined;
  meter.spend(COST.tag);
  const closing = head[1] === "/";
  const attributes: Attribute[] = [];
  let position = at + head[0].length;
  for (let found; !closing && (found = matchAt(ATTRIBUTE, text, position)); position += found[0].length) {
    meter.spend(COST.attribute);
    const [whole, name = "", written = ""] = found;
    const end = base + position + whole.length;
    const quote = written.startsWith('"') || written.startsWith("'") ? 1 : 0;
    const inner = written.slice(quote, written.length - quote);
    const value = { start: end - quote - inner.length, end: end - quote, text: inner };
    attributes.push({ start: base + position, end, name: name.toLowerCase(), value });
  }
  const end = skip(closing ? CLOSING_END : OPENING_END, text, position);
  if (end === position) return undefined;
  const name = (head[2] ?? "").toLowerCase();
  return { kind: "tag", start: base + at, end: base + end, name, closing, attributes };
}

export interface HtmlBlockRule {
  /** What a line must hold to end the block. Without it, a blank line ends the block. */
  ending?: RegExp;
  closer?: string;
  /** It starts with a tag of any name, alone on its line, and cannot interrupt a paragraph. */
  weak?: boolean;
}

const BLOCK_NAMES = `address article aside base basefont blockquote body caption center col colgroup dd details
  dialog dir div dl dt fieldset figcaption figure footer form frame frameset h[1-6] head header hr html iframe
  legend li link main menu menuitem nav noframes ol optgroup option p param search section source summary table
  tbody td tfoot th thead title tr track ul`;
const BLOCK_TAG = new RegExp(`</?(?:${BLOCK_NAMES.replace(/\s+/g, "|")})(?:[ \\t]|/?>|$)`, "iy");
const RAW_TAG = /<(pre|script|style|textarea)(?:[ \t>]|$)/iy;
const RAW_END = /<\/(?:pre|script|style|textarea)>/i;
const DELIMITED: [opening: RegExp, rule: HtmlBlockRule][] = [
  [/<!--/y, { ending: /-->/, closer: "-->" }],
  [/<\?/y, { ending: /\?>/, closer: "?>" }],
  [/<!\[CDATA\[/iy, { ending: /\]\]>/, closer: "]]>" }],
  [/<![A-Z]/y, { ending: />/, closer: "<!-- -->" }],
];

export function htmlBlockAt(line: string, at: number): HtmlBlockRule | undefined {
  const raw = matchAt(RAW_TAG, line, at)?.[1];
  if (raw) return { ending: RAW_END, closer: `</${raw}>` };
  const delimited = DELIMITED.find(([opening]) => matchAt(opening, line, at));
  if (delimited) return delimited[1];
  if (matchAt(BLOCK_TAG, line, at)) return {};
  const tag = readTag(line, at, 0);
  return tag && matchAt(/[ \t]*$/y, line, tag.end) ? { weak: true } : undefined;
}
