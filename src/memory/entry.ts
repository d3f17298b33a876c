import type { Withheld } from "./admit.js";
import type { Session } from "./session.js";
import { LARGEST_SNAPSHOT, type Snapshot, decodeSnapshot, encodeSnapshot } from "./snapshot.js";
import type { FoundEntry } from "./store.js";

export const EMPTY: Snapshot = { notes: [], removed: [], written: [], pending: [], hidden: [] };

export interface Opened {
  snapshot: Snapshot;
  /** The entry itself, if it is not admitted. Its snapshot is then empty. */
  faults: Withheld[];
}

export const refusedEntry = (key: string, reason: string): Opened => ({
  snapshot: EMPTY,
  faults: [{ path: `The entry ${key}`, reason }],
});

export const UNEXPECTED_KEY = "is not under the key that was asked for";

export async function openEntry(
  { run, clock, settings }: Session,
  entry: FoundEntry,
  version: 1 | 2,
): Promise<Opened> {
  const binding = { key: entry.key, repo: run.repo, secret: settings.secret };
  const snapshot = decodeSnapshot(await entry.download(LARGEST_SNAPSHOT), version, binding);
  if ("fault" in snapshot) return refusedEntry(entry.key, snapshot.fault);
  const now = clock.now();
  // A time in the future would keep a note from ageing, and put it before every other.
  const notes = snapshot.notes.map((note) => ({ ...note, writtenAt: Math.min(note.writtenAt, now) }));
  return { snapshot: { ...snapshot, notes }, faults: [] };
}

/** False if the key is taken. */
export const putEntry = ({ run, settings, store }: Session, key: string, snapshot: Snapshot) =>
  store.put(key, encodeSnapshot(snapshot, { key, repo: run.repo, secret: settings.secret }));
