import { forbidden } from "../../base/problem.js";
import { type Branch, createBranch, deleteBranch, getBranch } from "../../github/branches.js";
import type { GitHub } from "../../github/client.js";
import type { PlanContext, PlannedWrite, Writes } from "../plan.js";
import { defaultBranchOf } from "./branch-names.js";
import type { Change } from "./judge-change.js";
import { Landing } from "./landing.js";
import type { ChangeContext } from "./settings.js";

/** The client that writes to the repository which holds the branch. */
export async function clientForHead(context: ChangeContext): Promise<GitHub> {
  const { head_repo, head_github_token } = context.settings;
  if (head_repo) await context.requirePrivateIfSecret(head_repo);
  return head_repo && head_github_token ? context.githubWith(head_github_token) : context.github;
}

/** In a preview that could not build the change, what stands for its writes. */
export function unbuilt(branch: Branch, file: string | undefined): PlannedWrite {
  return {
    action: `put the change on ${branch.name}`,
    shows: { branch: branch.name, file },
    perform: () => Promise.reject<undefined>(new Error("A change that was not built cannot be written")),
    once: "repeatable",
  };
}

function removal(github: GitHub, branch: Branch): PlannedWrite {
  return {
    action: `delete the branch ${branch.name}`,
    perform: () => deleteBranch(github, branch),
    once: async () => ((await getBranch(github, branch)) ? undefined : {}),
  };
}

async function requireReplaceable(
  context: PlanContext<{ recreate_ref: boolean }>,
  branch: Branch,
  base: string,
  isProtected: boolean,
) {
  const refuse = (reason: string, fix: string) => forbidden("branch", { value: branch.name, reason, fix });
  const rename = "Have the agent use another name, or unset preserve-branch-name.";
  if (isProtected) throw refuse("exists, and is protected", rename);
  if (branch.name === base || branch.name === (await defaultBranchOf(context, branch.repo)))
    throw refuse("is the base or the default branch", rename);
  if (!context.settings.recreate_ref)
    throw refuse("exists already", `Set recreate-ref: true to replace it. Or: ${rename}`);
}

export interface NewBranch {
  writes: Writes;
  /** Once the writes are done, its `head` is the branch's tip. */
  landing: Landing;
}

export function onNewBranch(
  context: ChangeContext,
  github: GitHub,
  branch: Branch,
  change: Change,
): NewBranch {
  const landing = new Landing(context, github, branch, change);
  return { landing, writes: [landing.createBranch(), ...landing.commits()] };
}

/**
 * A branch under the agent's own name appears only once it is whole, made from one with a suffix. So a re-run
 * can tell it from somebody else's, and one that is to be replaced is not deleted for nothing.
 */
export async function onNamedBranch(
  context: ChangeContext & PlanContext<{ recreate_ref: boolean }>,
  github: GitHub,
  { branch, interim, base }: { branch: Branch; interim: Branch; base: string },
  change: Change,
): Promise<NewBranch> {
  const finished = new Landing(context, github, branch, change);
  const isOurs = async () => (await finished.progress()) === change.commits.length;
  const tidyUp = { ...removal(github, interim), bestEffort: true };
  if (await context.earlier(isOurs)) return { landing: finished, writes: [tidyUp] };

  const existing = await context.check(`that the branch ${branch.name} is free`, () =>
    getBranch(github, branch),
  );
  if (existing) await requireReplaceable(context, branch, base, existing.isProtected);
  const { landing, writes } = onNewBranch(context, github, interim, change);
  const naming: PlannedWrite = {
    action: `create the branch ${branch.name} from it`,
    perform: () => createBranch(github, branch, landing.head),
    once: async () => ((await isOurs()) ? {} : undefined),
  };
  return { landing, writes: [...writes, ...(existing ? [removal(github, branch)] : []), naming, tidyUp] };
}
