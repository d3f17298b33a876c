import { invalid } from "../base/problem.js";
import { didYouMean } from "../base/words.js";

const AGENT =
  /^(?:agent(?:-output(?:-fallback)?|-artifacts|_output\.json)?|safe-output|safe_output\.jsonl|requests)$/;
const ACTIVATION = /^(?:activation|aw-info|prompt)$/;
const FIREWALL = /^firewall-audit-logs$/;
const USAGE = /^usage$/;
const DETECTION = /^(?:detection|threat-detection\.log)$/;
const MANIFEST = /^safe-outputs?-items$/;
const RESULTS = /^safe-outputs-(?:results|preview)(?:-|$)|^results-\d+$/;

const SETS = new Map(
  Object.entries({
    all: [/^/],
    activation: [ACTIVATION],
    agent: [AGENT],
    usage: [USAGE],
    results: [MANIFEST, RESULTS],
    firewall: [AGENT, FIREWALL],
    mcp: [AGENT, FIREWALL],
    detection: [DETECTION],
    "github-api": [ACTIVATION, AGENT],
  }),
);

export const SET_NAMES = [...SETS.keys()];

/** A called workflow's artifacts have a prefix, which tells one call's from another's. */
export function splitName(name: string): { call: string; base: string } {
  const call = /^[\da-f]{8}-/.exec(name)?.[0] ?? "";
  return { call, base: name.slice(call.length) };
}

const isOneOf = (patterns: readonly RegExp[], name: string) =>
  patterns.some((pattern) => pattern.test(splitName(name).base));

export const isInSets = (sets: readonly string[], name: string): boolean =>
  isOneOf(
    sets.flatMap((set) => SETS.get(set) ?? []),
    name,
  );
export const isOfGhAw = (name: string): boolean =>
  isOneOf([AGENT, ACTIVATION, FIREWALL, USAGE, DETECTION], name);
/** Its own files, its memory, and what it left to be uploaded. */
export const isWrittenByAgent = (name: string): boolean =>
  isOneOf([AGENT, FIREWALL, /^(?:cache-|repo-)?memory(?:-|$)/, /^safe-outputs-(?:assets|upload)/], name);
export const isOfDetection = (name: string): boolean => isOneOf([DETECTION], name);
export const isOfManifest = (name: string): boolean => isOneOf([MANIFEST], name);
export const showsGhAwRun = (name: string): boolean => isOneOf([/^activation$/], name);
export const showsAgenticRun = (name: string): boolean =>
  showsGhAwRun(name) || isOneOf([MANIFEST, RESULTS], name);

export const covers = (had: readonly string[], wanted: readonly string[]): boolean =>
  had.includes("all") || wanted.every((set) => had.includes(set));

export const unionOf = (...all: (readonly string[])[]): string[] =>
  all.flat().includes("all") ? ["all"] : [...new Set(all.flat())].sort();

export function parseSets(written: readonly string[]): string[] {
  const sets = written.map((set) => set.toLowerCase());
  const stranger = sets.find((set) => !SETS.has(set));
  if (stranger === undefined) return sets.length > 0 ? unionOf(sets) : ["all"];
  const fix = `${didYouMean(stranger, SET_NAMES)}The sets are ${SET_NAMES.join(", ")}.`;
  throw invalid("artifacts", { value: stranger, reason: "is not a set of artifacts", fix });
}
