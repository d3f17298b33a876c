import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type Problem, invalid } from "../base/problem.js";
import { Unavailable, isFailure } from "../github/failure.js";
import type { Session } from "../github/session.js";
import { layOutBare } from "./bare.js";
import type { Checkout } from "./checkout.js";
import { remoteFailure } from "./remote-failure.js";
import { type GitCall, type GitResult, type Remote, type RunGit, complaintOf } from "./run-git.js";

const LAZY_FETCH_FAILED = /promisor remote|transport '\w+' not allowed/;

export const USUAL_DEPTH = 50;

export const isObjectId = (text: string): boolean => /^[\da-f]{40}$/.test(text);

export const objectIds = (texts: readonly (string | undefined)[]): string[] =>
  texts.flatMap((text) => (text !== undefined && isObjectId(text) ? text : []));

export function unreadable(result: GitResult): Problem {
  return invalid("The change", {
    reason: result.overflowed
      ? "is too large for git to read"
      : `cannot be read by git (${complaintOf(result)})`,
    fix: "Have the agent make its patch or bundle again.",
  });
}

interface Parts {
  folder: string;
  runGit: RunGit;
  session: Session;
  /** Absent in a preview without a token. */
  origin?: Remote;
  checkout?: Checkout;
}

/**
 * A bare repository of our own, in which a change is built and judged. It borrows the checkout's objects and
 * fetches the rest as they are needed. Having no working tree, it runs nothing that a change brings.
 */
export class ScratchRepo {
  /** Some of its blobs are still on the server. */
  isPartial: boolean;
  private readonly present = new Set<string>();
  private readonly answers = new Map<string, GitResult>();

  private constructor(private readonly parts: Parts) {
    this.isPartial = parts.checkout?.isPartial ?? false;
  }

  static async create(parts: Parts, url: string): Promise<ScratchRepo> {
    await layOutBare(parts.folder, url, parts.checkout);
    return new ScratchRepo(parts);
  }

  get folder(): string {
    return this.parts.folder;
  }

  get canFetch(): boolean {
    return this.parts.origin !== undefined;
  }

  /** Runs git with no network. */
  local(args: string[], call: GitCall = {}): Promise<GitResult> {
    return this.parts.runGit(this.folder, args, { ...call, env: { GIT_DIR: this.folder, ...call.env } });
  }

  /** For a question about commits that are here, and named by id. Only a fetch can change its answer. */
  async query(args: string[]): Promise<GitResult> {
    const result = this.answers.get(args.join(" ")) ?? (await this.local(args));
    if (result.stderr === "") this.answers.set(args.join(" "), result);
    return result;
  }

  /** Runs git, letting it fetch the blobs that it lacks. */
  attempt(args: string[], call: GitCall = {}): Promise<GitResult> {
    const { origin, session } = this.parts;
    return session.retrier.run(async () => {
      const result = await this.local(args, { ...call, remotes: origin && [origin] });
      if (result.ok || !LAZY_FETCH_FAILED.test(result.stderr)) return result;
      throw origin ? remoteFailure(result, false) : new Unavailable("the checkout lacks a file");
    });
  }

  /** The same, for a command that fails only on a malformed change. */
  async run(args: string[], call: GitCall = {}): Promise<Buffer> {
    const result = await this.attempt(args, call);
    if (result.ok) return result.stdout;
    throw unreadable(result);
  }

  async line(args: string[], call: GitCall = {}): Promise<string> {
    return (await this.run(args, call)).toString().trim();
  }

  async has(commit: string): Promise<boolean> {
    if (!this.present.has(commit) && (await this.local(["cat-file", "-e", `${commit}^{commit}`])).ok)
      this.present.add(commit);
    return this.present.has(commit);
  }

  /** Makes sure that some commits are here. False if the server lacks one too. */
  async obtain(...commits: string[]): Promise<boolean> {
    const missing: string[] = [];
    for (const id of new Set(commits)) if (!(await this.has(id))) missing.push(id);
    // One commit is all that a change on the tip needs. Several will have to be related to each other.
    const isAlone = new Set([...this.present, ...missing]).size === 1;
    return missing.length === 0 || this.fetch(missing, isAlone ? 1 : USUAL_DEPTH);
  }

  /** Fetches commits with so many generations of their history, and no files. False if the server lacks one. */
  async fetch(commits: readonly string[], depth: number): Promise<boolean> {
    const { origin } = this.parts;
    if (!origin) throw new Unavailable("the checkout lacks a commit");
    const options = ["--filter=blob:none", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules"];
    try {
      const args = ["fetch", "--quiet", `--depth=${depth}`, ...options, "--stdin", "origin"];
      await this.ask(origin, args, `${commits.join("\n")}\n`);
    } catch (error) {
      if (isFailure(error, "not-found")) return false;
      throw error;
    }
    for (const id of commits) this.present.add(id);
    this.answers.clear();
    this.isPartial = true;
    return true;
  }

  private ask(remote: Remote, args: string[], input?: string): Promise<string> {
    return this.parts.session.retrier.run(async () => {
      const result = await this.local(args, { remotes: [remote], input });
      if (!result.ok) throw remoteFailure(result, false);
      return result.stdout.toString();
    });
  }

  async hasRemoteTag(remote: Remote | undefined, name: string): Promise<boolean> {
    if (!remote) throw new Unavailable("there is no token");
    const listing = await this.ask(remote, ["ls-remote", "--tags", "--refs", remote.url, name]);
    return listing.includes(`\trefs/tags/${name}\n`);
  }

  /** The commits whose parents are not here. */
  async shallowCommits(): Promise<Set<string>> {
    const listed = await readFile(join(this.folder, "shallow"), "utf8").catch(() => "");
    return new Set(listed.split("\n").filter(Boolean));
  }

  /** The commit that the checkout has for the first of these names that it knows. */
  async inCheckout(...names: string[]): Promise<string | undefined> {
    const { checkout, runGit } = this.parts;
    for (const name of checkout ? names : []) {
      const args = ["rev-parse", "--verify", "--quiet", `${name}^{commit}`];
      const { ok, stdout } = await runGit(checkout?.folder ?? "", args);
      if (ok) return stdout.toString().trim();
    }
    return undefined;
  }

  /** Moves a branch forward to a commit. There is no way to force it. */
  async push(remote: Remote, commit: string, branch: string): Promise<void> {
    const { session, origin } = this.parts;
    if (!session.writeGuard.isOpen) throw new Error(`A push to ${branch} is a write outside the plan`);
    const args = [
      "push",
      "--porcelain",
      "--no-verify",
      "--no-follow-tags",
      "--no-signed",
      "--recurse-submodules=no",
      "--no-thin",
    ];
    const remotes = origin && origin.url !== remote.url ? [origin, remote] : [remote];
    await session.pacer.send({ url: remote.url, method: "POST", body: undefined }, async () => {
      session.readCache.afterWrite();
      const result = await this.local([...args, remote.url, `${commit}:refs/heads/${branch}`], { remotes });
      if (!result.ok) throw remoteFailure(result, true);
    });
  }
}
