const SERVICE = "/twirp/github.actions.results.api.v1.CacheService/";

/** The runner's cache service, as far as @actions/cache uses it. */
export class CacheService {
  entries = [];
  readOnly = false;

  handles(path) {
    return path.startsWith(SERVICE) || path.startsWith("/blobs/cache/");
  }

  respond({ method, path, url, body, bytes }) {
    if (path.startsWith("/blobs/")) {
      const entry = this.entries[Number(path.split("/").at(-1))];
      if (method !== "PUT") return { status: 200, raw: entry.bytes };
      entry.bytes = bytes;
      return { status: 201 };
    }
    const blobUrl = (entry) => `${url.origin}/blobs/cache/${this.entries.indexOf(entry)}`;
    const candidates = this.entries.filter(({ version }) => version === body.version);
    const exact = candidates.find(({ key }) => key === body.key);
    const methods = {
      CreateCacheEntry: () => {
        if (this.readOnly || exact) return { ok: false };
        this.entries.push({ key: body.key, version: body.version });
        return { ok: true, signed_upload_url: blobUrl(this.entries.at(-1)) };
      },
      FinalizeCacheEntryUpload: () => ({
        ok: true,
        entry_id: String(this.entries.indexOf(Object.assign(exact, { complete: true })) + 1),
      }),
      GetCacheEntryDownloadURL: () => {
        const newestFirst = candidates.filter(({ complete }) => complete).reverse();
        const prefixes = [body.key, ...(body.restore_keys ?? [])];
        const entry = prefixes
          .map((prefix) => newestFirst.find(({ key }) => key.startsWith(prefix)))
          .find(Boolean);
        return entry
          ? { ok: true, matched_key: entry.key, signed_download_url: blobUrl(entry) }
          : { ok: false };
      },
    };
    return { status: 200, data: methods[path.slice(SERVICE.length)]() };
  }
}
