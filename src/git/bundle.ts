import { invalid } from "../base/problem.js";
import { type Commit, listCommits } from "./commits.js";
import type { Workbench } from "./workbench.js";

const MOST_PREREQUISITES = 10;

export interface Bundle {
  /** The commits that it builds on. */
  prerequisites: string[];
  tip: string;
  pack: Buffer;
}

const malformed = (reason: string) =>
  invalid("The bundle", { reason, fix: "Make it with: git bundle create FILE BASE..BRANCH" });

/** Reads a bundle's header, and picks the agent's branch, or else its only one. */
export function readBundle(bytes: Buffer, branch: string | undefined): Bundle {
  const end = bytes.indexOf("\n\n");
  const [signature = "", ...lines] = bytes.subarray(0, Math.max(end, 0)).toString().split("\n");
  if (!/^# v[23] git bundle$/.test(signature)) throw malformed("is not a git bundle");
  const prerequisites = lines.flatMap((line) => /^-([\da-f]{40})(?: |$)/.exec(line)?.[1] ?? []);
  const refs = lines.flatMap((line) =>
    /^[\da-f]{40} /.test(line) ? [{ id: line.slice(0, 40), name: line.slice(41) }] : [],
  );
  const branches = refs.filter(({ name }) => name.startsWith("refs/heads/"));
  const chosen =
    refs.find(({ name }) => name === `refs/heads/${branch ?? ""}`) ??
    (branches.length === 1 ? branches[0] : refs.find(({ name }) => name === "HEAD"));
  if (!chosen) throw malformed("does not say which of its branches is the change");
  if (prerequisites.length === 0)
    throw malformed("holds a whole history, rather than the commits on top of a base");
  if (prerequisites.length > MOST_PREREQUISITES)
    throw malformed(`builds on more than ${MOST_PREREQUISITES} commits`);
  return { prerequisites, tip: chosen.id, pack: bytes.subarray(end + 2) };
}

/** The bundle's commits, or undefined if what it builds on is nowhere to be had. Git checks each object. */
export async function unbundle(
  bench: Workbench,
  { prerequisites, tip, pack }: Bundle,
): Promise<Commit[] | undefined> {
  for (const commit of prerequisites) if (!(await bench.obtain(commit))) return undefined;
  await bench.run(["index-pack", "--stdin", "--fix-thin", "--fsck-objects"], { input: pack });
  return listCommits(bench, tip, prerequisites);
}
