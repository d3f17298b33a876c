import * as z from "zod";
import { parseJson } from "../../base/json.js";
import type { Receipt } from "../../base/results.js";

/** `sending` is written before the request, so one that is never followed up marks a write in doubt. */
export interface JournalEntry {
  state: "sending" | "done" | "failed";
  receipt?: Pick<Receipt, "id" | "url" | "values">;
}

/** Remembers, across attempts, the writes that GitHub offers no way to look for. */
export interface Journal {
  recall(key: string): Promise<JournalEntry | undefined>;
  /** False when the entry could not be stored. */
  record(key: string, entry: JournalEntry): Promise<boolean>;
}

export const JOURNAL_VERSION = 1;

export const encodeEntry = (entry: JournalEntry): string =>
  JSON.stringify({ version: JOURNAL_VERSION, ...entry });

/** An entry that cannot be read still shows that something was about to be sent. */
export function decodeEntry(text: string): JournalEntry {
  const receipt = z
    .object({ id: z.string(), url: z.string(), values: z.record(z.string(), z.string()) })
    .partial();
  const entry = z.object({ state: z.enum(["sending", "done", "failed"]), receipt: receipt.optional() });
  return entry.safeParse(parseJson(text)).data ?? { state: "sending" };
}
