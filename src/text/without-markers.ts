import { matchesInProse } from "./code-mask.js";
import { patched } from "./parse/patches.js";

const MARKER =
  /(?<=\n\n|^)<!-- (?:gh-aw|aw-safe-outputs)[^\n>]{0,2000}> *\n\n|<!-- (?:gh-aw|aw-safe-outputs)[^\n>]{0,2000}>[ \n]?/g;
const HISTORY_LINK =
  /\[history\]\(https?:[^\s)]{0,300}\/search\?q=repo%3A[^\s)]{0,300}gh-aw-workflow-call-id[^\s)]{0,1000}\)/g;

/** The source for a person to read: without our hidden markers, and without the address of the footer's search. */
export function withoutMarkers(body: string): string {
  const replaced = (pattern: RegExp, text: string) =>
    matchesInProse(body, pattern).map(({ 0: found, index }) => ({
      start: index,
      end: index + found.length,
      text,
    }));
  const patches = [...replaced(MARKER, ""), ...replaced(HISTORY_LINK, "history")];
  return patches.length === 0 ? body : patched(body, patches).trimEnd();
}
