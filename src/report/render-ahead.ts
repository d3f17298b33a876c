import type { ItemResult, Report } from "../base/results.js";
import { stepOutputs } from "./step-outputs.js";
import { renderSummary, textsOf } from "./summary/page.js";
import type { PageLocation } from "./summary/table.js";

// More work than this could keep the reply to a write waiting.
const MOST_ITEMS = 20;
const LONGEST_TEXTS = 4000;

const NOTHING_ELSE = {
  staged: false,
  halted: false,
  warnings: [],
  problems: [],
  permissions: [],
  temporaryIds: {},
};

/**
 * Drafts the report of what is planned so far, while a write is on its way. The draft is thrown away, but its
 * bodies stay in `rendered` and its code stays compiled, so little is left to do after the last reply.
 */
export function renderAhead(from: PageLocation, rendered: Map<string, string>) {
  const seen = new WeakSet<ItemResult>();
  return (all: readonly ItemResult[], domains: readonly string[]): void => {
    const planned = all.filter((result) => result.steps.length > 0 && !seen.has(result)).slice(0, MOST_ITEMS);
    for (const result of planned) seen.add(result);
    const results = planned
      .filter((result) => textsOf([result]).join("").length <= LONGEST_TEXTS)
      .map((result): ItemResult => ({ ...result, outcome: "applied" }));
    const draft: Report = { ...NOTHING_ELSE, results };
    void Promise.allSettled([
      renderSummary(draft, from, { messages: {}, domains, rendered }),
      stepOutputs(draft),
    ]);
  };
}
