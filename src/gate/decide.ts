import { splitRepo } from "../base/places.js";
import type { Problem } from "../base/problem.js";
import { isFailure } from "../github/failure.js";
import type { Level } from "../policy/integrity.js";
import type { Finding, GateContext } from "./check.js";
import { toReadTrigger, whyUnanswered } from "./context.js";
import { checkIntegrity } from "./integrity.js";
import { checkMenu } from "./menu.js";
import { checkRate } from "./rate-limit.js";
import type { GateSettings } from "./settings.js";
import { checkStop } from "./stop-after.js";

export interface CheckResult {
  name: "integrity" | "stop-after" | "menu" | "rate-limit";
  /** `unknown` could not be made, and `skipped` was not needed once the gate had closed. */
  state: "passed" | "failed" | "unknown" | "skipped";
  reason: string;
  problem?: Problem;
}

export interface Decision {
  activated: boolean;
  reason: string;
  /** Absent if it could not be found out. */
  level?: Level;
  selected: string[];
  checks: CheckResult[];
}

/** Makes the checks that the settings call for, the cheapest first, until one closes the gate. */
export async function decide(
  context: GateContext,
  { policy, stop, menu, rateLimit }: GateSettings,
): Promise<Decision> {
  const checks: CheckResult[] = [];
  const closer = () => checks.find(({ state }) => state !== "passed");

  async function make<T extends Finding>(name: CheckResult["name"], needs: string, check: () => Promise<T>) {
    if (closer()) {
      checks.push({ name, state: "skipped", reason: "The gate was closed already." });
      return undefined;
    }
    try {
      const finding = await check();
      checks.push({ name, state: finding.passes ? "passed" : "failed", reason: finding.reason });
      return finding;
    } catch (error) {
      const problem = whyUnanswered(error, `check ${name}`, context.run.repo, needs);
      checks.push({ name, state: "unknown", reason: `${problem.message} ${problem.suggestion}`, problem });
      return undefined;
    }
  }

  const integrity = await make("integrity", toReadTrigger(context), () => checkIntegrity(context, policy));
  if (stop) await make("stop-after", "actions: read", () => checkStop(context, stop));
  const choice = menu && (await make("menu", "contents: read", () => checkMenu(context, menu, policy)));
  if (rateLimit) await make("rate-limit", "actions: read", () => checkRate(context, rateLimit));
  const closed = closer();
  return {
    activated: !closed,
    reason: closed?.reason ?? "Every check passed.",
    level: integrity?.level,
    selected: closed ? [] : (choice?.selected ?? []),
    checks,
  };
}

export const isOverLimit = ({ checks }: Decision): boolean =>
  checks.some(({ name, state }) => name === "rate-limit" && state === "failed");

/** Returns what kept it from cancelling this run. */
export async function cancelRun({ run, github: connect }: GateContext): Promise<Problem | undefined> {
  try {
    const github = await connect();
    const { writeGuard, retrier } = github.session;
    const cancel = () =>
      github.rest.actions.cancelWorkflowRun({ ...splitRepo(run.repo), run_id: Number(run.id) });
    await writeGuard.during(() => retrier.run(cancel));
  } catch (error) {
    const isEnding = isFailure(error) && error.facts.status === 409;
    if (!isEnding) return whyUnanswered(error, "cancel this run", run.repo, "actions: write");
  }
  return undefined;
}
