import { count, grouped, listed } from "../base/words.js";
import { groupBy } from "./read/values.js";
import { currentJobs, hasFailed } from "./runs.js";
import { type AuditedItem, type RunSummary, isWhole } from "./summary.js";

const MANY_TURNS = 50;
const LARGE_FIRST_CALL = 50_000;

export interface Finding {
  severity: "error" | "warning" | "note";
  message: string;
  action: string;
}

type Rule = (summary: RunSummary) => Finding[];

const when = (holds: unknown, severity: Finding["severity"], message: string, action: string): Finding[] =>
  holds ? [{ severity, message, action }] : [];

export const wasNotWritten = ({ outcome }: AuditedItem): boolean =>
  ["refused", "failed", "unknown", "not-applied"].includes(outcome);

const failures: Rule = ({ overview, jobs }) => {
  const failed = currentJobs(jobs).filter(hasFailed);
  return failed.length > 0
    ? failed.map(({ id, name }) => ({
        severity: "error",
        message: `The job ${name} failed.`,
        action: `For its output, audit ${overview.url}/job/${id}`,
      }))
    : when(
        hasFailed(overview),
        "error",
        `The run ended in ${overview.conclusion ?? ""}.`,
        "Open its page: GitHub may not have been able to start it.",
      );
};

const threats: Rule = ({ errors }) =>
  errors
    .filter(({ source }) => source === "threat detection")
    .map(({ message }) => ({
      severity: "error",
      message: `Threat detection: ${message}`,
      action: "Read what triggered the run, and check anything that it wrote.",
    }));

const unwritten: Rule = ({ items }) => {
  const groups = groupBy(items.filter(wasNotWritten), ({ type, outcome, code, fix }) =>
    JSON.stringify([type, outcome, code, fix]),
  );
  return [...groups.values()].map(({ length, 0: { type, outcome, reason = "", fix } }) => ({
    severity: outcome === "refused" || outcome === "not-applied" ? "warning" : "error",
    message: `${count(length, `${type} item`)}: ${outcome}. ${reason}`.trim(),
    action: fix ?? "Read the log of the job that writes.",
  }));
};

const signals: Rule = ({ items, missing_tools, missing_data }) => {
  const names = (all: RunSummary["missing_tools"]) => listed(all.map(({ what, reason }) => what || reason));
  const unfinished = items.find(({ type }) => type === "report_incomplete");
  return [
    ...when(
      unfinished,
      "warning",
      `The agent did not finish: ${unfinished?.subject ?? ""}`,
      "Mend what it names, and run it again.",
    ),
    ...when(
      missing_tools.length,
      "warning",
      `The agent lacked ${names(missing_tools)}.`,
      "Give it the tool, or tell it to do without.",
    ),
    ...when(
      missing_data.length,
      "warning",
      `The agent could not get ${names(missing_data)}.`,
      "Give it that data, or access to it.",
    ),
  ];
};

const access: Rule = ({ domains, tools, withheld }) => {
  const blocked = (domains ?? []).filter((each) => each.blocked > 0).map(({ domain }) => domain);
  const denied = (tools ?? []).filter((tool) => tool.blocked > 0).map(({ name }) => name);
  const broken = (tools ?? []).filter((tool) => tool.failures > tool.blocked).map(({ name }) => name);
  const times = withheld.reduce((sum, each) => sum + each.times, 0);
  return [
    ...when(
      blocked.length,
      "warning",
      `The firewall blocked ${listed(blocked)}.`,
      "Allow those that the task needs. Any other may be an attempt to send data out.",
    ),
    ...when(
      denied.length,
      "warning",
      `The gateway's policy blocked calls to ${listed(denied)}.`,
      "Check that the prompt asks for nothing outside allowed-repos.",
    ),
    ...when(
      broken.length,
      "warning",
      `Calls to ${listed(broken)} failed.`,
      "See each tool's last error, and check its permissions.",
    ),
    ...when(
      times,
      "note",
      `Content was withheld for its integrity ${count(times, "time")}.`,
      "If the agent needs it, give it an approval label or trust its author.",
    ),
  ];
};

const spending: Rule = ({ usage: { turns, failed_calls, first_call } }) => {
  const first = first_call
    ? first_call.input_tokens + first_call.cached_tokens + (first_call.cache_write_tokens ?? 0)
    : 0;
  return [
    ...when(
      failed_calls,
      "warning",
      `${count(failed_calls ?? 0, "call")} to the model failed.`,
      "Check the engine's key and its rate limit.",
    ),
    ...when(
      (turns ?? 0) > MANY_TURNS,
      "note",
      `The agent took ${count(turns ?? 0, "turn")}.`,
      "Fetch its data in an earlier step, or cap its turns.",
    ),
    ...when(
      first > LARGE_FIRST_CALL,
      "note",
      `The first model call held ${grouped(first)} tokens.`,
      "Shorten the prompt or offer fewer tools: every turn carries them.",
    ),
  ];
};

const evidence: Rule = ({ artifacts, overview }) => [
  ...when(
    artifacts.some(({ state }) => state === "expired"),
    "note",
    "Some artifacts have expired.",
    "Raise their retention, or run logs more often: what it has read is kept.",
  ),
  ...when(
    !isWhole(artifacts),
    "warning",
    "Some artifacts could not be read whole, so this report is not kept.",
    "Run the command again, with a higher --max-size if a limit is named.",
  ),
  ...when(
    artifacts.length === 0 && overview.status === "completed",
    "note",
    "The run has no artifacts.",
    "If its agent ran, upload the action's results-dir as safe-outputs-results-ATTEMPT.",
  ),
];

/** What deserves a look, the worst first. */
export function findingsOf(summary: RunSummary): Finding[] {
  const all = [failures, threats, unwritten, signals, access, spending, evidence].flatMap((rule) =>
    rule(summary),
  );
  return ["error", "warning", "note"].flatMap((level) => all.filter(({ severity }) => severity === level));
}
