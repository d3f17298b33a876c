import type { ItemResult } from "../../base/results.js";
import { type Settled, Skip, type Writes } from "../../outputs/plan.js";
import { loadType } from "../../outputs/registry.js";
import { type Landed, walkWrites } from "./walk-writes.js";
import { explainFailure } from "./explain-failure.js";
import type { PipelineContext } from "../context.js";
import type { Task } from "../task.js";
import { adjust, reject, settle } from "../item-result.js";

/** An item whose change only awaits a person's review is not applied. */
function reportHeld(result: ItemResult, landed: Landed[]): void {
  const held = landed.flatMap(({ receipt }) => receipt.held ?? []);
  for (const { extent, reason } of held)
    if (extent !== "all") adjust(result, reason, extent === "some" ? "warning" : "note");
  const reasons = held.filter(({ extent }) => extent === "all").map(({ reason }) => reason);
  if (reasons.length === 0) return;
  const rest = landed.length > reasons.length ? ["The item's other writes were made."] : [];
  settle(result, "skipped", [...reasons, ...rest].join(" "), true);
}

/** Previews or makes a plan's writes, and gives the item its outcome. */
export async function settleItem(task: Task, plan: Writes | Settled, landed: Landed[]): Promise<void> {
  const { item, staged } = task;
  const { result } = item;
  if (!Array.isArray(plan) && plan.handed && staged) {
    settle(result, "staged", `A real run hands it on, in the output ${plan.handed.output}.`);
    return;
  }
  if (!Array.isArray(plan)) {
    result.handed = plan.handed;
    const noted = staged ? "staged" : "applied";
    settle(result, plan.outcome === "noted" ? noted : plan.outcome, plan.reason, plan.notable);
    result.receipt = plan.receipt ?? {};
    return;
  }
  await walkWrites(task, plan, landed);
  const states = result.steps.map(({ state }) => state);
  result.outcome = staged
    ? "staged"
    : states.includes("found") && !states.includes("done")
      ? "already-applied"
      : "applied";
  reportHeld(result, landed);
}

export function recordFailure({ pipeline, item }: Task, error: unknown): void {
  const { result, behaviour, type } = item;
  if (error instanceof Skip) {
    settle(result, "skipped", error.message, true);
    return;
  }
  const problem = explainFailure(error, `carry out ${type.name}`, item, pipeline);
  const setting = behaviour.excuse(problem);
  if (setting === undefined) reject(result, problem, pipeline.clock);
  else settle(result, "skipped", `${problem.message} Skipped, because ${setting} is set.`, true);
}

/** Fills in the references that a cycle forced an item to post unresolved. */
export async function closeCycle(task: Task, landed: Landed[], open: string[]): Promise<void> {
  const { pipeline, item, temporaryIds } = task;
  const { fillIds } = await import("../../text/markdown.js");
  const nameOf = (id: string) => temporaryIds.nameOf(id, item.result.repo ?? pipeline.run.repo);
  for (const id of open.filter((each) => nameOf(each) === undefined)) {
    adjust(item.result, `#${id} stays in the text as it is, because its item made nothing.`);
  }
  const edits = landed.flatMap(
    ({ write, receipt }) => write.revise?.(receipt, (text) => fillIds(text, nameOf)) ?? [],
  );
  try {
    if (open.some((id) => nameOf(id) !== undefined)) await walkWrites(task, edits);
    if (item.result.outcome === "already-applied" && item.result.steps.at(-1)?.state === "done")
      item.result.outcome = "applied";
  } catch (error) {
    recordFailure(task, error);
  }
}

/** Adds to a problem's advice where the work that came with the item is kept. */
export async function adviseRecovery({ run, folder }: PipelineContext, result: ItemResult): Promise<void> {
  const { type, request, repo, problem } = result;
  if (!problem || !request) return;
  result.recovery ??= await (await loadType(type))?.recovery?.(request, run, folder, repo);
  if (result.recovery !== undefined) problem.suggestion += ` ${result.recovery}`;
}
