// What a restore handed to the agent. Only with it can a save tell a file that the agent deleted from one that it
// never got, or that another run has added since.
import { digest } from "../text/markers.js";
import type { Note } from "./snapshot.js";

const HEAD = "v1";

const markOf = ({ path, text }: Note) => digest(12, path, text);

export const receiptFor = (notes: readonly Note[]): string => [HEAD, ...notes.map(markOf)].join(".");

export const isReceipt = (text: string): boolean => /^v1(?:\.[\da-f]{12})*$/.test(text.trim());

/** Whether the agent was given this very text under this path. */
export function wasHandedOver(receipt = HEAD): (note: Note) => boolean {
  const marks = new Set(receipt.trim().split("."));
  return (note) => marks.has(markOf(note));
}
