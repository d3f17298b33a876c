import type { Clock } from "../base/clock.js";
import type { RunContext } from "../base/run-context.js";
import type { GitHub } from "../github/client.js";

/** What a check is handed. */
export interface GateContext {
  run: RunContext;
  clock: Clock;
  /** The client is made when a check first needs it, which many never do. */
  github: () => Promise<GitHub>;
}

export interface Finding {
  passes: boolean;
  /** A sentence. */
  reason: string;
}

export const passing = (reason: string): Finding => ({ passes: true, reason });
export const failing = (reason: string): Finding => ({ passes: false, reason });
