import { codeRanges } from "../text/sanitise.js";

const BOX = /^[ \t]*(?:[-*+]|\d{1,9}[.)])[ \t]+\[([ xX])\][ \t]+(\S.*)$/gm;
const NAMED = /^`([^`]+)`|<!--([^<>]+)-->/;

interface Box {
  /** The code span that starts its line, or else a comment in the line, or else the line's text. */
  name: string;
  ticked: boolean;
}

/** The boxes that GitHub shows, less those in a quotation. */
function boxesIn(body: string): Box[] {
  const code = codeRanges(body);
  return [...body.matchAll(BOX)]
    .filter(({ 0: line, index }) => {
      const at = index + line.indexOf("[");
      return !code.some(([start, end]) => start <= at && at < end);
    })
    .map(([, mark, text = ""]) => {
      const [, spanned, hidden] = NAMED.exec(text) ?? [];
      return { name: (spanned ?? hidden ?? text).trim(), ticked: mark !== " " };
    });
}

/** The names of the boxes that were there and empty before an edit, and are ticked after it. */
export function newlyTicked(before: string, after: string): string[] {
  const earlier = new Map<string, boolean[]>();
  for (const { name, ticked } of boxesIn(before)) earlier.set(name, [...(earlier.get(name) ?? []), ticked]);
  const ticked = boxesIn(after).filter(({ name, ticked }) => earlier.get(name)?.shift() === false && ticked);
  return [...new Set(ticked.map(({ name }) => name))];
}
