import { failed, invalid } from "../../base/problem.js";
import { count } from "../../base/words.js";
import { type Bundle, commitsOfBundle, readBundle, unbundle } from "../../git/bundle.js";
import { type Commit, basesOf, firstParentLine, isLinear, short } from "../../git/commits.js";
import { commitsSince, newestOf } from "../../git/history.js";
import { readPatch } from "../../git/mailbox.js";
import { checkNewTrees } from "../../git/new-trees.js";
import { checkPatchSize } from "../../git/patch-size.js";
import { editsOf } from "../../git/patch.js";
import { largestFile, tooLarge } from "../../git/size-limit.js";
import type { ScratchRepo } from "../../git/scratch-repo.js";
import { Unavailable } from "../../github/failure.js";
import { removed } from "../shared/adjustments.js";
import { type ChangeTarget, type SentCommit, type Tips, tipsIn } from "./change-target.js";
import type { StartChooser } from "./choose-start.js";
import { finalTree } from "./final-commits.js";
import { requireNewCommits } from "./same-pull.js";
import { type ChangeContext, sizeLimit } from "./settings.js";
import { type ChangeFile, type TransportNames, adviceOn, readTransport } from "./transport.js";

export interface Source {
  names: TransportNames;
  branch?: string;
  baseCommit?: string;
  /** For a diff that comes without one. */
  message: string;
}

/** The agent's commits in the scratch repository. Nothing about them is judged yet. */
interface Built {
  commits: Commit[];
  /** Those whose id in the agent's checkout is known. */
  sent: SentCommit[];
  file?: ChangeFile;
}

/** Reads the agent's bundle or patch, and leaves out the commits that people already have. */
export class ChangeBuilder {
  constructor(
    private readonly context: ChangeContext,
    private readonly scratch: ScratchRepo,
    private readonly target: ChangeTarget,
    private readonly tips: Tips | undefined,
    private readonly starts: StartChooser,
  ) {}

  private get limit() {
    return sizeLimit(this.context.settings);
  }

  /** The tips of what people have. Whatever the agent's file repeats of that is not the agent's. */
  private async othersWork(last: string | undefined): Promise<string[]> {
    const { scratch, target, tips } = this;
    if (!tips) {
      const names = [target.branch, target.base?.branch].map((branch) => branch?.name);
      const fetched = names.flatMap((name) =>
        name ? scratch.inCheckout(`refs/remotes/origin/${name}`) : [],
      );
      return (await Promise.all(fetched)).filter((id) => id !== undefined);
    }
    const listed = target.earlier.find(({ kind }) => kind === "target")?.history ?? [];
    if (!listed.some(({ id }) => id === last)) return tipsIn(tips);
    // An earlier attempt has pushed these very commits, so the branch is taken as the run found it.
    const found: string[] = [];
    for (const id of target.runCommits) if (await this.starts.isOnBranch(id)) found.push(id);
    return [...found, ...tipsIn(tips).slice(1)];
  }

  private sent(ids: readonly (string | undefined)[], commits: readonly Commit[]): SentCommit[] {
    const { isReplayed } = this.starts;
    return commits.flatMap(({ id: built }, at) =>
      ids[at] === undefined ? [] : { id: ids[at], built, isReplayed },
    );
  }

  /** Undefined if it merges what neither branch has, which cannot be replayed. */
  private async fromBundle(bundle: Bundle, name: string): Promise<Built | undefined> {
    const { tip, prerequisites } = bundle;
    const { context, scratch, target, tips } = this;
    const others = await this.othersWork(tip);
    const known = [...prerequisites, ...others];
    for (const id of this.starts.sentHere) if (await scratch.has(id)) known.push(id);
    const commits = await commitsOfBundle(scratch, bundle, known);
    const ids = commits.map(({ id }) => id);
    const bases = basesOf(commits);
    const [start = tip] = bases;
    if (commits.length === 0 && !(await this.starts.isOnBranch(tip)) && !this.starts.sentHere.includes(tip)) {
      throw invalid("The bundle", {
        reason: `has no commit of its own, and ends in ${short(tip)}, which ${this.target.branch.name} does not have`,
        fix: "Have the agent commit its work, and make it with: git bundle create FILE BASE..BRANCH",
      });
    }
    if (commits.some(({ parents }) => parents.length === 0)) return undefined;
    await checkNewTrees(scratch, commits, this.limit);
    const line = firstParentLine(commits);
    if (tips && line[0]?.parents.length === 1)
      await requireNewCommits(
        scratch,
        target,
        line.map(({ id }) => id),
      );
    const lacksBranch = others.length < ((target.pull ?? target.base) ? 2 : 1);
    if (!tips && lacksBranch && line.length < commits.length)
      throw new Unavailable("the checkout cannot tell the base's commits from the agent's");

    let [joins, isKnown] = [commits.length === 0, true];
    for (const base of bases) {
      if (await this.starts.isOnBranch(base)) joins = true;
      else isKnown &&= await this.starts.isOn(tips?.base, base);
    }
    if (joins && isKnown) return { commits, sent: this.sent(ids, commits), file: { name, tip } };
    if (!isLinear(commits)) return undefined;
    const file = { name, tip, from: start };
    this.keep(file);
    // Nobody has measured this start, and a diff lists all that is taken from it, and reads whole files.
    const undone = commits.slice(0, 1).map(({ id }) => ({ tree: `${start}^{tree}`, parents: [id] }));
    await checkNewTrees(scratch, undone, this.limit);
    for (const commit of commits) await finalTree(context, scratch, commit);
    const replayed = await this.starts.replayed(await editsOf(scratch, commits), start);
    return { commits: replayed, sent: this.sent(ids, replayed), file };
  }

  private async fromPatch(patch: Buffer, name: string, source: Source): Promise<Built> {
    const { context, scratch, target, tips } = this;
    const read = await readPatch(scratch, patch, source.message);
    checkPatchSize(
      read.edits.map(({ diff }) => diff),
      this.limit,
    );
    const claimed = read.base ?? source.baseCommit;
    const start = claimed !== undefined && (await this.starts.isOnBranch(claimed)) ? claimed : undefined;
    const known =
      tips && start ? await commitsSince(scratch, start, await this.othersWork(read.edits.at(-1)?.id)) : [];
    const repeated = new Set([...known, ...this.starts.sentHere]);
    const edits = read.edits.filter(({ id }) => !repeated.has(id ?? ""));
    const dropped = read.edits.flatMap(({ id = "" }) => (repeated.has(id) ? id : []));
    const ids = edits.map(({ id }) => id);
    const built = (commits: Commit[]) => ({
      commits,
      sent: this.sent(ids, commits),
      file: { name, holdsMore: dropped.length > 0 },
    });
    if (edits.length === 0) return built([]);
    if (tips) await requireNewCommits(scratch, target, ids);
    if (claimed === undefined) return built(await this.starts.onTip(edits, target.likelyStarts));
    if (start === undefined) return built(await this.starts.replayed(edits, claimed));
    const below = dropped.findLast((id) => this.starts.sentHere.includes(id));
    if (below !== undefined) return built(await this.starts.replayed(edits, below));

    const onBranch: string[] = [];
    for (const id of dropped) if (await this.starts.isOnBranch(id)) onBranch.push(id);
    if (onBranch.length < dropped.length) {
      context.adjust(
        `Left out ${count(dropped.length - onBranch.length, "commit")} of the pull request's base. A patch cannot carry a merge, and a bundle can.`,
        removed(dropped.filter((id) => !onBranch.includes(id))),
      );
    }
    return built(await this.starts.onFirstOf(await newestOf(scratch, onBranch), start, edits));
  }

  private read(name: string | undefined): Promise<Buffer | undefined> {
    const most = largestFile(this.limit) + this.limit.bytes;
    return readTransport(this.context.files.folder, name, {
      most,
      refusal: tooLarge(this.limit, `${name ?? ""} is too large`),
    });
  }

  /** The two files can differ, so a person is pointed only to the one that is judged. */
  private keep(file: ChangeFile): void {
    this.context.files.setRecovery(adviceOn(this.context.run, file));
  }

  /** The commits of the bundle, or else of the patch. There are none if neither holds any. */
  async fromFiles(source: Source): Promise<Built> {
    const { names } = source;
    const preferred = this.context.settings.patch_format === "am" ? await this.read(names.patch) : undefined;
    const bytes = preferred ? undefined : await this.read(names.bundle);
    const bundle = bytes && readBundle(bytes, source.branch);
    if (bundle && names.bundle) this.keep({ name: names.bundle, tip: bundle.tip });
    const isUnpacked = bundle && (await unbundle(this.scratch, bundle, this.limit));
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
}
