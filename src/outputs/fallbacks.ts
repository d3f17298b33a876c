// The usual ways in which a plan goes on after a write, or after its refusal.
import type { Thread } from "../base/places.js";
import type { GitHubFailure } from "../github/failure.js";
import type { Fallback, PlannedWrite, WriteGroup, Writes } from "./plan.js";

/** Other writes in place of one that GitHub itself has refused, if `plan` has any for that answer. */
export const instead = (plan: (failure: GitHubFailure) => ReturnType<Fallback["plan"]>): Fallback => ({
  plan: ({ failure }) => failure && plan(failure),
});

/** The item stands without it, with a warning. */
export const optional = (write: Writes[number]): WriteGroup => ({
  writes: [write],
  ifRefused: { plan: () => [], refusal: "warning" },
});

/** Its refusal is told on GitHub too, unless the token may not write there. */
export const withNotice = (write: PlannedWrite, notice: PlannedWrite): WriteGroup => ({
  writes: [write],
  ifRefused: {
    plan: ({ problem }) => (problem.code === "ERR_PERMISSION" ? undefined : [optional(notice)]),
    refusal: "stands",
    preview: notice,
  },
});

/** Follow-ups that need the thread which the write makes. */
export const withThread =
  (plan: (made: Thread) => Writes | Promise<Writes>): NonNullable<PlannedWrite["followUps"]> =>
  (made) =>
    made ? plan(made) : [];
