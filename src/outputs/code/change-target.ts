import type { Thread } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import type { ScratchRepo } from "../../git/scratch-repo.js";
import { type Branch, type ListedCommit, getBranch } from "../../github/branches.js";
import type { GitHub } from "../../github/client.js";
import { slot } from "../../github/read-cache.js";

/** A branch that an earlier attempt of this run may have written to. */
export interface EarlierBranch {
  /** Newest first. */
  history: ListedCommit[];
  /**
   * `own` is named after this item's key. `named` has the agent's name, so it may be anybody's.
   * `target` is the branch that a push is for.
   */
  kind: "own" | "named" | "target";
}

/** The pull request that a push is for. */
export interface PushedPull {
  github: GitHub;
  thread: Thread;
  /** The event's commits, if the event is about this pull request. Its branch may not have them. */
  commits: string[];
}

/** The branch that a change is for: a new pull request's base, or the head of the one that is pushed to. */
export interface ChangeTarget {
  github: GitHub;
  branch: Branch;
  /** Its tip, where that is known or the branch exists only in a preview. */
  tip?: string;
  /** The branch that this one will be merged into: for a push, or for a stack. */
  base?: { github: GitHub; branch: Branch };
  /** The commits that the run was started on, which the agent did not choose. */
  runCommits: string[];
  /** Those that the agent may have worked on when its patch does not say, the likeliest first. */
  likelyStarts: string[];
  pull?: PushedPull;
  /** GitHub has refused a branch at an older commit. */
  needsTip?: boolean;
  earlier: EarlierBranch[];
}

/** What people have on GitHub. */
export interface Tips {
  branch: string;
  base?: string;
}

export const tipsIn = ({ branch, base }: Tips): string[] => [branch, ...(base === undefined ? [] : [base])];

/** One of the agent's commits. */
export interface SentCommit {
  /** Its id in the agent's checkout. */
  id: string;
  /** Its id in the scratch repository, before anything was left out of it or brought up to date. */
  built: string;
  /** Even that one is on another start than the agent's. */
  isReplayed: boolean;
}

/** Where this run's earlier items have put the agent's commits, by `id`. */
export const sentCommits = slot("run", () => new Map<string, SentCommit & { branch: Branch }>());

export function noteSent(github: GitHub, commits: readonly SentCommit[], branch: Branch): void {
  for (const commit of commits) sentCommits(github.readCache).set(commit.id, { ...commit, branch });
}

const notFound = (branch: Branch, cause: string) =>
  failed({
    action: `find the branch ${branch.name}`,
    entity: branch.repo,
    cause,
    fix: "Check the base-branch setting, and that the token can read the repository's contents.",
    code: "ERR_NOT_FOUND",
  });

async function tipOf(github: GitHub, branch: Branch): Promise<string> {
  const state = await getBranch(github, branch);
  if (!state) throw notFound(branch, "it does not exist");
  return state.tip;
}

export async function findTips(
  scratch: ScratchRepo,
  { github, branch, tip, base }: Pick<ChangeTarget, "github" | "branch" | "tip" | "base">,
): Promise<Tips> {
  const tips = {
    branch: tip ?? (await tipOf(github, branch)),
    base: base && (await tipOf(base.github, base.branch)),
  };
  if (await scratch.obtain(...tipsIn(tips))) return tips;
  throw notFound(
    branch,
    `its latest commit${base ? `, or that of ${base.branch.name},` : ""} cannot be fetched`,
  );
}
