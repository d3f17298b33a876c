import { SECOND } from "../base/clock.js";
import { failed } from "../base/problem.js";
import { withDeadline } from "../github/deadline.js";
import { Cancelled, isFailure } from "../github/failure.js";
import { Retrier } from "../github/retry.js";
import { Waiter } from "../github/waiting.js";
import type { ClientOptions } from "../github/clients.js";
import type { CheckedNotes } from "./admit.js";
import { consolidate } from "./consolidate.js";
import { readFolder } from "./folder.js";
import { handOver } from "./restore.js";
import { type SaveOptions, savedOutcome, store } from "./save.js";
import type { Outcome, Session } from "./session.js";
import { readLevels } from "./stored.js";

const DEADLINE = 30 * SECOND;
const UNCHANGED = "What is stored stays as it was.";
const GRANT = "A low-trust event gets a read-only cache, unless the job's cache-mode says otherwise.";

export type MemoryContext = Omit<Session, "retrying"> & Pick<ClientOptions, "log" | "signal">;

/** Gives all of a command's talk with the cache one deadline. The cache's client cannot be aborted, so it is left behind. */
function inTime<T>(context: MemoryContext, work: (session: Session) => Promise<T>): Promise<T> {
  const { clock, signal, log } = context;
  const limits = { write: false, party: "the cache", deadline: DEADLINE };
  return withDeadline(new Waiter(clock, signal, log), limits, (late) => {
    const retrier = new Retrier(new Waiter(clock, late, log));
    const expiry = new Promise<never>((_, fail) => {
      late.addEventListener("abort", () => {
        fail(new Cancelled());
      });
    });
    return Promise.race([work({ ...context, retrying: (call) => retrier.run(call) }), expiry]);
  });
}

function failure(error: unknown, action: "restore" | "save", consequence: string): Outcome {
  if (!isFailure(error)) throw error;
  const isDenied = error.kind === "permission";
  const fix = isDenied
    ? action === "save"
      ? GRANT
      : "Check the job's cache-mode."
    : "A later run tries again.";
  const code = isDenied ? "ERR_PERMISSION" : "ERR_API";
  const problem = failed({
    action: `${action} the memory`,
    entity: "the cache",
    cause: error.message,
    fix,
    code,
  });
  const status = !isDenied ? "outage" : error.facts.write ? "read-only" : "unavailable";
  return { status, reason: `${problem.message} ${consequence}`, problem };
}

export async function restoreMemory(context: MemoryContext): Promise<Outcome> {
  const consequence = "The agent starts without it.";
  if (["none", "write-only"].includes(context.store.access))
    return { status: "unavailable", reason: `This job has no cache to read. ${consequence}` };
  try {
    return handOver(context, await inTime(context, readLevels));
  } catch (error) {
    return failure(error, "restore", consequence);
  }
}

async function saveFiles(context: MemoryContext, left: CheckedNotes, options: SaveOptions): Promise<Outcome> {
  const { access } = context.store;
  const { withheld } = left;
  if (access === "none")
    return { status: "unavailable", reason: `This job has no cache to write. ${UNCHANGED}`, withheld };
  if (access === "read-only")
    return {
      status: "read-only",
      reason: `This job's cache is read-only. ${UNCHANGED} ${GRANT}`,
      withheld,
    };
  let saved;
  try {
    saved = await inTime(context, async (session) =>
      store(session, access === "write-only" ? [] : await readLevels(session), left, options),
    );
  } catch (error) {
    return { ...failure(error, "save", UNCHANGED), withheld };
  }
  if ("status" in saved) return saved;
  if (access === "write-only") return savedOutcome(context, saved);
  try {
    return savedOutcome(context, await inTime(context, (session) => consolidate(session, saved)));
  } catch (error) {
    // The save stands, as every reader merges the same entries.
    if (isFailure(error) || error instanceof Cancelled) return savedOutcome(context, saved);
    throw error;
  }
}

export async function saveMemory(context: MemoryContext, options: SaveOptions): Promise<Outcome> {
  const { settings, folder, rules, clock } = context;
  if (settings.restore_only) return { status: "skipped", reason: `restore-only is set. ${UNCHANGED}` };
  const left = readFolder(folder, rules, clock.now());
  if ("fault" in left) {
    const fix = "Give both memory steps the same path. In another job, download the folder first.";
    const problem = failed({
      action: "save the memory",
      entity: folder,
      cause: `${folder} ${left.fault}`,
      fix,
      code: "ERR_NOT_FOUND",
    });
    return { status: "skipped", reason: `${problem.message} ${UNCHANGED}`, problem };
  }
  return { ...(await saveFiles(context, left, options)), cleaned: left.cleaned };
}
