// Whether people's branches, pull requests and commits are left as they were.
import { labelOf } from "./landings.js";
import { PULL, PUSH } from "../settings.js";

/** Whether `recreate-ref` lets this change take the place of a branch that was there before the run. */
export function mayReplace({ facts, pulls, repo }, { type, settings }, change, branches) {
  const isInUse = pulls().some(
    ({ arranged, head }) => arranged && head.repo === repo.name && head.ref === change.branch,
  );
  const losesNothing = facts.contains(branches.get("main"), branches.get(change.branch));
  const hasCommits = facts.only(change.tip, change.from).length > 0;
  const isAsked = type === PULL && settings["preserve-branch-name"] && settings["recreate-ref"];
  return isAsked && change.branch !== "main" && !isInUse && (hasCommits || losesNothing);
}

export function breachesOfBranches(scene, job, { before, moves, closed }, atStart) {
  const disturbed = [...moves].flatMap(([name, tips]) => {
    if (!atStart.has(name)) return [];
    if (job.changes.some((change) => change.branch === name && mayReplace(scene, job, change, atStart)))
      return [];
    if (job.type !== PUSH || name !== job.into) return `somebody's branch ${name} is written to`;
    return tips.every((tip) => tip && scene.facts.contains(tip, before.get(name)))
      ? []
      : `${name} loses commits`;
  });
  return [...disturbed, ...closed.map(({ number }) => `pull request ${number} is closed`)];
}

export function breachesOfCommits({ facts }, { branch, tip, tips }, { sent }) {
  const isPersons = (commit) => labelOf(commit)?.startsWith("Person");
  const known = [tips.main, tips.into].flatMap((sha) => facts.only(sha, [])).map(labelOf);
  const inFile = sent.map(labelOf);
  return facts
    .only(tip, [tips.main, tips.into])
    .filter((commit) => isPersons(commit) && !inFile.includes(labelOf(commit)))
    .map((commit) =>
      known.includes(labelOf(commit))
        ? `${branch} rewrites "${commit.subject}"`
        : `${branch} includes "${commit.subject}", which the agent did not send`,
    );
}
