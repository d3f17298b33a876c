// What the agent did to its folder, as changes to what is stored now.
import { type CheckedNotes, checkNotes } from "./admit.js";
import type { Rules } from "./checks.js";
import { givenLength, withAppended } from "./merge.js";
import { marksIn, wasHandedOver } from "./receipt.js";
import type { Note, Snapshot } from "./snapshot.js";

export interface Changes extends CheckedNotes, Pick<Snapshot, "written"> {
  /** The paths where the agent's text replaces one that it had not seen. */
  conflicts: string[];
  isDeleted: (note: Note) => boolean;
}

interface Edit {
  note: Note;
  appended?: Snapshot["written"][number]["appended"];
  isConflict?: boolean;
}

const isAtOrBelow = (path: string, place: string) => path === place || path.startsWith(`${place}/`);

function editOf(
  note: Note,
  current: Note | undefined,
  wasGiven: (note: Note) => boolean,
  rules: Rules,
): Edit {
  if (!current) return { note };
  const appendedAfter = (after: number) => ({ after, length: note.text.length - after });
  if ((current.text === "" || current.text.endsWith("\n")) && note.text.startsWith(current.text))
    return { note, appended: appendedAfter(current.text.length) };
  if (wasGiven(current)) return { note };
  const after = givenLength(note, current, wasGiven);
  if (after === undefined) return { note, isConflict: true };
  const added = { ...note, text: note.text.slice(after) };
  const joined = withAppended(current, note.text.slice(0, after), added, rules);
  return joined ? { note: joined, appended: appendedAfter(after) } : { note, isConflict: true };
}

export function changesIn(
  left: CheckedNotes,
  visible: ReadonlyMap<string, Note>,
  receipt: string | undefined,
  rules: Rules,
): Changes {
  const wasGiven = wasHandedOver(receipt);
  // After an outage the agent starts afresh, and its new notes would replace all that it had.
  const wasGivenNothing = receipt !== undefined && marksIn(receipt).length === 0;
  // A note that the agent left alone, and that has expired or been deleted since, must stay gone.
  const changed = left.notes.filter((note) => visible.get(note.path)?.text !== note.text && !wasGiven(note));
  const { notes, withheld } = checkNotes(changed, ({ path }) =>
    wasGivenNothing && visible.has(path)
      ? { reason: "would replace a file that the agent was not given" }
      : undefined,
  );
  const edits = notes
    .map((note) => editOf(note, visible.get(note.path), receipt === undefined ? () => true : wasGiven, rules))
    .filter(({ note }) => note !== visible.get(note.path));
  const places = [...left.notes, ...left.withheld].map(({ path }) => path);
  return {
    notes: edits.map(({ note }) => note),
    withheld,
    written: edits.map(({ note, appended }) => ({ path: note.path, appended })),
    conflicts: edits.filter(({ isConflict }) => isConflict).map(({ note }) => note.path),
    isDeleted: (note) => wasGiven(note) && !places.some((place) => isAtOrBelow(note.path, place)),
  };
}
