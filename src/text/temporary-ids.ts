import { parseDocument } from "./parse/document.js";
import { type Patch, type Prose, type Range, matchAt } from "./parse/nodes.js";
import { Reading } from "./parse/reading.js";

const IN_TEXT = /#aw_\w{3,12}\b/gi;
const WHOLE = /^#aw_\w{3,12}$/i;
const SAFE_BEFORE = /(?<=^|[\s([>"'|,;\u00a0-\uffff]|(?<![@\w<:/.*~])[*_~]{1,3})(?<!\]\()/y;
const ENDS_ADDRESS = /[?!.,:*_~'")]{0,8}(?:[\s<]|$)/y;

interface Use extends Range {
  id: string;
  /** It is a link's whole destination, where nothing can join it. */
  alone: boolean;
}

/** Ids in a longer address, a label or an attribute are left: filling them in could break the markup open. */
function usesIn(prose: Prose): Use[] {
  const uses: Use[] = [];
  const addDestination = ({ start, end, text }: Patch) => {
    if (WHOLE.test(text)) uses.push({ start, end, id: text.slice(1).toLowerCase(), alone: true });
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
  for (const { 0: written, index } of reading.text.matchAll(IN_TEXT)) {
    const { start, end } = reading.rangeOf(index, index + written.length);
    while ((labels[label]?.end ?? Infinity) <= start) label++;
    if (start < (labels[label]?.start ?? Infinity))
      uses.push({ start, end, id: written.slice(1).toLowerCase(), alone: false });
  }
  return uses;
}

function usesOfIds(text: string): Use[] {
  if (!/#aw\\?_/i.test(text)) return [];
  return parseDocument(text)
    .prose.flatMap(usesIn)
    .sort((a, b) => a.start - b.start);
}

/** The temporary ids that a text uses outside code, in lower case. */
export const idsInText = (text: string): string[] => [...new Set(usesOfIds(text).map(({ id }) => id))];

/** Replaces each id for which `nameOf` has an answer. Sanitised text stays harmless. */
export function fillIds(text: string, nameOf: (id: string) => string | undefined): string {
  let filled = "";
  let copied = 0;
  for (const { start, end, id, alone } of usesOfIds(text)) {
    const name = nameOf(id);
    if (name === undefined || start < copied) continue;
    // Joined to what precedes it, the name could complete a mention, a host or an entity: `&#64;` is `@`.
    const before = alone || matchAt(SAFE_BEFORE, text, start) ? "" : " ";
    // An address runs on to the next space, and would take the backtick off any code that follows.
    const after = !alone && name.includes("://") && !matchAt(ENDS_ADDRESS, text, end) ? " " : "";
    filled += text.slice(copied, start) + before + name + after;
    copied = end;
  }
  return filled + text.slice(copied);
}
