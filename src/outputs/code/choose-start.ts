import { matchesPath } from "../../base/glob.js";
import { failed } from "../../base/problem.js";
import { ACTIONS_BOT, type Commit, short, subjectOf } from "../../git/commits.js";
import { isAncestor } from "../../git/history.js";
import { type Edit, applyEdits, editsOf } from "../../git/patch.js";
import type { ScratchRepo } from "../../git/scratch-repo.js";
import { branchKey } from "../../github/branches.js";
import { Unavailable } from "../../github/failure.js";
import { replaced } from "../shared/adjustments.js";
import { type ChangeTarget, type SentCommit, type Tips, sentCommits } from "./change-target.js";
import { tipsWhenMade } from "./earlier-attempt.js";
import { finalTree } from "./final-commits.js";
import { requireStartOfPull } from "./same-pull.js";
import { type ChangeContext, sizeLimit } from "./settings.js";

type Attempt = Commit[] | { complaint: string };

/** Finds the commit of the target that diffs belong on, and makes commits of them there. */
export class StartChooser {
  /** That is not the commit that the agent worked on. */
  isReplayed = false;
  /** Excluded files whose diffs were not applied. */
  leftOut: string[] = [];

  /** Without `tips`, in a preview that cannot reach GitHub, the agent is believed as to where it started. */
  constructor(
    private readonly context: ChangeContext,
    private readonly scratch: ScratchRepo,
    private readonly target: ChangeTarget,
    private readonly tips: Tips | undefined,
  ) {}

  private get limit() {
    return sizeLimit(this.context.settings);
  }

  /** The commits of this run's earlier items that went to the branch, where they may have other ids. */
  get sentHere(): string[] {
    const { github, branch } = this.target;
    return [...sentCommits(github.readCache)].flatMap(([id, sent]) =>
      branchKey(sent.branch) === branchKey(branch) ? id : [],
    );
  }

  async isOn(tip: string | undefined, commit: string): Promise<boolean> {
    return tip !== undefined && (await this.scratch.obtain(commit)) && isAncestor(this.scratch, commit, tip);
  }

  async isOnBranch(commit: string): Promise<boolean> {
    if (!this.tips || commit === this.tips.branch) return true;
    const isOwn = this.sentHere.includes(commit);
    return (!isOwn || (await this.scratch.has(commit))) && this.isOn(this.tips.branch, commit);
  }

  private async on(start: string, edits: readonly Edit[]): Promise<Attempt> {
    if (!(await this.scratch.obtain(start))) return { complaint: `commit ${start} cannot be fetched` };
    const exact = await applyEdits(this.scratch, start, edits, this.limit);
    // The commits below may have been brought up to date, and these were made on top of the old ones.
    const threeWay = this.sentHere.length > 0;
    if (Array.isArray(exact) || !(threeWay || this.limit.hasExclusions)) return exact;
    // What is to be left out anyway need not apply.
    const skipped = new Set<string>();
    const skips = (path: string) =>
      matchesPath(this.context.settings.excluded_files, path) && Boolean(skipped.add(path));
    const eased = await applyEdits(this.scratch, start, edits, this.limit, { threeWay, skips });
    if (!Array.isArray(eased)) return exact;
    this.leftOut = [...skipped];
    return eased;
  }

  /** Applies the edits at the first of these commits that takes them. */
  async onFirstOf(starts: readonly string[], last: string, edits: readonly Edit[]): Promise<Commit[]> {
    for (const start of new Set(starts)) {
      if (start === last) break;
      if (!(await this.isOnBranch(start))) continue;
      const built = await this.on(start, edits).catch((error: unknown) => {
        if (error instanceof Unavailable) return undefined;
        throw error;
      });
      if (Array.isArray(built)) return built;
    }
    const built = await this.on(last, edits);
    if (Array.isArray(built)) return built;
    throw failed({
      action: `apply the change to ${this.target.branch.name} at ${short(last)}`,
      entity: this.target.branch.repo,
      cause: built.complaint,
      fix: "Have the agent work on a current checkout of that branch.",
      code: "ERR_PATCH",
    });
  }

  /** The branch may have moved since an earlier attempt chose where to start. */
  private async resumed(edits: readonly Edit[]): Promise<Commit[] | undefined> {
    const { context, scratch, target } = this;
    const listed = target.earlier.flatMap(({ history }) => history);
    if (listed.length === 0) return undefined;
    const subject = subjectOf(context.texts.commitMessage(edits[0]?.message ?? "").text);
    for (const { parents, tree, message } of listed) {
      const [start] = parents;
      if (start === undefined || !message.startsWith(subject) || !(await this.isOnBranch(start))) continue;
      const built = await this.on(start, edits);
      const first = Array.isArray(built) ? built[0] : undefined;
      if (Array.isArray(built) && first && (await finalTree(context, scratch, first)).tree === tree)
        return built;
    }
    return undefined;
  }

  private async tip(): Promise<string> {
    const { scratch, target, tips } = this;
    const own = target.earlier.find(({ kind, history }) => kind === "own" && history.length > 0);
    const { name } = target.branch;
    const tip = tips
      ? ((own && (await tipsWhenMade(scratch, own, tips))) ?? tips).branch
      : await scratch.inCheckout(`refs/remotes/origin/${name}`, `refs/heads/${name}`, "HEAD");
    if (tip === undefined) throw new Unavailable("there is no checkout");
    return tip;
  }

  async onTip(edits: readonly Edit[], likelier: readonly string[] = []): Promise<Commit[]> {
    return (await this.resumed(edits)) ?? this.onFirstOf(likelier, await this.tip(), edits);
  }

  /** On top of an earlier item's commits, which have other ids on the branch, and may have other files. */
  private async stacked(edits: readonly Edit[], below: SentCommit): Promise<Commit[]> {
    const { scratch, limit } = this;
    const exact = (await scratch.has(below.built))
      ? await applyEdits(scratch, below.built, edits, limit)
      : undefined;
    if (!Array.isArray(exact)) return this.reportReplay(await this.onTip(edits), below.id);
    // Diffs of our own name their files in full, which a three-way merge needs.
    const commits = await this.onTip(await editsOf(scratch, exact));
    const isSame = !below.isReplayed && commits.at(-1)?.tree === exact.at(-1)?.tree;
    return isSame ? commits : this.reportReplay(commits, below.id);
  }

  private reportReplay(commits: Commit[], start: string): Commit[] {
    this.isReplayed = true;
    this.context.adjust(
      `The commits are replayed on ${this.target.branch.name}: the agent worked on ${short(start)}, which is not in that branch.`,
      replaced(short(start), this.target.branch.name),
    );
    return commits;
  }

  async replayed(edits: readonly Edit[], start: string): Promise<Commit[]> {
    const { scratch, target, tips } = this;
    const below = sentCommits(target.github.readCache).get(start);
    if (below && this.sentHere.includes(start)) return this.stacked(edits, below);
    if (tips) await requireStartOfPull(scratch, target, tips, start);
    return this.reportReplay(await this.onTip(edits), start);
  }

  emptyCommit(): Promise<Commit[]> {
    return this.onTip([{ diff: Buffer.alloc(0), message: "Initialize", author: ACTIONS_BOT }]);
  }
}
