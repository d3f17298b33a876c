import { matchAt, skip } from "../matching.js";

const SCHEME = /(?<=(?<![A-Za-z])(https?|ftp)):\/\/[A-Za-z\d\u0080-\uffff]/iy;
const WWW = /(?<![^ \t\r\n*_~(])www\./y;
const REST = /[^ \t\r\n<]*/y;
const TRAILING = "?!.,:*_~'\"";
/** Versions of GitHub's parser differ over hosts with underscores, backslashes or other scripts. */
const PLAIN_HOST = /(?:[A-Za-z]+:\/\/|www\.)[A-Za-z\d][A-Za-z\d.-]{0,255}(?![\w.\\\u0080-\uffff-])/y;

/** Where the address starts whose `://` or `www.` is at `at`, if GitHub might link it. */
export function bareLinkStart(text: string, at: number): number | undefined {
  if (text[at] !== ":") return matchAt(WWW, text, at) ? at : undefined;
  const scheme = matchAt(SCHEME, text, at)?.[1];
  return scheme === undefined ? undefined : at - scheme.length;
}

/** How far GitHub looks for the end of an address: over backticks and brackets too. */
export const bareLinkReach = (text: string, start: number): number => skip(REST, text, start);

export const isSurelyLinked = (text: string, start: number): boolean => skip(PLAIN_HOST, text, start) > start;

/** An address without the punctuation that belongs to the sentence around it. */
export function withoutTrailingPunctuation(address: string): string {
  let unopened = 0;
  if (address.includes(")"))
    for (const character of address) unopened += character === ")" ? 1 : character === "(" ? -1 : 0;
  let end = address.length;
  while (end > 0) {
    const last = address.charAt(end - 1);
    if (last === ";") end -= matchAt(/(?<=(&[A-Za-z]+;))/y, address, end)?.[1]?.length ?? 1;
    else if (TRAILING.includes(last) || (last === ")" && unopened-- > 0)) end--;
    else break;
  }
  return address.slice(0, end);
}
