// The agent's titles and bodies as GitHub renders them, in a quote that they cannot leave.
import { shorten } from "../../base/words.js";
import type { Embedding } from "../../text/embed.js";
import { QUOTE, inBlockquote, inFence, inHtml, inTerminal, oneLine } from "../../text/inert.js";
import { type Value, sentence } from "../describe.js";

const CUT_NOTICE = "✂️ **Only the start is shown.** The results file has the whole text.";

export interface TextOptions extends Embedding {
  /** Where a text is cut, in characters. */
  longest: number;
  /** Bodies that have been rendered already, for this repository and these domains. */
  rendered?: Map<string, string>;
}

export const fold = (title: string, content: string): string =>
  `<details><summary>${title}</summary>\n\n${content}\n\n</details>`;

/** A title knows no Markdown but code spans. */
const titleHtml = (title: string) =>
  `<h3>${inHtml(oneLine(shorten(title, 1000))).replace(/(?<!`)`([^`]+)`(?!`)/g, "<code>$1</code>")}</h3>`;

async function rendered(lead: string, { kind, after }: Value, options: TextOptions): Promise<string> {
  if (kind === "title") return inBlockquote(`${lead}\n\n${titleHtml(after)}`);
  const { embedded } = await import("../../text/markdown.js");
  const start = shorten(after, options.longest);
  const why = "_Shown as source: rendered here, it could affect the rest of this page._";
  const key = JSON.stringify([lead, start, options.suggestsFor]);
  const quote =
    options.rendered?.get(key) ??
    embedded(lead, start, options) ??
    inBlockquote([lead, why, inFence(inTerminal(start))].join("\n\n"));
  options.rendered?.set(key, quote);
  return quote;
}

export function sourceOf(texts: readonly Value[], { longest }: TextOptions): string[] {
  const sources = texts.flatMap(({ label, after }) => [
    ...(texts.length > 1 ? [`${sentence(label)}:`] : []),
    inFence(shorten(after, longest)),
  ]);
  const isCut = texts.some(({ after }) => after.length > longest);
  return [...(isCut ? [CUT_NOTICE] : []), fold("Exact source", sources.join("\n\n"))];
}

/** The first line is always ours, since an alert's name there would make the quote look like our own notice. */
export async function quoteOf(
  caption: string,
  texts: readonly Value[],
  options: TextOptions,
): Promise<string[]> {
  const quote: string[] = [];
  for (const [at, text] of texts.entries()) {
    // A rule ends whatever the text before has left open, such as a list.
    const lead = at === 0 ? `<sub>${caption}</sub>` : texts[at - 1]?.kind === "title" ? "" : "---";
    quote.push(await rendered(lead, text, options));
  }
  return [quote.join(`\n${QUOTE}\n`), ...sourceOf(texts, options)];
}
