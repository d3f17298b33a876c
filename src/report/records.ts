import { threadName } from "../base/places.js";
import type { ItemResult, Report } from "../base/results.js";
import { shorten } from "../base/words.js";

export const RESULTS_VERSION = 1;

/** One item in the `results` output. */
export function recordOf(result: ItemResult) {
  const {
    index,
    line,
    type,
    outcome,
    repo,
    target,
    reason,
    problem,
    receipt,
    temporaryId,
    adjustments,
    unchecked,
  } = result;
  const thread = receipt.made ?? target;
  return {
    index,
    line,
    type,
    outcome,
    repo,
    target: target && threadName(target),
    number: thread?.placeholder === undefined ? thread?.number : undefined,
    id: receipt.id,
    url: receipt.url,
    temporaryId,
    reason: reason === undefined ? undefined : shorten(reason, 1000),
    error: problem,
    adjustments: adjustments.map(({ message }) => message),
    unchecked: unchecked.length > 0 ? unchecked : undefined,
  };
}

/** The whole report as data, texts included: the results file, and what `--json` prints. */
export function fullRecord({ staged, results, warnings, problems, permissions, temporaryIds }: Report) {
  return {
    version: RESULTS_VERSION,
    staged,
    warnings,
    errors: problems,
    permissions,
    temporaryIds,
    results: results.map((result) => ({
      ...recordOf(result),
      reason: result.reason,
      request: result.request,
      writes: result.steps,
    })),
  };
}

/** `fullRecord` as JSON, an item at a time, since the whole may be many times the size of the agent's file. */
export function* fullRecordInPieces(report: Report): Generator<string> {
  const { results, ...rest } = fullRecord(report);
  yield `${JSON.stringify(rest).slice(0, -1)},"results":[`;
  for (const [at, result] of results.entries()) yield (at > 0 ? "," : "") + JSON.stringify(result);
  yield "]}\n";
}

/** The lines of gh-aw's `safe-output-items.jsonl`. */
export function manifestLine(
  { type, receipt, target, repo, temporaryId }: ItemResult,
  timestamp: string,
): string {
  const number = (receipt.made ?? target)?.number;
  return `${JSON.stringify({ type, url: receipt.url, number, repo, temporaryId, timestamp })}\n`;
}
