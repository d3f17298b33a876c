import { type Thread, threadName } from "../base/places.js";
import { type ItemResult, type Step, mainStep } from "../base/results.js";

/** A value that a write sends, beside the one that it replaces. */
export interface Change {
  label: string;
  before?: string;
  after: string;
}

export function changesOf({ shows, before }: Step): Change[] {
  return Object.entries(shows).flatMap(([label, after]) =>
    after === undefined ? [] : [{ label, before: before[label], after }],
  );
}

export const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const STEP_STATES: Record<Step["state"], string> = {
  held: " (held for review)",
  planned: "",
  done: "",
  found: " (done by an earlier attempt)",
  failed: " (failed)",
  replaced: " (turned down, and done another way)",
  unknown: " (unknown)",
  "not-tried": " (not tried)",
};

export function stepHeading({ action, state, onlyOnFailure }: Step): string {
  return `${onlyOnFailure ? `If that fails, ${action}` : sentence(action)}${STEP_STATES[state]}`;
}

/** What the item acted on or made. */
export const subjectOf = ({ receipt, target }: ItemResult): Thread | undefined => receipt.made ?? target;

export function placeOf(result: ItemResult, readFrom: string): string {
  const subject = subjectOf(result);
  return subject ? threadName(subject, readFrom) : (result.repo ?? "");
}

/** What happened or would happen, in a line. */
export function gist({ problem, reason, steps }: ItemResult): string {
  const first = mainStep(steps);
  const rest = steps.filter((step) => step !== first && !step.onlyOnFailure && step.state !== "replaced");
  const named = first?.shows.title ?? first?.shows.labels;
  const title = named === undefined ? "" : `: ${named}`;
  const more = rest.length > 0 ? ` (and ${rest.length} more ${rest.length === 1 ? "write" : "writes"})` : "";
  return problem?.message ?? reason ?? `${sentence(first?.action ?? "")}${title}${more}`;
}

/** The agent's request, for an item whose text no planned write shows. It would be lost otherwise. */
export function unplannedRequest({ steps, request, outcome }: ItemResult): string | undefined {
  const unwritten = outcome !== "applied" && outcome !== "staged" && outcome !== "already-applied";
  return unwritten && steps.length === 0 && request ? JSON.stringify(request, undefined, 2) : undefined;
}
