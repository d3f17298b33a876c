import { open } from "node:fs/promises";

const CHUNK = 1024 * 1024;
const LONGEST_LINE = 8 * CHUNK;
const LINE_FEED = 0x0a;

/** Calls `take` with each line of a file of any size, from 1. A line that is too long to hold comes as undefined. */
export async function eachLine(
  path: string,
  take: (line: string | undefined, number: number) => void,
  shrink?: (line: Buffer) => Buffer,
): Promise<void> {
  const file = await open(path);
  const buffer = Buffer.allocUnsafeSlow(LONGEST_LINE + CHUNK);
  let [held, number, isOverlong] = [0, 0, false];
  const give = (from: number, to: number) => {
    const start = number === 0 && buffer.toString("hex", from, from + 3) === "efbbbf" ? from + 3 : from;
    const end = to > start && buffer[to - 1] === 0x0d ? to - 1 : to;
    const text = () =>
      shrink?.(buffer.subarray(start, end)).toString() ?? buffer.toString("utf8", start, end);
    take(isOverlong ? undefined : text(), ++number);
    isOverlong = false;
  };
  try {
    for (let read; (read = (await file.read(buffer, held, CHUNK)).bytesRead) > 0;) {
      const filled = buffer.subarray(0, held + read);
      let from = 0;
      for (let end; (end = filled.indexOf(LINE_FEED, Math.max(from, held))) >= 0; from = end + 1)
        give(from, end);
      held = filled.copy(buffer, 0, from);
      if (held > LONGEST_LINE) [held, isOverlong] = [0, true];
    }
    if (held > 0 || isOverlong) give(0, held);
  } finally {
    await file.close();
  }
}
