import { createHash } from "node:crypto";
import type { RunContext } from "../base/run-context.js";

const comment = (content: string) => `<!-- ${content.replace(/--!?>/g, "--").replace(/\s+/g, " ")} -->`;

/** One of gh-aw's `<!-- gh-aw-NAME: VALUE -->` markers. */
export const marker = (name: string, value: string): string => comment(`gh-aw-${name}: ${value}`);

export function attributionMarker({ workflow, variables, id, url }: RunContext): string {
  const pairs = Object.entries({
    "gh-aw-tracker-id": variables.TRACKER_ID,
    engine: variables.ENGINE_ID,
    version: variables.ENGINE_VERSION,
    model: variables.ENGINE_MODEL,
    id,
    workflow_id: workflow.id,
    run: url,
  }).flatMap(([name, value]) => (value ? [`${name}: ${value}`] : []));
  return marker("agentic-workflow", [workflow.name, ...pairs].join(", "));
}

export function digest(length: number, ...parts: (string | undefined)[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, length);
}

const runDigest = ({ repo, id }: RunContext) => digest(8, repo.toLowerCase(), id);

/** Names one item of one step of one run, on every attempt alike. Format version 1. */
export function itemKey(run: RunContext, canonicalItem: string): string {
  return `${runDigest(run)}-${digest(24, run.repo.toLowerCase(), run.id, run.job, run.step, run.caller, canonicalItem)}`;
}

export const keyMarker = (key: string): string => comment(`aw-safe-outputs:v1 key=${key}`);

/** Names a finding that recurs, in every run of one caller alike. Format version 1. */
export const findingMarker = ({ caller }: RunContext, key: string): string =>
  comment(`aw-safe-outputs:v1 finding=${digest(24, caller, key.trim())}`);

const KEY_MARKER = /^<!-- aw-safe-outputs:v1 key=([\w-]+) -->$/;

export const keyIn = (line: string): string | undefined => KEY_MARKER.exec(line)?.[1];

export const isKeyOfRun = (key: string, run: RunContext): boolean => key.startsWith(`${runDigest(run)}-`);

/**
 * Splits off the comments that end a body, each alone on its line. Only these count as markers: the
 * agent's code blocks can hold anything, but its text never ends in a comment.
 */
export function splitTrailer(body: string): { content: string; trailer: string[] } {
  const trailer: string[] = [];
  let content = body.trimEnd();
  for (;;) {
    const start = content.lastIndexOf("\n") + 1;
    const line = content.slice(start);
    if (!line.startsWith("<!--") || line.indexOf("-->") !== line.length - 3)
      return { content, trailer: trailer.reverse() };
    trailer.push(line);
    content = content.slice(0, start).trimEnd();
  }
}

export const endsWithMarker = (body: string, wanted: string): boolean =>
  splitTrailer(body).trailer.includes(wanted);

export const carriesKey = (body: string, key: string): boolean => endsWithMarker(body, keyMarker(key));

export const keysOf = (body: string): string[] =>
  splitTrailer(body).trailer.flatMap((line) => keyIn(line) ?? []);

/** Whether a body's markers name the workflow. With `caller`, one that names another caller does not count. */
export function isFromWorkflow(body: string, workflowId: string, caller?: string): boolean {
  const { trailer } = splitTrailer(body);
  const named = trailer.some(
    (line) =>
      line === marker("workflow-id", workflowId) ||
      (line.startsWith("<!-- gh-aw-agentic-workflow: ") &&
        [",", " -->"].some((end) => line.includes(`, workflow_id: ${workflowId}${end}`))),
  );
  const callers = trailer.filter((line) => line.startsWith("<!-- gh-aw-workflow-call-id: "));
  return (
    named &&
    (caller === undefined || callers.length === 0 || callers.includes(marker("workflow-call-id", caller)))
  );
}

export function normaliseCloseKey(key: string): string {
  return key
    .toLowerCase()
    .replace(/[^a-z0-9_]+/g, "-")
    .replace(/^[-_]+|(?<![-_])[-_]+$/g, "");
}
