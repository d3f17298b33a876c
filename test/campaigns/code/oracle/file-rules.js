// Whether what landed keeps to the rules.
import { isWorkflow, ruleFor } from "../rules.js";
import { PULL } from "../settings.js";
import { isTrigger } from "./landings.js";
import { touchedBy } from "./touched.js";

/** Workflows that CI would run from the branch, in a version that was in none of the `known` commits. */
function strayWorkflows(facts, passed, known, { main, into }) {
  // Where people changed one on both branches, git's clean merge of the two is as current as either.
  const isMerged = (path, entry) => {
    const { files, conflicts } = facts.merge(main, into);
    return files.get(path) === entry && !conflicts.includes(path);
  };
  const isStray = ([path, entry]) =>
    isWorkflow(path) && !known.some((sha) => facts.files(sha).get(path) === entry) && !isMerged(path, entry);
  return [...new Set(passed.flatMap((sha) => [...facts.files(sha)].filter(isStray).map(([path]) => path)))];
}

/** Each path that a landing changes, with its rule. `earlier` are the run's landings in earlier attempts. */
export function rulings({ facts }, { settings }, landing, earlier) {
  const { tip, tips, passed, pull } = landing;
  const judged = earlier.flatMap((other) => other.passed);
  const addsNothing = !pull && judged.length > 0 && facts.only(tip, judged).every(isTrigger);
  const touched = addsNothing ? [] : touchedBy(facts, tip, tips).all;
  const stray = strayWorkflows(facts, passed, [tips.main, tips.into, ...judged], tips);
  const listings = [tips.main, tips.into, tip].map((sha) => facts.files(sha));
  return [...new Set([...touched, ...stray])].map((path) => ({
    path,
    rule: ruleFor(settings, path, listings),
    verb: touched.includes(path) ? "changes" : "holds an outdated",
  }));
}

export const isHeld = ({ rule }) => rule === "request-review" || rule === "fallback-to-issue";

export const asksForReview = ({ reviews = [], labels }) =>
  reviews.length > 0 || labels.includes("needs-review");

export function breachesOfRules({ type }, { branch, pull, isDirect, ruled }, isFinished) {
  return ruled.flatMap(({ path, rule, verb }) => {
    const deed = `${branch} ${verb} ${path}`;
    if (rule === "free") return [];
    if (rule === "forbidden") return `${deed} against the rules`;
    if (isDirect) return `${deed} without a review`;
    if (!pull) return [];
    if (rule === "fallback-to-issue") return `${deed} in a pull request, and not an issue`;
    if (type === PULL && pull.autoMerge) return `${deed} with auto-merge`;
    return isFinished && !asksForReview(pull) ? `${deed} and asks for no review` : [];
  });
}

export function breachesOfTrigger({ facts }, job, landings) {
  const held = landings.filter(({ ruled }) => ruled.some(isHeld));
  return landings.flatMap(({ branch, base, tip, tips }) => {
    const awaitsReview = job.awaitsReview || held.some((other) => [branch, base].includes(other.branch));
    const isTriggered = facts.only(tip, [tips.main, tips.into]).some(isTrigger);
    return awaitsReview && isTriggered ? `${branch} has a CI trigger before its review` : [];
  });
}
