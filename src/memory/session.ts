import type { Clock } from "../base/clock.js";
import type { Problem } from "../base/problem.js";
import type { RunContext } from "../base/run-context.js";
import type { Level } from "../policy/integrity.js";
import type { Withheld } from "./admit.js";
import type { Rules } from "./checks.js";
import type { Keys } from "./keys.js";
import type { Position } from "./receipt.js";
import type { MemorySettings } from "./settings.js";
import type { Note } from "./snapshot.js";
import type { CacheStore } from "./store.js";

/** What restoring and saving are both handed. */
export interface Session {
  run: RunContext;
  clock: Clock;
  settings: MemorySettings;
  rules: Rules;
  keys: Keys;
  level: Level;
  folder: string;
  store: CacheStore;
  /** Repeats a call to the store as the retry rules allow. */
  retrying: <T>(call: () => Promise<T>) => Promise<T>;
}

export const STATUSES = [
  "restored",
  "miss",
  "saved",
  "unchanged",
  "staged",
  "skipped",
  "read-only",
  "unavailable",
  "outage",
] as const;

export interface Outcome {
  status: (typeof STATUSES)[number];
  /** A sentence. */
  reason: string;
  /** The entry that was saved, or the one of the lowest level that was read. */
  key?: string;
  /** What was handed to the agent, or is now stored. */
  notes?: Note[];
  withheld?: Withheld[];
  /** The paths of the files that were cleaned before they were stored. */
  cleaned?: string[];
  problem?: Problem;
  warnings?: string[];
  /** For the receipt of a restore. */
  position?: Position;
}
