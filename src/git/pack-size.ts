import { createInflate, inflateSync } from "node:zlib";
import * as z from "zod";
import { grouped } from "../base/words.js";
import { MIB, type SizeLimit, UnpackedSize, tooManyFiles } from "./size-limit.js";

const HEADER_BYTES = 12;
const ID_BYTES = 20;
const [OFFSET_DELTA, ID_DELTA] = [6, 7];

interface Inflated {
  start: Buffer;
  /** How many of the pack's bytes it took. */
  used: number;
}

// Node's types do not know what the option `info` makes it return.
const withInfo = z.object({ buffer: z.instanceof(Buffer), engine: z.object({ bytesWritten: z.number() }) });

function inflateSmall(bytes: Buffer, size: number): Inflated {
  const options = { info: true, maxOutputLength: size + 1, chunkSize: size + 64 };
  const { buffer, engine } = withInfo.parse(inflateSync(bytes, options));
  return { start: buffer, used: engine.bytesWritten };
}

function inflateLarge(bytes: Buffer, size: number): Promise<Inflated> {
  return new Promise((resolve, reject) => {
    const stream = createInflate({ chunkSize: MIB / 4 });
    let start: Buffer | undefined;
    let left = size;
    stream.on("data", (chunk: Buffer) => {
      start ??= chunk;
      if ((left -= chunk.length) < 0) stream.destroy(new Error("An object is larger than it says"));
    });
    stream.on("error", reject).on("end", () => {
      resolve({ start: start ?? Buffer.alloc(0), used: stream.bytesWritten });
    });
    stream.end(bytes);
  });
}

async function inflate(bytes: Buffer, size: number): Promise<Inflated | undefined> {
  try {
    return size > MIB ? await inflateLarge(bytes, size) : inflateSmall(bytes, size);
  } catch {
    return undefined;
  }
}

/** Refuses a pack that would unpack to too much. False if it is damaged. The format is gitformat-pack(5). */
export async function checkPackSize(pack: Buffer, limit: SizeLimit): Promise<boolean> {
  if (pack.length < HEADER_BYTES || pack.toString("latin1", 0, 4) !== "PACK") return false;
  const objects = pack.readUInt32BE(8);
  if (objects > 30_000 + 10 * limit.files)
    throw tooManyFiles(limit, `${grouped(objects)} files, folders and commits`);
  const unpacked = new UnpackedSize(limit);
  let at = HEADER_BYTES;
  const next = () => pack[at++] ?? 0;
  for (let number = 0; number < objects; number++) {
    let byte = next();
    const type = (byte >> 4) & 7;
    let size = byte & 15;
    for (let scale = 16; byte > 127; scale *= 128) {
      if (scale > Number.MAX_SAFE_INTEGER) return false;
      size += ((byte = next()) & 127) * scale;
    }
    if (type === ID_DELTA) at += ID_BYTES;
    if (type === OFFSET_DELTA) while (next() > 127);
    unpacked.add(size);
    const inflated = await inflate(pack.subarray(at), size);
    if (!inflated) return false;
    if (type >= OFFSET_DELTA) unpacked.addDelta(inflated.start);
    at += inflated.used;
  }
  return true;
}
