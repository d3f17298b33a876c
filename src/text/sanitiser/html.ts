import { matchAt } from "../matching.js";
import { unescapeHtml } from "../parse/entities.js";
import type { Attribute, Leaf, Prose, Tag } from "../parse/nodes.js";
import { BLOCK_ELEMENTS, PHRASE_ELEMENTS, SELF_ENDING_ELEMENTS, VOID_ELEMENTS } from "./elements.js";
import type { Change } from "./findings.js";
import { LONGEST_ALT_TEXT } from "./hidden.js";
import { Nesting } from "./nesting.js";
import type { Pass } from "./pass.js";

const ADDRESS_ATTRIBUTES = new Map([
  ["a", ["href"]],
  ["img", ["src", "srcset"]],
  ["source", ["srcset"]],
]);
const LAYOUT_ATTRIBUTE =
  /^(?:v?align|border|cellpadding|cellspacing|(?:col|row)span|dir|height|id|lang|name|open|reversed|scope|start|type|width)$/;
const LAYOUT_VALUE = /^[\p{L}\p{N}_%.:-]{0,64}$/u;
const MEDIA_QUERY = /^\([a-z-]{1,30}: ?[\w.]{1,20}\)$/;
/** A browser that knows ruby hides `rp`, so it may hold a bracket and no more. */
const RUBY_BRACKET = /[^<]?<\/rp>/iy;

export function addressesOf({ name }: Tag, attribute: Attribute): string[] | undefined {
  if (!ADDRESS_ATTRIBUTES.get(name)?.includes(attribute.name)) return undefined;
  const value = unescapeHtml(attribute.value.text);
  return attribute.name === "srcset" ? [...value.split(/[\s,]+/), ...value.split(/\s+/)] : [value];
}

function isHarmless(tag: Tag, attribute: Attribute): boolean {
  const { name, value } = attribute;
  if (name === "alt") return tag.name === "img" && value.text.length <= LONGEST_ALT_TEXT;
  if (name === "media") return MEDIA_QUERY.test(value.text);
  // `<pre lang="mermaid">` is drawn as a diagram.
  if (name === "lang" && /mermaid|json|stl|math/i.test(value.text)) return false;
  return (
    (LAYOUT_ATTRIBUTE.test(name) && LAYOUT_VALUE.test(value.text)) ||
    addressesOf(tag, attribute) !== undefined
  );
}

function isAllowed({ name, closing, end }: Tag, leaf: Leaf): boolean {
  if (name === "rp" && !closing) return matchAt(RUBY_BRACKET, leaf.text, end - leaf.start) !== null;
  return BLOCK_ELEMENTS.has(name) || PHRASE_ELEMENTS.has(name) || VOID_ELEMENTS.has(name);
}

/** `<a href="u">` becomes `(a href="u")`. */
export function turnIntoText(pass: Pass, { start, end }: Tag, change: Change, name: string): void {
  pass.replace({ start, end: start + 1 }, "(", change, name);
  pass.replace({ start: end - 1, end }, ")", change);
}

/** `Promise<void>` and `a<b and c>d`: joined to a word, without values, and never closed. */
function isMeantAsText(pass: Pass, tag: Tag, closed: ReadonlySet<string>): boolean {
  if (closed.has(tag.name) || !/[\w<]/.test(pass.document.source.charAt(tag.start - 1))) return false;
  const written = pass.written(tag);
  const needsNoEnd = VOID_ELEMENTS.has(tag.name) || SELF_ENDING_ELEMENTS.has(tag.name);
  return !/[=/]/.test(written) && (!needsNoEnd || written === "<P>");
}

/** To a browser, `<a name="top" />` is an element that never ends. */
function closeSelfClosed(pass: Pass, { name, attributes, end }: Tag): void {
  const ending = { start: end - "/>".length, end };
  const isSelfClosed = pass.written(ending) === "/>" && (attributes.at(-1)?.end ?? 0) <= ending.start;
  if (isSelfClosed && name === "a") pass.replace(ending, "></a>", "closed");
}

function removeAttributes(pass: Pass, tag: Tag): void {
  if (tag.attributes.length === 0) return;
  const seen = new Set<string>();
  for (const attribute of tag.attributes) {
    if (seen.has(attribute.name) || !isHarmless(tag, attribute))
      pass.replace(attribute, "", "attribute", attribute.name);
    seen.add(attribute.name);
  }
}

/** A block that loses its first tag turns into Markdown. From this offset on, it may then be code. */
export function uncertainFrom({ leaf, tokens }: Prose): number {
  if (leaf.kind !== "html") return Infinity;
  const [first] = tokens;
  const staysHtml = first?.start === leaf.start && first.kind === "tag" && isAllowed(first, leaf);
  if (staysHtml) return Infinity;
  const from = first?.start === leaf.start ? first.end - leaf.start : 1;
  const code = matchAt(/`|~~~/g, leaf.text, from);
  return code ? leaf.start + code.index : Infinity;
}

/** Holds tags and attributes to the allow-lists. */
export function restrictHtml(pass: Pass): void {
  const { tagged } = pass.document;
  const closed = new Set<string>();
  for (const { tokens } of tagged)
    for (const token of tokens) if (token.kind === "tag" && token.closing) closed.add(token.name);
  for (const prose of tagged) {
    // In an image's description, a tag is no tag to a browser.
    let images = 0;
    for (const tag of prose.tokens) {
      if (tag.kind === "opener" && tag.image) images++;
      else if (tag.kind === "link" && tag.opener.image) images--;
      if (tag.kind !== "tag") continue;
      if (isMeantAsText(pass, tag, closed))
        pass.replace({ start: tag.start, end: tag.start + 1 }, "&lt;", "tag", tag.name);
      else if (images > 0 || !isAllowed(tag, prose.leaf)) turnIntoText(pass, tag, "tag", tag.name);
      else {
        removeAttributes(pass, tag);
        closeSelfClosed(pass, tag);
      }
    }
  }
}

/** Sees to it that every element ends within the text, and that no tag ends an element of somebody else's. */
export function balanceHtml(pass: Pass): void {
  const nesting = new Nesting((tag) => {
    turnIntoText(pass, tag, "unpairedTag", tag.name);
  });
  for (const { leaf, tokens } of pass.document.tagged)
    for (const token of tokens) if (token.kind === "tag") nesting.read(token, leaf);
  const open = nesting.finish();
  if (open.length === 0 || pass.patches.length > 0) return;
  const { source } = pass.document;
  const closers = open.map((name) => `</${name}>`).join("\n");
  const end = { start: source.trimEnd().length, end: source.length };
  pass.replace(end, `${pass.document.unfinished ? "\n" : "\n\n"}${closers}`, "closed");
}
