import { changedFiles, isPointer } from "../../git/differences.js";
import { mergeBases } from "../../git/history.js";
import { defaultBranchOf } from "./branch-names.js";
import { type ChangeTarget, findTips } from "./change-target.js";
import { PathRules } from "./path-rules.js";
import { workbenchFor } from "./prepare-change.js";
import { headLabel, ownPulls } from "./pull-request.js";
import type { ChangeContext } from "./settings.js";

const OUR_SUFFIX = /-[\da-f]{16}$/;

/** The first branch below a stack that is not an agent's. */
async function peoplesBranchBelow(context: ChangeContext, repo: string, top: string): Promise<string> {
  const main = (await defaultBranchOf(context, repo)) ?? top;
  const passed = new Set<string>();
  let name = top;
  while (name !== main) {
    if (passed.has(name)) return main;
    passed.add(name);
    const [pull] = await ownPulls(context, { state: "open", head: headLabel({ repo, name }) });
    // An issue may have taken the pull request's place.
    if (!pull) return OUR_SUFFIX.test(name) ? main : name;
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
    if (below === branch.name) return false;
    const bench = await workbenchFor(context, { github, branch });
    const tips = await findTips(bench, {
      github,
      branch,
      base: { github, branch: { ...branch, name: below } },
    });
    const [shared] = await mergeBases(bench, tips.branch, tips.base ?? tips.branch);
    if (shared === undefined) return true;
    const rules = new PathRules(context.settings, bench);
    await rules.readLinks([tips.branch]);
    const files = await changedFiles(bench, shared, tips.branch);
    return files.some(({ path, mode }) => rules.protecting({ path, isPointer: isPointer(mode) }));
  });
  return found ?? false;
}
