import { Problem, invalid } from "../../base/problem.js";
import { sameName } from "../../base/words.js";
import type { ScratchRepo } from "../../git/scratch-repo.js";
import type { Settled, Writes } from "../plan.js";
import { ChangeBuilder, type Source } from "./build-change.js";
import { type ChangeTarget, type SentCommit, findTips } from "./change-target.js";
import { StartChooser } from "./choose-start.js";
import { finalCommits } from "./final-commits.js";
import { type Judged, judgeChange } from "./judge-change.js";
import type { ChangeContext } from "./settings.js";
import { type ChangeFile, usualName } from "./transport.js";

export interface Change extends Judged {
  /** The issues that its messages would close. */
  closes: string[];
  sent: SentCommit[];
  /** The file that it was read from. */
  file?: ChangeFile;
}

export function scratchRepoFor(
  { settings, files }: ChangeContext,
  { github, branch }: Pick<ChangeTarget, "github" | "branch">,
): Promise<ScratchRepo> {
  const mapped = Object.entries(settings.checkout_mapping).find(([name]) => sameName(name, branch.repo))?.[1];
  return files.openScratchRepo(branch.repo, github, mapped);
}

function nothingToDo({ settings }: ChangeContext, { names, branch }: Source): Settled {
  const expected = branch === undefined ? "aw-<branch>" : usualName(branch);
  const found = names.patch ?? names.bundle;
  const reason = found
    ? `${found} changes no file`
    : `there is no ${expected}.patch or ${expected}.bundle beside the agent's output`;
  if (settings.if_no_changes !== "error") {
    return {
      outcome: "skipped",
      reason: `There is no change: ${reason}.`,
      notable: settings.if_no_changes === "warn",
    };
  }
  throw invalid("The change", {
    reason: `is missing: ${reason}`,
    fix: "Check that the agent committed its work, or set if-no-changes to warn.",
  });
}

/**
 * The agent's change, built and judged. Undefined in a preview that has neither a token nor a checkout.
 * With `allowEmpty`, no change is one empty commit.
 */
export async function prepareChange(
  context: ChangeContext,
  target: ChangeTarget,
  source: Source,
  allowEmpty = false,
): Promise<Change | Settled | undefined> {
  const { check } = context;
  if (!allowEmpty && (source.names.patch ?? source.names.bundle) === undefined)
    return nothingToDo(context, source);
  const scratch = await scratchRepoFor(context, target);
  return check("that the change applies, and keeps to the file rules and limits", async () => {
    const what = `that the change starts from a commit of ${target.branch.name}, and what merging it would alter`;
    const tips = await check(what, () => findTips(scratch, target));
    const starts = new StartChooser(context, scratch, target, tips);
    const builder = new ChangeBuilder(context, scratch, target, tips, starts);
    const { commits: built, sent, file } = await builder.fromFiles(source);
    if (built.length === 0 && !allowEmpty) return nothingToDo(context, source);
    const own = built.length > 0 ? built : await starts.emptyCommit();
    const { commits, closes, leftOut } = await finalCommits(context, scratch, own, starts.leftOut);
    const judged = await judgeChange({ context, scratch, target }, commits, tips);
    if (!judged || (judged.isEmpty && !allowEmpty)) return nothingToDo(context, source);
    const holdsMore = leftOut.length > 0 || file?.holdsMore;
    return { ...judged, closes, sent, file: file && { ...file, holdsMore } };
  });
}

/** What an earlier attempt has landed stays so, though the branches have since changed in a way that would stop it. */
export async function unlessDone(
  done: Settled | undefined,
  plan: () => Promise<Writes | Settled>,
): Promise<Writes | Settled> {
  try {
    const planned = await plan();
    return done && !Array.isArray(planned) ? done : planned;
  } catch (error) {
    if (!done || !(error instanceof Problem)) throw error;
    return {
      ...done,
      reason: `${done.reason} It could not be made again now: ${error.message}`,
      notable: true,
    };
  }
}
