import type { JsonObject } from "./json.js";
import type { Thread } from "./places.js";
import type { ProblemRecord } from "./problem.js";

export const OUTCOMES = [
  "applied",
  "already-applied",
  "staged",
  "handed-on",
  "skipped",
  "refused",
  "failed",
  "unknown",
] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** What a write left behind. It is plain data, since the journal stores it. */
export interface Receipt {
  url?: string;
  /** GitHub's id for a comment, review, run or the like. */
  id?: string;
  /** The issue, pull request or discussion that was created. */
  made?: Thread;
  /** Anything else that the type's step outputs need. */
  values?: Record<string, string>;
  /** GitHub keeps all of the change, or some, for a person's review; or it does so because the item asked. */
  held?: { extent: "all" | "some" | "as-asked"; reason: string };
}

/** Named values, exactly as they are sent. An undefined one is left out. */
export type Shown = Record<string, string | undefined>;

/** One planned write, and what became of it. */
export interface Step {
  action: string;
  state: "planned" | "done" | "found" | "held" | "failed" | "replaced" | "unknown" | "not-tried";
  shows: Shown;
  /** For an edit, the values that `shows` replaces. */
  before: Shown;
  /** In a preview, that this write is made only if the one before it fails. */
  onlyOnFailure?: boolean;
}

/** What a person needs to judge an adjustment, and to undo it. */
export interface AdjustmentDetail {
  /** The first few places that changed. An empty `became` is a removal. Neither holds a credential. */
  changes?: { was: string; became: string }[];
  /** The part of a hand-written settings file that would allow it, with the values that are set today. */
  setting?: JsonObject;
}

export interface Adjustment extends AdjustmentDetail {
  message: string;
  /** A warning is also raised as an annotation. */
  level: "note" | "warning";
}

export interface ItemResult {
  /** The item's place in the file, from 1. */
  index: number;
  line: number;
  /** Made of letters, digits and underscores, whatever the agent wrote. */
  type: string;
  outcome: Outcome;
  /** The item as the agent wrote it, less hidden characters and credentials. */
  request?: JsonObject;
  /** The agent has given it a `secrecy` other than `public`. */
  secret?: boolean;
  temporaryId?: string;
  repo?: string;
  target?: Thread;
  /** Why the item was skipped, handed on or already applied. */
  reason?: string;
  /** What a step output passes to later steps. A preview passes nothing. */
  handed?: { output: string; item: JsonObject };
  /** The reason deserves a warning. */
  notable?: boolean;
  /** Stopped by a cancellation or by threat detection. */
  cancelled?: boolean;
  problem?: ProblemRecord;
  /** Where the work that came with the item is kept. It ends the problem's suggestion. */
  recovery?: string;
  receipt: Receipt;
  steps: Step[];
  adjustments: Adjustment[];
  /** Checks that a preview could not make. */
  unchecked: string[];
}

export interface Report {
  /** Nothing at all was to be written. Single types can be staged without this. */
  staged: boolean;
  results: ItemResult[];
  /** About the settings or the file as a whole. */
  warnings: string[];
  /** Faults that belong to no item. */
  problems: ProblemRecord[];
  /** The run ended early, on a fault in its input or on a signal. */
  halted: boolean;
  /** `issues: write` lines for the staged items. */
  permissions: string[];
  temporaryIds: Record<string, { repo: string; number: number }>;
}

export const hasLanded = ({ outcome }: ItemResult): boolean =>
  outcome === "applied" || outcome === "already-applied";

export const wentWrong = ({ outcome }: ItemResult): boolean =>
  outcome === "refused" || outcome === "failed" || outcome === "unknown";

export const itemName = ({ index, type }: ItemResult): string => `Item ${index} (${type})`;

/** The step that says best what an item does: one with a title, else the first. */
export function mainStep(steps: readonly Step[]): Step | undefined {
  const made = steps.filter(
    ({ state, onlyOnFailure }) => !onlyOnFailure && state !== "replaced" && state !== "not-tried",
  );
  return made.find(({ shows }) => shows.title !== undefined) ?? made[0];
}
