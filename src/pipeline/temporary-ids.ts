import { digText, isObject } from "../base/json.js";
import { REPO_PATTERN, type Thread, sameThread, threadName } from "../base/places.js";
import { invalid } from "../base/problem.js";
import { type ItemResult, type Receipt, type Report, wentWrong } from "../base/results.js";
import type { Settled } from "../outputs/plan.js";
import type { Item } from "./context.js";
import { normaliseId } from "./validate/fields.js";

interface Resolution {
  thread?: Thread;
  /** For what has no number of its own, such as a comment. */
  url?: string;
  receipt: Receipt;
}

/** What the run's temporary ids stand for, and which threads the run has created. */
export class TemporaryIds {
  private readonly resolved = new Map<string, Resolution>();
  private readonly created: Thread[] = [];
  private readonly previewed = new Set<ItemResult>();
  private readonly pending: Set<ItemResult>;
  private readonly inherited: Report["temporaryIds"] = {};
  readonly map: Report["temporaryIds"] = {};

  constructor(
    private readonly declarers: ReadonlyMap<string, ItemResult>,
    items: readonly Item[],
    /** What another job made, in the form of the output `temporary_id_map`. */
    madeElsewhere: unknown,
  ) {
    this.pending = new Set(items.map(({ result }) => result));
    for (const [written, entry] of Object.entries(isObject(madeElsewhere) ? madeElsewhere : {})) {
      const [id, repo, number] = [
        normaliseId(written),
        digText(entry, "repo"),
        Number(digText(entry, "number")),
      ];
      const isOurs = (declarers.get(id)?.outcome ?? "handed-on") !== "handed-on";
      if (isOurs || repo === undefined || !REPO_PATTERN.test(repo) || !(number > 0)) continue;
      this.inherited[id] = { repo, number };
      this.resolved.set(id, { thread: { repo, number }, receipt: {} });
    }
  }

  known(): Report["temporaryIds"] {
    return structuredClone({ ...this.inherited, ...this.map });
  }

  isDeclared(id: string): boolean {
    return this.declarers.has(id) || this.resolved.has(id);
  }

  /** Records what an item left, even if one of its later writes failed. */
  close({ result, type, key }: Item, existing?: Thread): void {
    this.pending.delete(result);
    const { receipt } = result;
    const { made, url } = receipt;
    if (made) this.created.push(made);
    const previewed = result.outcome === "staged" || existing?.placeholder !== undefined;
    if (previewed) this.previewed.add(result);
    if (!type.creates || !(made ?? existing ?? url ?? previewed)) return;
    const thread = made ?? existing;
    const id = (result.temporaryId ??=
      (made ?? (url && !result.target)) && !previewed ? `aw_${key.slice(-8)}` : undefined);
    if (id === undefined) return;
    this.resolved.set(
      id,
      thread ? { thread, receipt } : { thread: result.target, url: url ?? `#${id}`, receipt },
    );
    const mapped = thread ?? result.target;
    if (mapped && !previewed) this.map[id] = { repo: mapped.repo, number: mapped.number };
  }

  /** How text in `repo` names what an id stands for. */
  nameOf(id: string, repo: string | undefined): string | undefined {
    const { thread, url } = this.resolved.get(id) ?? {};
    return url ?? (thread && threadName(thread, repo));
  }

  threadOf(field: string, id: string): Thread {
    return this.resolved.get(id)?.thread ?? this.refuse(field, id);
  }

  /** What an id's item left. In a preview, an address that does not exist yet is the id itself. */
  receiptOf(field: string, id: string): Receipt {
    const { thread, url, receipt } = this.resolved.get(id) ?? this.refuse(field, id);
    return url === undefined ? { ...receipt, made: thread } : { ...receipt, url };
  }

  private refuse(field: string, id: string): never {
    const declarer = this.declarers.get(id);
    const fault = !declarer
      ? {
          reason: "is not the temporary_id of any item",
          fix: "Declare it on the item that creates the thing, or give a number.",
        }
      : this.pending.has(declarer)
        ? {
            reason: `belongs to item ${declarer.index}, which waits for this one in turn`,
            fix: "Remove one of the references.",
          }
        : {
            reason: `belongs to item ${declarer.index}, which made nothing with a number`,
            fix: "Give a number.",
          };
    throw invalid(field, { value: id, ...fault, code: "ERR_TARGET" });
  }

  /** The thread as this run created it, if it did. */
  createdAs(thread: Thread): Thread | undefined {
    return this.created.find((made) => sameThread(made, thread));
  }

  private finishedDeclarers({ needs, mentions }: Item): [string, ItemResult][] {
    return [...needs, ...mentions].flatMap((id): [string, ItemResult][] => {
      const declarer = this.declarers.get(id);
      return declarer && !this.pending.has(declarer) ? [[id, declarer]] : [];
    });
  }

  /** An item that refers to a previewed one can only be previewed too. */
  previewedSource(item: Item): ItemResult | undefined {
    return this.finishedDeclarers(item).find(([, result]) => this.previewed.has(result))?.[1];
  }

  /** Stops an item that refers to one which left nothing to refer to. */
  withheld(item: Item): Settled | undefined {
    const missing = this.finishedDeclarers(item).filter(([id]) => !this.resolved.has(id));
    const [id, declarer] = missing.find(([, result]) => wentWrong(result)) ?? missing[0] ?? [];
    if (!declarer) return undefined;
    const reason = `is withheld: it refers to #${id ?? ""}, and the outcome of item ${declarer.index} is "${declarer.outcome}"`;
    const hint =
      declarer.outcome === "handed-on"
        ? " Set GH_AW_TEMPORARY_ID_MAP to the temporary_id_map of the step that made it."
        : "";
    if (!wentWrong(declarer))
      return { outcome: "skipped", reason: `This item ${reason}.${hint}`, notable: true };
    throw invalid("This item", {
      reason,
      fix: `Mend item ${declarer.index}, then run again.`,
      code: "ERR_WITHHELD",
    });
  }
}
