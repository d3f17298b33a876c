import { count } from "../base/words.js";
import { fitTogether } from "./admit.js";
import { writeNotes } from "./folder.js";
import type { Outcome, Session } from "./session.js";
import { type Shelf, newestFirst, visibleNotes } from "./stored.js";

/** Nothing of the shelves is on the disk yet, and only what has passed every check is put there. */
export function handOver(
  { settings, folder, level }: Pick<Session, "settings" | "folder" | "level">,
  shelves: readonly Shelf[],
): Outcome {
  const [own] = shelves;
  if (!own) {
    const reason = `Nothing is stored at the level ${level} or above, for this workflow, id and policy.`;
    return { status: "miss", reason };
  }
  const fitting = fitTogether(newestFirst([...visibleNotes(shelves).values()]), settings);
  const unwritten = writeNotes(folder, fitting.notes);
  const notes = fitting.notes.filter(({ path }) => !unwritten.some((each) => each.path === path));
  const withheld = [...shelves.flatMap((shelf) => shelf.withheld), ...fitting.withheld, ...unwritten];
  return {
    status: notes.length > 0 ? "restored" : "miss",
    reason: `The agent gets ${count(notes.length, "file")} from the level ${level} or above.`,
    key: own.key,
    notes,
    withheld,
  };
}
