export const MOST_PREFIXES = 9;

export interface FoundEntry {
  key: string;
  /** Its bytes stop soon after `mostBytes`. */
  download(mostBytes: number): Promise<Buffer>;
}

/** The Actions cache, as far as memory needs it. Each call throws `GitHubFailure` when the service fails. */
export interface CacheStore {
  /** What this job may do, where the runner says. */
  access: "read-write" | "read-only" | "write-only" | "none";
  /** The newest entry under the first prefix that has one. It takes up to `MOST_PREFIXES`. */
  find(prefixes: string[]): Promise<FoundEntry | undefined>;
  /** False if the key is reserved already, whether or not that upload was finished. */
  put(key: string, bytes: Buffer): Promise<boolean>;
}
