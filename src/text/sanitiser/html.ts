import { matchAt } from "../matching.js";
import { unescapeHtml } from "../parse/entities.js";
import type { Attribute, Leaf, Prose, Range, Tag } from "../parse/nodes.js";
import { BLOCK_ELEMENTS, PHRASE_ELEMENTS, SELF_ENDING_ELEMENTS, VOID_ELEMENTS } from "./elements.js";
import type { Change } from "./findings.js";
import { formulasWithTags } from "./formulas.js";
import { LONGEST_ALT_TEXT } from "./hidden.js";
import { Nesting } from "./nesting.js";
import type { Pass, Remark } from "./pass.js";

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

/** Escaped, a tag shows as it was written. */
export function turnIntoText(pass: Pass, { start, end }: Range, change: Change, remark: Remark): void {
  pass.replace({ start, end: start + 1 }, "&lt;", change, { ...remark, about: { start, end } });
}

/** A tag that is allowed, but stands for a word: `Set<B>`, `a<b and c>d`, `cp <source> .`, `a <p> element`. */
function isMeantAsText(pass: Pass, tag: Tag, leaf: Leaf, closed: ReadonlySet<string>): boolean {
  const written = pass.written(tag);
  if (/[=/]/.test(written)) return false;
  if (tag.name === "img" || tag.name === "source") return true;
  const before = pass.document.source.charAt(tag.start - 1);
  const isJoined = /[\w<]/.test(before);
  if (isJoined && tag.attributes.some((attribute) => !isHarmless(tag, attribute))) return true;
  if (closed.has(tag.name)) return false;
  if (tag.name === "p" && leaf.kind !== "html" && (!isJoined || written === "<P>")) return true;
  return isJoined && !VOID_ELEMENTS.has(tag.name) && !SELF_ENDING_ELEMENTS.has(tag.name);
}

/** Keeps the formulas of a leaf whole, and returns what read as tags in them. */
function mendFormulas(pass: Pass, prose: Prose): Set<Tag> {
  const formulas = formulasWithTags(prose);
  for (const formula of formulas) {
    if (formula.takesBackticks)
      pass.replace(formula, `$\`${pass.written(formula).slice(1, -1)}\`$`, "formula");
    else for (const tag of formula.tags) turnIntoText(pass, tag, "tag", { name: tag.name });
  }
  return new Set(formulas.flatMap(({ tags }) => tags));
}

/** To a browser, `<a name="top" />` is an element that never ends. */
function closeSelfClosed(pass: Pass, { name, attributes, start, end }: Tag): void {
  const ending = { start: end - "/>".length, end };
  const isSelfClosed = pass.written(ending) === "/>" && (attributes.at(-1)?.end ?? 0) <= ending.start;
  if (isSelfClosed && name === "a") pass.replace(ending, "></a>", "closed", { about: { start, end } });
}

/** A browser takes `</pre >` for the end of the element, but Markdown reads on for `</pre>`. */
function tightenEndOfPre(pass: Pass, tag: Tag): void {
  if (tag.name === "pre" && tag.end - tag.start > "</pre>".length) pass.replace(tag, "</pre>", "doubt");
}

function removeAttributes(pass: Pass, tag: Tag): void {
  if (tag.attributes.length === 0) return;
  const seen = new Set<string>();
  for (const attribute of tag.attributes) {
    if (seen.has(attribute.name) || !isHarmless(tag, attribute))
      pass.replace(attribute, "", "attribute", { name: attribute.name, about: tag });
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

/** Holds tags to the allow-list. */
export function restrictHtml(pass: Pass): void {
  const { tagged } = pass.document;
  const closed = new Set<string>();
  for (const { tokens } of tagged)
    for (const token of tokens) if (token.kind === "tag" && token.closing) closed.add(token.name);
  for (const prose of tagged) {
    const inFormulas = mendFormulas(pass, prose);
    // In an image's description, a tag is no tag to a browser.
    let images = 0;
    for (const tag of prose.tokens) {
      if (tag.kind === "opener" && tag.image) images++;
      else if (tag.kind === "link" && tag.opener.image) images--;
      if (tag.kind !== "tag" || inFormulas.has(tag)) continue;
      if (images > 0 || !isAllowed(tag, prose.leaf) || isMeantAsText(pass, tag, prose.leaf, closed))
        turnIntoText(pass, tag, "tag", { name: tag.name });
      else if (tag.closing) tightenEndOfPre(pass, tag);
      else closeSelfClosed(pass, tag);
    }
  }
}

/** Comes after the pairing, as a tag that turns into text keeps all its words. */
export function restrictAttributes(pass: Pass): void {
  for (const { tokens } of pass.document.tagged)
    for (const token of tokens) if (token.kind === "tag") removeAttributes(pass, token);
}

/** Sees to it that every element ends within the text, and that no tag ends an element of somebody else's. */
export function balanceHtml(pass: Pass): void {
  const nesting = new Nesting((tag) => {
    turnIntoText(pass, tag, "unpairedTag", { name: tag.name });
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
