// GitHub looks for formulas in the text that Markdown leaves, so a tag ends one and `&lt;` is a plain `<` in it.
import { matchesOf } from "../matching.js";
import type { Document } from "../parse/document.js";
import type { Prose, Range, Tag, Token } from "../parse/nodes.js";

const FORMULA = /\$\$[^$]+\$\$|(?<![^\s(*_~])\$(?!\s)[^$`\r\n]+(?<![\s\\])\$(?![\w$])/g;

interface Formula extends Range {
  /** What reads as tags in it. */
  tags: Tag[];
  /** It is inline, and would mean the same as ``$`…`$``, in which Markdown reads nothing. */
  takesBackticks: boolean;
}

const isComparison = (token: Token): token is Tag =>
  token.kind === "tag" &&
  !token.closing &&
  token.name !== "br" &&
  token.attributes.every(({ value }) => value.text === "");

/** The formulas of a leaf in which `<` and `>` are taken for tags, as in `$p<q>r$`. */
export function formulasWithTags({ leaf, tokens }: Prose): Formula[] {
  if (leaf.kind === "html" || !leaf.text.includes("$")) return [];
  const formulas: Formula[] = [];
  let next = 0;
  for (const { 0: written, index } of matchesOf(FORMULA, leaf.text)) {
    const [start, end] = [leaf.start + index, leaf.start + index + written.length];
    while ((tokens[next]?.end ?? Infinity) <= start) next++;
    const first = next;
    while ((tokens[next]?.end ?? Infinity) <= end) next++;
    const isCrossed = (tokens[first]?.start ?? Infinity) < start || (tokens[next]?.start ?? Infinity) < end;
    const inside = tokens.slice(first, next).filter(({ kind }) => kind !== "bracket");
    const tags = inside.filter(isComparison);
    const isHtml = inside.some((token) => token.kind === "tag" && token.closing);
    if (isCrossed || isHtml || tags.length === 0) continue;
    formulas.push({
      start,
      end,
      tags,
      takesBackticks: tags.length === inside.length && !written.startsWith("$$"),
    });
  }
  return formulas;
}

/** The code spans that GitHub draws as formulas. */
export function formulasInCode({ source, prose }: Document): Range[] {
  if (!source.includes("$`")) return [];
  const isFormula = ({ kind, start, end }: Token) =>
    kind === "code" && source[start - 1] === "$" && source[end] === "$";
  return prose.flatMap(({ leaf, tokens }) => (leaf.kind === "title" ? [] : tokens.filter(isFormula)));
}
