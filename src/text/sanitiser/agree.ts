import { matchesOf } from "../matching.js";
import { type Document, coverage } from "../parse/document.js";
import type { Autolink, Range } from "../parse/nodes.js";
import { fenced } from "./code.js";
import { type Lines, harmfulBlocks } from "./judge.js";
import { type SanitiserContext, Pass } from "./pass.js";
import { type TextFormat, type Settled, settle } from "./settle.js";

/** A rewrite can uncover another dispute. This keeps the time linear. */
const MOST_REWRITES = 3;
/** Were the address to end sooner, its tail could be a mention or another link. */
const HAS_LIVELY_TAIL = /^\w+:\/\/[^/]*\/.*(?:[@&:\]]|www\.)/s;

/** Lines as offsets, widened so as not to split what our parser takes for one block. */
function rangesOf({ source, fences, leaves }: Document, blocks: readonly Lines[]): Range[] {
  const inBlock = coverage([...fences, ...leaves], source.length);
  const endings = matchesOf(/\r\n?|\n|$/g, source);
  const endOf = (line: number) => endings[line]?.index ?? source.length;
  const startOf = (line: number) => (line === 0 ? 0 : endOf(line - 1) + (endings[line - 1]?.[0].length ?? 0));
  const ranges: Range[] = [];
  let free = 0;
  for (const [from, to] of blocks) {
    let [first, last] = [Math.max(from, free), Math.min(to, endings.length) - 1];
    while (last > first && startOf(last) === endOf(last)) last--;
    if (first > last) continue;
    while (first > free && inBlock(endOf(first - 1))) first--;
    while (inBlock(endOf(last))) last++;
    ranges.push({ start: startOf(first), end: endOf(last) });
    free = last + 1;
  }
  return ranges;
}

/** Parsers differ most over where a bare address ends, which `<` and `>` settle. Other disputes become code. */
function rewrite(pass: Pass, blocks: readonly Range[]): void {
  const addresses = pass.document.prose
    .flatMap(({ tokens }) => tokens)
    .filter((token): token is Autolink => token.kind === "autolink")
    .filter(({ form, written }) => form !== "pointed" && HAS_LIVELY_TAIL.test(written));
  let next = 0;
  for (const block of blocks) {
    const before = pass.patches.length;
    for (let address; (address = addresses[next]) && address.start < block.end; next++)
      if (address.start >= block.start)
        pass.replace(address, `<${address.written.replaceAll(">", "%3E")}>`, "doubt");
    if (pass.patches.length === before) pass.replace(block, fenced(pass.written(block)), "disputed");
  }
}

/**
 * Settles a body until markdown-it, too, finds no harm in it. One that comes out longer than `limit` is
 * returned unjudged: it cannot be posted before it is cut, and then comes here again.
 */
export function agree(
  context: SanitiserContext,
  format: TextFormat,
  written: string,
  limit: number,
): Settled | undefined {
  let settled = settle(context, format, written);
  for (let rewrites = 0; settled && settled.text.length <= limit; rewrites++) {
    const blocks = harmfulBlocks(context, settled.text);
    if (blocks.length === 0) break;
    if (rewrites === MOST_REWRITES) return undefined;
    if (!context.effort.allowsChanging(settled.document, blocks.length)) return undefined;
    const pass = new Pass(context, settled.document);
    rewrite(pass, rangesOf(pass.document, blocks));
    settled = settle(context, format, pass.patched());
  }
  return settled;
}
