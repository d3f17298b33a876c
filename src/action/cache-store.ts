// The front module of @actions/cache reports an outage as a miss, and unpacks with `tar -P`, which lets an entry
// write anywhere. So memory uses the clients beneath it.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isFeatureAvailable } from "@actions/cache";
import * as older from "../../node_modules/@actions/cache/lib/internal/cacheHttpClient.js";
import { getCacheVersion } from "../../node_modules/@actions/cache/lib/internal/cacheUtils.js";
import {
  getCacheMode,
  getCacheServiceVersion,
} from "../../node_modules/@actions/cache/lib/internal/config.js";
import { internalCacheTwirpClient } from "../../node_modules/@actions/cache/lib/internal/shared/cacheTwirpClient.js";
import { messageOf } from "../base/problem.js";
import { GitHubFailure, isFailure } from "../github/failure.js";
import { exchange } from "../github/http.js";
import type { CacheStore } from "../memory/store.js";

/** The cache matches entries by a hash of their paths. This one names the format instead. */
const PATHS = ["aw-safe-outputs memory"];
const ON_ANY_SYSTEM = { enableCrossOsArchive: true };

interface Service {
  find(prefix: string): Promise<{ key: string; url: string } | undefined>;
  upload(key: string, file: string, size: number): Promise<void>;
}

function currentService(): Service {
  const client = internalCacheTwirpClient({ maxAttempts: 1 });
  const version = getCacheVersion(PATHS, undefined, true);
  return {
    async find(prefix) {
      const reply = await client.GetCacheEntryDownloadURL({ key: prefix, restoreKeys: [prefix], version });
      return reply.ok ? { key: reply.matchedKey, url: reply.signedDownloadUrl } : undefined;
    },
    async upload(key, file, size) {
      const reserved = await client.CreateCacheEntry({ key, version });
      // The key is new, so a refusal is about this job.
      if (!reserved.ok) throw new Error(reserved.message || "cache write denied");
      await older.saveCache(-1, file, reserved.signedUploadUrl, {
        useAzureSdk: true,
        archiveSizeBytes: size,
      });
      const { ok, message } = await client.FinalizeCacheEntryUpload({
        key,
        version,
        sizeBytes: String(size),
      });
      if (!ok) throw new Error(message || "the upload could not be finished");
    },
  };
}

/** Enterprise Server's. */
const olderService: Service = {
  async find(prefix) {
    const { cacheKey, archiveLocation } =
      (await older.getCacheEntry([prefix, prefix], PATHS, ON_ANY_SYSTEM)) ?? {};
    return cacheKey && archiveLocation ? { key: cacheKey, url: archiveLocation } : undefined;
  },
  async upload(key, file, cacheSize) {
    const { result, statusCode, error } = await older.reserveCache(key, PATHS, {
      ...ON_ANY_SYSTEM,
      cacheSize,
    });
    if (!result?.cacheId) throw new Error(`(${statusCode}) ${error?.message ?? ""}`);
    await older.saveCache(result.cacheId, file);
  },
};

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
    const isFinal = /\(4\d\d\)|quota|ACTIONS_RUNTIME_TOKEN/.test(said);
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
  const service = () => (getCacheServiceVersion() === "v2" ? currentService() : olderService);
  return {
    access: isFeatureAvailable() ? (ACCESS.get(getCacheMode()) ?? "read-write") : "none",
    newest: (prefix, mostBytes) =>
      classified(false, async () => {
        const entry = await service().find(prefix);
        return entry && { key: entry.key, bytes: await download(entry.url, mostBytes) };
      }),
    put: (key, bytes) =>
      classified(true, async () => {
        const folder = mkdtempSync(join(tempFolder, "memory-upload-"));
        try {
          writeFileSync(join(folder, "entry"), bytes);
          await service().upload(key, join(folder, "entry"), bytes.length);
        } finally {
          rmSync(folder, { recursive: true, force: true });
        }
      }),
  };
}
