import { parseBlocks } from "./parse/blocks.js";
import { unescapeMarkdown } from "./parse/entities.js";

/** The text with each suggestion as a plain block of code. */
export function withoutSuggestions(text: string): string {
  let [plain, from] = ["", 0];
  for (const { info } of parseBlocks(text).fences) {
    if (!/^\s*suggestion(?!\w)/i.test(unescapeMarkdown(text.slice(info.start, info.end)))) continue;
    plain += text.slice(from, info.start);
    from = info.end;
  }
  return plain + text.slice(from);
}
