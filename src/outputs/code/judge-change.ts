import { type Problem, forbidden } from "../../base/problem.js";
import type { Shown } from "../../base/results.js";
import { count, listed } from "../../base/words.js";
import { type Commit, basesOf, onParent } from "../../git/commits.js";
import { type FileChange, changedFiles } from "../../git/differences.js";
import { isAncestor, newestOf } from "../../git/history.js";
import { merge } from "../../git/merge.js";
import { tooManyFiles } from "../../git/size-limit.js";
import type { ScratchRepo } from "../../git/scratch-repo.js";
import { type Breach, protectionPolicy } from "../shared/file-rules.js";
import { type CaughtUp, catchUp } from "./catch-up.js";
import type { ChangeTarget, Tips } from "./change-target.js";
import { describeChange } from "./describe-change.js";
import { progressIn, tipsWhenMade } from "./earlier-attempt.js";
import { type Touched, effectsOf } from "./effects.js";
import { requireNoNewPointer } from "./lfs.js";
import { PathRules } from "./path-rules.js";
import { type ChangeContext, sizeLimit } from "./settings.js";

/** Commits that have passed the rules. Nothing else can be pushed. */
export interface Judged {
  scratch: ScratchRepo;
  /** The latest commit of the target that they have. */
  start: string;
  /** That is not the target's tip. */
  isBehind: boolean;
  /** The target had commits that the agent did not build on, and the change was brought up to date with them. */
  isCaughtUp: boolean;
  commits: (Commit & { files: FileChange[] })[];
  /** The commits leave the target's files as they are, and merge nothing new into it. */
  isEmpty: boolean;
  /** An earlier attempt has pushed them all. */
  hasLanded: boolean;
  /** Protected files that it touches. Empty under the policy `allowed`. */
  protectedFiles: Breach[];
  shows: Shown;
}

interface Parts {
  context: ChangeContext;
  scratch: ScratchRepo;
  target: ChangeTarget;
}

/** Whichever way the commits were built, one that is on neither branch would bring along history that nobody judged. */
async function startOf(scratch: ScratchRepo, commits: readonly Commit[], tips: Tips | undefined) {
  const bases = basesOf(commits);
  const [onBranch, onBase]: [string[], string[]] = [[], []];
  for (const id of bases) {
    if (!tips || (await isAncestor(scratch, id, tips.branch))) onBranch.push(id);
    // One alone can only be where the change starts.
    if (bases.length > 1 && tips?.base !== undefined && (await isAncestor(scratch, id, tips.base)))
      onBase.push(id);
  }
  const ofBranchAlone = onBranch.filter((id) => !onBase.includes(id));
  const starts = await newestOf(scratch, ofBranchAlone.length > 0 ? ofBranchAlone : onBranch);
  const [start] = starts;
  if (start === undefined || new Set([...onBranch, ...onBase]).size < bases.length)
    throw new Error("The change was built on a commit that its target does not have");
  return { start, starts, mergesBase: onBranch.length < bases.length };
}

/** When somebody has pushed on top of the first commits of a push, the change is what is left of it. */
async function withoutOvertaken(
  { scratch, target }: Parts,
  commits: Commit[],
  tips: Tips,
): Promise<Commit[]> {
  const history = target.earlier.find(({ kind }) => kind === "target")?.history ?? [];
  const { landed, head } = progressIn(history, commits[0]?.parents[0] ?? "", commits);
  if (landed === 0 || landed === commits.length || head === tips.branch || !(await scratch.obtain(head)))
    return commits;
  return onParent(scratch, commits.slice(landed), head);
}

/** A push that has landed, or is under way, is judged against the branch as it was then. */
async function tipsBeforePush({ scratch, target }: Parts, commits: readonly Commit[], tips: Tips) {
  const pushedTo = target.earlier.find(({ kind }) => kind === "target");
  if (!pushedTo) return undefined;
  const { start, starts } = await startOf(scratch, commits, tips);
  const { landed, head } = progressIn(pushedTo.history, start, commits);
  const isBegun = landed === commits.length || (landed > 0 && head === tips.branch);
  if (!isBegun) return undefined;
  return {
    tips: { ...tips, branch: (await merge(scratch, starts)).commit },
    hasLanded: landed === commits.length,
  };
}

/** A re-run must come to the commits that it has begun to push, though the tips have moved again. */
async function upToDate(
  { scratch, target }: Parts,
  rules: PathRules,
  commits: Commit[],
  tips: Tips,
): Promise<CaughtUp> {
  const parts = { scratch, target, rules };
  for (const earlier of target.earlier.filter(({ kind }) => kind !== "target")) {
    const then = await tipsWhenMade(scratch, earlier, tips);
    if (!then) continue;
    // A branch with none of its commits yet says nothing of the base that they merge.
    const isBare = then.branch === earlier.history[0]?.id;
    const again = await catchUp(parts, commits, isBare ? { ...then, base: tips.base } : then, {
      always: true,
    });
    if (again.commits.length === 0) continue;
    const { start } = await startOf(scratch, again.commits, tips);
    const { landed, head } = progressIn(earlier.history, start, again.commits);
    const isWhole = landed === again.commits.length && head === earlier.history[0]?.id;
    if (isWhole || (earlier.kind === "own" && (landed > 0 || start === then.branch))) return again;
  }
  return catchUp(parts, commits, tips, { always: target.needsTip });
}

/** To make a file what the base has is to bring in a person's version, not to write one. */
async function withoutPeoplesVersions(
  scratch: ScratchRepo,
  touched: Touched[],
  tips: Tips | undefined,
): Promise<Touched[]> {
  if (!tips) return touched;
  const differing = new Map<string | undefined, Set<string>>();
  for (const commit of new Set(touched.flatMap(({ writtenIn }) => writtenIn ?? []))) {
    const files = await changedFiles(scratch, tips.base ?? tips.branch, commit);
    differing.set(commit, new Set(files.map(({ path }) => path)));
  }
  return touched.filter(({ path, writtenIn }) => differing.get(writtenIn)?.has(path) ?? true);
}

function refusalOf([first, ...others]: readonly Breach[]): Problem | undefined {
  const also = others.length > 0 ? `; also refused: ${listed(others.map(({ path }) => path))}` : "";
  return first && forbidden("file", { value: first.path, reason: first.rule + also, fix: first.fix });
}

const withNote = (breach: Breach, note: string) => ({ ...breach, rule: `${breach.rule} (${note})` });

/**
 * The one check between building a change and pushing it. It holds to the rules all that would be new on the
 * branch or in its merge, and brings the commits up to date where they would revive an old file.
 * Undefined if the target turns out to have all of the change.
 */
export async function judgeChange(
  parts: Parts,
  given: Commit[],
  now: Tips | undefined,
): Promise<Judged | undefined> {
  const { context, scratch, target } = parts;
  const { settings } = context;
  const limit = sizeLimit(settings);
  const sent = now ? await withoutOvertaken(parts, given, now) : given;
  const before = now && (await tipsBeforePush(parts, sent, now));
  const tips = before?.tips ?? now;
  const hasLanded = before?.hasLanded ?? false;
  const rules = new PathRules(settings, scratch);
  const [asSent] = await Promise.all([
    effectsOf(scratch, sent, tips, limit),
    rules.readLinks(tips ? [tips.branch] : []),
  ]);
  await rules.readLinks(asSent.meets);
  const { commits, updates, outdated } =
    tips && !before ? await upToDate(parts, rules, sent, tips) : { commits: sent, updates: [], outdated: [] };
  if (commits.length === 0) return undefined;
  const effects = commits === sent ? asSent : await effectsOf(scratch, commits, tips, limit);
  const { start, mergesBase } = await startOf(scratch, commits, tips);

  const isRuled = (file: Touched) => rules.forbidding(file) ?? rules.protecting(file);
  const own = await withoutPeoplesVersions(
    scratch,
    [...effects.written, ...effects.merged].filter(isRuled),
    tips,
  );
  const revived = await withoutPeoplesVersions(scratch, outdated, tips);
  const written = new Set(asSent.written.map(({ path }) => path));
  const breachesOf = (check: (file: Touched) => Breach | undefined) => {
    const found = new Map<string, Breach>();
    for (const [files, note] of [
      [own, "merging the change would alter it"],
      [revived, "the change has an old version of it, and a conflict keeps it from being brought up to date"],
    ] as const) {
      for (const breach of files.flatMap((file) => check(file) ?? []))
        if (!found.has(breach.path))
          found.set(breach.path, written.has(breach.path) ? breach : withNote(breach, note));
    }
    return [...found.values()];
  };
  const forbiddenFiles = breachesOf((file) => rules.forbidding(file));
  const protectedFiles = breachesOf((file) => rules.protecting(file));
  const paths = [...effects.steps, effects.whole].flatMap(({ files }) => files.map(({ path }) => path));
  const amount = new Set(paths).size;
  const refusal =
    refusalOf(forbiddenFiles) ??
    (protectionPolicy(settings) === "blocked" ? refusalOf(protectedFiles) : undefined) ??
    (amount > limit.files ? tooManyFiles(limit, count(amount, "file")) : undefined);
  const shows = describeChange(start, commits, effects);
  // The base may have changed since, and it is too late to refuse what is on the branch.
  if (refusal && hasLanded)
    context.adjust(`An earlier attempt pushed this, and now it would be refused: ${refusal.message}`);
  else if (refusal) {
    context.show("the change that is refused", shows);
    throw refusal;
  }
  await requireNoNewPointer(scratch, effects.steps, basesOf(commits));

  for (const { side, path } of updates) {
    const { name } = side === "base" && target.base ? target.base.branch : target.branch;
    const how = commits.some(({ parents }) => parents.length > 1) ? "gain a merge of" : "are replayed on";
    const why =
      path === undefined
        ? "as GitHub refuses a branch at the agent's start"
        : `where ${path} has changed since the agent's start`;
    context.adjust(`The commits ${how} ${name}, ${why}.`);
  }
  return {
    scratch,
    start,
    isBehind: tips !== undefined && start !== tips.branch,
    isCaughtUp: updates.some(({ side }) => side === "branch"),
    commits: commits.map((commit, at) => ({ ...commit, files: effects.steps[at]?.files ?? [] })),
    isEmpty:
      effects.whole.files.length === 0 && !mergesBase && (tips !== undefined || effects.before === start),
    hasLanded,
    protectedFiles: [...protectedFiles, ...forbiddenFiles],
    shows,
  };
}
