import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { ACTIONS_BOT, writeCommit } from "./commits.js";
import { fetchHistory } from "./history.js";
import { type MergedTree, mergeWholeFiles } from "./merge-whole-files.js";
import { type ScratchRepo, isObjectId, unreadable } from "./scratch-repo.js";

/** What git makes of some commits by itself. */
interface Merged {
  /** A commit of the result, for comparing and for further merges. A conflict is in it with its markers. */
  commit: string;
  conflicts: string[];
  /** Given if the merge was needed, and clean. */
  cleanTree?: string;
}

async function mergeTrees(scratch: ScratchRepo, ours: string, theirs: string): Promise<MergedTree> {
  await fetchHistory(scratch, [ours, theirs]);
  // Conflict markers quote these names. With ids in their place, one conflict would differ from merge to merge.
  for (const [name, id] of Object.entries({ ours, theirs }))
    await writeFile(join(scratch.folder, "refs", name), `${id}\n`);
  const options = ["--write-tree", "-z", "--name-only", "--no-messages"];
  const result = await scratch.attempt(["merge-tree", ...options, "ours", "theirs"]);
  if (result.stderr.startsWith("usage:")) return mergeWholeFiles(scratch, ours, theirs);
  const [tree = "", ...paths] = result.stdout.toString().split("\0").filter(Boolean);
  if (!isObjectId(tree)) throw unreadable(result);
  return { tree, isClean: result.ok, conflicts: paths.map(withoutSide) };
}

/** Where a file and a folder clash, git puts the file aside under a longer name. */
export const withoutSide = (path: string): string => path.replace(/~(?:ours|theirs)$/, "");

const known = new WeakMap<ScratchRepo, Map<string, Merged>>();

async function mergeTwo(scratch: ScratchRepo, ours: string, theirs: string): Promise<Merged> {
  const merges = known.get(scratch) ?? new Map<string, Merged>();
  known.set(scratch, merges);
  let merged = merges.get(ours + theirs);
  if (!merged) {
    const { tree, isClean, conflicts } = await mergeTrees(scratch, ours, theirs);
    const { id } = await writeCommit(scratch, {
      tree,
      parents: [ours, theirs],
      message: "Merge",
      author: ACTIONS_BOT,
    });
    merged = { commit: id, conflicts, cleanTree: isClean ? tree : undefined };
    merges.set(ours + theirs, merged);
  }
  return merged;
}

/** Merges commits as GitHub does, following renames. One commit alone is its own result. */
export async function merge(scratch: ScratchRepo, commits: readonly string[]): Promise<Merged> {
  const [first = "", ...others] = new Set(commits);
  let merged: Merged = { commit: first, conflicts: [] };
  for (const other of others) {
    const next = await mergeTwo(scratch, merged.commit, other);
    const conflicts = [...merged.conflicts, ...next.conflicts];
    merged = {
      commit: next.commit,
      conflicts,
      cleanTree: conflicts.length === 0 ? next.cleanTree : undefined,
    };
  }
  return merged;
}
