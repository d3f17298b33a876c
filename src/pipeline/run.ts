import { isoTime } from "../base/clock.js";
import { parseJson } from "../base/json.js";
import { permissionLines } from "../base/permissions.js";
import type { Thread } from "../base/places.js";
import { invalid } from "../base/problem.js";
import { type ItemResult, type Report, itemName, wentWrong } from "../base/results.js";
import { count, shorten } from "../base/words.js";
import { permissionsOf } from "../config/settings.js";
import type { Workshop } from "../git/workshop.js";
import { type Batch, writesIn } from "../outputs/plan.js";
import { scrub } from "../text/scrub.js";
import { admit } from "./admit.js";
import type { Landed } from "./apply.js";
import { openClients } from "./clients.js";
import type { Item, Job } from "./job.js";
import { Ledger } from "./ledger.js";
import { inOrder } from "./order.js";
import { type Turn, planItem } from "./plan-item.js";
import { logResult } from "./progress.js";
import type { AgentOutput } from "./read.js";
import { adjust } from "./record.js";
import { WITHHELD, mustWithhold } from "./secrecy.js";
import { adviseRecovery, carryOut, closeCycle, heldBackByThreat, recordFailure } from "./turn.js";

const MOST_AGENT_ERRORS = 50;

function reportUndeclaredIds(job: Job, ledger: Ledger, { mentions, result }: Item): void {
  for (const id of mentions.filter((each) => !ledger.isDeclared(each))) {
    const message = `#${id} is not the temporary_id of any item, and stays in the text as it is.`;
    adjust(result, message, "note");
    if (!mustWithhold(job, result.secret)) job.log.warning(`${itemName(result)}: ${message}`);
  }
}

/** Compiled settings are not the reader's to edit in place, so their oddities come up only when they matter. */
function typeWarnings({ settings }: Job, items: readonly Item[]): string[] {
  return [...settings.types.values()]
    .filter(({ type }) => settings.origin !== "compiled" || items.some((item) => item.type === type))
    .flatMap(({ section, behaviour }) => behaviour.warnings.map((warning) => `${section}: ${warning}`));
}

function agentErrors(job: Job, errors: readonly string[], results: readonly ItemResult[]): string[] {
  const { secrets } = job;
  // An error may quote an item, and does not say whether that was a secret one.
  const hasSecrets = results.some(({ secret }) => secret);
  if (errors.length > 0 && mustWithhold(job, hasSecrets))
    return [`The agent's job reported ${count(errors.length, "error")}. ${WITHHELD}`];
  const shown = errors.slice(0, MOST_AGENT_ERRORS).map((error) => shorten(scrub(error, secrets).text, 500));
  const more = errors.length > shown.length ? [count(errors.length - shown.length, "more error")] : [];
  return [...shown, ...more].map((error) => `The agent's job reported: ${error}`);
}

/** Gives each admitted item its turn, then makes the writes that had to wait for all of them. */
class Schedule {
  private readonly clients;
  private readonly byKey;
  private workshop?: Workshop;
  /** Each batch's items, the one that it is reported under first. */
  private readonly batches = new Map<Batch, Turn[]>();
  /** Where a secret item's text has gone, in lower case. */
  private readonly secretRepos = new Set<string>();
  private readonly cycles: { turn: Turn; landed: Landed[]; open: string[] }[] = [];

  constructor(
    private readonly job: Job,
    private readonly items: readonly Item[],
    private readonly ledger: Ledger,
    private firstWrong: ItemResult | undefined,
  ) {
    this.clients = openClients(job);
    this.byKey = new Map(items.map((item) => [item.key, item]));
  }

  async run(): Promise<void> {
    try {
      await this.takeAll();
    } finally {
      await this.workshop?.close();
    }
  }

  private readonly open: Workshop["open"] = async (...args) => {
    this.workshop ??= new (await import("../git/workshop.js")).Workshop(this.job.run, this.job.env);
    return this.workshop.open(...args);
  };

  private async takeAll(): Promise<void> {
    for (const item of inOrder(this.items)) await this.take(this.turnOf(item));
    for (const { turn, landed, open } of this.cycles) {
      await closeCycle(turn, landed, open);
      this.conclude(turn);
    }
    for (const [batch, [lead, ...others]] of this.batches)
      if (lead) await this.finishBatch(batch, lead, others);
  }

  private turnOf(item: Item): Turn {
    const { job, ledger, byKey, clients } = this;
    const ownChoice = job.staged || item.common.staged;
    const source = ownChoice ? undefined : ledger.previewedSource(item);
    if (source)
      adjust(item.result, `Only previewed, because it refers to item ${source.index}, which is staged.`);
    const staged = ownChoice || source !== undefined;
    return {
      job,
      item,
      ledger,
      items: byKey,
      workshop: { open: this.open },
      staged,
      clients: staged ? clients.preview : clients.live,
    };
  }

  private requireGoingOn({ item, clients }: Turn): void {
    clients.session.waiter.throwIfCancelled();
    if (!this.job.settings.fail_fast || !this.firstWrong || item.type.signal) return;
    const { index } = this.firstWrong;
    const reason = `is withheld: item ${index} went wrong, and fail-fast is set`;
    throw invalid("This item", {
      reason,
      fix: `Mend item ${index}, then run again.`,
      code: "ERR_WITHHELD",
    });
  }

  private async take(turn: Turn): Promise<void> {
    const { job, ledger } = this;
    const { item } = turn;
    const open = item.mentions.filter(
      (id) => ledger.isDeclared(id) && ledger.nameOf(id, job.run.repo) === undefined,
    );
    const landed: Landed[] = [];
    let existing: Thread | undefined;
    try {
      this.requireGoingOn(turn);
      const plan = ledger.withheld(item) ?? heldBackByThreat(turn) ?? (await planItem(turn));
      if ("enter" in plan) {
        const batch = plan.enter();
        const others = this.batches.get(batch) ?? [];
        this.batches.set(batch, plan.leads ? [turn, ...others] : [...others, turn]);
        item.result.steps.push({
          action: plan.action,
          state: "planned",
          shows: plan.shows ?? {},
          before: {},
        });
        return;
      }
      await carryOut(turn, plan, landed);
      existing = Array.isArray(plan) ? writesIn(plan)[0]?.existing : plan.existing;
    } catch (error) {
      recordFailure(turn, error);
    }
    await adviseRecovery(job, item.result);
    ledger.close(item, existing);
    const { secret, repo, steps } = item.result;
    if (secret && repo !== undefined && steps.length > 0) this.secretRepos.add(repo.toLowerCase());
    if (open.length === 0 || landed.length === 0) {
      this.conclude(turn);
      return;
    }
    job.log.info(
      `${itemName(item.result)} is written, and waits for the numbers of ${open.map((id) => `#${id}`).join(", ")}.`,
    );
    this.cycles.push({ turn, landed, open });
  }

  private async finishBatch(batch: Batch, lead: Turn, others: Turn[]): Promise<void> {
    try {
      this.requireGoingOn(lead);
      await carryOut(lead, await batch.plan(), []);
    } catch (error) {
      recordFailure(lead, error);
    }
    // Each member's report may repeat what the others wrote.
    if (others.some(({ item }) => item.result.secret)) lead.item.result.secret = true;
    const { outcome, reason, notable, cancelled, problem, receipt, secret } = lead.item.result;
    for (const { item } of others)
      Object.assign(item.result, { outcome, reason, notable, cancelled, problem, receipt, secret });
    for (const turn of [lead, ...others].sort((a, b) => a.item.result.index - b.item.result.index))
      this.conclude(turn);
  }

  private conclude({ item: { result } }: Turn): void {
    if (wentWrong(result)) this.firstWrong ??= result;
    // Its report may quote what it found there: the text that it edits, or a title that it repeats.
    if (this.secretRepos.has(result.repo?.toLowerCase() ?? "")) result.secret = true;
    logResult(this.job, result);
  }
}

/** Takes every request of the agent to exactly one outcome. */
export async function runPipeline(job: Job, output: AgentOutput): Promise<Report> {
  const { settings, log, clock } = job;
  const { results, items, declarers, shortfalls } = await admit(job, output.entries);
  const live = items.filter(({ common }) => !job.staged && !common.staged);
  for (const type of new Set(live.map((item) => item.type))) type.requireReady?.(job.run, job.env);
  const warnings = [
    ...settings.warnings,
    ...typeWarnings(job, items),
    ...(output.warnings ?? []),
    ...agentErrors(job, output.errors, results),
  ];
  for (const warning of warnings) log.warning(warning);
  log.info(`${job.staged ? "Previewing" : "Applying"} ${count(results.length, "item")}.`);

  const admitted = new Set(items.map(({ result }) => result));
  const turnedAway = results.filter((result) => !admitted.has(result));
  const ledger = new Ledger(declarers, items, parseJson(job.run.variables.TEMPORARY_ID_MAP ?? ""));
  // All at once, so that they share one look at the folder.
  await Promise.all(turnedAway.map((result) => adviseRecovery(job, result)));
  for (const result of turnedAway) logResult(job, result);
  for (const item of items) reportUndeclaredIds(job, ledger, item);
  await new Schedule(job, items, ledger, turnedAway.find(wentWrong)).run();

  for (const { code, message, suggestion } of shortfalls) log.error(`${code}: ${message} ${suggestion}`);
  const previewed = items.filter(({ result }) => result.outcome === "staged");
  return {
    staged: job.staged,
    results,
    warnings,
    problems: shortfalls.map((problem) => problem.record(isoTime(clock.now()))),
    halted: job.signal.aborted,
    permissions: permissionLines(...previewed.map((item) => permissionsOf(item, item.result.target?.kind))),
    temporaryIds: ledger.map,
  };
}
