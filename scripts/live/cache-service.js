import { createHash } from "node:crypto";
import { NotTried } from "./verdicts.js";

const SERVICE = "/twirp/github.actions.results.api.v1.CacheService";
const VERSION = createHash("sha256").update("aw-safe-outputs live check").digest("hex");
const deadline = () => globalThis.AbortSignal.timeout(30_000);

export function requireCache(env) {
  if (!env.ACTIONS_RUNTIME_TOKEN || !(env.ACTIONS_RESULTS_URL || env.ACTIONS_CACHE_URL))
    throw new NotTried("a shell has no cache service. Start the workflow instead");
  if (["none", "read", "write-only"].includes(env.ACTIONS_CACHE_MODE))
    throw new NotTried(`the job's cache-mode is ${env.ACTIONS_CACHE_MODE}`);
}

/** Calls the runner's cache service, without the client that the action uses. */
export async function callCache(env, method, request) {
  requireCache(env);
  if (!env.ACTIONS_CACHE_SERVICE_V2) throw new NotTried("the runner has only the older cache service");
  const response = await fetch(new URL(`${SERVICE}/${method}`, env.ACTIONS_RESULTS_URL), {
    method: "POST",
    signal: deadline(),
    headers: { authorization: `Bearer ${env.ACTIONS_RUNTIME_TOKEN}`, "content-type": "application/json" },
    body: JSON.stringify({ ...request, version: VERSION }),
  });
  const { status } = response;
  if (!response.ok && status !== 409) throw new Error(`the cache answered ${status} to ${method}`);
  return { status, ...(await response.json()) };
}

export async function storeEntry(env, key) {
  const reservation = await callCache(env, "CreateCacheEntry", { key });
  if (!reservation.ok) throw new Error(`the cache did not reserve a new key (${reservation.status})`);
  const upload = await fetch(reservation.signed_upload_url ?? reservation.signedUploadUrl, {
    method: "PUT",
    signal: deadline(),
    headers: { "x-ms-blob-type": "BlockBlob" },
    body: key,
  });
  if (!upload.ok) throw new Error(`the cache answered ${upload.status} to an upload`);
  const { ok } = await callCache(env, "FinalizeCacheEntryUpload", { key, size_bytes: String(key.length) });
  if (!ok) throw new Error("the cache did not finish an upload");
}
