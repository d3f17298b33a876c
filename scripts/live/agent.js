import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runChild } from "./child.js";
import { basicCredentials, inheritedFrom } from "./secrets.js";

/** Plays the agent: it commits in a clone of the scratch repository, and leaves bundles. */
export class Agent {
  #url;
  #env;

  constructor({ server, repo, token }, { env }, folder, signal) {
    Object.assign(this, { folder, signal });
    this.#url = `${server}/${repo}.git`;
    const identity = ["AUTHOR", "COMMITTER"].flatMap((role) => [
      [`GIT_${role}_NAME`, "Live check"],
      [`GIT_${role}_EMAIL`, "live-check@example.invalid"],
    ]);
    this.#env = {
      ...inheritedFrom(env),
      ...Object.fromEntries(identity),
      LC_ALL: "C",
      GIT_CONFIG_GLOBAL: join(folder, "no-config"),
      GIT_CONFIG_NOSYSTEM: "1",
      GIT_TERMINAL_PROMPT: "0",
      // In an argument or an address, other processes could read the token.
      GIT_CONFIG_COUNT: "1",
      GIT_CONFIG_KEY_0: `http.${this.#url}.extraheader`,
      GIT_CONFIG_VALUE_0: `Authorization: Basic ${basicCredentials(token)}`,
    };
  }

  attempt(cwd, ...args) {
    return runChild("git", args, { cwd, env: this.#env, signal: this.signal });
  }

  async gitIn(cwd, ...args) {
    const { code, stdout, stderr } = await this.attempt(cwd, ...args);
    if (code !== 0) throw new Error(`git ${args[0]} failed: ${stderr}`);
    return stdout.trim();
  }

  git(...args) {
    return this.gitIn(this.clone, ...args);
  }

  async emptyClone() {
    const clone = mkdtempSync(join(this.folder, "clone-"));
    await this.gitIn(clone, "init", "--quiet", "--template=");
    await this.gitIn(clone, "remote", "add", "origin", this.#url);
    return clone;
  }

  /** Fetches a branch's tip, and gives its id. */
  async fetch(branch) {
    this.clone ??= await this.emptyClone();
    await this.git("fetch", "--quiet", "--depth=1", "origin", `refs/heads/${branch}`);
    return this.git("rev-parse", "FETCH_HEAD");
  }

  /** A file's value is its content, or `null` to delete it. */
  async commit(parent, message, files, { executable } = {}) {
    await this.git("checkout", "--quiet", "--force", "--detach", parent);
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.clone, name);
      mkdirSync(dirname(path), { recursive: true });
      if (content === null) rmSync(path);
      else writeFileSync(path, content);
    }
    await this.git("add", "--all", "--force");
    if (executable) await this.git("update-index", "--chmod=+x", executable);
    await this.git("commit", "--quiet", "--message", message);
    const [id, tree] = (await this.git("rev-parse", "HEAD", "HEAD^{tree}")).split("\n");
    return { id, tree, parent };
  }

  push({ id }, branch) {
    return this.git("push", "--quiet", "origin", `${id}:refs/heads/${branch}`);
  }

  async leaveBundle({ id, parent }, branch, folder) {
    await this.git("branch", "--force", branch, id);
    await this.git(
      "bundle",
      "create",
      "--quiet",
      join(folder, `aw-${branch}.bundle`),
      `${parent}..${branch}`,
    );
  }
}
