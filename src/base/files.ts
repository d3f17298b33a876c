import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { digText } from "./json.js";
import { messageOf } from "./problem.js";

const CAUSES: Record<string, string> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EISDIR: "is a folder, not a file",
  EACCES: "may not be read by this user",
};

export type FileContent = { bytes: Buffer } | { tooLarge: true } | { unreadable: string };

/** Reads no more than `limit` bytes, even from a pipe, whose size is not known beforehand. */
export async function readLimited(path: string, limit: number): Promise<FileContent> {
  try {
    if ((await stat(path)).size > limit) return { tooLarge: true };
    const chunks: Buffer[] = [];
    for await (const chunk of createReadStream(path, { end: limit, highWaterMark: 1 << 20 })) {
      if (Buffer.isBuffer(chunk)) chunks.push(chunk);
    }
    const bytes = Buffer.concat(chunks);
    return bytes.length > limit ? { tooLarge: true } : { bytes };
  } catch (error) {
    return { unreadable: CAUSES[digText(error, "code") ?? ""] ?? `cannot be read (${messageOf(error)})` };
  }
}
