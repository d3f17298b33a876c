import { failed } from "../base/problem.js";
import { stage } from "./commits.js";
import { type FileChange, MODES, changedFiles } from "./differences.js";
import { mergeBases } from "./history.js";
import type { ScratchRepo } from "./scratch-repo.js";

export interface MergedTree {
  tree: string;
  isClean: boolean;
  conflicts: string[];
}

const foldersOf = (path: string) => Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));

/**
 * The merge for a git older than 2.38, which cannot merge without a working tree. It errs on the side of conflict:
 * a file that both sides changed is one, under each name that either gave it, and takes the content of `theirs`.
 */
export async function mergeWholeFiles(
  scratch: ScratchRepo,
  ours: string,
  theirs: string,
): Promise<MergedTree> {
  const [base, another] = await mergeBases(scratch, ours, theirs);
  if (base === undefined || another !== undefined) {
    throw failed({
      action: "work out what merging the change would do",
      entity: "the runner",
      cause: "its git is too old for a history with several merge bases",
      fix: "Install git 2.38 or later.",
      code: "ERR_CONFIG",
    });
  }
  const mine = await changedFiles(scratch, base, ours, { renames: true });
  const other = await changedFiles(scratch, base, theirs, { renames: true });
  const byPath = new Map(mine.flatMap((file) => [file.oldPath, file.path].map((path) => [path, file])));
  const present = mine.filter(({ mode }) => mode !== MODES.absent);
  const [files, folders] = [present.map(({ path }) => path), present.flatMap(({ path }) => foldersOf(path))];
  const [isFile, isFolder] = [new Set(files), new Set(folders)];
  const same = (a: FileChange, b: FileChange) => a.path === b.path && a.mode === b.mode && a.blob === b.blob;

  const conflicts: string[] = [];
  const entries: Pick<FileChange, "path" | "mode" | "blob">[] = [];
  for (const file of other) {
    const { path, oldPath } = file;
    if (path !== oldPath) entries.push({ ...file, path: oldPath, mode: "0" });
    entries.push(file);
    const rival = byPath.get(oldPath) ?? byPath.get(path);
    if (rival && !same(rival, file)) {
      conflicts.push(oldPath, path, rival.path);
      entries.push({ ...file, path: rival.path });
    }
    if (
      file.mode !== MODES.absent &&
      (isFolder.has(path) || foldersOf(path).some((name) => isFile.has(name)))
    )
      conflicts.push(path);
  }
  const index = await stage(scratch, ours);
  await index.put(entries);
  return { tree: await index.tree(), isClean: conflicts.length === 0, conflicts: [...new Set(conflicts)] };
}
