import { type Branch, createBranch, deleteBranch, getBranch } from "../../github/branches.js";
import type { GitHub } from "../../github/client.js";
import { isFailure } from "../../github/failure.js";
import { optional } from "../fallbacks.js";
import type { PlannedWrite, WriteGroup, Settled, Writes } from "../plan.js";
import type { Change } from "./prepare-change.js";
import { Landing } from "./landing.js";
import { requireReplaceable, requireUnlikeTag } from "./preserved-name.js";
import type { PullContext } from "./pull-settings.js";
import type { ChangeContext } from "./settings.js";

/** The client that writes to the repository which holds the branch. */
export async function clientForHead(context: ChangeContext): Promise<GitHub> {
  const { head_repo, head_github_token } = context.settings;
  if (head_repo) await context.limits.requirePrivateIfSecret(head_repo);
  return head_repo && head_github_token ? context.clients.forToken(head_github_token) : context.github;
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
    perform: () =>
      deleteBranch(github, branch).catch((error: unknown) => {
        if (!isFailure(error) || !/reference does not exist/i.test(error.message)) throw error;
      }),
    once: async () => ((await getBranch(github, branch)) ? undefined : {}),
  };
}

export interface NewBranch {
  writes: Writes;
  /** Once the writes are done, its `head` is the branch's tip. */
  landing: Landing;
}

/** GitHub can want the workflows permission for a branch at an old commit, and wants none for one at the tip. */
export function orOnTip(
  change: Change,
  writes: Writes,
  rebuild: () => Promise<Change | Settled | undefined>,
  writesOf: (moved: Change) => Writes | Promise<Writes>,
): WriteGroup {
  return {
    writes,
    ifRefused: {
      async plan({ problem: { code }, write: refused }) {
        const moved =
          code === "ERR_PERMISSION" && refused === writes[0] && change.isBehind ? await rebuild() : undefined;
        return !moved || "outcome" in moved || moved.isBehind ? undefined : writesOf(moved);
      },
    },
  };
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
  context: PullContext,
  github: GitHub,
  { branch, interim, base }: { branch: Branch; interim: Branch; base: string },
  change: Change,
): Promise<NewBranch> {
  const finished = new Landing(context, github, branch, change);
  const isOurs = () => finished.isExact();
  const tidyUp = optional(removal(github, interim));
  if (await context.earlier(isOurs)) return { landing: finished, writes: [tidyUp] };

  await requireUnlikeTag(context, github, branch, change);
  const existing = await context.check(`that the branch ${branch.name} is free`, () =>
    getBranch(github, branch),
  );
  if (existing) await requireReplaceable(context, github, { ...branch, ...existing }, base, change);
  const { landing, writes } = onNewBranch(context, github, interim, change);
  const naming: PlannedWrite = {
    action: `create the branch ${branch.name} from it`,
    perform: () => createBranch(github, branch, landing.head),
    once: async () => ((await isOurs()) ? {} : undefined),
  };
  return { landing, writes: [...writes, ...(existing ? [removal(github, branch)] : []), naming, tidyUp] };
}
