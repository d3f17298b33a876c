import { count } from "../base/words.js";
import { type CheckedNotes, type Withheld, fitTogether } from "./admit.js";
import { type Changes, changesIn } from "./changes.js";
import { type History, NO_HISTORY, type StoredEntry, append } from "./history.js";
import { markOf, marksIn, positionIn, wasHandedOver } from "./receipt.js";
import { whoSeesSave } from "./refs.js";
import { conflictWarnings } from "./report.js";
import type { Outcome, Session } from "./session.js";
import type { Note, Snapshot } from "./snapshot.js";
import { type StoredLevel, newestFirst, ownLevel, visibleNotes } from "./stored.js";

const REPLACES =
  "With a write-only cache and no receipt of what is stored, this save replaces its level's memory. Give the job cache-mode: write to keep other runs' files.";

export interface SaveOptions {
  receipt?: string;
  staged: boolean;
}

export interface Saved {
  entry: StoredEntry;
  /** All that the level now holds on this ref. */
  notes: Note[];
  withheld: Withheld[];
  conflicts: string[];
  warnings: string[];
}

/** What a save builds on. */
interface Base {
  history: History;
  notes: Note[];
  /** The marks of texts that are gone from `notes` already, and that another job's entry may still hold. */
  removed: string[];
}

/** When the cache is write-only, or has evicted what the restore read, the folder is all that there is. */
function baseInFolder(
  { store, clock, level }: Session,
  levels: readonly StoredLevel[],
  left: CheckedNotes,
  receipt: string | undefined,
): Base {
  const position = positionIn(receipt, level);
  const isWriteOnly = store.access === "write-only";
  if (levels.length > 0 && !position?.number) return { history: NO_HISTORY, notes: [], removed: [] };
  const [now, wasGiven, visible] = [clock.now(), wasHandedOver(receipt), visibleNotes(levels)];
  const marksLeft = new Set(left.notes.map(markOf));
  return {
    history: {
      ...NO_HISTORY,
      number: position?.number ?? (isWriteOnly ? undefined : 0),
      pending: position?.pending.map((number) => ({ number, since: now })) ?? [],
      migrated: isWriteOnly ? { upTo: now } : undefined,
    },
    notes: left.notes.filter((note) => wasGiven(note) && !visible.has(note.path)),
    removed: marksIn(receipt).filter((mark) => !marksLeft.has(mark)),
  };
}

/** The notes to store, and the deletions that must also hide the base or default branch's text of a file. */
function withChanges(
  { settings, level }: Session,
  levels: readonly StoredLevel[],
  base: Base,
  changes: Changes,
) {
  const deleted = [...visibleNotes(levels).values(), ...base.notes].filter(changes.isDeleted);
  const fresh = fitTogether(changes.notes, settings);
  const gone = new Set([...deleted, ...fresh.notes].map(({ path }) => path));
  const kept = base.notes.filter(({ path }) => !gone.has(path));
  const { notes, withheld } = fitTogether([...fresh.notes, ...newestFirst(kept)], settings);
  const inherited = visibleNotes(levels.filter((each) => each.level === level && each.isInherited));
  return {
    notes,
    withheld: [...changes.withheld, ...fresh.withheld, ...withheld],
    removed: [...base.removed, ...base.notes.filter(({ path }) => gone.has(path)).map(markOf)],
    hidden: deleted
      .filter(({ path }) => inherited.has(path))
      .map(({ path, writtenAt }) => ({ path, upTo: writtenAt })),
  };
}

/** Applies the agent's changes to what its level holds on this ref, and stores that. An outcome if it stores nothing. */
export async function store(
  session: Session,
  levels: readonly StoredLevel[],
  left: CheckedNotes,
  { receipt, staged }: SaveOptions,
): Promise<Saved | Outcome> {
  const { run, keys, level, rules } = session;
  const own = ownLevel(levels, level);
  const base = own ? { ...own, removed: [] } : baseInFolder(session, levels, left, receipt);
  const changes = changesIn(left, visibleNotes(levels), receipt, rules);
  const { notes, removed, hidden, ...fitted } = withChanges(session, levels, base, changes);
  const withheld = [...left.withheld, ...fitted.withheld];
  const stored = own?.notes ?? [];
  const isSame = notes.length === stored.length && notes.every((note) => stored.includes(note));
  // A new entry also buries one that holds what no longer passes.
  if (isSame && removed.length + hidden.length === 0 && !own?.withheld.length)
    return { status: "unchanged", reason: "There is nothing new to save.", key: own?.key, notes, withheld };
  if (staged) {
    const reason = `A real run would store ${count(notes.length, "file")} at the level ${level}. ${whoSeesSave(run)}`;
    return { status: "staged", reason, notes, withheld };
  }
  const { number, pending, migrated, conflicts } = base.history;
  const snapshot: Snapshot = {
    notes,
    removed,
    written: changes.written,
    pending,
    hidden: [...base.history.hidden, ...hidden],
    migrated,
  };
  return {
    entry: await append(session, keys.own(level), number, snapshot),
    notes,
    withheld,
    conflicts: [...conflicts, ...changes.conflicts],
    warnings: number === undefined && !own ? [REPLACES] : [],
  };
}

export const savedOutcome = (
  { run, level }: Pick<Session, "run" | "level">,
  { entry, notes, withheld, conflicts, warnings }: Saved,
): Outcome => ({
  status: "saved",
  reason: `The memory holds ${count(notes.length, "file")} at the level ${level}. ${whoSeesSave(run)}`,
  key: entry.key,
  notes,
  withheld,
  warnings: [...warnings, ...conflictWarnings(conflicts)],
});
