import * as z from "zod";
import type { Thread } from "../../base/places.js";
import { type ThreadState, stateKey } from "../../github/issues.js";
import { slot } from "../../github/read-cache.js";
import {
  endsWithMarker,
  isFromWorkflow,
  isKeyOfRun,
  keysOf,
  marker,
  normaliseCloseKey,
} from "../../text/markers.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { findComment, postComment } from "./comment.js";
import { currentFindings, reportsAny } from "./findings.js";

const MOST_CLOSED = 10;

export const closeKeySetting = () =>
  z
    .string()
    .transform(normaliseCloseKey)
    .refine((key) => key !== "", "has no letter or digit")
    .describe("Names the series that an item belongs to, in place of the workflow's id.")
    .optional();

export type SeriesContext = PlanContext<{ close_older_key?: string }>;

export function closeKeyMarker({ settings }: SeriesContext): string | undefined {
  return settings.close_older_key === undefined ? undefined : marker("close-key", settings.close_older_key);
}

/** Whether a body of ours belongs to this workflow's series. A group's parent belongs to none. */
export function isInSeries(context: SeriesContext, body: string): boolean {
  const { workflow, caller } = context.run;
  const keyed = closeKeyMarker(context);
  if (endsWithMarker(body, marker("group", workflow.name))) return false;
  if (keyed !== undefined) return endsWithMarker(body, keyed);
  // The attribution alone will not do: an edit leaves one on a body that another workflow wrote.
  return (
    endsWithMarker(body, marker("workflow-id", workflow.id)) && isFromWorkflow(body, workflow.id, caller)
  );
}

/** The older threads and comments that an item of this run has dealt with. Listings are read once, and do not show it. */
export const dealtWith = slot("run", () => new Set<string>());

/**
 * Which of our own open threads a new one supersedes. A late re-run must not close what came after it,
 * and a thread whose finding this run repeats stands for that finding.
 */
export function supersededBy(
  context: SeriesContext,
  made: Thread,
  own: readonly ThreadState[],
): ThreadState[] {
  const taken = dealtWith(context.github.readCache);
  const findings = currentFindings(context);
  const older = own.filter(
    (thread) =>
      isInSeries(context, thread.body) &&
      !context.identity.isFromThisRun(thread.body) &&
      !reportsAny(thread.body, findings) &&
      !taken.has(stateKey(thread)) &&
      (made.placeholder !== undefined || thread.number < made.number),
  );
  if (older.length > MOST_CLOSED) {
    context.adjust(
      `Left ${older.length - MOST_CLOSED} older ones open: an item closes at most ${MOST_CLOSED}.`,
    );
  }
  const superseded = older.slice(0, MOST_CLOSED);
  for (const thread of superseded) taken.add(stateKey(thread));
  return superseded;
}

/** Which item closes a thread can differ between attempts, so the note of any item of this run will do. */
export async function noteOnSuperseded(
  context: PlanContext,
  thread: Thread,
  text: string,
): Promise<PlannedWrite> {
  const part = `older-${thread.number}`;
  const isIn = (posted: string) =>
    keysOf(posted).some((key) => isKeyOfRun(key, context.run) && key.endsWith(`-${part}`));
  return {
    ...(await postComment(context, { thread }, text, { part })),
    once: () => findComment(context, { thread }, { isIn }),
  };
}
