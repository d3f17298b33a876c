import { forbidden } from "../../base/problem.js";
import { sameName } from "../../base/words.js";
import { changedFiles } from "../../git/differences.js";
import { mergeBases } from "../../git/history.js";
import { remoteOf } from "../../git/scratch-repos.js";
import { type Branch, type BranchState, branchKey } from "../../github/branches.js";
import type { GitHub } from "../../github/client.js";
import { slot } from "../../github/read-cache.js";
import { isProtectedFrom } from "../../github/protection.js";
import { defaultBranchOf } from "./branch-names.js";
import type { Change } from "./prepare-change.js";
import { headLabel, listPulls } from "./pull-request.js";
import type { PullContext } from "./pull-settings.js";

const RENAME = "Have the agent use another name, or unset preserve-branch-name.";
const VERSION = /^v\d+(?:\.\d+)*$|^\d+\.\d+\.\d+$/i;

const refusal = ({ name }: Branch, reason: string, fix = RENAME) =>
  forbidden("branch", { value: name, reason, fix });

/** The item that each of this run's branches belongs to. Case is ignored, as some people's file systems do. */
const owners = slot("run", () => new Map<string, string>());

/** Two of the agent's names can come out alike, and the later must not replace the earlier. */
export function claimName({ github, identity }: PullContext, branch: Branch): void {
  const name = branchKey(branch).toLowerCase();
  if ((owners(github.readCache).get(name) ?? identity.key) !== identity.key)
    throw refusal(branch, "belongs to an earlier item of this run");
  owners(github.readCache).set(name, identity.key);
}

/** Whoever asks for a tag, as `uses: org/action@v1` does, may get a branch of that name. */
export async function requireUnlikeTag(
  context: PullContext,
  github: GitHub,
  branch: Branch,
  { scratch }: Change,
) {
  if (VERSION.test(branch.name) && !context.settings.allowed_branches)
    throw refusal(
      branch,
      "reads like a release's tag",
      `Add a pattern for it to allowed-branches. Or: ${RENAME}`,
    );
  const remote = remoteOf(context.run, branch.repo, github);
  if (
    await context.check(`that no tag is named ${branch.name}`, () =>
      scratch.hasRemoteTag(remote, branch.name),
    )
  )
    throw refusal(branch, "is the name of a tag");
}

async function holdsWork({ scratch, start }: Change, tip: string): Promise<boolean> {
  const [shared] = (await scratch.obtain(tip)) ? await mergeBases(scratch, start, tip) : [];
  return shared === undefined || (await changedFiles(scratch, shared, tip)).length > 0;
}

/** Deleting a branch closes the pull requests from it and into it. */
async function requireNoOthersPull(context: PullContext, branch: Branch): Promise<void> {
  const viewer = await context.github.viewer();
  const pulls = [
    ...(await listPulls(context, { state: "open", head: headLabel(branch) })),
    ...(sameName(branch.repo, context.repo)
      ? await listPulls(context, { state: "open", base: branch.name })
      : []),
  ];
  for (const { author, body, number } of pulls) {
    if (!sameName(author, viewer)) throw refusal(branch, `is in use by #${number}, which ${author} opened`);
    if (context.identity.isFromThisRun(body))
      throw refusal(branch, `is in use by #${number}, which this run opened`);
  }
}

export async function requireReplaceable(
  context: PullContext,
  github: GitHub,
  branch: Branch & BranchState,
  base: string,
  change: Change,
): Promise<void> {
  if (await isProtectedFrom(github, branch, "replace")) throw refusal(branch, "exists, and is protected");
  if (branch.name === base || branch.name === (await defaultBranchOf(context, branch.repo)))
    throw refusal(branch, "is the base or the default branch");
  if (!context.settings.recreate_ref)
    throw refusal(branch, "exists already", `Set recreate-ref: true to replace it. Or: ${RENAME}`);
  await requireNoOthersPull(context, branch);
  if (change.isEmpty && (await holdsWork(change, branch.tip)))
    throw refusal(branch, `holds work that ${base} lacks, and the change has none to put in its place`);
}
