import { type Clock, isoTime } from "../base/clock.js";
import type { Log } from "../base/log.js";
import type { Problem } from "../base/problem.js";
import {
  type Adjustment,
  type AdjustmentDetail,
  type ItemResult,
  type Outcome,
  type Shown,
  type Step,
  itemName,
  mainStep,
} from "../base/results.js";
import { shorten } from "../base/words.js";
import type { Edit } from "../text/policy.js";

export function adjust(
  result: Pick<ItemResult, "adjustments">,
  message: string,
  level: Adjustment["level"] = "warning",
  detail: AdjustmentDetail = {},
): void {
  if (!result.adjustments.some((known) => known.message === message))
    result.adjustments.push({ ...detail, message, level });
}

export function noteEdits(result: ItemResult, field: string, edits: readonly Edit[]): void {
  // Scrubbing has reported its part, without the field.
  const fresh = edits.filter((edit) => !result.adjustments.some(({ message }) => message === edit.message));
  for (const { message, lossy, ...detail } of fresh)
    adjust(result, `${field}: ${message}`, lossy ? "warning" : "note", detail);
}

export function settle(result: ItemResult, outcome: Outcome, reason: string, notable = false): void {
  Object.assign(result, { outcome, reason, notable });
}

function outcomeOf({ code, details }: Problem): Outcome {
  if (code === "ERR_UNCONFIRMED") return "unknown";
  return details.kind === "operation" ? "failed" : "refused";
}

export function reject(result: ItemResult, problem: Problem, clock: Clock): void {
  result.outcome = outcomeOf(problem);
  result.problem = problem.record(isoTime(clock.now()));
  if (problem.code === "ERR_CANCELLED") result.cancelled = true;
}

/** Puts a write in the item's report, as planned. */
export function addStep(
  result: ItemResult,
  { action, shows = {} }: { action: string; shows?: Shown },
  more: Partial<Step> = {},
): void {
  result.steps.push({ action, state: "planned", shows, before: {}, ...more });
}

/** For a result that is final. */
export function logResult(log: Log, result: ItemResult): void {
  const { outcome, reason, notable, problem, receipt, adjustments, steps } = result;
  const name = itemName(result);
  for (const { message, level } of adjustments)
    log[level === "warning" ? "warning" : "info"](`${name}: ${message}`);
  if (problem) {
    log.error(
      `${name}, line ${result.line}, ${outcome}: ${problem.code}: ${problem.message} ${problem.suggestion}`,
    );
    return;
  }
  const detail = reason ?? [mainStep(steps)?.action, receipt.url].filter(Boolean).join(": ");
  log[notable ? "warning" : "info"](`${name}, ${outcome}: ${shorten(detail, 2000)}`);
}
