import { byText } from "../base/words.js";
import { sumOf } from "./read/values.js";
import type { DomainUse, Overview, RunSummary } from "./summary.js";

export interface Change {
  before: number | null;
  after: number | null;
  /** Null where there is nothing to divide by. */
  percent: number | null;
}

export function changeOf(before: number | null, after: number | null): Change {
  return {
    before,
    after,
    percent: before && after !== null ? Math.round(((after - before) / before) * 1000) / 10 : null,
  };
}

export const statusOf = ({ allowed, blocked }: DomainUse) =>
  blocked === 0 ? "allowed" : allowed === 0 ? "blocked" : "mixed";
const volumeOf = ({ allowed, blocked }: DomainUse) => allowed + blocked;

function domainChanges(before: readonly DomainUse[], after: readonly DomainUse[]) {
  const [old, current] = [before, after].map((all) => new Map(all.map((each) => [each.domain, each])));
  const described = (each: DomainUse) => ({
    domain: each.domain,
    status: statusOf(each),
    requests: volumeOf(each),
  });
  const pairs = after.flatMap((now) => {
    const then = old?.get(now.domain);
    return then ? { domain: now.domain, then, now } : [];
  });
  return {
    added: after.filter(({ domain }) => !old?.has(domain)).map(described),
    removed: before.filter(({ domain }) => !current?.has(domain)).map(described),
    status_changed: pairs
      .map(({ domain, then, now }) => ({ domain, before: statusOf(then), after: statusOf(now) }))
      .filter((each) => each.before !== each.after),
    volume_changed: pairs
      .filter(({ then, now }) => volumeOf(now) > 2 * volumeOf(then))
      .map(({ domain, then, now }) => ({ domain, ...changeOf(volumeOf(then), volumeOf(now)) })),
  };
}

const namesIn = (...all: string[][]) => [...new Set(all.flat())].sort(byText);

function toolChanges(before: NonNullable<RunSummary["tools"]>, after: NonNullable<RunSummary["tools"]>) {
  return namesIn([...before, ...after].map(({ name }) => name)).flatMap((name) => {
    const [then, now] = [before, after].map((all) => all.find((tool) => tool.name === name));
    const [calls, failures] = [
      changeOf(then?.calls ?? 0, now?.calls ?? 0),
      changeOf(then?.failures ?? 0, now?.failures ?? 0),
    ];
    return calls.before === calls.after && failures.before === failures.after
      ? []
      : { name, calls, failures };
  });
}

/** How many items there are of each `type outcome`. */
export function outcomeCounts(items: RunSummary["items"]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { type, outcome } of items)
    counts.set(`${type} ${outcome}`, (counts.get(`${type} ${outcome}`) ?? 0) + 1);
  return new Map([...counts].sort(([a], [b]) => byText(a, b)));
}

export const splitOutcome = (key: string) => ({
  type: key.slice(0, key.indexOf(" ")),
  outcome: key.slice(key.indexOf(" ") + 1),
});

function outputChanges(base: RunSummary, other: RunSummary) {
  const [then, now] = [outcomeCounts(base.items), outcomeCounts(other.items)];
  return namesIn([...then.keys()], [...now.keys()])
    .map((key) => ({ ...splitOutcome(key), before: then.get(key) ?? 0, after: now.get(key) ?? 0 }))
    .filter(({ before, after }) => before !== after);
}

export const gapsOf = ({ overview, gaps }: RunSummary): string[] =>
  gaps.map((gap) => `Run ${overview.run_id}: ${gap}`);

const named = ({ run_id, url, workflow_name, conclusion, status, created_at }: Overview) => ({
  run_id,
  url,
  workflow_name,
  result: conclusion ?? status,
  created_at,
});

/** `domains` and `tools` are null if either run has no log of them, as nothing can then be said to have changed. */
export function compare(base: RunSummary, other: RunSummary) {
  const of = (figure: (summary: RunSummary) => number | null) => changeOf(figure(base), figure(other));
  return {
    base: named(base.overview),
    other: named(other.overview),
    domains: base.domains && other.domains && domainChanges(base.domains, other.domains),
    tools: base.tools && other.tools && toolChanges(base.tools, other.tools),
    outputs: outputChanges(base, other),
    tokens: {
      input: of(({ usage }) => usage.input_tokens),
      output: of(({ usage }) => usage.output_tokens),
      cache_read: of(({ usage }) => usage.cache_read_tokens),
      cache_write: of(({ usage }) => usage.cache_write_tokens),
      total: of(({ usage }) => usage.total_tokens),
    },
    cost_usd: of(({ usage }) => usage.cost_usd),
    turns: of(({ usage }) => usage.turns),
    tool_calls: of(({ tools }) => tools && sumOf([0, ...tools.map(({ calls }) => calls)])),
    duration_seconds: of(({ overview }) => overview.duration_seconds),
    gaps: [base, other].flatMap(gapsOf),
  };
}

export type Comparison = ReturnType<typeof compare>;
