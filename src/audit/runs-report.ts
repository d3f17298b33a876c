import { byText } from "../base/words.js";
import { SIGNALS } from "../outputs/registry.js";
import { changeOf, gapsOf, outcomeCounts, splitOutcome, statusOf } from "./compare.js";
import { wasNotWritten } from "./findings.js";
import { addUp } from "./read/tools.js";
import { CappedMap, groupBy, sumOf } from "./read/values.js";
import { hasFailed } from "./runs.js";
import type { RunSummary } from "./summary.js";

function rowOf({
  overview,
  usage,
  items,
  missing_tools,
  missing_data,
  errors,
  domains,
  withheld,
}: RunSummary) {
  const isSignal = (type: string) => SIGNALS.includes(type);
  return {
    run_id: overview.run_id,
    url: overview.url,
    workflow_name: overview.workflow_name,
    workflow_file: overview.workflow_file,
    created_at: overview.created_at,
    conclusion: overview.conclusion,
    engine: overview.engine,
    staged: overview.staged,
    duration_seconds: overview.duration_seconds,
    tokens: usage.total_tokens,
    cost_usd: usage.cost_usd,
    turns: usage.turns,
    written: items.filter(
      ({ type, outcome }) => !isSignal(type) && ["applied", "already-applied"].includes(outcome),
    ).length,
    not_written: items.filter(wasNotWritten).length,
    missing: missing_tools.length + missing_data.length,
    withheld: sumOf(withheld.map(({ times }) => times)) ?? 0,
    blocked_requests: domains && (sumOf(domains.map(({ blocked }) => blocked)) ?? 0),
    errors: errors.length,
  };
}

export type Row = ReturnType<typeof rowOf>;

function totalsOf(rows: readonly Row[]) {
  const total = (figure: (row: Row) => number | null) => sumOf(rows.map(figure));
  return {
    runs: rows.length,
    failed_runs: rows.filter(hasFailed).length,
    duration_seconds: total((row) => row.duration_seconds),
    tokens: total((row) => row.tokens),
    cost_usd: total((row) => row.cost_usd),
    turns: total((row) => row.turns),
    written: total((row) => row.written) ?? 0,
    not_written: total((row) => row.not_written) ?? 0,
    errors: total((row) => row.errors) ?? 0,
  };
}

export type Totals = ReturnType<typeof totalsOf>;

const groupedBy = (rows: readonly Row[], keyOf: (row: Row) => string) =>
  [...groupBy(rows, keyOf)].sort(([a], [b]) => byText(a, b));

/** The mean of a workflow's newer runs against that of its older ones. `rows` are newest first. */
function trendOf(rows: readonly Row[]) {
  const half = Math.floor(rows.length / 2);
  const mean = (some: readonly Row[], figure: (row: Row) => number | null) => {
    const known = some.map(figure).filter((each) => each !== null);
    return known.length > 0 ? sumOf(known.map((each) => each / known.length)) : null;
  };
  const of = (figure: (row: Row) => number | null) =>
    changeOf(mean(rows.slice(half), figure), mean(rows.slice(0, half), figure));
  return half === 0
    ? null
    : {
        tokens: of((row) => row.tokens),
        cost_usd: of((row) => row.cost_usd),
        turns: of((row) => row.turns),
        duration_seconds: of((row) => row.duration_seconds),
      };
}

function domainsIn(summaries: readonly RunSummary[]) {
  const domains = new CappedMap(Infinity, (domain) => ({
    domain,
    allowed: 0,
    blocked: 0,
    runs: 0,
    first_seen: "",
  }));
  for (const { overview, domains: own } of summaries) {
    for (const { domain, allowed, blocked } of own ?? []) {
      const entry = domains.of(domain);
      Object.assign(entry, {
        allowed: entry.allowed + allowed,
        blocked: entry.blocked + blocked,
        runs: entry.runs + 1,
        first_seen: overview.created_at,
      });
    }
  }
  return domains.sorted().map((entry) => ({ ...entry, status: statusOf(entry) }));
}

/** The report across runs, which are newest first. */
export function runsReport(repository: string, summaries: readonly RunSummary[], gaps: readonly string[]) {
  const runs = summaries.map(rowOf);
  return {
    repository,
    totals: totalsOf(runs),
    runs,
    workflows: groupedBy(runs, (row) => row.workflow_file).map(([workflow_file, rows]) => ({
      workflow_file,
      ...totalsOf(rows),
      trend: trendOf(rows),
    })),
    days: groupedBy(runs, (row) => row.created_at.slice(0, 10)).map(([day, rows]) => ({
      day,
      ...totalsOf(rows),
    })),
    outputs: [...outcomeCounts(summaries.flatMap(({ items }) => items))].map(([key, items]) => ({
      ...splitOutcome(key),
      items,
    })),
    tools: addUp(summaries.toReversed().flatMap(({ tools }) => tools ?? [])),
    domains: domainsIn(summaries),
    gaps: [...gaps, ...summaries.flatMap(gapsOf)],
  };
}

export type RunsReport = ReturnType<typeof runsReport>;
