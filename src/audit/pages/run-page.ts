import { count } from "../../base/words.js";
import { sentence } from "../../report/describe.js";
import type { AuditReport } from "../audit.js";
import { currentJobs } from "../runs.js";
import type { StepOutput } from "../step-output.js";
import type { Overview, Usage } from "../summary.js";
import { UNKNOWN, dollars, duration, moment, whole } from "./figures.js";
import { type Block, type Cell, type Page, onServer } from "./page.js";

type Section = Page["sections"][number];

const known = (facts: [string, Cell][]): [string, Cell][] => facts.filter(([, value]) => value !== UNKNOWN);

function overviewFacts(run: Overview): Block {
  return {
    facts: known([
      [
        "Result",
        `${run.conclusion ?? run.status}${run.staged ? ", staged" : ""}${run.attempt > 1 ? `, attempt ${run.attempt}` : ""}`,
      ],
      ["Workflow", `${run.workflow_name} (${run.workflow_file})`],
      ["Trigger", `${run.event} by ${run.actor}, on ${run.branch} at ${run.sha.slice(0, 7)}`],
      ["Created", `${moment(run.created_at)} UTC`],
      ["Duration", duration(run.duration_seconds)],
      ["Engine", [run.engine, run.model].filter(Boolean).join(", ") || UNKNOWN],
      ["Address", { text: run.url, url: run.url }],
    ]),
  };
}

const firstCall = ({ input_tokens, cached_tokens, cache_write_tokens }: NonNullable<Usage["first_call"]>) =>
  `${whole(input_tokens)} input, ${whole(cached_tokens)} cached${cache_write_tokens ? `, ${whole(cache_write_tokens)} written to the cache` : ""}`;

function usageFacts(usage: Usage): Block {
  const { first_call: first } = usage;
  const facts = known([
    ["Tokens", whole(usage.total_tokens)],
    ["Input", whole(usage.input_tokens)],
    ["Output", whole(usage.output_tokens)],
    ["Cache read", whole(usage.cache_read_tokens)],
    ["Cache write", whole(usage.cache_write_tokens)],
    ["Effective tokens", whole(usage.effective_tokens)],
    ["Turns", whole(usage.turns)],
    ["First model call", first ? firstCall(first) : UNKNOWN],
    ["Threat detection's tokens", whole(usage.detection_tokens)],
    ["Cost", dollars(usage.cost_usd)],
  ]);
  return facts.length > 0 ? { facts } : { text: "No usage file was read." };
}

function stepSection({ job, step, lines, earlier_lines, note }: StepOutput): Section {
  const cut =
    earlier_lines > 0
      ? [{ text: `The run's workflow-logs folder has ${count(earlier_lines, "earlier line")}.` }]
      : [];
  return {
    heading: step ? `Output of step ${step.number}, ${step.name}, in the job ${job}` : `The job ${job}`,
    blocks: note === undefined ? [...cut, { code: lines }] : [{ text: note }],
  };
}

const table = (heading: string, head: string[], rows: Cell[][]): Section => ({
  heading,
  blocks: [{ head, rows }],
});
const list = (heading: string, entries: string[]): Section => ({
  heading,
  blocks: [{ list: entries.map((entry) => [entry]) }],
});

export function runPage(report: AuditReport): Page {
  const { overview, findings, items, created, tools, withheld, domains, step_output } = report;
  const link = (url?: string) => onServer(overview.server, url);
  const missing = (all: AuditReport["missing_tools"]) =>
    all.map(({ what, reason }) => [what, reason].filter(Boolean).join(": "));
  const unread = report.artifacts.filter(({ state }) => state === "not-asked").map(({ name }) => name);
  return {
    title: `Run ${overview.run_id} of ${overview.repository}`,
    sections: [
      { blocks: [overviewFacts(overview)] },
      {
        heading: "Findings",
        blocks: [
          findings.length > 0
            ? {
                list: findings.map(({ severity, message, action }) => [
                  `${sentence(severity)}: ${message}`,
                  action,
                ]),
              }
            : { text: "None." },
        ],
      },
      table(
        "Jobs",
        ["Job", "Result", "Duration"],
        currentJobs(report.jobs).map((job) => [
          job.name,
          job.conclusion ?? job.status,
          duration(job.duration_seconds),
        ]),
      ),
      table(
        "Items",
        ["Item", "Type", "Outcome", "Subject", "Reason"],
        items.map(({ index, type, outcome, subject, reason = "" }) => [
          String(index),
          type,
          outcome,
          subject,
          reason === subject ? "" : reason,
        ]),
      ),
      table(
        "Created",
        ["Type", "Link"],
        created.map(({ type, url }) => [type, link(url)]),
      ),
      list("Missing tools", missing(report.missing_tools)),
      list("Missing data", missing(report.missing_data)),
      list("Noops", report.noops),
      { heading: "Usage", blocks: [usageFacts(report.usage)] },
      table(
        "Tools",
        ["Tool", "Calls", "Failures", "Last error"],
        (tools ?? []).map((tool) => [
          tool.name,
          whole(tool.calls),
          whole(tool.failures),
          tool.last_error ?? "",
        ]),
      ),
      table(
        "Withheld for integrity",
        ["Tool", "Times", "Reason", "Link"],
        withheld.map((each) => [each.tool, whole(each.times), each.reason, link(each.url)]),
      ),
      table(
        "Domains",
        ["Allowed", "Blocked", "Domain"],
        (domains ?? [])
          .toSorted((a, b) => b.blocked - a.blocked)
          .map(({ domain, allowed, blocked }) => [whole(allowed), whole(blocked), domain]),
      ),
      list("Domains redacted from its text", report.redacted_domains),
      list(
        "Errors",
        report.errors.map(({ source, message }) => `${sentence(source)}: ${message}`),
      ),
      ...(step_output ? [stepSection(step_output)] : []),
      list("Gaps", [
        ...report.gaps,
        ...(unread.length > 0 ? [`--artifacts left out ${unread.join(", ")}.`] : []),
      ]),
    ],
  };
}
