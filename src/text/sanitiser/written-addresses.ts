import { withoutTrailingPunctuation } from "../parse/bare-links.js";

export interface WrittenAddress {
  index: number;
  written: string;
  /** With the scheme that a `www.` address lacks. */
  address: string;
}

const STOP = '\\s<>"`\\u2018-\\u201f\\u2026\\u3001-\\u303f\\uff01-\\uff0f\\uff1a-\\uff1f';
const CJK = "\\u3040-\\u30ff\\u4e00-\\u9fff\\uac00-\\ud7af";
const USER = `(?:[^${STOP}/?#@[\\]]{0,200}@){0,4}`;
// Chinese, Japanese and Korean follow an address without a space.
const HOST = `(?:\\[[\\da-f:.]{2,45}\\]|[${CJK}]{1,63}(?=\\.)|)[^${STOP}${CJK}/?#'*,;()[\\]{}|]*`;
const PATH = `(?:[/?#][^${STOP}[\\]]*)?`;
const ADDRESS = new RegExp(
  [
    `(?:(?<=(https?|ftp|[a-z][a-z\\d+]{0,31})):(?:\\\\?/){2,9}(?=[^${STOP}])`,
    "|(?<![a-z\\d./@-])(?=www\\.[^\\s.])",
    "|(?<![\\w:/\\\\.-])//(?=[a-z\\d-]{1,63}(?:\\.[a-z\\d-]{1,63}){0,8}\\.[a-z]{2})",
    `)${USER}${HOST}${PATH}`,
    `|(?<![a-z\\d])(?:mailto|xmpp):[\\w.+-]{0,200}@[\\w./-]+`,
    "|(?<![a-z\\d])(?:mailto|xmpp):(?=[\\w.+-]{200})",
  ].join(""),
  "gi",
);
const MAY_HOLD_ADDRESS = /\/\\?\/|www\.|(?:mailto|xmpp):/i;

/** Whatever reads as an address in plain text, whether or not GitHub would link it. */
export function addressesIn(text: string): WrittenAddress[] {
  if (!MAY_HOLD_ADDRESS.test(text)) return [];
  const addresses: WrittenAddress[] = [];
  let taken = 0;
  for (const { 0: rest, 1: scheme = "", index: at } of text.matchAll(ADDRESS)) {
    const index = at - scheme.length;
    const written = /^\w+:$/.test(rest) ? rest : withoutTrailingPunctuation(scheme + rest);
    if (index < taken || /^\w*:?[\\/]+$|^www$/i.test(written)) continue;
    addresses.push({ index, written, address: /^www\./i.test(written) ? `https://${written}` : written });
    taken = index + written.length;
  }
  return addresses;
}
