const [QUOTE, BACKSLASH, LETTER_U] = [0x22, 0x5c, 0x75];
const LONG_LINE = 64 * 1024;
const KEPT_OF_STRING = 2048;

/** A line of JSON with its strings cut short, in place. A tool's reply may be megabytes, of which no report needs any. */
export function abridge(line: Buffer): Buffer {
  if (line.length < LONG_LINE) return line;
  let length = 0;
  let stringStart: number | undefined;
  for (let at = 0; at < line.length;) {
    const byte = line[at];
    const end =
      at + (stringStart === undefined || byte !== BACKSLASH ? 1 : line[at + 1] === LETTER_U ? 6 : 2);
    if (byte === QUOTE) stringStart = stringStart === undefined ? at : undefined;
    if (stringStart === undefined || at - stringStart < KEPT_OF_STRING)
      while (at < end) line[length++] = line[at++] ?? 0;
    at = end;
  }
  return line.subarray(0, length);
}
