import { SECOND } from "../../base/clock.js";
import { matchesPath } from "../../base/glob.js";
import { dig } from "../../base/json.js";
import { threadName } from "../../base/places.js";
import { forbidden } from "../../base/problem.js";
import { count, listed, quoted } from "../../base/words.js";
import { type GitHubFailure, isFailure } from "../../github/failure.js";
import { countUnresolvedThreads, reviewDecision } from "../../github/pull-queries.js";
import { type PullRequest, atPull, getPullRequest } from "../../github/repositories.js";
import { listReviews } from "../../github/reviews.js";
import type { TargetContext } from "../context.js";
import { getBranchRules, unmetChecks } from "./branch-rules.js";

type Context = TargetContext<{ allowed_branches?: string[] }>;
type Causes = (string | false)[];

/** GitHub starts to work out whether a pull request can be merged when it is first asked. */
export async function withMergeability({ github, target }: Context): Promise<PullRequest> {
  const { waiter } = github.session;
  let pull = await getPullRequest(github, target);
  for (const seconds of [1, 2, 4]) {
    if (pull.mergeable !== null || pull.state !== "open") break;
    await waiter.until(waiter.clock.now() + seconds * SECOND, "GitHub is working out whether it can merge");
    pull = (await github.rest.pulls.get(atPull(target))).data;
  }
  return pull;
}

function evidentCauses({ settings: { allowed_branches } }: Context, pull: PullRequest): Causes {
  const { head, base } = pull;
  const awaited = [
    ...(pull.requested_reviewers ?? []).map(({ login }) => login),
    ...(pull.requested_teams ?? []).map(({ slug }) => slug),
  ];
  return [
    pull.state !== "open" && "it is closed",
    pull.draft === true && "it is a draft",
    pull.mergeable === false && "it has conflicts",
    pull.mergeable === null && pull.state === "open" && "GitHub has not worked out whether it has conflicts",
    pull.mergeable_state === "behind" && "its branch is behind the base",
    Boolean(dig(pull, "stack")) && "it is part of a stack, whose other pull requests would be merged with it",
    allowed_branches !== undefined &&
      !matchesPath(allowed_branches, head.ref) &&
      `its branch ${quoted(head.ref)} is not in allowed-branches`,
    base.ref === base.repo.default_branch && `its base ${quoted(base.ref)} is the default branch`,
    awaited.length > 0 && `a review is awaited from ${listed(awaited)}`,
  ];
}

function inquiries({ github, target }: Context, { head, base }: PullRequest) {
  const rules = () => getBranchRules(github, target.repo, base.ref);
  return Object.entries<() => Promise<Causes>>({
    async "the base's protection"() {
      const { isProtected, hasMergeQueue } = await rules();
      return [
        isProtected && `its base ${quoted(base.ref)} is protected`,
        hasMergeQueue && `its base ${quoted(base.ref)} has a merge queue`,
      ];
    },
    "the required checks": async () =>
      unmetChecks(github, target.repo, head.sha, (await rules()).requiredChecks),
    async "the reviews"() {
      // There is a decision only where rules ask for reviews, so each reviewer's last verdict counts too.
      const decision = await reviewDecision(github, target);
      const verdicts = (await listReviews(github, target)).filter(({ state }) => state !== "COMMENTED");
      const latest = new Map(verdicts.map(({ author, state }) => [author, state]));
      return [
        [decision, ...latest.values()].includes("CHANGES_REQUESTED") && "changes are requested",
        decision === "REVIEW_REQUIRED" && "it lacks a required approval",
      ];
    },
    async "the review threads"() {
      const unresolved = await countUnresolvedThreads(github, target);
      return [unresolved > 0 && `it has ${count(unresolved, "unresolved review thread")}`];
    },
  });
}

/** Refuses the merge with every cause there is. What cannot be checked stops it too. */
export async function requireMergeable(context: Context, pull: PullRequest): Promise<void> {
  const found = evidentCauses(context, pull);
  const unchecked = new Map<string, GitHubFailure>();
  for (const [what, inquire] of inquiries(context, pull)) {
    try {
      found.push(...(await inquire()));
    } catch (error) {
      if (!isFailure(error)) throw error;
      unchecked.set(what, error);
    }
  }
  const causes = [...new Set(found.filter((cause) => cause !== false))];
  if (causes.length === 0) {
    const [failure] = unchecked.values();
    if (failure) throw failure;
    if (pull.mergeable_state !== "blocked") return;
    causes.push("a rule of its base blocks it");
  }
  for (const [what, { message }] of unchecked) causes.push(`${what} could not be checked, as ${message}`);
  throw forbidden(`Pull request ${threadName(context.target, context.run.repo)}`, {
    reason: `may not be merged: ${causes.join("; ")}`,
    fix: "Clear each cause, or merge it by hand. No setting allows a merge into a default or protected branch.",
  });
}
