// What the summary and the terminal both say of an item, as plain text.
import { type Thread, threadName } from "../base/places.js";
import { type Adjustment, type ItemResult, type Step, mainStep } from "../base/results.js";
import { foldKey, shorten } from "../base/words.js";

/** A value that a write sends, beside the one that it replaces. */
export interface Value {
  label: string;
  /** GitHub shows a `title` on one line, and renders `markdown`. */
  kind: "title" | "markdown" | "files" | "diff" | "plain";
  before?: string;
  after: string;
}

const KINDS = new Map<string, Value["kind"]>([
  ["title", "title"],
  ["body", "markdown"],
  ["summary", "markdown"],
  ["text", "markdown"],
  ["files", "files"],
  ["diff", "diff"],
]);
const PLAIN_OPENING = /^[\s#]{0,20}([\p{L}\p{N}][\p{L}\p{M}\p{N} ,.'’!?@#-]{0,79})/u;
const OPENING = 50;
const FIRST = ["changes", "files"];

/** A code change's size and files come first. */
export function valuesOf({ shows, before }: Step): Value[] {
  const kindOf = (label: string): Value["kind"] => {
    // What goes to another service's address is data, and only a code change counts the lines of its files.
    const isPlain = shows.url !== undefined || (label === "files" && shows.changes === undefined);
    return (isPlain ? undefined : KINDS.get(label)) ?? "plain";
  };
  const labels = new Set([...(shows.changes === undefined ? [] : FIRST), ...Object.keys(shows)]);
  return [...labels].flatMap((label) => {
    const after = shows[label];
    return after === undefined ? [] : [{ label, kind: kindOf(label), before: before[label], after }];
  });
}

/** The steps to show: a code change first, and a review's text only where the review is. */
export function stepsOf({ steps }: ItemResult): Step[] {
  const [first, ...later] = steps;
  const text = first?.shows.body ?? "";
  const isRepeated =
    first?.state === "planned" &&
    first.shows.at === undefined &&
    later.some(
      ({ state, shows }) => shows.event !== undefined && state !== "replaced" && shows.body?.includes(text),
    );
  const shown = isRepeated && first.shows.event !== undefined ? later : steps;
  const isChange = ({ shows }: Step) => shows.changes !== undefined;
  return [...shown.filter(isChange), ...shown.filter((step) => !isChange(step))];
}

/** The place of a review's remark. */
export function remarkOf({ steps }: ItemResult): { at: string; path: string; line: number } | undefined {
  const [at, path, line] = /^(.*), lines? (\d+)[^,]*$/s.exec(steps[0]?.shows.at ?? "") ?? [];
  return at === undefined || path === undefined ? undefined : { at, path, line: Number(line) };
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

/** Tells one comment from the next. Only plain words, since markup or an icon could pass for ours in the table. */
function openingOf({ request }: ItemResult, step: Step | undefined): string | undefined {
  const body = Object.entries(request ?? {}).find(([key]) => foldKey(key) === "body")?.[1];
  const line = PLAIN_OPENING.exec(typeof body === "string" ? body : "")?.[1] ?? "";
  const words = shorten(line.trimEnd(), OPENING);
  return words !== "" && step?.shows.body?.includes(words.slice(0, -1)) ? `"${words}"` : undefined;
}

/** What happened or would happen, in a line. */
export function gist(result: ItemResult): string {
  const { problem, reason } = result;
  const said = problem?.message ?? reason;
  if (said !== undefined) return said;
  const remark = remarkOf(result);
  if (remark) return `Remark on ${remark.at}`;
  const steps = stepsOf(result);
  const first = mainStep(steps);
  const rest = steps.filter((step) => step !== first && !step.onlyOnFailure && step.state !== "replaced");
  const named = first?.shows.title ?? first?.shows.labels ?? first?.shows.event ?? openingOf(result, first);
  const more =
    rest.length > 0 ? `and ${rest.length} more ${rest.length === 1 ? "write" : "writes"}` : undefined;
  const aside = steps[0]?.shows.changes ?? more;
  return `${sentence(first?.action ?? "")}${named === undefined ? "" : `: ${named}`}${aside ? ` (${aside})` : ""}`;
}

/** Warnings first. A setting that would allow several is given with the last of them. */
export function adjustmentsOf({ adjustments }: ItemResult): Adjustment[] {
  const sorted = [
    ...adjustments.filter(({ level }) => level === "warning"),
    ...adjustments.filter(({ level }) => level !== "warning"),
  ];
  const last = new Map(sorted.map((each) => [JSON.stringify(each.setting), each]));
  return sorted.map((each) =>
    last.get(JSON.stringify(each.setting)) === each ? each : { ...each, setting: undefined },
  );
}

/** The agent's request, for an item whose text no planned write shows. It would be lost otherwise. */
export function unplannedRequest({ steps, request, outcome }: ItemResult): string | undefined {
  const unwritten = outcome !== "applied" && outcome !== "staged" && outcome !== "already-applied";
  return unwritten && steps.length === 0 && request ? JSON.stringify(request, undefined, 2) : undefined;
}
