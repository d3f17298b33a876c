import { sameName } from "../../base/words.js";
import { changedFiles, isPointer } from "../../git/differences.js";
import { mergeBases } from "../../git/history.js";
import type { Branch } from "../../github/branches.js";
import { keysOf } from "../../text/markers.js";
import { defaultBranchOf } from "./branch-names.js";
import { type ChangeTarget, findTips } from "./change-target.js";
import { PROTECTED_WARNING } from "./notices.js";
import { PathRules } from "./path-rules.js";
import { scratchRepoFor } from "./prepare-change.js";
import { headLabel, listPulls } from "./pull-request.js";
import type { ChangeContext } from "./settings.js";

const OUR_SUFFIX = /-[\da-f]{16}$/;

/** Under whichever token. A forged key only keeps CI from being triggered. */
async function agentsPullFrom(context: ChangeContext, branch: Branch) {
  const viewer = await context.github.viewer();
  const pulls = await listPulls(context, { state: "open", head: headLabel(branch) });
  return pulls.find(({ author, body }) => sameName(author, viewer) || keysOf(body).length > 0);
}

/** The first branch below a stack that is not an agent's. Undefined if one on the way says that it awaits a review. */
async function peoplesBranchBelow(
  context: ChangeContext,
  repo: string,
  top: string,
): Promise<string | undefined> {
  const main = (await defaultBranchOf(context, repo)) ?? top;
  const passed = new Set<string>();
  let name = top;
  while (name !== main) {
    if (passed.has(name)) return main;
    passed.add(name);
    const pull = await agentsPullFrom(context, { repo, name });
    // An issue may have taken the pull request's place.
    if (!pull) return OUR_SUFFIX.test(name) ? main : name;
    if (pull.body.includes(PROTECTED_WARNING)) return undefined;
    name = pull.base;
  }
  return name;
}

/** Whether agents have changed protected files on a branch, which CI would run along with whatever is added to it. */
export async function holdsUnreviewedChanges(
  context: ChangeContext,
  { github, branch }: Pick<ChangeTarget, "github" | "branch">,
): Promise<boolean> {
  const found = await context.check(`that ${branch.name} does not await a review`, async () => {
    const below = await peoplesBranchBelow(context, branch.repo, branch.name);
    if (below === undefined || below === branch.name) return below === undefined;
    const scratch = await scratchRepoFor(context, { github, branch });
    const tips = await findTips(scratch, {
      github,
      branch,
      base: { github, branch: { ...branch, name: below } },
    });
    const [shared] = await mergeBases(scratch, tips.branch, tips.base ?? tips.branch);
    if (shared === undefined) return true;
    const rules = new PathRules(context.settings, scratch);
    await rules.readLinks([tips.branch]);
    const files = await changedFiles(scratch, shared, tips.branch);
    return files.some(({ path, mode }) => rules.protecting({ path, isPointer: isPointer(mode) }));
  });
  return found ?? false;
}
