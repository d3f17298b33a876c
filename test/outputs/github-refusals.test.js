import { describe, expect, test } from "vitest";
import { proposing, pushing } from "../code/support.js";
import { addIssueField } from "../fake-github/graphql/issues.js";
import { addReviewThread } from "../fake-github/rest/reviews.js";
import { BOT, scenario } from "../support/scenario.js";
import { PROJECT, cardsOf, projectRequests, withProjects } from "./projects.js";
import {
  WORKFLOW_MARKER,
  CALLER_MARKER,
  filing,
  filingOnIssue,
  notesOf,
  olderIssue,
  requestsOf,
} from "./support.js";

const closing = requestsOf("close_issue");
const updating = requestsOf("update_issue");
const commenting = requestsOf("add_comment", { body: "Thanks." });
const DROPPED = [expect.stringMatching(/Dropped the assignees "stranger":/)];

describe("a login that cannot be assigned", () => {
  test.each([
    [["stranger", "hubot"], ["hubot"]],
    [["stranger"], []],
  ])("is left off a new issue for %j", async (assignees, left) => {
    const { run, created } = await scenario();
    expect(await run(filing({}, { assignees }))).toMatchObject({ outcomes: ["applied"], warnings: DROPPED });
    expect(created()).toMatchObject([{ assignees: left }]);
  });

  test("is never put in a URL if it is no login", async () => {
    const { run, created } = await scenario();
    await run(filing({}, { assignees: ["..", "a b/c", "hubot"] }));
    expect(created()).toMatchObject([{ assignees: ["hubot"] }]);
  });

  test.each([
    [{ body: "More", assignees: ["stranger", "hubot"] }, "applied", ["hubot"]],
    [{ body: "More", assignees: ["stranger"] }, "applied", ["octocat"]],
    [{ assignees: ["stranger"] }, "skipped", ["octocat"]],
  ])("is left out of the update %j", async (item, outcome, assignees) => {
    const { run, issue } = await scenario();
    issue.assignees = ["octocat"];
    const ran = await run(updating({}, item));
    expect([ran.first.outcome, ran.first.adjustments, issue.assignees]).toEqual([
      outcome,
      DROPPED,
      assignees,
    ]);
    expect(issue.body.includes("More")).toBe("body" in item);
  });

  test("does not keep the others from being assigned", async () => {
    const { run, fake, issue } = await scenario();
    fake.switchOn("addingUnassignableLoginFails");
    const ran = await run(requestsOf("assign_to_user")({ max: 2 }, { assignees: ["stranger", "hubot"] }));
    expect([ran.warnings, issue.assignees]).toEqual([DROPPED, ["hubot"]]);
  });

  test.each(["PullRequest", "Issue"])("is left off a proposed change's %s", async (typename) => {
    const { propose, fake, created } = await proposing();
    fake.switchOn("addingUnassignableLoginFails");
    if (typename === "Issue") fake.fail("POST /repos/{owner}/{repo}/pulls", { status: 422 });
    expect((await propose({ assignees: ["stranger", "hubot"] })).code).toBe(0);
    expect(created()).toMatchObject([{ typename, assignees: ["hubot"] }]);
  });
});

describe("an issue that a person has closed", () => {
  const BY_A_PERSON = { state: "closed", stateReason: "not_planned" };

  test.each([
    [{}, "already-applied", 0],
    [{ body: "Fixed." }, "applied", 1],
  ])("keeps its reason, under %j", async (item, outcome, comments) => {
    const { run, fake, issue } = await scenario();
    fake.switchOn("closingAgainChangesTheReason");
    Object.assign(issue, BY_A_PERSON);
    const ran = await run(closing({}, item));
    expect([ran.first.outcome, issue.comments.length, issue.stateReason]).toEqual([
      outcome,
      comments,
      "not_planned",
    ]);
    expect(ran.log).toContain("closed already");
  });

  test("keeps its reason when it was listed as an older one", async () => {
    const stage = await scenario();
    const older = olderIssue(stage);
    stage.fake.switchOn("closingAgainChangesTheReason");
    stage.fake.fail("/comments", { onHit: () => stage.world.setState(older, "closed", "completed") });
    await stage.run(filing({ "close-older-issues": true }));
    expect(older.stateReason).toBe("completed");
  });

  test("at the same moment is reported with the reason that it has", async () => {
    const { run, fake, issue } = await scenario();
    fake.fail(({ write }) => write, { onHit: () => Object.assign(issue, BY_A_PERSON) });
    expect(notesOf(await run(closing()))).toContain("closed as not_planned, not as completed");
  });
});

test.each([
  [["bug", "fresh"], "applied", ["bug"]],
  [["fresh"], "failed", []],
])("with a token that cannot create labels, %j is %s", async (labels, outcome, left) => {
  const { run, fake, pull } = await scenario();
  fake.switchOn("creatingLabelsNeedsIssuesWrite");
  const token = fake.addToken("pulls-token-0123", { permissions: { "pull-requests": "write" } });
  const ran = await run(requestsOf("add_labels")({ allowed: labels }, { labels }, { on: pull, token }));
  expect([ran.first.outcome, pull.labels]).toEqual([outcome, left]);
  expect(ran.log).toMatch(/Create .*, or grant "issues: write"/);
});

test("a link to a parent that collides with another is made again", async () => {
  const { run, fake, issue, created } = await scenario();
  fake.switchOn("subIssueLinksCollide");
  expect((await run(filingOnIssue())).warnings).toEqual([]);
  expect([created()[0].parent, issue.comments]).toEqual([issue, []]);
});

describe("a thread with 2,500 comments", () => {
  async function full() {
    const stage = await scenario();
    for (let count = 0; count < 2500; count++)
      stage.world.addComment(stage.issue, { body: "+1", arranged: true });
    return stage;
  }

  test("skips a comment, and says why", async () => {
    expect(await (await full()).run(commenting())).toMatchObject({
      code: 0,
      first: { outcome: "skipped", reason: expect.stringContaining("as many comments") },
    });
  });

  test("is closed without the comment", async () => {
    const { run, issue } = await full();
    expect(notesOf(await run(closing({}, { body: "Fixed." })))).toContain("Dropped the comment");
    expect(issue.state).toBe("closed");
  });
});

describe("the advice", () => {
  test("is to switch issues on", async () => {
    const { run, repo } = await scenario();
    repo.issuesDisabled = true;
    expect((await run(filing())).first.error.suggestion).toMatch(/^Switch Issues on/);
  });

  test.each(["issue", "discussion"])("for an archived repository's %s is to unarchive it", async (on) => {
    const stage = await scenario();
    stage.fake.switchOn("repositoryIsArchived");
    const ran = await stage.run(commenting({ discussions: true }, {}, { on: stage[on] }));
    expect(ran.first.error.suggestion).toMatch(/^Unarchive/);
  });

  test("is to take a pull request off the merge queue", async () => {
    const { push, fake, store } = await pushing();
    fake.switchOn("queuedBranchRefusesPushes");
    const tip = store.tipOf("topic");
    expect((await push()).first.error.suggestion).toMatch(/^Take the pull request off the merge queue/);
    expect(store.tipOf("topic")).toBe(tip);
  });

  test("is to do without a draft", async () => {
    const { propose, fake } = await proposing();
    fake.switchOn("draftsAreNotSupported");
    expect(notesOf(await propose())).toContain("Set draft: false");
  });
});

describe("a reply that does not show the change", () => {
  const freeze = (thing, key) => {
    const value = thing[key];
    Object.defineProperty(thing, key, { get: () => value, set() {} });
  };

  test.each([
    ["title", updating({ title: null }, { title: "New" })],
    ["body", updating({}, { body: "New" })],
    ["state", updating({ status: null }, { status: "closed" })],
    ["state", closing({}, { rationale: "Done" })],
  ])("of the %s fails the item", async (key, given) => {
    const { run, issue } = await scenario();
    freeze(issue, key);
    expect((await run(given)).outcomes).toEqual(["failed"]);
  });

  test("of a field fails the item", async () => {
    const { run, world, repo, issue } = await scenario();
    addIssueField(world, repo, "Effort", "NUMBER");
    issue.fieldValues.Effort = 1;
    freeze(issue.fieldValues, "Effort");
    const ran = await run(requestsOf("set_issue_field")({}, { field_name: "Effort", value: "2" }));
    expect(ran.first.error.message).toContain('ignored the value of "Effort"');
  });

  test("of a parent fails the item", async () => {
    const { run, add } = await scenario();
    const child = add("Issue");
    freeze(child, "parent");
    const ran = await run(
      requestsOf("link_sub_issue")({}, { parent_issue_number: 7, sub_issue_number: child.number }),
    );
    expect(ran.first.error.message).toContain("did not link");
  });

  test("of an older comment is a warning", async () => {
    const { run, world, issue } = await scenario();
    const body = `Old\n\n${WORKFLOW_MARKER}\n${CALLER_MARKER}`;
    freeze(world.addComment(issue, { author: BOT, body, arranged: true }), "isMinimized");
    expect(notesOf(await run(commenting({ "hide-older-comments": true })))).toContain("left it visible");
  });
});

test.each([
  ["mark_pull_request_as_ready_for_review", () => ({ reason: "Done." })],
  ["update_pull_request", () => ({ draft: false })],
  [
    "resolve_pull_request_review_thread",
    ({ world, pull }) => ({
      thread_id: addReviewThread(world, pull, { body: "Why?", arranged: true }).nodeId,
    }),
  ],
])("%s works with the permissions that it declares, and not without contents", async (type, itemOf) => {
  const stage = await scenario();
  const { run, fake, pull } = stage;
  pull.draft = true;
  const given = requestsOf(type)({}, itemOf(stage), { on: pull });
  const { report } = await run({ ...given, staged: true });
  const declared = Object.fromEntries(report.permissions.map((line) => line.split(": ")));
  const under = async (name, permissions) =>
    (await run({ ...given, token: fake.addToken(name, { permissions }) })).outcomes;
  expect(await under("lesser-token-0123", { ...declared, contents: "read" })).toEqual(["failed"]);
  expect(await under("least-token-0123", declared)).toEqual(["applied"]);
});

describe("a branch update", () => {
  const updatingBranch = (pull) =>
    requestsOf("update_pull_request")({}, { update_branch: true }, { on: pull });

  test("is waited for", async () => {
    const { run, fake, pull } = await scenario();
    fake.switchOn("branchUpdateComesLate");
    pull.behindBy = 2;
    expect(await run(updatingBranch(pull))).toMatchObject({ outcomes: ["applied"], warnings: [] });
    expect(pull.behindBy).toBe(0);
  });

  test("that does not come is reported as only asked for", async () => {
    const { run, fake, pull } = await scenario();
    pull.behindBy = 2;
    fake.fail("/update-branch", { after: true, onHit: () => (pull.behindBy = 2) });
    expect((await run(updatingBranch(pull))).warnings).toEqual([expect.stringContaining("only asked for")]);
  });
});

describe("a project", () => {
  test("that has the item already gets its fields set", async () => {
    const { run, fake, project } = await withProjects();
    fake.switchOn("cardAlreadyExists");
    const item = { project: PROJECT, content_type: "issue", content_number: 7, fields: { Status: "Todo" } };
    expect((await run(projectRequests("update_project")({ project: PROJECT }, item))).outcomes).toEqual([
      "applied",
    ]);
    expect(cardsOf(project)).toEqual([[7, { Status: "Todo" }]]);
  });

  test("of a user gets its view where GitHub wants the user's number", async () => {
    const { run, fake, user } = await withProjects();
    fake.switchOn("userViewsNeedTheNumericId");
    const settings = { views: [{ name: "Open", layout: "board" }] };
    await run(projectRequests("create_project")(settings, { title: "Launch", owner: "maintainer" }));
    expect(user.projects[1].views.at(-1)).toEqual(settings.views[0]);
  });
});

test("an agent task is to end in a pull request", async () => {
  const { run, repo } = await scenario();
  await run(projectRequests("create_agent_session")({}, { body: "Tidy src/net." }));
  expect(repo.agentTasks).toMatchObject([{ opensPullRequest: true }]);
});
