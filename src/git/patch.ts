import { type Author, type Commit, stage, writeCommit } from "./commits.js";
import { checkRepeatedFiles } from "./patch-size.js";
import { complaintOf } from "./run-git.js";
import type { SizeLimit } from "./size-limit.js";
import type { ScratchRepo } from "./scratch-repo.js";

const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";

/** One commit's worth of change, not yet tied to a parent. */
export interface Edit {
  /** The commit's id in the agent's checkout, if that is known. */
  id?: string;
  /** Empty for an empty commit. */
  diff: Buffer;
  message: string;
  author: Author;
}

/** The same commits, freed from their parents. */
export async function editsOf(scratch: ScratchRepo, commits: readonly Commit[]): Promise<Edit[]> {
  const edits: Edit[] = [];
  for (const { id, parents, message, author } of commits) {
    const options = ["--patch", "--binary", "--full-index", "--find-renames"];
    const diff = await scratch.run(["diff-tree", ...options, parents[0] ?? EMPTY_TREE, id]);
    edits.push({ id, diff, message, author });
  }
  return edits;
}

/** One for each part of a diff, as git reads it. */
async function pathsIn(scratch: ScratchRepo, diff: Buffer): Promise<string[]> {
  const { stdout } = await scratch.local(["apply", "--numstat", "-z"], { input: diff });
  return stdout
    .toString()
    .split("\0")
    .flatMap((record) => /^\S+\t\S+\t([^]+)/.exec(record)?.[1] ?? []);
}

/** Makes the commits on top of `start`, exactly as the diffs say, or gives git's reason why it cannot. */
export async function applyEdits(
  scratch: ScratchRepo,
  start: string,
  edits: readonly Edit[],
  limit: SizeLimit,
  { threeWay = false, skips }: { threeWay?: boolean; skips?: (path: string) => boolean } = {},
): Promise<Commit[] | { complaint: string }> {
  const commits: Commit[] = [];
  const staging = stage(scratch, start);
  for (const { diff, message, author } of edits) {
    const parent = commits.at(-1)?.id ?? start;
    const [index, paths] = await Promise.all([staging, diff.length > 0 ? pathsIn(scratch, diff) : undefined]);
    if (paths) {
      // `git apply` would fetch missing files one by one. A diff fetches all that it needs at once.
      if (scratch.isPartial && paths.length > 0)
        await scratch.attempt([
          "diff-tree",
          "-r",
          "--numstat",
          EMPTY_TREE,
          start,
          "--",
          ...paths.slice(0, 500),
        ]);
      await checkRepeatedFiles(scratch, { tree: parent, diff, paths }, limit);
      const skipped = paths.filter((path) => skips?.(path)).slice(0, 500);
      const options = [
        ...(threeWay ? ["--3way"] : []),
        ...skipped.map((path) => `--exclude=${path.replace(/[*?[\\]/g, "\\$&")}`),
      ];
      const applied = await scratch.attempt(["apply", "--cached", "--whitespace=nowarn", ...options], {
        env: index.env,
        input: diff,
      });
      if (!applied.ok) return { complaint: complaintOf(applied) };
    }
    commits.push(
      await writeCommit(scratch, { tree: await index.tree(), parents: [parent], message, author }),
    );
  }
  await staging;
  return commits;
}
