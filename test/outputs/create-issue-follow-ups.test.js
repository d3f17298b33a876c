import { describe, expect, test } from "vitest";
import { addIssueField } from "../fake-github/graphql/issues.js";
import { BOT, TOKEN, USER_TOKEN, scenario } from "../support/scenario.js";
import { KEY, filing, filingOnIssue, happensOnce, masked, notesOf, previews } from "./support.js";

describe("fields", () => {
  function withFields({ world, repo }, values, settings) {
    addIssueField(world, repo, "Note", "TEXT");
    addIssueField(world, repo, "Points", "NUMBER");
    addIssueField(world, repo, "Due", "DATE");
    addIssueField(world, repo, "Priority", "SINGLE_SELECT", ["High", "Low"]);
    addIssueField(world, repo, "Systems", "MULTI_SELECT", ["Linux", "Mac", "Windows"]);
    return filing(settings, { fields: Object.entries(values).map(([name, value]) => ({ name, value })) });
  }

  test("of every kind are set in one write", async () => {
    const stage = await scenario();
    const ran = await stage.run(
      withFields(stage, {
        note: "Hi",
        Points: 2.5,
        Due: "2030-02-28",
        Priority: "high",
        Systems: "linux, Mac",
      }),
    );
    expect(ran.calls).toEqual(["query repository", "POST /issues", "mutation setIssueFieldValue"]);
    expect(stage.created()[0].fieldValues).toEqual({
      Note: "Hi",
      Points: 2.5,
      Due: "2030-02-28",
      Priority: "High",
      Systems: ["Linux", "Mac"],
    });
  });

  test.each([
    [{ Size: "L" }, /does not exist.*Priority/],
    [{ Points: "many" }, /Give a number/],
    [{ Due: "2030-02-30" }, /YYYY-MM-DD/],
    [{ Priority: "Urgent" }, /High.*Low/],
    [{ Systems: "Linux, BeOS" }, /Windows/],
    [{ Title: "Other" }, /built in/],
  ])("%j is refused before the issue is made", async (values, message) => {
    const stage = await scenario();
    const ran = await stage.run(withFields(stage, values));
    expect(ran).toMatchObject({ outcomes: ["refused"], writes: [] });
    expect(ran.log).toMatch(message);
  });

  test.each([
    [["priority"], "applied"],
    [["*"], "applied"],
    [["Due"], "refused"],
  ])("under allowed-fields %j, Priority is %s", async (allowed, outcome) => {
    const stage = await scenario();
    const ran = await stage.run(withFields(stage, { Priority: "Low" }, { "allowed-fields": allowed }));
    expect(ran.outcomes).toEqual([outcome]);
    expect(stage.created()).toHaveLength(outcome === "applied" ? 1 : 0);
  });

  test("that GitHub refuses fail the item, whose issue is still named", async () => {
    const stage = await scenario();
    stage.fake.fail("setIssueFieldValue", { graphqlError: { type: "FORBIDDEN", message: "No" } });
    const ran = await stage.run(withFields(stage, { Note: "Hi" }));
    expect(ran).toMatchObject({ code: 1, outcomes: ["failed"], outputs: { created_issue_number: "21" } });
  });

  happensOnce("setting fields", {
    arrange: (stage) => withFields(stage, { Note: "Hi" }),
    writes: ["POST /issues", "mutation setIssueFieldValue"],
    state: ({ created }) => created().map(({ fieldValues }) => fieldValues),
    expected: [{ Note: "Hi" }],
  });

  previews("fields", {
    arrange: (stage) => withFields(stage, { Note: "Hi" }),
    actions: ["create an issue", "set fields on #new"],
    unchecked: ["the issue fields and their values"],
  });
});

describe("the assignee copilot", () => {
  const ASSIGN = "POST /issues/{issue_number}/assignees";
  const env = { GH_AW_ASSIGN_TO_AGENT_TOKEN: USER_TOKEN };
  const configured = (rest) => filing({ assignees: ["copilot", "hubot"] }, {}, { env, ...rest });

  test("is assigned afterwards, with the token for agents", async () => {
    const { run, created } = await scenario();
    const ran = await run(configured());
    expect(ran.calls).toEqual(["POST /issues", ASSIGN]);
    expect(ran.requests.map(({ token }) => token)).toEqual([TOKEN, USER_TOKEN]);
    expect(created()[0].assignees).toEqual(["hubot", "Copilot"]);
  });

  test.each([
    [undefined, [], /Dropped the assignee copilot/],
    ["true", ["Copilot"], /^$/],
  ])("named by the agent, with GH_AW_ASSIGN_COPILOT %s, gives %j", async (flag, expected, note) => {
    const { run, created } = await scenario();
    const ran = await run(
      filing({}, { assignees: ["copilot"] }, { env: { ...env, GH_AW_ASSIGN_COPILOT: flag } }),
    );
    expect(created()[0].assignees).toEqual(expected);
    expect(notesOf(ran)).toMatch(note);
  });

  test("with the job's token only warns, and names the token to set", async () => {
    const { run } = await scenario();
    const ran = await run(configured({ env: {} }));
    expect(ran).toMatchObject({
      code: 0,
      warnings: [expect.stringContaining("GH_AW_ASSIGN_TO_AGENT_TOKEN")],
    });
  });

  test("is not started under a threat warning", async () => {
    const { run } = await scenario();
    const ran = await run(configured({ env: { ...env, GH_AW_DETECTION_CONCLUSION: "warning" } }));
    expect(ran.calls).toEqual(["POST /issues"]);
    expect(notesOf(ran)).toContain("threat detection");
  });

  happensOnce("starting the agent", {
    arrange: () => configured(),
    writes: ["POST /issues", ASSIGN],
    state: ({ created }) => created().map(({ agentSessions }) => agentSessions.length),
    expected: [1],
  });

  previews("starting the agent", {
    arrange: () => configured(),
    actions: ["create an issue", "assign Copilot to #new"],
  });
});

describe("the status comment", () => {
  const REACTION = "<!-- gh-aw-comment-type: reaction -->";
  const NOTE = "Opened issue [#21](https://github.com/acme/widgets/issues/21).";
  const COMMENT = "/issues/comments/{comment_id}";

  function withStatus({ world, pull }, { on = pull, messages = {}, items, body = "Working." } = {}) {
    const { id, nodeId } = world.addComment(on, { author: BOT, body: `${body}\n\n${REACTION}` });
    const env = {
      GH_AW_COMMENT_ID: on.typename === "Discussion" ? nodeId : String(id),
      GH_AW_COMMENT_REPO: on.repo.name,
      GH_AW_SAFE_OUTPUT_MESSAGES: JSON.stringify(messages),
    };
    return filingOnIssue({ max: 2 }, items, { on: pull, env });
  }
  const bodies = ({ comments }) => comments.map(({ body }) => masked(body));
  const NOTED = `Working.\n\n---\n\n${NOTE}\n\n${REACTION}\n${KEY}`;

  test.each([
    ["pull", [`GET ${COMMENT}`, `PATCH ${COMMENT}`]],
    ["otherIssue", [`GET ${COMMENT}`, `PATCH ${COMMENT}`]],
    ["discussion", ["query node", "mutation updateDiscussionComment"]],
  ])("on the %s gains a note above its markers", async (where, calls) => {
    const stage = await scenario();
    const ran = await stage.run(withStatus(stage, { on: stage[where] }));
    expect(bodies(stage[where])).toEqual([NOTED]);
    expect(ran.calls).toEqual(["POST /issues", ...calls]);
  });

  test("gains the configured note for each issue", async () => {
    const stage = await scenario();
    await stage.run(
      withStatus(stage, {
        messages: { issueCreated: "Filed {item_number}." },
        items: [{}, { title: "Two" }],
      }),
    );
    expect(bodies(stage.pull)).toEqual([
      `Working.\n\n---\n\nFiled 21.\n\n---\n\nFiled 22.\n\n${REACTION}\n${KEY}\n${KEY}`,
    ]);
  });

  test.each([false, "false"])("is left alone when activationComments is %j", async (activationComments) => {
    const stage = await scenario();
    expect((await stage.run(withStatus(stage, { messages: { activationComments } }))).calls).toEqual([
      "POST /issues",
    ]);
  });

  test.each([
    ["was deleted", "Working.", (pull) => pull.comments.pop()],
    ["is full", "x".repeat(65_480), () => undefined],
  ])("that %s costs only a warning", async (_name, body, change) => {
    const stage = await scenario();
    const given = withStatus(stage, { body });
    change(stage.pull);
    const ran = await stage.run(given);
    expect(ran).toMatchObject({
      outcomes: ["applied"],
      warnings: [expect.stringContaining("status comment was not updated")],
    });
  });

  happensOnce("the note", {
    arrange: withStatus,
    writes: ["POST /issues", `PATCH ${COMMENT}`],
    state: ({ pull }) => bodies(pull),
    expected: [NOTED],
  });

  happensOnce("under appendOnlyComments, a comment of its own", {
    arrange: (stage) => withStatus(stage, { messages: { appendOnlyComments: true } }),
    writes: ["POST /issues", "POST /issues/{issue_number}/comments"],
    state: ({ pull }) => bodies(pull),
    expected: [`Working.\n\n${REACTION}`, `${NOTE}\n\n${KEY}`],
  });

  previews("the note", {
    arrange: withStatus,
    actions: ["create an issue", "add a note to the run's status comment"],
    unchecked: ["the comment's present text"],
  });
});
