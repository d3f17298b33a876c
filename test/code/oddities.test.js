import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { attachGit } from "../fake-github/git-store.js";
import { gitScenario } from "../support/git-scenario.js";
import { USER_TOKEN } from "../support/scenario.js";
import { EDIT, expectRefused, notesOf, proposing, pushing, treesOf } from "./support.js";

const OPEN = "POST /repos/{owner}/{repo}/pulls";

test.each(["newThreadIsUnknown", "newBranchIsNotFound", "newBranchHasNoCommits"])(
  "when %s, the pull request is still signed, opened and labelled",
  async (oddity) => {
    const { fake, propose, created, store } = await proposing();
    fake.switchOn(oddity);
    expect(await propose({ labels: ["bug"] })).toMatchObject({
      warnings: [],
      log: expect.stringContaining("retry 1"),
    });
    expect(created()).toMatchObject([{ typename: "PullRequest", labels: ["bug"] }]);
    expect(store.signed.size).toBe(1);
  },
);

test("a team that cannot be resolved is not waited for, on a new pull request either", async () => {
  const { fake, propose } = await proposing();
  const errors = ["Could not resolve to a node with the global id of 'T_kwDOAbc'."];
  const fault = fake.fail(({ write, name }) => write && name.endsWith("/requested_reviewers"), {
    status: 422,
    errors,
    times: 9,
  });
  const { log } = await propose({ "team-reviewers": ["core"] }, { token: USER_TOKEN });
  expect([fault.hits > 0, log.includes("retry")]).toEqual([true, false]);
});

test("a pull request that already exists, and is not listed yet, gets no issue beside it", async () => {
  const { fake, world, propose, created } = await proposing();
  world.listingLag = 25_000;
  fake.fail(OPEN, { status: 502, after: true });
  expect([(await propose()).outcomes, created().map(({ typename }) => typename)]).toEqual([
    ["applied"],
    ["PullRequest"],
  ]);
});

describe("a ruleset", () => {
  test.each([
    ["required_signatures", "applied"],
    ["non_fast_forward", "applied"],
    ["pull_request", "refused"],
    ["update", "refused"],
    ["of_the_future", "refused"],
  ])("with the rule %s leaves a push %s", async (type, outcome) => {
    const { push, repo } = await pushing();
    repo.rules = { topic: [{ type }] };
    expect((await push()).outcomes).toEqual([outcome]);
  });

  test("against deletion keeps a branch from being replaced", async () => {
    const { propose, repo, store } = await proposing();
    store.run(["branch", "tidy", "main"]);
    repo.rules = { tidy: [{ type: "deletion" }] };
    expectRefused(await propose({ "preserve-branch-name": true, "recreate-ref": true }), "protected");
  });

  test("on names does not stop a second asset", async () => {
    const { fake, run, put } = await gitScenario();
    fake.switchOn("everyBranchHasARuleset");
    const items = ["a.png", "b.png"].map((path) => (put(path, path), { type: "upload_asset", path }));
    expect((await run({ config: { upload_asset: {} }, items })).outcomes).toEqual(["applied", "applied"]);
  });
});

test.each([
  ["branchWithOldWorkflowsIsRefused", { ".github/workflows/ci.yml": "on: new\n" }],
  ["branchAtOldCommitIsRefused", { "b.txt": "b\n" }],
])("when %s, the change is replayed on the tip, and a re-run finishes it", async (oddity, onMain) => {
  const { fake, propose, advance, store, commitsOn, created } = await proposing([EDIT, { c: "c" }]);
  store.run(["branch", "-D", "topic"]);
  const tip = advance("main", onMain);
  fake.switchOn(oddity);
  fake.fail(OPEN, { status: 503, times: 4 });
  const settings = { "protected-files": "allowed" };
  expect(notesOf(await propose(settings))).toContain("replayed on main");
  advance("main", { "d.txt": "d\n" });
  expect((await propose(settings, { attempt: 2 })).outcomes).toEqual(["applied"]);
  expect(created().map(({ head }) => commitsOn(head.ref, tip).length)).toEqual([2]);
});

test("a signed commit that keeps timing out is pushed, unless signing is required", async () => {
  const { fake, propose, agent, start, commitsOn, created } = await proposing();
  fake.switchOn("signedCommitTimesOut");
  expect([(await propose({ "signed-commits": "required" })).outcomes, created()]).toEqual([["failed"], []]);
  expect(notesOf(await propose({}, { runId: 101 }))).toContain("pushed unsigned");
  expect(treesOf(commitsOn(created()[0].head.ref))).toEqual(agent.treesSince(start));
});

test("a check of the workflows permission that timed out is tried again", async () => {
  const { fake, propose, created } = await proposing();
  const message =
    "Unable to determine if workflow can be created or updated due to timeout; `workflows` scope may be required.";
  fake.fail("/git/refs", { status: 403, message });
  expect([(await propose()).warnings, created()[0].typename]).toEqual([[], "PullRequest"]);
});

test("a fork in the same organisation is named in full", async () => {
  const { fake, world, repo, folder, propose, created } = await proposing();
  attachGit(fake, world.addRepo("acme/widgets-fork"), join(folder, "git/fork"), repo);
  const { writes } = await propose({ "head-repo": "acme/widgets-fork" });
  expect([writes.at(-1).input.head_repo, created()[0].head.repo]).toEqual([
    "acme/widgets-fork",
    "acme/widgets-fork",
  ]);
});

test("a push that becomes a pull request is replayed on the tip too, if GitHub refuses its old start", async () => {
  const { fake, push, advance, commitsOn, created } = await pushing();
  const tip = advance("topic", { "z.txt": "z\n" });
  fake.switchOn("branchAtOldCommitIsRefused");
  expect((await push()).outcomes).toEqual(["applied"]);
  expect(commitsOn(created()[0].head.ref, tip)).toMatchObject([{ parents: [tip] }]);
});

test("a branch that is to be replaced may be gone already", async () => {
  const { fake, propose, store, created } = await proposing();
  store.run(["branch", "tidy", "main"]);
  fake.fail(({ name }) => name.startsWith("DELETE"), {
    status: 422,
    message: "Reference does not exist",
    after: true,
  });
  await propose({ "preserve-branch-name": true, "recreate-ref": true });
  expect(created()).toMatchObject([{ head: { ref: "tidy" } }]);
});

test("a pull request that exists, and is never listed, is not reported as failed", async () => {
  const { fake, world, propose } = await proposing();
  world.listingLag = 480_000;
  fake.fail(OPEN, { status: 502, after: true });
  expect((await propose()).outcomes).toEqual(["unknown"]);
});
