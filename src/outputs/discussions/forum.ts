import { type Problem, failed } from "../../base/problem.js";
import { type Category, getForum } from "../../github/discussions.js";
import { type GitHubFailure, isFailure } from "../../github/failure.js";
import { cache } from "../../github/read-cache.js";
import type { PlanContext } from "../context.js";

export interface OpenForum {
  repositoryId: string;
  categories: readonly [Category, ...Category[]];
}

type Access = OpenForum | { refusal: GitHubFailure | Problem };

/** Whether GitHub's answer means that this token can start no discussion there, whatever its text. */
export function barsDiscussions(error: unknown): error is GitHubFailure {
  if (isFailure(error, "permission")) return true;
  return (
    isFailure(error, "rejected", "not-found") &&
    /discussions\b.*\b(?:disabled|not enabled)/i.test(error.message)
  );
}

const forums = cache<Access>("run");

/** The repository's categories, or why it takes no discussion. Undefined where a preview cannot tell. */
export function readForum({ github, repo, check }: PlanContext): Promise<Access | undefined> {
  const read = async (): Promise<Access> => {
    try {
      const { repositoryId, categories } = await getForum(github, repo);
      const [first, ...rest] = categories;
      if (first) return { repositoryId, categories: [first, ...rest] };
    } catch (error) {
      if (barsDiscussions(error)) return { refusal: error };
      throw error;
    }
    const cause = `${repo} has discussions switched off`;
    const fix = "Switch them on in the repository's settings, or set fallback-to-issue: true.";
    return { refusal: failed({ action: "create a discussion", entity: repo, cause, fix }) };
  };
  return check("that the repository takes discussions, and in which categories", () =>
    forums.get(github.readCache, repo.toLowerCase(), read),
  );
}
