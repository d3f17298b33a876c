import type { Thread, Kind } from "../base/places.js";
import type { Problem } from "../base/problem.js";
import type { ItemResult, Receipt, Shown } from "../base/results.js";
import type { GitHubFailure } from "../github/failure.js";
import type { ThreadState } from "../github/issues.js";

/** A write was turned down for good: by GitHub, if there is a `failure`, or by its own check of the reply. */
export interface Refusal {
  write: PlannedWrite;
  problem: Problem;
  failure?: GitHubFailure;
}

/** What to do about a refusal. `fallbacks.ts` has the usual ones. */
export interface Fallback {
  /** The writes to make then. Without any, not even an empty list, the refusal goes on to the enclosing group. */
  plan(refusal: Refusal): Writes | undefined | Promise<Writes | undefined>;
  /** What is left of the refusal after them. By default nothing: they fulfil the item in its place. */
  refusal?: "warning" | "stands";
  /** What a preview shows under "If that fails". */
  preview?: Pick<PlannedWrite, "action" | "shows">;
  /** The writes that `plan` will give, if reading shows a preview that it will come to that. */
  foresee?: () => Promise<Writes | undefined>;
}

/** How a plan goes on from a write, or from a group of them. */
interface Continued {
  ifRefused?: Fallback;
  /** Further writes, planned once this has landed. They are not the item's own: its result has none of their receipts. */
  followUps?: (made: Thread | undefined) => Writes | Promise<Writes>;
}

/** One request that changes something. */
export interface PlannedWrite extends Continued {
  /** Reads after "Could not": `comment on #7`. */
  action: string;
  /** What is sent, for the preview and the report. */
  shows?: Shown;
  /** For an edit, the values that `shows` replaces. A function costs a real run no request. */
  before?: Shown | ((target: ThreadState) => Shown);
  /** The same, where they take a read that only a preview pays for. */
  readBefore?(): Promise<Shown | undefined>;
  /** Sends the request, and checks the reply against what was asked. It may be called again after a failure. */
  perform(): Promise<Receipt | undefined> | Promise<void>;
  /**
   * How the write is kept from happening twice:
   * - a function that looks on GitHub, and returns a receipt if the write has happened;
   * - `repeatable`, when a second time changes nothing and tells nobody;
   * - `journal`, when there is nothing to look for. It is never resent after a failure that leaves doubt;
   * - `keyed`, the same for a receiver that knows a second copy by its key, so that it can be resent.
   */
  once: (() => Promise<Receipt | undefined>) | "repeatable" | "journal" | "keyed";
  /** For a change that GitHub may hold for a person's review, where `once` cannot always see it. */
  holdable?: {
    /** Whether it is safe to send the change again when `once` finds nothing. */
    mayResend(): Promise<boolean>;
    /** How things stand, given that an earlier attempt sent it. */
    afterSending(): Promise<Receipt>;
  };
  /** The thread that the write creates. */
  makes?: { kind: Kind; repo: string; state?: Partial<ThreadState> };
  /** The thread that stands in for what the item would have created, for the items that refer to it. */
  existing?: Thread;
  /** How the write leaves the item's target, so that a preview of later items sees it. */
  leaves?(target: ThreadState): Partial<ThreadState>;
  /** Makes the cached reads of a preview show the write's effect on something other than the target. */
  assume?(): void;
  /** The edit that fills in the references which a cycle left open in the text. */
  revise?(receipt: Receipt, fill: (text: string) => string): PlannedWrite | undefined;
}

/** Writes that stand or fall together. After a refusal, the rest are not made. */
export interface WriteGroup extends Continued {
  writes: Writes;
}

export type Writes = (PlannedWrite | WriteGroup)[];

export const writesIn = (writes: Writes): PlannedWrite[] =>
  writes.flatMap((entry) => ("writes" in entry ? writesIn(entry.writes) : entry));

/** An item that needs no write. */
export interface Settled {
  /** `noted` is for an item whose whole effect is its line in the report. */
  outcome: "skipped" | "already-applied" | "noted" | "handed-on";
  reason: string;
  /** The reason deserves a warning. */
  notable?: boolean;
  /** What stands in for the item, for those that refer to it. */
  existing?: Thread;
  receipt?: Receipt;
  handed?: ItemResult["handed"];
}

/** Thrown when it turns out only at the write that the item is to be skipped. The message is the reason. */
export class Skip extends Error {}

/** Writes that several items share, such as one review. They are planned once all the items have had their turn. */
export interface Batch {
  plan(): Promise<Writes | Settled>;
}

/** An item that becomes part of a batch, and shares its outcome. */
interface Joining extends Pick<PlannedWrite, "action" | "shows"> {
  /** Called only if the plan is taken up: a re-run also plans items that a filter then skips. */
  enter(): Batch;
  /** The batch's writes are reported under this item, rather than under the first that joined. */
  leads?: boolean;
}

export type Plan = Writes | Settled | Joining;
