import { describe, expect, test } from "vitest";
import { addReview } from "../fake-github/rest/reviews.js";
import { user } from "../fake-github/shapes.js";
import { gitScenario } from "../support/git-scenario.js";
import { TOKEN, eventOf } from "../support/scenario.js";
import { gateScenario } from "./support.js";

const MEMBER = { author: "ann", association: "MEMBER" };
const FORK = { head: { ref: "patch-1", repo: "reporter/widgets", sha: "c".repeat(40) } };
const set = Object.assign;

describe("with no settings", () => {
  test("a stranger's issue in a public repository is a green no, with its reason", async () => {
    const { gate } = await gateScenario();
    const ran = await gate();
    const reason =
      "The issue has the integrity none, because its author's association is NONE. min-integrity is approved.";
    expect(ran).toMatchObject({ code: 0, requests: [], warnings: [] });
    expect(ran.outputs).toEqual({
      activated: "false",
      reason,
      integrity: "none",
      selected: "[]",
      rate_limit_ok: "true",
      stop_time_ok: "true",
    });
    expect(ran.summary).toContain(`## Gate: closed\n\n${reason}`);
  });

  test("the same issue passes in a private one", async () => {
    const { gate } = await gateScenario({ isPrivate: true });
    expect(await gate()).toMatchObject({ activated: "true", integrity: "approved", requests: [] });
  });

  test.each(["schedule", "workflow_dispatch", "label"])(
    "%s has no content, and needs no token",
    async (on) => {
      const { gate } = await gateScenario();
      const config = { "min-integrity": "merged", "allowed-repos": "other/*" };
      expect(await gate({ on, bare: true, token: "", config })).toMatchObject({
        activated: "true",
        integrity: "approved",
      });
    },
  );
});

const upstream = (event, full_name, actor = "reporter") => {
  const head_repository = { full_name, owner: user(full_name.split("/")[0]) };
  return { name: "workflow_run", payload: { workflow_run: { event, actor: user(actor), head_repository } } };
};
const reviewed = (pull, association, login = "eve") => ({
  name: "pull_request_review",
  payload: { ...eventOf(pull).payload, review: { user: user(login), author_association: association } },
});

test.each([
  ["a member's issue", ({ issue }) => set(issue, MEMBER), "approved"],
  [
    "a contributor's discussion",
    ({ discussion }) => set(discussion, { association: "CONTRIBUTOR" }),
    "unapproved",
  ],
  ["a pull request from here", ({ pull }) => pull, "approved"],
  ["one from a fork", ({ pull }) => eventOf(set(pull, FORK), "pull_request_target"), "none"],
  ["one from a deleted fork", ({ pull }) => set(pull, { head: { ref: "x" } }), "none"],
  ["a merged one from a fork", ({ pull }) => set(pull, FORK, { merged: true }), "merged"],
  ["a stranger's comment on a member's issue", (s) => s.commented(set(s.issue, MEMBER)), "none"],
  ["a member's comment on a stranger's issue", (s) => s.commented(s.issue, MEMBER), "none"],
  ["a member's comment on a stranger's discussion", (s) => s.commented(s.discussion, MEMBER), "none"],
  [
    "a member's comment on a merged pull request",
    (s) => s.commented(set(s.pull, FORK, { merged: true }), MEMBER),
    "approved",
  ],
  ["a stranger's comment on a pull request", (s) => s.commented(s.pull), "none"],
  ["a stranger's review", ({ pull }) => reviewed(pull, "NONE"), "none"],
  ["a member's review", ({ pull }) => reviewed(pull, "MEMBER"), "approved"],
  [
    "Copilot's review",
    ({ pull }) => reviewed(pull, "NONE", "copilot-pull-request-reviewer[bot]"),
    "approved",
  ],
  ["a push to the default branch", () => ({ name: "push", payload: { ref: "refs/heads/main" } }), "merged"],
  ["a push of a tag of that name", () => ({ name: "push", payload: { ref: "refs/tags/main" } }), "approved"],
  ["a release", () => ({ name: "release", payload: { release: { author: user("ann") } } }), "approved"],
  ["a fork's run", () => upstream("pull_request", "reporter/widgets"), "none"],
  ["a branch's run", () => upstream("pull_request", "acme/widgets"), "approved"],
  ["an issue's event without the issue", () => "issues", "none"],
])("the event alone rates %s", async (_, arrange, integrity) => {
  const stage = await gateScenario();
  const activated = String(["approved", "merged"].includes(integrity));
  expect(await stage.gate({ on: arrange(stage) })).toMatchObject({ integrity, activated, requests: [] });
});

test.each([
  ["issues", "acme", "reporter", "none"],
  ["issue_comment", "acme", "reporter", "none"],
  ["discussion", "acme", "reporter", "none"],
  ["pull_request_review", "acme", "reporter", "none"],
  ["pull_request_review_comment", "acme", "ann", "approved"],
  ["issue_comment", "acme", "ann", "approved"],
  ["issue_comment", "acme", "eve", "blocked"],
  ["pull_request", "reporter", "bob", "none"],
  ["pull_request", "bob", "ann", "approved"],
  ["pull_request", "eve", "bob", "blocked"],
  ["pull_request", "bob", "eve", "blocked"],
  ["schedule", "acme", "reporter", "approved"],
])("a workflow_run after %s, on a branch of %s and by %s, is %s", async (event, owner, actor, integrity) => {
  const { gate, repo } = await gateScenario();
  repo.roles = { ann: "write", reporter: "read" };
  const config = { "trusted-users": "bob", "blocked-users": "eve" };
  expect(await gate({ config, on: upstream(event, `${owner}/widgets`, actor) })).toMatchObject({ integrity });
});

describe("what the event does not say is asked", () => {
  test.each([
    ["ann", "approved"],
    ["eve", "none"],
  ])("that %s wrote the review that a dispatch relays", async (author, integrity) => {
    const { gate, world, pull } = await gateScenario();
    const aw_context = JSON.stringify({
      repo: "acme/widgets",
      run_id: "1",
      workflow_id: "first",
      event_type: "pull_request_review",
      item_type: "pull_request",
      item_number: String(pull.number),
      comment_id: String(addReview(world, pull, { author, state: "COMMENTED" }).id),
      comment_node_id: "",
    });
    const on = { name: "workflow_dispatch", payload: { inputs: { aw_context } } };
    expect(await gate({ on, config: { "trusted-users": "ann" } })).toMatchObject({ integrity });
  });

  test.each([
    [{}, "approved"],
    [FORK, "none"],
  ])("whether a commented pull request is from a fork", async (fields, integrity) => {
    const { gate, commented, pull } = await gateScenario();
    const ran = await gate({ on: commented(set(pull, fields), MEMBER) });
    expect(ran).toMatchObject({ integrity, calls: ["GET /pulls/{pull_number}"] });
  });

  test("whether the repository is private", async () => {
    const { gate } = await gateScenario({ isPrivate: true });
    expect(await gate({ bare: true })).toMatchObject({ activated: "true", calls: ["GET"] });
  });

  test("whether a commented commit is on the default branch", async () => {
    const { runBundle, repo } = await gitScenario();
    const main = repo.git.tipOf("main");
    const aside = repo.git.ask(
      "-c",
      "user.name=a",
      "-c",
      "user.email=a@b.c",
      "commit-tree",
      `${main}^{tree}`,
      "-p",
      main,
      "-m",
      "Aside",
    );
    const levelOf = async (commit_id) => {
      const comment = { commit_id, user: user("ann"), author_association: "MEMBER" };
      const payload = { comment, repository: { private: false, default_branch: "main" } };
      return (await runBundle({ on: { name: "commit_comment", payload }, inputs: { command: "gate" } }))
        .outputs.integrity;
    };
    expect([await levelOf(main), await levelOf(aside)]).toEqual(["approved", "none"]);
  });

  test.each([
    ["issue", "issues", {}, undefined, "none"],
    ["issue", "issues", MEMBER, undefined, "approved"],
    ["issue", "issue_comment", MEMBER, {}, "none"],
    ["issue", "issue_comment", MEMBER, MEMBER, "approved"],
    ["pull", "pull_request", FORK, undefined, "none"],
    ["discussion", "discussion", { labels: ["bug"] }, undefined, "approved"],
    ["discussion", "discussion_comment", MEMBER, {}, "none"],
    ["discussion", "discussion_comment", MEMBER, { author: "dependabot[bot]" }, "approved"],
  ])(
    "who wrote the %s that a dispatch relays from %s",
    async (kind, event_type, fields, remark, integrity) => {
      const stage = await gateScenario();
      const thread = set(stage[kind], fields);
      const comment = remark && stage.world.addComment(thread, { body: "Hello.", ...remark });
      const context = {
        repo: "acme/widgets",
        run_id: "1",
        workflow_id: "first",
        event_type,
        item_type: kind.replace("pull", "pull_request"),
        item_number: String(thread.number),
        ...(kind === "discussion" ? { comment_node_id: comment?.nodeId } : { comment_id: comment?.id }),
      };
      const on = { name: "workflow_dispatch", payload: { inputs: { aw_context: JSON.stringify(context) } } };
      expect(await stage.gate({ on, config: { "approval-labels": "bug" } })).toMatchObject({ integrity });
    },
  );
});

describe("a check that cannot be made closes the gate, and the step is green", () => {
  test("after the retries of an outage", async () => {
    const { gate, fake } = await gateScenario({ isPrivate: true });
    fake.fail(() => true, { status: 502, times: Infinity });
    const ran = await gate({ bare: true });
    expect(ran).toMatchObject({ code: 0, activated: "false", integrity: "", calls: Array(4).fill("GET") });
    expect(ran.warnings).toEqual([
      expect.stringContaining("ERR_API: Could not check integrity: GitHub answered 502"),
    ]);
  });

  test("but not after one failure", async () => {
    const { gate, fake } = await gateScenario({ isPrivate: true });
    fake.fail(() => true, { drop: true });
    expect(await gate({ bare: true })).toMatchObject({ activated: "true" });
  });

  test("without a permission, which it names", async () => {
    const { gate, fake, commented, pull } = await gateScenario();
    fake.addToken(TOKEN, { permissions: {} });
    expect((await gate({ on: commented(pull, MEMBER) })).reason).toMatch(
      /Add "pull-requests: read.*" to the job's permissions/,
    );
  });

  test("without a token", async () => {
    const { gate } = await gateScenario();
    expect(await gate({ bare: true, token: "" })).toMatchObject({
      code: 0,
      activated: "false",
      reason: expect.stringContaining("Pass github-token."),
    });
  });
});

describe("the lists", () => {
  test.each([
    [{ "trusted-users": [" Reporter "] }, {}, "approved"],
    [{ "trusted-users": "ann,\n @REPORTER\n" }, {}, "approved"],
    [{ "trusted-users": ["ann"] }, { GH_AW_GITHUB_TRUSTED_USERS: "bob, reporter" }, "approved"],
    [{ "approval-labels": "safe\nBUG" }, {}, "approved"],
    [{ "approval-labels": ["safe"] }, { GH_AW_GITHUB_APPROVAL_LABELS: " Bug ," }, "approved"],
    [{ "blocked-users": "reporter", "approval-labels": "bug", "min-integrity": "none" }, {}, "blocked"],
    [{ "trusted-users": "reporter" }, { GH_AW_GITHUB_BLOCKED_USERS: "eve\nReporter" }, "blocked"],
  ])("%j with %j give %s", async (config, env, integrity) => {
    const { gate, issue } = await gateScenario();
    issue.labels = ["bug"];
    expect(await gate({ config, env })).toMatchObject({
      integrity,
      activated: String(integrity === "approved"),
    });
  });

  test("a label approves the item, and not what strangers write under it", async () => {
    const { gate, commented, issue } = await gateScenario();
    issue.labels = ["bug"];
    const config = { "approval-labels": "bug" };
    expect(await gate({ config, on: commented(issue, MEMBER) })).toMatchObject({ activated: "true" });
    expect(await gate({ config, on: commented(issue) })).toMatchObject({ activated: "false" });
  });

  test("a blocked user is denied in a private repository too", async () => {
    const { gate } = await gateScenario({ isPrivate: true });
    expect(await gate({ config: { "blocked-users": ["reporter"] } })).toMatchObject({ activated: "false" });
  });
});

test.each([
  [{ "min-integrity": "none" }, {}, "true"],
  [{}, { GH_AW_MIN_INTEGRITY: "none" }, "true"],
  [{ "min-integrity": "Unapproved" }, { GH_AW_MIN_INTEGRITY: "none" }, "false"],
  [{ "min-integrity": "none", "allowed-repos": "acme/wid*" }, {}, "true"],
  [{ "min-integrity": "none", "allowed-repos": "public" }, {}, "true"],
  [{ "min-integrity": "none", repos: ["acme/gadgets"] }, {}, "false"],
])("%j with %j gives %s for a stranger", async (config, env, activated) => {
  const { gate } = await gateScenario();
  expect(await gate({ config, env })).toMatchObject({ activated, integrity: "none" });
});
