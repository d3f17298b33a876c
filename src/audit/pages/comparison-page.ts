import type { Change, Comparison } from "../compare.js";
import { type Format, dollars, duration, moment, percent, whole } from "./figures.js";
import type { Block, Cell, Page } from "./page.js";

const figure = (name: string, change: Change, format: Format): Cell[] => [
  name,
  format(change.before),
  format(change.after),
  percent(change),
];

function changes(what: string, head: string[], rows: Cell[][] | undefined): Block[] {
  if (!rows) return [{ text: `They cannot be compared, as a run has no log of its ${what}.` }];
  return [rows.length > 0 ? { head, rows } : { text: "No change." }];
}

function domainRows({
  added,
  removed,
  status_changed,
  volume_changed,
}: NonNullable<Comparison["domains"]>): Cell[][] {
  const use = ({ status, requests }: (typeof added)[number]) => `${status}, ${whole(requests)}`;
  return [
    ...added.map((each) => ["added", "", use(each), each.domain]),
    ...removed.map((each) => ["removed", use(each), "", each.domain]),
    ...status_changed.map(({ domain, before, after }) => ["status", before, after, domain]),
    ...volume_changed.map((each) => [
      `volume ${percent(each)}`,
      whole(each.before),
      whole(each.after),
      each.domain,
    ]),
  ];
}

export function comparisonPage(comparison: Comparison): Page {
  const { base, other, tokens, domains, tools, outputs } = comparison;
  const described = ({ run_id, url, workflow_name, result, created_at }: typeof base): Cell => ({
    text: `${run_id}, ${workflow_name}, ${result}, ${moment(created_at)} UTC`,
    url,
  });
  const step = ({ before, after }: Change) => `${whole(before)} → ${whole(after)}`;
  const figures = [
    figure("Duration", comparison.duration_seconds, duration),
    figure("Turns", comparison.turns, whole),
    figure("Tool calls", comparison.tool_calls, whole),
    figure("Input tokens", tokens.input, whole),
    figure("Output tokens", tokens.output, whole),
    figure("Cache read tokens", tokens.cache_read, whole),
    figure("Cache write tokens", tokens.cache_write, whole),
    figure("All tokens", tokens.total, whole),
    figure("Cost", comparison.cost_usd, dollars),
  ];
  return {
    title: `Run ${other.run_id} compared with run ${base.run_id}`,
    sections: [
      {
        blocks: [
          {
            facts: [
              ["Before", described(base)],
              ["After", described(other)],
            ],
          },
        ],
      },
      { heading: "Figures", blocks: [{ head: ["Figure", "Before", "After", "Change"], rows: figures }] },
      {
        heading: "Domains",
        blocks: changes(
          "requests",
          ["Change", "Before", "After", "Domain"],
          domains ? domainRows(domains) : undefined,
        ),
      },
      {
        heading: "Tools",
        blocks: changes(
          "tool calls",
          ["Tool", "Calls", "Failures"],
          tools?.map(({ name, calls, failures }) => [name, step(calls), step(failures)]),
        ),
      },
      {
        heading: "Outputs",
        blocks: changes(
          "items",
          ["Type", "Outcome", "Before", "After"],
          outputs.map(({ type, outcome, before, after }) => [type, outcome, whole(before), whole(after)]),
        ),
      },
      { heading: "Gaps", blocks: [{ list: comparison.gaps.map((gap) => [gap]) }] },
    ],
  };
}
