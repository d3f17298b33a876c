import { coverage } from "./parse/document.js";
import { codeRanges } from "./sanitise.js";

/** The matches of a global pattern that start outside code. */
export function matchesInProse(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return matches;
  const ranges = codeRanges(text).map(([start, end]) => ({ start, end }));
  const inCode = coverage(ranges, text.length);
  return matches.filter(({ index }) => !inCode(index));
}
