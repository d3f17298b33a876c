import { codeRanges } from "./sanitise.js";

/** The matches of a global pattern that start outside code. */
export function matchesInProse(text: string, pattern: RegExp): RegExpExecArray[] {
  const inCode = new Uint8Array(text.length);
  for (const [start, end] of codeRanges(text)) inCode.fill(1, start, end);
  return [...text.matchAll(pattern)].filter(({ index }) => inCode[index] === 0);
}
