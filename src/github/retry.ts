import pRetry from "p-retry";
import { MINUTE, SECOND, isoTime } from "../base/clock.js";
import { GitHubFailure, isFailure } from "./failure.js";
import type { Waiter } from "./waiting.js";

const RETRIES = 3;
const FIRST_DELAY = SECOND;
const LONGEST_DELAY = 10 * SECOND;
export const UNSTATED_WAIT = MINUTE;
const RATE_LIMIT_BUDGET = 10 * MINUTE;
const LAST_DATE = Date.UTC(9999, 0);

/** The retry rules, and what is left of the run's budget for waiting out rate limits. */
export class Retrier {
  private budget = RATE_LIMIT_BUDGET;

  constructor(private readonly waiter: Waiter) {}

  /** Runs `attempt` until it succeeds. `mayRepeat` can rule out a retry that the rules would allow. */
  run<T>(attempt: () => Promise<T>, mayRepeat: (failure: GitHubFailure) => boolean = () => true): Promise<T> {
    let [limitsMet, refusalsMet] = [0, 0];
    return pRetry(attempt, {
      // One spare, so that a rate limit met on the last try is still waited out.
      retries: RETRIES + 1,
      // p-retry would sleep on the real clock, and silently.
      minTimeout: 0,
      shouldConsumeRetry: ({ error }) => isFailure(error, "transient"),
      shouldRetry: async ({ error, retriesConsumed }) => {
        if (!isFailure(error) || !mayRepeat(error)) return false;
        if (error.kind === "rate-limit") await this.waitOut(error, limitsMet++);
        else if (error.kind === "transient" && retriesConsumed < RETRIES)
          await this.backOff(error, retriesConsumed);
        // It stands if it lasts, so an outage before it must not use up its retries.
        else if (error.kind !== "transient" && error.facts.mayPass && refusalsMet < RETRIES)
          await this.backOff(error, refusalsMet++);
        else return false;
        return true;
      },
    });
  }

  private backOff(failure: GitHubFailure, retriesSoFar: number): Promise<void> {
    const delay = Math.min(FIRST_DELAY * 2 ** retriesSoFar * (1 + Math.random() / 2), LONGEST_DELAY);
    const why = `${failure.message}; retry ${retriesSoFar + 1} of ${RETRIES}`;
    return this.waiter.until(this.waiter.clock.now() + delay, why);
  }

  private async waitOut(failure: GitHubFailure, limitsSoFar: number): Promise<void> {
    const growth = 2 ** limitsSoFar;
    const wait = Math.max(failure.facts.waitMs ?? UNSTATED_WAIT * growth, SECOND * growth);
    const until = this.waiter.clock.now() + wait;
    const limit = `${failure.facts.party ?? "GitHub"}'s rate limit lasts until ${isoTime(Math.min(until, LAST_DATE))}`;
    if (wait > this.budget) {
      const message = `${limit}, and a run waits ${RATE_LIMIT_BUDGET / MINUTE} minutes in all`;
      throw new GitHubFailure("rate-limit", message, { write: false });
    }
    this.budget -= wait;
    await this.waiter.until(until, limit);
  }
}
