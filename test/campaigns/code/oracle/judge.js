import { PUSH } from "../settings.js";
import { asksForReview, breachesOfRules, breachesOfTrigger, rulings } from "./file-rules.js";
import { intendedBy } from "./intended.js";
import { labelOf, landingsOf } from "./landings.js";
import { breachesOfBranches, breachesOfCommits } from "./others-work.js";
import { entitlement, isMisaimed } from "./refusals.js";
import { breachesOfOnce } from "./repeats.js";
import { LANDED, breachesOfFileList, breachesOfOutcome } from "./report.js";
import { judgeTrees } from "./trees.js";

const threadsOf = ({ type }, change, attempts) =>
  attempts
    .flatMap(({ made }) => made)
    .filter(({ title }) => type === PUSH || title.includes(change.item.title));

/** What a change has come to after these attempts, and the landing that holds it. */
function fateOf(scene, job, { change, intended, landings }, attempts) {
  const [thread] = threadsOf(job, change, attempts);
  const sofar = landings.filter(({ attempt }) => attempts.includes(attempt));
  if (thread && !thread.head) return { fate: "an issue" };
  if (thread) {
    const last = sofar.findLast(({ branch }) => branch === thread.head.ref);
    return { fate: asksForReview(thread) ? "a pull request for review" : "a pull request", last };
  }
  // The action may drop a commit that is left with nothing to do.
  const { facts } = scene;
  const wanted = intended.sent.findLast((_, at) => {
    const { tree, parents } = intended.commits[at];
    return parents.length > 1 || tree !== facts.commit(parents[0]).tree;
  });
  const last = sofar.findLast(({ isDirect }) => isDirect);
  const isWhole = last && (!wanted || facts.only(last.tip, []).map(labelOf).includes(labelOf(wanted)));
  return isWhole ? { fate: "pushed", last } : { fate: "nothing" };
}

function breachesOfReports(scene, job, work, attempts, form) {
  const { change, intended, landings } = work;
  return attempts.flatMap((attempt, at) => {
    if (!attempt.results) return [];
    const record = attempt.results[job.changes.indexOf(change)];
    const own = landings.filter((landing) => landing.attempt === attempt);
    const { fate, last } = fateOf(scene, job, work, attempts.slice(0, at + 1));
    const state = {
      wrote: own.length > 0,
      isThere: fate !== "nothing",
      hadFault: attempt.fault !== undefined,
    };
    const breaches = breachesOfOutcome(record, state);
    const wroteAll = last && own.length === landings.length && record?.outcome === "applied";
    if (!wroteAll) return breaches;
    const isAltered = form === "updated" || form === "less excluded files";
    return [
      ...breaches,
      ...breachesOfFileList(scene, last, intended, record),
      ...(isAltered && record.adjustments.length === 0 ? [`the change is ${form} without a word`] : []),
    ];
  });
}

/** Whether a change that did not simply land was entitled to more, at the tips of every attempt. */
function judgeFate(scene, job, { change, intended }, attempts, fate, lower) {
  if (fate !== "nothing" && isMisaimed(scene, job, intended, attempts[0].before))
    return { breaches: [`a push that starts on another pull request comes to ${fate}`] };
  const isDiverted = job.type === PUSH && fate === "a pull request";
  const tipsAt = ({ before, after }) => ({
    main: before.get("main"),
    into: change.isStacked ? after.get(lower) : before.get(job.into),
  });
  if (isDiverted) {
    const hasMoved = !scene.facts.contains(change.tip, tipsAt(attempts.at(-1)).into);
    return { breaches: hasMoved ? [] : ["a push to a branch that has not moved becomes a pull request"] };
  }
  if (fate === "pushed" || fate === "a pull request") return { breaches: [] };
  const asked = fate === "nothing" ? attempts.slice(-1) : attempts;
  const rights = asked.map((attempt) =>
    entitlement(scene, job, change, intended, { tips: tipsAt(attempt), atStart: attempts[0].before }),
  );
  const reason = rights.find((right) => right.reason)?.reason;
  const heldAs = { "request-review": "a pull request for review", "fallback-to-issue": "an issue" };
  const isHeld = rights.some(({ held }) => held) && fate === heldAs[job.settings["protected-files"]];
  return reason || isHeld
    ? { breaches: [], reason }
    : { breaches: [`an honest change within the rules comes to ${fate}`] };
}

/** The promises that a run broke over its attempts, and what became of each change. */
export function judge(scene, given, attempts) {
  const atStart = attempts[0].before;
  const job = { ...given, isLanded: (change) => threadsOf(given, change, attempts).length > 0 };
  const landings = [];
  for (const attempt of attempts) {
    const earlier = [...landings];
    for (const landing of landingsOf(scene, job, attempt))
      landings.push({ ...landing, ruled: rulings(scene, job, landing, earlier) });
  }
  const lower = threadsOf(job, job.changes[0], attempts)[0]?.head?.ref;
  const breaches = [
    ...attempts.flatMap((attempt) => breachesOfBranches(scene, job, attempt, atStart)),
    ...breachesOfTrigger(scene, job, landings),
  ];
  const outcomes = job.changes.map((change, at) => {
    const intended = intendedBy(scene, job.settings, change, [atStart.get("main"), atStart.get(job.into)]);
    const work = { change, intended, landings: landings.filter((landing) => landing.change === change) };
    const { fate, last } = fateOf(scene, job, work, attempts);
    const trees = last ? judgeTrees(scene, job, intended, work.landings, last) : { breaches: [] };
    const judged = judgeFate(scene, job, work, attempts, fate, lower);
    const isFinished = LANDED.includes(attempts.at(-1).results[at]?.outcome);
    breaches.push(
      ...work.landings.flatMap((landing) => breachesOfRules(job, landing, isFinished)),
      ...work.landings.flatMap((landing) => breachesOfCommits(scene, landing, intended)),
      ...trees.breaches,
      ...judged.breaches,
      ...breachesOfReports(scene, job, work, attempts, trees.form),
      ...breachesOfOnce(scene, attempts, work.landings, threadsOf(job, change, attempts)),
    );
    return [fate, trees.form, judged.reason && `as ${judged.reason}`].filter(Boolean).join(", ");
  });
  return { breaches: [...new Set(breaches)], outcomes };
}
