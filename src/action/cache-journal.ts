import { type Clock, SECOND } from "../base/clock.js";
import { lazy } from "../base/lazy.js";
import type { Environment, RunContext } from "../base/run-context.js";
import {
  JOURNAL_VERSION,
  type Journal,
  type JournalEntry,
  decodeEntry,
  encodeEntry,
} from "../pipeline/apply/journal.js";
import type { CacheService } from "./cache-service.js";
import { valueOf } from "./environment.js";

// No such file is made. The path and the machine's compressor are what stored entries are matched by.
const PATHS = ["~/.cache/aw-safe-outputs/journal-entry"];
const LONGEST_KEY = 512;
// The client retries an outage for half a minute, and has no deadline of its own.
const DEADLINE = 15 * SECOND;
// For all calls together. A write in flight may take 4 s of it, and the runner's second signal comes after 7.5 s.
const GRACE_ON_CANCEL = 6 * SECOND;

const prefixOf = (key: string) => `aw-safe-outputs-v${JOURNAL_VERSION}.${key}.`;

/** An entry is held in the cache's key, so recalling one downloads and unpacks nothing. */
function cacheKey(key: string, attempt: number, entry: JournalEntry): string {
  const named = (held: JournalEntry) =>
    `${prefixOf(key)}${entry.state}.${attempt}.${Buffer.from(encodeEntry(held)).toString("base64url")}`;
  return named(entry).length <= LONGEST_KEY ? named(entry) : named({ state: entry.state });
}

const entryIn = (name: string): JournalEntry =>
  decodeEntry(Buffer.from(name.slice(name.lastIndexOf(".") + 1), "base64url").toString());

/** The journal in the Actions cache: one immutable entry for each change of state. */
export function cacheJournal(
  env: Environment,
  { attempt, tempFolder }: RunContext,
  clock: Clock,
  cancel: AbortSignal,
): Journal {
  const mode = valueOf(env, "ACTIONS_CACHE_MODE");
  const present =
    (valueOf(env, "ACTIONS_RESULTS_URL") ?? valueOf(env, "ACTIONS_CACHE_URL")) !== undefined &&
    mode !== "none";
  let writable = present && mode !== "read";
  const service = lazy(async () => {
    const { cacheService, getCompressionMethod } = await import("./cache-service.js");
    return cacheService({ paths: PATHS, compressionMethod: await getCompressionMethod(), tempFolder });
  });
  const graceOver = new Promise<void>((resolve) => {
    cancel.addEventListener("abort", () => clock.deadline(GRACE_ON_CANCEL, resolve));
  });

  async function inTime<T>(call: (service: CacheService) => Promise<T>): Promise<T | undefined> {
    let clear: (() => void) | undefined;
    const late = new Promise<void>((resolve) => (clear = clock.deadline(DEADLINE, resolve)));
    try {
      return await Promise.race([
        service().then(call),
        Promise.race([late, graceOver]).then(() => undefined),
      ]);
    } catch {
      return undefined;
    } finally {
      clear?.();
    }
  }

  return {
    async recall(key) {
      if (!present || mode === "write-only") return undefined;
      const found = await inTime(({ find }) => find([`${prefixOf(key)}done.`, prefixOf(key)]));
      return found && entryIn(found.key);
    },
    async record(key, entry) {
      if (!writable) return false;
      const bytes = Buffer.from(encodeEntry(entry));
      writable = (await inTime(({ save }) => save(cacheKey(key, attempt, entry), bytes))) === "saved";
      return writable && mode !== "write-only";
    },
  };
}
