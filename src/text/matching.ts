/** Matches a sticky pattern at one place, or a global one from there on. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where a sticky pattern's match at one place ends; that same place if there is none. */
export function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** Like `matchAll`, which copies the pattern on each call: too slow for thousands of short texts. */
export function matchesOf(pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  let found = matchAt(pattern, text, 0);
  for (; found; found = matchAt(pattern, text, found.index + Math.max(1, found[0].length)))
    matches.push(found);
  return matches;
}
