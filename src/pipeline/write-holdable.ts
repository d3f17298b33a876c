import type { PlannedWrite } from "../outputs/plan.js";
import { type Means, Unconfirmed, type Written, writeOnce } from "./write-once.js";

/**
 * Like `writeOnce`, but a change that GitHub held for review, or may have, also goes into the journal:
 * not every token can list such changes. One that is simply made costs the journal nothing.
 */
export async function writeHoldable(write: PlannedWrite, means: Means): Promise<Written> {
  const { holdable, once } = write;
  if (!holdable) return writeOnce(write, means);
  const asFound = async () => ({ receipt: await holdable.afterSending(), found: true });
  if (typeof once !== "function") {
    const written = await writeOnce(write, means);
    return written.found ? asFound() : written;
  }

  const { journal, journalKey } = means;
  const earlier = means.mayBeRepeat ? await journal.recall(journalKey) : undefined;
  if (earlier?.state === "done") return asFound();
  let mayBeSent = earlier?.state === "sending";
  const guarded: PlannedWrite = {
    ...write,
    perform() {
      mayBeSent = true;
      return write.perform();
    },
    async once() {
      const found = await once();
      if (found ?? (!mayBeSent || (await holdable.mayResend()))) return found;
      throw new Unconfirmed("it got no reply, and the token cannot list the changes held for review", false);
    },
  };
  try {
    const written = await writeOnce(guarded, means);
    const isLost =
      written.receipt.held && !written.found && !(await journal.record(journalKey, { state: "done" }));
    if (isLost && !(await holdable.mayResend().catch(() => false))) means.onJournalLost();
    return written;
  } catch (error) {
    if (error instanceof Unconfirmed) await journal.record(journalKey, { state: "sending" });
    throw error;
  }
}
