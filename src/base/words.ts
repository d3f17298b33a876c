import { distance } from "fastest-levenshtein";

/** `1,000`. The first call of toLocaleString would cost a tenth of a short run. */
export const grouped = (amount: number): string =>
  String(amount).replace(/(?<!\..*)\B(?=(?:\d{3})+\b)/g, ",");

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(amount)} ${amount === 1 ? noun : plural}`;
}

/** At most `length` UTF-16 units, never ending in half a character. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

export const quoted = (text: string): string => `"${shorten(text, 100)}"`;

export function listed(names: readonly string[], most = 10): string {
  const shown = names.slice(0, most).map(quoted).join(", ");
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}

/** One spelling for `title-prefix`, `title_prefix`, `titlePrefix` and `Title Prefix`. */
export const foldKey = (key: string): string => key.toLowerCase().replace(/[-_\s]/g, "");

export const dashed = (key: string): string => key.replaceAll("_", "-");

export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export function uniqueNames(names: readonly string[]): string[] {
  const byFolded = new Map<string, string>();
  for (const name of names) if (!byFolded.has(name.toLowerCase())) byFolded.set(name.toLowerCase(), name);
  return [...byFolded.values()];
}

export function splitList(text: string): string[] {
  return text
    .split(/[,\n]/)
    .map((entry) => entry.trim())
    .filter((entry) => entry !== "");
}

/** `Did you mean "x"? ` when a known name is close to the one written, else nothing. */
export function didYouMean(written: string, known: readonly string[]): string {
  const folded = foldKey(written.slice(0, 100));
  const [best] = known
    .map((name) => ({ name, edits: distance(folded, foldKey(name)) }))
    .filter(({ name, edits }) => edits <= Math.max(2, folded.length / 3) || folded.startsWith(foldKey(name)))
    .sort((a, b) => a.edits - b.edits);
  return best ? `Did you mean "${best.name}"? ` : "";
}

/** Whether a key, in any spelling, is one of these. */
export function isAmong(keys: readonly string[], key: string): boolean {
  const folded = foldKey(key);
  return keys.some((known) => foldKey(known) === folded);
}

/** An order that is the same in every locale. */
export const byText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
