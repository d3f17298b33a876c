// The cache keeps each entry with the ref whose run stored it.
import { digText } from "../base/json.js";
import type { RunContext } from "../base/run-context.js";

const branchIn = (ref: string) => ref.replace(/^refs\/heads\//, "");
const pullIn = (ref = "") => /^refs\/pull\/(\d+)\//.exec(ref)?.[1];

function unlessDefault(ref: string | undefined, { event }: RunContext): string | undefined {
  if (ref === undefined) return undefined;
  const name = digText(event.delivered.payload, "repository", "default_branch");
  // A schedule's event may not name the repository, and runs on the default branch.
  const isDefault = name === undefined ? ref.startsWith("refs/heads/") : branchIn(ref) === name;
  return isDefault ? undefined : ref;
}

/** The refs whose entries a run can read, its own first. The default branch is `undefined`. */
export function refsOf(run: RunContext): (string | undefined)[] {
  const base = run.baseRef ?? digText(run.event.delivered.payload, "pull_request", "base", "ref");
  const baseRef = pullIn(run.ref) && base && `refs/heads/${base}`;
  return [...new Set([unlessDefault(run.ref, run), unlessDefault(baseRef, run), undefined])];
}

export function whoSeesSave(run: RunContext): string {
  const [ref] = refsOf(run);
  if (ref === undefined) return "Runs on every branch and pull request will see it.";
  const pull = pullIn(ref);
  if (pull) return `Only runs of pull request ${pull} will see it, even once that is merged.`;
  return ref.startsWith("refs/tags/")
    ? `Only runs on the tag ${ref.slice("refs/tags/".length)} will see it.`
    : `Only runs on the branch ${branchIn(ref)}, and of pull requests into it, will see it.`;
}
