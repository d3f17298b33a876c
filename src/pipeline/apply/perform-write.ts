import type { Receipt, Step } from "../../base/results.js";
import { wordingOf } from "../../base/wording.js";
import { stateKey, threadStates } from "../../github/issues.js";
import { justMade } from "../../github/just-made.js";
import { type PlannedWrite, Skip } from "../../outputs/plan.js";
import { digest } from "../../text/markers.js";
import type { Task } from "../task.js";
import { adjust } from "../item-result.js";
import { Unconfirmed, writeOnce } from "./write-once.js";

export function untriedStep(
  { item, clients }: Task,
  { action, shows = {}, before = {} }: PlannedWrite,
): Step {
  const { target } = item.result;
  const known = target && threadStates.peek(clients.session.readCache, stateKey(target));
  return {
    action,
    state: "not-tried",
    shows,
    before: typeof before !== "function" ? before : known ? before(known) : {},
  };
}

export async function performWrite(task: Task, write: PlannedWrite, step: Step): Promise<Receipt> {
  const { pipeline, item, clients } = task;
  try {
    const { receipt, found } = await writeOnce(write, {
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
