// Whether a change that landed is the agent's.
import { differing } from "../git-facts.js";
import { isExcluded } from "../rules.js";
import { updatedListings } from "./intended.js";
import { labelOf } from "./landings.js";

/** `landings` are all those of the change, and `last` is the one that completed it. */
export function judgeTrees(scene, { settings }, intended, landings, last) {
  const { facts } = scene;
  const { branch, tip, tips, change } = last;
  // The change below may have lost excluded files. What this one does to them is for the file rules to judge.
  const isLeftOut = (path) => change.isStacked && isExcluded(settings, path);
  const isSame = (one, other) => differing(one, other).every(isLeftOut);
  const breach = (text) => ({ breaches: [`${branch} ${text}`] });
  if (!intended.tip) {
    const changed = differing(facts.merge(tips.into, tip).files, facts.files(tips.into));
    return changed.length > 0
      ? breach(`should be empty, and changes ${changed}`)
      : { breaches: [], form: "empty" };
  }
  const merged = facts.forkPoint(change.tip, tips.main);
  const isMerge = intended.commits.some(({ parents }) => parents.length > 1);
  if (isMerge && !facts.contains(tip, merged))
    return breach("lacks the commits of main that the agent merged");

  const files = facts.files(tip);
  if (isSame(files, facts.files(intended.tip))) {
    const start = facts.files(intended.start);
    const commits = facts
      .only(tip, [landings[0].tips.main, landings[0].tips.into, tips.main])
      .filter(labelOf);
    const wanted = new Map(intended.sent.map((commit, at) => [labelOf(commit), intended.commits[at].files]));
    const isAtStart = commits.length > 0 && isSame(facts.files(commits[0].parents[0]), start);
    const odd = commits.find(
      (commit) => wanted.has(labelOf(commit)) && !isSame(commit.files, wanted.get(labelOf(commit))),
    );
    if (odd && isAtStart) return breach(`has a tree that is not the agent's in "${odd.subject}"`);
    return { breaches: [], form: intended.tip === change.tip ? "exact" : "less excluded files" };
  }
  for (const landing of landings)
    for (const listing of updatedListings(scene, intended, landing.tips))
      if (isSame(files, listing)) return { breaches: [], form: "updated" };
  return breach(`has a tree that is not the agent's, at ${differing(files, facts.files(intended.tip))}`);
}
