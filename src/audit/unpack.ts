import { createWriteStream } from "node:fs";
import { mkdir, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import yauzl, { type Entry } from "yauzl";
import { digText } from "../base/json.js";
import { messageOf } from "../base/problem.js";
import { count, quoted } from "../base/words.js";

const MOST_ENTRIES = 20_000;
const [KIND, REGULAR, FOLDER] = [0o170000, 0o100000, 0o040000];
const BAD_NAME = ["EEXIST", "ENOTDIR", "EISDIR", "ENAMETOOLONG", "EINVAL", "EILSEQ"];

export interface Unpacked {
  /** Each completes a sentence whose subject is the artifact. */
  faults: string[];
  /** Another try, or a higher limit, might give more. */
  isPartial: boolean;
}

function faultOf(entry: Entry, name: string): string | undefined {
  if (yauzl.validateFileName(name) !== null || name.includes("\0")) return "leads outside its folder";
  const kind = (entry.externalFileAttributes >>> 16) & KIND;
  return [0, REGULAR, FOLDER].includes(kind) ? undefined : "is a link or a device";
}

/** Only plain files, with no mode of their own, and only below `folder`. One bad entry does not cost the others. */
export async function unpack(archive: string, folder: string, mostBytes: number): Promise<Unpacked> {
  const result: Unpacked = { faults: [], isPartial: false };
  const skip = (name: string, why: string, isFinal: boolean) => {
    result.faults.push(`has ${quoted(name)}, which ${why}`);
    result.isPartial ||= !isFinal;
  };
  let room = mostBytes;
  // The library would end the whole archive at a bad name. It holds each entry to its declared size.
  const zip = await yauzl.openPromise(archive, { decodeStrings: false, validateEntrySizes: true });
  if (zip.entryCount > MOST_ENTRIES) {
    zip.close();
    throw new Error(`it has over ${count(MOST_ENTRIES, "file")}`);
  }
  for await (const entry of zip.eachEntry()) {
    const name = yauzl.getFileNameLowLevel(
      entry.generalPurposeBitFlag,
      entry.fileNameRaw,
      entry.extraFields,
      false,
    );
    const fault = faultOf(entry, name);
    if (fault) skip(name, fault, true);
    else if (entry.uncompressedSize > room) skip(name, "would pass the size limit", false);
    else if (!name.endsWith("/")) {
      room -= entry.uncompressedSize;
      const path = join(folder, name);
      try {
        await mkdir(dirname(path), { recursive: true });
        await pipeline(await zip.openReadStreamPromise(entry), createWriteStream(path, { flags: "wx" }));
      } catch (error) {
        const code = digText(error, "code") ?? "";
        if (BAD_NAME.includes(code)) skip(name, `has a name that cannot be written (${code})`, true);
        else {
          await rm(path, { force: true });
          skip(name, `could not be unpacked (${code.startsWith("E") ? code : messageOf(error)})`, false);
        }
      }
    }
  }
  return result;
}
