// An entry is gzipped JSON, not the tar archive that the cache's client would make. Unpacking such an archive can
// write anywhere, before any check; this format cannot even hold a link or a mode.
import { createHmac, timingSafeEqual } from "node:crypto";
import { gunzipSync, gzipSync } from "node:zlib";
import * as z from "zod";
import { dig, parseJson } from "../base/json.js";
import { LARGEST_MEMORY } from "./settings.js";

const VERSION = 2;
const MOST_LISTED = 10_000;
/** JSON's escapes can double a text. */
export const LARGEST_SNAPSHOT = 2 * LARGEST_MEMORY + 1024 * 1024;

export interface Note {
  /** Below the folder, with `/` between its parts. */
  path: string;
  text: string;
  /** When its text last changed, in milliseconds since the epoch. */
  writtenAt: number;
}

/** What a seal ties the notes to, so that they cannot be replayed at another level or in another repository. */
interface SealScope {
  key: string;
  repo: string;
  secret?: string;
}

const listOf = <T extends z.ZodType>(item: T) => z.array(item).max(MOST_LISTED).default([]);

const snapshotSchema = () =>
  z.object({
    notes: z.array(z.object({ path: z.string(), text: z.string(), writtenAt: z.number() })).max(MOST_LISTED),
    /** The receipt's marks of the texts that this save deleted or replaced. */
    removed: listOf(z.string()),
    /** The notes that it wrote. If it only added to one, the lengths of the text it was given and of what it added. */
    written: listOf(
      z.object({
        path: z.string(),
        appended: z.object({ after: z.int().min(0), length: z.int().min(1) }).optional(),
      }),
    ),
    /** Entries of lower numbers that were reserved and not yet readable, so that their changes are not in `notes`. */
    pending: listOf(z.object({ number: z.int().min(1), since: z.number() })),
    /** Another ref's notes that were deleted on this one, unless they were written after `upTo`. */
    hidden: listOf(z.object({ path: z.string(), upTo: z.number() })),
    /** The entry of version 1 that `notes` has taken over, and the time of its newest note. */
    migrated: z.object({ key: z.string().optional(), upTo: z.number() }).optional(),
  });

/** All the notes of one level on one ref, and what the save that stored them changed. Version 1 has only `notes`. */
export type Snapshot = z.output<ReturnType<typeof snapshotSchema>>;

function sealOf(version: number, snapshot: Snapshot, { key, repo }: SealScope, secret: string): string {
  const { notes, removed, written, pending, hidden, migrated } = snapshot;
  const sealed = [
    version,
    repo.toLowerCase(),
    key,
    notes.map(({ path, text, writtenAt }) => [path, text, writtenAt]),
  ];
  const sinceVersion2 = [
    removed,
    written.map(({ path, appended }) => [path, appended?.after, appended?.length]),
    pending.map(({ number, since }) => [number, since]),
    hidden.map(({ path, upTo }) => [path, upTo]),
    [migrated?.key, migrated?.upTo],
  ];
  return createHmac("sha256", secret)
    .update(JSON.stringify(version === 1 ? sealed : [...sealed, ...sinceVersion2]))
    .digest("hex");
}

export function encodeSnapshot(snapshot: Snapshot, binding: SealScope): Buffer {
  const seal = binding.secret === undefined ? undefined : sealOf(VERSION, snapshot, binding, binding.secret);
  return gzipSync(JSON.stringify({ version: VERSION, ...snapshot, seal }));
}

function unpacked(bytes: Buffer): unknown {
  try {
    return parseJson(gunzipSync(bytes, { maxOutputLength: LARGEST_SNAPSHOT }).toString());
  } catch {
    return undefined;
  }
}

/** `version` is the one that the key's form stands for. `fault` completes a sentence whose subject is the entry. */
export function decodeSnapshot(
  bytes: Buffer,
  version: 1 | 2,
  binding: SealScope,
): Snapshot | { fault: string } {
  const value = unpacked(bytes);
  const [stated, seal] = [dig(value, "version"), dig(value, "seal")];
  if (typeof stated === "number" && stated > VERSION) return { fault: "was saved by a later release" };
  const { data } = snapshotSchema().safeParse(value);
  if (!data || stated !== version) return { fault: "is damaged, too large, or not from memory-save" };
  if (binding.secret === undefined) return data;
  if (typeof seal !== "string") return { fault: "has no seal" };
  const [found, expected] = [Buffer.from(seal), Buffer.from(sealOf(version, data, binding, binding.secret))];
  return found.length === expected.length && timingSafeEqual(found, expected)
    ? data
    : { fault: "has a seal that this signing secret did not make for it" };
}
