import { type ItemResult, itemName, mainStep } from "../base/results.js";
import { shorten } from "../base/words.js";
import type { PipelineContext } from "./context.js";
import { withholdIfSecret } from "./leak-guard.js";

/** For a result that is final. */
export function logResult(pipeline: PipelineContext, result: ItemResult): void {
  const { log } = pipeline;
  withholdIfSecret(pipeline, result);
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
