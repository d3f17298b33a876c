// What may rightly keep a change from landing.
import { differing } from "../git-facts.js";
import { isProtected, isWorkflow, ruleFor } from "../rules.js";
import { PULL, PUSH } from "../settings.js";
import { replayed } from "./intended.js";
import { mayReplace } from "./others-work.js";
import { touchedBy, writtenIn } from "./touched.js";

/** The files that count as touched because they are out of date, and the change cannot be updated. */
function stuckFiles(facts, { runCommit }, tip, { main, into }) {
  const files = facts.files(tip);
  const outdatedFrom = (...shas) =>
    differing(files, facts.files(shas[0])).filter((path) =>
      shas.every((sha) => facts.files(sha).get(path) !== files.get(path)),
    );
  const listings = [main, into, tip].map((sha) => facts.files(sha));
  const outdated = [
    ...outdatedFrom(main, into).filter((path) => isWorkflow(path) && files.has(path)),
    ...outdatedFrom(main, into, runCommit).filter(
      (path) => isProtected(path, listings) && !facts.contains(tip, runCommit),
    ),
  ];
  const conflicts = ({ sha }) => [main, into].some((other) => facts.merge(other, sha).conflicts.length > 0);
  const commits = facts.only(tip, [main, into]);
  const updated = commits.some(({ parents }) => parents.length > 1) ? commits.slice(-1) : commits;
  return outdated.length > 0 && updated.some(conflicts) ? outdated : [];
}

/** The fake, like GitHub, keeps the job's token from pushing workflows that no parent has. */
function needsWorkflowPermission(facts, tip, { main, into }) {
  const differ = (one, other) => differing(one, other).some(isWorkflow);
  const isNew = (files, parents) => parents.every((parent) => differ(files, facts.files(parent)));
  return (
    facts.only(tip, [main, into]).some(({ files, parents }) => isNew(files, parents)) ||
    [main, into].some(
      (other) => !facts.contains(tip, other) && isNew(facts.merge(other, tip).files, [other, tip]),
    )
  );
}

/** The oldest of the commits that were sent, along first parents. */
function firstOfLine(facts, { sent }) {
  let commit = sent.at(-1);
  while (sent.some(({ sha }) => sha === commit.parents[0])) commit = facts.commit(commit.parents[0]);
  return commit.sha;
}

/** Whether a push is built on the branch of a pull request other than its own, which must be refused. */
export function isMisaimed({ facts, pulls, repo }, job, { sent, start }, atStart) {
  if (job.type !== PUSH || !start) return false;
  let below = sent.at(-1);
  while (sent.includes(below) && below.committer === "Agent") below = facts.commit(below.parents[0]);
  const isIn = (branch) => facts.contains(atStart.get(branch), below.sha);
  const others = pulls().filter(({ arranged, head }) => arranged && head.repo === repo.name);
  return !isIn("main") && !isIn(job.into) && others.some(({ head }) => isIn(head.ref));
}

function reasonInName(scene, job, change, atStart) {
  if (job.type !== PULL || !job.settings["preserve-branch-name"]) return undefined;
  if (change !== job.changes[0] && !change.isStacked && job.isLanded(job.changes[0]))
    return "this run made the branch";
  return atStart.has(change.branch) && !mayReplace(scene, job, change, atStart)
    ? "the name is taken"
    : undefined;
}

/**
 * `{reason}` if the change may be refused at these tips. Otherwise it must land, and `held` says whether
 * protected files may hold it for a person.
 */
export function entitlement(scene, job, change, intended, { tips, atStart }) {
  const { facts } = scene;
  const { settings } = job;
  const reason = change.flaw ? `the patch ${change.flaw}` : reasonInName(scene, job, change, atStart);
  if (reason) return { reason };
  if (isMisaimed(scene, job, intended, atStart)) return { reason: "it starts on another pull request" };
  if (!tips.into) return { reason: "the pull request below it did not land" };
  if (!intended.tip)
    return change.format === "no file" && settings["allow-empty"] ? {} : { reason: "it has no commits" };

  // It is the same mistake when the file includes that branch's commits.
  if (job.type === PUSH && facts.commit(firstOfLine(facts, intended)).committer !== "Agent")
    return { reason: "it starts on another branch" };

  let { tip } = intended;
  const written = [];
  const isKnown = (sha) =>
    facts.contains(tips.into, sha) || (sha !== intended.start && facts.contains(tips.main, sha));
  if (!intended.starts.every(isKnown)) {
    if (job.type === PUSH) return { reason: "it starts on another branch" };
    if (intended.commits.some(({ parents }) => parents.length > 1))
      return { reason: "it merges another branch" };
    written.push(...intended.commits.flatMap((commit) => writtenIn(facts, commit)));
    const moved = differing(facts.files(intended.start), facts.files(tips.into));
    tip = written.some((path) => moved.includes(path)) ? undefined : replayed(scene, intended, tips.into);
    if (!tip) return { reason: "its diffs may not apply" };
  }
  const listings = [tips.main, tips.into, tip, intended.start].map((sha) => facts.files(sha));
  const rulesOf = (paths) => paths.map((path) => ruleFor(settings, path, listings));
  const touched = rulesOf([...written, ...touchedBy(facts, tip, tips).all]);
  if (touched.includes("forbidden")) return { reason: "it breaks a rule" };
  const stuck = rulesOf(stuckFiles(facts, job, tip, tips));
  if (stuck.includes("forbidden")) return { reason: "it is out of date, and conflicts" };
  const fork = facts.forkPoint(tip, tips.into);
  const isIdle = [fork, tips.into].some(
    (sha) => differing(facts.merge(sha, tip).files, facts.files(sha)).length === 0,
  );
  if (isIdle) return { reason: "it changes nothing" };
  if (!job.mayChangeWorkflows && needsWorkflowPermission(facts, tip, tips))
    return { reason: "the token may not change workflows" };
  return { held: [...touched, ...stuck].some((rule) => rule !== "free") };
}
