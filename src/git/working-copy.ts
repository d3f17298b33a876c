import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { MOST_COMMITS } from "./commits.js";
import type { Checkout } from "./checkout.js";
import type { RunGit } from "./run-git.js";
import { isObjectId } from "./scratch-repo.js";

/** Commits that a branch has on top of some known ones. */
export interface Range {
  tip: string;
  /** The parents of each, newest first. */
  parents: Map<string, string[]>;
}

/** Questions to the checkout that the agent works in. None changes it, and a name is only ever looked up in a list. */
export class WorkingCopy {
  constructor(
    private readonly git: RunGit,
    readonly checkout: Checkout,
  ) {}

  private async lines(args: string[], input?: string): Promise<string[]> {
    const { ok, stdout } = await this.git(this.checkout.folder, args, { input });
    return ok ? stdout.toString().split("\n").filter(Boolean) : [];
  }

  /** The commit of each ref below a prefix such as `refs/heads/`, by the rest of its name. */
  async refs(prefix: string): Promise<Map<string, string>> {
    const lines = await this.lines(["for-each-ref", "--format=%(objectname) %(refname)", prefix]);
    return new Map(
      lines.map((line) => [
        line.slice(line.indexOf(" ") + 1 + prefix.length),
        line.slice(0, line.indexOf(" ")),
      ]),
    );
  }

  /** Undefined when HEAD is detached. */
  async currentBranch(): Promise<string | undefined> {
    return (await this.lines(["symbolic-ref", "--quiet", "HEAD"]))[0]?.replace(/^refs\/heads\//, "");
  }

  async commitAt(name: "HEAD" | "FETCH_HEAD"): Promise<string | undefined> {
    return (await this.lines(["rev-parse", "--verify", "--quiet", `${name}^{commit}`]))[0];
  }

  /** What was first checked out. The reflog remembers that across restarts, as HEAD does not. */
  async firstCheckedOut(): Promise<string | undefined> {
    const log = await readFile(join(this.checkout.gitFolder, "logs/HEAD"), "utf8").catch(() => "");
    return /^\w+ (\w+) [^\t\n]*(?:\t(?!commit)|\n)/.exec(log)?.[1];
  }

  /** The commits at which a shallow clone's history is cut. */
  async shallowEnds(): Promise<string[]> {
    return (await readFile(join(this.checkout.gitFolder, "shallow"), "utf8").catch(() => "")).split("\n");
  }

  /** What `tip` has and none of `known` does, or undefined if that reaches down to a commit without parents. */
  async range(tip: string, known: readonly (string | undefined)[]): Promise<Range | undefined> {
    const excluded = known.flatMap((id) => (id !== undefined && isObjectId(id) ? `^${id}\n` : []));
    const lines = await this.lines(
      ["rev-list", "--parents", "--ignore-missing", `--max-count=${MOST_COMMITS + 1}`, "--stdin"],
      `${tip}\n${excluded.join("")}`,
    );
    const commits = lines.map((line) => line.split(" "));
    if (commits.some((ids) => ids.length === 1)) return undefined;
    return { tip, parents: new Map(commits.map(([id = "", ...parents]) => [id, parents])) };
  }

  /** The paths that are changed or new, and not committed. */
  async uncommitted(): Promise<string[]> {
    // To compare a file, git would run the filter that the checkout's own configuration names.
    const filters = await this.lines(["config", "--name-only", "--get-regexp", "^filter\\."]);
    const { stdout } = await this.git(
      this.checkout.folder,
      [
        ...filters.map((key) => `--config-env=${key}=NOTHING`),
        "--no-optional-locks",
        "status",
        "--porcelain",
        "-z",
        "--no-renames",
        "--untracked-files=all",
        "--ignore-submodules=dirty",
      ],
      { env: { NOTHING: "" } },
    );
    // What ends in a slash is another repository's checkout.
    return stdout
      .toString()
      .split("\0")
      .flatMap((entry) => (entry === "" || entry.endsWith("/") ? [] : entry.slice(3)));
  }
}
