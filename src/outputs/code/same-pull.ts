// Work on another branch is not what a pull request was asked for, though its diff may happen to apply.
import * as z from "zod";
import { forbidden } from "../../base/problem.js";
import { short } from "../../git/commits.js";
import { isAncestor } from "../../git/history.js";
import type { ScratchRepo } from "../../git/scratch-repo.js";
import { atThread } from "../../github/discussions.js";
import { type ChangeTarget, type PushedPull, type Tips, sentCommits, tipsIn } from "./change-target.js";

function elsewhere({ branch }: ChangeTarget, where: string) {
  return forbidden("The change", {
    reason: `${where}, not on ${branch.name}`,
    fix: "Have the agent check out the branch of the pull request that it names.",
  });
}

/** The heads that the pull request had before it was force-pushed. */
async function formerHeads({ github, thread }: PushedPull): Promise<string[]> {
  const query = `query ($owner: String!, $repo: String!, $number: Int!) { repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) { timelineItems(last: 20, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT]) {
      nodes { ... on HeadRefForcePushedEvent { beforeCommit { oid } } } } } } }`;
  const shape = z.array(z.object({ beforeCommit: z.object({ oid: z.string() }).nullish() }));
  const path = ["repository", "pullRequest", "timelineItems", "nodes"];
  return (await github.graphql(query, atThread(thread), path, shape)).flatMap(
    (event) => event.beforeCommit?.oid ?? [],
  );
}

async function isInAny(scratch: ScratchRepo, commit: string, tips: readonly string[]): Promise<boolean> {
  for (const tip of tips)
    if ((await scratch.obtain(tip)) && (await isAncestor(scratch, commit, tip))) return true;
  return false;
}

/** Such as the one that GitHub makes of a pull request, for CI to check out. */
async function isMergeOf(scratch: ScratchRepo, commit: string, tips: readonly string[]): Promise<boolean> {
  const [header = ""] = (await scratch.line(["cat-file", "commit", commit])).split("\n\n", 1);
  const parents = header.match(/(?<=^parent )\w+$/gm) ?? [];
  for (const parent of parents)
    if (!(await scratch.obtain(parent)) || !(await isInAny(scratch, parent, tips))) return false;
  return parents.length > 1;
}

/** For a push whose start the branch does not have. */
export async function requireStartOfPull(
  scratch: ScratchRepo,
  target: ChangeTarget,
  tips: Tips,
  start: string,
) {
  const { pull, github } = target;
  if (!pull) return;
  const other = sentCommits(github.readCache).get(start);
  if (other) throw elsewhere(target, `builds on commits that were sent to ${other.branch.name}`);
  // A commit that GitHub lacks is one of the agent's own.
  if (pull.commits.includes(start) || !(await scratch.obtain(start))) return;
  const isOwn = async (known: string[]) =>
    (await isInAny(scratch, start, known)) || isMergeOf(scratch, start, known);
  if ((await isOwn(tipsIn(tips))) || (await isOwn([...(await formerHeads(pull)), ...tipsIn(tips)]))) return;
  throw elsewhere(target, `starts on ${short(start)}`);
}

/** For a push whose file may include another branch's commits. If GitHub has any of them, it has the first. */
export async function requireNewCommits(
  scratch: ScratchRepo,
  target: ChangeTarget,
  ids: readonly (string | undefined)[],
) {
  const [first] = ids;
  if (!target.pull || first === undefined || ids.length < 2) return;
  const isOurs = target.earlier.some(({ history }) => history.some(({ id }) => id === first));
  if (!isOurs && (await scratch.fetch([first], 2)))
    throw elsewhere(target, `builds on ${short(first)}, which is on another branch`);
}
