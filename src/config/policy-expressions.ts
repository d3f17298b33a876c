import type { JsonObject } from "../base/json.js";
import { Problem } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { dashed, foldKey } from "../base/words.js";
import { holdsExpression } from "./expressions.js";
import { type Loading, refuseUnlessPreview, unevaluated, warnOfGap } from "./section.js";

/** The variable in which a step can be given the value, and whether it is safe to go on without one. */
const SUPPLIED = [
  { key: "trusted_users", variable: "GITHUB_TRUSTED_USERS", onlyPermits: true },
  { key: "approval_labels", variable: "GITHUB_APPROVAL_LABELS", onlyPermits: true },
  { key: "blocked_users", variable: "GITHUB_BLOCKED_USERS", onlyPermits: false },
  { key: "stop_after", variable: "STOP_TIME", onlyPermits: false },
];

/** Leaves out the expressions that the gate and the memory can do without. */
export function withoutSuppliedExpressions(
  loading: Loading,
  own: JsonObject,
  variables: Environment,
): JsonObject {
  if (loading.origin !== "file") return own;
  const entries = Object.entries(own).flatMap(([spelling, value]): [string, unknown][] => {
    const supplied = SUPPLIED.find(({ key }) => foldKey(key) === foldKey(spelling));
    if (!supplied || !holdsExpression(value)) return [[spelling, value]];
    if (variables[supplied.variable] === undefined) {
      const { code, message, details } = unevaluated(dashed(supplied.key));
      const fix = `Write the value out, or pass it to the step as GH_AW_${supplied.variable}.`;
      if (supplied.onlyPermits) warnOfGap(loading, `${message} It is left out. ${fix}`);
      else refuseUnlessPreview(loading, new Problem(code, message, fix, details), "Here it is left out");
    }
    const known = [value].flat().filter((entry) => !holdsExpression(entry));
    return known.length > 0 ? [[spelling, known]] : [];
  });
  return Object.fromEntries(entries);
}
