import type { Thread } from "../base/places.js";
import { invalid } from "../base/problem.js";
import { type ItemResult, itemName, wentWrong } from "../base/results.js";
import type { ScratchRepos } from "../git/scratch-repos.js";
import { openClients } from "../github/clients.js";
import { type Batch, writesIn } from "../outputs/plan.js";
import type { Landed } from "./apply/walk-writes.js";
import type { Item, PipelineContext } from "./context.js";
import { startEarlyReads } from "./early-reads.js";
import { addStep, adjust, logResult } from "./item-result.js";
import { type ReportGuard, shareSecrecy } from "./leak-guard.js";
import { planItem } from "./plan/plan-item.js";
import { adviseRecovery, settleItem, closeCycle, recordFailure } from "./apply/settle-item.js";
import type { Task } from "./task.js";
import type { TemporaryIds } from "./temporary-ids.js";
import { inOrder } from "./validate/sort-items.js";

/** Takes the admitted items one at a time, then makes the writes that had to wait for all of them. */
export class Scheduler {
  private readonly clients;
  private readonly byKey;
  private scratchRepos?: ScratchRepos;
  /** Each batch's items, the one that it is reported under first. */
  private readonly batches = new Map<Batch, Task[]>();
  private readonly cycles: { task: Task; landed: Landed[]; open: string[] }[] = [];

  constructor(
    private readonly pipeline: PipelineContext,
    private readonly items: readonly Item[],
    private readonly temporaryIds: TemporaryIds,
    private readonly reportGuard: ReportGuard,
    private firstWrong: ItemResult | undefined,
  ) {
    this.clients = openClients({
      ...pipeline,
      onWriteSent: () => pipeline.whileWriting?.(items.map(({ result }) => result)),
    });
    this.byKey = new Map(items.map((item) => [item.key, item]));
  }

  async run(): Promise<void> {
    const early = new AbortController();
    this.pipeline.signal.addEventListener("abort", early.abort.bind(early), { signal: early.signal });
    try {
      await this.takeAll(early.signal);
    } finally {
      early.abort();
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

  private async takeAll(signal: AbortSignal): Promise<void> {
    const items = inOrder(this.items);
    const early = await startEarlyReads(this.pipeline, items, this.clients.live, signal);
    for (const item of items) {
      const task = this.taskOf(item);
      task.clients.session.readCache.early = early.get(item);
      await this.take(task);
      task.clients.session.readCache.early = undefined;
    }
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
      openScratchRepo: this.open,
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
      const plan = await planItem(task);
      if ("enter" in plan) {
        const batch = plan.enter();
        const others = this.batches.get(batch) ?? [];
        this.batches.set(batch, plan.leads ? [task, ...others] : [...others, task]);
        addStep(item.result, plan);
        return;
      }
      await settleItem(task, plan, landed);
      existing = Array.isArray(plan) ? writesIn(plan)[0]?.existing : plan.existing;
    } catch (error) {
      recordFailure(task, error);
    }
    await adviseRecovery(pipeline, item.result);
    temporaryIds.close(item, existing);
    this.reportGuard.noteWrites(item.result);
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
      await settleItem(lead, await batch.plan(), []);
    } catch (error) {
      recordFailure(lead, error);
    }
    shareSecrecy([lead, ...others].map(({ item }) => item.result));
    const { outcome, reason, notable, cancelled, problem, receipt } = lead.item.result;
    for (const { item } of others)
      Object.assign(item.result, { outcome, reason, notable, cancelled, problem, receipt });
    for (const task of [lead, ...others].sort((a, b) => a.item.result.index - b.item.result.index))
      this.conclude(task);
  }

  private conclude({ item: { result } }: Task): void {
    if (wentWrong(result)) this.firstWrong ??= result;
    this.reportGuard.redact(result);
    logResult(this.pipeline.log, result);
  }
}
