import { REPO_PATTERN } from "../base/places.js";
import { invalid } from "../base/problem.js";

/** A repository, on the usual server unless it says which. */
export interface Place {
  repo: string;
  server?: string;
}

export interface RunReference {
  id: number;
  place?: Place;
  attempt?: number;
  job?: number;
  step?: number;
}

const ID = "[1-9]\\d{0,14}";
const PATH = new RegExp(
  `^/([^/]+/[^/]+)/(?:actions/)?runs/(${ID})(?:/attempts/(${ID}))?(?:/jobs?/(${ID})|/(?:workflow|usage))?/?$`,
);

const optional = (digits: string | undefined) => (digits === undefined ? undefined : Number(digits));

export const isRunId = (text: string): boolean => new RegExp(`^${ID}$`).test(text);

export function parseReference(written: string): RunReference {
  const text = written.trim();
  if (isRunId(text)) return { id: Number(text) };
  const address = /^https?:\/\//i.test(text) ? text : `https://${text}`;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const [, repo = "", id, attempt, job] = PATH.exec(url?.pathname ?? "") ?? [];
  if (!url || !REPO_PATTERN.test(repo)) {
    const fix = "Give a run's id, or an address such as https://github.com/OWNER/NAME/actions/runs/123.";
    throw invalid("The run", { value: written, reason: "is not an id, or the address of a run or job", fix });
  }
  return {
    id: Number(id),
    place: { repo, server: url.origin.replace("//www.github.com", "//github.com") },
    attempt: optional(attempt),
    job: optional(job),
    step: job === undefined ? undefined : optional(/^#step:(\d{1,6})(?::|$)/.exec(url.hash)?.[1]),
  };
}

/** The first is the base of any comparison. */
export function parseReferences(written: readonly string[]): [RunReference, ...RunReference[]] {
  const [first = "", ...others] = written;
  const references: [RunReference, ...RunReference[]] = [
    parseReference(first),
    ...others.map(parseReference),
  ];
  const twice = references.find(({ id }, at) => references.findIndex((other) => other.id === id) < at);
  if (!twice) return references;
  const reason = twice.id === references[0].id ? "would be compared with itself" : "is named twice";
  throw invalid(`Run ${twice.id}`, { reason, fix: "Name each run once. A job's address counts as its run." });
}
