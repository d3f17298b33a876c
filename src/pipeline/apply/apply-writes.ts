import { Problem } from "../../base/problem.js";
import type { Receipt, Step } from "../../base/results.js";
import { wordingOf } from "../../base/wording.js";
import { isFailure } from "../../github/failure.js";
import { stateKey, threadStates } from "../../github/issues.js";
import { justMade } from "../../github/just-made.js";
import { THREAD_FULL, isThreadFull } from "../../github/known-refusals.js";
import { type PlannedWrite, type Sequence, Skip, type Writes, writesIn } from "../../outputs/plan.js";
import { digest } from "../../text/markers.js";
import { explainFailure } from "./explain-failure.js";
import type { Task } from "../plan/plan-item.js";
import { adjust } from "../item-result.js";
import { writeHoldable } from "./write-holdable.js";
import { Unconfirmed } from "./write-once.js";

/** A write that landed, with what it left. */
export interface Landed {
  write: PlannedWrite;
  receipt: Receipt;
}

/** Trying again, now or in a re-run, would get the same answer. */
const isFinal = (error: unknown) =>
  error instanceof Problem || (isFailure(error) && !isFailure(error, "transient", "rate-limit"));

function stepOf({ item, clients }: Task, { action, shows = {}, before = {} }: PlannedWrite): Step {
  const { target } = item.result;
  const known = target && threadStates.peek(clients.session.readCache, stateKey(target));
  return {
    action,
    state: "not-tried",
    shows,
    before: typeof before !== "function" ? before : known ? before(known) : {},
  };
}

async function attempt(task: Task, write: PlannedWrite, step: Step): Promise<Receipt> {
  const { pipeline, item, clients } = task;
  try {
    const { receipt, found } = await writeHoldable(write, {
      session: clients.session,
      mayBeRepeat: pipeline.run.mayBeRepeat,
      journal: pipeline.journal,
      journalKey: `${item.key}-${digest(8, write.action)}`,
      onJournalLost() {
        adjust(
          item.result,
          `A re-run will repeat this item: the journal could not be stored, as when ${wordingOf(pipeline.run).journalFault}.`,
          "note",
        );
      },
    });
    if (receipt.made && !found) justMade(clients.session.readCache).threads.push(receipt.made);
    step.state = receipt.held?.extent === "all" ? "held" : found ? "found" : "done";
    return receipt;
  } catch (error) {
    step.state = error instanceof Unconfirmed ? "unknown" : error instanceof Skip ? "not-tried" : "failed";
    throw error;
  }
}

/** A write that is turned down for good, on its way to the sequence that may recover from that. */
class Refusal extends Error {
  constructor(
    readonly problem: Problem,
    readonly write: PlannedWrite,
    readonly step: Step,
  ) {
    super(problem.message);
  }
}

async function applyWrite(task: Task, write: PlannedWrite, landed?: Landed[]): Promise<void> {
  const { pipeline, item } = task;
  const { result } = item;
  const step = stepOf(task, write);
  result.steps.push(step);
  let receipt;
  try {
    receipt = await attempt(task, write, step);
  } catch (error) {
    if (error instanceof Skip) throw error;
    const replacement = isFailure(error) && isFinal(error) ? await write.fallback?.(error) : undefined;
    if (replacement) {
      step.state = "replaced";
      return applyAll(task, replacement, landed);
    }
    const untouched = result.steps.every(({ state }) => state !== "done" && state !== "found");
    if (isFailure(error, "locked") && untouched) throw new Skip("The conversation is locked.");
    if (isFailure(error) && isThreadFull(error) && untouched) throw new Skip(THREAD_FULL);
    const problem = explainFailure(error, write.action, item, pipeline);
    if (!isFinal(error)) throw problem;
    if (write.otherwise && problem.code !== "ERR_PERMISSION")
      await applyWrite(task, { ...write.otherwise, bestEffort: true });
    if (!write.bestEffort) throw new Refusal(problem, write, step);
    adjust(result, `${problem.message} ${problem.suggestion}`);
    return;
  }
  if (landed) {
    landed.push({ write, receipt });
    result.receipt = { ...result.receipt, ...receipt };
  }
  if (write.followUps && receipt.made) await applyAll(task, await write.followUps(receipt.made));
}

async function applySequence(task: Task, sequence: Sequence, landed?: Landed[]): Promise<void> {
  try {
    await applyAll(task, sequence.writes, landed);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const replacement = await sequence.recover?.(error.problem, error.write);
    if (!replacement) throw error;
    error.step.state = "replaced";
    return applyAll(task, replacement, landed);
  }
  await applyAll(task, (await sequence.afterwards?.()) ?? []);
}

async function applyAll(task: Task, writes: Writes, landed?: Landed[]): Promise<void> {
  for (const [at, entry] of writes.entries()) {
    try {
      await ("writes" in entry ? applySequence(task, entry, landed) : applyWrite(task, entry, landed));
    } catch (error) {
      task.item.result.steps.push(...writesIn(writes.slice(at + 1)).map((write) => stepOf(task, write)));
      throw error;
    }
  }
}

/** Makes the writes in order. The receipts of an item's own writes, as against their follow-ups, go into its result. */
export async function apply(task: Task, writes: Writes, landed?: Landed[]): Promise<void> {
  try {
    await applyAll(task, writes, landed);
  } catch (error) {
    throw error instanceof Refusal ? error.problem : error;
  }
}
