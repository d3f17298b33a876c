// Keeps what is private out of public places: repositories, and the run's own log, summary and artifacts.
import { type JsonObject, isList } from "../base/json.js";
import { forbidden } from "../base/problem.js";
import type { ItemResult } from "../base/results.js";
import { privacyInEvent } from "../base/run-context.js";
import { count, foldKey } from "../base/words.js";
import { builtInName } from "../outputs/registry.js";
import type { Item, PipelineContext } from "./context.js";
import { type Task, checker, tokenOf } from "./task.js";

const LEAK = "is private or secret";
const WITHHELD = "The details are withheld, as the item may hold what is private and this log may be public.";

const isPublic = (mark: unknown) =>
  mark === null || mark === undefined || (typeof mark === "string" && /^(?:public)?$/i.test(mark.trim()));

/** Whether the agent has given an item any `secrecy` but `public`. A mark that we do not know is no licence. */
export const isMarkedSecret = (request: JsonObject): boolean =>
  Object.entries(request)
    .flatMap(([key, value]) => (foldKey(key) !== "secrecy" ? [] : isList(value) ? value : [value]))
    .some((mark) => !isPublic(mark));

/** For items whose reports may repeat each other's text. */
export function shareSecrecy(results: readonly ItemResult[]): void {
  if (results.some(({ secret }) => secret)) for (const result of results) result.secret = true;
}

export const mayLearnOf = (item: Item, other: Item): boolean =>
  !other.result.secret || item.result.secret === true;

/** Refuses every write where the settings let the agent read what is private and write where it is public. */
export function requireSafeSettings({ leak }: PipelineContext["settings"], { signal }: Item["type"]): void {
  if (leak && !signal) throw leak;
}

export async function requirePrivateIfSecret(task: Task, repo: string): Promise<void> {
  const { pipeline, item, clients } = task;
  if (!item.result.secret || item.type.signal) return;
  const { isPrivate } = await import("../github/repositories.js");
  const read = () => isPrivate(pipeline.run, repo, () => clients.for(tokenOf(task) ?? pipeline.token));
  if ((await checker(task)(`whether ${repo} is public`, read)) ?? task.staged) return;
  throw forbidden("secrecy", {
    reason: `${LEAK}, and ${repo} is public`,
    fix: "Give the type a private target-repo, or have the agent write it without what is private. Any secrecy but public counts as private.",
  });
}

function withholdDetails({ leak, types }: PipelineContext["settings"], result: ItemResult): void {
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
  const details = {
    kind: "operation",
    action: `carry out ${type}`,
    entity: "",
    cause: WITHHELD,
  } as const;
  result.problem = { ...details, code, timestamp, message: WITHHELD, suggestion };
}

/** Anyone can read a public repository's logs, summaries and artifacts, so they must not repeat what is secret. */
export class ReportGuard {
  /** Where a secret item's text has gone, in lower case. */
  private readonly secretRepos = new Set<string>();

  constructor(private readonly pipeline: PipelineContext) {}

  withholds({ secret = false }: Pick<ItemResult, "secret">): boolean {
    const { run, reportsInRun, settings } = this.pipeline;
    return (secret || settings.leak !== undefined) && Boolean(reportsInRun) && !privacyInEvent(run, run.repo);
  }

  noteWrites({ secret, repo, steps }: ItemResult): void {
    if (secret && repo !== undefined && steps.length > 0) this.secretRepos.add(repo.toLowerCase());
  }

  /** For a result that is final, before anything shows it. */
  redact(result: ItemResult): void {
    // Its report may quote what it found there: the text that it edits, or a title that it repeats.
    if (this.secretRepos.has(result.repo?.toLowerCase() ?? "")) result.secret = true;
    if (this.withholds(result)) withholdDetails(this.pipeline.settings, result);
  }

  /** What stands for the agent's errors, if they cannot be shown: one may quote an item, and does not say which. */
  inPlaceOfErrors(errors: readonly string[], results: readonly ItemResult[]): string | undefined {
    const isHidden = errors.length > 0 && this.withholds({ secret: results.some(({ secret }) => secret) });
    return isHidden ? `The agent's job reported ${count(errors.length, "error")}. ${WITHHELD}` : undefined;
  }
}
