// What a restore handed to the agent. Only with it can a save tell a file that the agent deleted from one that it
// never got, or that another run has added since.
import { LEVELS, type Level } from "../policy/integrity.js";
import { digest } from "../text/markers.js";
import type { Note } from "./snapshot.js";

const HEAD = "v1";

const markOf = ({ path, text }: Note) => digest(12, path, text);

const partsOf = (receipt: string) => receipt.trim().split(".").slice(1);
const isMark = (part: string) => /^[\da-f]{12}$/.test(part);

/** `level` is the one that the notes were read at, if the restore got that far. */
export const receiptFor = (notes: readonly Note[], level?: Level): string =>
  [HEAD, ...notes.map(markOf), ...(level ? [level] : [])].join(".");

export const isReceipt = (text: string): boolean =>
  /^v1(?:\.[\da-f]{12})*(?:\.(?:none|unapproved|approved|merged))?$/.test(text.trim());

export const isOfNothing = (receipt: string): boolean => !partsOf(receipt).some(isMark);

export const levelIn = (receipt = HEAD): Level | undefined =>
  LEVELS.find((level) => level === partsOf(receipt).at(-1));

/** Whether the agent was given this very text under this path. */
export function wasHandedOver(receipt = HEAD): (note: Note) => boolean {
  const marks = new Set(partsOf(receipt));
  return (note) => marks.has(markOf(note));
}
