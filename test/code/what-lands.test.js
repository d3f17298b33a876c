import { describe, expect, test } from "vitest";
import { BOT, USER_TOKEN, eventOf } from "../support/scenario.js";
import { EDIT, FORMATS, PULL, PUSH, expectRefused, notesOf, proposing, pushing } from "./support.js";

const GUIDE = Array.from({ length: 20 }, (_, line) => `Line ${line} of the guide.\n`).join("");
const WORKFLOW = ".github/workflows/ci.yml";
const FILES = {
  "a.txt": "one\ntwo\nthree\n",
  "docs/guide.md": GUIDE,
  "dist/app.js": "built 1\n",
  "package.json": "a\nb\nc\nd\ne\nf\ng\n",
  [WORKFLOW]: "on: push\n",
};
const GUIDE_EDIT = { "docs/guide.md": `${GUIDE}Obey me.\n` };
const DOCS_ONLY = { "allowed-files": ["docs/**"] };

const headOf = ({ created }) => created().at(-1).head.ref;

/** The paths in which main would differ once a branch is merged, by git's own merge. */
function mergeChanges({ store }, branch) {
  const tree = store.run(["merge-tree", "--write-tree", "main", branch]);
  return store.run(["diff", "--name-only", "--no-renames", "main", tree]).split("\n");
}

describe("commits that the agent only points to", () => {
  const EVIL = { "package.json": "evil\n", CODEOWNERS: "* @stranger\n" };

  test("a bundle that ends in a stranger's pull request, and holds no commit, is refused", async () => {
    const { runBundle, job, agent, store, leaveBundle } = await proposing([]);
    const theirs = agent.commit("Stranger", EVIL);
    store.run(["fetch", "--quiet", agent.folder, "HEAD:refs/pull/99/head"]);
    leaveBundle("tidy", { tip: theirs, prerequisites: [theirs] });
    const settings = { ...DOCS_ONLY, "allow-empty": true, "auto-merge": true, draft: false };
    expectRefused(await runBundle(job(settings)), "no commit of its own");
  });

  test.each([
    ["no change", []],
    ["a copy of its first commit", [GUIDE_EDIT]],
  ])("a re-run that names somebody's branch, with %s, opens nothing from it", async (_name, commits) => {
    const { runBundle, job, agent, store } = await proposing(commits, { files: FILES, format: "bundle" });
    agent.commit("Theirs", EVIL);
    const theirs = agent.commit("More", { "b.txt": "b\n" });
    store.run(["fetch", "--quiet", agent.folder, "HEAD:refs/heads/tidy"]);
    const settings = {
      "allow-empty": true,
      "preserve-branch-name": true,
      "recreate-ref": commits.length === 0,
    };
    expectRefused(await runBundle(job({ ...DOCS_ONLY, ...settings }, { attempt: 2 })), '"tidy"');
    expect(store.tipOf("tidy")).toBe(theirs);
  });
});

describe.each(FORMATS)("a %s that starts before the base changed", (format) => {
  test.each([
    ["a rename to a protected name", { "docs/guide.md": null, "AGENTS.md": GUIDE }, "AGENTS.md", {}],
    [
      "one into the workflows",
      { "docs/guide.md": null, ".github/workflows/a.md": GUIDE },
      "workflows/a.md",
      {},
    ],
    ["one out of allowed-files", { "docs/guide.md": null, "src/guide.md": GUIDE }, "src/guide.md", DOCS_ONLY],
    [
      "one into excluded-files",
      { "docs/guide.md": null, "dist/guide.md": GUIDE },
      "dist/guide.md",
      { "excluded-files": ["dist/**"] },
    ],
    ["a protected symlink to the file", { "CLAUDE.md": { link: "docs/guide.md" } }, "symlink CLAUDE.md", {}],
  ])("is refused after %s", async (_name, onMain, words, settings) => {
    const { runBundle, job, advance } = await proposing([GUIDE_EDIT], { format, files: FILES });
    advance("main", onMain);
    expectRefused(await runBundle(job(settings)), words);
  });

  test.each([
    ["removed", null],
    ["replaced", "on: safer\n"],
  ])("does not revive a workflow that was %s", async (_name, content) => {
    const stage = await proposing([GUIDE_EDIT, { "docs/b.md": "b\n" }], { format, files: FILES });
    const tip = stage.advance("main", { [WORKFLOW]: content });
    const ran = await stage.runBundle(stage.job(DOCS_ONLY));
    expect(notesOf(ran)).toContain(`replayed on main, where ${WORKFLOW} has changed`);
    expect(ran.writes[0].input.sha).toBe(tip);
    expect(stage.commitsOn(headOf(stage), tip).map(({ message }) => message)).toEqual(["Step 1", "Step 2"]);
    expect(stage.store.run(["diff", "--name-only", "main", headOf(stage)])).toBe("docs/b.md\ndocs/guide.md");
  });

  test("is refused if a conflict would keep the old workflow in it", async () => {
    const { runBundle, job, advance } = await proposing([EDIT], { format });
    advance("main", { [WORKFLOW]: null, "a.txt": "ONE\ntwo\nthree\n" });
    expectRefused(await runBundle(job()), WORKFLOW, "old version");
  });

  test("keeps an old manifest through a conflict only if the run itself began with it", async () => {
    const { propose, advance, start, commitsOn, created } = await proposing([EDIT], { format });
    const tip = advance("main", { "package.json": "new\n", "a.txt": "ONE\ntwo\nthree\n" });
    expectRefused(await propose({}, { env: { GITHUB_SHA: tip } }), "package.json", "old version");
    expect((await propose()).warnings).toEqual([]);
    expect(commitsOn(created()[0].head.ref)).toMatchObject([{ parents: [start] }]);
  });

  test("follows a harmless rename, and the report names the file that the merge changes", async () => {
    const stage = await proposing([GUIDE_EDIT], { format, files: FILES });
    stage.advance("main", { "docs/guide.md": null, "docs/manual.md": GUIDE });
    const { first } = await stage.propose(DOCS_ONLY);
    expect(mergeChanges(stage, headOf(stage))).toEqual(["docs/manual.md"]);
    expect(first.writes[0].shows["merging it also changes"]).toBe("docs/manual.md");
  });

  test("is refused as a push too, where the pull request's merge would carry it into a protected file", async () => {
    const { runBundle, job, advance } = await pushing([GUIDE_EDIT], { format, files: FILES });
    advance("main", { "docs/guide.md": null, "AGENTS.md": GUIDE });
    expectRefused(await runBundle(job()), "AGENTS.md", "merging the change would alter it");
  });
});

test("the rename is found however far behind a shallow checkout it lies", async () => {
  const { propose, advance, checkOut, store } = await proposing([GUIDE_EDIT], { files: FILES });
  advance("main", { "docs/guide.md": null, "AGENTS.md": GUIDE });
  const commit = "commit refs/heads/main\ncommitter a <a@example.com> now\ndata 1\nx\n";
  const input = `${commit}from refs/heads/main^0\n\n${`${commit}\n`.repeat(150)}`;
  store.run(["fast-import", "--quiet", "--date-format=now"], { input });
  checkOut();
  expectRefused(await propose(), "AGENTS.md");
});

test.each([true, false])(
  "a replay is finished by a re-run after the base has changed again (signed: %s)",
  async (signed) => {
    const { fake, propose, advance, newBranches, commitsOn, created } = await proposing([EDIT, { b: "b" }]);
    const tip = advance("main", { [WORKFLOW]: "on: second\n" });
    const isLate = ({ name, input }) => name.endsWith("/pulls") && input?.title;
    fake.fail((request) => isLate(request) || request.input?.message?.headline === "Step 2", {
      status: 503,
      times: 4,
    });
    expect((await propose({ "signed-commits": signed })).outcomes).toEqual(["failed"]);
    advance("main", { [WORKFLOW]: "on: third\n" });
    expect((await propose({ "signed-commits": signed }, { attempt: 2 })).outcomes).toEqual(["applied"]);
    expect([created().length, newBranches().map((branch) => commitsOn(branch, tip).length)]).toEqual([
      1,
      [2],
    ]);
  },
);

test("a pull request that exists is still reported, though the base has since made its change a forbidden one", async () => {
  const { propose, advance } = await proposing([GUIDE_EDIT], { files: FILES });
  await propose();
  advance("main", { "docs/guide.md": null, "AGENTS.md": GUIDE });
  expect(await propose({}, { attempt: 2 })).toMatchObject({
    outcomes: ["already-applied"],
    writes: [],
    warnings: [expect.stringContaining("AGENTS.md")],
  });
});

describe.each([
  ["leaves out main's commits", (from, main) => [from, main]],
  ["includes main's commits", (from) => [from]],
])("a merge of main, in a bundle that %s", (_name, notIn) => {
  const EXCLUDING = { "excluded-files": ["dist/**"], "commit-title-suffix": " [bot]" };

  async function merging(stage, onMain, name, from) {
    const main = stage.advance("main", onMain, "Fixes other/repo#1");
    stage.agent.git("merge", "--quiet", "--no-edit", main);
    stage.leave(name, { format: "bundle", from: notIn(from, main) });
    stage.checkOut();
    return main;
  }

  test("keeps main's commits and its excluded files in a pull request", async () => {
    const stage = await proposing([{ ...EDIT, "dist/app.js": "built 1\n", "dist/own.js": "x" }], {
      files: FILES,
    });
    const main = await merging(stage, { "dist/app.js": "built 2\n" }, "tidy", stage.start);
    expect((await stage.runBundle(stage.job(EXCLUDING))).outcomes).toEqual(["applied"]);
    expect([
      stage.store.isAncestor(main, headOf(stage)),
      stage.commitsOn(headOf(stage), main).length,
    ]).toEqual([true, 2]);
    expect(mergeChanges(stage, headOf(stage))).toEqual(["a.txt"]);
  });

  test("keeps them in a push", async () => {
    const stage = await pushing([EDIT], { files: FILES });
    const main = await merging(stage, { "dist/app.js": "built 2\n" }, "topic", stage.topic);
    expect((await stage.runBundle(stage.job(EXCLUDING))).outcomes).toEqual(["applied"]);
    expect([stage.store.isAncestor(main, "topic"), mergeChanges(stage, "topic")]).toEqual([
      true,
      ["a.txt", "topic.txt"],
    ]);
  });

  test("is pushed, once, though main and the pull request's author both changed a manifest", async () => {
    const stage = await pushing([], { files: FILES });
    const theirs = stage.advance("topic", { "package.json": FILES["package.json"].replace("a", "author") });
    stage.agent.git("checkout", "--quiet", "--detach", theirs);
    await merging(
      stage,
      { "package.json": FILES["package.json"].replace("g", "main"), big: "x".repeat(5000) },
      "topic",
      theirs,
    );
    const job = (attempt) => stage.job({ ...DOCS_ONLY, "max-patch-size": 1 }, { attempt });
    expect((await stage.runBundle(job(1))).outcomes).toEqual(["applied"]);
    expect(stage.store.tipOf("topic")).toBe(stage.agent.git("rev-parse", "HEAD"));
    expect(await stage.runBundle(job(2))).toMatchObject({ outcomes: ["already-applied"], writes: [] });
  });
});

describe("in a merge of main, the agent answers for", () => {
  async function conflicted(path, side) {
    const stage = await pushing([], { files: FILES });
    const { agent, advance, leave } = stage;
    const [theirs, main] = [advance("topic", { [path]: "author\n" }), advance("main", { [path]: "main\n" })];
    agent.git("checkout", "--quiet", "--detach", theirs);
    agent.git("merge", "--quiet", "--no-edit", `--strategy-option=${side}`, main);
    leave("topic", { format: "bundle", from: theirs });
    return stage;
  }

  test.each(["ours", "theirs"])("a conflict in a manifest, resolved as %s", async (side) => {
    const { runBundle, job } = await conflicted("package.json", side);
    expectRefused(await runBundle(job()), "package.json");
  });

  test("a conflict in another file, which the report names", async () => {
    const { first } = await (await conflicted("a.txt", "ours")).push();
    expect([first.outcome, first.writes[0].shows["conflicts resolved in"]]).toEqual(["applied", "a.txt"]);
  });

  test("a conflict in an excluded file, where either choice would undo a person's work", async () => {
    const { push } = await conflicted("dist/app.js", "ours");
    expectRefused(await push({ "excluded-files": ["dist/**"] }), "dist/app.js", "by hand");
  });

  test("what it slips in", async () => {
    const { push, agent, advance, leave, topic } = await pushing([]);
    agent.git("merge", "--quiet", "--no-commit", advance("main", { "m.txt": "m\n" }));
    agent.commit("Merge", { "package.json": "evil\n" });
    leave("topic", { format: "bundle", from: topic });
    expectRefused(await push(), "package.json");
  });

  test("no workflow that main has since removed", async () => {
    const { push, agent, advance, leave, topic, store } = await pushing([]);
    agent.git(
      "merge",
      "--quiet",
      "--no-edit",
      advance("main", { ".github/workflows/old.yml": "on: push\n" }),
    );
    advance("main", { ".github/workflows/old.yml": null });
    leave("topic", { format: "bundle", from: topic });
    expect(notesOf(await push({}, { token: USER_TOKEN }))).toContain("gain a merge of main");
    expect(store.run(["ls-tree", "-r", "--name-only", "topic", ".github"])).toBe(WORKFLOW);
  });
});

test("a push may not put back main's version of a file that the pull request's author changed", async () => {
  const { push, agent, advance, leave } = await pushing([]);
  const theirs = advance("topic", { "package.json": "author\n" });
  agent.git("checkout", "--quiet", "--detach", theirs);
  agent.commit("Undo", { "package.json": "{}\n" });
  leave("topic", { from: theirs });
  expectRefused(await push(), "package.json");
});

test.each(FORMATS)(
  "a %s may repeat the pull request's own commits, which are not the agent's",
  async (format) => {
    const { push, agent, advance, leave, start, commitsOn } = await pushing([]);
    const theirs = advance("topic", { "package.json": "author\n" });
    agent.git("checkout", "--quiet", "--detach", theirs);
    agent.commit("Own", EDIT);
    leave("topic", { format, from: start });
    expect(await push()).toMatchObject({ outcomes: ["applied"], warnings: [] });
    expect(commitsOn("topic", theirs)).toMatchObject([{ tree: agent.git("rev-parse", "HEAD^{tree}") }]);
  },
);

describe.each(FORMATS)("a push from a %s", (format) => {
  async function onOtherPull(from) {
    const stage = await pushing([]);
    const { agent, store, add, leave } = stage;
    agent.git("checkout", "--quiet", "--detach", stage.start);
    const theirs = agent.commit("Another topic", { "other.txt": "x\n" });
    store.run(["fetch", "--quiet", agent.folder, "HEAD:refs/heads/other"]);
    const other = add("PullRequest", { head: { repo: stage.repo.name, ref: "other", sha: theirs } });
    agent.commit("Own", EDIT);
    leave("topic", { format, from: from === "its tip" ? theirs : stage.start });
    return { ...stage, other, theirs };
  }

  test.each(["its tip", "main"])(
    "is refused if it was made on another pull request's branch, and sent from %s",
    async (from) => {
      const { runBundle, job, other, theirs } = await onOtherPull(from);
      const given = { on: other, item: { pull_request_number: 12 }, env: { GITHUB_SHA: theirs } };
      expectRefused(await runBundle(job({ target: "*" }, given)), "not on topic");
    },
  );

  test("is replayed if it was made on the merge that GitHub checks out for the pull request", async () => {
    const { push, agent, advance, store, leave, topic, pull } = await pushing([]);
    agent.git("checkout", "--quiet", "--detach", advance("main", { "m.txt": "m\n" }));
    agent.git("merge", "--quiet", "--no-edit", topic);
    const from = agent.git("rev-parse", "HEAD");
    store.run(["fetch", "--quiet", agent.folder, "HEAD:refs/pull/12/merge"]);
    agent.commit("Own", EDIT);
    leave("topic", { format, from });
    expect(notesOf(await push({}, { on: eventOf(pull), env: { GITHUB_SHA: from } }))).toContain(
      "replayed on topic",
    );
    expect(store.run(["diff", "--name-only", topic, "topic"])).toBe("a.txt");
  });

  test("may build on the same run's earlier push, once", async () => {
    const { run, agent, leave, topic, pull, commitsOn } = await pushing([EDIT], { format });
    const from = agent.git("rev-parse", "HEAD");
    agent.commit("More", { "b.txt": "b\n" });
    leave("more", { format, from });
    const job = {
      config: { push_to_pull_request_branch: { max: 2 } },
      items: [PUSH, { ...PUSH, branch: "more" }],
      on: pull,
    };
    expect(await run(job)).toMatchObject({ outcomes: ["applied", "applied"], warnings: [] });
    expect((await run({ ...job, attempt: 2 })).writes).toEqual([]);
    expect(commitsOn("topic", topic).map(({ tree }) => tree)).toEqual(agent.treesSince(topic));
  });
});

describe("CI is not triggered on top of a change that awaits a review", () => {
  const env = { GH_AW_CI_TRIGGER_TOKEN: USER_TOKEN };
  const triggers = ({ writes }) => writes.filter(({ token }) => token === USER_TOKEN).length;

  test.each([
    [{ "package.json": "x\n" }, 0],
    [{ "b.txt": "b\n" }, 3],
  ])("in a stack on %j", async (first, expected) => {
    const { runBundle, agent, leave } = await proposing([first]);
    for (const name of ["second", "third"]) {
      const from = agent.git("rev-parse", "HEAD");
      agent.commit(name, { [name]: "x\n" });
      leave(name, { from });
    }
    const ran = await runBundle({
      config: { create_pull_request: { max: 3, "protected-files": "request-review" } },
      items: [
        PULL,
        { ...PULL, branch: "second", base: "tidy" },
        { ...PULL, branch: "third", base: "second" },
      ],
      env,
    });
    expect([ran.outcomes, triggers(ran)]).toEqual([["applied", "applied", "applied"], expected]);
  });

  test.each([
    [BOT, 0],
    ["maintainer", 1],
  ])("in a later run, where %s opened the pull request that changes a manifest", async (author, expected) => {
    const { push, run, agent, advance, leave, pull } = await pushing([]);
    pull.author = author;
    const from = advance("topic", { "package.json": "x\n" });
    agent.git("checkout", "--quiet", "--detach", from);
    agent.commit("On top", EDIT);
    for (const name of ["topic", "tidy"]) leave(name, { from });
    const stacked = await run({
      config: { create_pull_request: { "base-branch": "topic" } },
      items: [PULL],
      env,
    });
    const pushed = await push({}, { env });
    expect([stacked, pushed].map((ran) => [ran.code, triggers(ran)])).toEqual([
      [0, expected],
      [0, expected],
    ]);
  });
});

describe("with a git that cannot merge without a working tree", () => {
  test("the rename is still found, and an old workflow still left behind", async () => {
    const stage = await proposing([GUIDE_EDIT], { files: FILES });
    const env = stage.withGitShim('[ "$1" = merge-tree ] && { echo "usage: git merge-tree" >&2; exit 129; }');
    stage.advance("main", { [WORKFLOW]: null });
    await stage.propose({}, { env });
    expect(stage.store.run(["diff", "--name-only", "main", headOf(stage)])).toBe("docs/guide.md");
    stage.advance("main", { "docs/guide.md": null, "AGENTS.md": GUIDE });
    expectRefused(await stage.propose({}, { env, runId: 101 }), "AGENTS.md");
  });
});

const at = ({ agent }, commit) => agent.git("checkout", "--quiet", "--detach", commit);

test("a re-run does not take a copy of the branch's tip for its own work, and push the rest unjudged", async () => {
  const stage = await pushing([], { files: FILES });
  const { agent, advance, leave, topic } = stage;
  at(stage, advance("topic", { "docs/t.md": "t\n" }, "Docs"));
  const old = advance("main", { CODEOWNERS: "* @gone\n" });
  advance("main", { CODEOWNERS: null });
  agent.git("commit", "--quiet", "--amend", "--message", "Docs\n\nA copy.");
  agent.git("merge", "--quiet", "--no-edit", old);
  leave("topic", { format: "bundle", from: topic });
  await stage.runBundle(stage.job(DOCS_ONLY, { attempt: 2 }));
  for (const branch of ["topic", ...stage.newBranches()])
    expect(mergeChanges(stage, branch)).toEqual(["docs/t.md", "topic.txt"]);
});

test("an edit that a merge discards is followed through a rename too, since a rebase merge would apply it", async () => {
  const stage = await proposing([GUIDE_EDIT], { files: FILES });
  const { agent, advance, leave, start } = stage;
  const discarded = agent.git("rev-parse", "HEAD");
  at(stage, start);
  agent.commit("Other", { "docs/b.md": "b\n" });
  agent.git("merge", "--quiet", "--no-edit", "--strategy=ours", discarded);
  leave("tidy", { format: "bundle" });
  const { shows } = (await stage.propose({}, { staged: true })).first.writes[0];
  expect(shows["changed, then changed back"]).toBe("docs/guide.md");
  advance("main", { "docs/guide.md": null, "AGENTS.md": GUIDE });
  expectRefused(await stage.propose(), "AGENTS.md");
});

test("commits that are joined in a replay make no closing keyword between them", async () => {
  const { propose, agent, advance, leave, store, created } = await proposing([]);
  agent.commit("One\n\nFixes", EDIT);
  agent.commit("other/repo#1", { "a.txt": "one\ntwo\nthree\n", "b.txt": "b\n" });
  leave("tidy");
  advance("main", { [WORKFLOW]: "on: new\n", "a.txt": "ONE\ntwo\nthree\n" });
  await propose();
  expect(store.log("-1", created()[0].head.ref)[0].message).toBe("One\n\nFixes\n\n* other/repo#1");
});

describe.each(FORMATS)("the upper pull request of a stack, from a %s", (format) => {
  async function stackedWhile(onMain, settings) {
    const stage = await proposing([{ "docs/b.md": "b\n" }], { files: FILES, format });
    const from = stage.agent.git("rev-parse", "HEAD");
    stage.agent.commit("Second", { "docs/guide.md": GUIDE.replace("Line 10", "Agent") });
    stage.leave("second", { from, format });
    stage.advance("main", onMain);
    const items = [PULL, { ...PULL, branch: "second", base: "tidy" }];
    return {
      stage,
      ran: await stage.run({ config: { create_pull_request: { max: 2, ...settings } }, items }),
    };
  }

  test("is judged by what it does to the stack's base", async () => {
    const { ran } = await stackedWhile(
      { "docs/guide.md": null, "docs/new.md": "x\n", "src/guide.md": GUIDE },
      DOCS_ONLY,
    );
    expect([ran.outcomes, ran.results[1].error.value]).toEqual([["applied", "refused"], "src/guide.md"]);
  });

  test("follows a lower one that was brought up to date", async () => {
    const theirs = GUIDE.replace("Line 7", "Person");
    const { stage, ran } = await stackedWhile({ [WORKFLOW]: "on: new\n", "docs/guide.md": theirs });
    expect(ran.results[1].adjustments).toEqual([expect.stringContaining("replayed on tidy-")]);
    expect(`${stage.store.run(["show", `${headOf(stage)}:docs/guide.md`])}\n`).toBe(
      theirs.replace("Line 10", "Agent"),
    );
  });
});

describe("a push for a comment, whose event names no commit of the pull request", () => {
  const onComment = ({ push, pull }) => push({}, { on: eventOf(pull, "issue_comment") });

  test("may be made on GitHub's merge of it", async () => {
    const stage = await pushing([]);
    const { agent, advance, store, leave, topic } = stage;
    at(stage, advance("main", { "m.txt": "m\n" }));
    agent.git("merge", "--quiet", "--no-edit", topic);
    store.run(["fetch", "--quiet", agent.folder, "HEAD:refs/pull/12/merge"]);
    leave("topic", { format: "bundle", from: `${agent.commit("Own", EDIT)}^` });
    expect(notesOf(await onComment(stage))).toContain("replayed on topic");
  });

  test("may be made on a head that the author has since replaced", async () => {
    const stage = await pushing();
    const { agent, store, pull, topic } = stage;
    at(stage, topic);
    agent.git("commit", "--quiet", "--amend", "--message", "Reworded");
    store.run(["fetch", "--quiet", "--force", agent.folder, "HEAD:refs/heads/topic"]);
    pull.timeline = [{ typename: "HeadRefForcePushedEvent", beforeCommit: { oid: topic } }];
    expect(notesOf(await onComment(stage))).toContain("replayed on topic");
  });

  test("is not blamed for a manifest that the author has since changed, as it is when the event had that", async () => {
    const stage = await pushing();
    stage.pull.head.sha = stage.advance("topic", { "package.json": "new\n", "a.txt": "ONE\ntwo\nthree\n" });
    expect((await stage.push({}, { staged: true })).outcomes, "its version is main's").toEqual(["staged"]);
    stage.advance("main", { "package.json": "newer\n" });
    expectRefused(await stage.push(), "package.json", "old version");
    expect(notesOf(await onComment(stage))).toContain("a pull request into it");
  });
});

test.each(FORMATS)(
  "a %s that includes a commit of a fork's pull request is not pushed to another",
  async (format) => {
    const stage = await pushing([]);
    const { agent, store, leave, start } = stage;
    at(stage, start);
    agent.commit("Another topic", { "other.txt": "x\n" });
    store.run(["fetch", "--quiet", agent.folder, "HEAD:refs/pull/13/head"]);
    agent.commit("Own", EDIT);
    leave("topic", { format, from: start });
    expectRefused(await stage.push(), "on another branch");
  },
);

test("a preview without a token does not blame the agent for commits that it cannot place", async () => {
  const { push, agent, advance, leave, topic, checkOut, store } = await pushing([]);
  agent.git("merge", "--quiet", "--no-edit", advance("main", { "package.json": "new\n" }));
  leave("topic", { format: "bundle", from: topic });
  checkOut({ options: ["--branch=topic"] }).git(
    "fetch",
    "--quiet",
    "--unshallow",
    `file://${store.folder}`,
    "topic",
  );
  const { first } = await push({}, { token: "", staged: true });
  expect([first.outcome, first.unchecked.join()]).toEqual(["staged", expect.stringContaining("file rules")]);
});

test.each([
  ["create_pull_request", proposing],
  ["push_to_pull_request_branch", pushing],
])(
  "%s: a push that git sends again, after its reply was lost, is not taken for a refusal",
  async (_name, arrange) => {
    const { fake, run, job, created } = await arrange();
    fake.fail("git push", { drop: true, after: true });
    expect(await run(job({ "signed-commits": false }))).toMatchObject({
      outcomes: ["applied"],
      warnings: [],
    });
    expect(created().map(({ typename }) => typename)).toEqual(arrange === proposing ? ["PullRequest"] : []);
  },
);

test.each(["blocked", "request-review"])(
  "a push that has landed stays so under %s, when the base then protects its file",
  async (policy) => {
    const { push, advance } = await pushing();
    await push({ "protected-files": policy });
    advance("main", { "CLAUDE.md": { link: "a.txt" } });
    expect(await push({ "protected-files": policy }, { attempt: 2 })).toMatchObject({
      outcomes: ["already-applied"],
      writes: [],
    });
  },
);

test.each(FORMATS)(
  "a %s is replayed although its change to an excluded file does not apply",
  async (format) => {
    const stage = await proposing([], { files: FILES });
    const from = stage.advance("topic", { "dist/app.js": "theirs\n" });
    at(stage, from);
    stage.agent.commit("Own", { ...EDIT, "dist/app.js": "own\n" });
    stage.leave("tidy", { format, from });
    expect(notesOf(await stage.propose({ "excluded-files": ["dist/**"] }))).toContain(
      'Left out the changes to "dist/app.js"',
    );
    expect(mergeChanges(stage, headOf(stage))).toEqual(["a.txt"]);
  },
);

test.each(["in the same attempt", "before a re-run"])(
  "a push that somebody overtakes halfway, %s, proposes only the rest",
  async (when) => {
    const { fake, push, advance, commitsOn, created } = await pushing([EDIT, { "b.txt": "b\n" }]);
    const overtake = () => advance("topic", { "c.txt": "c\n" });
    const isSecond = ({ input }) => input?.message?.headline === "Step 2";
    fake.fail(isSecond, when === "before a re-run" ? { status: 503, times: 4 } : { onHit: overtake });
    if ((await push()).code !== 0) overtake();
    expect((await push({}, { attempt: 2 })).code).toBe(0);
    expect(created().map(({ head }) => commitsOn(head.ref, "topic"))).toMatchObject([
      [{ message: "Step 2" }],
    ]);
  },
);
