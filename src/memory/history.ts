// The entries of one level on one ref are numbered. A key can be reserved only once, so a save that finds its number
// taken knows of the other save. It does not wait, as that job may be dead: it takes the next number and lists the one
// that it passed as pending. Whoever reads the entry then looks for those, and applies their changes.
import { DAY, MINUTE } from "../base/clock.js";
import { GitHubFailure } from "../github/failure.js";
import type { Withheld } from "./admit.js";
import { EMPTY, type Opened, UNEXPECTED_KEY, openEntry, putEntry, refusedEntry } from "./entry.js";
import { applySave } from "./merge.js";
import type { Session } from "./session.js";
import type { Snapshot } from "./snapshot.js";
import { type FoundEntry, MOST_PREFIXES } from "./store.js";

/** All numbers are as long, so that no key is the start of another. */
const DIGITS = 12;
/** The cache drops a reservation after this long. */
const PENDING_FOR = DAY;
/** A matrix has up to 256 jobs. */
const MOST_NUMBERS_TRIED = 600;
/** More than GitHub lets a repository upload. */
const NUMBERS_A_MINUTE = 1000;

export interface History extends Omit<Snapshot, "removed" | "written"> {
  key?: string;
  /** The highest that was read. Absent if the newest entry has none. */
  number?: number;
  /** Whether the highest entry lacks the changes of others that were read. */
  isSplit: boolean;
  faults: Withheld[];
  conflicts: string[];
}

export interface StoredEntry {
  key: string;
  number: number;
  snapshot: Snapshot;
}

export const NO_HISTORY: History = { ...EMPTY, number: 0, isSplit: false, faults: [], conflicts: [] };

const keyOf = (prefix: string, number: number) => prefix + String(number).padStart(DIGITS, "0");

function numberIn(key: string, prefix: string): number | undefined {
  const number = Number(key.slice(prefix.length));
  return Number.isInteger(number) &&
    number > 0 &&
    number < 10 ** (DIGITS - 1) &&
    key === keyOf(prefix, number)
    ? number
    : undefined;
}

/** The cache's newest entry need not have the highest number, as uploads end in any order. */
async function highestAbove({ store }: Session, prefix: string, known: number) {
  let highest: { entry: FoundEntry; number: number } | undefined;
  for (;;) {
    const from = highest?.number ?? known;
    const keys = Array.from({ length: MOST_PREFIXES }, (_, at) => keyOf(prefix, from + MOST_PREFIXES - at));
    const entry = await store.find(keys);
    const number = entry && numberIn(entry.key, prefix);
    if (!entry || number === undefined || number <= from) return highest;
    highest = { entry, number };
  }
}

async function* finishedAmong({ store }: Session, keys: string[]): AsyncGenerator<FoundEntry> {
  for (let at = 0; at < keys.length; at += MOST_PREFIXES) {
    const sought = new Set(keys.slice(at, at + MOST_PREFIXES));
    while (sought.size > 0) {
      const entry = await store.find([...sought]);
      if (!entry || !sought.delete(entry.key)) break;
      yield entry;
    }
  }
}

async function withPending(session: Session, prefix: string, key: string, { snapshot, faults }: Opened) {
  const history: History = {
    ...snapshot,
    key,
    number: numberIn(key, prefix),
    isSplit: false,
    faults,
    conflicts: [],
  };
  const keys = snapshot.pending.map(({ number }) => keyOf(prefix, number));
  for await (const entry of finishedAmong(session, keys)) {
    const late = await openEntry(session, entry, 2);
    const { notes, conflicts } = applySave(history.notes, late.snapshot, session.rules);
    history.notes = notes;
    history.isSplit = true;
    history.pending = history.pending.filter(({ number }) => keyOf(prefix, number) !== entry.key);
    history.hidden = [...history.hidden, ...late.snapshot.hidden];
    history.faults.push(...late.faults);
    history.conflicts.push(...conflicts);
  }
  return history;
}

async function readFrom(session: Session, prefix: string, number: number, open: () => Promise<Opened>) {
  const higher = await highestAbove(session, prefix, number);
  return higher
    ? withPending(session, prefix, higher.entry.key, await openEntry(session, higher.entry, 2))
    : withPending(session, prefix, keyOf(prefix, number), await open());
}

/** What all the finished saves under a prefix add up to. */
export const readHistory = (session: Session, prefix: string): Promise<History> =>
  session.retrying(async () => {
    const newest = await session.store.find([prefix]);
    if (!newest) return NO_HISTORY;
    const number = numberIn(newest.key, prefix);
    return number === undefined
      ? withPending(session, prefix, newest.key, refusedEntry(newest.key, UNEXPECTED_KEY))
      : readFrom(session, prefix, number, () => openEntry(session, newest, 2));
  });

/** Likewise, for the job that has just stored `own`, which a search may not show yet. */
export const readHistoryAfter = (session: Session, prefix: string, own: StoredEntry): Promise<History> =>
  readFrom(session, prefix, own.number, () => Promise.resolve({ snapshot: own.snapshot, faults: [] }));

/** Stores the entry under this very number, unless that is taken. */
export async function putAt(session: Session, prefix: string, number: number, wanted: Snapshot) {
  const now = session.clock.now();
  const snapshot = { ...wanted, pending: wanted.pending.filter(({ since }) => now - since < PENDING_FOR) };
  const key = keyOf(prefix, number);
  return (await putEntry(session, key, snapshot)) ? { key, number, snapshot } : undefined;
}

/** Stores the entry under the first free number above `last`. Without that, the time gives one above all others. */
export function append(session: Session, prefix: string, last: number | undefined, snapshot: Snapshot) {
  const { clock, retrying } = session;
  const first = (last ?? Math.floor(clock.now() / MINUTE) * NUMBERS_A_MINUTE) + 1;
  const pending = [...snapshot.pending];
  let number = first;
  return retrying(async (): Promise<StoredEntry> => {
    for (; number < first + MOST_NUMBERS_TRIED; number++) {
      const stored = await putAt(session, prefix, number, { ...snapshot, pending });
      if (stored) return stored;
      pending.push({ number, since: clock.now() });
    }
    throw new GitHubFailure("rejected", `other saves had taken the next ${MOST_NUMBERS_TRIED} keys`, {
      write: true,
    });
  });
}
