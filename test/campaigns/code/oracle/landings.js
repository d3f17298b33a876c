import { TRIGGER_LOGIN } from "../scene.js";
import { PUSH } from "../settings.js";

/** `Agent 7` or `Person 3`, which a commit keeps when it is made again. */
export const labelOf = ({ subject }) => /^\w+ \d+(?=:)/.exec(subject)?.[0];

export const isTrigger = ({ committer }) => committer === TRIGGER_LOGIN;

/** Which change a branch holds: by its latest commit of the agent's, or else by its name. */
function changeOn({ facts }, { changes }, branch, tip) {
  const labels = facts.only(tip, []).map(labelOf).reverse();
  const labelsOf = (change) => facts.only(change.tip, change.from).map(labelOf);
  const named = changes.filter((change) => branch.startsWith(change.branch.replace("?", "")));
  if (named.length < 2) return named[0] ?? changes[0];
  return named.find((change) => labelsOf(change).some((label) => labels.includes(label))) ?? named[0];
}

/**
 * Each branch that an attempt wrote, or opened a pull request from, and left standing: which change it holds,
 * and the tips of `main` and of the branch that it is meant to go `into`.
 */
export function landingsOf(scene, job, attempt) {
  const { before, after, moves, made } = attempt;
  const opened = made.filter(({ head }) => head);
  const lower = [...after.keys()].filter((name) => name.startsWith("tidy")).sort()[0];
  return [...new Set([...moves.keys(), ...opened.map(({ head }) => head.ref)])].flatMap((branch) => {
    const passed = (moves.get(branch) ?? []).filter(Boolean);
    const tip = after.get(branch) ?? passed.at(-1);
    if (!tip) return [];
    const pull = opened.find(({ head }) => head.ref === branch);
    const change = changeOn(scene, job, branch, tip);
    const base = pull?.base ?? (change.isStacked ? lower : job.into);
    const isDirect = job.type === PUSH && branch === job.into;
    const into = (change.isStacked ? after : before).get(base) ?? before.get("main");
    const isLeft = after.has(branch);
    return {
      attempt,
      change,
      branch,
      tip,
      passed,
      pull,
      base,
      isDirect,
      isLeft,
      tips: { main: before.get("main"), into },
    };
  });
}
