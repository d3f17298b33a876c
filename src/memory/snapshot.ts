// An entry is gzipped JSON, not the tar archive that the cache's client would make. Unpacking such an archive can
// write anywhere, before any check; this format cannot even hold a link or a mode.
import { createHmac, timingSafeEqual } from "node:crypto";
import { gunzipSync, gzipSync } from "node:zlib";
import * as z from "zod";
import { dig, parseJson } from "../base/json.js";
import { LARGEST_MEMORY } from "./settings.js";

const VERSION = 1;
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
interface Binding {
  key: string;
  repo: string;
  secret?: string;
}

const snapshotSchema = () =>
  z.object({
    notes: z.array(z.object({ path: z.string(), text: z.string(), writtenAt: z.number() })).max(10_000),
    seal: z.string().optional(),
  });

function sealOf(notes: readonly Note[], { key, repo }: Binding, secret: string): string {
  const sealed = [
    VERSION,
    repo.toLowerCase(),
    key,
    notes.map(({ path, text, writtenAt }) => [path, text, writtenAt]),
  ];
  return createHmac("sha256", secret).update(JSON.stringify(sealed)).digest("hex");
}

export function encodeSnapshot(notes: readonly Note[], binding: Binding): Buffer {
  const seal = binding.secret === undefined ? undefined : sealOf(notes, binding, binding.secret);
  const plain = notes.map(({ path, text, writtenAt }) => ({ path, text, writtenAt }));
  return gzipSync(JSON.stringify({ version: VERSION, notes: plain, seal }));
}

function unpacked(bytes: Buffer): unknown {
  try {
    return parseJson(gunzipSync(bytes, { maxOutputLength: LARGEST_SNAPSHOT }).toString());
  } catch {
    return undefined;
  }
}

/** `fault` completes a sentence whose subject is the entry. */
export function decodeSnapshot(bytes: Buffer, binding: Binding): { notes: Note[] } | { fault: string } {
  const value = unpacked(bytes);
  const version = dig(value, "version");
  if (typeof version === "number" && version > VERSION) return { fault: "was saved by a later release" };
  const { data } = snapshotSchema().safeParse(value);
  if (!data || version !== VERSION) return { fault: "is damaged, too large, or not from memory-save" };
  if (binding.secret === undefined) return data;
  if (data.seal === undefined) return { fault: "has no seal" };
  const [found, expected] = [
    Buffer.from(data.seal),
    Buffer.from(sealOf(data.notes, binding, binding.secret)),
  ];
  return found.length === expected.length && timingSafeEqual(found, expected)
    ? data
    : { fault: "has a seal that this signing secret did not make for it" };
}
