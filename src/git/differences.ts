import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import type { Workbench } from "./workbench.js";

export const MODES = {
  absent: "000000",
  file: "100644",
  executable: "100755",
  symlink: "120000",
  submodule: "160000",
};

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

/** What changes from one commit to another. Undefined if describing it takes more than `mostBytes`. */
export async function difference(
  bench: Workbench,
  from: string,
  to: string,
  mostBytes: number,
): Promise<Difference | undefined> {
  const options = [
    "-r",
    "-z",
    "--raw",
    "--numstat",
    "--patch",
    "--find-renames",
    "--no-ext-diff",
    "--no-textconv",
    "--ignore-submodules=none",
  ];
  const args = ["diff-tree", ...options, from, to];
  const result = await bench.attempt(args, { mostOutput: mostBytes });
  if (result.overflowed) return undefined;
  const output = result.ok ? result.stdout : await bench.run(args);
  let at = 0;
  const next = () => output.subarray(at, (at = output.indexOf(0, at) + 1) - 1);

  const files: FileChange[] = [];
  while (output[at] === 0x3a) {
    const [oldMode = "", mode = "", oldBlob = "", blob = "", status = ""] = next()
      .toString()
      .slice(1)
      .split(" ");
    const oldPath = next();
    const path = /^[RC]/.test(status) ? next() : oldPath;
    files.push({
      path: path.toString(),
      oldPath: oldPath.toString(),
      mode,
      oldMode,
      blob,
      oldBlob,
      isUnicode: isUtf8(path) && isUtf8(oldPath),
    });
  }
  for (const file of files) {
    const [added = "-", removed, path] = next().toString().split("\t");
    if (added !== "-") file.lines = [Number(added), Number(removed)];
    if (path === "" && file.path !== file.oldPath) [next, next].forEach((skip) => skip());
  }
  return { files, diff: output.subarray(at + 1) };
}

export async function totalSize(bench: Workbench, blobs: readonly string[]): Promise<number> {
  if (blobs.length === 0) return 0;
  const sizes = await bench.line(["cat-file", "--batch-check=%(objectsize)"], {
    input: `${blobs.join("\n")}\n`,
  });
  return sizes.split("\n").reduce((sum, size) => sum + (Number(size) || 0), 0);
}

export async function readBlobs(bench: Workbench, blobs: readonly string[]): Promise<Buffer[]> {
  if (blobs.length === 0) return [];
  const output = await bench.run(["cat-file", "--batch=%(objectsize)"], { input: `${blobs.join("\n")}\n` });
  let at = 0;
  return blobs.map(() => {
    const start = output.indexOf(0x0a, at) + 1;
    const end = start + Number(output.subarray(at, start - 1).toString());
    at = end + 1;
    return output.subarray(start, end);
  });
}

/** For each wanted symlink of a commit, the paths that it leads to, through other symlinks too. */
export async function symlinkTargets(bench: Workbench, commit: string, isWanted: (path: string) => boolean) {
  const listing = (await bench.run(["ls-tree", "-r", "-z", commit])).toString();
  const links = new Map(
    Array.from(listing.matchAll(/(?<=^|\0)120000 blob (\w+)\t([^\0]*)/g), ([, blob = "", path = ""]) => [
      path,
      blob,
    ]),
  );
  const found: { link: string; target: string }[] = [];
  for (const link of [...links.keys()].filter(isWanted)) {
    let path = link;
    for (let hops = 0; hops < 8; hops++) {
      const [through, blob] =
        [...links].find(([other]) => path === other || path.startsWith(`${other}/`)) ?? [];
      if (through === undefined || blob === undefined) break;
      const [written] = await readBlobs(bench, [blob]);
      path = posix
        .join(posix.dirname(through), String(written), path.slice(through.length))
        .replace(/\/$/, "");
      found.push({ link, target: path });
    }
  }
  return found;
}
