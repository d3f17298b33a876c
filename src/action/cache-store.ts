import { randomUUID } from "node:crypto";
import { isFeatureAvailable } from "@actions/cache";
import { getCacheMode } from "../../node_modules/@actions/cache/lib/internal/config.js";
import { lazy } from "../base/lazy.js";
import { messageOf } from "../base/problem.js";
import { GitHubFailure, isFailure } from "../github/failure.js";
import { exchange } from "../github/http.js";
import type { CacheStore } from "../memory/store.js";
import { cacheService } from "./cache-service.js";

/** The cache matches entries by a hash of their paths. This one names the format instead. */
const PATHS = ["aw-safe-outputs memory"];

/** The clients tell their failures apart only in words. */
async function classified<T>(write: boolean, call: () => Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (error) {
    if (isFailure(error)) throw error;
    const said = messageOf(error).replace(
      /^Failed to \w+: (?:Failed to make request after 1 attempts: |Received non-retryable error: )?/,
      "",
    );
    const isDenied = /cache (?:read|write) denied|\(403\)/.test(said);
    const isFinal = /\((?!429)4\d\d\)|quota|ACTIONS_RUNTIME_TOKEN/.test(said);
    throw new GitHubFailure(
      isDenied ? "permission" : isFinal ? "rejected" : "transient",
      `the cache said "${said}"`,
      { write },
    );
  }
}

async function download(url: string, mostBytes: number): Promise<Buffer> {
  const { status, body } = await exchange(url, { method: "GET", headers: {} }, mostBytes);
  if (status !== 200 || body.length === 0)
    throw new Error(status === 200 ? "the download broke off" : `the download gave ${status}`);
  return body;
}

const ACCESS = new Map<string, CacheStore["access"]>([
  ["none", "none"],
  ["read", "read-only"],
  ["write-only", "write-only"],
]);

export function cacheStore(tempFolder: string): CacheStore {
  const service = lazy(() =>
    cacheService({ paths: PATHS, enableCrossOsArchive: true, tempFolder, maxAttempts: 1 }),
  );
  let mayWrite = false;
  return {
    access: isFeatureAvailable() ? (ACCESS.get(getCacheMode()) ?? "read-write") : "none",
    find: (prefixes) =>
      classified(false, async () => {
        const entry = await service().find(prefixes);
        return (
          entry && {
            key: entry.key,
            download: (mostBytes) => classified(false, () => download(entry.url, mostBytes)),
          }
        );
      }),
    put: (key, bytes) =>
      classified(true, async () => {
        const result = await service().save(key, bytes);
        if (result !== "refused") return result === "saved";
        // No other job holds a random key, so a refusal of one is about this job.
        mayWrite ||= typeof (await service().reserve(`memory-probe-${randomUUID()}`, 1)) !== "string";
        if (!mayWrite) throw new Error("cache write denied");
        return false;
      }),
  };
}
