import { SECOND } from "../../base/clock.js";
import { messageOf } from "../../base/problem.js";
import type { Receipt } from "../../base/results.js";
import { Cancelled, type GitHubFailure, isFailure, lostReply } from "../../github/failure.js";
import type { Session } from "../../github/session.js";
import type { PlannedWrite } from "../../outputs/plan.js";
import type { Journal, JournalEntry } from "./journal.js";

// GitHub's listings can trail a write by a few seconds, so an absence proves nothing before this.
const SETTLING_TIME = 5 * SECOND;
// Those of a repository's issues and pull requests are reported to trail further.
const THREAD_SETTLING_TIME = 15 * SECOND;

/** The write may have happened, and there is no telling. */
export class Unconfirmed extends Error {
  constructor(
    message: string,
    /** A re-run will look for it, and so is safe. */
    readonly findable: boolean,
  ) {
    super(message);
  }
}

type Look = () => Promise<Receipt | undefined>;

interface Written {
  receipt: Receipt;
  /** An earlier attempt of the run had made the write. */
  found: boolean;
}

interface WriteOptions {
  session: Session;
  mayBeRepeat: boolean;
  journal: Journal;
  journalKey: string;
  onJournalLost(): void;
}

// A read has had its retries in the client.
const isOwnFailure = (failure: GitHubFailure) => failure.facts.write;
const isAmbiguous = (error: unknown) => isFailure(error) && error.facts.ambiguous === true;

async function perform(write: PlannedWrite, { writeGuard, readCache }: Session): Promise<Receipt> {
  const before = readCache.generation("write");
  try {
    return await writeGuard.during(async () => (await write.perform()) ?? {});
  } catch (error) {
    const isAfterSending = readCache.generation("write") !== before;
    // What failed is a read or a wait that checks the write, so the write itself may well stand.
    if (isAfterSending && error instanceof Cancelled)
      throw lostReply(error.message, false).with({ ambiguous: true });
    throw isAfterSending && isFailure(error, "transient", "rate-limit") && !isOwnFailure(error)
      ? error.with({ ambiguous: true })
      : error;
  }
}

async function lookAfterDoubt(look: Look, until: number, { waiter, readCache }: Session) {
  for (;;) {
    const settled = waiter.clock.now() >= until;
    readCache.afterDoubt();
    const found = await look();
    if (found ?? settled) return found;
    const next = Math.min(waiter.clock.now() + SETTLING_TIME, until);
    await waiter.until(next, "the write may have landed without being listed yet");
  }
}

async function writeUnlessFound(write: PlannedWrite, look: Look | undefined, session: Session) {
  let doubt: { since: number; cause: string } | undefined;
  const settling = write.makes ? THREAD_SETTLING_TIME : SETTLING_TIME;
  const landed = async () => doubt && look && lookAfterDoubt(look, doubt.since + settling, session);
  try {
    return await session.retrier.run(async () => {
      try {
        return (await landed()) ?? (await perform(write, session));
      } catch (error) {
        if (isAmbiguous(error)) doubt = { since: session.waiter.clock.now(), cause: messageOf(error) };
        throw error;
      }
    }, isOwnFailure);
  } catch (error) {
    if (!doubt) throw error;
    const unconfirmed = new Unconfirmed(doubt.cause, true);
    if (!look) throw unconfirmed;
    const found = await landed().catch((cause: unknown) =>
      Promise.reject(cause instanceof Unconfirmed ? cause : unconfirmed),
    );
    if (found) return found;
    throw isFailure(error) && error.facts.hasLanded ? unconfirmed : error;
  }
}

async function writeWithJournal(write: PlannedWrite, options: WriteOptions): Promise<Written> {
  const { session, journal, journalKey } = options;
  const earlier = options.mayBeRepeat ? await journal.recall(journalKey) : undefined;
  if (earlier?.state === "done") return { receipt: earlier.receipt ?? {}, found: true };
  const mayResend = write.once === "keyed";
  if (earlier?.state === "sending" && !mayResend)
    throw new Unconfirmed("an earlier attempt sent it, or was about to, and saw no reply", false);
  session.waiter.throwIfCancelled();
  const kept = await journal.record(journalKey, { state: "sending" });
  try {
    session.waiter.throwIfCancelled();
    if (!kept) options.onJournalLost();
    const mayRepeat = (failure: GitHubFailure) => isOwnFailure(failure) && !isAmbiguous(failure);
    const receipt = await (mayResend
      ? writeUnlessFound(write, undefined, session)
      : session.retrier.run(() => perform(write, session), mayRepeat));
    if (kept)
      await journal.record(journalKey, {
        state: "done",
        receipt: { id: receipt.id, url: receipt.url, values: receipt.values },
      });
    return { receipt, found: false };
  } catch (error) {
    if (isAmbiguous(error)) throw new Unconfirmed(messageOf(error), false);
    if (kept) await journal.record(journalKey, { state: "failed" });
    throw error;
  }
}

async function writeWithLookUp(
  write: PlannedWrite,
  look: Look | undefined,
  options: WriteOptions,
): Promise<Written> {
  const earlier = options.mayBeRepeat ? await look?.() : undefined;
  if (earlier) return { receipt: earlier, found: true };
  return { receipt: await writeUnlessFound(write, look, options.session), found: false };
}

/** With the look-up and the journal too: not every token can list the changes that GitHub holds for review. */
async function writeHoldable(
  write: PlannedWrite,
  look: Look,
  holdable: NonNullable<PlannedWrite["holdable"]>,
  options: WriteOptions,
): Promise<Written> {
  const { journal, journalKey } = options;
  const earlier = options.mayBeRepeat ? await journal.recall(journalKey) : undefined;
  if (earlier?.state === "done" && earlier.receipt?.values?.made === undefined)
    return { receipt: await holdable.afterSending(), found: true };
  let mayBeSent = earlier?.state === "sending";
  const sending = { isRecorded: false };
  const recorded: PlannedWrite = {
    ...write,
    async perform() {
      if (!mayBeSent) sending.isRecorded = await journal.record(journalKey, { state: "sending" });
      mayBeSent = true;
      return (await write.perform()) ?? {};
    },
  };
  const lookOrDoubt = async () => {
    const found = await look();
    if (found ?? (!mayBeSent || (await holdable.mayResend()))) return found;
    throw new Unconfirmed("it got no reply, and the token cannot list the changes held for review", false);
  };
  try {
    const written = await writeWithLookUp(recorded, lookOrDoubt, options);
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

/** Carries out one write, with retries, such that it happens at most once across all attempts of the run. */
export async function writeOnce(write: PlannedWrite, options: WriteOptions): Promise<Written> {
  const { once, holdable } = write;
  if (once === "repeatable") return writeWithLookUp(write, undefined, options);
  if (typeof once === "function")
    return holdable ? writeHoldable(write, once, holdable, options) : writeWithLookUp(write, once, options);
  const written = await writeWithJournal(write, options);
  return written.found && holdable ? { receipt: await holdable.afterSending(), found: true } : written;
}
