import { describe, expect, test } from "vitest";
import { USER_TOKEN, eventOf, scenario } from "../support/scenario.js";

const comment = (fields) => [{ type: "add_comment", body: "Hi", ...fields }];
const commented = (world) =>
  [...world.repos.values()].flatMap(({ name, threads }) =>
    threads.filter(({ comments }) => comments.length > 0).map(({ number }) => `${name}#${number}`),
  );

describe("which thread an item may act on", () => {
  const [W7, W12, G3] = ["acme/widgets#7", "acme/widgets#12", "acme/gadgets#3"];
  const gadgets = { target: "*", "allowed-repos": ["acme/gadgets"] };

  test.each([
    ["no target: the triggering item", {}, {}, undefined, W7],
    ["no target: the triggering item by number", {}, { issue_number: "#7" }, undefined, W7],
    ["no target: not another", {}, { item_number: 12 }, undefined, "refused"],
    ["no target and no triggering item: any", {}, { item_number: "12" }, "schedule", W12],
    ["no target, no triggering item, no number", {}, {}, "schedule", "skipped"],
    ["triggering: not another", { target: "triggering" }, { item_number: 12 }, undefined, "refused"],
    [
      "triggering: not even without one",
      { target: "triggering" },
      { item_number: 12 },
      "schedule",
      "refused",
    ],
    ["a number: that one", { target: "12" }, {}, undefined, W12],
    [
      "a number: not another, even the triggering one",
      { target: 12 },
      { item_number: 7 },
      undefined,
      "refused",
    ],
    [
      "a number: not that number elsewhere",
      { ...gadgets, target: 3 },
      { repo: "acme/other" },
      undefined,
      "refused",
    ],
    ["*: the one named", { target: "*" }, { "pr-number": 12 }, undefined, W12],
    ["*: no falling back", { target: "*" }, {}, undefined, "refused"],
    ["*: not an undeclared id", { target: "*" }, { item_number: "aw_ghost" }, undefined, "refused"],
    ["*: not two numbers", { target: "*" }, { item_number: 7, issue_number: 12 }, undefined, "refused"],
    ["*: one that does not exist", { target: "*" }, { item_number: 999 }, undefined, "failed"],
    ["*: a URL", { target: "*" }, { item_number: "https://github.com/acme/widgets/pull/12" }, undefined, W12],
    [
      "*: not a URL on another server",
      { target: "*" },
      { item_number: "https://git.example/acme/widgets/pull/12" },
      undefined,
      "refused",
    ],
    [
      "another repository is refused",
      { target: "*" },
      { item_number: 3, repo: "acme/gadgets" },
      undefined,
      "refused",
    ],
    ["also when the number names it", { target: "*" }, { item_number: G3 }, undefined, "refused"],
    ["an allowed one", gadgets, { item_number: 3, repo: "ACME/Gadgets" }, undefined, G3],
    ["an allowed one, by its bare name", gadgets, { item_number: 3, repo: "gadgets" }, undefined, G3],
    [
      "an allowed one, by pattern",
      { target: "*", allowed_repos: "x/y, acme/*" },
      { item_number: G3 },
      undefined,
      G3,
    ],
    [
      "a pattern admits no path",
      { target: "*", "target-repo": "*" },
      { item_number: 3, repo: "acme/.." },
      undefined,
      "refused",
    ],
    ["target-repo", { target: "*", "target-repo": "acme/gadgets" }, { item_number: 3 }, undefined, G3],
    [
      "target-repo shuts out the workflow's own",
      { target: "*", "target-repo": "acme/gadgets" },
      { item_number: W7 },
      undefined,
      "refused",
    ],
    [
      "target-repo *",
      { target: "*", "target-repo": "*" },
      { item_number: 3, repo: "acme/gadgets" },
      undefined,
      G3,
    ],
    [
      "the triggering number is not carried to another repository",
      { "target-repo": "acme/gadgets" },
      {},
      undefined,
      "refused",
    ],
    ["repo and number must agree", gadgets, { item_number: W7, repo: "acme/gadgets" }, undefined, "refused"],
  ])("%s", async (_name, settings, fields, on, expected) => {
    const { run, world } = await scenario();
    const ran = await run({ config: { "add-comment": settings }, items: comment(fields), on });
    const landed = expected.includes("#");
    expect(commented(world)).toEqual(landed ? [expected] : []);
    expect(ran.outcomes).toEqual([landed ? "applied" : expected]);
  });

  test.each([[{ item_number: "aw_ghost" }], [{}]])(
    "labels for %j do not fall on the triggering issue",
    async (fields) => {
      const { run } = await scenario();
      const ran = await run({
        compiled: { add_labels: { target: "*" } },
        items: [{ type: "add_labels", labels: ["bug"], ...fields }],
      });
      expect(ran).toMatchObject({
        code: 1,
        requests: [],
        first: { error: { code: "ERR_TARGET", field: "item_number" } },
      });
    },
  );

  test("a skip for want of a triggering item warns, and names the setting", async () => {
    const { run } = await scenario();
    const ran = await run({ config: "add-comment:", items: comment(), on: "schedule" });
    expect(ran).toMatchObject({ code: 0, warnings: [expect.stringContaining("add-comment.target")] });
  });

  test.each([
    [undefined, "applied"],
    ["triggering", "refused"],
  ])("with target %s, an issue that this run created is %s", async (target, outcome) => {
    const { run } = await scenario();
    const items = [
      { type: "create_issue", title: "T", body: "B", temporary_id: "aw_new" },
      ...comment({ item_number: "aw_new" }),
    ];
    expect(
      (await run({ config: { "create-issue": null, "add-comment": { target } }, items })).outcomes,
    ).toEqual(["applied", outcome]);
  });

  test("an existing issue that stands in for a duplicate is not one that this run created", async () => {
    const { run, add } = await scenario();
    const bystander = add("Issue", { title: "Roadmap" });
    const items = [
      { type: "create_issue", title: "Roadmap", body: "B", temporary_id: "aw_new" },
      { type: "close_issue", issue_number: "aw_new" },
    ];
    const ran = await run({
      config: { "create-issue": { "deduplicate-by-title": true }, "close-issue": null },
      items,
    });
    expect(ran.outcomes).toEqual(["skipped", "refused"]);
    expect(bystander.state).toBe("open");
  });

  test("a type for issues does not touch a pull request", async () => {
    const { run, pull } = await scenario();
    const ran = await run({
      config: { "close-issue": { target: "*" } },
      items: [{ type: "close_issue", issue_number: 12 }],
    });
    expect(ran.first.error.message).toContain("is a pull request");
    expect(pull.state).toBe("open");
  });

  test("GH_AW_TARGET_REPO_SLUG is the default repository", async () => {
    const { run, world } = await scenario();
    await run({
      config: { "add-comment": { target: 3 } },
      items: comment(),
      env: { GH_AW_TARGET_REPO_SLUG: "acme/gadgets" },
    });
    expect(commented(world)).toEqual([G3]);
  });

  test("a token that cannot reach the other repository is named as the cause", async () => {
    const { fake, run } = await scenario();
    const token = fake.addToken("this-repository-only", { repos: ["acme/widgets"] });
    const job = { items: comment({ item_number: G3 }), token };
    expect((await run({ ...job, config: { "add-comment": gadgets } })).first.error.suggestion).toContain(
      "add-comment.github-token",
    );
    expect(
      (await run({ ...job, config: { "add-comment": { ...gadgets, "github-token": USER_TOKEN } } })).outcomes,
    ).toEqual(["applied"]);
  });
});

describe("filters", () => {
  test.each([
    [{ "required-labels": ["BUG"] }, "applied"],
    [{ "required-labels": ["bug", "linux"] }, "skipped"],
    [{ "required-title-prefix": "Crash " }, "applied"],
    [{ "required-title-prefix": "crash" }, "skipped"],
  ])("%j: %s", async (settings, outcome) => {
    const { run, issue } = await scenario();
    issue.labels = ["bug"];
    expect(await run({ config: { "add-comment": settings }, items: comment() })).toMatchObject({
      code: 0,
      outcomes: [outcome],
    });
    expect(issue.comments).toHaveLength(outcome === "applied" ? 1 : 0);
  });

  test("a locked conversation is skipped with a warning", async () => {
    const { run, issue } = await scenario();
    issue.locked = true;
    const ran = await run({ config: "add-comment:", items: comment() });
    expect(ran).toMatchObject({
      code: 0,
      outcomes: ["skipped"],
      warnings: [expect.stringContaining("locked")],
    });
  });
});

describe("the triggering item", () => {
  const context = (fields) => ({
    repo: "acme/widgets",
    run_id: "5",
    workflow_id: "acme/widgets/.github/workflows/a.yml@main",
    ...fields,
  });
  const dispatch = (inputs) => ({ name: "workflow_dispatch", payload: { inputs } });
  const completed = (...pull_requests) => ({
    name: "workflow_run",
    payload: { workflow_run: { pull_requests } },
  });

  test.each([
    ["a comment on a pull request", ({ pull }) => eventOf(pull, "issue_comment"), 12],
    ["pull_request_target", ({ pull }) => eventOf(pull, "pull_request_target"), 12],
    ["a review", ({ pull }) => eventOf(pull, "pull_request_review"), 12],
    ["a discussion", ({ discussion }) => eventOf(discussion), 20],
    ["a workflow_run with one pull request", () => completed({ number: 12 }), 12],
    ["a workflow_run with two", () => completed({ number: 12 }, { number: 7 })],
    [
      "a workflow_run with a fork's own pull request",
      () => completed({ number: 12, base: { repo: { url: "https://api.github.com/repos/fork/widgets" } } }),
    ],
    [
      "a repository_dispatch that relays an event",
      () => ({
        name: "repository_dispatch",
        payload: { action: "issues", client_payload: { issue: { number: 7 } } },
      }),
      7,
    ],
    [
      "a workflow_dispatch that relays an event",
      () => dispatch({ event_name: "pull_request", event_payload: '{"pull_request":{"number":12}}' }),
      12,
    ],
    [
      "an aw_context",
      () =>
        dispatch({
          aw_context: JSON.stringify(
            context({ event_type: "issue_comment", item_type: "pull_request", item_number: "12" }),
          ),
        }),
      12,
    ],
    [
      "an aw_context that lacks its run",
      () => dispatch({ aw_context: JSON.stringify({ item_type: "issue", item_number: "7" }) }),
    ],
    ["a push", () => "push"],
  ])("of %s", async (_name, event, number) => {
    const stage = await scenario();
    await stage.run({ config: "add-comment:", items: comment(), on: event(stage) });
    expect(commented(stage.world)).toEqual(number ? [`acme/widgets#${number}`] : []);
  });

  test.each([
    ["is refused", {}, {}, []],
    ["is allowed by the type's list", { "allowed-repos": ["acme/gadgets"] }, {}, ["acme/gadgets#3"]],
    ["is allowed by GH_AW_ALLOWED_REPOS", {}, { GH_AW_ALLOWED_REPOS: "acme/gadgets" }, ["acme/gadgets#3"]],
  ])("relayed from another repository %s", async (_name, settings, env, expected) => {
    const { run, world } = await scenario();
    const on = dispatch({
      event_name: "issues",
      event_payload: '{"issue":{"number":3}}',
      event_repo: "acme/gadgets",
    });
    await run({ config: { "add-comment": settings }, items: comment(), on, env });
    expect(commented(world)).toEqual(expected);
  });
});
