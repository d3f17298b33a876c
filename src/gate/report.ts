import type { ShortReport, DescribedOutputs } from "../report/short-report.js";
import type { CheckResult, Decision } from "./decide.js";

const STATES: Record<CheckResult["state"], string> = {
  passed: "✅ passed",
  failed: "🚫 closed the gate",
  unknown: "❓ could not be made",
  skipped: "⏭️ not made",
};

/** gh-aw's output for one check: `true` if it is not asked for, and empty if the gate closed before it. */
const checkOutput = (check: CheckResult["name"]) => ({
  description: `For \`gate\`: \`false\` if \`${check}\` closed it, and empty if another check did so first.`,
  value({ checks }: Decision) {
    const { state = "passed" } = checks.find(({ name }) => name === check) ?? {};
    return state === "skipped" ? "" : String(state === "passed");
  },
});

export const GATE_OUTPUTS: DescribedOutputs<Decision> = {
  activated: {
    description: "For `gate`: `true` if the agent may run, else `false`.",
    value: ({ activated }) => String(activated),
  },
  reason: {
    description: "For `gate` and the memory commands: what decided the outcome, in a line.",
    value: ({ reason }) => reason,
  },
  integrity: {
    description:
      "For `gate` and the memory commands: the run's integrity level. Empty if it could not be found out.",
    value: ({ level = "" }) => level,
  },
  selected: {
    description:
      "For `gate`: a JSON array of the menu's boxes that the edit ticked. It is `[]` unless the gate is open.",
    value: ({ selected }) => JSON.stringify(selected),
  },
  rate_limit_ok: checkOutput("rate-limit"),
  stop_time_ok: checkOutput("stop-after"),
};

export function describeDecision(decision: Decision): ShortReport {
  const { activated, reason, checks } = decision;
  return {
    heading: `Gate: ${activated ? "open" : "closed"}`,
    lead: reason,
    problems: checks.flatMap(({ problem }) => problem ?? []),
    table: {
      head: ["Check", "Result", "Reason"],
      rows: checks.map((check) => [check.name, STATES[check.state], check.reason]),
    },
  };
}
