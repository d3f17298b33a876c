import { coverage } from "../parse/document.js";
import type { Leaf, Prose, Range, Token } from "../parse/nodes.js";
import { Reading } from "../parse/reading.js";

/** One leaf, as the rules for its words see it. */
export interface Passage {
  leaf: Leaf;
  tokens: readonly Token[];
  reading: Reading;
  /** Whether an offset is right inside `<code>` or `<pre>`, where GitHub makes no mention or reference. */
  isShielded: (offset: number) => boolean;
}

function shields({ leaf, tokens }: Prose): Range[] {
  const ranges: Range[] = [];
  const markup = tokens.filter(({ kind }) => kind !== "character" && kind !== "bracket");
  markup.forEach((token, at) => {
    if (token.kind !== "tag" || token.closing || (token.name !== "code" && token.name !== "pre")) return;
    const next = markup[at + 1];
    const range = { start: token.end - leaf.start, end: (next?.start ?? leaf.end) - leaf.start };
    // In Markdown, the end of an emphasis could end the element early.
    const isTight = () => next?.kind === "tag" && !/[*_~]/.test(leaf.text.slice(range.start, range.end));
    if (leaf.kind === "html" || isTight()) ranges.push(range);
  });
  return ranges;
}

export function passageOf(prose: Prose): Passage {
  const { leaf, tokens } = prose;
  let covers: ((offset: number) => boolean) | undefined;
  const hasTags = tokens.some(({ kind }) => kind === "tag");
  const isShielded = (offset: number) =>
    hasTags && (covers ??= coverage(shields(prose), leaf.text.length))(offset - leaf.start);
  return { leaf, tokens, reading: new Reading(prose), isShielded };
}
