import { failed } from "../../base/problem.js";
import type { Workbench } from "../../git/workbench.js";
import { type Branch, type ListedCommit, getBranch } from "../../github/branches.js";
import type { GitHub } from "../../github/client.js";
import { slot } from "../../github/memory.js";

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

/** The branch that a change is for: a new pull request's base, or the head of the one that is pushed to. */
export interface ChangeTarget {
  github: GitHub;
  branch: Branch;
  /** Its tip, where that is known or the branch exists only in a preview. */
  tip?: string;
  /** For a push, the branch that the pull request will be merged into. */
  base?: { github: GitHub; branch: Branch };
  /** The commits that the run was started on, which the agent did not choose. */
  runCommits: string[];
  /** Those that the agent may have worked on when its patch does not say, the likeliest first. */
  likelyStarts: string[];
  /** For a push, those that stand for this very pull request, though its branch may not have them. */
  pullCommits?: string[];
  earlier: EarlierBranch[];
}

/** What people have on GitHub. */
export interface Tips {
  branch: string;
  base?: string;
}

export const tipsIn = ({ branch, base }: Tips): string[] => [branch, ...(base === undefined ? [] : [base])];

/** The branch that each of the agent's commits went to in this run, by the id that it had in the agent's checkout. */
export const sentCommits = slot("run", () => new Map<string, Branch>());

async function tipOf(bench: Workbench, github: GitHub, branch: Branch, known?: string): Promise<string> {
  const tip = known ?? (await getBranch(github, branch))?.tip;
  if (tip !== undefined && (await bench.obtain(tip))) return tip;
  throw failed({
    action: `find the branch ${branch.name}`,
    entity: branch.repo,
    cause: tip === undefined ? "it does not exist" : `its commit ${tip.slice(0, 7)} cannot be fetched`,
    fix: "Check the base-branch setting, and that the token can read the repository's contents.",
    code: "ERR_NOT_FOUND",
  });
}

export async function findTips(
  bench: Workbench,
  { github, branch, tip, base }: Pick<ChangeTarget, "github" | "branch" | "tip" | "base">,
): Promise<Tips> {
  return {
    branch: await tipOf(bench, github, branch, tip),
    base: base && (await tipOf(bench, base.github, base.branch)),
  };
}
