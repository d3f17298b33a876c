import { isDeepStrictEqual } from "node:util";
import { type Node, type Pair, type YAMLMap, isMap, isNode, isScalar, isSeq, parseDocument } from "yaml";

export const STEP_ID = "process_safe_outputs";
const GITHUB_SCRIPT = /^actions\/github-script@/;
const OURS = /(?:^|\/)aw-safe-outputs(?:@|$)/;
const SCRIPT_INPUTS = [
  "script",
  "debug",
  "user-agent",
  "previews",
  "result-encoding",
  "retries",
  "retry-exempt-status-codes",
  "base-url",
];

/** The file is not as gh-aw's compiler writes it. */
export class UnexpectedWorkflow extends Error {}

export type Swap = { state: "no-step" | "current" } | { state: "swapped"; text: string };

interface Splice {
  start: number;
  end: number;
  text: string;
}

const valuesOf = (map: unknown): unknown[] => (isMap(map) ? map.items.map(({ value }) => value) : []);
const pairOf = (map: YAMLMap, name: string) =>
  map.items.find(({ key }) => isScalar(key) && key.value === name);

function rangeOf(node: unknown): NonNullable<Node["range"]> {
  if (isNode(node) && node.range) return node.range;
  throw new UnexpectedWorkflow(`the step ${STEP_ID} has an empty key or value`);
}

function endOfLine(text: string, from: number): number {
  const length = text.slice(from).search(/[\r\n]/);
  return length < 0 ? text.length : from + length;
}

/** Removes a key's lines. Blank lines after it belong to what follows, and stay. */
function removal(text: string, { key, value }: Pair): Splice {
  const lineBreak = text.lastIndexOf("\n", rangeOf(key)[0]);
  const last = text.slice(0, rangeOf(value)[1]).trimEnd().length;
  return {
    start: text[lineBreak - 1] === "\r" ? lineBreak - 1 : lineBreak,
    end: endOfLine(text, last),
    text: "",
  };
}

/** The edits to one step. The parsed step is changed too, so that the result can be checked against it. */
function splicesFor(text: string, step: YAMLMap, uses: string, repoint: boolean): Splice[] {
  const current = String(step.get("uses"));
  const inputs = step.get("with");
  const isGhAw = GITHUB_SCRIPT.test(current) && isMap(inputs) && inputs.has("script");
  if (current === uses || (OURS.test(current) && !repoint)) return [];
  if (!isGhAw && !OURS.test(current)) {
    throw new UnexpectedWorkflow(
      `the step ${STEP_ID} is neither gh-aw's actions/github-script step nor ours`,
    );
  }
  const [start, end] = rangeOf(pairOf(step, "uses")?.value);
  // The comment after a pinned ref names the old action's version.
  const splices = [{ start, end: endOfLine(text, end), text: uses }];
  step.set("uses", uses);
  if (!isMap(inputs)) return splices;
  const dropped = SCRIPT_INPUTS.flatMap((name) => pairOf(inputs, name) ?? []);
  const whole = dropped.length === inputs.items.length ? pairOf(step, "with") : undefined;
  splices.push(...(whole ? [whole] : dropped).map((pair) => removal(text, pair)));
  if (whole) step.delete("with");
  for (const name of SCRIPT_INPUTS) inputs.delete(name);
  return splices;
}

/** Replaces gh-aw's step with `uses`. With `repoint`, a step that is ours already gets that ref too. */
export function swapStep(text: string, uses: string, repoint: boolean): Swap {
  const document = parseDocument(text, { prettyErrors: false });
  const [error] = document.errors;
  if (error)
    throw new UnexpectedWorkflow(
      `it is not valid YAML at line ${text.slice(0, error.pos[0]).split("\n").length}`,
    );
  if (!isMap(document.get("jobs")))
    throw new UnexpectedWorkflow("it has no jobs, so it is not a compiled workflow");
  const steps = valuesOf(document.get("jobs"))
    .map((job) => (isMap(job) ? job.get("steps") : undefined))
    .flatMap((list) => (isSeq(list) ? list.items : []))
    .filter((step) => isMap(step))
    .filter((step) => step.get("id") === STEP_ID);
  const splices = steps.flatMap((step) => splicesFor(text, step, uses, repoint));
  if (splices.length === 0) return { state: steps.length === 0 ? "no-step" : "current" };

  const swapped = splices
    .sort((a, b) => b.start - a.start)
    .reduce((rest, splice) => rest.slice(0, splice.start) + splice.text + rest.slice(splice.end), text);
  const reread = parseDocument(swapped);
  if (reread.errors.length > 0 || !isDeepStrictEqual(reread.toJS(), document.toJS())) {
    throw new UnexpectedWorkflow(
      `the step ${STEP_ID} is not written one key to a line, so it cannot be changed in place`,
    );
  }
  return { state: "swapped", text: swapped };
}
