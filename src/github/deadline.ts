import { SECOND } from "../base/clock.js";
import { lostReply } from "./failure.js";
import type { Waiter } from "./waiting.js";

// The runner sends SIGTERM 7.5 s after SIGINT. A write in flight gets part of that to finish.
const GRACE_ON_CANCEL = 4 * SECOND;

/** Gives `send` a signal that aborts when `party` has taken too long, or the run is cancelled. */
export async function withDeadline<T>(
  { clock, signal: cancel }: Waiter,
  { write, party, deadline }: { write: boolean; party: string; deadline: number },
  send: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const abortAfter = (ms: number, what: string) =>
    clock.deadline(ms, () => {
      controller.abort(lostReply(what, write));
    });
  const timers = [abortAfter(deadline, `${party} did not answer within ${deadline / SECOND} s`)];
  const onCancel = () => timers.push(abortAfter(write ? GRACE_ON_CANCEL : 0, "the run was cancelled"));
  cancel.addEventListener("abort", onCancel);
  try {
    return await send(controller.signal);
  } catch (error) {
    controller.signal.throwIfAborted();
    throw error;
  } finally {
    cancel.removeEventListener("abort", onCancel);
    for (const clear of timers) clear();
  }
}
