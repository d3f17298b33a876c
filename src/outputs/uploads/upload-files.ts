import { copyFile, lstat, mkdir, mkdtemp, readdir, rm } from "node:fs/promises";
import { dirname, join, posix } from "node:path";
import { invalid } from "../../base/problem.js";
import { byText, count } from "../../base/words.js";
import { originalName, travellingName } from "./file-names.js";

const MOST_FILES = 10_000;

export interface UploadFile {
  /** Below the folder, with forward slashes. */
  name: string;
  path: string;
  size: number;
}

const refuse = (path: string, reason: string) =>
  invalid("path", {
    value: path,
    reason,
    fix: "Name a regular file, or a folder of them, by its relative path.",
  });

/** The path in its plain form, `.` for the folder itself. */
export function relativeInside(written: string): string {
  const path = posix.normalize(written.replaceAll("\\", "/")).replace(/(?<=.)\/$/, "");
  if (/^(?:\/|[a-z]:|\.\.(?:\/|$))/i.test(path)) throw refuse(written, "leaves its folder");
  return path;
}

export const exists = (path: string): Promise<boolean> =>
  lstat(path).then(
    () => true,
    () => false,
  );

export const sizeOf = (files: readonly UploadFile[]): number =>
  files.reduce((sum, { size }) => sum + size, 0);

export interface Choice {
  /** Asked of everything but folders. */
  isWanted?: (name: string) => boolean;
  /** Asked of folders too, which are then not entered. */
  isOffLimits?: (name: string) => boolean;
}

/** Whether something is at a path in a folder. It throws if that, or anything on the way, is a symlink. */
export async function existsWithoutSymlinks(folder: string, path: string): Promise<boolean> {
  const parts = path.split("/");
  for (let depth = 1; depth <= parts.length; depth++) {
    const stats = await lstat(join(folder, ...parts.slice(0, depth))).catch(() => undefined);
    if (!stats) return false;
    if (stats.isSymbolicLink()) throw refuse(parts.slice(0, depth).join("/"), "is a symlink");
  }
  return true;
}

/** The files at or below a path in a folder, in name order. No symlink is followed, and one that is wanted is refused. */
export async function filesAt(
  folder: string,
  path: string,
  { isWanted, isOffLimits }: Choice = {},
): Promise<UploadFile[]> {
  if (!(await existsWithoutSymlinks(folder, path))) return [];
  const files: UploadFile[] = [];
  const pending = [path];
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    if (isOffLimits?.(name)) continue;
    const stats = await lstat(join(folder, name));
    if (stats.isDirectory())
      for (const entry of await readdir(join(folder, name))) pending.push(posix.join(name, entry));
    else if (isWanted?.(name) === false) continue;
    else if (stats.isFile()) files.push({ name, path: join(folder, name), size: stats.size });
    else throw refuse(name, stats.isSymbolicLink() ? "is a symlink" : "is not a regular file");
    if (files.length > MOST_FILES) {
      throw invalid("path", {
        value: path,
        reason: `holds more than ${count(MOST_FILES, "file")}`,
        fix: "Have the agent pack them first.",
        code: "ERR_LIMIT",
      });
    }
  }
  return files.sort((a, b) => byText(a.name, b.name));
}

/** As `filesAt`, by the names that the files had before they travelled. */
export async function arrivedFilesAt(
  folder: string,
  path: string,
  { isWanted }: Choice,
): Promise<UploadFile[]> {
  const byName = new Map<string, UploadFile>();
  for (const stored of new Set([path, travellingName(path)])) {
    const found = await filesAt(folder, stored, {
      isWanted: (name) => isWanted?.(originalName(name)) ?? true,
    });
    for (const file of found) byName.set(originalName(file.name), { ...file, name: originalName(file.name) });
  }
  return [...byName.values()].sort((a, b) => byText(a.name, b.name));
}

/** Calls `use` with a folder in which each file lies under its `name`: `root` itself, or else a passing copy. */
export async function underTheirNames<T>(
  files: readonly UploadFile[],
  { root, tempFolder }: { root: string; tempFolder: string },
  use: (paths: string[], folder: string) => Promise<T>,
): Promise<T> {
  const pathsIn = (folder: string) => files.map(({ name }) => join(folder, name));
  if (files.every(({ name, path }) => join(root, name) === path)) return use(pathsIn(root), root);
  const folder = await mkdtemp(join(tempFolder, "aw-safe-outputs-upload-"));
  try {
    for (const { name, path } of files) {
      await mkdir(dirname(join(folder, name)), { recursive: true });
      await copyFile(path, join(folder, name));
    }
    return await use(pathsIn(folder), folder);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
