import { splitRepo } from "../base/places.js";
import { type Branch, getBranch } from "./branches.js";
import type { GitHub } from "./client.js";
import { isFailure } from "./failure.js";

/** Rules on what a commit or a name must be like. They do not say who may write, or how. */
const ABOUT_CONTENT =
  /_pattern$|^(?:file_|max_file_|required_signatures$|required_linear_history$|copilot_code_review$)/;
const ABOUT_REPLACING = ["creation", "deletion", "non_fast_forward"];

/** For each write, the other rules that leave it open. A merge's checks and queue are judged by themselves. */
const LEAVE_OPEN = {
  push: ABOUT_REPLACING,
  merge: [...ABOUT_REPLACING, "required_status_checks", "merge_queue"],
  replace: Array.of<string>(),
};

/** The active rules of every ruleset that covers a branch. */
export async function listRules(github: GitHub, { repo, name }: Branch) {
  try {
    const at = { ...splitRepo(repo), branch: name, per_page: 100 };
    return await github.paginate(github.rest.repos.getBranchRules, at);
  } catch (error) {
    // A plan without rulesets says so with a 403.
    if (isFailure(error, "permission") && /upgrade to github/i.test(error.message)) return [];
    throw error;
  }
}

/** A rule that we do not know is taken to restrict the write. */
export const restricts = (write: keyof typeof LEAVE_OPEN, rules: readonly { type: string }[]): boolean =>
  rules.some(({ type }) => !ABOUT_CONTENT.test(type) && !LEAVE_OPEN[write].includes(type));

/** GitHub calls a branch protected under any ruleset, even one that only wants signatures. */
export async function isProtectedFrom(
  github: GitHub,
  branch: Branch,
  write: "push" | "replace",
): Promise<boolean> {
  const { protection } = (await getBranch(github, branch)) ?? {};
  return protection === "rulesets"
    ? restricts(write, await listRules(github, branch))
    : protection === "classic";
}
