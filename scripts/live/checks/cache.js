import { callCache, storeEntry } from "../cache-service.js";
import { confirm, confirmEqual } from "../verdicts.js";

export default {
  async "A cache key can be reserved only once, even by requests at the same moment"({ env, tag }) {
    const reserve = () => callCache(env, "CreateCacheEntry", { key: `${tag}-reserved` });
    const replies = [...(await Promise.all([reserve(), reserve()])), await reserve()];
    const refusals = replies.filter(({ ok }) => !ok);
    confirmEqual("reservations of one key", replies.length - refusals.length, 1);
    const seen = refusals.map(({ status, msg, message }) => `${status} ${msg ?? message ?? ""}`.trim());
    // A bare `ok: false` will do. Any other words would be taken for an outage.
    confirm(
      seen.every((said) => /^409|^200$|already exists/i.test(said)),
      `the cache said ${seen.join(", ")}`,
    );
    return seen[0];
  },

  async "A search by prefix finds the newest entry at once, not the last by name"({ env, tag, wait }) {
    const prefix = `${tag}-entry-`;
    await storeEntry(env, `${prefix}b`);
    for (const name of ["c", "a"]) {
      await wait(1000);
      await storeEntry(env, prefix + name);
      const found = await callCache(env, "GetCacheEntryDownloadURL", { key: prefix, restore_keys: [prefix] });
      confirmEqual("the entry", found.matched_key ?? found.matchedKey, prefix + name);
    }
  },
};
