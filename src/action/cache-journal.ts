import { mkdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { SECOND } from "../base/clock.js";
import type { Environment } from "../base/run-context.js";
import {
  JOURNAL_VERSION,
  type Journal,
  type JournalEntry,
  decodeEntry,
  encodeEntry,
} from "../pipeline/journal.js";
import { valueOf } from "./environment.js";

// The cache matches an entry by the path as written, so it must read the same on every runner.
const FILE = ".cache/aw-safe-outputs/journal-entry";
const PATHS = [`~/${FILE}`];
const LONGEST_KEY = 512;
// The client retries an outage for half a minute, and has no deadline of its own.
const DEADLINE = 15 * SECOND;

const prefixOf = (key: string) => `aw-safe-outputs-v${JOURNAL_VERSION}.${key}.`;

/** An entry is held in the cache's key, so recalling one downloads and unpacks nothing. */
export function cacheKey(key: string, attempt: number, entry: JournalEntry): string {
  const named = (held: JournalEntry) =>
    `${prefixOf(key)}${entry.state}.${attempt}.${Buffer.from(encodeEntry(held)).toString("base64url")}`;
  return named(entry).length <= LONGEST_KEY ? named(entry) : named({ state: entry.state });
}

const entryIn = (name: string): JournalEntry =>
  decodeEntry(Buffer.from(name.slice(name.lastIndexOf(".") + 1), "base64url").toString());

async function inTime<T>(work: () => Promise<T>): Promise<T | undefined> {
  let timer;
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, DEADLINE, undefined)));
  try {
    return await Promise.race([work(), late]);
  } catch {
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

/** The journal in the Actions cache: one immutable entry for each change of state. */
export function cacheJournal(env: Environment, attempt: number): Journal {
  const mode = valueOf(env, "ACTIONS_CACHE_MODE");
  const present =
    (valueOf(env, "ACTIONS_RESULTS_URL") ?? valueOf(env, "ACTIONS_CACHE_URL")) !== undefined &&
    mode !== "none";
  let writable = present && mode !== "read";
  return {
    async recall(key) {
      if (!present) return undefined;
      const { restoreCache } = await import("@actions/cache");
      const found = await inTime(() =>
        restoreCache(PATHS, `${prefixOf(key)}done`, [`${prefixOf(key)}done.`, prefixOf(key)], {
          lookupOnly: true,
        }),
      );
      return found === undefined ? undefined : entryIn(found);
    },
    async record(key, entry) {
      if (!writable) return false;
      const { saveCache } = await import("@actions/cache");
      const id = await inTime(() => {
        const file = join(homedir(), FILE);
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, encodeEntry(entry));
        return saveCache(PATHS, cacheKey(key, attempt, entry));
      });
      writable = id !== undefined && id !== -1;
      return writable && mode !== "write-only";
    },
  };
}
