import { invalid } from "../base/problem.js";
import { Unavailable, isFailure } from "../github/failure.js";
import type { Session } from "../github/session.js";
import { layOutBare } from "./bare.js";
import type { Checkout } from "./checkout.js";
import { remoteFailure } from "./remote-failure.js";
import { type GitCall, type GitResult, type Remote, type RunGit, complaintOf } from "./run-git.js";

const LAZY_FETCH_FAILED = /promisor remote|transport '\w+' not allowed/;

export const isObjectId = (text: string): boolean => /^[\da-f]{40}$/.test(text);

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
export class Workbench {
  /** Some of its blobs are still on the server. */
  isPartial: boolean;

  private constructor(private readonly parts: Parts) {
    this.isPartial = parts.checkout?.isPartial ?? false;
  }

  static async create(parts: Parts, url: string): Promise<Workbench> {
    await layOutBare(parts.folder, url, parts.checkout);
    return new Workbench(parts);
  }

  get folder(): string {
    return this.parts.folder;
  }

  /** Runs git with no network. */
  local(args: string[], call: GitCall = {}): Promise<GitResult> {
    return this.parts.runGit(this.folder, args, { ...call, env: { GIT_DIR: this.folder, ...call.env } });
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
    throw invalid("The change", {
      reason: `cannot be read by git (${complaintOf(result)})`,
      fix: "Have the agent make its patch or bundle again.",
    });
  }

  async line(args: string[], call: GitCall = {}): Promise<string> {
    return (await this.run(args, call)).toString().trim();
  }

  /** Makes sure that a commit is here. False if the server does not have it either. */
  async obtain(commit: string): Promise<boolean> {
    if ((await this.local(["cat-file", "-e", `${commit}^{commit}`])).ok) return true;
    const { origin, session } = this.parts;
    if (!origin) throw new Unavailable("the checkout lacks a commit");
    const args = [
      "fetch",
      "--quiet",
      "--depth=1",
      "--filter=blob:none",
      "--no-tags",
      "--no-write-fetch-head",
      "--no-recurse-submodules",
    ];
    try {
      await session.retrier.run(async () => {
        const result = await this.local([...args, "origin", commit], { remotes: [origin] });
        if (!result.ok) throw remoteFailure(result, false);
      });
    } catch (error) {
      if (isFailure(error, "not-found")) return false;
      throw error;
    }
    this.isPartial = true;
    return true;
  }

  /** The commit that the checkout has for the first of these names that it knows. */
  async inCheckout(...names: string[]): Promise<string> {
    const { checkout, runGit } = this.parts;
    for (const name of checkout ? names : []) {
      const { ok, stdout } = await runGit(checkout?.folder ?? "", [
        "rev-parse",
        "--verify",
        "--quiet",
        `${name}^{commit}`,
      ]);
      if (ok) return stdout.toString().trim();
    }
    throw new Unavailable("there is no checkout");
  }

  /** Moves a branch forward to a commit. There is no way to force it. */
  async push(remote: Remote, commit: string, branch: string): Promise<void> {
    const { session, origin } = this.parts;
    if (!session.gate.isOpen) throw new Error(`A push to ${branch} is a write outside the plan`);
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
      session.memory.afterWrite();
      const result = await this.local([...args, remote.url, `${commit}:refs/heads/${branch}`], { remotes });
      if (!result.ok) throw remoteFailure(result, true);
    });
  }
}
