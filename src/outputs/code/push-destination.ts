import { digText } from "../../base/json.js";
import { threadName } from "../../base/places.js";
import { failed, forbidden } from "../../base/problem.js";
import { sameName } from "../../base/words.js";
import { type Branch, getBranch } from "../../github/branches.js";
import type { GitHub } from "../../github/client.js";
import { isProtectedFrom } from "../../github/protection.js";
import { getPullRequest } from "../../github/repositories.js";
import type { TargetContext } from "../context.js";
import type { Settled } from "../plan.js";
import { defaultBranchOf } from "./branch-names.js";

export interface Destination {
  branch: Branch;
  tip: string;
  /** The pull request's own base. */
  base: Branch;
  title: string;
}

type Context = TargetContext<{
  head_repo?: string;
  check_branch_protection: boolean;
  ignore_missing_branch_failure: boolean;
}>;

/** The head branch of the target, if it may be pushed to. The agent has no say in which branch that is. */
export async function destinationOf(context: Context, headClient: GitHub): Promise<Destination | Settled> {
  const { settings, github, target, repo, run } = context;
  const pull = await getPullRequest(github, target);
  const name = threadName(target, run.repo);
  const refuse = (reason: string, fix: string) => forbidden("The pull request", { value: name, reason, fix });
  const home = digText(pull.head, "repo", "full_name");
  if (home === undefined || !(sameName(home, repo) || sameName(home, settings.head_repo ?? ""))) {
    throw refuse(
      `comes from ${home === undefined ? "a fork that was deleted" : `the fork ${home}`}`,
      "Set head-repo to a fork that may be pushed to.",
    );
  }
  const branch = { repo: home, name: pull.head.ref };
  const client = sameName(home, repo) ? github : headClient;
  const state = await getBranch(client, branch);
  if (!state) {
    const cause = `the branch ${branch.name} was deleted`;
    if (settings.ignore_missing_branch_failure)
      return { outcome: "skipped", reason: `Nothing is pushed to ${name}: ${cause}.`, notable: true };
    const fix = "Restore it, or set ignore-missing-branch-failure: true.";
    throw failed({
      action: `push to ${name}`,
      entity: threadName(target),
      cause,
      fix,
      code: "ERR_NOT_FOUND",
    });
  }
  if (pull.state !== "open") throw refuse("is closed", "Reopen it, or use create_pull_request.");
  if (
    branch.name === (digText(pull.head, "repo", "default_branch") ?? (await defaultBranchOf(context, home)))
  ) {
    throw refuse(
      `comes from the default branch, ${branch.name}`,
      "Nothing is ever pushed there. Use create_pull_request.",
    );
  }
  if (settings.check_branch_protection && (await isProtectedFrom(client, branch, "push"))) {
    throw refuse(
      `comes from the protected branch ${branch.name}`,
      "Use create_pull_request, or set check-branch-protection: false to leave it to the branch's own rules.",
    );
  }
  return { branch, tip: state.tip, base: { repo, name: pull.base.ref }, title: pull.title };
}
