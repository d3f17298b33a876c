import { differing } from "../git-facts.js";

// Where a file meets a symlink or a folder, git sets one of them aside as `path~side`.
const unique = (paths) => [...new Set(paths.map((path) => path.split("~")[0]))];

/** A commit's difference from its parent, or a merge's from git's own, with every conflicted path. */
export function writtenIn(facts, { parents, files }) {
  const merged = facts.merge(parents[0], parents.at(-1));
  return unique([...differing(merged.files, files), ...merged.conflicts]);
}

/** What merging `tip` into `target` does, beyond merging the part of it that `other` has already. */
export function changedByMerging(facts, tip, target, other) {
  const without = facts.merge(target, facts.forkPoint(other, tip));
  const merged = facts.merge(target, tip);
  const conflicts = merged.conflicts.filter((path) => !without.conflicts.includes(path));
  return unique([...differing(without.files, merged.files), ...conflicts]);
}

/**
 * The paths that the agent answers for in `tip`: `all` of them, and those that are `lasting` once it is merged.
 * `main` and `into` are the tips of the default branch and of the destination, which may be the same.
 */
export function touchedBy(facts, tip, { main, into }) {
  const onMain = changedByMerging(facts, tip, main, into);
  const counts = (files) => (path) =>
    onMain.includes(path) || files.get(path) !== facts.files(main).get(path);
  const lasting = unique([
    ...onMain,
    ...changedByMerging(facts, tip, into, main).filter(counts(facts.files(tip))),
  ]);
  const written = facts
    .only(tip, [main, into])
    .flatMap((commit) => writtenIn(facts, commit).filter(counts(commit.files)));
  return { lasting, all: unique([...lasting, ...written]) };
}
