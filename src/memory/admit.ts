import { HOUR } from "../base/clock.js";
import { count } from "../base/words.js";
import { type Rules, faultOfName, faultOfText } from "./checks.js";
import type { MemorySettings } from "./settings.js";
import type { Note } from "./snapshot.js";

/** A file, or a whole entry of the cache, that is kept from the agent. */
export interface Withheld {
  path: string;
  /** Completes a sentence whose subject it is. */
  reason: string;
  /** Past `max-age`, which is no fault. */
  expired?: boolean;
  /** For the quarantine, where it has been read. */
  text?: string;
}

export interface CheckedNotes {
  notes: Note[];
  withheld: Withheld[];
}

export function checkNotes(
  notes: readonly Note[],
  judge: (note: Note) => Omit<Withheld, "path"> | undefined,
): CheckedNotes {
  const sorted: CheckedNotes = { notes: [], withheld: [] };
  for (const note of notes) {
    const verdict = judge(note);
    if (verdict) sorted.withheld.push({ path: note.path, text: note.text, ...verdict });
    else sorted.notes.push(note);
  }
  return sorted;
}

/** Holds each stored note to today's rules, whatever let it be saved. */
export function checkStored(notes: readonly Note[], rules: Rules, maxHours: number | undefined, now: number) {
  return checkNotes(notes, ({ path, text, writtenAt }) => {
    if (maxHours !== undefined && now - writtenAt > maxHours * HOUR)
      return { reason: "is older than max-age", expired: true };
    const reason = faultOfName(path, rules) ?? faultOfText(path, text, rules);
    return reason === undefined ? undefined : { reason };
  });
}

/** Keeps the first notes that fit the limits, and that can stand in one folder on any file system. */
export function fitTogether(notes: readonly Note[], { max_file_count, max_total_size }: MemorySettings) {
  const [files, folders] = [new Set<string>(), new Set<string>()];
  let total = 0;
  return checkNotes(notes, ({ path, text }) => {
    const parts = path.normalize().toLowerCase().split("/");
    const above = parts.slice(1).map((_, at) => parts.slice(0, at + 1).join("/"));
    const [own, size] = [parts.join("/"), Buffer.byteLength(text)];
    if (files.has(own) || folders.has(own) || above.some((folder) => files.has(folder)))
      return { reason: "has a name that clashes with another file's" };
    if (files.size >= max_file_count) return { reason: `is past max-file-count, ${max_file_count}` };
    if (total + size > max_total_size)
      return { reason: `is past max-total-size, ${count(max_total_size, "byte")}` };
    files.add(own);
    for (const folder of above) folders.add(folder);
    total += size;
    return undefined;
  });
}
