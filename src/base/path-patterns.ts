const ALTERNATIVES = /\{([^{}]*,[^{}]*)\}/;
const MOST_GROUPS = 3;

// `[id]` and `{{name}}` are the names of real files, so only what must be meant as a pattern is a fault.
const FAULTS: [RegExp, string][] = [
  [/^!/, "starts with !, but a pattern cannot be negated"],
  [/^\^|\$$|\|/, "looks like a regular expression"],
  [/\?/, "has ?, which is no wildcard here"],
  [/\[[!^]?(?:(?:\w-\w)+|[A-Z][a-z]|[a-z][A-Z])\]|\*[^/]*\[[^/]*\]/, "has [...], which is no wildcard here"],
  [/(?:^|[/\\])\.\.(?:[/\\]|$)/, "has .. in it"],
];

const occurrences = (text: string, character: string) => text.split(character).length - 1;

/** Why a path pattern that a person wrote would not match what it seems to. Completes "ENTRY …". */
export function faultInPattern(entry: string): string | undefined {
  if (occurrences(entry, "{") !== occurrences(entry, "}")) return "has a brace without its partner";
  if (entry.includes(",") && occurrences(entry, "{") > MOST_GROUPS)
    return `has more than ${MOST_GROUPS} pairs of braces`;
  return FAULTS.find(([fault]) => fault.test(entry))?.[1];
}

function withoutBraces(pattern: string): string[] {
  const group = ALTERNATIVES.exec(pattern);
  if (!group) return [pattern];
  const [before, after] = [pattern.slice(0, group.index), pattern.slice(group.index + group[0].length)];
  return (group[1] ?? "").split(",").flatMap((option) => withoutBraces(before + option.trim() + after));
}

/** A person's pattern in the form that `matchesPath` takes: `./src/` gives `src/**`, and `*.{a,b}` gives two. */
export function plainPatterns(entry: string): string[] {
  return withoutBraces(entry.replaceAll("\\", "/")).map((pattern) => {
    const parts = pattern.split("/").filter((part) => part !== "" && part !== ".");
    const isFolder = /(?:^|\/)\.?$/.test(pattern) && parts.at(-1) !== "**";
    return [...parts, ...(isFolder ? ["**"] : [])].join("/");
  });
}

/** The pattern, and one for what is in a folder that it names. */
export const withContents = (pattern: string): string[] =>
  pattern.endsWith("**") ? [pattern] : [pattern, `${pattern}/**`];

export const isPath = (entry: string): boolean => /[/\\]/.test(entry);
