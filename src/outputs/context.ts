import type { ArtifactStore } from "../base/artifact-store.js";
import type { JsonObject } from "../base/json.js";
import type { Thread } from "../base/places.js";
import type { AdjustmentDetail, Receipt, Report, Shown } from "../base/results.js";
import type { Environment, RunContext } from "../base/run-context.js";
import type { ScratchRepo } from "../git/scratch-repo.js";
import type { GitHub } from "../github/client.js";
import type { Reference } from "../schema/fields.js";
import type { Operation } from "../text/body-edit.js";
import type { BodyForm } from "../text/frame.js";
import type { Messages } from "../text/templates.js";

/** What a type is handed to plan one item. Its texts are final, and its target and repository are permitted. */
export interface PlanContext<Settings = unknown> {
  settings: Settings;
  /** `owner/name` of the repository that the item writes to. */
  repo: string;
  run: RunContext;
  now: number;
  /** Reads at any time; writes only inside `perform`. */
  github: GitHub;
  /** Makes a read that a preview may be unable to make. Then it lists `what` as unchecked and gives undefined. */
  check: <T>(what: string, read: () => Promise<T>) => Promise<T | undefined>;
  /** Looks for an earlier attempt's work, where that decides the plan. A first attempt makes no request. */
  earlier: <T>(find: () => Promise<T | undefined>) => Promise<T | undefined>;
  /** Adds the footer and the key to a text, and makes it fit. */
  compose: (text: string, options: BodyOptions) => Promise<Body>;
  /** Reports a way in which the write differs from what the agent asked for. */
  adjust: (message: string, detail?: TypeAdjustment) => void;
  /** Puts something in the item's report that is not one write's to show. */
  show: (heading: string, shows: Shown) => void;
  limits: Limits;
  texts: Texts;
  identity: Identity;
  otherItems: OtherItems;
  clients: OtherClients;
  files: Files;
  scripts: Scripts;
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

/** The pipeline's limits, where only the type knows what they apply to. */
interface Limits {
  /** Keeps as many names as one item may carry, and reports the rest. `usual` holds if no limit is written. */
  capped: (names: string[], usual?: number) => string[];
  /** Refuses a secret item if a repository besides `repo`, which its text is to reach too, is public. */
  requirePrivateIfSecret: (repo: string) => Promise<void>;
}

/** For texts other than a new body. */
interface Texts {
  messages: Messages;
  composeEdit: (text: string, operation: Operation, options: BodyOptions) => BodyEdit;
  /** Makes a commit message harmless. `closedSoFar` counts the live closing keywords of earlier ones. */
  commitMessage: (message: string, closedSoFar?: number) => { text: string; closes: string[] };
  /** The issues that the closing keywords in the item's text aim at, as `owner/repo#12`. */
  closes: readonly string[];
}

/** How the item's work is known again. A body that is asked about must be one of ours. */
interface Identity {
  /** Names the item in every attempt of the run. */
  key: string;
  /** The key as it stands in a body, for one that several items share. */
  marker: string;
  isFromThisItem: (posted: string) => boolean;
  isFromThisRun: (posted: string) => boolean;
}

interface OtherItems {
  /** The thread behind a number, an address or a temporary id. */
  locate: (reference: Reference) => Thread;
  /** What the item behind a `handle` field's temporary id left. Undefined if the value holds no such id. */
  receiptOf: (handle: string) => Receipt | undefined;
  /** A copy of what the run's temporary ids stand for so far. */
  temporaryIds: () => Report["temporaryIds"];
  /** The fields of every item of this type in the run, this one included, as the agent wrote them. */
  peers: () => JsonObject[];
}

interface OtherClients {
  /** For one of gh-aw's single-purpose token variables, or the item's own if that is unset. */
  forVariable: (variable: string) => Promise<GitHub>;
  /** For a further token that the type's settings give. */
  forToken: (token: string) => Promise<GitHub>;
}

/** For code changes and uploads. */
interface Files {
  /** The folder of the agent's output, where the files that it leaves are. */
  folder: string;
  /** A repository of our own for building commits. `checkout` is the folder of a clone to borrow from. */
  openScratchRepo: (repo: string, github: GitHub, checkout?: string) => Promise<ScratchRepo>;
  artifacts: ArtifactStore;
  /** Says where the work that came with the item is kept, should the item go wrong. */
  setRecovery: (advice: string) => void;
}

/** For custom types. */
interface Scripts {
  env: Environment;
  provideGlobals: () => Promise<void>;
}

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
interface BodyEdit {
  applyTo(old: string): Promise<string>;
  isIn(posted: string): boolean;
}

export interface TypeAdjustment extends AdjustmentDetail {
  /** A `setting` that lies in the type's own section, without the type's name around it. */
  ownSetting?: JsonObject;
}
