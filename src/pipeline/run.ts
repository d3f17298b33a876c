import { isoTime } from "../base/clock.js";
import { type Permissions, permissionLines } from "../base/permissions.js";
import type { Thread } from "../base/places.js";
import { forbidden, invalid } from "../base/problem.js";
import { type Report, itemName, wentWrong } from "../base/results.js";
import { count, shorten } from "../base/words.js";
import type { Settled } from "../outputs/plan.js";
import { scrub } from "../text/scrub.js";
import { admit } from "./admit.js";
import { type Landed, Locked, apply } from "./apply.js";
import { openClients } from "./clients.js";
import { diagnose } from "./diagnose.js";
import type { Item, Job } from "./job.js";
import { Ledger } from "./ledger.js";
import { inOrder } from "./order.js";
import { type Turn, planItem } from "./plan-item.js";
import { preview } from "./preview.js";
import { logResult } from "./progress.js";
import type { AgentOutput } from "./read.js";
import { adjust, reject, settle } from "./record.js";

const MOST_AGENT_ERRORS = 50;

function heldBackByThreat({ job, item }: Turn): Settled | undefined {
  const { threat } = job.run;
  const { reviewable, signal } = item.type;
  if (!threat || signal) return undefined;
  if (threat.conclusion === "failure") {
    throw forbidden("This item", {
      reason: "did not pass threat detection",
      fix: "Read the detection job's log.",
    });
  }
  if (typeof reviewable === "function" ? reviewable(item.fields) : reviewable) return undefined;
  item.result.cancelled = true;
  return {
    outcome: "skipped",
    reason: "Threat detection gave a warning, and this item would leave nothing to review.",
    notable: true,
  };
}

/** Takes one item to its outcome, and returns the existing thread that stands in for it, if one does. */
async function carryOut(turn: Turn, landed: Landed[]): Promise<Thread | undefined> {
  const { item, ledger, staged, clients } = turn;
  const { result } = item;
  clients.session.waiter.throwIfCancelled();
  const plan = ledger.withheld(item) ?? heldBackByThreat(turn) ?? (await planItem(turn));
  if (!Array.isArray(plan)) {
    const noted = staged ? "staged" : "applied";
    settle(result, plan.outcome === "noted" ? noted : plan.outcome, plan.reason, plan.notable);
    result.receipt = plan.receipt ?? {};
    return plan.existing;
  }
  if (staged) await preview(turn, plan);
  else await apply(turn, plan, landed);
  const states = result.steps.map(({ state }) => state);
  result.outcome = staged
    ? "staged"
    : states.includes("found") && !states.includes("done")
      ? "already-applied"
      : "applied";
  return plan[0]?.existing;
}

function recordFailure({ job, item }: Turn, error: unknown): void {
  const { result, behaviour, type } = item;
  if (error instanceof Locked) {
    settle(result, "skipped", "The conversation is locked.", true);
    return;
  }
  const problem = diagnose(error, `carry out ${type.name}`, item, job);
  const setting = behaviour.excuse(problem);
  if (setting === undefined) reject(result, problem, job.clock);
  else settle(result, "skipped", `${problem.message} Skipped, because ${setting} is set.`, true);
}

/** Fills in the references that a cycle forced an item to post unresolved. */
async function closeCycle(turn: Turn, landed: Landed[], open: string[]): Promise<void> {
  const { job, item, ledger } = turn;
  const { fillIds } = await import("../text/markdown.js");
  const nameOf = (id: string) => ledger.nameOf(id, item.result.repo ?? job.run.repo);
  for (const id of open.filter((each) => nameOf(each) === undefined)) {
    adjust(item.result, `#${id} stays in the text as it is, because its item made nothing.`);
  }
  const edits = landed.flatMap(
    ({ write, receipt }) => write.revise?.(receipt, (text) => fillIds(text, nameOf)) ?? [],
  );
  try {
    if (open.some((id) => nameOf(id) !== undefined)) await apply(turn, edits);
    if (item.result.outcome === "already-applied" && item.result.steps.at(-1)?.state === "done")
      item.result.outcome = "applied";
  } catch (error) {
    recordFailure(turn, error);
  }
}

function reportUndeclaredIds({ log }: Job, ledger: Ledger, { mentions, result }: Item): void {
  for (const id of mentions.filter((each) => !ledger.isDeclared(each))) {
    const message = `#${id} is not the temporary_id of any item, and stays in the text as it is.`;
    adjust(result, message, "note");
    log.warning(`${itemName(result)}: ${message}`);
  }
}

function agentErrors({ secrets }: Job, errors: readonly string[]): string[] {
  const shown = errors.slice(0, MOST_AGENT_ERRORS).map((error) => shorten(scrub(error, secrets).text, 500));
  const more = errors.length > shown.length ? [count(errors.length - shown.length, "more error")] : [];
  return [...shown, ...more].map((error) => `The agent's job reported: ${error}`);
}

/** Takes every request of the agent to exactly one outcome. */
export async function runPipeline(job: Job, output: AgentOutput): Promise<Report> {
  const { settings, log, clock } = job;
  const warnings = [...settings.warnings, ...agentErrors(job, output.errors)];
  for (const warning of warnings) log.warning(warning);
  const { results, items, declarers, shortfalls } = await admit(job, output.entries);
  log.info(`${job.staged ? "Previewing" : "Applying"} ${count(results.length, "item")}.`);

  const admitted = new Set(items.map(({ result }) => result));
  const turnedAway = results.filter((result) => !admitted.has(result));
  const ledger = new Ledger(declarers, items);
  for (const result of turnedAway) logResult(log, result);
  for (const item of items) reportUndeclaredIds(job, ledger, item);

  const clients = openClients(job);
  const keys = new Set(items.map(({ key }) => key));
  const permissions: Permissions[] = [];
  const cycles: (() => Promise<void>)[] = [];
  let firstWrong = turnedAway.find(wentWrong);
  for (const item of inOrder(items)) {
    const { result } = item;
    const ownChoice = job.staged || item.common.staged;
    const source = ownChoice ? undefined : ledger.previewedSource(item);
    if (source) adjust(result, `Only previewed, because it refers to item ${source.index}, which is staged.`);
    const staged = ownChoice || source !== undefined;
    const turn = { job, item, ledger, keys, staged, clients: staged ? clients.preview : clients.live };
    const open = item.mentions.filter(
      (id) => ledger.isDeclared(id) && ledger.nameOf(id, job.run.repo) === undefined,
    );
    const landed: Landed[] = [];
    let existing: Thread | undefined;
    try {
      if (settings.fail_fast && firstWrong && !item.type.signal) {
        const reason = `is withheld: item ${firstWrong.index} went wrong, and fail-fast is set`;
        throw invalid("This item", {
          reason,
          fix: `Mend item ${firstWrong.index}, then run the job again.`,
          code: "ERR_WITHHELD",
        });
      }
      existing = await carryOut(turn, landed);
    } catch (error) {
      recordFailure(turn, error);
    }
    ledger.close(item, existing);
    if (wentWrong(result)) firstWrong ??= result;
    if (result.outcome === "staged") permissions.push(item.behaviour.permissions(result.target?.kind));
    if (open.length === 0 || landed.length === 0) logResult(log, result);
    else {
      log.info(
        `${itemName(result)} is written, and waits for the numbers of ${open.map((id) => `#${id}`).join(", ")}.`,
      );
      cycles.push(async () => {
        await closeCycle(turn, landed, open);
        logResult(log, result);
      });
    }
  }
  for (const close of cycles) await close();

  for (const { code, message, suggestion } of shortfalls) log.error(`${code}: ${message} ${suggestion}`);
  return {
    staged: job.staged,
    results,
    warnings,
    problems: shortfalls.map((problem) => problem.record(isoTime(clock.now()))),
    halted: job.signal.aborted,
    permissions: permissionLines(...permissions),
    temporaryIds: ledger.map,
  };
}
