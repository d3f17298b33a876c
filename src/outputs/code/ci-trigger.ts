import { sameName } from "../../base/words.js";
import { subjectOf } from "../../git/commits.js";
import { type ListedCommit, recentCommits } from "../../github/branches.js";
import { optional } from "../fallbacks.js";
import type { Writes } from "../plan.js";
import type { Change } from "./prepare-change.js";
import { type Landing, commitOnBranch } from "./landing.js";
import type { ChangeContext } from "./settings.js";

const MESSAGE = "ci: trigger checks";

/** Many empty commits are the sign of workflows that keep starting each other. */
function looksLikeLoop(listed: readonly ListedCommit[]): boolean {
  const trees = new Map(listed.map(({ id, tree }) => [id, tree]));
  return (
    listed
      .slice(0, 60)
      .filter(({ tree, parents }) => parents.length === 1 && trees.get(parents[0] ?? "") === tree).length >=
    30
  );
}

/** What the job's own token pushes starts no workflow, so another token adds an empty commit. */
export async function ciTrigger(
  context: ChangeContext,
  landing: Pick<Landing, "branch" | "head">,
  change: Change,
  /** Whether the branch that the change builds on has changes which a person has yet to look at. */
  buildsOnUnreviewed: () => Promise<boolean>,
): Promise<Writes> {
  const { settings, run, adjust } = context;
  const token = settings.github_token_for_extra_empty_commit ?? run.variables.CI_TRIGGER_TOKEN;
  const { branch } = landing;
  // gh-aw's words for no commit, and for an app's token that only its compiler can make.
  if (token === "none" || token === "app") return [];
  if (token === undefined || change.commits.length !== 1 || !sameName(branch.repo, run.repo)) return [];
  if (run.threat || change.protectedFiles.length > 0) {
    adjust("CI is not triggered, since the change awaits a review.");
    return [];
  }
  if (await buildsOnUnreviewed()) {
    adjust("CI is not triggered, since the change builds on one that awaits a review.");
    return [];
  }
  const github = await context.clients.forToken(token);
  return [
    optional({
      action: `add an empty commit to ${branch.name}, so that CI starts`,
      shows: { message: MESSAGE },
      async perform() {
        if (looksLikeLoop(await recentCommits(github, branch)))
          adjust("CI is not triggered: 30 of the branch's last 60 commits are empty.");
        else await commitOnBranch(github, branch, landing.head, MESSAGE);
      },
      async once() {
        const listed = await recentCommits(github, branch);
        return listed.some(
          ({ parents, message }) => parents[0] === landing.head && subjectOf(message) === MESSAGE,
        )
          ? {}
          : undefined;
      },
    }),
  ];
}
