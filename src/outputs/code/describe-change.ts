import type { Shown } from "../../base/results.js";
import { count, grouped, shorten } from "../../base/words.js";
import { type Commit, basesOf, subjectOf } from "../../git/commits.js";
import { type FileChange, MODES } from "../../git/differences.js";
import type { Effects } from "./effects.js";

const SHOWN = { files: 100, lines: 300, characters: 20_000 };

function linesOf(files: readonly string[]): string | undefined {
  const unlisted =
    files.length > SHOWN.files ? [`and ${count(files.length - SHOWN.files, "more file")}`] : [];
  return [...files.slice(0, SHOWN.files), ...unlisted].join("\n") || undefined;
}

const onOneLine = (path: string) => (/\p{Cc}/u.test(path) ? JSON.stringify(path) : path);

function describeFile({ path, oldPath, mode, oldMode, lines }: FileChange): string {
  const status = oldMode === MODES.absent ? "A" : mode === MODES.absent ? "D" : path === oldPath ? "M" : "R";
  const kind =
    mode === oldMode
      ? undefined
      : Object.entries(MODES).find(
          ([name, bits]) => bits === mode && !["absent", "file"].includes(name),
        )?.[0];
  const notes = [lines ? `+${lines[0]} -${lines[1]}` : "binary", kind].filter(Boolean).join(", ");
  return `${status} ${path === oldPath ? onOneLine(path) : `${onOneLine(oldPath)} -> ${onOneLine(path)}`} (${notes})`;
}

function sizeOf(files: readonly FileChange[]): string {
  const total = (side: 0 | 1) => grouped(files.reduce((sum, { lines }) => sum + (lines?.[side] ?? 0), 0));
  return `${count(files.length, "file")}, +${total(0)} -${total(1)}`;
}

/** The change, for the preview and the report. */
export function describeChange(start: string, commits: readonly Commit[], effects: Effects): Shown {
  const { files, diff } = effects.whole;
  const named = new Set(files.flatMap(({ path, oldPath }) => [oldPath, path]));
  const pathsIn = (touched: readonly { path: string }[]) => [...new Set(touched.map(({ path }) => path))];
  const undone = pathsIn(effects.steps.flatMap((step) => step.files)).filter((path) => !named.has(path));
  const elsewhere = pathsIn(effects.merged).filter((path) => !named.has(path) && !undone.includes(path));
  const head = diff
    .subarray(0, 4 * SHOWN.characters)
    .toString()
    .split("\n")
    .slice(0, SHOWN.lines)
    .join("\n");
  const shown = shorten(head, SHOWN.characters);
  return {
    changes: sizeOf(files),
    "starts from": start,
    commits: commits.map(({ message }) => subjectOf(message)).join("\n"),
    merges: linesOf(basesOf(commits).filter((base) => base !== start)),
    files: linesOf(files.map(describeFile)) ?? "",
    "changed, then changed back": linesOf(undone),
    "conflicts resolved in": linesOf(effects.conflicts),
    "merging it also changes": linesOf(elsewhere),
    diff:
      Buffer.byteLength(shown) < diff.length
        ? `${shown}\n[The diff is cut here. It has ${count(diff.length, "byte")}.]`
        : shown.trimEnd(),
  };
}
