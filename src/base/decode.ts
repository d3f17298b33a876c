import { isUtf8 } from "node:buffer";

interface Decoded {
  /** Without a byte-order mark, and with `\n` for every line end. */
  text: string;
  /** Lines, from 1, that held bytes which are not UTF-8. */
  damagedLines: ReadonlySet<number>;
}

type Encoding = "utf-16le" | "utf-16be" | "utf-8";

// JSON and YAML begin with ASCII, so a zero byte at the start gives away UTF-16 that has no mark.
function encodingOf(bytes: Uint8Array): Encoding {
  const [first, second] = bytes;
  // One zero byte alone is damage.
  const isWide = (first === 0 || second === 0) && (bytes.length === 2 || bytes.includes(0, 2));
  if ((first === 0xff && second === 0xfe) || (isWide && first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (isWide && first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

/** In place. Done on the decoded text, this would need several times the file's size in heap. */
function unifyLineEnds(units: Uint8Array | Uint16Array, cr: number, lf: number): number {
  let length = units.indexOf(cr);
  if (length < 0) return units.length;
  for (let at = length; at < units.length; at++) {
    const unit = units[at] ?? 0;
    if (unit !== cr) units[length++] = unit;
    else if (units[at + 1] !== lf) units[length++] = lf;
  }
  return length;
}

function withLineFeeds(bytes: Uint8Array, encoding: Encoding): Uint8Array {
  if (!Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(0x0d)) return bytes;
  const copy = new Uint8Array(bytes);
  if (encoding === "utf-8") return copy.subarray(0, unifyLineEnds(copy, 0x0d, 0x0a));
  const ends = Uint8Array.from(encoding === "utf-16le" ? [0x0d, 0, 0x0a, 0] : [0, 0x0d, 0, 0x0a]);
  const [cr = 0, lf = 0] = new Uint16Array(ends.buffer);
  return copy.subarray(0, 2 * unifyLineEnds(new Uint16Array(copy.buffer, 0, copy.length >> 1), cr, lf));
}

function findDamagedLines(bytes: Uint8Array): Set<number> {
  const damaged = new Set<number>();
  let line = 1;
  let start = 0;
  for (let at = 0; at <= bytes.length && damaged.size <= 10_000; at++) {
    if (at < bytes.length && bytes[at] !== 0x0a) continue;
    if (at > start && !isUtf8(bytes.subarray(start, at))) damaged.add(line);
    line++;
    start = at + 1;
  }
  return damaged;
}

export function decode(saved: Uint8Array): Decoded {
  const encoding = encodingOf(saved);
  const bytes = withLineFeeds(saved, encoding);
  const text = new TextDecoder(encoding).decode(bytes);
  return {
    text: text.slice(text.search(/[^\ufeff]|$/)),
    damagedLines: encoding === "utf-8" && !isUtf8(bytes) ? findDamagedLines(bytes) : new Set(),
  };
}
