import { byText } from "../base/words.js";
import { LEVELS, type Level, reaches } from "../policy/integrity.js";
import { type Sorted, checkStored } from "./admit.js";
import type { Session } from "./session.js";
import { LARGEST_SNAPSHOT, type Note, decodeSnapshot } from "./snapshot.js";

export interface Shelf extends Sorted {
  level: Level;
  key: string;
}

async function readShelf(
  { run, clock, settings, rules, keys, store, retrying }: Session,
  level: Level,
): Promise<Shelf[]> {
  const prefix = keys.prefix(level);
  const entry = await retrying(() => store.newest(prefix, LARGEST_SNAPSHOT));
  if (!entry) return [];
  const { key } = entry;
  const snapshot = key.startsWith(prefix)
    ? decodeSnapshot(entry.bytes, { key, repo: run.repo, secret: settings.secret })
    : { fault: "is not under the key that was asked for" };
  if ("fault" in snapshot)
    return [{ level, key, notes: [], withheld: [{ path: `The entry ${key}`, reason: snapshot.fault }] }];
  const now = clock.now();
  // A time in the future would keep a note from ageing, and put it before every other.
  const notes = snapshot.notes.map((note) => ({ ...note, writtenAt: Math.min(note.writtenAt, now) }));
  return [{ level, key, ...checkStored(notes, rules, settings.max_age, now) }];
}

/** The newest entry of the run's own level and of each above it, lowest first, with its notes checked. */
export async function readShelves(session: Session): Promise<Shelf[]> {
  const levels = LEVELS.filter((level) => reaches(level, session.level));
  return (await Promise.all(levels.map((level) => readShelf(session, level)))).flat();
}

export const newestFirst = (notes: readonly Note[]): Note[] =>
  notes.toSorted((a, b) => b.writtenAt - a.writtenAt || byText(a.path, b.path));

/** For each path, the newest note that the run may read, and of two as new, the more trusted. */
export function visibleNotes(shelves: readonly Shelf[]): Map<string, Note> {
  const oldestFirst = shelves.flatMap(({ notes }) => notes).toSorted((a, b) => a.writtenAt - b.writtenAt);
  return new Map(oldestFirst.map((note) => [note.path, note]));
}
