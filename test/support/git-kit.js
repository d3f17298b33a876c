import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { GIT_ENV, attachGit, git } from "../fake-github/git-store.js";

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
    return this.git("rev-parse", "HEAD");
  }

  /** The trees of the commits after `start`, oldest first. */
  treesSince(start) {
    return this.git("log", "--reverse", "--format=%T", `${start}..HEAD`).split("\n");
  }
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
  git(".", ["init", "--quiet", "--template=", `--initial-branch=${repo.defaultBranch}`, agent.folder]);
  const start = agent.commit("Start", files);
  const topic = agent.commit("Begin the topic", { "topic.txt": "draft\n" });
  const publish = (...refspecs) =>
    store.run(["fetch", "--quiet", "--force", "--update-head-ok", agent.folder, ...refspecs]);
  agent.git("branch", "topic");
  agent.git("reset", "--quiet", "--hard", start);
  publish("refs/heads/*:refs/heads/*");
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
      const back = agent.git("rev-parse", "HEAD");
      agent.git("fetch", "--quiet", store.folder, `refs/heads/${branch}`);
      agent.git("checkout", "--quiet", "--detach", "FETCH_HEAD");
      const made = agent.commit(message, changed);
      publish(`HEAD:refs/heads/${branch}`);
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
