import { createReadStream, readFileSync, statSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { digText } from "./json.js";
import { messageOf } from "./problem.js";

const CAUSES: Record<string, string> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EISDIR: "is a folder, not a file",
  EACCES: "may not be read by this user",
};

type FileContent = { bytes: Buffer } | { tooLarge: true } | { unreadable: string };

async function streamed(path: string, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of createReadStream(path, { end: limit, highWaterMark: 1 << 20 })) {
    if (Buffer.isBuffer(chunk)) chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Reads no more than `limit` bytes, even from a pipe, whose size is not known beforehand. */
export async function readLimited(path: string, limit: number): Promise<FileContent> {
  try {
    const stats = statSync(path);
    if (stats.size > limit) return { tooLarge: true };
    const bytes = stats.isFile() && stats.size > 0 ? readFileSync(path) : await streamed(path, limit);
    return bytes.length > limit ? { tooLarge: true } : { bytes };
  } catch (error) {
    return { unreadable: CAUSES[digText(error, "code") ?? ""] ?? `cannot be read (${messageOf(error)})` };
  }
}

/** The path from a folder, with forward slashes, or undefined if it lies outside. */
export function pathWithin(folder: string, path: string): string | undefined {
  const way = relative(folder, path);
  return isAbsolute(way) || way.split(sep)[0] === ".." ? undefined : way.replaceAll(sep, "/") || ".";
}

export const isInside = (folder: string, path: string): boolean => pathWithin(folder, path) !== undefined;
