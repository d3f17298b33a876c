import type { Thread } from "../../base/places.js";
import type { GitHub } from "../../github/client.js";
import { stateKey } from "../../github/issues.js";
import { cache } from "../../github/read-cache.js";
import { atPull } from "../../github/repositories.js";
import type { Place } from "./draft-review.js";

const MOST_FILES_LISTED = 3000;

type Hunk = Record<Place["side"], { first: number; last: number }>;

interface ChangedFile {
  path: string;
  formerPath?: string;
  /** GitHub leaves out the patch of a binary or very large change. */
  hunks?: Hunk[];
  patch?: string;
}

export type Diff = ChangedFile[];

const span = (first = "0", length = "1") => ({
  first: Number(first),
  last: Number(first) + Number(length) - 1,
});

const hunksIn = (patch: string): Hunk[] =>
  [...patch.matchAll(/(?:^|\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g)].map((header) => ({
    LEFT: span(header[1], header[2]),
    RIGHT: span(header[3], header[4]),
  }));

const diffs = cache<Diff>("run");

export function getDiff(github: GitHub, pull: Thread): Promise<Diff> {
  return diffs.get(github.readCache, stateKey(pull), async () => {
    const files = await github.paginate(github.rest.pulls.listFiles, { ...atPull(pull), per_page: 100 });
    return files.map(({ filename, previous_filename, patch }) => ({
      path: filename,
      formerPath: previous_filename,
      hunks: patch === undefined ? undefined : hunksIn(patch),
      patch,
    }));
  });
}

const fileNamed = (diff: Diff, wanted: string) =>
  diff.find(({ path }) => path === wanted) ?? diff.find(({ formerPath }) => formerPath === wanted);

/**
 * The file at a path, or the one that was there before it was renamed. Only the diff can tell git's `a/` and
 * `b/` from folders with those names.
 */
export const fileAt = (diff: Diff, wanted: string): ChangedFile | undefined =>
  fileNamed(diff, wanted) ??
  fileNamed(diff, wanted.replace(/^[ab]\//, "")) ??
  diff.find(({ path }) => path.replaceAll("\\", "/") === wanted);

/** Whether GitHub takes a remark there. Undefined where what it lists of the diff does not tell. */
export function canPlace(diff: Diff, { path, line, start_line = line, side }: Place): boolean | undefined {
  const file = fileAt(diff, path);
  if (!file) return diff.length < MOST_FILES_LISTED ? false : undefined;
  return file.hunks?.some((hunk) => hunk[side].first <= start_line && line <= hunk[side].last);
}

/** The lines of the new version that a remark is on, if the diff has them. */
export function linesAt(diff: Diff, { path, line, start_line = line, side }: Place): string | undefined {
  if (side !== "RIGHT") return undefined;
  const found: string[] = [];
  let number = 0;
  for (const text of fileAt(diff, path)?.patch?.split("\n") ?? []) {
    if (text.startsWith("@@")) number = hunksIn(text)[0]?.RIGHT.first ?? 0;
    else if (/^[ +]/.test(text) && number++ >= start_line && number <= line + 1) found.push(text.slice(1));
  }
  return found.length > 0 ? found.join("\n") : undefined;
}
