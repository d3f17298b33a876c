import { invalid } from "../../base/problem.js";
import { sameName } from "../../base/words.js";
import { ACTIONS_BOT, writeCommit } from "../../git/commits.js";
import type { Settled } from "../plan.js";
import { type Ground, type Source, buildChange } from "./build-change.js";
import { type Change, judgeChange } from "./judge-change.js";
import type { ChangeContext } from "./settings.js";
import { usualName } from "./transport.js";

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
  ground: Ground,
  source: Source,
  allowEmpty = false,
): Promise<Change | Settled | undefined> {
  const { settings, check, openWorkbench } = context;
  if (!allowEmpty && (source.names.patch ?? source.names.bundle) === undefined)
    return nothingToDo(context, source);
  const { repo } = ground.branch;
  const mapped = Object.entries(settings.checkout_mapping).find(([name]) => sameName(name, repo))?.[1];
  const bench = await openWorkbench(repo, ground.github, mapped);
  return check("that the change applies, and keeps to the file rules and limits", async () => {
    const built = await buildChange(context, bench, ground, source);
    if (built.commits.length === 0 && !allowEmpty) return nothingToDo(context, source);
    if (built.commits.length === 0) {
      await bench.obtain(built.start);
      const tree = await bench.line(["rev-parse", `${built.start}^{tree}`]);
      built.commits.push(
        await writeCommit(bench, {
          tree,
          parents: [built.start],
          message: "Initialize",
          author: ACTIONS_BOT,
        }),
      );
    }
    const change = await judgeChange(context, bench, built);
    return change.isEmpty && !allowEmpty ? nothingToDo(context, source) : change;
  });
}
