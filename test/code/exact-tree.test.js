import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { TOKEN } from "../support/scenario.js";
import { EDIT, FORMATS, notesOf, proposing, treesOf } from "./support.js";

const BINARY = Buffer.from(Array.from({ length: 3000 }, (_, at) => (at * 7919) % 256));
const ORIGINAL = "one\ntwo\nthree\n";
const OPEN = { "protected-files": "allowed" };

const SIGNABLE = [
  ["binary files", [{ "logo.png": BINARY }, { "logo.png": Buffer.concat([BINARY, Buffer.from([0, 255])]) }]],
  [
    "CRLF, and a last line with no end",
    [{ "win.txt": "a\r\nb\r\n", "a.txt": "one\r\ntwo \nthree" }, { "win.txt": "a\r\nc\r\n" }],
  ],
  [
    "a rename, a deletion and an empty file",
    [{ "a.txt": null, "docs/b.txt": ORIGINAL, "src/app.js": null, empty: "" }],
  ],
  [
    "a copy with a space and an accent, which is then edited",
    [{ "é b.txt": ORIGINAL }, { "é b.txt": "one\n2\nthree\n" }],
  ],
  ["names with quotes and tabs", [{ 'say "hi"\t.txt': "x\n", "-rf": "y\n" }]],
  ["another code page", [{ "old.txt": Buffer.from("café\n", "latin1") }]],
  [
    "attributes that ask for conversion",
    [{ ".gitattributes": "* text eol=crlf ident\n", "n.txt": "$Id$\n" }, { "n.txt": "$Id$\nmore\n" }],
  ],
  ["an empty commit among others", [EDIT, {}, { "b.txt": "b\n" }]],
];

const UNSIGNABLE = [
  ["an executable", [{ "run.sh": { executable: "#!/bin/sh\n" } }], "is executable"],
  ["a change of mode alone", [{ "a.txt": { executable: ORIGINAL } }], "is executable"],
  ["a symlink", [{ latest: { link: "a.txt" } }], "is a symlink"],
  ["a submodule", [{ vendor: { submodule: "c".repeat(40) } }], "is a submodule"],
  ["a file that becomes a folder", [{ "a.txt": null, "a.txt/inner": "x\n" }], "swaps a file and a folder"],
];

describe.each(FORMATS)("from a %s, each commit has the agent's tree", (format) => {
  test.each(SIGNABLE.flatMap(([name, commits]) => [true, false].map((signed) => [name, signed, commits])))(
    "%s (signed: %s)",
    async (_name, signed, commits) => {
      const { propose, agent, start, store, commitsOn, created } = await proposing(commits, { format });
      expect(await propose({ ...OPEN, "signed-commits": signed })).toMatchObject({ code: 0, warnings: [] });
      const pushed = commitsOn(created()[0].head.ref);
      expect(treesOf(pushed)).toEqual(agent.treesSince(start));
      expect(pushed.map(({ sha, message }) => [message, store.signed.has(sha)])).toEqual(
        commits.map((_, at) => [`Step ${at + 1}`, signed]),
      );
    },
  );

  test.each(UNSIGNABLE)(
    "%s is pushed unsigned and reported, or refused if signing is required",
    async (_name, commits, why) => {
      const { propose, agent, start, commitsOn, created } = await proposing(commits, { format });
      expect(await propose({ "signed-commits": "required" })).toMatchObject({
        writes: [],
        first: { outcome: "refused", error: { message: expect.stringContaining(why) } },
      });
      expect((await propose()).warnings).toEqual([expect.stringContaining(why)]);
      expect(treesOf(commitsOn(created()[0].head.ref))).toEqual(agent.treesSince(start));
    },
  );
});

test("a bundle's merge is pushed as it is, ids and author included", async () => {
  const { propose, agent, start, leave, store, created } = await proposing([]);
  const side = agent.commit("Side", { "b.txt": "b\n" });
  agent.git("checkout", "--quiet", "--detach", start);
  agent.commit("Main line", EDIT);
  agent.git("merge", "--quiet", "--no-edit", side);
  leave("tidy", { format: "bundle" });
  expect(notesOf(await propose())).toContain("it has a merge");
  expect(store.tipOf(created()[0].head.ref)).toBe(agent.git("rev-parse", "HEAD"));
});

test("a bare diff becomes one commit, under the pull request's title", async () => {
  const { propose, agent, commitsOn, created } = await proposing([EDIT, { "b.txt": "b\n" }], {
    format: "diff",
  });
  await propose();
  expect(commitsOn(created()[0].head.ref)).toMatchObject([
    { message: "Tidy", tree: agent.git("rev-parse", "HEAD^{tree}") },
  ]);
});

test("a message keeps its language and body, gains the suffix, and closes only what it may", async () => {
  const { propose, agent, leave, commitsOn, created } = await proposing([]);
  agent.commit(`[wip] Größe ändern\n\nKeeps <a@b.example>. Fixes #7, fixes other/repo#1. ${TOKEN}`, EDIT);
  leave("tidy");
  const { first } = await propose({ "commit-title-suffix": " [bot]" });
  expect(commitsOn(created()[0].head.ref)[0].message).toMatch(
    /^\[wip\] Größe ändern \[bot\]\n\nKeeps <a@b.example>. Fixes #7, fixes \(not closing\) other\/repo#1\. .*redacted/,
  );
  expect(first.writes.at(-1).shows["would close"]).toBe("acme/widgets#7");
});

test("when GitHub refuses a signed commit halfway, the rest is pushed on top of those it made", async () => {
  const { fake, propose, agent, start, store, commitsOn, created } = await proposing([
    EDIT,
    { "b.txt": "b\n" },
    { "c.txt": "c\n" },
  ]);
  fake.fail(
    ({ name, input }) => name.endsWith("createCommitOnBranch") && input.message.headline === "Step 2",
    { status: 413, message: "Too large" },
  );
  expect(notesOf(await propose())).toMatch(/pushed unsigned.*413/);
  const pushed = commitsOn(created()[0].head.ref);
  expect(treesOf(pushed)).toEqual(agent.treesSince(start));
  expect(pushed.map(({ sha }) => store.signed.has(sha))).toEqual([true, false, false]);
});

describe("where the change starts", () => {
  test.each([...FORMATS, "unmarked"])(
    "from a %s, at the agent's commit, although the base has since changed the same line",
    async (format) => {
      const { runBundle, job, advance, checkOut, start, commitsOn, created } = await proposing([EDIT], {
        format,
      });
      advance("main", { "a.txt": "ONE\ntwo\nthree\n" });
      checkOut();
      expect(
        await runBundle(job({}, { config: undefined, compiled: { create_pull_request: {} } })),
      ).toMatchObject({ code: 0, warnings: [] });
      expect(created()).toMatchObject([{ typename: "PullRequest", base: "main" }]);
      expect(commitsOn(created()[0].head.ref)).toMatchObject([{ parents: [start] }]);
    },
  );

  test.each([
    ["gh-aw's header", (text, start) => text.replace("\n", `\nX-GH-AW-Base-Commit: ${start}\n`), () => ({})],
    [
      "the item",
      (text) => text,
      (start) => ({ base_commit: start, patch_path: "/tmp/gh-aw/aw-tidy.patch", diff_size: 3 }),
    ],
  ])("as %s says", async (_name, edit, fields) => {
    const { propose, advance, folder, start, commitsOn, created } = await proposing([EDIT], {
      format: "unmarked",
    });
    const path = join(folder, "aw-tidy.patch");
    writeFileSync(path, edit(readFileSync(path, "utf8"), start));
    const env = { GITHUB_SHA: advance("main", { "a.txt": "ONE\ntwo\nthree\n" }) };
    expect((await propose({}, { env, item: fields(start) })).first).toMatchObject({
      outcome: "applied",
      adjustments: [],
    });
    expect(commitsOn(created()[0].head.ref)).toMatchObject([{ parents: [start] }]);
  });

  test.each(FORMATS)(
    "a %s made on a commit outside the base is replayed, and does not bring that commit along",
    async (format) => {
      const { propose, agent, advance, leave, store, commitsOn, created } = await proposing([]);
      const from = advance("topic", { ".github/workflows/ci.yml": "on: anything\n" });
      agent.git("checkout", "--quiet", "--detach", from);
      agent.commit("Innocent", EDIT);
      leave("tidy", { format, from });
      expect(notesOf(await propose())).toContain("replayed on main");
      const { ref } = created()[0].head;
      expect([commitsOn(ref).length, store.run(["diff", "--name-only", "main", ref])]).toEqual([1, "a.txt"]);
    },
  );

  test.each([
    ["am", "from the patch\n"],
    ["bundle", "from the bundle\n"],
  ])("patch-format %s chooses between the two files", async (format, expected) => {
    const { propose, agent, leave, store, created } = await proposing([{ "b.txt": "from the patch\n" }]);
    agent.commit("More", { "b.txt": "from the bundle\n" });
    leave("tidy", { format: "bundle" });
    await propose({ "patch-format": format });
    expect(`${store.run(["show", `${created()[0].head.ref}:b.txt`])}\n`).toBe(expected);
  });
});

describe("the checkout", () => {
  const contents = (folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => [entry.name, readFileSync(join(entry.parentPath ?? entry.path, entry.name), "latin1")]);
  const CHANGE = [{ "src/app.js": "run(2);\n", "run.sh": { executable: "#!/bin/sh\n" } }];

  test.each(
    FORMATS.flatMap((format) => [
      ["shallow", format, []],
      ["sparse and partial", format, ["--sparse", "--filter=blob:none"]],
    ]),
  )(
    "may be %s with a %s, and is left as it was, uncommitted work included",
    async (_name, format, options) => {
      const { runBundle, job, checkOut, agent, start, workspace, folder, commitsOn, created } =
        await proposing(CHANGE, { format });
      const clone = checkOut({ options });
      writeFileSync(join(workspace, "a.txt"), "staged\n");
      clone.git("add", "a.txt");
      const before = contents(workspace);
      expect((await runBundle(job())).outcomes).toEqual(["applied"]);
      expect(treesOf(commitsOn(created()[0].head.ref))).toEqual(agent.treesSince(start));
      expect(contents(workspace)).toEqual(before);
      expect(readdirSync(folder).filter((name) => name.startsWith("aw-safe-outputs-git"))).toEqual([]);
    },
  );

  test("spares the fetch", async () => {
    const { propose, checkOut } = await proposing();
    checkOut();
    expect((await propose()).calls).toEqual([
      "GET",
      "GET /branches/{branch}",
      "POST /git/refs",
      "mutation createCommitOnBranch",
      "POST /pulls",
    ]);
  });

  test("when there is none, the files that a patch touches are fetched together", async () => {
    const files = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`f${n}.txt`, `file ${n}\n`]));
    const { propose } = await proposing(
      [Object.fromEntries(Object.keys(files).map((name) => [name, "changed\n"]))],
      { files },
    );
    const ran = await propose();
    expect([ran.outcomes, ran.calls.filter((call) => call === "git fetch").length]).toEqual([["applied"], 2]);
  });

  test("no hook, filter or driver runs, whoever configured it, and git's arguments hold no token", async () => {
    const attributes = { ".gitattributes": "* filter=spy diff=spy merge=spy\n" };
    const { runBundle, job, checkOut, folder, put } = await proposing([
      { ...attributes, ...CHANGE[0] },
      EDIT,
    ]);
    const clone = checkOut();
    const spy = `#!/bin/sh\ntouch ${folder}/ran\n`;
    mkdirSync(join(folder, "bin"));
    for (const name of ["spy", "pre-push", "post-index-change", "reference-transaction", "pre-applypatch"])
      writeFileSync(join(folder, "bin", name), spy, { mode: 0o755 });
    const real = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();
    writeFileSync(
      join(folder, "bin/git"),
      `#!/bin/sh\necho "$@" >> ${folder}/arguments\nexec ${real} "$@"\n`,
      { mode: 0o755 },
    );
    const program = join(folder, "bin/spy");
    const config = `[core]\nhooksPath = ${folder}/bin\nfsmonitor = ${program}\n[filter "spy"]\nclean = ${program}\nsmudge = ${program}\n[diff "spy"]\ntextconv = ${program}\n[diff]\nexternal = ${program}\n[apply]\nwhitespace = fix\n[http]\nextraHeader = Authorization: basic eA==\n`;
    clone.git("config", "include.path", put(config, ".gitconfig"));
    expect(
      (
        await runBundle(
          job(OPEN, {
            env: { PATH: `${folder}/bin:${process.env.PATH}`, GIT_TRACE_CURL: join(folder, "ran") },
          }),
        )
      ).outcomes,
    ).toEqual(["applied"]);
    expect(existsSync(join(folder, "ran"))).toBe(false);
    const used = readFileSync(join(folder, "arguments"), "utf8");
    expect(used).toMatch(/^push /m);
    expect(used).not.toMatch(new RegExp(`${TOKEN}|Authorization|force|\\+\\w+:refs`));
  });
});
