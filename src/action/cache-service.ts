// The front module of @actions/cache reports an outage as a miss and, on the older service, a failed upload as saved.
// It also unpacks with `tar -P`, which lets an entry write anywhere. So this uses the clients beneath it.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as older from "../../node_modules/@actions/cache/lib/internal/cacheHttpClient.js";
import {
  getCacheVersion,
  getCompressionMethod,
} from "../../node_modules/@actions/cache/lib/internal/cacheUtils.js";
import { getCacheServiceVersion } from "../../node_modules/@actions/cache/lib/internal/config.js";
import type { InternalCacheOptions } from "../../node_modules/@actions/cache/lib/internal/contracts.js";
import { internalCacheTwirpClient } from "../../node_modules/@actions/cache/lib/internal/shared/cacheTwirpClient.js";
import { messageOf } from "../base/problem.js";

export { getCompressionMethod };

/** An entry is found only with the paths and options that it was stored with. */
interface Options extends InternalCacheOptions {
  paths: string[];
  tempFolder: string;
  /** For each call to the current service. The client's default is 5. */
  maxAttempts?: number;
}

/** `refused` is a refusal with no reason, which may mean either that the key is taken or that the job may not write. */
type Reservation = { upload: (file: string) => Promise<void> } | "taken" | "refused";

interface Client {
  find: (prefixes: string[]) => Promise<{ key: string; url: string } | undefined>;
  reserve: (key: string, size: number) => Promise<Reservation>;
}

export interface CacheService extends Client {
  save: (key: string, bytes: Buffer) => Promise<"saved" | "taken" | "refused">;
}

const TAKEN = /\(409\)|already exists/i;

function currentClient({ paths, compressionMethod, enableCrossOsArchive, maxAttempts }: Options): Client {
  const client = internalCacheTwirpClient({ maxAttempts });
  const version = getCacheVersion(paths, compressionMethod, enableCrossOsArchive);
  async function upload(key: string, url: string, file: string, size: number) {
    await older.saveCache(-1, file, url, { useAzureSdk: true, archiveSizeBytes: size });
    const { ok, message } = await client.FinalizeCacheEntryUpload({ key, version, sizeBytes: String(size) });
    if (!ok) throw new Error(message || "the upload could not be finished");
  }
  return {
    async find(restoreKeys) {
      const [key = ""] = restoreKeys;
      const reply = await client.GetCacheEntryDownloadURL({ key, restoreKeys, version });
      return reply.ok ? { key: reply.matchedKey, url: reply.signedDownloadUrl } : undefined;
    },
    async reserve(key, size) {
      try {
        const { ok, message, signedUploadUrl } = await client.CreateCacheEntry({ key, version });
        if (ok) return { upload: (file) => upload(key, signedUploadUrl, file, size) };
        if (message) throw new Error(message);
        return "refused";
      } catch (error) {
        if (TAKEN.test(messageOf(error))) return "taken";
        throw error;
      }
    },
  };
}

/** Enterprise Server's. */
function olderClient(options: Options): Client {
  return {
    async find(prefixes) {
      const keys = [...prefixes.slice(0, 1), ...prefixes];
      const { cacheKey, archiveLocation } = (await older.getCacheEntry(keys, options.paths, options)) ?? {};
      return cacheKey && archiveLocation ? { key: cacheKey, url: archiveLocation } : undefined;
    },
    async reserve(key, cacheSize) {
      const reply = await older.reserveCache(key, options.paths, { ...options, cacheSize });
      const id = reply.result?.cacheId;
      if (id) return { upload: (file) => older.saveCache(id, file) };
      const said = `(${reply.statusCode}) ${reply.error?.message ?? ""}`;
      if (TAKEN.test(said)) return "taken";
      throw new Error(said);
    },
  };
}

export function cacheService(options: Options): CacheService {
  const client = getCacheServiceVersion() === "v2" ? currentClient(options) : olderClient(options);
  return {
    ...client,
    async save(key, bytes) {
      const reservation = await client.reserve(key, bytes.length);
      if (typeof reservation === "string") return reservation;
      const folder = mkdtempSync(join(options.tempFolder, "cache-upload-"));
      try {
        writeFileSync(join(folder, "entry"), bytes);
        await reservation.upload(join(folder, "entry"));
        return "saved";
      } finally {
        rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      }
    },
  };
}
