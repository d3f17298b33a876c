import type { PlannedWrite } from "../../outputs/plan.js";
import type { JournalEntry } from "./journal.js";
import { type WriteOptions, Unconfirmed, type Written, writeOnce } from "./write-once.js";

/** Like `writeOnce`, but with the journal too: not every token can list the changes that GitHub holds for review. */
export async function writeHoldable(write: PlannedWrite, options: WriteOptions): Promise<Written> {
  const { holdable, once } = write;
  if (!holdable) return writeOnce(write, options);
  const asFound = async () => ({ receipt: await holdable.afterSending(), found: true });
  if (typeof once !== "function") {
    const written = await writeOnce(write, options);
    return written.found ? asFound() : written;
  }

  const { journal, journalKey } = options;
  const earlier = options.mayBeRepeat ? await journal.recall(journalKey) : undefined;
  if (earlier?.state === "done" && earlier.receipt?.values?.made === undefined) return asFound();
  let mayBeSent = earlier?.state === "sending";
  const sending = { isRecorded: false };
  const guarded: PlannedWrite = {
    ...write,
    async perform() {
      if (!mayBeSent) sending.isRecorded = await journal.record(journalKey, { state: "sending" });
      mayBeSent = true;
      return (await write.perform()) ?? {};
    },
    async once() {
      const found = await once();
      if (found ?? (!mayBeSent || (await holdable.mayResend()))) return found;
      throw new Unconfirmed("it got no reply, and the token cannot list the changes held for review", false);
    },
  };
  try {
    const written = await writeOnce(guarded, options);
    const { held } = written.receipt;
    const entry: JournalEntry = held
      ? { state: "done" }
      : { state: "done", receipt: { values: { made: "yes" } } };
    const isLost = !written.found && !(await journal.record(journalKey, entry)) && held;
    if (isLost && !(await holdable.mayResend().catch(() => false))) options.onJournalLost();
    return written;
  } catch (error) {
    if (sending.isRecorded && !(error instanceof Unconfirmed))
      await journal.record(journalKey, { state: "failed" });
    throw error;
  }
}
