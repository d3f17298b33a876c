import { dig, digText } from "../../base/json.js";
import { byText, shorten } from "../../base/words.js";
import { oneLine } from "../../text/inert.js";
import { scrub } from "../../text/scrub.js";

const LONGEST = 400;

/** An artifact's text as a summary keeps it: one short line, without hidden characters or credentials. */
export function tidy(text: string, length = LONGEST): string {
  // The margin keeps a credential at the cut whole enough to be known.
  const line = shorten(oneLine(scrub(text.slice(0, length + 1024), []).text).trim(), length);
  // A slice would keep the whole line that it came from in memory.
  return Buffer.from(line).toString();
}

export function textAt(value: unknown, ...path: PropertyKey[]): string | undefined {
  const text = digText(value, ...path);
  return text === undefined ? undefined : tidy(text);
}

export function amountAt(value: unknown, ...path: PropertyKey[]): number | undefined {
  const found = dig(value, ...path);
  return typeof found === "number" && found >= 0 && found <= Number.MAX_SAFE_INTEGER ? found : undefined;
}

/** Null if none is known. */
export function sumOf(amounts: readonly (number | null | undefined)[]): number | null {
  const known = amounts.filter((amount) => typeof amount === "number");
  // Rounded, so that the order of adding does not show.
  return known.length > 0 ? Number(known.reduce((sum, amount) => sum + amount).toFixed(6)) : null;
}

export function groupBy<T>(all: readonly T[], keyOf: (each: T) => string): Map<string, [T, ...T[]]> {
  const groups = new Map<string, [T, ...T[]]>();
  for (const each of all) {
    const key = keyOf(each);
    const group = groups.get(key);
    if (group) group.push(each);
    else groups.set(key, [each]);
  }
  return groups;
}

const OTHERS = "(others)";

/** Entries by name. Past `most` names, the rest share one, so that no log can fill the memory. */
export class CappedMap<T> {
  private readonly entries = new Map<string, T>();

  constructor(
    private readonly most: number,
    private readonly create: (name: string) => T,
  ) {}

  get hasOverflowed(): boolean {
    return this.entries.size > this.most;
  }

  of(written: string): T {
    const known = this.entries.get(written);
    if (known) return known;
    const name = this.entries.size < this.most ? tidy(written) : OTHERS;
    const entry = this.entries.get(name) ?? this.create(name);
    this.entries.set(name, entry);
    return entry;
  }

  sorted(): T[] {
    return [...this.entries].sort(([a], [b]) => byText(a, b)).map(([, entry]) => entry);
  }
}
