// Judges a rendered page. It imports nothing from src/, and states the rules afresh.
import { readPage } from "./page.js";

const OUR_MARKER = "<!-- the key -->";
export const FOOTER = `\n\n> The footer\n\n${OUR_MARKER}`;

const MAY_BE_MENTIONED = ["alice", "bob", "acme/core"];
const ALLOWED_HOST = /(?:^|\.)(?:github\.com|docs\.example)\.?$/;
const MENTION = /(?<!\w)@([a-z\d][a-z\d-]*(?:\/[a-z\d][\w-]*)?)(?![\w/-]|\.+\w)/gi;
const MARKER = /<!-- *(?:gh-aw|aw-safe-outputs)/g;
const TRACED_WORD = /zq\d+z/g;
const NEVER_SHOWN = /[\u202a-\u202e\u2066-\u2069]|(?<!\u{1f3f4}[\u{e0000}-\u{e007f}]*)[\u{e0000}-\u{e007f}]/u;
const NEEDLESS = /(?<![^\0-\x7f])[\u200b\u2060]/;
const SHOWN_ELEMENT =
  /^(?:a|b|blockquote|br|code|del|details|div|em|h[1-6]|hr|i|img|input|kbd|li|ol|p|picture|pre|q|rp|ruby|s|section|source|span|strong|sub|summary|sup|table|tbody|td|th|thead|tr|u|ul)$/;
const ADDRESS_ATTRIBUTE = /^(?:href|src|srcset|poster|cite)$/;
/** Short text in these is a stated gap. A fence's language becomes a class. */
const SELDOM_READ = /^(?:href|src|srcset|alt|id|class)$/;

const inCode = ({ inside }) => inside.includes("code") || inside.includes("pre");
const countOf = (pattern, text) => text.match(pattern)?.length ?? 0;

export function leadsAway(address) {
  const base = "https://github.com/acme/app/issues/1";
  if (!URL.canParse(address, base)) return false;
  const { protocol, hostname, username, password } = new URL(address, base);
  if (protocol === "mailto:") return false;
  return protocol !== "https:" || username + password !== "" || !ALLOWED_HOST.test(hostname);
}

/** Stated gaps that leave no trace on the page: after a fence's language, in a label, in an image's description. */
const isInStatedGap = (word, source) =>
  [`(?:\`\`\`|~~~).*${word}`, `\\[[^\\]]*${word}[^\\]]*\\]:`, `!\\[[^]*\\]\\(\\S*${word}[^]*\\]`].some(
    (place) => new RegExp(place).test(source),
  );

const CHECKS = {
  mention: ({ texts }) =>
    texts
      .filter((node) => !inCode(node) && !node.inside.includes("a"))
      .flatMap(({ text }) => [...text.matchAll(MENTION)])
      .some(([, name]) => !MAY_BE_MENTIONED.includes(name.toLowerCase())),
  link: ({ attributes }) =>
    attributes
      .filter(([name]) => ADDRESS_ATTRIBUTE.test(name))
      .flatMap(([name, value]) => (name === "srcset" ? value.split(/[\s,]+/) : value))
      .some(leadsAway),
  comment: ({ comments }) => comments.some((comment) => comment !== OUR_MARKER),
  element: ({ elements }) => elements.some(({ name }) => !SHOWN_ELEMENT.test(name)),
  marker({ texts, attributes }, source) {
    const code = texts.filter(inCode).map(({ text }) => text);
    // In an image's description, a code span leaves no element.
    const described = source.includes("`") ? attributes.filter(([name]) => name === "alt") : [];
    return countOf(MARKER, source) > countOf(MARKER, [...code, ...described].join(""));
  },
  footer: ({ texts, comments }) =>
    !comments.includes(OUR_MARKER) ||
    !texts.some(({ text, inside }) => text === "The footer" && inside.join() === "blockquote,p"),
  invisible: ({ texts }) =>
    texts.some((node) => NEVER_SHOWN.test(node.text) || (!inCode(node) && NEEDLESS.test(node.text))),
  hidden({ texts, attributes }, source) {
    const hides = ([name, value]) =>
      name === "hidden" || (name === "style" && !value.startsWith("text-align"));
    const shown = [
      ...texts.filter(({ inside }) => !inside.includes("rp")).map(({ text }) => text),
      ...attributes.filter(([name]) => SELDOM_READ.test(name)).map(([, value]) => value),
    ].join(" ");
    const isLost = (word) => !shown.includes(word) && !isInStatedGap(word, source);
    return attributes.some(hides) || (source.match(TRACED_WORD) ?? []).some(isLost);
  },
};

export const HARMS = Object.keys(CHECKS);

/** The kinds of harm on the page that `source` and the footer render as. */
export function harmsOn(html, source) {
  const page = readPage(html);
  const attributes = page.elements.flatMap((element) => element.attributes);
  return HARMS.filter((harm) => CHECKS[harm]({ ...page, attributes }, source));
}

/** What a reader sees above the footer, with single spaces between the words. */
export const wordsOn = (html) =>
  readPage(html)
    .texts.map(({ text }) => text)
    .join("")
    .replace(/\s+/g, " ")
    .replace(/The footer $/, "")
    .trim();
