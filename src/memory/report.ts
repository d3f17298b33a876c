import { count, shorten } from "../base/words.js";
import type { Level } from "../policy/integrity.js";
import type { ShortReport, DescribedOutputs } from "../report/short-report.js";
import { scrub } from "../text/scrub.js";
import { type Outcome, STATUSES } from "./session.js";

const MOST_LISTED = 200;
const CLEANED = ", after colour codes or invisible characters were removed";

export interface MemoryReport extends Outcome {
  folder: string;
  level?: Level;
  receipt?: string;
}

/** A file's name is the agent's text. */
const nameOf = (path: string) => shorten(scrub(path, []).text, 250);

const quarantinedIn = ({ withheld = [] }: Outcome) =>
  withheld.filter(({ expired }) => !expired).map(({ path, reason }) => ({ path: nameOf(path), reason }));

export const MEMORY_OUTPUTS: DescribedOutputs<MemoryReport> = {
  memory_status: {
    description: `For the memory commands: ${STATUSES.map((status) => `\`${status}\``).join(", ")}.`,
    value: ({ status }) => status,
  },
  memory_path: { description: "The agent's memory folder.", value: ({ folder }) => folder },
  memory_key: {
    description: "The cache entry that was saved, or the one of the lowest level that was read.",
    value: ({ key = "" }) => key,
  },
  memory_files: {
    description: "How many files the agent was given, or how many are now stored.",
    value: ({ notes = [] }) => String(notes.length),
  },
  memory_quarantined: {
    description: `A JSON array of \`{path, reason}\` for the first ${MOST_LISTED} files that failed a check. Do not show it to an agent.`,
    value: (report) => JSON.stringify(quarantinedIn(report).slice(0, MOST_LISTED)),
  },
  memory_receipt: {
    description:
      "For `memory-restore`: what the agent was given, to pass as the variable `AW_MEMORY_RECEIPT` to a `memory-save` in another job.",
    value: ({ receipt = "" }) => receipt,
  },
};

/** The status that most needs a person's attention comes first. */
const BY_URGENCY = [
  "outage",
  "unavailable",
  "read-only",
  "restored",
  "saved",
  "staged",
  "miss",
  "unchanged",
  "skipped",
];

/** Several memories as one, for the step's outputs. The folder, key and level are the default memory's, or the first's. */
export function combined(reports: readonly (MemoryReport & { id: string })[]): MemoryReport {
  const main = reports.find(({ id }) => id === "default") ?? reports[0];
  if (!main) return { status: "skipped", reason: "The settings switch the memory off.", folder: "" };
  if (reports.length === 1) return main;
  const urgency = ({ status }: Outcome) => BY_URGENCY.indexOf(status);
  const receipts = reports.flatMap(({ receipt }) => receipt ?? []);
  return {
    ...main,
    status: reports.reduce((worst, each) => (urgency(each) < urgency(worst) ? each : worst)).status,
    reason: reports.map(({ id, reason }) => `${id}: ${reason}`).join(" "),
    notes: reports.flatMap(({ notes = [] }) => notes),
    withheld: reports.flatMap(({ id, withheld = [] }) =>
      withheld.map((each) => ({ ...each, path: `${id}:${each.path}` })),
    ),
    receipt: receipts.join(","),
  };
}

export function quarantineWarnings(report: Outcome): string[] {
  const all = quarantinedIn(report);
  const shown = all.slice(0, 8).map(({ path, reason }) => `Quarantined: ${path} ${reason}.`);
  return all.length > shown.length
    ? [...shown, `Quarantined: ${count(all.length - shown.length, "more file")}.`]
    : shown;
}

export function conflictWarnings(paths: readonly string[]): string[] {
  const names = [...new Set(paths)].map(nameOf);
  if (names.length === 0) return [];
  return [
    `Two runs changed ${shorten(names.join(", "), 500)} at the same time, and only the later text is kept. To keep both, give each job a file of its own, or only add lines at the end.`,
  ];
}

export function describeMemory({
  status,
  reason,
  problem,
  notes = [],
  withheld = [],
  cleaned = [],
}: MemoryReport): ShortReport {
  return {
    heading: `Memory: ${status}`,
    lead: reason,
    problems: problem ? [problem] : [],
    table: {
      head: ["File", "Result", "Detail"],
      rows: [
        ...withheld.map((each) => [
          nameOf(each.path),
          each.expired ? "⏭️ dropped" : "🚫 quarantined",
          `It ${each.reason}.`,
        ]),
        ...notes.map(({ path, text }) => [
          path,
          "✅ passed",
          count(Buffer.byteLength(text), "byte") + (cleaned.includes(path) ? CLEANED : ""),
        ]),
      ],
    },
  };
}
