import type { Patch } from "./nodes.js";

/** Of two patches that overlap, the later is dropped. */
export function patched(source: string, patches: Patch[]): string {
  let [text, read] = ["", 0];
  for (const { start, end, text: replacement } of patches.sort((a, b) => a.start - b.start)) {
    if (start < read) continue;
    text += source.slice(read, start) + replacement;
    read = end;
  }
  return text + source.slice(read);
}
