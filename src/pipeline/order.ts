import type { Item } from "./job.js";

/**
 * File order, except that an item waits for the items whose temporary ids it uses. When all that are
 * left are waiting, a cycle is broken at an item that uses the ids only in its text. If there is no such
 * item, the rest come as they are, and find their ids unresolved.
 */
export function inOrder(items: readonly Item[]): Item[] {
  const declarers = new Map(
    items.flatMap((item) => (item.result.temporaryId ? [[item.result.temporaryId, item]] : [])),
  );
  const waiting = new Set(items);
  const dependents = new Map<Item, Item[]>();
  const awaited = (ids: string[]) =>
    ids.flatMap((id) => declarers.get(id) ?? []).filter((other) => waiting.has(other));
  const blockers = (item: Item) =>
    awaited([...item.needs, ...item.mentions]).filter((other) => other !== item);
  const ordered: Item[] = [];

  const release = (first: Item) => {
    const ready = [first];
    for (let item = ready.pop(); item; item = ready.pop()) {
      if (!waiting.delete(item)) continue;
      ordered.push(item);
      ready.push(
        ...(dependents.get(item) ?? []).filter((other) => waiting.has(other) && blockers(other).length === 0),
      );
      ready.sort((a, b) => b.result.index - a.result.index);
    }
  };

  for (const item of items) {
    const others = blockers(item);
    for (const other of others) dependents.set(other, (dependents.get(other) ?? []).concat(item));
    if (others.length === 0) release(item);
  }
  for (const start of items) {
    while (waiting.has(start))
      release(cycleBreaker(start, blockers, (item) => awaited(item.needs).length === 0));
  }
  return ordered;
}

/** Follows the waits from `start` into a cycle, and picks the earliest item there that can go first. */
function cycleBreaker(
  start: Item,
  blockers: (item: Item) => Item[],
  canGoFirst: (item: Item) => boolean,
): Item {
  const path = new Map<Item, number>();
  let item = start;
  while (!path.has(item)) {
    path.set(item, path.size);
    item = blockers(item)[0] ?? item;
  }
  const cycle = [...path.keys()].slice(path.get(item)).sort((a, b) => a.result.index - b.result.index);
  return cycle.find(canGoFirst) ?? cycle[0] ?? item;
}
