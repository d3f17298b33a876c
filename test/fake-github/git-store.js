import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";

const IDENTITY = ["AUTHOR", "COMMITTER"].flatMap((role) => [
  [`GIT_${role}_NAME`, "Tester"],
  [`GIT_${role}_EMAIL`, "tester@example.com"],
]);
export const GIT_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  // Otherwise each commit and fetch starts a second process, to see whether to tidy up.
  GIT_CONFIG_COUNT: "1",
  GIT_CONFIG_KEY_0: "maintenance.auto",
  GIT_CONFIG_VALUE_0: "false",
  ...Object.fromEntries(IDENTITY),
};

export function git(cwd, args, { env, ...options } = {}) {
  return execFileSync("git", args, {
    cwd,
    env: { ...GIT_ENV, ...env },
    stdio: "pipe",
    maxBuffer: 2 ** 28,
    ...options,
  })
    .toString()
    .trimEnd();
}

/** The id in a ref's own file, which is quicker than starting git. Undefined if it has none, or an unusual name. */
export function looseRef(gitFolder, ref) {
  const path = join(gitFolder, ref);
  if (!isPlainRef(ref) || !existsSync(path) || !statSync(path).isFile()) return undefined;
  const text = readFileSync(path, "utf8").trim();
  return text.startsWith("ref: ") ? looseRef(gitFolder, text.slice("ref: ".length)) : text;
}

const isPlainRef = (ref) => /^[\w-]+(?:\/[\w-]+)*$/.test(ref);

// The server's own rules, which the fake passes in for each push.
const PRE_RECEIVE = `#!/bin/sh
while read old new ref; do
  case " $PROTECTED " in *" \${ref#refs/heads/} "*) echo "error: GH006: Protected branch update failed for $ref." >&2; exit 1;; esac
  if [ -z "$MAY_CHANGE_WORKFLOWS" ] && [ -n "$(git log -c --format= --name-only --no-renames $new --not --all | grep '^.github/workflows/')" ]; then
    echo "error: refusing to allow a GitHub App to create or update workflow without workflows permission" >&2; exit 1
  fi
done
`;

/** A commit's id fixes its history, in whichever store it is. */
const histories = new Map();

/** The bare repository behind one of the fake's repositories. */
export class GitStore {
  /** The commits that the API made, which GitHub would sign. */
  signed = new Set();

  /** A fork shares the objects of the store that it is `forkOf`. */
  constructor(folder, defaultBranch, forkOf) {
    this.folder = folder;
    for (const name of ["objects/info", "objects/pack", "refs/heads", "refs/tags"])
      mkdirSync(join(folder, name), { recursive: true });
    writeFileSync(join(folder, "HEAD"), `ref: refs/heads/${defaultBranch}\n`);
    const config = `[core]\nbare = true\nhooksPath = ${JSON.stringify(folder)}\n[uploadpack]\nallowFilter = true\nallowAnySHA1InWant = true\n[receive]\nautogc = false\nfsckObjects = true\n`;
    writeFileSync(join(folder, "config"), config);
    writeFileSync(join(folder, "pre-receive"), PRE_RECEIVE, { mode: 0o755 });
    if (forkOf) writeFileSync(join(folder, "objects/info/alternates"), join(forkOf.folder, "objects"));
  }

  run(args, options) {
    return git(this.folder, args, options);
  }

  /** Undefined where git fails. */
  ask(...args) {
    const { status, stdout } = spawnSync("git", args, { cwd: this.folder, env: GIT_ENV, encoding: "utf8" });
    return status === 0 ? stdout.trim() : undefined;
  }

  get #hasPackedRefs() {
    return existsSync(join(this.folder, "packed-refs"));
  }

  commitAt(name) {
    // Git lets a branch point at nothing but a commit.
    if (name.startsWith("refs/heads/") && isPlainRef(name) && !this.#hasPackedRefs)
      return looseRef(this.folder, name);
    return this.ask("rev-parse", "--verify", "--quiet", `${name}^{commit}`);
  }

  tipOf(branch) {
    return this.commitAt(`refs/heads/${branch}`);
  }

  get branches() {
    const heads = join(this.folder, "refs/heads");
    if (!this.#hasPackedRefs)
      return readdirSync(heads, { recursive: true })
        .filter((name) => statSync(join(heads, name)).isFile())
        .map((name) => name.replaceAll(sep, "/"))
        .sort();
    return this.run(["for-each-ref", "--format=%(refname:lstrip=2)", "refs/heads"])
      .split("\n")
      .filter(Boolean);
  }

  isAncestor(older, newer) {
    return this.ask("merge-base", "--is-ancestor", older, newer) !== undefined;
  }

  /** Newest first. */
  log(...revisions) {
    const entries = this.run(["log", "-z", "--format=%H%n%T%n%P%n%an%n%B", ...revisions, "--"])
      .split("\0")
      .filter(Boolean);
    return entries.map((entry) => {
      const [sha, tree, parents, author, ...message] = entry.split("\n");
      return {
        sha,
        tree,
        parents: parents.split(" ").filter(Boolean),
        author,
        message: message.join("\n").trim(),
      };
    });
  }

  /** Like `createCommitOnBranch`, it writes every added file as a plain one. */
  commit(branch, parent, message, { additions = [], deletions = [] }, login) {
    const parts = [
      `commit refs/heads/${branch}\ncommitter ${login} <bot@example.com> now\ndata ${Buffer.byteLength(message)}\n${message}\nfrom ${parent}\n`,
    ];
    const quoted = (path) => `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
    for (const { path } of deletions) parts.push(`D ${quoted(path)}\n`);
    for (const { path, contents } of additions) {
      const bytes = Buffer.from(contents, "base64");
      parts.push(`M 100644 inline ${quoted(path)}\ndata ${bytes.length}\n`, bytes, "\n");
    }
    this.run(["fast-import", "--quiet", "--date-format=now"], {
      input: Buffer.concat(parts.map((part) => Buffer.from(part))),
    });
    const [made] = this.log("-1", `refs/heads/${branch}`);
    this.signed.add(made.sha);
    return made;
  }

  /** For comparing two fakes: each branch's contents and messages, without the ids, which hold the time. */
  toJSON() {
    return this.branches.map((branch) => {
      const tip = this.tipOf(branch);
      if (!histories.has(tip)) histories.set(tip, this.log(tip));
      return [branch, histories.get(tip).map(({ tree, message }) => [tree, message])];
    });
  }
}

/** Gives a repository real commits, and moves the server's address to the fake, where git can reach it. */
export function attachGit(fake, repo, folder, forkOf) {
  fake.world.serverUrl = fake.origin;
  repo.git = new GitStore(folder, repo.defaultBranch, forkOf?.git);
  Object.defineProperty(repo, "branches", { get: () => repo.git.branches, enumerable: false });
  return repo.git;
}
