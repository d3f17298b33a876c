import { matchesOf } from "../matching.js";
import { withoutTrailingPunctuation } from "../parse/bare-links.js";
import { COST, type Meter } from "../parse/meter.js";

interface WrittenAddress {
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
    `(?:(?<=(https?|[a-z][a-z\\d+]{0,31})):(?:\\\\?/){2,9}(?![${STOP}]|[$({*](?![^\\s/]{0,200}@)|$)`,
    "|(?<![a-z\\d./@-])(?=www\\.[^\\s.])",
    "|(?<![\\w:/\\\\.-])//(?=[a-z\\d-]{1,63}(?:\\.[a-z\\d-]{1,63}){0,8}\\.[a-z]{2})",
    `)${USER}${HOST}${PATH}`,
  ].join(""),
  "gi",
);
/** GitHub links these wherever they stand, even inside another address that it has left as text. */
const MESSAGE_ADDRESS = /(?<![a-z\d])(?:mailto|xmpp):[\w.+-]*@[\w./-]*[\w/-]/gi;
/** A formula's link needs no slashes. */
const FORMULA_LINK = /(?<=\\href\s{0,9}\{\s{0,9})[^{}\s]+/g;
const MAY_HOLD_ADDRESS = /\/\\?\/|www\.|(?:mailto|xmpp):|\\href/i;

/** Whatever reads as an address in plain text, whether or not GitHub would link it. */
export function addressesIn(text: string, meter: Meter): WrittenAddress[] {
  if (!MAY_HOLD_ADDRESS.test(text)) return [];
  const addresses: WrittenAddress[] = [];
  let taken = 0;
  for (const { 0: rest, 1: scheme = "", index: at } of matchesOf(ADDRESS, text)) {
    meter.spend(COST.name);
    const index = at - scheme.length;
    const written = withoutTrailingPunctuation(scheme + rest);
    if (index < taken || /^\w*:?[\\/]+$|^www$/i.test(written)) continue;
    const isCommentedCall = /^\/\/[\w.]+$/.test(written) && text[index + written.length] === "(";
    if (isCommentedCall) continue;
    addresses.push({ index, written, address: /^www\./i.test(written) ? `https://${written}` : written });
    taken = index + written.length;
  }
  const links = text.includes("\\href") ? matchesOf(FORMULA_LINK, text) : [];
  for (const { 0: written, index } of [...matchesOf(MESSAGE_ADDRESS, text), ...links])
    addresses.push({ index, written, address: written });
  return addresses;
}
