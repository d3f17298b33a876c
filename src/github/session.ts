import type { getOctokit } from "@actions/github";
import type { WriteGuard } from "./write-guard.js";
import type { ReadCache } from "./read-cache.js";
import type { Pacer } from "./pacing.js";
import type { Retrier } from "./retry.js";
import type { Waiter } from "./waiting.js";

export type Octokit = ReturnType<typeof getOctokit>;

/** What the clients of one run share, whichever token each holds. */
export interface Session {
  addresses: { apiUrl: string; graphqlUrl: string };
  waiter: Waiter;
  retrier: Pick<Retrier, "run">;
  pacer: Pacer;
  readCache: ReadCache;
  writeGuard: WriteGuard;
  /** Nothing that an attempt of this run wrote is older than this. */
  earliestWrite: string;
  /** Called when a write has left, and there is nothing to do but wait for the reply. */
  onWriteSent?: () => void;
}
