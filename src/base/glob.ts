// Matched by hand, position by position, so that no pattern in the settings can make matching backtrack.
function matches(pattern: string, text: string, starStopsAtSlash: boolean): boolean {
  let reached = new Uint8Array(text.length + 1);
  reached[0] = 1;
  for (const [token] of pattern.matchAll(/\*{2,}\/|\*+|[^*]/g)) {
    const next = new Uint8Array(text.length + 1);
    let open = false;
    for (let at = 0; at <= text.length; at++) {
      const here = reached[at] === 1;
      if (!token.startsWith("*")) {
        if (here && text[at] === token) next[at + 1] = 1;
      } else if (token.endsWith("/")) {
        if (here || (open && text[at - 1] === "/")) next[at] = 1;
        open ||= here;
      } else {
        if (starStopsAtSlash && token === "*" && text[at - 1] === "/") open = false;
        open ||= here;
        if (open) next[at] = 1;
      }
    }
    reached = next;
  }
  return reached[text.length] === 1;
}

/** Labels, logins and repositories: `*` matches anything, and case is ignored. */
export function matchesName(patterns: readonly string[], name: string): boolean {
  return patterns.some((pattern) => matches(pattern.toLowerCase(), name.toLowerCase(), false));
}

/** Refs and files: `*` stops at `/`, `**` does not, and case counts. */
export function matchesPath(patterns: readonly string[], path: string): boolean {
  return patterns.some((pattern) => matches(pattern, path, true));
}
