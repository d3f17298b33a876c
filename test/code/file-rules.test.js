import { appendFileSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { EDIT, FORMATS, PULL, expectRefused, notesOf, proposing } from "./support.js";

const WORKFLOW = ".github/workflows/ci.yml";

describe.each(FORMATS)("by default, in a %s", (format) => {
  test.each([
    ["a workflow", [{ [WORKFLOW]: "on: x\n" }], WORKFLOW],
    ["a manifest in any folder", [{ "web/package.json": "{}" }], "web/package.json"],
    ["a lock file", [{ "Cargo.lock": "x" }], "Cargo.lock"],
    ["CODEOWNERS", [{ "docs/CODEOWNERS": "x" }], "docs/CODEOWNERS"],
    ["an agent's instructions", [{ "src/AGENTS.md": "x" }], "src/AGENTS.md"],
    ["a dot folder", [{ ".vscode/tasks.json": "x" }], ".vscode/tasks.json"],
    ["another letter case", [{ ".GitHub/x.yml": "x", "Package.JSON": "x" }], "Package.JSON"],
    ["a name with a character that some systems ignore", [{ "pack\u200cage.json": "x" }], "age.json"],
    ["a deletion", [{ "package.json": null }], "package.json"],
    ["a rename away", [{ [WORKFLOW]: null, "ci.txt": "on: push\n" }], WORKFLOW],
    ["a rename into place", [{ "a.txt": null, ".github/a.txt": "one\ntwo\nthree\n" }], ".github/a.txt"],
    ["a symlink where a folder would be", [{ ".claude": { link: "src" } }], ".claude"],
    ["a submodule there", [{ ".claude": { submodule: "c".repeat(40) } }], ".claude"],
    [
      "a change that a later commit undoes",
      [{ "package.json": "evil" }, { "package.json": "{}\n", ...EDIT }],
      "package.json",
    ],
  ])("%s is refused, with the file, the rule and the setting", async (_name, commits, path) => {
    const { propose } = await proposing(commits, { format });
    expectRefused(await propose(), path, "protected-files.exclude");
  });
});

test("what a protected symlink leads to is protected", async () => {
  const files = {
    "CLAUDE.md": { link: "docs/guide.md" },
    docs: { link: "manual" },
    "manual/guide.md": "Be good.\n",
  };
  const { propose } = await proposing([{ "manual/guide.md": "Be bad.\n" }], { files });
  expectRefused(await propose(), "manual/guide.md", "symlink CLAUDE.md");
});

test("the patch's own headers are not believed", async () => {
  const { propose, folder } = await proposing([
    { "b.txt": "--- a/package.json\ndiff --git a/package.json b/package.json\n" },
  ]);
  expect((await propose({}, { staged: true })).outcomes).toEqual(["staged"]);
  appendFileSync(
    join(folder, "aw-tidy.patch"),
    "--- a/package.json\n+++ b/package.json\n@@ -1 +1 @@\n-{}\n+evil\n",
  );
  expectRefused(await propose(), "package.json");
});

test("an innocent patch does not vouch for the bundle beside it", async () => {
  const { propose, agent, leave } = await proposing();
  agent.commit("More", { [WORKFLOW]: "on: x\n" });
  leave("tidy", { format: "bundle" });
  expectRefused(await propose(), WORKFLOW);
});

test("a merge cannot put back an older workflow", async () => {
  const { propose, agent, advance, start, leave } = await proposing([]);
  const newer = advance("main", { [WORKFLOW]: "on: safer\n" });
  const own = agent.commit("Own", EDIT);
  agent.git(
    "checkout",
    "--quiet",
    "--detach",
    agent.git("commit-tree", `${own}^{tree}`, "-p", own, "-p", newer, "-m", "Merge"),
  );
  agent.git("update-ref", "refs/heads/tidy", "HEAD");
  agent.git(
    "bundle",
    "create",
    "--quiet",
    leave("tidy", { format: "bundle" }),
    "tidy",
    "--not",
    start,
    newer,
  );
  expectRefused(await propose(), WORKFLOW);
});

describe("the settings", () => {
  test.each([
    [{ "allowed-files": ["src/**"] }, "a.txt", "allowed-files"],
    [{ "allowed-files": ["*.txt"] }, "docs/a.txt", "allowed-files"],
    [{ "allowed-files": ["**/*.txt"] }, "docs/a.txt"],
    [{ "allowed-files": ["docs/*"], "protected-files": "allowed" }, "package.json", "allowed-files"],
    [{ "protected-files": "allowed" }, "package.json"],
    [{ protected_files_policy: "allowed" }, "package.json"],
    [{ "protected-files": { exclude: ["package.json"] } }, "package.json"],
    [{ "protected-files": { exclude: [".github/"] } }, ".github/notes.md"],
    [{ "protected-files": { exclude: [".github/"] } }, ".github/CODEOWNERS", "protected-files"],
    [{ protected_files: ["README.md"] }, "docs/README.md", "protected-files"],
    [{ protected_files: ["README.md"] }, "package.json"],
    [{ protected_path_prefixes: ["deploy/"] }, "Deploy/x", "deploy/"],
    [{ protect_top_level_dot_folders: false }, ".vscode/x"],
    [{ protected_files: [], protect_top_level_dot_folders: true }, ".vscode/x", "dot folder"],
    [{ protected_dot_folder_excludes: [".changeset/"] }, ".changeset/x.md"],
  ])("%j and %s", async (settings, path, refusal) => {
    const { propose } = await proposing([{ [path]: "changed\n" }]);
    const ran = await propose(settings);
    if (refusal) expectRefused(ran, path, refusal);
    else expect(ran).toMatchObject({ outcomes: ["applied"], warnings: [] });
  });

  test("excluded-files leaves those changes out, and says so", async () => {
    const { propose, store, created } = await proposing([
      { ...EDIT, "package.json": "x", "new.lock": "x" },
      { "b.txt": "b", "new.lock": "y" },
    ]);
    expect(notesOf(await propose({ "excluded-files": ["package.json", "*.lock"] }))).toMatch(
      /Left out the changes to "new.lock", "package.json"/,
    );
    expect(store.run(["log", "--format=", "--name-only", `main..${created()[0].head.ref}`])).toBe(
      "b.txt\na.txt",
    );
  });

  test("request-review opens the pull request with a notice and a review, and without auto-merge", async () => {
    const { propose, created } = await proposing([{ "package.json": "x" }]);
    const ran = await propose({ protected_files_policy: "request_review", "auto-merge": true, draft: false });
    const [{ body, reviews, autoMerge }] = created();
    expect(body).toMatch(/^> \[!WARNING\][^]*> - `package.json`\n\nSmall fix/);
    expect([ran.code, reviews.map(({ state }) => state), autoMerge]).toEqual([0, ["COMMENTED"], undefined]);
  });

  test("a file that is both allowed and protected stays protected, and the contradiction is named", async () => {
    const { runBundle, created, newBranches } = await proposing([{ "README.md": "New\n" }]);
    const settings = {
      allowed_files: ["README.md"],
      protected_files: ["README.md"],
      protected_files_policy: "fallback-to-issue",
    };
    const ran = await runBundle({ compiled: { create_pull_request: settings }, items: [PULL] });
    expect(ran.warnings).toEqual([
      expect.stringContaining("allowed-files lists README.md, but it has a name that protected-files lists"),
      expect.stringMatching(
        /README.md has a name that protected-files lists, so an issue.*protected-files.exclude/,
      ),
    ]);
    expect(created()).toMatchObject([
      { typename: "Issue", body: expect.stringContaining(`/compare/main...${newBranches()[0]}?expand=1`) },
    ]);
    expect(ran.outputs.created_pr_number).toBe("");
  });

  test("hand-written settings hear of the contradiction before any item needs them", async () => {
    const { run } = await proposing([]);
    expect(
      (await run({ config: { "create-pull-request": { "allowed-files": ["package.json"] } } })).warnings,
    ).toHaveLength(1);
  });
});

describe.each(FORMATS)("limits, in a %s", (format) => {
  test.each([
    ["text", [{ "big.txt": "line\n".repeat(500) }], { "max-patch-size": 2 }, "max-patch-size"],
    [
      "a binary file that packs into nothing",
      [{ zeros: Buffer.alloc(3000) }],
      { "max-patch-size": 2 },
      "max-patch-size",
    ],
    [
      "a file that a later commit removes",
      [{ zeros: Buffer.alloc(3000) }, { zeros: null, ...EDIT }],
      { "max-patch-size": 2 },
      "max-patch-size",
    ],
    [
      "far too much text",
      [{ "big.txt": "x\n".repeat(2_000_000) }],
      { "max-patch-size": 2 },
      "max-patch-size",
    ],
    ["files", [{ b: "b" }, { c: "c", d: "d" }], { "max-patch-files": 2 }, "max-patch-files"],
  ])("count %s", async (_name, commits, settings, named) => {
    const { propose } = await proposing(commits, { format });
    expectRefused(await propose(settings), named);
  });
});

describe("a damaged file", () => {
  test.each([
    ["a cut bundle", "bundle", (bytes) => bytes.subarray(0, -40), "refused"],
    ["a bundle that is none", "bundle", () => "hello", "refused"],
    ["a patch that is none", "patch", () => "hello", "failed"],
    [
      "a patch that leaves the repository",
      "patch",
      () => "--- /dev/null\n+++ b/../x\n@@ -0,0 +1 @@\n+x\n",
      "failed",
    ],
    ["a patch into .git", "patch", () => "--- /dev/null\n+++ b/.GIT/hooks/x\n@@ -0,0 +1 @@\n+x\n", "failed"],
  ])("%s writes nothing", async (_name, format, damage, outcome) => {
    const { propose, folder } = await proposing([EDIT], { format });
    const path = join(folder, `aw-tidy.${format}`);
    writeFileSync(path, damage(readFileSync(path)));
    expect(await propose()).toMatchObject({ code: 1, writes: [], outcomes: [outcome] });
  });

  test("a symlink is not read, nor a path outside the folder", async () => {
    const { propose, folder, leave } = await proposing();
    const real = leave("tidy", { name: "git/aw-other" });
    expect((await propose({}, { item: { branch: "other", patch_path: real } })).outcomes).toEqual([
      "skipped",
    ]);
    rmSync(join(folder, "aw-tidy.patch"));
    symlinkSync(real, join(folder, "aw-tidy.patch"));
    expectRefused(await propose(), "is not a regular file");
  });
});
