import { execFileSync } from "node:child_process";
import {
  chmodSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { GIT_ENV, attachGit, git, looseRef } from "../fake-github/git-store.js";

const FILES = {
  "a.txt": "one\ntwo\nthree\n",
  "src/app.js": "run();\n",
  "package.json": "{}\n",
  ".github/workflows/ci.yml": "on: push\n",
};

/** A clone in which somebody works. */
export class Clone {
  constructor(folder) {
    this.folder = folder;
  }

  git(...args) {
    return git(this.folder, args);
  }

  /** A file's value is its content, `null` to delete it, `{link}`, `{executable}` or `{submodule}`. */
  commit(message, files = {}) {
    for (const [name, value] of Object.entries(files)) {
      const path = join(this.folder, name);
      rmSync(path, { recursive: true, force: true });
      if (value === null) continue;
      mkdirSync(value.submodule ? path : dirname(path), { recursive: true });
      if (value.submodule)
        this.git("update-index", "--add", "--cacheinfo", `160000,${value.submodule},${name}`);
      else if (typeof value.link === "string") symlinkSync(value.link, path);
      else writeFileSync(path, value.executable ?? value);
      if (value.executable) chmodSync(path, 0o755);
    }
    this.git("add", "--all");
    this.git("commit", "--quiet", "--allow-empty", "--message", message);
    return this.head;
  }

  get head() {
    return looseRef(join(this.folder, ".git"), "HEAD") ?? this.git("rev-parse", "HEAD");
  }

  /** The trees of the commits after `start`, oldest first. */
  treesSince(start) {
    return this.git("log", "--reverse", "--format=%T", `${start}..HEAD`).split("\n");
  }
}

/** Gives the store some commits and moves its branches, with one process where a fetch takes five. */
function publish(agent, store, revisions, tips) {
  const args = ["pack-objects", "--quiet", "--revs", join(store.folder, "objects/pack/pack")];
  git(agent.folder, args, { input: `${revisions.join("\n")}\n` });
  for (const [branch, id] of Object.entries(tips)) {
    const path = join(store.folder, "refs/heads", branch);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${id}\n`);
  }
}

function makeHistory(agent, store, branch, files) {
  git(".", ["init", "--quiet", "--template=", `--initial-branch=${branch}`, agent.folder]);
  const start = agent.commit("Start", files);
  const topic = agent.commit("Begin the topic", { "topic.txt": "draft\n" });
  agent.git("branch", "topic");
  agent.git("reset", "--quiet", "--hard", start);
  publish(agent, store, [topic], { [branch]: start, topic });
  return { start, topic };
}

const usualHistories = new Map();

/** Git makes the history that most tests start from once, and later tests get its files. */
function copyUsualHistory(agent, store, branch) {
  const folders = [agent.folder, join(store.folder, "objects"), join(store.folder, "refs")];
  if (usualHistories.has(branch))
    folders.forEach((folder, at) => writeFolder(folder, usualHistories.get(branch).contents[at]));
  else
    usualHistories.set(branch, {
      ...makeHistory(agent, store, branch, FILES),
      contents: folders.map(readFolder),
    });
  return usualHistories.get(branch);
}

const readFolder = (folder) =>
  readdirSync(folder, { recursive: true })
    .sort()
    .map((name) => [name, statSync(join(folder, name)).isFile() && readFileSync(join(folder, name))]);

function writeFolder(folder, contents) {
  mkdirSync(folder, { recursive: true });
  for (const [name, bytes] of contents)
    if (bytes) writeFileSync(join(folder, name), bytes);
    else mkdirSync(join(folder, name), { recursive: true });
}

/**
 * Gives a stage's repository real commits: `start` on its default branch, and one more on `topic`, the head of
 * pull request 12. `agent` is a clone at `start`, and `leave` puts its commits beside the agent's output.
 */
export function withGit(stage, { repo = stage.repo, files = FILES } = {}) {
  const { fake, folder } = stage;
  const scratch = (name) => join(folder, "git", `${repo.name.replace("/", "-")}-${name}`);
  const store = attachGit(fake, repo, scratch("origin"));
  const agent = new Clone(scratch("agent"));
  const { start, topic } =
    files === FILES
      ? copyUsualHistory(agent, store, repo.defaultBranch)
      : makeHistory(agent, store, repo.defaultBranch, files);
  const ownCommits = new Set([start, topic]);
  if (repo === stage.repo) stage.pull.head.sha = topic;
  const workspace = join(folder, "workspace");
  mkdirSync(workspace, { recursive: true });

  return {
    store,
    agent,
    start,
    topic,
    workspace,
    /** What the runner's environment must say. The workspace is empty until `checkOut`. */
    env: { GITHUB_SHA: start, GITHUB_WORKSPACE: workspace },

    /** Somebody else commits to a branch on GitHub. */
    advance(branch, changed, message = "Move on") {
      const back = agent.head;
      const tip = store.tipOf(branch);
      if (!ownCommits.has(tip)) agent.git("fetch", "--quiet", store.folder, `refs/heads/${branch}`);
      agent.git("checkout", "--quiet", "--detach", tip);
      const made = agent.commit(message, changed);
      publish(agent, store, [made, `^${tip}`], { [branch]: made });
      ownCommits.add(made);
      agent.git("checkout", "--quiet", "--detach", back);
      return made;
    },

    /** `format` is `bundle`, `patch` (which says where it starts), `unmarked` (which does not) or `diff`. */
    leave(branch, { from = start, format = "patch", name = `aw-${branch.replaceAll("/", "-")}` } = {}) {
      const path = join(folder, `${name}.${format === "bundle" ? "bundle" : "patch"}`);
      if (format === "bundle") {
        agent.git("update-ref", `refs/heads/${branch}`, "HEAD");
        agent.git("bundle", "create", "--quiet", path, `refs/heads/${branch}`, "--not", ...[from].flat());
      } else if (format === "diff") agent.git("diff", "--binary", `--output=${path}`, from, "HEAD");
      else
        agent.git(
          "format-patch",
          "--find-copies-harder",
          "--always",
          `--output=${path}`,
          ...(format === "patch" ? [`--base=${from}`] : []),
          `${from}..HEAD`,
        );
      return path;
    },

    /** A bundle that git would not write: it names any object as its tip, and any commits as its prerequisites. */
    leaveBundle(branch, { tip, prerequisites }) {
      const input = [tip, ...prerequisites.map((id) => `^${id}`), ""].join("\n");
      const options = { cwd: agent.folder, env: GIT_ENV, input };
      const pack = execFileSync("git", ["pack-objects", "--quiet", "--revs", "--stdout"], options);
      const lines = [
        "# v2 git bundle",
        ...prerequisites.map((id) => `-${id}`),
        `${tip} refs/heads/${branch}`,
      ];
      stage.put(Buffer.concat([Buffer.from(`${lines.join("\n")}\n\n`), pack]), `aw-${branch}.bundle`);
    },

    /** The environment of a run whose `git` does what the shell script says first. */
    withGitShim(script) {
      const real = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();
      mkdirSync(join(folder, "bin"), { recursive: true });
      writeFileSync(join(folder, "bin/git"), `#!/bin/sh\n${script}\nexec ${real} "$@"\n`, { mode: 0o755 });
      return { PATH: join(folder, "bin") + delimiter + process.env.PATH };
    },

    /** Clones as actions/checkout does: shallow, with its credentials left in the configuration. */
    checkOut({ into = ".", options = [] } = {}) {
      const clone = new Clone(join(workspace, into));
      git(".", ["clone", "--quiet", "--depth=1", ...options, pathToFileURL(store.folder).href, clone.folder]);
      clone.git(
        "remote",
        "set-url",
        "origin",
        `${fake.origin.replace("//", "//x-access-token:stale@")}/${repo.name}`,
      );
      clone.git("config", `http.${fake.origin}/.extraheader`, "AUTHORIZATION: basic c3RhbGU=");
      return clone;
    },
  };
}
