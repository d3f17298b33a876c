import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { GIT_ENV, git } from "./fake-github/git-store.js";
import { Clone } from "./support/git-kit.js";
import { read } from "./support/workflow-files.js";

const SCRIPT = fileURLToPath(new URL("../scripts/move-major-tag.js", import.meta.url));

function project() {
  const folder = mkdtempSync(join(tmpdir(), "release-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const origin = join(folder, "origin.git");
  const author = new Clone(join(folder, "author"));
  git(folder, ["init", "--quiet", "--bare", "--initial-branch=main", origin]);
  git(folder, ["init", "--quiet", "--initial-branch=main", author.folder]);
  const push = (...refspecs) => author.git("push", "--quiet", "--force", origin, ...refspecs);

  function release(version, { tag = `v${version}`, branch = "main", annotated = false } = {}) {
    const commit = author.commit(`Release ${tag}`, { "package.json": JSON.stringify({ version }) });
    author.git("tag", ...(annotated ? ["--message", tag] : []), tag);
    push(`HEAD:refs/heads/${branch}`, `refs/tags/${tag}`);
    return commit;
  }

  function checkOut(ref) {
    const clone = new Clone(mkdtempSync(join(folder, "runner-")));
    clone.git("clone", "--quiet", origin, ".");
    clone.git("checkout", "--quiet", "--detach", ref);
    return clone;
  }

  function move(tag, clone = checkOut(tag)) {
    const options = { cwd: clone.folder, env: GIT_ENV, encoding: "utf8" };
    const { status, stdout, stderr } = spawnSync(process.execPath, [SCRIPT, tag], options);
    return [status, (stdout + stderr).trim()];
  }

  const at = (tag) => git(origin, ["for-each-ref", "--format=%(objectname)", `refs/tags/${tag}`]);
  return { origin, author, push, release, checkOut, move, at };
}

describe("the major tag", () => {
  test("is made by the first release, and follows later ones by number", () => {
    const { release, move, at } = project();
    for (const version of ["1.9.0", "1.10.0"]) {
      const commit = release(version);
      expect(move(`v${version}`)).toEqual([0, `v1 is now at v${version}.`]);
      expect(at("v1")).toBe(commit);
    }
    expect(move("v1.10.0")).toEqual([0, "v1 is at v1.10.0 already."]);
  });

  test("goes to the release's commit when tags are annotated and main has moved on", () => {
    const { release, move, at } = project();
    release("1.0.0", { tag: "v1", annotated: true });
    const commit = release("1.1.0", { annotated: true });
    release("1.2.0");
    expect(move("v1.1.0")).toEqual([0, "v1 is now at v1.1.0."]);
    expect(at("v1")).toBe(commit);
  });

  test("stays when the next major version is released", () => {
    const { release, move, at } = project();
    const commits = [release("1.0.0", { tag: "v1" }), release("2.0.0")];
    move("v2.0.0");
    expect([at("v1"), at("v2")]).toEqual(commits);
  });

  test("does not go back to an earlier commit, even from a clone that has not seen it move", () => {
    const { release, checkOut, move, at } = project();
    release("1.0.0");
    const stale = checkOut("v1.0.0");
    const ahead = release("1.0.0", { tag: "v1" });
    expect(move("v1.0.0", stale)).toEqual([0, "v1 stays where it is, which is ahead of v1.0.0."]);
    expect(at("v1")).toBe(ahead);
  });

  test("does not go back to a lower version on a later commit", () => {
    const { release, move, at } = project();
    const ahead = release("1.10.0", { tag: "v1" });
    release("1.9.1");
    expect(move("v1.9.1")).toEqual([0, "v1 stays where it is, which is ahead of v1.9.1."]);
    expect(at("v1")).toBe(ahead);
  });

  test("does not leave commits that the release lacks", () => {
    const { author, release, move, at } = project();
    const start = release("1.0.0");
    const aside = release("1.0.1", { tag: "v1", branch: "hotfix" });
    author.git("reset", "--quiet", "--hard", start);
    release("1.1.0");
    expect(move("v1.1.0")).toEqual([1, "v1 is at a commit that v1.1.0 does not contain."]);
    expect(at("v1")).toBe(aside);
  });

  test("is not overwritten when another release moves it between the fetch and the push", () => {
    const { origin, release, checkOut, move, at } = project();
    release("1.0.0", { tag: "v1" });
    release("1.1.0");
    const ahead = release("1.2.0");
    const clone = checkOut("v1.1.0");
    const hooks = join(clone.folder, ".git", "hooks");
    const hook = `#!/bin/sh\ngit --git-dir='${origin}' update-ref refs/tags/v1 ${ahead}\n`;
    mkdirSync(hooks, { recursive: true });
    // Git calls this hook once the fetch has listed origin's tags, and is storing them.
    writeFileSync(join(hooks, "reference-transaction"), hook, { mode: 0o755 });
    expect(move("v1.1.0", clone)).toEqual([1, expect.stringContaining("stale info")]);
    expect(at("v1")).toBe(ahead);
  });
});

test("a push that is refused for a changed workflow names the token that it takes", () => {
  const { origin, release, move } = project();
  release("1.0.0");
  const refusal =
    "refusing to allow a GitHub App to create or update workflow without `workflows` permission";
  mkdirSync(join(origin, "hooks"), { recursive: true });
  writeFileSync(join(origin, "hooks/pre-receive"), `#!/bin/sh\necho '${refusal}' >&2\nexit 1\n`, {
    mode: 0o755,
  });
  expect(move("v1.0.0")).toEqual([1, expect.stringContaining("Set the secret RELEASE_TOKEN")]);
  const [checkout] = parse(read(".github/workflows/release.yml")).jobs.move.steps;
  expect(checkout.with.token).toBe("${{ secrets.RELEASE_TOKEN || github.token }}");
});

describe("a release is refused", () => {
  test.each([
    ["1.1.0", { tag: "v1.2.0" }, "v1.2.0 does not match package.json, which says 1.1.0."],
    ["1.1.0", { tag: "v1.1.0", branch: "topic" }, "v1.1.0 is not on main."],
    ["1.1.0-rc.1", { tag: "v1.1.0-rc.1" }, 'The tag "v1.1.0-rc.1" is not of the form vX.Y.Z.'],
    ["1.1.0", { tag: "1.1.0" }, 'The tag "1.1.0" is not of the form vX.Y.Z.'],
  ])("for version %s and %o", (version, how, message) => {
    const { release, move, at } = project();
    const before = release("1.0.0", { tag: "v1" });
    release(version, how);
    expect(move(how.tag)).toEqual([1, message]);
    expect(at("v1")).toBe(before);
  });

  test("if its tag was moved or deleted while the checks ran", () => {
    const { author, push, release, checkOut, move, at } = project();
    release("1.0.0");
    const checked = checkOut("v1.0.0");
    author.commit("Unchecked");
    push("main", "HEAD:refs/tags/v1.0.0");
    expect(move("v1.0.0", checked)).toEqual([1, "v1.0.0 is not the commit that is checked out."]);
    push(":refs/tags/v1.0.0");
    expect(move("v1.0.0", checked)).toEqual([1, "origin has no tag v1.0.0."]);
    expect(at("v1")).toBe("");
  });
});

test("the workflow can write only after CI's own checks, and then runs only the script", () => {
  const [release, ci] = ["release", "ci"].map((name) => parse(read(`.github/workflows/${name}.yml`)));
  const { check, move } = release.jobs;
  const commandsOf = ({ steps }) => steps.flatMap(({ run }) => run ?? []);
  expect(release.on).toEqual({ release: { types: ["released"] } });
  expect([check.permissions, move.permissions]).toEqual([{ contents: "read" }, { contents: "write" }]);
  expect(check.strategy.matrix).toEqual(ci.jobs.check.strategy.matrix);
  expect(commandsOf(check)).toEqual(commandsOf(ci.jobs.check));
  expect([move.needs, move.if]).toEqual(["check", undefined]);
  expect(commandsOf(move)).toEqual(['node scripts/move-major-tag.js "$TAG"']);
});
