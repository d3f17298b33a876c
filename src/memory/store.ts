/** The Actions cache, as far as memory needs it. Each call throws `GitHubFailure` when the service fails. */
export interface CacheStore {
  /** What this job may do, where the runner says. */
  access: "read-write" | "read-only" | "write-only" | "none";
  /** The newest entry whose key starts with the prefix. Its bytes stop soon after `mostBytes`. */
  newest(prefix: string, mostBytes: number): Promise<{ key: string; bytes: Buffer } | undefined>;
  put(key: string, bytes: Buffer): Promise<void>;
}
