import { failed, invalid } from "../base/problem.js";
import { USUAL_DEPTH, type ScratchRepo } from "./scratch-repo.js";

const GREATEST_DEPTH = 2 ** 31 - 1;

export const lacksCommits = () =>
  invalid("The change", {
    reason: "lacks some of its own commits",
    fix: "Have the agent make its bundle again.",
  });

/** With no network: a parent that the change does not bring must be an error, not a download. */
async function idsFrom(scratch: ScratchRepo, args: string[]): Promise<string[]> {
  const { ok, stdout, stderr } = await scratch.query(args);
  // To say that it found nothing, merge-base fails in silence.
  if (!ok && /^(?:fatal|error):/m.test(stderr)) throw lacksCommits();
  return stdout.toString().split("\n").filter(Boolean);
}

/** A commit that all of these, and all their merge bases, come from. */
async function commonAncestor(scratch: ScratchRepo, commits: readonly string[]): Promise<string | undefined> {
  let level = [...new Set(commits)].sort();
  while (level.length > 1) level = await idsFrom(scratch, ["merge-base", "--octopus", "--all", ...level]);
  return level[0];
}

/** Fetches as much history as it takes for git to relate these commits as it would in a full clone. */
export async function fetchHistory(scratch: ScratchRepo, commits: readonly string[]): Promise<void> {
  for (let depth = USUAL_DEPTH; ; depth *= 10) {
    const shallow = await scratch.shallowCommits();
    if (shallow.size === 0 || new Set(commits).size < 2) return;
    const common = await commonAncestor(scratch, commits);
    const above = await idsFrom(scratch, [
      "rev-list",
      ...[...new Set(commits)].sort(),
      ...(common ? [`^${common}`] : []),
    ]);
    const cut = above.filter((id) => shallow.has(id));
    if (cut.length === 0 || (common && !scratch.canFetch)) return;
    if (depth < GREATEST_DEPTH && (await scratch.fetch(cut, depth))) continue;
    throw failed({
      action: "read the history that the change builds on",
      entity: cut[0] ?? "",
      cause: "GitHub does not have all of it",
      fix: "Have the agent work on a current checkout.",
      code: "ERR_PATCH",
    });
  }
}

/** Whether `commit` is `tip` or in its history. Both must be in the scratch repository. */
export async function isAncestor(scratch: ScratchRepo, commit: string, tip: string): Promise<boolean> {
  const ask = async () => (await scratch.query(["merge-base", "--is-ancestor", commit, tip])).ok;
  if (commit === tip || (await ask())) return true;
  await fetchHistory(scratch, [commit, tip]);
  return ask();
}

/** The latest commits that two have in common. */
export async function mergeBases(scratch: ScratchRepo, one: string, other: string): Promise<string[]> {
  if (one === other) return [one];
  await fetchHistory(scratch, [one, other]);
  return idsFrom(scratch, ["merge-base", "--all", one, other]);
}

/** Those of the commits that are not in another's history, in the order given. */
export async function newestOf(scratch: ScratchRepo, commits: readonly string[]): Promise<string[]> {
  if (commits.length < 2) return [...commits];
  await fetchHistory(scratch, commits);
  const newest = await idsFrom(scratch, ["merge-base", "--independent", ...commits]);
  return commits.filter((id) => newest.includes(id));
}

/** What `tips` have and `start` does not. */
export async function commitsSince(
  scratch: ScratchRepo,
  start: string,
  tips: readonly string[],
): Promise<string[]> {
  if (tips.every((tip) => tip === start)) return [];
  await fetchHistory(scratch, [start, ...tips]);
  return idsFrom(scratch, ["rev-list", ...tips, `^${start}`]);
}
