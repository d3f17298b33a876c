import type { Item } from "../context.js";

/**
 * Tarjan's strongly connected components: the sets of items that wait for each other, each set after
 * those that it waits for. It keeps its own stack, since a chain may be as long as the file.
 */
function knots(items: readonly Item[], awaited: (item: Item) => Item[]): Item[][] {
  const found: Item[][] = [];
  const open: Item[] = [];
  const depths = new Map<Item, number>();
  const enter = (item: Item) => {
    const depth = open.push(item) - 1;
    depths.set(item, depth);
    return { depth, lowest: depth, unvisited: awaited(item) };
  };
  for (const root of items) {
    const path = depths.has(root) ? [] : [enter(root)];
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const next = visit.unvisited.pop();
      const depth = next && depths.get(next);
      if (depth !== undefined) visit.lowest = Math.min(visit.lowest, depth);
      else if (next) path.push(enter(next));
      else {
        path.pop();
        const caller = path.at(-1);
        if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
        if (visit.lowest < visit.depth) continue;
        const knot = open.splice(visit.depth);
        for (const item of knot) depths.set(item, Infinity);
        found.push(knot);
      }
    }
  }
  return found;
}

const byPlace = (a: Item, b: Item) => a.result.index - b.result.index;

/**
 * File order, except that an item waits for the items whose temporary ids it uses. A cycle is broken at
 * an item that uses the ids only in its text. Where there is none, an item goes ahead and is refused.
 */
export function inOrder(items: readonly Item[]): Item[] {
  const declarers = new Map(items.map((item) => [item.result.temporaryId, item]));
  const waiting = new Set(items);
  const awaited = (item: Item, ids = [...item.needs, ...item.mentions]) =>
    [...new Set(ids)]
      .flatMap((id) => declarers.get(id) ?? [])
      .filter((other) => other !== item && waiting.has(other));
  const dependents = new Map(items.map((item): [Item, { item: Item; waitsFor: number }[]] => [item, []]));
  const ordered: Item[] = [];

  const release = (first: Item) => {
    const ready = [first];
    for (let item = ready.shift(); item; item = ready.sort(byPlace).shift()) {
      if (!waiting.delete(item)) continue;
      ordered.push(item);
      for (const dependent of dependents.get(item) ?? [])
        if (--dependent.waitsFor === 0) ready.push(dependent.item);
    }
  };

  for (const item of items) {
    const others = awaited(item);
    const dependent = { item, waitsFor: others.length };
    for (const other of others) dependents.get(other)?.push(dependent);
    if (others.length === 0) release(item);
  }
  for (const knot of knots([...waiting], (item) => awaited(item))) {
    for (let rest = knot.sort(byPlace); rest[0]; rest = rest.filter((item) => waiting.has(item))) {
      release(rest.find((item) => awaited(item, item.needs).length === 0) ?? rest[0]);
    }
  }
  return ordered;
}
