import { ACTIONS_BOT, type Commit, basesOf, isLinear, writeCommit } from "../../git/commits.js";
import { MODES, changedFiles, isPointer } from "../../git/differences.js";
import { isAncestor } from "../../git/history.js";
import { merge } from "../../git/merge.js";
import type { ScratchRepo } from "../../git/scratch-repo.js";
import type { ChangeTarget, Tips } from "./change-target.js";
import type { Touched } from "./effects.js";
import type { PathRules } from "./path-rules.js";

/** GitHub runs these from whichever commit is pushed. */
const isWorkflow = (path: string) => path.startsWith(".github/workflows/");

interface Parts {
  scratch: ScratchRepo;
  target: ChangeTarget;
  rules: PathRules;
}

export interface CaughtUp {
  commits: Commit[];
  /** The branches that the commits were brought up to date with, and a file that called for it. */
  updates: { side: keyof Tips; path?: string }[];
  /** Old versions that a conflict keeps in the change. They count as the agent's choice. */
  outdated: Touched[];
}

const lastOf = (commits: readonly Commit[]) => commits.at(-1)?.id ?? "";

/** The commits of a branch that the run was started with, and the change lacks. Undefined if the run had none of it. */
async function skippedOfRun(
  { scratch, target }: Parts,
  last: string,
  tip: string,
): Promise<string[] | undefined> {
  let skipped: string[] | undefined;
  for (const id of new Set(target.runCommits)) {
    if (!(await scratch.obtain(id)) || !(await isAncestor(scratch, id, tip))) continue;
    skipped ??= [];
    if (!(await isAncestor(scratch, id, last))) skipped.push(id);
  }
  return skipped;
}

/** The files that the change has in an older version than `side`, where that matters to the rules or to CI. */
async function outdatedFiles(parts: Parts, commits: readonly Commit[], tips: Tips, side: keyof Tips) {
  const { scratch, rules } = parts;
  const [last, tip] = [lastOf(commits), tips[side]];
  if (tip === undefined || basesOf(commits).includes(tip)) return [];
  const merged = await merge(scratch, [tip, last]);
  let files = await changedFiles(scratch, last, merged.commit);
  // Where one side has deleted a file and the other changed it, the merge leaves it as it is.
  const conflicts = merged.conflicts.length > 0 ? await changedFiles(scratch, last, tip) : [];
  files.push(...conflicts.filter(({ path }) => merged.conflicts.includes(path)));
  if (side === "base") {
    // A pull request may trail its base. Only what the change brings in from there is the agent's choice.
    const brought = new Set((await changedFiles(scratch, tips.branch, last)).map(({ path }) => path));
    files = files.filter(({ path }) => brought.has(path));
  }
  const ruled = files.flatMap(({ path, oldMode, mode }) => {
    const file = { path, isPointer: [mode, oldMode].some(isPointer), isPresent: oldMode !== MODES.absent };
    const isProtected = rules.protecting(file) !== undefined;
    return isWorkflow(path) || isProtected || rules.forbidding(file) ? { ...file, isProtected } : [];
  });
  const skipped = ruled.length > 0 ? await skippedOfRun(parts, last, tip) : [];
  const isCurrent = skipped?.length === 0;
  const olderThanRun = new Set<string>();
  for (const id of skipped ?? [])
    for (const { path } of await changedFiles(scratch, last, id)) olderThanRun.add(path);
  return ruled
    .filter(({ path, isProtected }) => !isCurrent || isProtected || isWorkflow(path))
    .map((file) => ({
      ...file,
      mayStay:
        !file.isPresent || !(isWorkflow(file.path) || (file.isProtected && olderThanRun.has(file.path))),
    }));
}

/**
 * Each commit gets the tree that merging it would give. One that conflicts by itself joins the next, with a
 * bullet between their messages, so that the end of one and the start of the other make no closing keyword.
 */
async function replay(scratch: ScratchRepo, commits: readonly Commit[], tip: string): Promise<Commit[]> {
  const treeOf = (id: string) => scratch.line(["rev-parse", `${id}^{tree}`]);
  const replayed: Commit[] = [];
  let messages: string[] = [];
  for (const commit of commits) {
    messages.push(commit.message.trim());
    const { cleanTree: tree } = await merge(scratch, [tip, commit.id]);
    if (tree === undefined) continue;
    const parent = replayed.at(-1)?.id ?? tip;
    const isRedundant =
      tree === (await treeOf(parent)) && commit.tree !== (await treeOf(commit.parents[0] ?? ""));
    if (!isRedundant)
      replayed.push(
        await writeCommit(scratch, { ...commit, tree, parents: [parent], message: messages.join("\n\n* ") }),
      );
    messages = [];
  }
  return replayed;
}

/**
 * CI runs a branch as it is, so a change that starts far enough back would bring a workflow or a manifest that
 * people have since replaced. Such a change is replayed on the tip, or gains a merge of it if it has merges.
 * With `always`, so is any other that lacks the branch's tip.
 */
export async function catchUp(
  parts: Parts,
  sent: Commit[],
  tips: Tips,
  { always = false } = {},
): Promise<CaughtUp> {
  const { scratch, target } = parts;
  const result: CaughtUp = { commits: sent, updates: [], outdated: [] };
  for (const side of ["branch", "base"] as const) {
    const { commits } = result;
    const [last, tip] = [commits.at(-1), tips[side]];
    // Linear commits bring in nothing of the base.
    if (!last || tip === undefined || (side === "base" && isLinear(commits))) continue;
    const files = await outdatedFiles(parts, commits, tips, side);
    if (!files[0] && !(always && side === "branch" && !(await isAncestor(scratch, tip, last.id)))) continue;
    const { cleanTree: tree } = await merge(scratch, [tip, last.id]);
    if (tree === undefined) {
      result.outdated.push(...files.flatMap((file) => (file.mayStay ? [] : { ...file, writtenIn: last.id })));
      continue;
    }
    result.updates.push({ side, path: files[0]?.path });
    const { name } = side === "base" && target.base ? target.base.branch : target.branch;
    const author = { ...ACTIONS_BOT, date: last.author.date };
    result.commits = isLinear(commits)
      ? await replay(scratch, commits, tip)
      : [
          ...commits,
          await writeCommit(scratch, { tree, parents: [last.id, tip], message: `Merge ${name}`, author }),
        ];
  }
  return result;
}
