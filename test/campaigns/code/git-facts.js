import { spawnSync } from "node:child_process";
import { GIT_ENV, git } from "../../fake-github/git-store.js";
import { setRef } from "./repository.js";

const LOG = ["log", "--reverse", "--topo-order", "--format=%x00%H%n%T%n%P%n%cn%n%s"];
const WITH_FILES = ["--raw", "--root", "--no-abbrev", "--no-renames", "--diff-merges=first-parent"];

/** The paths at which two listings differ. */
export const differing = (one, other) =>
  [...new Set([...one.keys(), ...other.keys()])].filter((path) => one.get(path) !== other.get(path));

/** What real git says about commits and merges. A listing maps each path to its mode and blob. */
export class GitFacts {
  #commits = new Map();
  #listings = new Map();
  #merges = new Map();

  constructor(folder) {
    this.folder = folder;
  }

  /** Reads the history of these commits in one go. */
  load(...tips) {
    const unknown = tips.filter((tip) => !this.#commits.has(tip));
    if (unknown.length === 0) return;
    const log = git(this.folder, [...LOG, ...WITH_FILES, ...unknown, "--not", ...this.#commits.keys()]);
    for (const entry of log.split("\0").slice(1)) {
      const [sha, tree, parentLine, committer, subject, ...changes] = entry.split("\n");
      const parents = parentLine.split(" ").filter(Boolean);
      const files = new Map(this.#commits.get(parents[0])?.files);
      for (const change of changes.filter(Boolean)) {
        const [, mode, , blob, status, path] = change.split(/\s/);
        if (status === "D") files.delete(path);
        else files.set(path, `${mode} ${blob}`);
      }
      const history = new Set([...parents.flatMap((parent) => [...this.commit(parent).history]), sha]);
      this.#commits.set(sha, { sha, tree, parents, committer, subject, files, history });
      this.#listings.set(tree, files);
    }
  }

  commit(sha) {
    this.load(sha);
    return this.#commits.get(sha);
  }

  files(sha) {
    return this.commit(sha).files;
  }

  contains(tip, sha) {
    return this.commit(tip).history.has(sha);
  }

  /** The commits that `tip` has and none of `others` does, parents first. */
  only(tip, others) {
    this.load(tip, ...others);
    return [...this.commit(tip).history]
      .filter((sha) => !others.some((other) => this.contains(other, sha)))
      .map((sha) => this.commit(sha));
  }

  /** The latest commit that both have. */
  forkPoint(one, other) {
    return [...this.commit(one).history].findLast((sha) => this.contains(other, sha));
  }

  merge(ours, theirs) {
    if (this.contains(ours, theirs)) return { files: this.files(ours), conflicts: [] };
    if (this.contains(theirs, ours)) return { files: this.files(theirs), conflicts: [] };
    const key = `${ours} ${theirs}`;
    if (!this.#merges.has(key)) this.#merges.set(key, this.#mergeTree(ours, theirs));
    return this.#merges.get(key);
  }

  #mergeTree(ours, theirs) {
    // Conflict markers quote these names. With fixed ones, the same conflict is the same blob.
    setRef(this.folder, "refs/ours", ours);
    setRef(this.folder, "refs/theirs", theirs);
    const args = ["merge-tree", "--write-tree", "--name-only", "--no-messages", "ours", "theirs"];
    const { stdout, stderr } = spawnSync("git", args, { cwd: this.folder, env: GIT_ENV, encoding: "utf8" });
    const [tree, ...conflicts] = stdout.trim().split("\n");
    if (!tree) throw new Error(`git could not merge: ${stderr}`);
    if (!this.#listings.has(tree)) {
      const lines = git(this.folder, ["ls-tree", "-r", tree]).split("\n");
      const entries = lines.map((line) => line.split(/\s/));
      this.#listings.set(tree, new Map(entries.map(([mode, , blob, path]) => [path, `${mode} ${blob}`])));
    }
    return { files: this.#listings.get(tree), conflicts };
  }

  /** A listing with each file's text, or its `{link}`. */
  contents(listing) {
    const input = [...listing.values()].map((entry) => `${entry.split(" ")[1]}\n`).join("");
    const texts = git(this.folder, ["cat-file", "--batch=<blob>"], { input }).split("<blob>\n").slice(1);
    return new Map(
      [...listing].map(([path, entry], at) => {
        const text = texts[at].trimEnd();
        return [path, entry.startsWith("120000") ? { link: text } : `${text}\n`];
      }),
    );
  }
}
