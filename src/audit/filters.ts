import { invalid } from "../base/problem.js";
import { foldKey, sameName } from "../base/words.js";
import { unionOf } from "./artifact-sets.js";
import { parseDate } from "./dates.js";
import { isRunId } from "./reference.js";
import type { Run } from "./runs.js";
import type { RunSummary } from "./summary.js";

const USUAL_COUNT = 10;

type TextFilter =
  "count" | "start-date" | "end-date" | "after-run-id" | "before-run-id" | "ref" | "engine" | "safe-output";

/** The filters as the command line or a tool call gives them. */
export interface Asked {
  workflow?: string;
  text: (name: TextFilter) => string | undefined;
  noStaged: boolean;
  filteredIntegrity: boolean;
  exclude: string[];
  /** How the caller spells a filter, for messages. */
  spell: (name: string) => string;
}

/** As a script passes a variable that is not set. */
const unlessBlank = (written = "") => written.trim() || undefined;

export function parseFilters({ text, spell, workflow, ...rest }: Asked, now: number) {
  function whole(name: TextFilter) {
    const value = text(name)?.trim();
    if (value === undefined || isRunId(value)) return value === undefined ? undefined : Number(value);
    throw invalid(spell(name), {
      value,
      reason: "is not a whole number above 0",
      fix: "Write it in digits.",
    });
  }
  const date = (name: "start-date" | "end-date") => {
    const value = text(name);
    return value === undefined ? undefined : parseDate(spell(name), value, now);
  };
  const [from, to] = [date("start-date")?.start, date("end-date")?.end];
  if ((from ?? -Infinity) > (to ?? Infinity))
    throw invalid(spell("start-date"), { reason: `is after ${spell("end-date")}`, fix: "Swap them." });
  return {
    ...rest,
    workflow: unlessBlank(workflow),
    count: whole("count") ?? USUAL_COUNT,
    from,
    to,
    afterId: whole("after-run-id") ?? 0,
    beforeId: whole("before-run-id") ?? Infinity,
    ref: unlessBlank(text("ref"))?.replace(/^refs\/(?:heads|tags)\//, ""),
    engine: unlessBlank(text("engine")),
    type: unlessBlank(text("safe-output")),
  };
}

export type Filters = ReturnType<typeof parseFilters>;

/** What the listing alone can tell. A run whose jobs were all skipped ran no agent. */
export function mayMatch({ from = -Infinity, to = Infinity, afterId, beforeId }: Filters, run: Run): boolean {
  const created = Date.parse(run.created_at);
  const hasRun = run.status === "completed" && run.conclusion !== "skipped";
  return hasRun && created >= from && created <= to && run.run_id > afterId && run.run_id < beforeId;
}

export function matches(
  { engine, type, noStaged, filteredIntegrity }: Filters,
  { overview, items, withheld }: RunSummary,
): boolean {
  return (
    (engine === undefined || sameName(engine, overview.engine ?? "")) &&
    (type === undefined || items.some((item) => foldKey(item.type) === foldKey(type))) &&
    !(noStaged && overview.staged) &&
    (!filteredIntegrity || withheld.length > 0)
  );
}

/** The sets that were asked for, and those without which a filter could not be judged. */
export function setsFor(
  { engine, type, noStaged, filteredIntegrity }: Filters,
  sets: readonly string[],
): string[] {
  return unionOf(
    sets,
    engine === undefined ? [] : ["activation"],
    noStaged ? ["activation", "results"] : [],
    type === undefined ? [] : ["agent", "results"],
    filteredIntegrity ? ["mcp"] : [],
  );
}
