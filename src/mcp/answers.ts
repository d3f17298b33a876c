import type { ProblemCode, ProblemRecord } from "../base/problem.js";
import type { ItemResult } from "../base/results.js";
import { shorten } from "../base/words.js";

export interface Answer {
  text: string;
  isError: boolean;
}

const MOST_NOTES = 30;
const SETTLED = "The settings are the maintainer's, and you cannot change them.";

// A problem's own suggestion is often for the maintainer.
const WHAT_TO_DO: Partial<Record<ProblemCode, string>> = {
  ERR_VALIDATION: "Correct this, and call again.",
  ERR_NOT_FOUND: "Correct this, and call again.",
  ERR_LIMIT: `${SETTLED} Keep within the limit. Calls that were accepted still stand.`,
  ERR_POLICY: `${SETTLED} Ask for something that this tool's description allows, or do without.`,
  ERR_TARGET: `${SETTLED} Name a target that this tool's description allows. A temporary id needs its own call first.`,
  ERR_PATCH: "Put your commits on top of the branch that they are meant for, and call again.",
};

function answer(isError: boolean, lines: string[], notes: readonly string[]): Answer {
  const distinct = [...new Set(notes)];
  const shown = distinct.slice(0, MOST_NOTES).map((note) => `- ${shorten(note, 1500)}`);
  const more = distinct.length > MOST_NOTES ? [`- And ${distinct.length - MOST_NOTES} more.`] : [];
  return { text: [...lines, ...shown, ...more].join("\n"), isError };
}

const adjustmentsOf = ({ adjustments }: ItemResult) =>
  adjustments.map(({ message }) =>
    message.includes("is not the temporary_id of any item")
      ? `${message} A later call may still declare it.`
      : message,
  );

export function refusal({
  code,
  message,
  suggestion,
}: Pick<ProblemRecord, "code" | "message" | "suggestion">): Answer {
  const advice =
    WHAT_TO_DO[code] ?? "This is not yours to mend. Say in your answer that it could not be done.";
  return answer(true, [`Refused, and not recorded (${code}): ${message}`, `Fix: ${suggestion}`, advice], []);
}

/** For an item that the action would skip, so that the agent's work on it would be lost. */
export const wouldBeSkipped = (result: ItemResult): Answer =>
  answer(
    true,
    [
      `Not recorded, because it would be skipped: ${result.reason ?? ""}`,
      `${SETTLED} Change the call so that it has an effect, or do without.`,
    ],
    adjustmentsOf(result),
  );

/** For a repeat that marks an earlier item as private. */
export const markedPrivate = ({ index, problem }: ItemResult): Answer =>
  answer(
    problem !== undefined,
    [
      `This repeats item ${index}, which now counts as private.`,
      ...(problem ? [`So it will be refused (${problem.code}): ${problem.message}`] : []),
    ],
    [],
  );

export function acceptance(headline: string, result: ItemResult, notes: readonly string[]): Answer {
  const unchecked =
    result.unchecked.length > 0 ? [`Still to be checked with GitHub: ${result.unchecked.join("; ")}.`] : [];
  return answer(false, [headline], [...notes, ...adjustmentsOf(result), ...unchecked]);
}
