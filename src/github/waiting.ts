import { type Clock, SECOND } from "../base/clock.js";
import type { Log } from "../base/log.js";
import { Cancelled } from "./failure.js";

/** Every wait of a run goes through here, so that each is explained and each ends on cancellation. */
export class Waiter {
  constructor(
    readonly clock: Clock,
    readonly signal: AbortSignal,
    private readonly log: Log,
  ) {}

  throwIfCancelled(): void {
    if (this.signal.aborted) throw new Cancelled();
  }

  async until(time: number, why: string): Promise<void> {
    this.throwIfCancelled();
    const wait = time - this.clock.now();
    if (wait > 0) this.log.info(`Waiting ${Number((wait / SECOND).toFixed(1))} s: ${why}.`);
    // A timer may fire a little early.
    while (this.clock.now() < time) {
      await this.clock.sleep(time - this.clock.now(), this.signal);
      this.throwIfCancelled();
    }
  }
}
