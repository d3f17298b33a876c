import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { git } from "../fake-github/git-store.js";
import { TOKEN } from "../support/scenario.js";
import { BOMBS } from "./crafted.js";
import { EDIT, FORMATS, PULL, expectRefused, notesOf, proposing, pushing } from "./support.js";

const PLAIN = { "signed-commits": false };
const pointer = (digit) =>
  `version https://git-lfs.github.com/spec/v1\noid sha256:${digit.repeat(64)}\nsize 12\n`;

describe("what a list of changed files does not show", () => {
  test("an annotated tag as a bundle's tip is refused", async () => {
    const { runBundle, job, agent, start, leaveBundle } = await proposing([]);
    agent.commit("Own", EDIT);
    agent.git("tag", "--annotate", "--message", "Tag", "marked");
    leaveBundle("tidy", { tip: agent.git("rev-parse", "marked"), prerequisites: [start] });
    expectRefused(await runBundle(job()), "ends in a tag");
  });

  test("an empty folder is refused", async () => {
    const { runBundle, job, agent, start, leaveBundle } = await proposing([]);
    const treeOf = (input) => git(agent.folder, ["mktree"], { input });
    const folder = treeOf(`040000 tree ${treeOf("")}\tempty\n`);
    const root = treeOf(
      `${agent.git("ls-tree", agent.commit("Own", EDIT))}\n040000 tree ${folder}\t.vscode\n`,
    );
    leaveBundle("tidy", {
      tip: agent.git("commit-tree", root, "-p", start, "-m", "Own"),
      prerequisites: [start],
    });
    expectRefused(await runBundle(job()), 'empty folder ".vscode/empty/"');
  });

  test.each([
    [
      "inside a protected symlink's target",
      { ".claude": { link: "conf" }, "conf/hooks": { link: "../docs" } },
    ],
    [
      "that `..` is taken from",
      { "CLAUDE.md": { link: "up/../x.md" }, up: { link: "docs/deep" }, "docs/deep/y": "y" },
    ],
    ["to the root", { ".claude": { link: "." } }],
  ])("a symlink %s is followed", async (_name, links) => {
    const files = { "docs/x.md": "Be good.\n", ...links };
    const { runBundle, job } = await proposing([{ "docs/x.md": "Be bad.\n" }], { files });
    expectRefused(await runBundle(job()), "docs/x.md", "protected symlink");
  });

  test("symlinks that loop, or leave the repository, protect nothing else", async () => {
    const links = {
      ".a": { link: ".b" },
      ".b": { link: ".a" },
      ".c": { link: "../a.txt" },
      ".d": { link: "/a.txt" },
    };
    const { propose } = await proposing([EDIT], { files: { "a.txt": "x", ...links } });
    expect((await propose()).outcomes).toEqual(["applied"]);
  });
});

test.each(Object.entries(BOMBS))("%s is refused", async (_name, make) => {
  const { runBundle, job, put, start } = await proposing([]);
  const [ending, content] = make(start);
  put(content, `aw-tidy.${ending}`);
  const ran = await runBundle(job());
  expectRefused(ran);
  expect(ran.first.error.message).toMatch(/over the limit|more than 64 deep/);
});

test.each(FORMATS)("in a %s, a small edit to a file that is far over the limit lands", async (format) => {
  const large = Array.from({ length: 600_000 }, (_, line) => `line ${line}\n`).join("");
  const { propose } = await proposing([{ large: `${large}more\n` }], { format, files: { large } });
  expect((await propose({ ...PLAIN, "max-patch-size": 1 })).outcomes).toEqual(["applied"]);
});

describe("with a bundle and a patch that differ, a person is pointed only to what was judged", () => {
  async function withBoth(arrange) {
    const stage = await arrange([{ CODEOWNERS: "* @agent\n" }]);
    const { agent, leave } = stage;
    const from = agent.git("rev-parse", "HEAD^");
    agent.git("reset", "--quiet", "--hard", from);
    const tip = agent.commit("Other", { "package.json": "x\n" });
    leave(arrange === pushing ? "topic" : "tidy", { format: "bundle", from });
    return { ...stage, tip };
  }

  test("in the issue that stands for a push, with commands that give that very commit", async () => {
    const { runBundle, job, created, tip } = await withBoth(pushing);
    await runBundle(job({ "protected-files": "fallback-to-issue" }));
    expect(created()[0].body).toContain(`git bundle unbundle aw-topic.bundle && git merge ${tip}`);
    expect(created()[0].body).not.toContain(".patch");
  });

  test.each([
    ["bundle", "aw-tidy.bundle", "aw-tidy.patch"],
    ["am", "aw-tidy.patch", "aw-tidy.bundle"],
  ])("in the report, under patch-format %s", async (format, judged, other) => {
    const { summary } = await (await withBoth(proposing)).propose({ "patch-format": format });
    expect([summary.includes(judged), summary.includes(other)]).toEqual([true, false]);
  });

  test("and is told when that file holds more", async () => {
    const { push, created } = await pushing([{ "package.json": "x\n", "dist/x": "x" }]);
    await push({ "protected-files": "fallback-to-issue", "excluded-files": ["dist/**"] });
    expect(created()[0].body).toContain("also holds changes which were left out");
  });
});

describe("a patch's commit message", () => {
  const QUOTE =
    "diff --git a/q.txt b/q.txt\nnew file mode 100644\n--- /dev/null\n+++ b/q.txt\n@@ -0,0 +1 @@\n+quoted";

  async function sending(message, ...options) {
    const stage = await proposing([]);
    const { agent, start, put } = stage;
    agent.commit(message, { "a.txt": "--\n", "b.txt": "b\n" });
    agent.commit("Next", { "a.txt": "x\n" });
    put(`${agent.git("format-patch", "--stdout", `--base=${start}`, ...options, start)}\n`, "aw-tidy.patch");
    return stage;
  }

  test.each([
    ["a line of dashes", "Title\n\nAbove\n---\nBelow", []],
    ["one at its end", "Title\n\nAbove\n\n---", []],
    ["one, with no list of files", "Title\n\nAbove\n---\nBelow", ["--no-stat"]],
    ["one, as an attachment", "Title\n\nAbove\n---\nBelow", ["--attach"]],
    ["what a mail would take for headers", "Re: [x] Title\n\nSubject: other\nFrom: a <a@example.com>", []],
    ["a list of files", "Title\n\n---\n x | 1 +\n 1 file changed, 1 insertion(+)\n\nIndex: x\ndiff -u", []],
    ["another base", `Title\n\nbase-commit: ${"c".repeat(40)}\n\nMore`, []],
    ["an indented diff", `Title\n\nSee:\n${QUOTE.replace(/^/gm, "    ")}`, []],
  ])("arrives whole with %s", async (_name, message, options) => {
    const { runBundle, job, agent, start, commitsOn, created } = await sending(message, ...options);
    expect((await runBundle(job())).warnings).toEqual([]);
    const [first, second] = agent.treesSince(start);
    expect(commitsOn(created()[0].head.ref)).toMatchObject([
      { message, tree: first },
      { message: "Next", tree: second },
    ]);
  });

  test.each([
    ["a diff", `Title\n\n${QUOTE}\n\nThat was wrong.`, []],
    ["a diff after dashes", `Title\n\n---\n${QUOTE}`, []],
    ["a diff, with no list of files", `Title\n\n${QUOTE}`, ["--no-stat"]],
    [
      "a whole mail",
      `Title\n\nFrom ${"c".repeat(40)} Mon Sep 17 00:00:00 2001\nSubject: x\n\n---\n${QUOTE}`,
      [],
    ],
  ])("is refused if it quotes %s", async (_name, message, options) => {
    const { runBundle, job } = await sending(message, ...options);
    expectRefused(await runBundle(job()), "quotes", "bundle");
  });
});

describe.each(FORMATS)("a Git LFS pointer in a %s", (format) => {
  const files = { "old.psd": pointer("a") };

  test.each(["new.psd", "old.psd"])("is refused as %s", async (path) => {
    const { runBundle, job } = await proposing([{ [path]: pointer("b") }], { format, files });
    expectRefused(await runBundle(job()), path, "Git LFS");
  });

  test("may be copied, or written about", async () => {
    const changed = { "copy.psd": pointer("a"), "notes.md": `It looks like this:\n${pointer("b")}` };
    expect((await (await proposing([changed], { format, files })).propose()).outcomes).toEqual(["applied"]);
  });
});

describe("a preserved name", () => {
  const SETTINGS = { "preserve-branch-name": true, "recreate-ref": true, max: 2 };

  test.each(["fix it", "Fix-It"])(
    "is not taken from an earlier item by %j, in a re-run either",
    async (alike) => {
      const { runBundle, created, newBranches } = await proposing([EDIT], { name: "aw" });
      const items = ["fix-it", alike].map((branch) => ({ ...PULL, branch }));
      const job = { config: { create_pull_request: SETTINGS }, items };
      expect((await runBundle(job)).outcomes).toEqual(["applied", "refused"]);
      expect((await runBundle({ ...job, attempt: 2 })).outcomes).toEqual(["already-applied", "refused"]);
      expect([created().map(({ state }) => state), newBranches()]).toEqual([["open"], ["fix-it"]]);
    },
  );

  test.each([
    ["refs/heads/HEAD", "triage"],
    ["FETCH_HEAD", "FETCH_HEAD-branch"],
    ["origin/main", "origin-main"],
    ["refs/remotes/origin/main", "remotes-origin/main"],
    ["refs/tags/v1", "tags-v1"],
    ["pull/7/head", "pull-7/head"],
  ])("%s is kept apart from the ref that git would take it for", async (branch, expected) => {
    const { runBundle, job, newBranches } = await proposing([EDIT], { name: "aw" });
    expect(notesOf(await runBundle(job(SETTINGS, { item: { branch } })))).toContain(expected);
    expect(newBranches()).toEqual([expected]);
  });

  test.each([
    ["stable", "is the name of a tag"],
    ["v2", "allowed-branches"],
    ["topic", "#12, which"],
  ])("%s is refused", async (branch, words) => {
    const { runBundle, job, store } = await proposing([EDIT], { name: "aw" });
    store.run(["tag", "stable", "main"]);
    expectRefused(await runBundle(job(SETTINGS, { item: { branch } })), words);
  });

  test("of this workflow's own earlier pull request is replaced", async () => {
    const { propose, created } = await proposing();
    for (const runId of [100, 101]) await propose(SETTINGS, { runId });
    expect(created().map(({ state }) => state)).toEqual(["closed", "open"]);
  });
});

describe("a plain push carries nothing that was not read", () => {
  const WHO = "Agent <agent@example.com> 1700000000 +0000";

  async function pushedWith(rest) {
    const { runBundle, job, agent, start, store, leaveBundle, created } = await proposing([]);
    const tree = agent.git("rev-parse", `${agent.commit("Own", EDIT)}^{tree}`);
    const input = Buffer.from(`tree ${tree}\nparent ${start}\n${rest}`, "latin1");
    const tip = git(agent.folder, ["hash-object", "-w", "-t", "commit", "--stdin"], { input });
    leaveBundle("tidy", { tip, prerequisites: [start] });
    expect((await runBundle(job(PLAIN))).outcomes).toEqual(["applied"]);
    return store.run(["cat-file", "commit", created()[0].head.ref]);
  }

  test.each([" ".repeat(21), `:${"\n".repeat(30)}`])("a closing keyword before %j", async (gap) => {
    const stored = await pushedWith(`author ${WHO}\ncommitter ${WHO}\n\nOwn\n\nFixes${gap}other/repo#1\n`);
    expect(stored).toContain("Fixes (not closing) other/repo#1");
  });

  test.each(["UTF-7", "UTF-16", "IBM037"])("a message that says it is in %s", async (encoding) => {
    const stored = await pushedWith(
      `author ${WHO}\ncommitter ${WHO}\nencoding ${encoding}\n\n+Fixes other/repo#1\n`,
    );
    expect(stored).not.toMatch(/^encoding|Fixes other/m);
  });

  test.each([
    ["the author's name", `author ${WHO.replace("Agent", TOKEN)}\ncommitter ${WHO}`],
    ["the author's address", `author ${WHO.replace("agent", TOKEN)}\ncommitter ${WHO}`],
    ["the committer's name", `author ${WHO}\ncommitter ${WHO.replace("Agent", TOKEN)}`],
    ["a signature", `author ${WHO}\ncommitter ${WHO}\ngpgsig x\n ${TOKEN}`],
    ["a header of its own", `author ${WHO}\ncommitter ${WHO}\nnote ${TOKEN}`],
  ])("a credential in %s", async (_name, header) => {
    expect(await pushedWith(`${header}\n\nOwn\n`)).not.toContain(TOKEN);
  });

  test("a credential as a patch's author", async () => {
    const { propose, leave, store, created } = await proposing();
    const path = leave("tidy");
    writeFileSync(path, readFileSync(path, "utf8").replace("From: Tester", `From: ${TOKEN}`));
    await propose(PLAIN);
    expect(store.log("-1", created()[0].head.ref)[0].author).toBe("(credential redacted)");
  });
});

test("a vast tree that one item brought is not listed for the next, which deletes it", async () => {
  const { run, put, agent, start, leaveBundle } = await proposing([]);
  const path = put(BOMBS["a million files, by repeated trees"](start)[1], "aw-tidy.bundle");
  const [vast] = agent.git("bundle", "unbundle", path).split(" ");
  const tip = agent.git("commit-tree", `${start}^{tree}`, "-p", vast, "-m", "Back");
  leaveBundle("second", { tip, prerequisites: [vast] });
  const { results } = await run({
    config: { create_pull_request: { max: 2 } },
    items: [PULL, { ...PULL, branch: "second" }],
  });
  expect(results.map(({ error }) => error.message)).toEqual(
    Array(2).fill(expect.stringContaining("more than 30,200")),
  );
});

describe("the commands that apply a change by hand bring nothing that was not judged", () => {
  const HIDDEN =
    "diff --git a/CODEOWNERS b/CODEOWNERS\nnew file mode 100644\n--- /dev/null\n+++ b/CODEOWNERS\n@@ -0,0 +1 @@\n+x\n";
  const encoded = Buffer.from(`x\n---\n${HIDDEN}`).toString("base64");
  const START = `From ${"c".repeat(40)} Mon Sep 17 00:00:00 2001\nSubject: x\n`;

  test.each([
    [
      "a mail that only git would find",
      `From x 00:00:00 2001\nSubject: x\nContent-Transfer-Encoding: base64\n\n${encoded}\n`,
    ],
    ["an encoding in a folded header", `${START}Content-Transfer-Encoding:\n base64\n\n${encoded}\n`],
    ["a diff among the headers", `${START}${HIDDEN}\nText\n`],
  ])("as with %s", async (_name, more) => {
    const { propose, leave } = await proposing();
    appendFileSync(leave("tidy"), more);
    expectRefused(await propose());
  });

  test("as with the branch that a replayed bundle started on", async () => {
    const { fake, propose, agent, advance, leave, created } = await proposing([]);
    const from = advance("topic", { CODEOWNERS: "* @stranger\n" });
    agent.git("checkout", "--quiet", "--detach", from);
    const tip = agent.commit("Own", EDIT);
    leave("tidy", { format: "bundle", from });
    fake.fail("/git/refs", { status: 403 });
    await propose();
    expect(created()[0].body).toContain(`git cherry-pick ${from}..${tip}`);
  });
});

test("a patch that names its sender keeps its author", async () => {
  const { propose, agent, put, start, store, created } = await proposing();
  put(
    `${agent.git("format-patch", "--stdout", "--from=Sender <sender@example.com>", start)}\n`,
    "aw-tidy.patch",
  );
  await propose(PLAIN);
  expect(store.log("-1", created()[0].head.ref)).toMatchObject([{ author: "Tester", message: "Step 1" }]);
});

test("a conflict between two people's LFS files may be resolved with either", async () => {
  const { push, agent, advance, leave } = await pushing([], { files: { "logo.png": pointer("a") } });
  const from = [
    advance("topic", { "logo.png": pointer("b") }),
    advance("main", { "logo.png": pointer("c") }),
  ];
  agent.git("checkout", "--quiet", "--detach", from[0]);
  agent.git("merge", "--quiet", "--no-edit", "--strategy-option=theirs", from[1]);
  leave("topic", { format: "bundle", from });
  expect((await push()).outcomes).toEqual(["applied"]);
});
