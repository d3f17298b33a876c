import { count } from "../base/words.js";
import { fitTogether } from "./admit.js";
import { writeNotes } from "./folder.js";
import type { Position } from "./receipt.js";
import type { Outcome, Session } from "./session.js";
import { type StoredLevel, newestFirst, ownLevel, visibleNotes } from "./stored.js";

/** An entry of version 1, or a forged one, has no number to go on from. */
function positionOf(own: StoredLevel | undefined): Position | undefined {
  if (!own) return { number: 0, pending: [] };
  const { number, pending } = own.history;
  return number ? { number, pending: pending.map((each) => each.number) } : undefined;
}

/** Nothing that is stored is on the disk yet, and only what has passed every check is put there. */
export function handOver(
  { settings, folder, level }: Pick<Session, "settings" | "folder" | "level">,
  levels: readonly StoredLevel[],
): Outcome {
  const [lowest] = levels;
  const position = positionOf(ownLevel(levels, level));
  if (!lowest) {
    const reason = `Nothing is stored at the level ${level} or above, for this workflow, id and policy.`;
    return { status: "miss", reason, position };
  }
  const fitting = fitTogether(newestFirst([...visibleNotes(levels).values()]), settings);
  const unwritten = writeNotes(folder, fitting.notes);
  const notes = fitting.notes.filter(({ path }) => !unwritten.some((each) => each.path === path));
  const withheld = [...levels.flatMap((each) => each.withheld), ...fitting.withheld, ...unwritten];
  return {
    status: notes.length > 0 ? "restored" : "miss",
    reason: `The agent gets ${count(notes.length, "file")} from the level ${level} or above.`,
    key: lowest.key,
    position,
    notes,
    withheld,
  };
}
