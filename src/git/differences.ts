import { isUtf8 } from "node:buffer";
import { type ScratchRepo, unreadable } from "./scratch-repo.js";

export const MODES = {
  absent: "000000",
  file: "100644",
  executable: "100755",
  symlink: "120000",
  submodule: "160000",
};

/** A symlink or a submodule, which can stand where a folder would. */
export const isPointer = (mode: string): boolean => mode === MODES.symlink || mode === MODES.submodule;

/** One entry of git's own list of what differs between two trees. */
export interface FileChange {
  path: string;
  /** Differs from `path` for a rename. */
  oldPath: string;
  mode: string;
  oldMode: string;
  blob: string;
  oldBlob: string;
  /** Lines added and removed. Absent for a binary file. */
  lines?: [number, number];
  /** The paths are valid UTF-8, so the strings here are exact. */
  isUnicode: boolean;
}

export interface Difference {
  files: FileChange[];
  diff: Buffer;
}

/** Reads the fields of git's output, which end in NUL. */
class Fields {
  at = 0;

  constructor(readonly output: Buffer) {}

  next(): Buffer {
    return this.output.subarray(this.at, (this.at = this.output.indexOf(0, this.at) + 1) - 1);
  }

  files(): FileChange[] {
    const files: FileChange[] = [];
    while (this.output[this.at] === 0x3a) {
      const [oldMode = "", mode = "", oldBlob = "", blob = "", status = ""] = this.next()
        .toString()
        .slice(1)
        .split(" ");
      const oldPath = this.next();
      const path = /^[RC]/.test(status) ? this.next() : oldPath;
      const isUnicode = isUtf8(path) && isUtf8(oldPath);
      files.push({
        path: path.toString(),
        oldPath: oldPath.toString(),
        mode,
        oldMode,
        blob,
        oldBlob,
        isUnicode,
      });
    }
    return files;
  }
}

const LIST = ["diff-tree", "-r", "-z", "--raw", "--ignore-submodules=none"];

/** The files that differ between two commits or trees. Without `renames`, none of them is read. */
export async function changedFiles(
  scratch: ScratchRepo,
  from: string,
  to: string,
  { renames = false } = {},
): Promise<FileChange[]> {
  if (from === to) return [];
  return new Fields(
    await scratch.run([...LIST, renames ? "--find-renames" : "--no-renames", from, to]),
  ).files();
}

/** What changes from one commit to another. Undefined if describing it takes more than `mostBytes`. */
export async function difference(
  scratch: ScratchRepo,
  from: string,
  to: string,
  mostBytes: number,
): Promise<Difference | undefined> {
  const options = ["--numstat", "--patch", "--find-renames", "--no-ext-diff", "--no-textconv"];
  const result = await scratch.attempt([...LIST, ...options, from, to], { mostOutput: mostBytes });
  if (result.overflowed) return undefined;
  if (!result.ok) throw unreadable(result);
  const fields = new Fields(result.stdout);
  const files = fields.files();
  for (const file of files) {
    const [added = "-", removed, path] = fields.next().toString().split("\t");
    if (added !== "-") file.lines = [Number(added), Number(removed)];
    if (path === "" && file.path !== file.oldPath)
      for (let skipped = 0; skipped < 2; skipped++) fields.next();
  }
  return { files, diff: result.stdout.subarray(fields.at + 1) };
}
