import { failed } from "../../base/problem.js";
import { type Bundle, readBundle, unbundle } from "../../git/bundle.js";
import { type Commit, subjectOf } from "../../git/commits.js";
import { type Edit, applyEdits, baseOfPatch, editsOf, readPatch } from "../../git/patch.js";
import { type Workbench, isObjectId } from "../../git/workbench.js";
import { type Branch, type ListedCommit, getBranch, isOnBranch } from "../../github/branches.js";
import type { GitHub } from "../../github/client.js";
import { Unavailable } from "../../github/failure.js";
import type { ChangeContext } from "./settings.js";
import { type TransportNames, readTransport } from "./transport.js";

/** The agent's commits, on a commit that the destination already has. */
export interface Built {
  start: string;
  /** Every commit of the destination's that the new ones have as a parent. */
  bases: string[];
  commits: Commit[];
}

/** The branch that a change must build on. */
export interface Ground {
  github: GitHub;
  branch: Branch;
  /** Its tip, where that is known or the branch exists only in a preview. */
  tip?: string;
  /** A further branch that merges in the change may come from. */
  alsoFrom?: Branch;
  /** Commits that the agent may have worked on, when its patch does not say. */
  guesses: (string | undefined)[];
  /** What an earlier attempt of this run may have pushed, newest first. */
  pushed: ListedCommit[];
  /** Where an earlier attempt started this item's own branch, if it committed nothing there. */
  startedAt?: string;
}

export interface Source {
  names: TransportNames;
  branch?: string;
  baseCommit?: string;
  /** For a diff that comes without one. */
  message: string;
}

class Builder {
  constructor(
    private readonly context: ChangeContext,
    private readonly bench: Workbench,
    private readonly ground: Ground,
  ) {}

  /** A start that the destination lacks would bring commits along that nobody has judged. */
  private async isOn(branch: Branch, commit: string): Promise<boolean> {
    const { github, tip } = this.ground;
    if (commit === tip) return true;
    const what = `that the change starts from a commit of ${branch.name}`;
    return (await this.context.check(what, () => isOnBranch(github, branch, commit))) ?? true;
  }

  async tip(): Promise<string> {
    const { github, branch, tip } = this.ground;
    if (tip !== undefined) return tip;
    if (github.token === undefined)
      return this.bench.inCheckout(`refs/remotes/origin/${branch.name}`, `refs/heads/${branch.name}`, "HEAD");
    const state = await getBranch(github, branch);
    if (state) return state.tip;
    const fix = "Check the base-branch setting, and that the token can read the repository's contents.";
    throw failed({
      action: `find the branch ${branch.name}`,
      entity: branch.repo,
      cause: "it does not exist",
      fix,
      code: "ERR_NOT_FOUND",
    });
  }

  async fromBundle(bundle: Bundle, commits: Commit[]): Promise<Built | undefined> {
    const { branch, alsoFrom } = this.ground;
    const own = new Map(commits.map((commit) => [commit.id, commit]));
    const bases = [...new Set(commits.flatMap(({ parents }) => parents))].filter(
      (parent) => !own.has(parent),
    );
    let start = bundle.tip;
    for (let commit = own.get(start); commit; commit = own.get(start)) start = commit.parents[0] ?? "";
    if (commits.some(({ parents }) => parents.length === 0)) return undefined;
    for (const base of bases) {
      const known =
        (await this.isOn(branch, base)) ||
        (base !== start && alsoFrom !== undefined && (await this.isOn(alsoFrom, base)));
      if (!known) return undefined;
    }
    return { start, bases, commits };
  }

  private async on(start: string, edits: Edit[]): Promise<Built | { complaint: string }> {
    if (!(await this.bench.obtain(start))) return { complaint: `commit ${start} cannot be fetched` };
    const commits = await applyEdits(this.bench, start, edits);
    return "complaint" in commits ? commits : { start, bases: [start], commits };
  }

  /** The branch may have moved since an earlier attempt chose where to start. */
  private async resumed(edits: Edit[]): Promise<Built | undefined> {
    const subject = subjectOf(edits[0]?.message ?? "").slice(0, 10);
    for (const {
      parents: [start],
      tree,
      message,
    } of this.ground.pushed) {
      if (start === undefined || !message.startsWith(subject)) continue;
      const built = await this.on(start, edits.slice(0, 1));
      if (
        "complaint" in built ||
        built.commits[0]?.tree !== tree ||
        !(await this.isOn(this.ground.branch, start))
      )
        continue;
      const whole = await this.on(start, edits);
      if ("commits" in whole) return whole;
    }
    return undefined;
  }

  async fromEdits(edits: Edit[], claimed: string | undefined, isForeign: boolean): Promise<Built> {
    const { branch, guesses, startedAt } = this.ground;
    if (claimed !== undefined && !isForeign && (await this.isOn(branch, claimed)))
      return this.orFail(await this.on(claimed, edits), claimed);
    if (claimed !== undefined) {
      this.context.adjust(
        `The commits are replayed on ${branch.name}: the agent worked on ${claimed.slice(0, 7)}, which is not in that branch.`,
      );
    }
    const resumed = await this.resumed(edits);
    if (resumed) return resumed;
    for (const guess of new Set([startedAt, ...(claimed === undefined ? guesses : [])])) {
      if (guess === undefined || !isObjectId(guess) || !(await this.isOn(branch, guess))) continue;
      const built = await this.on(guess, edits).catch((error: unknown) => {
        if (error instanceof Unavailable) return undefined;
        throw error;
      });
      if (built && "commits" in built) return built;
    }
    const tip = await this.tip();
    return this.orFail(await this.on(tip, edits), tip);
  }

  private orFail(built: Built | { complaint: string }, start: string): Built {
    if ("commits" in built) return built;
    const { repo, name } = this.ground.branch;
    const fix = "Have the agent work on a current checkout of that branch.";
    throw failed({
      action: `apply the change to ${name} at ${start.slice(0, 7)}`,
      entity: repo,
      cause: built.complaint,
      fix,
      code: "ERR_PATCH",
    });
  }
}

/** Makes the agent's commits in the workbench. With no change to be found there are none, on the branch's tip. */
export async function buildChange(
  context: ChangeContext,
  bench: Workbench,
  ground: Ground,
  source: Source,
): Promise<Built> {
  const { folder, settings } = context;
  const builder = new Builder(context, bench, ground);
  const patch = await readTransport(folder, source.names.patch);
  const bundleBytes =
    patch && settings.patch_format === "am" ? undefined : await readTransport(folder, source.names.bundle);
  const bundle = bundleBytes && readBundle(bundleBytes, source.branch);
  const commits = bundle && (await unbundle(bench, bundle));
  if (bundle && commits) {
    const exact = await builder.fromBundle(bundle, commits);
    if (exact) return exact;
    if (commits.every(({ parents }) => parents.length === 1))
      return builder.fromEdits(await editsOf(bench, commits), bundle.prerequisites[0], true);
  }
  if (patch)
    return builder.fromEdits(
      await readPatch(bench, patch, source.message),
      baseOfPatch(patch) ?? source.baseCommit,
      false,
    );
  if (bundle) {
    const cause = commits
      ? "it merges commits that the branch does not have"
      : "it builds on a commit that GitHub does not have";
    throw failed({
      action: `apply the bundle to ${ground.branch.name}`,
      entity: ground.branch.repo,
      cause,
      fix: "Have the agent start from that branch.",
      code: "ERR_PATCH",
    });
  }
  const start = ground.startedAt ?? ground.pushed[0]?.parents[0] ?? (await builder.tip());
  return { start, bases: [start], commits: [] };
}
