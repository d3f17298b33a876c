import { existsSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { withGit } from "../support/git-kit.js";
import { agentJob, lay, snapshot } from "./support.js";

const PULL = { title: "Tidy", body: "Small fix", branch: "tidy" };
const EDIT = { "a.txt": "1\ntwo\nthree\n" };
const treeOf = (clone, name = "HEAD") => clone.git("rev-parse", `${name}^{tree}`);
const treesOn = (job, branch, since) => job.commitsOn(branch, since).map(({ tree }) => tree);

/** The agent has a shallow checkout, and is on the new branch `tidy`. */
async function proposing(settings = {}, { options, ...rest } = {}) {
  const job = await agentJob({ "create-pull-request": settings }, { git: true, on: "schedule", ...rest });
  const clone = job.checkOut({ options });
  clone.git("switch", "--quiet", "--create", "tidy");
  return { ...job, clone };
}

describe("create_pull_request", () => {
  test.each(["bundle", "am"])(
    "commits from a shallow checkout become a pull request, by %s",
    async (format) => {
      const job = await proposing({ "patch-format": format });
      const { clone } = job;
      clone.commit("Step 1", EDIT);
      clone.commit("Step 2", { "logo.bin": Buffer.from([0, 255, 13, 10]), "src/app.js": null });
      const marker = join(job.folder, "filter-ran");
      const hostile = {
        "diff.noprefix": "true",
        "format.coverLetter": "true",
        "filter.spy.clean": `touch ${marker}; cat`,
      };
      for (const entry of Object.entries(hostile)) clone.git("config", ...entry);
      lay(clone.folder, { ".git/info/attributes": "* filter=spy\n" });
      lay(job.folder, { ".gitconfig": "[diff]\nnoprefix = true\n" });
      utimesSync(join(clone.folder, "a.txt"), 1000, 1000);
      const before = snapshot(clone.folder);

      const text = await (await job.connect()).accepted("create_pull_request", PULL);
      expect(text).toContain('Captured 2 commits of "tidy"');
      expect(text).not.toMatch(/not committed|file rules/);
      expect([snapshot(clone.folder), existsSync(marker)]).toEqual([before, false]);
      expect(Object.keys(job.beside()).sort()).toEqual(["aw-tidy.bundle", "aw-tidy.patch", "requests.jsonl"]);
      expect(readFileSync(join(dirname(job.output), "aw-tidy.patch"), "utf8")).toContain(
        `base-commit: ${job.start}`,
      );

      expect((await job.act()).outcomes).toEqual(["applied"]);
      expect(job.created()).toMatchObject([{ typename: "PullRequest", title: "Tidy" }]);
      expect(treesOn(job, job.newBranches()[0])).toEqual(clone.treesSince(job.start));
    },
  );

  test("a server that starts after the commits, in a subfolder and with no runner, finds where they start", async () => {
    const job = await proposing();
    job.clone.git("switch", "--quiet", "main");
    job.clone.commit("Step 1", EDIT);
    job.clone.git("remote", "remove", "origin");
    const { accepted } = await job.connect({ runner: false, cwd: join(job.workspace, "src") });
    expect(await accepted("create_pull_request", { ...PULL, branch: "main" })).toContain(
      "Captured 1 commit ",
    );
  });

  test("in a repository with no remote, they start from main", async () => {
    const job = await agentJob({ "create-pull-request": null }, { git: true });
    job.agent.git("switch", "--quiet", "--create", "tidy");
    job.agent.commit("Step 1", EDIT);
    const { accepted } = await job.connect({ runner: false, cwd: job.agent.folder });
    expect(await accepted("create_pull_request", PULL)).toContain("Captured 1 commit ");
  });

  test("a sparse, partial checkout will do", async () => {
    const job = await proposing({}, { options: ["--filter=blob:none", "--sparse"] });
    job.clone.commit("Step 1", EDIT);
    await (await job.connect()).accepted("create_pull_request", PULL);
    await job.act();
    expect(treesOn(job, job.newBranches()[0])).toEqual([treeOf(job.clone)]);
  });

  test.each([
    ["rebase", "bundle"],
    ["merge", "bundle"],
    ["merge", "am"],
  ])(
    "after a %s with a base that has moved, others' commits are not the agent's (%s)",
    async (how, format) => {
      const job = await proposing({ "patch-format": format });
      job.clone.commit("Step 1", EDIT);
      const moved = job.advance("main", { "b.txt": "new\n" });
      job.clone.git("fetch", "--quiet", job.store.folder, "main:refs/remotes/origin/main");
      job.clone.git(how, "--quiet", "origin/main");
      await (await job.connect()).accepted("create_pull_request", PULL);
      const patch = readFileSync(join(dirname(job.output), "aw-tidy.patch"), "utf8");
      expect([patch.includes(`base-commit: ${moved}`), patch.includes("b.txt")]).toEqual([true, false]);
      await job.act();
      expect(treesOn(job, job.newBranches()[0], moved).at(-1)).toBe(treeOf(job.clone));
    },
  );

  test("an earlier call's branch may be the base", async () => {
    const job = await proposing({ max: 2 });
    const { accepted } = await job.connect();
    job.clone.commit("Step 1", EDIT);
    await accepted("create_pull_request", PULL);
    job.clone.git("switch", "--quiet", "--create", "more");
    job.clone.commit("Step 2", { "a.txt": "1\n2\nthree\n" });
    expect(
      await accepted("create_pull_request", { ...PULL, title: "More", branch: "more", base: "tidy" }),
    ).toContain("Captured 1 commit ");
    expect((await job.act()).outcomes).toEqual(["applied", "applied"]);
    const [more, tidy] = job.newBranches().sort();
    expect(job.created()[1].base).toBe(tidy);
    expect(treesOn(job, more)).toEqual(job.clone.treesSince(job.start));
  });

  test("another repository's commits come from its own checkout", async () => {
    const job = await proposing({ "allowed-repos": ["acme/gadgets"] });
    const { accepted, refused } = await job.connect();
    expect(await refused("create_pull_request", { ...PULL, repo: "acme/gadgets" })).toContain(
      "has no checkout",
    );
    expect(await refused("create_pull_request", { ...PULL, repo: "acme/secrets" })).toContain(
      "not an allowed repository",
    );
    const gadgets = withGit(job, { repo: job.other, files: { "g.txt": "g\n" } });
    const clone = gadgets.checkOut({ into: "vendor/gadgets" });
    clone.git("switch", "--quiet", "--create", "tidy");
    clone.commit("Step 1", { "g.txt": "h\n" });
    await accepted("create_pull_request", { ...PULL, repo: "gadgets" });
    expect(job.beside()).toHaveProperty(["aw-acme-gadgets-tidy.bundle"]);
    expect((await job.act()).outcomes).toEqual(["applied"]);
    expect(job.created(job.other)).toMatchObject([{ typename: "PullRequest" }]);
  });

  test("a change that breaks a file rule is refused, leaves no files, and can be mended", async () => {
    const job = await proposing();
    const { accepted, refused } = await job.connect();
    job.clone.commit("Step 1", { ...EDIT, "package.json": "[]\n" });
    const text = await refused("create_pull_request", PULL);
    expect(text).toMatch(/ERR_POLICY[^]*package\.json/);
    expect(text).not.toContain("is kept as");
    expect(job.beside()).toEqual({ "requests.jsonl": "" });
    job.clone.git("reset", "--quiet", "--hard", job.start);
    job.clone.commit("Step 1", EDIT);
    await accepted("create_pull_request", PULL);
  });

  test("uncommitted work is pointed out, and the same call takes it in once it is committed", async () => {
    const job = await proposing({}, { output: "workspace/requests.jsonl" });
    const { accepted, refused } = await job.connect();
    lay(job.workspace, { ...EDIT, "new.txt": "new\n" });
    expect(await refused("create_pull_request", PULL)).toMatch(
      /has no commits[^]*not committed: "a\.txt", "new\.txt"\. /,
    );
    job.clone.git("commit", "--quiet", "--all", "--message", "Step 1");
    expect(await accepted("create_pull_request", PULL)).toContain('not committed: "new.txt". ');
    job.clone.git("add", "new.txt");
    job.clone.git("commit", "--quiet", "--message", "Step 2");
    const text = await accepted("create_pull_request", PULL);
    expect(text).toMatch(/repeats item 1[^]*Captured 2 commits/);
    expect(text).not.toContain("not committed");
    expect((await job.act()).outcomes).toEqual(["applied"]);
    expect(treesOn(job, job.newBranches()[0])).toEqual(job.clone.treesSince(job.start));
  });

  test.each([
    [1, { title: "Again" }, "past the limit of 1"],
    [2, { title: "Again" }, "belongs to an earlier call"],
    [2, { branch: "TIDY" }, 'too much like "tidy"'],
    [2, {}, "package.json"],
  ])("with max %i, a refused call with %j leaves the accepted one's files", async (max, change, why) => {
    const job = await proposing({ max });
    const { accepted, refused } = await job.connect();
    job.clone.commit("Step 1", EDIT);
    await accepted("create_pull_request", PULL);
    const before = job.beside();
    job.clone.commit("Step 2", { "package.json": "[]\n" });
    job.clone.git("branch", "--force", "TIDY");
    expect(await refused("create_pull_request", { ...PULL, ...change })).toContain(why);
    expect(job.beside()).toEqual(before);
  });

  test("a branch's name is never an option or a revision", async () => {
    const job = await proposing();
    const { accepted, refused } = await job.connect();
    const tip = job.clone.commit("Step 1", EDIT);
    const target = join(job.folder, "written");
    for (const branch of [`--output=${target}`, "--all", "tidy~0", "HEAD", tip])
      expect(await refused("create_pull_request", { ...PULL, branch })).toContain(
        'The local branches are "main", "tidy"',
      );
    expect(existsSync(target)).toBe(false);
    job.clone.git("update-ref", "refs/heads/--all", tip);
    expect(await accepted("create_pull_request", { ...PULL, branch: "--all" })).toContain(
      "Captured 1 commit ",
    );
  });

  test("no commits are refused unless allow-empty is set, and so are unrelated ones", async () => {
    const job = await proposing({ "allow-empty": true });
    const { accepted, refused } = await job.connect();
    await accepted("create_pull_request", PULL);
    expect((await job.act()).outcomes).toEqual(["applied"]);
    rmSync(job.output);
    job.clone.git("switch", "--quiet", "--orphan", "alone");
    job.clone.commit("Step 1", EDIT);
    expect(await refused("create_pull_request", { ...PULL, branch: "alone" })).toContain("shares no history");
  });
});

describe("push_to_pull_request_branch", () => {
  async function pushing(settings = {}, on = "pull") {
    const job = await agentJob({ "push-to-pull-request-branch": settings }, { git: true, on });
    const clone = job.checkOut();
    clone.git("fetch", "--quiet", job.store.folder, "topic");
    clone.git("switch", "--quiet", "--detach", "FETCH_HEAD");
    return { ...job, clone };
  }

  test("what is checked out is pushed, and a second call adds only what is new", async () => {
    const job = await pushing({ max: 2 });
    const { accepted } = await job.connect();
    job.clone.commit("Step 1", EDIT);
    expect(await accepted("push_to_pull_request_branch", { message: "First" })).toContain(
      "Captured 1 commit ",
    );
    job.clone.git("switch", "--quiet", "--create", "more");
    job.clone.commit("Step 2", { "b.txt": "b\n" });
    expect(await accepted("push_to_pull_request_branch", { message: "Second" })).toContain(
      "Captured 1 commit ",
    );
    expect(job.lines().map(({ branch }) => branch)).toEqual(["detached-head", "more"]);
    expect((await job.act()).outcomes).toEqual(["applied", "applied"]);
    expect(treesOn(job, "topic", job.topic)).toEqual(job.clone.treesSince(job.topic));
  });

  test("the pull request's own commits are left out when the event does not name them", async () => {
    const job = await pushing({ target: "*" }, "schedule");
    job.clone.commit("Step 1", EDIT);
    await (
      await job.connect()
    ).accepted("push_to_pull_request_branch", { message: "Fix", pull_request_number: 12 });
    await job.act();
    expect(treesOn(job, "topic", job.topic)).toEqual([treeOf(job.clone)]);
  });

  test("with no triggering pull request, the agent is told and nothing is kept", async () => {
    const job = await pushing({}, "schedule");
    job.clone.commit("Step 1", EDIT);
    const { refused } = await job.connect();
    expect(await refused("push_to_pull_request_branch", { message: "Fix" })).toContain(
      "no triggering pull request",
    );
    expect(job.beside()).toEqual({ "requests.jsonl": "" });
  });
});

test("a merge of main is captured from a sparse checkout, and pushed", async () => {
  const job = await agentJob({ "push-to-pull-request-branch": {} }, { git: true, on: "pull" });
  const clone = job.checkOut({ options: ["--sparse", "--filter=blob:none"] });
  job.advance("main", { "src/app.js": "run(2);\n", "package.json": "new\n" });
  clone.git("remote", "set-url", "origin", `file://${job.store.folder}`);
  clone.git("fetch", "--quiet", "origin", "+refs/heads/*:refs/remotes/origin/*");
  clone.git("switch", "--quiet", "--create", "topic", "origin/topic");
  clone.git("merge", "--quiet", "--no-edit", "--no-stat", "origin/main");
  const answer = await (await job.connect()).call("push_to_pull_request_branch", { message: "Merge" });
  expect(answer.isError, JSON.stringify(answer)).toBeFalsy();
  await job.act();
  expect(job.store.tipOf("topic")).toBe(clone.git("rev-parse", "HEAD"));
});
