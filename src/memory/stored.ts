import { byText } from "../base/words.js";
import { LEVELS, type Level, reaches } from "../policy/integrity.js";
import { type CheckedNotes, checkStored } from "./admit.js";
import { UNEXPECTED_KEY, openEntry, refusedEntry } from "./entry.js";
import { type History, NO_HISTORY, readHistory } from "./history.js";
import type { Session } from "./session.js";
import type { Note, Snapshot } from "./snapshot.js";

/** The checked notes of one level on one ref. */
export interface StoredLevel extends CheckedNotes {
  level: Level;
  key: string;
  /** It is the base branch's or the default branch's, and the run is on another ref. */
  isInherited: boolean;
  history: History;
}

export const newestFirst = (notes: readonly Note[]): Note[] =>
  notes.toSorted((a, b) => b.writtenAt - a.writtenAt || byText(a.path, b.path));

/** Of two that are as new, the later in the list. */
const newestByPath = (notes: readonly Note[]) =>
  new Map(notes.toSorted((a, b) => a.writtenAt - b.writtenAt).map((note) => [note.path, note]));

/** A key of version 1 does not name its ref, so its notes count as the run's own until a save has taken them over. */
async function withVersion1(session: Session, level: Level, own: History, inherited: History[]) {
  const prefix = session.keys.version1(level);
  const entry = await session.store.find([prefix]);
  if (!entry || [own, ...inherited].some(({ migrated }) => migrated?.key === entry.key)) return own;
  const { key } = entry;
  const { snapshot, faults } = key.startsWith(prefix)
    ? await openEntry(session, entry, 1)
    : refusedEntry(key, UNEXPECTED_KEY);
  // A save that could not read names no key, and has replaced whichever entry there was.
  const covering = [own, ...inherited.filter(({ migrated }) => migrated?.key === undefined)];
  const known = Math.max(...covering.map(({ migrated }) => migrated?.upTo ?? -1));
  const newer = snapshot.notes.filter(({ writtenAt }) => writtenAt > known);
  return {
    ...own,
    key: own.key ?? key,
    notes: [...newestByPath([...newer, ...own.notes]).values()],
    faults: [...own.faults, ...faults],
    migrated: { key, upTo: Math.max(known, ...newer.map(({ writtenAt }) => writtenAt)) },
  };
}

function latestByPath(hidden: Snapshot["hidden"]): Map<string, number> {
  return new Map(hidden.toSorted((a, b) => a.upTo - b.upTo).map(({ path, upTo }) => [path, upTo]));
}

/** Takes out of each ref's notes what a nearer ref has deleted, and forgets the deletions that hide nothing. */
function withoutHidden([nearest, ...further]: History[]): History[] {
  if (!nearest) return [];
  const deleted = latestByPath(nearest.hidden);
  const isHidden = ({ path, writtenAt }: Note) => writtenAt <= (deleted.get(path) ?? -1);
  const inUse = new Set(further.flatMap(({ notes }) => notes.filter(isHidden).map(({ path }) => path)));
  const hidden = [...deleted].filter(([path]) => inUse.has(path)).map(([path, upTo]) => ({ path, upTo }));
  const rest = further.map((each) => ({ ...each, notes: each.notes.filter((note) => !isHidden(note)) }));
  return [{ ...nearest, hidden }, ...withoutHidden(rest)];
}

async function readLevel(session: Session, level: Level): Promise<StoredLevel[]> {
  const { clock, settings, rules, keys, retrying } = session;
  const [numbered = NO_HISTORY, ...inherited] = await Promise.all(
    [keys.own(level), ...keys.inherited(level)].map((prefix) => readHistory(session, prefix)),
  );
  const own = await retrying(() => withVersion1(session, level, numbered, inherited));
  return withoutHidden([own, ...inherited]).flatMap((history, at) => {
    const { key, faults } = history;
    if (key === undefined) return [];
    const { notes, withheld } = checkStored(history.notes, rules, settings.max_age, clock.now());
    return { level, key, isInherited: at > 0, history, notes, withheld: [...faults, ...withheld] };
  });
}

/** What is stored at the run's own level and at each above it, lowest first. */
export async function readLevels(session: Session): Promise<StoredLevel[]> {
  const levels = LEVELS.filter((level) => reaches(level, session.level));
  return (await Promise.all(levels.map((level) => readLevel(session, level)))).flat();
}

/** The one that a save at this level builds on. */
export const ownLevel = (levels: readonly StoredLevel[], level: Level): StoredLevel | undefined =>
  levels.find((each) => each.level === level && !each.isInherited);

/** For each path, the newest note that the run may read, and of two as new, the more trusted. */
export const visibleNotes = (levels: readonly StoredLevel[]): Map<string, Note> =>
  newestByPath(levels.flatMap(({ notes }) => notes));
