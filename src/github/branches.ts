import { splitRepo } from "../base/places.js";
import type { GitHub } from "./client.js";
import { unlessMissing } from "./failure.js";
import { justMade } from "./just-made.js";
import { cache } from "./read-cache.js";

export interface Branch {
  repo: string;
  name: string;
}

export interface BranchState {
  tip: string;
  /** Which kind covers it. Rulesets need not restrict a write: see `isProtectedFrom`. */
  protection?: "classic" | "rulesets";
}

export interface ListedCommit {
  id: string;
  tree: string;
  parents: string[];
  message: string;
}

export const branchKey = ({ repo, name }: Branch) => `${repo.toLowerCase()} ${name}`;

export function protectionIn(branch: {
  protected: boolean;
  protection?: { enabled?: boolean };
}): BranchState["protection"] {
  if (!branch.protected) return undefined;
  return branch.protection?.enabled === false ? "rulesets" : "classic";
}

const states = cache<BranchState | false>("write");

export async function getBranch(github: GitHub, branch: Branch): Promise<BranchState | undefined> {
  const state = await states.get(github.readCache, branchKey(branch), async () => {
    const reply = await unlessMissing(
      github.rest.repos.getBranch({ ...splitRepo(branch.repo), branch: branch.name }),
    );
    return reply ? { tip: reply.data.commit.sha, protection: protectionIn(reply.data) } : false;
  });
  return state || undefined;
}

const histories = cache<ListedCommit[]>("write");

/** The branch's latest commits, newest first: twice as many as one change may have. None if it does not exist. */
export function recentCommits(github: GitHub, branch: Branch): Promise<ListedCommit[]> {
  return histories.get(github.readCache, branchKey(branch), async () => {
    const page = async (number: number) => {
      const query = {
        ...splitRepo(branch.repo),
        sha: `refs/heads/${branch.name}`,
        per_page: 100,
        page: number,
      };
      return (await unlessMissing(github.rest.repos.listCommits(query)))?.data ?? [];
    };
    const first = await page(1);
    return [...first, ...(first.length < 100 ? [] : await page(2))].map(({ sha, commit, parents }) => ({
      id: sha,
      tree: commit.tree.sha,
      parents: parents.map((parent) => parent.sha),
      message: commit.message,
    }));
  });
}

export async function createBranch(github: GitHub, { repo, name }: Branch, sha: string): Promise<void> {
  justMade(github.readCache).branches.push(name);
  await github.rest.git.createRef({ ...splitRepo(repo), ref: `refs/heads/${name}`, sha });
}

export async function deleteBranch(github: GitHub, { repo, name }: Branch): Promise<void> {
  await github.rest.git.deleteRef({ ...splitRepo(repo), ref: `heads/${name}` });
}
