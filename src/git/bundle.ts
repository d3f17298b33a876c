import { invalid } from "../base/problem.js";
import { type Commit, isLinear, listCommits } from "./commits.js";
import { fetchHistory } from "./history.js";
import { checkPackSize } from "./pack-size.js";
import type { SizeLimit } from "./size-limit.js";
import type { ScratchRepo } from "./scratch-repo.js";

const MOST_PREREQUISITES = 100;
const LONGEST_HEADER = 1024 * 1024;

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
  const end = bytes.subarray(0, LONGEST_HEADER).indexOf("\n\n");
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

/** Takes a bundle's objects in, or gives false if what it builds on is nowhere to be had. Git checks each one. */
export async function unbundle(
  scratch: ScratchRepo,
  { prerequisites, pack }: Bundle,
  limit: SizeLimit,
): Promise<boolean> {
  if (!(await checkPackSize(pack, limit))) throw malformed("is damaged or cut off");
  if (!(await scratch.obtain(...prerequisites))) return false;
  await scratch.run(["index-pack", "--stdin", "--fix-thin", "--fsck-objects", "--threads=1"], {
    input: pack,
  });
  return true;
}

/** The bundle's commits that none of `known` has, parents first. */
export async function commitsOfBundle(
  scratch: ScratchRepo,
  { tip }: Bundle,
  known: readonly string[],
): Promise<Commit[]> {
  // Commits that lie straight on top of one other need no history to be told from it.
  const quick = new Set(known).size === 1 ? await listCommits(scratch, tip, known).catch(() => []) : [];
  const isWhole = quick.at(-1)?.id === tip && isLinear(quick) && quick[0]?.parents[0] === known[0];
  if (isWhole) return quick;
  const type = (await scratch.local(["cat-file", "-t", tip])).stdout.toString().trim();
  if (type !== "commit")
    throw malformed(type ? `ends in a ${type}, not in a commit` : "lacks its last commit");
  await fetchHistory(scratch, [tip, ...known]);
  return listCommits(scratch, tip, known);
}
