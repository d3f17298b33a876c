const SERVICE = "/twirp/github.actions.results.api.v1.CacheService/";
/** Enterprise Server's older service. */
const OLDER = "/_apis/artifactcache/";
const BLOBS = "/blobs/cache/";

/** The runner's cache service, as far as @actions/cache uses it. */
export class CacheService {
  entries = [];
  readOnly = false;
  /** The name of each call, such as `CreateCacheEntry` or `GET blob`. */
  calls = [];
  /** Given a call's name, it may return the reply to send instead: `{status, data}` or `{hang: true}`. */
  fault;

  handles(path) {
    return [SERVICE, OLDER, BLOBS].some((prefix) => path.startsWith(prefix));
  }

  respond(request) {
    const { method, path } = request;
    const name = path.startsWith(SERVICE)
      ? path.slice(SERVICE.length)
      : `${method} ${path.startsWith(BLOBS) ? "blob" : "older"}`;
    this.calls.push(name);
    const instead = this.fault?.(name);
    if (instead) return instead;
    if (path.startsWith(BLOBS)) return this.#blob(request);
    return path.startsWith(OLDER)
      ? this.#older(request)
      : { status: 200, data: this.#current(name, request) };
  }

  #urlOf(entry, { origin }) {
    return origin + BLOBS + this.entries.indexOf(entry);
  }

  #newest(prefixes, version) {
    const newestFirst = this.entries.filter((entry) => entry.complete && entry.version === version).reverse();
    return prefixes.map((prefix) => newestFirst.find(({ key }) => key.startsWith(prefix))).find(Boolean);
  }

  #exact({ key, version }) {
    return this.entries.find((entry) => entry.key === key && entry.version === version);
  }

  #reserve({ key, version }) {
    if (this.readOnly || this.#exact({ key, version })) return undefined;
    this.entries.push({ key, version });
    return this.entries.at(-1);
  }

  #blob({ method, path, bytes }) {
    const entry = this.entries[Number(path.slice(BLOBS.length))];
    if (method !== "PUT") return { status: 200, raw: entry.bytes };
    entry.bytes = bytes;
    return { status: 201 };
  }

  #current(name, { url, body }) {
    if (name === "CreateCacheEntry") {
      const entry = this.#reserve(body);
      return entry ? { ok: true, signed_upload_url: this.#urlOf(entry, url) } : { ok: false };
    }
    if (name === "FinalizeCacheEntryUpload") {
      const entry = Object.assign(this.#exact(body), { complete: true });
      return { ok: true, entry_id: String(this.entries.indexOf(entry) + 1) };
    }
    const entry = this.#newest([body.key, ...(body.restore_keys ?? [])], body.version);
    return entry
      ? { ok: true, matched_key: entry.key, signed_download_url: this.#urlOf(entry, url) }
      : { ok: false };
  }

  #older({ method, path, url, body, bytes }) {
    if (method === "GET") {
      const entry = this.#newest(url.searchParams.get("keys").split(","), url.searchParams.get("version"));
      return entry
        ? { status: 200, data: { cacheKey: entry.key, archiveLocation: this.#urlOf(entry, url) } }
        : { status: 204 };
    }
    if (path.endsWith("/caches")) {
      return this.#reserve(body)
        ? { status: 201, data: { cacheId: this.entries.length } }
        : { status: 403, data: { message: "cache write denied: the token has no writable scope" } };
    }
    Object.assign(
      this.entries[Number(path.split("/").at(-1)) - 1],
      method === "PATCH" ? { bytes } : { complete: true },
    );
    return { status: 204 };
  }
}
