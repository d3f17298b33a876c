import { count } from "../base/words.js";
import { type Sorted, fitTogether, sortOut } from "./admit.js";
import { isOfNothing, wasHandedOver } from "./receipt.js";
import type { Outcome, Session } from "./session.js";
import { type Note, encodeSnapshot } from "./snapshot.js";
import { type Shelf, newestFirst, visibleNotes } from "./stored.js";

const isAtOrBelow = (path: string, place: string) => path === place || path.startsWith(`${place}/`);

/** The files whose text the agent has written. One that it left as it was given is not among them. */
function changesIn(left: Sorted, shelves: readonly Shelf[], receipt: string | undefined): Sorted {
  const wasGiven = wasHandedOver(receipt);
  const visible = visibleNotes(shelves);
  // After an outage the agent starts afresh, and its new notes would replace all that it had.
  const wasGivenNothing = receipt !== undefined && isOfNothing(receipt);
  // A note that has expired or been deleted since must stay gone. With no entry to build on, all are needed.
  const changed = left.notes.filter(
    (note) => shelves.length === 0 || (visible.get(note.path)?.text !== note.text && !wasGiven(note)),
  );
  return sortOut(changed, ({ path }) =>
    wasGivenNothing && visible.has(path)
      ? { reason: "would replace a file that the agent was not given" }
      : undefined,
  );
}

/** The level's stored notes with the agent's changes applied, so that what another run has saved since is kept. */
function merged(
  { settings }: Session,
  stored: readonly Note[],
  changes: Sorted,
  left: Sorted,
  receipt: string | undefined,
): Sorted {
  const wasGiven = wasHandedOver(receipt);
  const places = [...left.notes, ...left.withheld].map(({ path }) => path);
  const isDeleted = (note: Note) => wasGiven(note) && !places.some((place) => isAtOrBelow(note.path, place));
  const fresh = fitTogether(changes.notes, settings);
  const kept = stored.filter(
    (note) => !isDeleted(note) && !fresh.notes.some(({ path }) => path === note.path),
  );
  const { notes, withheld } = fitTogether([...fresh.notes, ...newestFirst(kept)], settings);
  return { notes, withheld: [...left.withheld, ...changes.withheld, ...fresh.withheld, ...withheld] };
}

/** Saves what passed the checks at the run's own level. */
export async function store(
  session: Session,
  shelves: readonly Shelf[],
  left: Sorted,
  { receipt, staged }: { receipt?: string; staged: boolean },
): Promise<Outcome> {
  const { run, clock, settings, keys, level, retrying } = session;
  const own = shelves.find((shelf) => shelf.level === level);
  const stored = own?.notes ?? [];
  const { notes, withheld } = merged(session, stored, changesIn(left, shelves, receipt), left, receipt);
  const isSame = notes.length === stored.length && notes.every((note) => stored.includes(note));
  // A new entry also buries one that holds what no longer passes.
  if (isSame && !own?.withheld.length)
    return { status: "unchanged", reason: "There is nothing new to save.", key: own?.key, notes, withheld };
  const what = `${count(notes.length, "file")} at the level ${level}`;
  if (staged) return { status: "staged", reason: `A real run would store ${what}.`, notes, withheld };
  const key = await retrying(async () => {
    const fresh = keys.fresh(level, clock.now());
    await session.store.put(
      fresh,
      encodeSnapshot(notes, { key: fresh, repo: run.repo, secret: settings.secret }),
    );
    return fresh;
  });
  return { status: "saved", reason: `The memory holds ${what}.`, key, notes, withheld };
}
