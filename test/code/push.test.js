import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { attachGit } from "../fake-github/git-store.js";
import { BOT, USER_TOKEN, eventOf } from "../support/scenario.js";
import { EDIT, FORMATS, notesOf, pushing, treesOf } from "./support.js";

const TWO = [EDIT, { "b.txt": "b\n" }];
const WAYS = FORMATS.flatMap((format) => [true, false].map((signed) => [format, signed]));

test.each(WAYS)(
  "a %s lands on the pull request's own branch, whatever the agent calls it (signed: %s)",
  async (format, signed) => {
    const { runBundle, job, checkOut, agent, topic, store, commitsOn, newBranches } = await pushing(TWO, {
      format,
    });
    checkOut();
    const ran = await runBundle(job({ "signed-commits": signed }, { item: { branch: null } }));
    expect(treesOf(commitsOn("topic", topic))).toEqual(agent.treesSince(topic));
    expect(ran).toMatchObject({
      code: 0,
      warnings: [],
      outputs: {
        push_commit_sha: store.tipOf("topic"),
        push_commit_url: expect.stringContaining(store.tipOf("topic")),
      },
    });
    expect(newBranches()).toEqual([]);
  },
);

test.each([
  ["comes from a fork", ({ pull }) => (pull.head.repo = "someone/widgets"), "head-repo"],
  ["comes from a deleted fork", ({ pull }) => (pull.head.repo = undefined), "deleted"],
  ["comes from the default branch", ({ pull }) => (pull.head.ref = "main"), "default branch"],
  ["comes from a protected branch", ({ repo }) => (repo.protections = { topic: {} }), "protected branch"],
  ["is closed", ({ pull }) => (pull.state = "closed"), "closed"],
])("a pull request that %s is refused", async (_name, arrange, words) => {
  const stage = await pushing();
  arrange(stage);
  expect(await stage.push()).toMatchObject({
    outcomes: ["refused"],
    writes: [],
    log: expect.stringContaining(words),
    outputs: { code_push_failure_count: "1" },
  });
});

test("check-branch-protection: false leaves a protected branch to GitHub, and never opens the default one", async () => {
  const { push, repo, pull, store, topic } = await pushing();
  repo.protections = { topic: {} };
  expect([(await push({ "check-branch-protection": false })).outcomes, store.tipOf("topic")]).toEqual([
    ["failed"],
    topic,
  ]);
  pull.head.ref = "main";
  expect((await push({ "check-branch-protection": false })).outcomes).toEqual(["refused"]);
});

test("the fork that head-repo names is pushed to", async () => {
  const { fake, world, repo, pull, folder, topic, push, store } = await pushing();
  const fork = attachGit(fake, world.addRepo("robot/widgets"), join(folder, "git/fork"), repo);
  fork.run(["branch", "topic", topic]);
  pull.head.repo = "robot/widgets";
  const token = fake.addToken("fork-token-0123", { login: "robot", repos: ["robot/widgets"] });
  expect((await push({ "head-repo": "robot/widgets", "head-github-token": token })).code).toBe(0);
  expect([fork.log(`${topic}..topic`).length, store.tipOf("topic")]).toEqual([1, topic]);
});

test.each([
  [{}, "failed"],
  [{ "ignore-missing-branch-failure": true }, "skipped"],
])("a deleted branch under %j is %s, and is not made again", async (settings, outcome) => {
  const { push, store } = await pushing();
  store.run(["branch", "-D", "topic"]);
  expect(await push(settings)).toMatchObject({ outcomes: [outcome], writes: [] });
});

test.each([[{ title_prefix: "[auto]" }], [{ labels: ["bug"] }]])("%j is a filter", async (settings) => {
  expect(await (await pushing()).push(settings)).toMatchObject({ outcomes: ["skipped"], writes: [] });
});

describe("a branch that has moved", () => {
  test.each(WAYS)(
    "gets a pull request with the agent's trees, once (%s, signed: %s)",
    async (format, signed) => {
      const { push, advance, agent, topic, store, commitsOn, created } = await pushing(TWO, { format });
      const theirs = advance("topic", { "c.txt": "c\n" });
      const ran = await push({ "signed-commits": signed });
      expect([notesOf(ran), ran.outputs.push_commit_sha]).toEqual([
        expect.stringContaining("a pull request into it"),
        "",
      ]);
      expect((await push({ "signed-commits": signed }, { attempt: 2 })).outcomes).toEqual([
        "already-applied",
      ]);
      expect(created()).toMatchObject([{ title: "[fallback] Thread 12", base: "topic" }]);
      expect([store.tipOf("topic"), treesOf(commitsOn(created()[0].head.ref, topic))]).toEqual([
        theirs,
        agent.treesSince(topic),
      ]);
    },
  );

  test.each([true, false])("at the last moment gets one too (signed: %s)", async (signed) => {
    const { fake, push, advance, store, created } = await pushing();
    let theirs;
    const isAboutToWrite = ({ name, path }) =>
      name.endsWith("createCommitOnBranch") || path.endsWith("receive-pack");
    fake.fail(isAboutToWrite, { onHit: () => (theirs = advance("topic", { "c.txt": "c\n" })) });
    expect((await push({ "signed-commits": signed })).code).toBe(0);
    expect([store.tipOf("topic"), created().length]).toEqual([theirs, 1]);
  });

  test("fails under fallback-as-pull-request: false, and says where the patch is", async () => {
    const { push, advance } = await pushing();
    advance("topic", { "c.txt": "c\n" });
    const ran = await push({ "fallback-as-pull-request": false });
    expect(ran).toMatchObject({
      writes: [],
      first: { outcome: "failed", error: { suggestion: expect.stringContaining("aw-topic.patch") } },
    });
  });
});

test.each([...WAYS, ["unmarked", true], ["diff", false]])(
  "a re-run knows its own commits from a %s under later ones (signed: %s)",
  async (format, signed) => {
    const { push, pull, advance } = await pushing(TWO, { format });
    const given = { on: eventOf(pull, "issue_comment") };
    await push({ "signed-commits": signed }, given);
    advance("topic", { "a.txt": "rewritten\n" });
    expect(await push({ "signed-commits": signed }, { ...given, attempt: 2 })).toMatchObject({
      outcomes: ["already-applied"],
      writes: [],
    });
  },
);

test("a merge of the base into the branch is pushed", async () => {
  const { push, agent, advance, topic, store, folder } = await pushing([]);
  const base = advance("main", { "m.txt": "m\n" });
  agent.git("merge", "--quiet", "--no-edit", base);
  agent.git("update-ref", "refs/heads/topic", "HEAD");
  agent.git("bundle", "create", "--quiet", join(folder, "aw-topic.bundle"), "topic", "--not", topic, base);
  expect((await push()).outcomes).toEqual(["applied"]);
  expect(store.tipOf("topic")).toBe(agent.git("rev-parse", "HEAD"));
});

describe("a change that needs a person's eye never reaches the branch", () => {
  const MANIFEST = [{ "package.json": "x\n" }];
  const REVIEW = {
    typename: "PullRequest",
    title: "[review] Thread 12",
    base: "topic",
    labels: ["needs-review"],
  };

  test.each([
    ["a protected file", MANIFEST, {}, {}, []],
    ["one under request-review", MANIFEST, { "protected-files": "request-review" }, {}, [REVIEW]],
    [
      "one under fallback-to-issue",
      MANIFEST,
      { "protected-files": "fallback-to-issue" },
      {},
      [
        {
          typename: "Issue",
          title: "[gh-aw] Protected Files: Thread 12",
          body: expect.stringContaining("git am"),
        },
      ],
    ],
    [
      "a threat warning",
      [EDIT],
      {},
      { GH_AW_DETECTION_CONCLUSION: "warning" },
      [{ ...REVIEW, body: expect.stringMatching(/^> \[!CAUTION\]/) }],
    ],
  ])("%s", async (_name, commits, settings, env, expected) => {
    const { push, store, topic, created } = await pushing(commits);
    for (const attempt of [1, 2]) await push(settings, { env, attempt });
    expect([store.tipOf("topic"), created()]).toMatchObject([topic, expected]);
  });
});

test("the CI trigger follows, the status comment gets the commit, and neither twice", async () => {
  const { push, world, pull, topic, commitsOn } = await pushing();
  const status = world.addComment(pull, { author: BOT, body: "Working." });
  const env = { GH_AW_CI_TRIGGER_TOKEN: USER_TOKEN, GH_AW_COMMENT_ID: String(status.id) };
  for (const attempt of [1, 2]) await push({ "commit-title-suffix": " [bot]" }, { env, attempt });
  const pushed = commitsOn("topic", topic);
  expect(pushed.map(({ message }) => message)).toEqual(["Step 1 [bot]", "ci: trigger checks"]);
  expect(status.body.match(/\/commit\/\w+/g)).toEqual([`/commit/${pushed[0].sha}`]);
});

test("the CI trigger stops at a branch full of empty commits", async () => {
  const { push, agent, store, leave } = await pushing([]);
  for (let made = 0; made < 30; made++) agent.git("commit", "--quiet", "--allow-empty", "--message", "ci");
  store.run(["fetch", "--quiet", agent.folder, "HEAD:refs/heads/topic"]);
  agent.commit("Fix", EDIT);
  leave("topic", { from: store.tipOf("topic") });
  expect(notesOf(await push({}, { env: { GH_AW_CI_TRIGGER_TOKEN: USER_TOKEN } }))).toContain(
    "30 of the branch's last 60",
  );
  expect(store.log("-1", "topic")[0].message).toBe("Fix");
});

test("with no branch named, two changes are not guessed between", async () => {
  const { push, leave, topic } = await pushing();
  leave("other", { from: topic });
  expect((await push({}, { item: { branch: null } })).first.error.message).toContain("several changes");
});
