import { matchesInProse } from "./code-mask.js";
import { keyIn, splitTrailer } from "./markers.js";
import { closeOpenBlocks } from "./sanitise.js";

export type Operation = "replace" | "append" | "prepend" | "replace-island";

const SEPARATOR = "\n\n---\n\n";
const KEPT_KEYS_OF_OTHER_RUNS = 5;
const IDENTITY =
  /^<!-- (?:aw-safe-outputs:|gh-aw-(?:workflow-id|workflow-call-id|close-key|group|comment-type):)/;

/** Parts a body from the markers that say whose it is, which must stay at its end through every edit. */
function liftIdentity(body: string): { rest: string; identity: string[] } {
  const { content, trailer } = splitTrailer(body);
  const identity = trailer.filter((line) => IDENTITY.test(line));
  if (identity.length === 0) return { rest: body.trimEnd(), identity };
  const others = trailer.filter((line) => !IDENTITY.test(line));
  return { rest: [content, others.join("\n")].filter(Boolean).join("\n\n"), identity };
}

/** Keeps the first key, which may be the body's own, this run's keys, and a few of the latest. */
function pruneKeys(lines: string[]): string[] {
  const keys = lines.flatMap((line) => keyIn(line) ?? []);
  const thisRun = keys.at(-1)?.split("-")[0];
  const others = keys.slice(1).filter((key) => key.split("-")[0] !== thisRun);
  const stale = new Set(others.slice(0, -KEPT_KEYS_OF_OTHER_RUNS));
  return lines.filter((line) => !stale.has(keyIn(line) ?? ""));
}

const join = (first: string, second: string) =>
  first && second ? first + SEPARATOR + second : first + second;

function replaceIsland(old: string, text: string, id: string): string {
  const [start, end] = [`<!-- gh-aw-island-start:${id} -->`, `<!-- gh-aw-island-end:${id} -->`];
  const island = `${start}\n${text}\n${end}`;
  const markers = matchesInProse(old, /<!-- gh-aw-island-(?:start|end):[^\n>]{1,300} -->/g);
  const to = markers.findLast(([found]) => found === end);
  const from = to && markers.findLast(({ 0: found, index }) => found === start && index < to.index);
  if (!from) return join(closeOpenBlocks(old), island);
  return old.slice(0, from.index) + island + old.slice(to.index + end.length);
}

/** The body that results when `framed`, a text with its footer and key, is worked into `oldBody`. */
export function editBody(oldBody: string, operation: Operation, framed: string, islandId: string): string {
  const old = liftIdentity(oldBody);
  const added = liftIdentity(framed);
  const edits = {
    replace: () => added.rest,
    append: () => join(closeOpenBlocks(old.rest), added.rest),
    prepend: () => join(added.rest, closeOpenBlocks(old.rest)),
    "replace-island": () => replaceIsland(old.rest, added.rest, islandId),
  };
  const identity = pruneKeys([...new Set([...old.identity, ...added.identity])]);
  return `${edits[operation]()}\n\n${identity.join("\n")}`;
}
