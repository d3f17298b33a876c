import { randomUUID } from "node:crypto";
import { lstat, readdir, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { decode } from "../base/decode.js";
import { readLimited } from "../base/files.js";
import { digText, parseJson } from "../base/json.js";
import { messageOf } from "../base/problem.js";
import { type RunSummary, summarySchema } from "./summary.js";

const SUMMARY_FILE = "run_summary.json";
const LARGEST_SUMMARY = 64 * 1024 * 1024;

export const runFolder = (output: string, id: number): string => join(output, `run-${id}`);

/** A name beside `path` for something that is not whole yet. */
export const draftOf = (path: string): string => `${path}.${randomUUID().slice(0, 8)}.tmp`;

async function storedIn(folder: string): Promise<unknown> {
  const content = await readLimited(join(folder, SUMMARY_FILE), LARGEST_SUMMARY);
  return "bytes" in content ? parseJson(decode(content.bytes).text) : undefined;
}

/** Nothing if it is absent, damaged, of another version or of another run. */
export async function readSummary(output: string, id: number): Promise<RunSummary | undefined> {
  const { data } = summarySchema.safeParse(await storedIn(runFolder(output, id)));
  return data?.overview.run_id === id ? data : undefined;
}

/** A reader sees the old file or the new one, never a part. */
export async function writeSummary(output: string, summary: RunSummary): Promise<void> {
  const path = join(runFolder(output, summary.overview.run_id), SUMMARY_FILE);
  const draft = draftOf(path);
  try {
    await writeFile(draft, `${JSON.stringify(summary, undefined, 2)}\n`, { flush: true });
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

export const forgetSummary = (output: string, id: number): Promise<void> =>
  rm(join(runFolder(output, id), SUMMARY_FILE), { force: true });

async function creationOf(folder: string): Promise<number> {
  const stored = await storedIn(folder);
  // The second is where gh-aw's own command keeps it.
  const told = Date.parse(
    digText(stored, "overview", "created_at") ?? digText(stored, "run", "createdAt") ?? "",
  );
  return Number.isNaN(told) ? (await lstat(folder)).mtimeMs : told;
}

const removeFolder = (folder: string) => rm(folder, { recursive: true });

/** Deletes the folders of runs that were created strictly before a moment, and says how many. */
export async function prune(
  output: string,
  before: number,
  warn: (message: string) => void,
  remove = removeFolder,
): Promise<number> {
  const entries = await readdir(output, { withFileTypes: true }).catch((error: unknown) => {
    if (digText(error, "code") !== "ENOENT") warn(`${output} could not be listed (${messageOf(error)}).`);
    return [];
  });
  let removed = 0;
  for (const { name } of entries.filter((entry) => entry.isDirectory() && /^run-\d+$/.test(entry.name))) {
    const folder = join(output, name);
    try {
      if ((await creationOf(folder)) >= before) continue;
      await remove(folder);
      removed++;
    } catch (error) {
      warn(`${folder} could not be deleted (${messageOf(error)}).`);
    }
  }
  return removed;
}
