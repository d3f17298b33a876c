import { type Commit, isLinear, subjectOf } from "../../git/commits.js";
import { mergeBases } from "../../git/history.js";
import type { ScratchRepo } from "../../git/scratch-repo.js";
import type { ListedCommit } from "../../github/branches.js";
import type { EarlierBranch, Tips } from "./change-target.js";

export interface Progress {
  /** How many of the commits the branch has. */
  landed: number;
  /** The last of those, under the id that it has there. */
  head: string;
}

/** Finds commits in a branch's history. A signed one has another id, but the same parent, tree and subject. */
export function progressIn(
  history: readonly ListedCommit[],
  start: string,
  commits: readonly Commit[],
): Progress {
  let progress = { landed: 0, head: start };
  const last = commits.at(-1)?.id ?? start;
  // Merges are pushed all at once, and under their own ids.
  if (!isLinear(commits))
    return history.some(({ id }) => id === last) ? { landed: commits.length, head: last } : progress;
  for (const [at, { id, tree, message }] of commits.entries()) {
    const found = history.find(
      (other) =>
        other.id === id ||
        (other.parents.join() === progress.head &&
          other.tree === tree &&
          subjectOf(other.message) === subjectOf(message)),
    );
    if (!found) break;
    progress = { landed: at + 1, head: found.id };
  }
  return progress;
}

/** The tips as far as a branch of an earlier attempt has them. Building on those gives its commits again. */
export async function tipsWhenMade(
  scratch: ScratchRepo,
  { history }: EarlierBranch,
  tips: Tips,
): Promise<Tips | undefined> {
  const made = history[0]?.id;
  if (made === undefined || !(await scratch.obtain(made))) return undefined;
  const [branch] = await mergeBases(scratch, made, tips.branch);
  const [base] = tips.base === undefined ? [] : await mergeBases(scratch, made, tips.base);
  return branch === undefined ? undefined : { branch, base };
}
