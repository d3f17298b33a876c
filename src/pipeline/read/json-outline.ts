export const LIMITS = { bytes: 64 * 1024 * 1024, items: 10_000, depth: 32, values: 1_000_000 };

export interface Outline {
  /** Where each entry of the top-level array, or of the top-level `items`, begins. */
  itemOffsets: number[];
  /** How many times `items` occurs as a top-level key. A parser would keep only the last. */
  itemLists: number;
  values: number;
  /** Every bracket that opens also closes. */
  isClosed?: boolean;
  exceeds?: "items" | "depth" | "values";
}

function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x22) return at;
    if (code === 0x5c) at++;
  }
  return text.length;
}

/** Measures JSON without building it, so that a file past a limit is refused before it can fill the memory. */
export function outline(text: string): Outline {
  const found: Outline = { itemOffsets: [], itemLists: 0, values: 0 };
  let depth = 0;
  let itemsDepth = -1;
  let afterItemsKey = false;
  let awaitingEntry = false;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) <= 0x20) continue;
    const character = text[at];
    if (awaitingEntry && character !== "]" && found.itemOffsets.push(at) > LIMITS.items)
      return { ...found, exceeds: "items" };
    awaitingEntry = false;
    if (character === '"') {
      afterItemsKey = depth === 1 && itemsDepth < 0 && text.startsWith('"items"', at);
      at = endOfString(text, at);
    } else if (character === "[" || character === "{") {
      if (character === "[" && (depth === 0 || (depth === 1 && afterItemsKey))) {
        itemsDepth = depth + 1;
        found.itemLists++;
        awaitingEntry = true;
      }
      if (++depth > LIMITS.depth) return { ...found, exceeds: "depth" };
    } else if (character === "]" || character === "}") {
      if (depth-- === itemsDepth) itemsDepth = -1;
    } else if (character === ",") {
      awaitingEntry = depth === itemsDepth;
      if (++found.values > LIMITS.values) return { ...found, exceeds: "values" };
    }
  }
  return { ...found, isClosed: depth === 0 };
}
