// What a restore handed to the agent. Only with it can a save tell a file that the agent deleted from one that it
// never got, or that another run has added since.
import { LEVELS, type Level } from "../policy/integrity.js";
import { digest } from "../text/markers.js";
import type { Note } from "./snapshot.js";

/** How far the restore read: the number of the last entry, and those below it that were not yet readable. */
export interface Position {
  number: number;
  pending: number[];
}

type FileText = Pick<Note, "path" | "text">;

export const markOf = ({ path, text }: FileText): string => digest(12, path, text);

const partsOf = (receipt = "") => receipt.trim().split(".").slice(1);

export const marksIn = (receipt?: string): string[] =>
  partsOf(receipt).filter((part) => /^[\da-f]{12}$/.test(part));

/** `level` is the one that the notes were read at, if the restore got that far. Version 2 adds the position. */
export const receiptFor = (notes: readonly Note[], level?: Level, position?: Position): string =>
  [
    position ? "v2" : "v1",
    ...notes.map(markOf),
    ...(position ? [`n${[position.number, ...position.pending].join("-")}`] : []),
    ...(level ? [level] : []),
  ].join(".");

export const isReceipt = (text: string): boolean =>
  /^v[12](?:\.[\da-f]{12})*(?:\.n\d{1,11}(?:-[1-9]\d{0,10})*)?(?:\.(?:none|unapproved|approved|merged))?$/.test(
    text.trim(),
  );

export const levelIn = (receipt?: string): Level | undefined =>
  LEVELS.find((level) => level === partsOf(receipt).at(-1));

/** Each level numbers its own entries, so a position holds only for the level that it was read at. */
export function positionIn(receipt: string | undefined, level: Level): Position | undefined {
  if (receipt === undefined || !isReceipt(receipt) || levelIn(receipt) !== level) return undefined;
  const part = partsOf(receipt).find((each) => /^n\d/.test(each));
  const [number, ...pending] = part?.slice(1).split("-").map(Number) ?? [];
  return number === undefined ? undefined : { number, pending };
}

/** Whether the agent was given this very text under this path. */
export function wasHandedOver(receipt?: string): (file: FileText) => boolean {
  const marks = new Set(marksIn(receipt));
  return (file) => marks.has(markOf(file));
}
