import { RUNTIME_TOKEN } from "./artifact-service.js";

const SERVICE = "/twirp/github.actions.results.api.v1.CacheService/";
/** Enterprise Server's older service. */
const OLDER = "/_apis/artifactcache/";
const BLOBS = "/blobs/cache/";
const DEFAULT_BRANCH = "refs/heads/main";
const MOST_KEYS = 10;

const claimsOf = (token) => JSON.parse(Buffer.from(token.split(".")[1], "base64url"));

/** The runtime token of a job on `ref`, which for a pull request is its merge ref. */
export function runtimeTokenFor(ref, base) {
  const refs = new Set([ref, base ?? DEFAULT_BRANCH, DEFAULT_BRANCH]);
  const ac = JSON.stringify([...refs].map((Scope) => ({ Scope, Permission: Scope === ref ? 3 : 1 })));
  const claims = Buffer.from(JSON.stringify({ ...claimsOf(RUNTIME_TOKEN), ac })).toString("base64url");
  return RUNTIME_TOKEN.split(".").with(1, claims).join(".");
}

/** The refs that a job reads, in order. It writes the first. */
function scopesOf({ authorization }) {
  const { ac } = claimsOf(authorization.split(" ")[1]);
  return ac ? JSON.parse(ac).map(({ Scope }) => Scope) : [DEFAULT_BRANCH];
}

const isIn = (scope, entry) => (entry.scope ?? DEFAULT_BRANCH) === scope;

/**
 * The runner's cache service, as far as @actions/cache uses it. Scopes and the order of a search follow "Cache key
 * matching" and "Restrictions for accessing a cache" in GitHub's dependency caching reference:
 * https://docs.github.com/en/actions/reference/workflows-and-actions/dependency-caching
 * A key stays reserved when its upload is never finished: https://github.com/actions/cache/issues/1541
 */
export class CacheService {
  entries = [];
  readOnly = false;
  /** The reference says "most recently created", and not whether that is when `reserved` or when `finished`. */
  newestBy = "reserved";
  /** A refusal is only `ok: false`, which @actions/cache allows for, where the service is known to say more. */
  refusesWithoutReason = false;
  /** The name of each call, such as `CreateCacheEntry` or `GET blob`. */
  calls = [];
  /**
   * Given a call's name and its body, it may return the reply to send instead: `{status, data}` or `{hang: true}`.
   * With `after: true` the call takes effect first. A promise holds the call back.
   */
  fault;
  #finished = [];

  handles(path) {
    return [SERVICE, OLDER, BLOBS].some((prefix) => path.startsWith(prefix));
  }

  evict(isEvicted) {
    for (const entry of this.entries.filter(isEvicted)) entry.evicted = true;
  }

  async respond(request) {
    const { method, path } = request;
    const name = path.startsWith(SERVICE)
      ? path.slice(SERVICE.length)
      : `${method} ${path.startsWith(BLOBS) ? "blob" : "older"}`;
    this.calls.push(name);
    const instead = await this.fault?.(name, request.body);
    if (instead && !instead.after) return instead;
    const reply = path.startsWith(BLOBS)
      ? this.#blob(request)
      : path.startsWith(OLDER)
        ? this.#older(request, scopesOf(request.headers))
        : this.#current(name, request, scopesOf(request.headers));
    return instead || reply;
  }

  #urlOf(entry, { origin }) {
    return origin + BLOBS + this.entries.indexOf(entry);
  }

  #find(keys, version, scopes) {
    if (keys.length > MOST_KEYS) throw new Error(`A search takes ${MOST_KEYS} keys at most`);
    const found = this.entries.filter((each) => each.complete && !each.evicted && each.version === version);
    if (this.newestBy === "finished")
      found.sort((a, b) => this.#finished.indexOf(a) - this.#finished.indexOf(b));
    return scopes
      .map((scope) => found.filter((entry) => isIn(scope, entry)))
      .flatMap((entries) =>
        keys.map(
          (sought) =>
            entries.find(({ key }) => key === sought) ??
            entries.findLast(({ key }) => key.startsWith(sought)),
        ),
      )
      .find(Boolean);
  }

  #exact({ key, version }, [scope]) {
    return this.entries.find(
      (entry) => !entry.evicted && entry.key === key && entry.version === version && isIn(scope, entry),
    );
  }

  #reserve({ key, version }, scopes) {
    if (this.readOnly || this.#exact({ key, version }, scopes)) return undefined;
    this.entries.push({ key, version, scope: scopes[0] });
    return this.entries.at(-1);
  }

  #finish(entry) {
    entry.complete = true;
    this.#finished.push(entry);
  }

  #blob({ method, path, bytes }) {
    const entry = this.entries[Number(path.slice(BLOBS.length))];
    if (method !== "PUT") return entry.evicted ? { status: 404 } : { status: 200, raw: entry.bytes };
    entry.bytes = bytes;
    return { status: 201 };
  }

  #current(name, { url, body }, scopes) {
    const answer = (data) => ({ status: 200, data });
    if (name === "CreateCacheEntry") {
      const entry = this.#reserve(body, scopes);
      if (entry) return answer({ ok: true, signed_upload_url: this.#urlOf(entry, url) });
      if (this.refusesWithoutReason) return answer({ ok: false });
      // The status is that of https://github.com/DeLaGuardo/setup-clojure/issues/118
      return this.readOnly
        ? answer({ ok: false, message: "cache write denied: the token has no writable scope" })
        : { status: 409, data: { code: "already_exists", msg: "such an entry already exists" } };
    }
    if (name === "FinalizeCacheEntryUpload") {
      const entry = this.#exact(body, scopes);
      this.#finish(entry);
      return answer({ ok: true, entry_id: String(this.entries.indexOf(entry) + 1) });
    }
    const entry = this.#find([body.key, ...(body.restore_keys ?? [])], body.version, scopes);
    return answer(
      entry
        ? { ok: true, matched_key: entry.key, signed_download_url: this.#urlOf(entry, url) }
        : { ok: false },
    );
  }

  #older({ method, path, url, body, bytes }, scopes) {
    if (method === "GET") {
      const { keys, version } = Object.fromEntries(url.searchParams);
      const entry = this.#find(keys.split(","), version, scopes);
      return entry
        ? { status: 200, data: { cacheKey: entry.key, archiveLocation: this.#urlOf(entry, url) } }
        : { status: 204 };
    }
    if (path.endsWith("/caches")) {
      if (this.#reserve(body, scopes)) return { status: 201, data: { cacheId: this.entries.length } };
      return this.readOnly
        ? { status: 403, data: { message: "cache write denied: the token has no writable scope" } }
        : { status: 409, data: { message: "Cache already exists." } };
    }
    const entry = this.entries[Number(path.split("/").at(-1)) - 1];
    if (method === "PATCH") entry.bytes = bytes;
    else this.#finish(entry);
    return { status: 204 };
  }
}
