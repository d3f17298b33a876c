import { failed, invalid } from "../../base/problem.js";
import { count } from "../../base/words.js";
import { type Bundle, readBundle, unbundle } from "../../git/bundle.js";
import {
  ACTIONS_BOT,
  type Commit,
  basesOf,
  firstParentLine,
  isLinear,
  listCommits,
  subjectOf,
} from "../../git/commits.js";
import { commitsSince, fetchHistory, isAncestor, newestOf } from "../../git/history.js";
import { readPatch } from "../../git/mailbox.js";
import { checkNewTrees } from "../../git/new-trees.js";
import { checkPatchSize } from "../../git/patch-size.js";
import { type Edit, applyEdits, editsOf } from "../../git/patch.js";
import { largestFile, tooLarge } from "../../git/size-limit.js";
import type { Workbench } from "../../git/workbench.js";
import { branchKey } from "../../github/branches.js";
import { Unavailable } from "../../github/failure.js";
import { type ChangeTarget, type SentCommit, type Tips, sentCommits, tipsIn } from "./change-target.js";
import { tipsWhenMade } from "./earlier-attempt.js";
import { finalTree } from "./final-commits.js";
import { requireNewCommits, requireStartOfPull } from "./same-pull.js";
import { type ChangeContext, sizeLimit } from "./settings.js";
import { type ChangeFile, type TransportNames, adviceOn, readTransport } from "./transport.js";

export interface Source {
  names: TransportNames;
  branch?: string;
  baseCommit?: string;
  /** For a diff that comes without one. */
  message: string;
}

/** The agent's commits in the workbench. Nothing about them is judged yet. */
export interface Built {
  commits: Commit[];
  /** Those whose id in the agent's checkout is known. */
  sent: SentCommit[];
  file?: ChangeFile;
}

type Attempt = Commit[] | { complaint: string };

const short = (id: string) => id.slice(0, 7);

export class ChangeBuilder {
  private isReplayed = false;

  /** Without `tips`, in a preview that cannot reach GitHub, the agent is believed as to where it started. */
  constructor(
    private readonly context: ChangeContext,
    private readonly bench: Workbench,
    private readonly target: ChangeTarget,
    private readonly tips: Tips | undefined,
  ) {}

  private get limit() {
    return sizeLimit(this.context.settings);
  }

  /** The commits of this run's earlier items that went to the branch, where they may have other ids. */
  private get sentHere(): string[] {
    const { github, branch } = this.target;
    return [...sentCommits(github.memory)].flatMap(([id, sent]) =>
      branchKey(sent.branch) === branchKey(branch) ? id : [],
    );
  }

  private async isOn(tip: string | undefined, commit: string): Promise<boolean> {
    return tip !== undefined && (await this.bench.obtain(commit)) && isAncestor(this.bench, commit, tip);
  }

  private async isOnBranch(commit: string): Promise<boolean> {
    if (!this.tips || commit === this.tips.branch) return true;
    const isOwn = this.sentHere.includes(commit);
    return (!isOwn || (await this.bench.has(commit))) && this.isOn(this.tips.branch, commit);
  }

  /** The tips of what people have. Whatever the agent's file repeats of that is not the agent's. */
  private async othersWork(last: string | undefined): Promise<string[]> {
    const { bench, target, tips } = this;
    if (!tips) {
      const names = [target.branch, target.base?.branch].map((branch) => branch?.name);
      const fetched = names.flatMap((name) => (name ? bench.inCheckout(`refs/remotes/origin/${name}`) : []));
      return (await Promise.all(fetched)).filter((id) => id !== undefined);
    }
    const listed = target.earlier.find(({ kind }) => kind === "target")?.history ?? [];
    if (!listed.some(({ id }) => id === last)) return tipsIn(tips);
    // An earlier attempt has pushed these very commits, so the branch is taken as the run found it.
    const found: string[] = [];
    for (const id of target.runCommits) if (await this.isOnBranch(id)) found.push(id);
    return [...found, ...tipsIn(tips).slice(1)];
  }

  private async on(start: string, edits: readonly Edit[]): Promise<Attempt> {
    if (!(await this.bench.obtain(start))) return { complaint: `commit ${start} cannot be fetched` };
    const exact = await applyEdits(this.bench, start, edits, this.limit);
    // The commits below may have been brought up to date, and these were made on top of the old ones.
    if (Array.isArray(exact) || this.sentHere.length === 0) return exact;
    const merged = await applyEdits(this.bench, start, edits, this.limit, { threeWay: true });
    return Array.isArray(merged) ? merged : exact;
  }

  /** Applies the edits at the first of these commits that takes them. */
  private async onFirstOf(
    starts: readonly string[],
    last: string,
    edits: readonly Edit[],
  ): Promise<Commit[]> {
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
    const { context, bench, target } = this;
    const listed = target.earlier.flatMap(({ history }) => history);
    if (listed.length === 0) return undefined;
    const subject = subjectOf(context.commitMessage(edits[0]?.message ?? "").text);
    for (const { parents, tree, message } of listed) {
      const [start] = parents;
      if (start === undefined || !message.startsWith(subject) || !(await this.isOnBranch(start))) continue;
      const built = await this.on(start, edits);
      const first = Array.isArray(built) ? built[0] : undefined;
      if (Array.isArray(built) && first && (await finalTree(context, bench, first)).tree === tree)
        return built;
    }
    return undefined;
  }

  private async tip(): Promise<string> {
    const { bench, target, tips } = this;
    const own = target.earlier.find(({ kind, history }) => kind === "own" && history.length > 0);
    const { name } = target.branch;
    const tip = tips
      ? ((own && (await tipsWhenMade(bench, own, tips))) ?? tips).branch
      : await bench.inCheckout(`refs/remotes/origin/${name}`, `refs/heads/${name}`, "HEAD");
    if (tip === undefined) throw new Unavailable("there is no checkout");
    return tip;
  }

  private async onTip(edits: readonly Edit[], likelier: readonly string[] = []): Promise<Commit[]> {
    return (await this.resumed(edits)) ?? this.onFirstOf(likelier, await this.tip(), edits);
  }

  /** On top of an earlier item's commits, which have other ids on the branch, and may have other files. */
  private async stacked(edits: readonly Edit[], below: SentCommit): Promise<Commit[]> {
    const { bench, limit } = this;
    const exact = (await bench.has(below.built))
      ? await applyEdits(bench, below.built, edits, limit)
      : undefined;
    if (!Array.isArray(exact)) return this.reportReplay(await this.onTip(edits), below.id);
    // Diffs of our own name their files in full, which a three-way merge needs.
    const commits = await this.onTip(await editsOf(bench, exact));
    const isSame = !below.isReplayed && commits.at(-1)?.tree === exact.at(-1)?.tree;
    return isSame ? commits : this.reportReplay(commits, below.id);
  }

  private reportReplay(commits: Commit[], start: string): Commit[] {
    this.isReplayed = true;
    this.context.adjust(
      `The commits are replayed on ${this.target.branch.name}: the agent worked on ${short(start)}, which is not in that branch.`,
    );
    return commits;
  }

  private async replayed(edits: readonly Edit[], start: string): Promise<Commit[]> {
    const { bench, target, tips } = this;
    const below = sentCommits(target.github.memory).get(start);
    if (below && this.sentHere.includes(start)) return this.stacked(edits, below);
    if (tips) await requireStartOfPull(bench, target, tips, start);
    return this.reportReplay(await this.onTip(edits), start);
  }

  private sent(ids: readonly (string | undefined)[], commits: readonly Commit[]): SentCommit[] {
    const { isReplayed } = this;
    return commits.flatMap(({ id: built }, at) =>
      ids[at] === undefined ? [] : { id: ids[at], built, isReplayed },
    );
  }

  /** Undefined if it merges what neither branch has, which cannot be replayed. */
  private async fromBundle({ tip, prerequisites }: Bundle, name: string): Promise<Built | undefined> {
    const { context, bench, target, tips } = this;
    const others = await this.othersWork(tip);
    const known = [...prerequisites, ...others];
    for (const id of this.sentHere) if (await bench.has(id)) known.push(id);
    await fetchHistory(bench, [tip, ...known]);
    const commits = await listCommits(bench, tip, known);
    const ids = commits.map(({ id }) => id);
    const bases = basesOf(commits);
    const [start = tip] = bases;
    if (commits.length === 0 && !(await this.isOnBranch(tip)) && !this.sentHere.includes(tip)) {
      throw invalid("The bundle", {
        reason: `has no commit of its own, and ends in ${short(tip)}, which ${this.target.branch.name} does not have`,
        fix: "Have the agent commit its work, and make it with: git bundle create FILE BASE..BRANCH",
      });
    }
    if (commits.some(({ parents }) => parents.length === 0)) return undefined;
    await checkNewTrees(bench, commits, this.limit);
    const line = firstParentLine(commits);
    if (tips && line[0]?.parents.length === 1)
      await requireNewCommits(
        bench,
        target,
        line.map(({ id }) => id),
      );
    const lacksBranch = others.length < ((target.pull ?? target.base) ? 2 : 1);
    if (!tips && lacksBranch && line.length < commits.length)
      throw new Unavailable("the checkout cannot tell the base's commits from the agent's");

    let [joins, isKnown] = [commits.length === 0, true];
    for (const base of bases) {
      if (await this.isOnBranch(base)) joins = true;
      else isKnown &&= await this.isOn(tips?.base, base);
    }
    if (joins && isKnown) return { commits, sent: this.sent(ids, commits), file: { name, tip } };
    if (!isLinear(commits)) return undefined;
    const file = { name, tip, from: start };
    this.keep(file);
    // Nobody has measured this start, and a diff lists all that is taken from it, and reads whole files.
    const undone = commits.slice(0, 1).map(({ id }) => ({ tree: `${start}^{tree}`, parents: [id] }));
    await checkNewTrees(bench, undone, this.limit);
    for (const commit of commits) await finalTree(context, bench, commit);
    const replayed = await this.replayed(await editsOf(bench, commits), start);
    return { commits: replayed, sent: this.sent(ids, replayed), file };
  }

  private async fromPatch(patch: Buffer, name: string, source: Source): Promise<Built> {
    const { context, bench, target, tips } = this;
    const read = await readPatch(bench, patch, source.message);
    checkPatchSize(
      read.edits.map(({ diff }) => diff),
      this.limit,
    );
    const claimed = read.base ?? source.baseCommit;
    const start = claimed !== undefined && (await this.isOnBranch(claimed)) ? claimed : undefined;
    const known =
      tips && start ? await commitsSince(bench, start, await this.othersWork(read.edits.at(-1)?.id)) : [];
    const repeated = new Set([...known, ...this.sentHere]);
    const edits = read.edits.filter(({ id }) => !repeated.has(id ?? ""));
    const dropped = read.edits.flatMap(({ id = "" }) => (repeated.has(id) ? id : []));
    const ids = edits.map(({ id }) => id);
    const built = (commits: Commit[]) => ({
      commits,
      sent: this.sent(ids, commits),
      file: { name, holdsMore: dropped.length > 0 },
    });
    if (edits.length === 0) return built([]);
    if (tips) await requireNewCommits(bench, target, ids);
    if (claimed === undefined) return built(await this.onTip(edits, target.likelyStarts));
    if (start === undefined) return built(await this.replayed(edits, claimed));
    const below = dropped.findLast((id) => this.sentHere.includes(id));
    if (below !== undefined) return built(await this.replayed(edits, below));

    const onBranch: string[] = [];
    for (const id of dropped) if (await this.isOnBranch(id)) onBranch.push(id);
    if (onBranch.length < dropped.length) {
      context.adjust(
        `Left out ${count(dropped.length - onBranch.length, "commit")} of the pull request's base. A patch cannot carry a merge, and a bundle can.`,
      );
    }
    return built(await this.onFirstOf(await newestOf(bench, onBranch), start, edits));
  }

  private read(name: string | undefined): Promise<Buffer | undefined> {
    const most = largestFile(this.limit) + this.limit.bytes;
    return readTransport(this.context.folder, name, {
      most,
      refusal: tooLarge(this.limit, `${name ?? ""} is too large`),
    });
  }

  /** The two files can differ, so a person is pointed only to the one that is judged. */
  private keep(file: ChangeFile): void {
    this.context.setRecovery(adviceOn(this.context.run, file));
  }

  /** The commits of the bundle, or else of the patch. There are none if neither holds any. */
  async fromFiles(source: Source): Promise<Built> {
    const { names } = source;
    const preferred = this.context.settings.patch_format === "am" ? await this.read(names.patch) : undefined;
    const bytes = preferred ? undefined : await this.read(names.bundle);
    const bundle = bytes && readBundle(bytes, source.branch);
    if (bundle && names.bundle) this.keep({ name: names.bundle, tip: bundle.tip });
    const isUnpacked = bundle && (await unbundle(this.bench, bundle, this.limit));
    const built = isUnpacked ? await this.fromBundle(bundle, names.bundle ?? "") : undefined;
    if (built) return built;
    const patch = preferred ?? (await this.read(names.patch));
    if (patch && names.patch) {
      this.keep({ name: names.patch });
      return this.fromPatch(patch, names.patch, source);
    }
    if (!bundle) return { commits: [], sent: [] };
    throw failed({
      action: `apply the bundle to ${this.target.branch.name}`,
      entity: this.target.branch.repo,
      cause: isUnpacked
        ? "it merges commits that the branch does not have"
        : "it builds on a commit that GitHub does not have",
      fix: "Have the agent start from that branch.",
      code: "ERR_PATCH",
    });
  }

  emptyCommit(): Promise<Commit[]> {
    return this.onTip([{ diff: Buffer.alloc(0), message: "Initialize", author: ACTIONS_BOT }]);
  }
}
