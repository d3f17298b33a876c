import { type JsonObject, isList } from "../base/json.js";
import { forbidden } from "../base/problem.js";
import type { ItemResult } from "../base/results.js";
import { privacyInEvent } from "../base/run-context.js";
import { count, foldKey } from "../base/words.js";
import { builtInName } from "../outputs/registry.js";
import type { PipelineContext } from "./context.js";

const isPublic = (mark: unknown) =>
  mark === null || mark === undefined || (typeof mark === "string" && /^(?:public)?$/i.test(mark.trim()));

/** Whether the agent has given an item any `secrecy` but `public`. A mark that we do not know is no licence. */
export const isMarkedSecret = (request: JsonObject): boolean =>
  Object.entries(request)
    .flatMap(([key, value]) => (foldKey(key) !== "secrecy" ? [] : isList(value) ? value : [value]))
    .some((mark) => !isPublic(mark));

const LEAK = "is private or secret";

export const leakInto = (repo: string) =>
  forbidden("secrecy", {
    reason: `${LEAK}, and ${repo} is public`,
    fix: "Give the type a private target-repo, or have the agent write it without what is private. Any secrecy but public counts as private.",
  });

export const WITHHELD =
  "The details are withheld, as the item may hold what is private and this log may be public.";

/** Anyone can read a public repository's logs, summaries and artifacts, so they must not repeat what is secret. */
export const mustWithhold = ({ run, reportsInRun, settings }: PipelineContext, isSecret = false): boolean =>
  (isSecret || settings.leak !== undefined) && Boolean(reportsInRun) && !privacyInEvent(run, run.repo);

export function withholdIfSecret(pipeline: PipelineContext, result: ItemResult): void {
  if (!mustWithhold(pipeline, result.secret)) return;
  const { leak, types } = pipeline.settings;
  // A type that nothing here knows is the agent's own text.
  if (result.outcome === "refused" && !types.has(result.type) && !builtInName(result.type))
    result.type = "unknown";
  const { type, problem, reason, steps, adjustments } = result;
  result.request = { type };
  result.reason = reason && WITHHELD;
  result.steps = steps.map((step) => ({ ...step, action: `carry out ${type}`, shows: {}, before: {} }));
  result.unchecked = result.unchecked.length > 0 ? [count(result.unchecked.length, "check")] : [];
  result.adjustments =
    adjustments.length > 0
      ? [{ level: "note", message: `${count(adjustments.length, "adjustment")}. ${WITHHELD}` }]
      : [];
  if (
    !problem ||
    problem.message === leak?.message ||
    (problem.kind === "validation" && problem.reason.startsWith(LEAK))
  )
    return;
  const { code, timestamp } = problem;
  const suggestion = "Preview the agent's file on the command line to see them.";
  const particulars = {
    kind: "operation",
    action: `carry out ${type}`,
    entity: "",
    cause: WITHHELD,
  } as const;
  result.problem = { ...particulars, code, timestamp, message: WITHHELD, suggestion };
}
