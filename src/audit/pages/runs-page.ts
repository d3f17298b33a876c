import { count } from "../../base/words.js";
import type { RunsReport, Row, Totals } from "../runs-report.js";
import type { RunSummary } from "../summary.js";
import { chartBlocks } from "./charts.js";
import { UNKNOWN, dollars, duration, moment, percent, whole } from "./figures.js";
import type { Block, Page } from "./page.js";

const FIGURES = ["Duration", "Tokens", "Cost", "Turns", "Written", "Not written", "Errors"];

const figuresOf = (of: Row | Totals) => [
  duration(of.duration_seconds),
  whole(of.tokens),
  dollars(of.cost_usd),
  ...[of.turns, of.written, of.not_written, of.errors].map(whole),
];

function runsTable({ runs, totals }: RunsReport): Block {
  if (runs.length === 0) return { text: "No finished run matches." };
  return {
    head: ["Run", "Created (UTC)", "Workflow", "Result", "Engine", ...FIGURES],
    rows: runs.map((run) => [
      { text: String(run.run_id), url: run.url },
      moment(run.created_at),
      run.workflow_name,
      `${run.conclusion ?? UNKNOWN}${run.staged ? ", staged" : ""}`,
      run.engine ?? UNKNOWN,
      ...figuresOf(run),
    ]),
    total: ["Total", "", "", `${totals.failed_runs} failed`, "", ...figuresOf(totals)],
  };
}

function trends({ workflows, days }: RunsReport): Block[] {
  const rows = workflows.flatMap(({ workflow_file, trend }) =>
    trend
      ? [[workflow_file, ...[trend.duration_seconds, trend.tokens, trend.cost_usd, trend.turns].map(percent)]]
      : [],
  );
  return [
    {
      head: ["Day (UTC)", "Runs", "Failed", ...FIGURES],
      rows: days.map((each) => [each.day, whole(each.runs), whole(each.failed_runs), ...figuresOf(each)]),
    },
    ...(rows.length > 0
      ? [{ text: "The mean of each workflow's newer runs, against that of its older half:" }]
      : []),
    { head: ["Workflow", ...FIGURES.slice(0, 4)], rows },
  ];
}

function details(report: RunsReport): Page["sections"] {
  const { workflows, outputs, tools, domains } = report;
  const domainRows = domains
    .toSorted((a, b) => b.blocked - a.blocked)
    .map((each) => [
      each.domain,
      each.status,
      whole(each.allowed),
      whole(each.blocked),
      whole(each.runs),
      each.first_seen.slice(0, 10),
    ]);
  return [
    {
      heading: "Workflows",
      blocks: [
        {
          head: ["Workflow", "Runs", "Failed", ...FIGURES],
          rows: workflows.map((each) => [
            each.workflow_file,
            whole(each.runs),
            whole(each.failed_runs),
            ...figuresOf(each),
          ]),
        },
      ],
    },
    { heading: "Trends", blocks: trends(report) },
    {
      heading: "Outputs",
      blocks: [
        {
          head: ["Type", "Outcome", "Items"],
          rows: outputs.map(({ type, outcome, items }) => [type, outcome, whole(items)]),
        },
      ],
    },
    {
      heading: "Tools",
      blocks: [
        {
          head: ["Tool", "Calls", "Failures"],
          rows: tools.map(({ name, calls, failures }) => [name, whole(calls), whole(failures)]),
        },
      ],
    },
    {
      heading: "Domains",
      blocks: [{ head: ["Domain", "Status", "Allowed", "Blocked", "Runs", "First seen"], rows: domainRows }],
    },
  ];
}

/** The table of runs and the charts, and with `inFull` the report across them. */
export function runsPage(report: RunsReport, summaries: readonly RunSummary[], inFull: boolean): Page {
  return {
    title: `${count(report.runs.length, "run")} of ${report.repository}`,
    sections: [
      { blocks: [runsTable(report)] },
      { heading: "Over time", blocks: chartBlocks(summaries) },
      ...(inFull ? details(report) : []),
      { heading: "Gaps", blocks: [{ list: report.gaps.map((gap) => [gap]) }] },
    ],
  };
}
