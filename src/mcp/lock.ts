import { type FileHandle, open, rm, stat } from "node:fs/promises";
import { SECOND } from "../base/clock.js";
import { digText } from "../base/json.js";
import type { Waiter } from "../github/waiting.js";
import { passingFile } from "./workspace.js";

const POLL = 20;
const HEARTBEAT = 2 * SECOND;
/** A process id would say sooner that the holder has died, but means nothing in another container. */
const ABANDONED_AFTER = 20 * SECOND;

async function claim(path: string): Promise<FileHandle | undefined> {
  try {
    return await open(path, "wx");
  } catch (error) {
    if (digText(error, "code") === "EEXIST") return undefined;
    throw error;
  }
}

async function isAbandoned(path: string, { clock }: Waiter): Promise<boolean> {
  const stats = await stat(path).catch(() => undefined);
  return stats !== undefined && clock.now() - stats.mtimeMs > ABANDONED_AFTER;
}

/** One server at a time may break a lock, or the second would break the first one's new lock. */
async function breakIfAbandoned(output: string, waiter: Waiter): Promise<void> {
  const [lock, breaker] = [passingFile(output, "lock"), passingFile(output, "lock-breaker")];
  if (!(await isAbandoned(lock, waiter))) return;
  const right = await claim(breaker);
  await right?.close();
  if (right && (await isAbandoned(lock, waiter))) await rm(lock, { force: true });
  if (right ?? (await isAbandoned(breaker, waiter))) await rm(breaker, { force: true });
}

async function acquire(output: string, waiter: Waiter): Promise<FileHandle> {
  for (;;) {
    waiter.throwIfCancelled();
    const held = await claim(passingFile(output, "lock"));
    if (held) return held;
    await breakIfAbandoned(output, waiter);
    await waiter.clock.sleep(POLL, waiter.signal);
  }
}

/** Does some work while no other server works on the same output. */
export async function withLock<T>(output: string, waiter: Waiter, work: () => Promise<T>): Promise<T> {
  const held = await acquire(output, waiter);
  let stopBeating: () => void;
  const beat = () => {
    held.write(".").catch(() => undefined);
    stopBeating = waiter.clock.deadline(HEARTBEAT, beat);
  };
  stopBeating = waiter.clock.deadline(HEARTBEAT, beat);
  try {
    return await work();
  } finally {
    stopBeating();
    await held.close();
    await rm(passingFile(output, "lock"), { force: true });
  }
}
