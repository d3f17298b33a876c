import { mkdir, readFile, rename, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Clock } from "../base/clock.js";
import { digText } from "../base/json.js";
import { RERUN_WINDOW } from "../github/clients.js";
import { type Journal, decodeEntry, encodeEntry } from "../pipeline/apply/journal.js";

/** The journal as a folder with one file for each write. */
export function fileJournal(folder: string, clock: Clock): Journal {
  const fileOf = (key: string) => join(folder, `${key}.json`);
  return {
    async recall(key) {
      try {
        const expired = clock.now() - (await stat(fileOf(key))).mtimeMs > RERUN_WINDOW;
        return expired ? undefined : decodeEntry(await readFile(fileOf(key), "utf8"));
      } catch (error) {
        if (["ENOENT", "ENOTDIR"].includes(digText(error, "code") ?? "")) return undefined;
        throw error;
      }
    },
    async record(key, entry) {
      try {
        await mkdir(folder, { recursive: true });
        await writeFile(`${fileOf(key)}.new`, encodeEntry(entry));
        await rename(`${fileOf(key)}.new`, fileOf(key));
        return true;
      } catch {
        return false;
      }
    },
  };
}
