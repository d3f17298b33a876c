import { isoTime } from "../base/clock.js";
import { parseJson } from "../base/json.js";
import { permissionLines } from "../base/permissions.js";
import type { Thread } from "../base/places.js";
import { invalid } from "../base/problem.js";
import { type ItemResult, type Report, itemName, wentWrong } from "../base/results.js";
import { count, shorten } from "../base/words.js";
import { permissionsOf } from "../config/settings.js";
import type { ScratchRepos } from "../git/scratch-repos.js";
import { type Batch, writesIn } from "../outputs/plan.js";
import { scrub } from "../text/scrub.js";
import { admit } from "./validate/admit-items.js";
import type { Landed } from "./apply/apply-writes.js";
import { openClients } from "../github/clients.js";
import type { Item, PipelineContext } from "./context.js";
import { TemporaryIds } from "./temporary-ids.js";
import { inOrder } from "./validate/sort-items.js";
import { type Task, planItem } from "./plan/plan-item.js";
import { logResult } from "./log-result.js";
import type { AgentOutput } from "./read/read-file.js";
import { adjust } from "./item-result.js";
import { WITHHELD, mustWithhold } from "./leak-guard.js";
import { adviseRecovery, carryOut, closeCycle, heldBackByThreat, recordFailure } from "./process-item.js";

const MOST_AGENT_ERRORS = 50;

function reportUndeclaredIds(
  pipeline: PipelineContext,
  temporaryIds: TemporaryIds,
  { mentions, result }: Item,
): void {
  for (const id of mentions.filter((each) => !temporaryIds.isDeclared(each))) {
    const message = `#${id} is not the temporary_id of any item, and stays in the text as it is.`;
    adjust(result, message, "note");
    if (!mustWithhold(pipeline, result.secret)) pipeline.log.warning(`${itemName(result)}: ${message}`);
  }
}

/** Compiled settings are not the reader's to edit in place, so their oddities come up only when they matter. */
function typeWarnings({ settings }: PipelineContext, items: readonly Item[]): string[] {
  return [...settings.types.values()]
    .filter(({ type }) => settings.origin !== "compiled" || items.some((item) => item.type === type))
    .flatMap(({ section, behaviour }) => behaviour.warnings.map((warning) => `${section}: ${warning}`));
}

function agentErrors(
  pipeline: PipelineContext,
  errors: readonly string[],
  results: readonly ItemResult[],
): string[] {
  const { secrets } = pipeline;
  // An error may quote an item, and does not say whether that was a secret one.
  const hasSecrets = results.some(({ secret }) => secret);
  if (errors.length > 0 && mustWithhold(pipeline, hasSecrets))
    return [`The agent's job reported ${count(errors.length, "error")}. ${WITHHELD}`];
  const shown = errors.slice(0, MOST_AGENT_ERRORS).map((error) => shorten(scrub(error, secrets).text, 500));
  const more = errors.length > shown.length ? [count(errors.length - shown.length, "more error")] : [];
  return [...shown, ...more].map((error) => `The agent's job reported: ${error}`);
}

/** Takes the admitted items one at a time, then makes the writes that had to wait for all of them. */
class Scheduler {
  private readonly clients;
  private readonly byKey;
  private scratchRepos?: ScratchRepos;
  /** Each batch's items, the one that it is reported under first. */
  private readonly batches = new Map<Batch, Task[]>();
  /** Where a secret item's text has gone, in lower case. */
  private readonly secretRepos = new Set<string>();
  private readonly cycles: { task: Task; landed: Landed[]; open: string[] }[] = [];

  constructor(
    private readonly pipeline: PipelineContext,
    private readonly items: readonly Item[],
    private readonly temporaryIds: TemporaryIds,
    private firstWrong: ItemResult | undefined,
  ) {
    this.clients = openClients(pipeline);
    this.byKey = new Map(items.map((item) => [item.key, item]));
  }

  async run(): Promise<void> {
    try {
      await this.takeAll();
    } finally {
      await this.scratchRepos?.close();
    }
  }

  private readonly open: ScratchRepos["open"] = async (...args) => {
    this.scratchRepos ??= new (await import("../git/scratch-repos.js")).ScratchRepos(
      this.pipeline.run,
      this.pipeline.env,
    );
    return this.scratchRepos.open(...args);
  };

  private async takeAll(): Promise<void> {
    for (const item of inOrder(this.items)) await this.take(this.taskOf(item));
    for (const { task, landed, open } of this.cycles) {
      await closeCycle(task, landed, open);
      this.conclude(task);
    }
    for (const [batch, [lead, ...others]] of this.batches)
      if (lead) await this.finishBatch(batch, lead, others);
  }

  private taskOf(item: Item): Task {
    const { pipeline, temporaryIds, byKey, clients } = this;
    const ownChoice = pipeline.staged || item.common.staged;
    const source = ownChoice ? undefined : temporaryIds.previewedSource(item);
    if (source)
      adjust(item.result, `Only previewed, because it refers to item ${source.index}, which is staged.`);
    const staged = ownChoice || source !== undefined;
    return {
      pipeline,
      item,
      temporaryIds,
      items: byKey,
      scratchRepos: { open: this.open },
      staged,
      clients: staged ? clients.preview : clients.live,
    };
  }

  private requireGoingOn({ item, clients }: Task): void {
    clients.session.waiter.throwIfCancelled();
    if (!this.pipeline.settings.fail_fast || !this.firstWrong || item.type.signal) return;
    const { index } = this.firstWrong;
    const reason = `is withheld: item ${index} went wrong, and fail-fast is set`;
    throw invalid("This item", {
      reason,
      fix: `Mend item ${index}, then run again.`,
      code: "ERR_WITHHELD",
    });
  }

  private async take(task: Task): Promise<void> {
    const { pipeline, temporaryIds } = this;
    const { item } = task;
    const open = item.mentions.filter(
      (id) => temporaryIds.isDeclared(id) && temporaryIds.nameOf(id, pipeline.run.repo) === undefined,
    );
    const landed: Landed[] = [];
    let existing: Thread | undefined;
    try {
      this.requireGoingOn(task);
      const plan = temporaryIds.withheld(item) ?? heldBackByThreat(task) ?? (await planItem(task));
      if ("enter" in plan) {
        const batch = plan.enter();
        const others = this.batches.get(batch) ?? [];
        this.batches.set(batch, plan.leads ? [task, ...others] : [...others, task]);
        item.result.steps.push({
          action: plan.action,
          state: "planned",
          shows: plan.shows ?? {},
          before: {},
        });
        return;
      }
      await carryOut(task, plan, landed);
      existing = Array.isArray(plan) ? writesIn(plan)[0]?.existing : plan.existing;
    } catch (error) {
      recordFailure(task, error);
    }
    await adviseRecovery(pipeline, item.result);
    temporaryIds.close(item, existing);
    const { secret, repo, steps } = item.result;
    if (secret && repo !== undefined && steps.length > 0) this.secretRepos.add(repo.toLowerCase());
    if (open.length === 0 || landed.length === 0) {
      this.conclude(task);
      return;
    }
    pipeline.log.info(
      `${itemName(item.result)} is written, and waits for the numbers of ${open.map((id) => `#${id}`).join(", ")}.`,
    );
    this.cycles.push({ task, landed, open });
  }

  private async finishBatch(batch: Batch, lead: Task, others: Task[]): Promise<void> {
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
    for (const task of [lead, ...others].sort((a, b) => a.item.result.index - b.item.result.index))
      this.conclude(task);
  }

  private conclude({ item: { result } }: Task): void {
    if (wentWrong(result)) this.firstWrong ??= result;
    // Its report may quote what it found there: the text that it edits, or a title that it repeats.
    if (this.secretRepos.has(result.repo?.toLowerCase() ?? "")) result.secret = true;
    logResult(this.pipeline, result);
  }
}

/** Takes every request of the agent to exactly one outcome. */
export async function processItems(pipeline: PipelineContext, output: AgentOutput): Promise<Report> {
  const { settings, log, clock } = pipeline;
  const { results, items, declarers, shortfalls } = await admit(pipeline, output.entries);
  const live = items.filter(({ common }) => !pipeline.staged && !common.staged);
  for (const type of new Set(live.map((item) => item.type))) type.requireReady?.(pipeline.run, pipeline.env);
  const warnings = [
    ...settings.warnings,
    ...typeWarnings(pipeline, items),
    ...(output.warnings ?? []),
    ...agentErrors(pipeline, output.errors, results),
  ];
  for (const warning of warnings) log.warning(warning);
  log.info(`${pipeline.staged ? "Previewing" : "Applying"} ${count(results.length, "item")}.`);

  const admitted = new Set(items.map(({ result }) => result));
  const turnedAway = results.filter((result) => !admitted.has(result));
  const temporaryIds = new TemporaryIds(
    declarers,
    items,
    parseJson(pipeline.run.variables.TEMPORARY_ID_MAP ?? ""),
  );
  // All at once, so that they share one look at the folder.
  await Promise.all(turnedAway.map((result) => adviseRecovery(pipeline, result)));
  for (const result of turnedAway) logResult(pipeline, result);
  for (const item of items) reportUndeclaredIds(pipeline, temporaryIds, item);
  await new Scheduler(pipeline, items, temporaryIds, turnedAway.find(wentWrong)).run();

  for (const { code, message, suggestion } of shortfalls) log.error(`${code}: ${message} ${suggestion}`);
  const previewed = items.filter(({ result }) => result.outcome === "staged");
  return {
    staged: pipeline.staged,
    results,
    warnings,
    problems: shortfalls.map((problem) => problem.record(isoTime(clock.now()))),
    halted: pipeline.signal.aborted,
    permissions: permissionLines(...previewed.map((item) => permissionsOf(item, item.result.target?.kind))),
    temporaryIds: temporaryIds.map,
  };
}
