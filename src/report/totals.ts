import { OUTCOMES, type Report, wentWrong } from "../base/results.js";
import { count, grouped } from "../base/words.js";

export const FAIL_ON = ["refused", "failed", "never"] as const;
export type FailOn = (typeof FAIL_ON)[number];

/** "4 items: 3 applied, 1 refused". */
export function totals({ results }: Report): string {
  const parts = OUTCOMES.flatMap((outcome) => {
    const amount = results.filter((result) => result.outcome === outcome).length;
    return amount > 0 ? [`${grouped(amount)} ${outcome.replace("-", " ")}`] : [];
  });
  return results.length === 0 ? "No items" : `${count(results.length, "item")}: ${parts.join(", ")}`;
}

/** `fail-on` is about items. Bad settings, an unreadable file and a cancellation always fail. */
export function shouldFail({ halted, results, problems }: Report, failOn: FailOn): boolean {
  if (halted) return true;
  if (failOn === "refused") return problems.length > 0 || results.some(wentWrong);
  return failOn === "failed" && results.some((result) => wentWrong(result) && result.outcome !== "refused");
}
