// The one walk through a plan. A real run and a preview differ only in what they do at each write.
import { Problem } from "../../base/problem.js";
import type { Thread } from "../../base/places.js";
import type { Receipt, Step } from "../../base/results.js";
import { isFailure } from "../../github/failure.js";
import { THREAD_FULL, isThreadFull } from "../../github/known-refusals.js";
import { type PlannedWrite, type Refusal, Skip, type Writes, writesIn } from "../../outputs/plan.js";
import type { Task } from "../task.js";
import { addStep, adjust } from "../item-result.js";
import { explainFailure } from "./explain-failure.js";
import { performWrite, untriedStep } from "./perform-write.js";
import { previewWrite } from "./preview-write.js";

/** A write that landed, with what it left. */
export interface Landed {
  write: PlannedWrite;
  receipt: Receipt;
}

/** A refusal on its way up to the nearest fallback that has an answer to it. */
class Refused extends Error {
  constructor(
    readonly refusal: Refusal,
    readonly step: Step,
  ) {
    super(refusal.problem.message);
  }
}

/** Trying again, now or in a re-run, would get the same answer. */
const isFinal = (error: unknown) =>
  error instanceof Problem || (isFailure(error) && !isFailure(error, "transient", "rate-limit"));

/** A thread that takes no comment is no fault of an item that has written nothing yet. */
function skipIfNoRoom({ item }: Task, { failure }: Refusal): void {
  if (!failure || item.result.steps.some(({ state }) => state === "done" || state === "found")) return;
  if (failure.kind === "locked") throw new Skip("The conversation is locked.");
  if (isThreadFull(failure)) throw new Skip(THREAD_FULL);
}

/** Gives the thread that the write makes. `landed` is there for an item's own writes, and not for their follow-ups. */
async function visit(task: Task, write: PlannedWrite, landed?: Landed[]): Promise<Thread | undefined> {
  const { pipeline, item, staged } = task;
  const { result } = item;
  if (staged) return previewWrite(task, write, landed !== undefined);
  const step = untriedStep(task, write);
  result.steps.push(step);
  try {
    const receipt = await performWrite(task, write, step);
    landed?.push({ write, receipt });
    if (landed) result.receipt = { ...result.receipt, ...receipt };
    return receipt.made;
  } catch (error) {
    if (error instanceof Skip) throw error;
    const problem = explainFailure(error, write.action, item, pipeline);
    if (!isFinal(error)) throw problem;
    throw new Refused({ problem, write, failure: isFailure(error) ? error : undefined }, step);
  }
}

async function fallBack(
  task: Task,
  entry: Writes[number],
  refused: Refused,
  landed?: Landed[],
): Promise<void> {
  const { refusal, step } = refused;
  const writes = await entry.ifRefused?.plan(refusal);
  if (!writes) {
    if (!("writes" in entry)) skipIfNoRoom(task, refusal);
    throw refused;
  }
  const effect = entry.ifRefused?.refusal;
  if (effect === undefined) step.state = "replaced";
  await walkAll(task, writes, effect === undefined ? landed : undefined);
  if (effect === "stands") throw refused;
  if (effect === "warning")
    adjust(task.item.result, `${refusal.problem.message} ${refusal.problem.suggestion}`);
}

async function walk(task: Task, entry: Writes[number], landed?: Landed[]): Promise<void> {
  const { foresee, preview } = (task.staged && entry.ifRefused) || {};
  const foreseen = await foresee?.();
  if (foreseen) return walkAll(task, foreseen, landed);
  let made: Thread | undefined;
  try {
    if ("writes" in entry) await walkAll(task, entry.writes, landed);
    else made = await visit(task, entry, landed);
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return fallBack(task, entry, error, landed);
  }
  if (preview) addStep(task.item.result, preview, { onlyOnFailure: true });
  await walkAll(task, (await entry.followUps?.(made)) ?? []);
}

async function walkAll(task: Task, writes: Writes, landed?: Landed[]): Promise<void> {
  for (const [at, entry] of writes.entries()) {
    try {
      await walk(task, entry, landed);
    } catch (error) {
      const rest = task.staged ? [] : writesIn(writes.slice(at + 1));
      task.item.result.steps.push(...rest.map((write) => untriedStep(task, write)));
      throw error;
    }
  }
}

/** Makes or previews the writes, in order. The receipts of those in `landed` go into the item's result. */
export async function walkWrites(task: Task, writes: Writes, landed?: Landed[]): Promise<void> {
  try {
    await walkAll(task, writes, landed);
  } catch (error) {
    throw error instanceof Refused ? error.refusal.problem : error;
  }
}
