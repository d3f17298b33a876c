import { canonicalJson } from "../base/json.js";
import { misconfigured } from "../base/problem.js";
import { type RunContext, workflowFileOf, workflowIdOf } from "../base/run-context.js";
import type { Level } from "../policy/integrity.js";
import type { Policy } from "../policy/settings.js";
import { digest } from "../text/markers.js";
import { filledKey } from "./custom-key.js";
import { refsOf } from "./refs.js";
import type { MemorySettings } from "./settings.js";

function policyName(policy: Policy): string {
  const { minimum, scope, ...lists } = policy;
  const isBare = minimum === undefined && scope.join() === "all" && Object.values(lists).flat().length === 0;
  return isBare ? "nopolicy" : digest(8, canonicalJson(policy));
}

/** The runner's name for the workflow goes first, since gh-aw's may be set in one job and not in the next. */
function workflowOf({ workflow, variables }: RunContext): string {
  const file = workflowFileOf(workflow.ref);
  const id = file === undefined ? variables.WORKFLOW_ID : workflowIdOf(file);
  if (id) return id;
  const fix = "Set GITHUB_WORKFLOW_REF, as the runner does, or GH_AW_WORKFLOW_ID.";
  throw misconfigured("The workflow", { reason: "has no name to keep its memory under", fix });
}

/** The one place that derives the prefixes of keys, for restoring and for saving. */
export function keysOf(run: RunContext, { id, key, scope, policy }: MemorySettings) {
  const workflow = scope === "repo" ? undefined : workflowOf(run);
  // The digest keeps `a-b` apart from `ab`, and ends the name, so that no prefix is the start of another.
  const usual = `${(workflow ?? "repo").replace(/\W/g, "").slice(0, 50)}.${digest(8, workflow, id)}`;
  const custom = key === undefined ? undefined : filledKey(key, run, workflow ?? "");
  // An event's text may be in a custom key, so it is not shown, and its digest is too long for anyone to find a collision.
  const name = custom === undefined ? usual : `key.${digest(32, custom, id)}`;
  const stem = (level: Level) => `memory-${level}-${policyName(policy)}-${name}`;
  // A search stops at the first ref that has a match, so only a key that names its ref can reach past the job's own.
  const prefixOn = (level: Level, ref?: string) =>
    `${stem(level)}.v2-${ref === undefined ? "default" : digest(12, ref)}-`;
  const refs = refsOf(run);
  return {
    name,
    /** Where this run saves. */
    own: (level: Level) => prefixOn(level, refs[0]),
    /** The base branch's and the default branch's, if the run is on neither. */
    inherited: (level: Level) => refs.slice(1).map((ref) => prefixOn(level, ref)),
    version1: (level: Level) => `${stem(level)}-`,
  };
}

export type Keys = ReturnType<typeof keysOf>;
