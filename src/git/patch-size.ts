import { constants, inflateSync } from "node:zlib";
import { sizesOf } from "./objects.js";
import { MIB, type SizeLimit, UnpackedSize, largestFile, tooLarge, tooManyFiles } from "./size-limit.js";
import type { ScratchRepo } from "./scratch-repo.js";

const BASE_85 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };

/** A line of a binary hunk: a letter for its length, then five characters for each four bytes. */
function decodeLine(line: string): Buffer {
  const bytes = Buffer.alloc(Math.floor(line.length / 5) * 4);
  for (let word = 0; word < bytes.length / 4; word++) {
    let value = 0;
    for (const digit of line.slice(1 + 5 * word, 6 + 5 * word)) value = value * 85 + BASE_85.indexOf(digit);
    bytes.writeUInt32BE(value >>> 0, 4 * word);
  }
  const length = line.charCodeAt(0);
  return bytes.subarray(0, length > 96 ? length - 70 : length - 64);
}

/** The start of a delta, from the first lines of its hunk. */
function startOfDelta(hunk: string): Buffer {
  const packed = Buffer.concat((hunk.split("\n\n", 1)[0] ?? "").split("\n").map(decodeLine));
  try {
    return inflateSync(packed, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return Buffer.alloc(0);
  }
}

/** A path as git writes it in a header, in Latin-1. */
function unquoted(name: string): string {
  if (!name.startsWith('"')) return name;
  return name
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
}

/** Refuses the diffs of a patch, before git reads them, if they would unpack to too much. */
export function checkPatchSize(diffs: readonly Buffer[], limit: SizeLimit): void {
  const unpacked = new UnpackedSize(limit);
  const mostAdded = limit.hasExclusions ? largestFile(limit) : limit.bytes + MIB;
  const mayAddTooMuch = diffs.reduce((sum, { length }) => sum + length, 0) > mostAdded;
  let added = 0;
  const add = (bytes: number) => {
    if ((added += bytes) > mostAdded) throw tooLarge(limit);
  };
  for (const diff of diffs) {
    if (!mayAddTooMuch && !diff.includes("GIT binary patch")) continue;
    const text = diff.toString("latin1");
    for (const hunk of text.matchAll(/\n(GIT binary patch\n)?(literal|delta) \s*\+?(\d+)[^\n]*(?=\n)/g)) {
      const [header, isForward, kind, size] = hunk;
      // Only a hunk's header follows an empty line.
      if (!isForward && text[hunk.index - 1] !== "\n") continue;
      unpacked.add(Number(size));
      if (!isForward) continue;
      add(Number(size));
      if (kind !== "delta") continue;
      const from = hunk.index + header.length + 1;
      const start = startOfDelta(text.slice(from, from + 700));
      // Git's own deltas say their sizes at once.
      if (start.length < Math.min(Number(size), 20)) throw tooLarge(limit, "a binary hunk hides its size");
      unpacked.addDelta(start);
    }
    if (mayAddTooMuch) for (const [line] of text.matchAll(/\n\+[^\n]*/g)) add(line.length);
  }
}

/**
 * Git holds the result of each part of a diff in memory, so parts that copy or edit one file over and over
 * cost its size each time. `paths` has one for each part.
 */
export async function checkRepeatedFiles(
  scratch: ScratchRepo,
  { tree, diff, paths }: { tree: string; diff: Buffer; paths: readonly string[] },
  limit: SizeLimit,
): Promise<void> {
  if (paths.length > 30_000 + limit.files) throw tooManyFiles(limit, `${paths.length} files`);
  const isMoving = ["\ncopy from ", "\nrename "].some((words) => diff.includes(words));
  const headers = isMoving
    ? diff.toString("latin1").matchAll(/\n(copy from|rename from|rename old) (.+)/g)
    : [];
  const sources = Array.from(headers, ([, , name = ""]) => Buffer.from(unquoted(name), "latin1").toString());
  const used = [...sources, ...paths];
  const repeats = used.length - new Set(used).size;
  if (repeats < 3) return;
  const unpacked = new UnpackedSize(limit);
  const sizes = await sizesOf(
    scratch,
    used.map((path) => `${tree}:${path.replaceAll("\n", "")}`),
  );
  for (const size of sizes) unpacked.add(size, size);
  const rewrites = paths.length - new Set(paths).size;
  // A binary hunk may have made the file as large as the limit allows.
  const grown = diff.includes("GIT binary patch") ? largestFile(limit) : diff.length;
  for (let number = 0; number < rewrites; number++) unpacked.add(grown);
}
