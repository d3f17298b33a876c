/** The pattern with each literal character as `a`, and each class or group as `.`. */
function outlineOf(pattern: string): string {
  let outline = pattern
    .replace(/\\[pP]\{[^}]*\}|\\[^]|\[(?:\\[^]|[^\\\]])*\]/g, (part) => (/^\\\W$/.test(part) ? "a" : "."))
    .replace(/\{\d+(?:,\d*)?\}/g, "*");
  for (let before = ""; before !== outline;)
    [before, outline] = [outline, outline.replace(/\([^()]*\)/g, ".")];
  return outline.replace(/[^.*+?|^$]/g, "a");
}

/**
 * The expression that a whole value must match. Only a pattern that has one anchor, and a literal character
 * at its other end, is taken for a prefix or a suffix: `^PROJ-` is one, and `^[a-z]+` is not.
 */
export function anchored(pattern: string): string {
  const outline = outlineOf(pattern);
  const standsAsWritten = !outline.includes("|") && /^\^.*[a$]$|^a(?![*+?]).*\$$/.test(outline);
  return standsAsWritten ? pattern : `^(?:${pattern})$`;
}
