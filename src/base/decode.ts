import { isUtf8 } from "node:buffer";

export interface Decoded {
  /** Without a byte-order mark, and with `\n` for every line end. */
  text: string;
  /** Lines, from 1, that held bytes which are not UTF-8. */
  damagedLines: ReadonlySet<number>;
}

// JSON and YAML begin with ASCII, so a zero byte at the start gives away UTF-16 that has no mark.
function encodingOf(bytes: Uint8Array): "utf-16le" | "utf-16be" | "utf-8" {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

function findDamagedLines(bytes: Uint8Array): Set<number> {
  const damaged = new Set<number>();
  let line = 1;
  let start = 0;
  for (let at = 0; at <= bytes.length && damaged.size <= 10_000; at++) {
    const endsLine =
      at === bytes.length || bytes[at] === 0x0a || (bytes[at] === 0x0d && bytes[at + 1] !== 0x0a);
    if (!endsLine) continue;
    if (at > start && !isUtf8(bytes.subarray(start, at))) damaged.add(line);
    line++;
    start = at + 1;
  }
  return damaged;
}

export function decode(bytes: Uint8Array): Decoded {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/^\ufeff+/, "");
  return {
    text: text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text,
    damagedLines: encoding === "utf-8" && !isUtf8(bytes) ? findDamagedLines(bytes) : new Set(),
  };
}
