import { matchAt, matchesOf } from "./matching.js";
import { type Document, parseDocument } from "./parse/document.js";
import type { Patch, Prose, Range } from "./parse/nodes.js";
import { Reading } from "./parse/reading.js";
import { Effort, unlessTooDense } from "./sanitiser/effort.js";

const IN_TEXT = /#aw_\w{3,12}\b/gi;
const WHOLE = /^#aw_\w{3,12}$/i;
/** Joined to such text, a name could complete a mention, a host or an entity: `&#64;` is `@`. */
const JOINS = /(?<=[^\s([>"'|,;*_~\u00a0-\uffff]|[@A-Za-z\d][*_~\v]{1,20})/y;
const ENDS_ADDRESS = /[?!.,:*_~'")]{0,8}(?:[\s<]|$)/y;

interface Use extends Range {
  id: string;
  /** Whether a space must part it from what precedes it. */
  joins: boolean;
  /** Whether an address in its place would run on into what follows, backticks included. */
  runsOn: boolean;
}

/** Ids in a longer address, a label or an attribute are left: filling them in could break the markup open. */
function usesIn(prose: Prose): Use[] {
  const uses: Use[] = [];
  const addDestination = ({ start, end, text }: Patch) => {
    if (WHOLE.test(text))
      uses.push({ start, end, id: text.slice(1).toLowerCase(), joins: false, runsOn: false });
  };
  const labels: Range[] = [];
  for (const token of prose.tokens) {
    if (token.kind === "tag")
      for (const { name, value } of token.attributes)
        if (name === "href" || name === "src") addDestination(value);
    if (token.kind !== "link") continue;
    addDestination(token.target.destination);
    if (token.definition && token.end - token.start <= "][]".length)
      labels.push({ start: token.opener.end, end: token.start });
  }
  const reading = new Reading(prose);
  let label = 0;
  for (const { 0: written, index } of matchesOf(IN_TEXT, reading.text)) {
    const { start, end } = reading.rangeOf(index, index + written.length);
    while ((labels[label]?.end ?? Infinity) <= start) label++;
    if (start >= (labels[label]?.start ?? Infinity)) continue;
    const joins = matchAt(JOINS, reading.text, index) !== null;
    const runsOn = !matchAt(ENDS_ADDRESS, prose.leaf.text, end - prose.leaf.start);
    uses.push({ start, end, id: written.slice(1).toLowerCase(), joins, runsOn });
  }
  return uses;
}

const mayUseIds = (text: string) => /#aw\\?_/i.test(text);
const usesOfIds = ({ prose }: Document) => prose.flatMap(usesIn).sort((a, b) => a.start - b.start);

/** The temporary ids that a text uses outside code, in lower case. */
export function idsInText(text: string): string[] {
  if (!mayUseIds(text)) return [];
  const effort = new Effort(text.length);
  effort.startReading(text);
  // A text that is too dense to read is posted as code.
  const document = unlessTooDense(() => parseDocument(text, effort));
  return document ? [...new Set(usesOfIds(document).map(({ id }) => id))] : [];
}

/** What must be the same before and after, for the sanitiser's verdict on a text to hold. */
function outline({ prose, fences, indented, definitions }: Document): string {
  const markup = prose.map(({ leaf, tokens }) => {
    const kinds = tokens.map(({ kind }) => kind).filter((kind) => !/autolink|character/.test(kind));
    return `${leaf.kind} ${leaf.container?.kind ?? ""} ${kinds.join(" ")}`;
  });
  return [fences.length, indented.length, definitions.length, ...markup].join();
}

/**
 * Replaces each id for which `nameOf` has an answer. Sanitised text stays harmless: one that is built so
 * that the names would change its structure keeps its ids.
 */
export function fillIds(text: string, nameOf: (id: string) => string | undefined): string {
  const written = matchesOf(IN_TEXT, text.replaceAll("\\", ""));
  if (!written.some(([id]) => nameOf(id.slice(1).toLowerCase()) !== undefined)) return text;
  const document = parseDocument(text);
  let filled = "";
  let copied = 0;
  for (const { start, end, id, joins, runsOn } of usesOfIds(document)) {
    const name = nameOf(id);
    if (name === undefined || start < copied) continue;
    filled += `${text.slice(copied, start)}${joins ? " " : ""}${name}${runsOn && name.includes("://") ? " " : ""}`;
    copied = end;
  }
  filled += text.slice(copied);
  return filled === text || outline(parseDocument(filled)) === outline(document) ? filled : text;
}
