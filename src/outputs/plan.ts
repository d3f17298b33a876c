import type { ArtifactStore } from "../base/artifact-store.js";
import type { JsonObject } from "../base/json.js";
import type { Thread, Kind } from "../base/places.js";
import type { Problem } from "../base/problem.js";
import type { AdjustmentDetail, ItemResult, Receipt, Report, Shown } from "../base/results.js";
import type { Environment, RunContext } from "../base/run-context.js";
import type { ScratchRepo } from "../git/scratch-repo.js";
import type { GitHub } from "../github/client.js";
import type { GitHubFailure } from "../github/failure.js";
import type { ThreadState } from "../github/issues.js";
import type { Reference } from "../schema/fields.js";
import type { Operation } from "../text/body-edit.js";
import type { BodyForm } from "../text/frame.js";
import type { Messages } from "../text/templates.js";

/** One request that changes something. */
export interface PlannedWrite {
  /** Reads after "Could not": `comment on #7`. */
  action: string;
  /** What is sent, for the preview and the report. */
  shows?: Shown;
  /** For an edit, the values that `shows` replaces. A function costs a real run no request. */
  before?: Shown | ((target: ThreadState) => Shown);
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
  /** If GitHub turns this write down for good, the item still stands, with a warning. */
  bestEffort?: boolean;
  /** Made instead when GitHub turns this write down for good. */
  otherwise?: PlannedWrite;
  /** Writes that take this one's place, and fulfil the item, when GitHub turns it down for good. */
  fallback?(failure: GitHubFailure): Promise<Writes | undefined>;
  /** For a preview: the writes that `fallback` would give, if reading shows that it will come to that. */
  foresee?(): Promise<Writes | undefined>;
  /** The thread that the write creates. */
  makes?: { kind: Kind; repo: string; state?: Partial<ThreadState> };
  /** The thread that stands in for what the item would have created, for the items that refer to it. */
  existing?: Thread;
  /** How the write leaves the item's target, so that a preview of later items sees it. */
  leaves?(target: ThreadState): Partial<ThreadState>;
  /** Makes the cached reads of a preview show the write's effect on something other than the target. */
  assume?(): void;
  /** Writes that need the thread that this one makes. They are planned once it exists. */
  followUps?(made: Thread): Promise<PlannedWrite[]>;
  /** The edit that fills in the references which a cycle left open in the text. */
  revise?(receipt: Receipt, fill: (text: string) => string): PlannedWrite | undefined;
}

/** Writes that stand or fall together. */
export interface Sequence {
  writes: Writes;
  /** What fulfils the item instead, once one of them is turned down for good. The rest are then not made. */
  recover?(problem: Problem, refused: PlannedWrite): Writes | Promise<Writes | undefined> | undefined;
  /** For a preview, what `recover` would do. */
  otherwise?: string;
  /** Follow-up writes, planned once all have landed. */
  afterwards?(): Promise<Writes>;
}

export type Writes = (PlannedWrite | Sequence)[];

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
export interface Joining extends Pick<PlannedWrite, "action" | "shows"> {
  /** Called only if the plan is taken up: a re-run also plans items that a filter then skips. */
  enter(): Batch;
  /** The batch's writes are reported under this item, rather than under the first that joined. */
  leads?: boolean;
}

export type Plan = Writes | Settled | Joining;

export interface BodyOptions {
  form: BodyForm;
  /** Tells apart the bodies of an item that writes several. Letters, digits and dashes. */
  part?: string;
  /** Paragraphs that follow the text, and survive when it is cut. */
  after?: (string | undefined)[];
  expiresInHours?: number;
  markers?: (string | undefined)[];
  /** Overrides the `footer` setting. */
  footer?: boolean;
  /** The greatest length, where it is not that of an issue's body. */
  limit?: number;
}

/** A text ready to post. */
export interface Body {
  text: string;
  /** Whether a body read from GitHub is this one. The caller must know who wrote that body. */
  isIn(posted: string): boolean;
}

/** A change to a body that exists. */
export interface BodyEdit {
  applyTo(old: string): Promise<string>;
  isIn(posted: string): boolean;
}

export interface TypeAdjustment extends AdjustmentDetail {
  /** A `setting` that lies in the type's own section, without the type's name around it. */
  ownSetting?: JsonObject;
}

/** What a type is handed to plan one item. Its texts are final, and its target and repository are permitted. */
export interface PlanContext<Settings = unknown> {
  settings: Settings;
  /** `owner/name` of the repository that the item writes to. */
  repo: string;
  run: RunContext;
  messages: Messages;
  now: number;
  /** Names the item in every attempt of the run. */
  key: string;
  env: Environment;
  /** A copy of what the run's temporary ids stand for so far. */
  temporaryIds: () => Report["temporaryIds"];
  provideScriptGlobals: () => Promise<void>;
  /** Reads at any time; writes only inside `perform`. */
  github: GitHub;
  /** The client for one of gh-aw's single-purpose token variables, or the item's own if that is unset. */
  githubFor: (variable: string) => Promise<GitHub>;
  /** The client for a further token that the type's settings give. */
  githubWith: (token: string) => Promise<GitHub>;
  /** The folder of the agent's output, where the files that it leaves are. */
  folder: string;
  /** A repository of our own for building commits. `checkout` is the folder of a clone to borrow from. */
  openScratchRepo: (repo: string, github: GitHub, checkout?: string) => Promise<ScratchRepo>;
  artifacts: ArtifactStore;
  /** Makes a commit message harmless. `closedSoFar` counts the live closing keywords of earlier ones. */
  commitMessage: (message: string, closedSoFar?: number) => { text: string; closes: string[] };
  /** Puts something in the item's report that is not one write's to show. */
  show: (heading: string, shows: Shown) => void;
  /** Makes a read that a preview may be unable to make. Then it lists `what` as unchecked and gives undefined. */
  check: <T>(what: string, read: () => Promise<T>) => Promise<T | undefined>;
  /** Looks for an earlier attempt's work, where that decides the plan. A first attempt makes no request. */
  earlier: <T>(find: () => Promise<T | undefined>) => Promise<T | undefined>;
  /** Reports a way in which the write differs from what the agent asked for. */
  adjust: (message: string, detail?: TypeAdjustment) => void;
  /** Says where the work that came with the item is kept, should the item go wrong. */
  setRecovery: (advice: string) => void;
  /** Refuses a secret item if a repository besides `repo`, which its text is to reach too, is public. */
  requirePrivateIfSecret: (repo: string) => Promise<void>;
  locate: (reference: Reference) => Thread;
  /** What the item behind a `handle` field's temporary id left. Undefined if the value holds no such id. */
  receiptOf: (handle: string) => Receipt | undefined;
  /** Keeps as many names as one item may carry, and reports the rest. `usual` holds if no limit is written. */
  capped: (names: string[], usual?: number) => string[];
  /** The fields of every item of this type in the run, this one included, as the agent wrote them. */
  peers: () => JsonObject[];
  /** The issues that the closing keywords in the item's text aim at, as `owner/repo#12`. */
  closes: readonly string[];
  /** The marker by which `isFromThisItem` knows a body, for one that several items share. */
  ownMarker: string;
  compose: (text: string, options: BodyOptions) => Promise<Body>;
  composeEdit: (text: string, operation: Operation, options: BodyOptions) => BodyEdit;
  /** Whether a body of ours was written by this run. */
  isFromThisRun: (posted: string) => boolean;
  /** Whether a body of ours was written for this very item. */
  isFromThisItem: (posted: string) => boolean;
}

export interface TargetContext<Settings = unknown> extends PlanContext<Settings> {
  target: Thread;
  /** The target is the event's own, and the item did not name it. */
  targetIsImplied: boolean;
  /** The settings let the item name any target. */
  targetIsFree: boolean;
  /** The labels that the target must have for the item to go ahead, on a re-run too. */
  requiredLabels: readonly string[];
}
