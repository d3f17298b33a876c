// What the agent's change should come to, worked out from its own commits alone.
import { differing } from "../git-facts.js";
import { isExcluded } from "../rules.js";

function commitOf({ oracle }, parents, listing) {
  const files = new Map([...listing].map(([path, entry]) => [path, { entry }]));
  return oracle.commit(
    parents.map((sha) => ({ sha })),
    files,
    "as it should be",
  ).sha;
}

/**
 * The commits of the change's file that GitHub's `tips` lack, as they would be had the agent left excluded
 * files alone. `starts` are the commits that they build on, and `start` is where the first of them does.
 */
export function intendedBy(scene, settings, change, tips) {
  const { facts } = scene;
  const excluded = ([path]) => isExcluded(settings, path);
  const sent = facts.only(change.tip, [...change.from, ...tips]);
  const remade = new Map();
  for (const { sha, parents: old, files } of sent) {
    const parents = old.map((parent) => remade.get(parent) ?? parent);
    const untouched = facts.merge(parents[0], parents.at(-1)).files;
    const listing = new Map([
      ...[...files].filter((file) => !excluded(file)),
      ...[...untouched].filter(excluded),
    ]);
    const isSame = String(parents) === String(old) && differing(files, listing).length === 0;
    remade.set(sha, isSame ? sha : commitOf(scene, parents, listing));
  }
  const starts = [...new Set(sent.flatMap(({ parents }) => parents).filter((parent) => !remade.has(parent)))];
  const commits = [...remade.values()].map((sha) => facts.commit(sha));
  return { sent, commits, starts, start: starts[0], tip: commits.at(-1)?.sha };
}

/** One commit on `onto` with the whole difference that the change makes, unless that conflicts. */
export function replayed(scene, { start, tip }, onto) {
  const { files, conflicts } = scene.facts.merge(commitOf(scene, [start], scene.facts.files(onto)), tip);
  return conflicts.length === 0 ? commitOf(scene, [onto], files) : undefined;
}

/** Every listing that the change may have once it is brought up to date with these tips. */
export function* updatedListings(scene, intended, { main, into }) {
  const { facts } = scene;
  const isOnItsOwn = !facts.contains(into, intended.start);
  const tip = isOnItsOwn ? replayed(scene, intended, into) : intended.tip;
  if (!tip) return;
  for (const [first, second] of [
    [into, main],
    [main, into],
  ]) {
    const once = facts.merge(first, tip);
    if (once.conflicts.length > 0) continue;
    yield once.files;
    if (first === second) return;
    const twice = facts.merge(second, commitOf(scene, [first, tip], once.files));
    if (twice.conflicts.length === 0) yield twice.files;
  }
}
