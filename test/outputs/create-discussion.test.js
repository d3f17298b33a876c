import { describe, expect, test } from "vitest";
import { categoriesOf } from "../fake-github/graphql/discussions.js";
import { BOT, scenario, textOf } from "../support/scenario.js";
import {
  CALLER_MARKER,
  DAY,
  WORKFLOW_MARKER,
  happensOnce,
  notesOf,
  olderIssue,
  previews,
  requestsOf,
} from "./support.js";

const starting = requestsOf("create_discussion", { title: "One", body: "Report" });
const [READ, CREATE] = ["query repository", "mutation createDiscussion"];
const FORBIDDEN = { graphqlError: { type: "FORBIDDEN", message: "Resource not accessible by integration" } };
const kinds = ({ created }) => created().map(({ typename }) => typename);
const limited = ({ fake }, permissions) => ({ token: fake.addToken("narrow-token-0123", { permissions }) });
const older = ({ add }, fields) =>
  add("Discussion", {
    author: BOT,
    category: "Announcements",
    body: `Old\n\n${WORKFLOW_MARKER}\n${CALLER_MARKER}`,
    ...fields,
  });

test("reads the categories once, and makes one request a discussion", async () => {
  const { run, created } = await scenario();
  const ran = await run(
    starting({ max: 2, "title-prefix": "[ci] " }, [{ body: "# One\n\nReport" }, { title: "[ci] Two" }]),
  );
  expect(ran.calls).toEqual([READ, CREATE, CREATE]);
  expect(created().map(({ title, body }) => [title, textOf(body)])).toEqual([
    ["[ci] One", "Report"],
    ["[ci] Two", "Report"],
  ]);
  expect(created()[0].body).toContain(`type=discussions)\n\n<!--`);
  expect(ran.outputs).toMatchObject({ create_discussion_error_count: "0", create_discussion_errors: "" });
});

test("expires writes the line that maintenance reads", async () => {
  const { run, created } = await scenario();
  await run({ compiled: { create_discussion: { expires: 168 } }, items: starting().items });
  const [, at] = /^> - \[x\] expires <!-- gh-aw-expires: (\S+) -->/m.exec(created()[0].body);
  expect(Math.round((Date.parse(at) - Date.now()) / DAY)).toBe(7);
});

test.each([
  [6, "applied"],
  [7, "refused"],
])("with min-body-length %i, six characters are %s", async (length, outcome) => {
  const { run } = await scenario();
  expect((await run(starting({ "min-body-length": length }))).outcomes).toEqual([outcome]);
});

test("the error outputs have a line for each item that went wrong", async () => {
  const { run, fake } = await scenario();
  fake.fail(({ input }) => input?.title === "Two", {
    graphqlError: { type: "UNPROCESSABLE", message: "No" },
  });
  const { outputs } = await run(starting({ max: 2 }, [{}, { title: "Two" }, { title: "Th\nree" }]));
  expect(outputs.create_discussion_error_count).toBe("2");
  expect(outputs.create_discussion_errors.split("\n")).toEqual([
    'discussion:1:acme/widgets:Two:Could not create a discussion: GitHub answered "No".',
    expect.stringMatching(/^discussion:2::Th ree:This item is past the limit/),
  ]);
});

test("an error reply that holds the discussion is a success", async () => {
  const stage = await scenario();
  const { fake, run, created } = stage;
  fake.fail(CREATE, {
    after: true,
    status: 200,
    onHit() {
      const [{ nodeId, number, url }] = created();
      const data = { createDiscussion: { discussion: { nodeId, number, url } } };
      this.raw = JSON.stringify({ data, errors: [FORBIDDEN.graphqlError] });
    },
  });
  expect(await run(starting())).toMatchObject({
    calls: [READ, CREATE],
    first: { outcome: "applied", number: 21 },
  });
  expect(kinds(stage)).toEqual(["Discussion"]);
});

describe("the category", () => {
  test.each([
    [{}, undefined, "Announcements", /^$/],
    [{ category: "general" }, undefined, "General", /^$/],
    [{ category: "General" }, "show-and-tell", "Show and tell", /^$/],
    [{ category: "General" }, "Ideas", "General", /^The agent's category, "Ideas", is not among/],
    [
      { category: "audits" },
      undefined,
      "Announcements",
      /^The category setting, "audits", is not among.*"General"/,
    ],
    [{ category: "audits" }, "General", "General", /^The category setting/],
    [{ "required-category": "general" }, "General", "General", /^$/],
    [{ "required-category": "general" }, "Announcements", "General", /gives way to required-category/],
    [{ "required-category": "general", category: "Announcements" }, undefined, "General", /gives way/],
  ])("with %j, and %s from the agent, is %s", async (settings, category, expected, note) => {
    const { run, created } = await scenario();
    expect(notesOf(await run(starting(settings, { category })))).toMatch(note);
    expect(created()).toMatchObject([{ category: expected }]);
  });

  test("is matched by id, and is the first where there is no Announcements", async () => {
    const { run, repo, created } = await scenario();
    repo.categoryNames = ["Ideas", "Polls"];
    await run(starting({ max: 2 }, [{ category: categoriesOf(repo)[1].nodeId }, {}]));
    expect(created().map(({ category }) => category)).toEqual(["Polls", "Ideas"]);
  });

  test("must exist if it is required", async () => {
    const { run } = await scenario();
    const ran = await run(starting({ "required-category": "Audits" }));
    expect(ran).toMatchObject({ writes: [], first: { error: { code: "ERR_CONFIG" } } });
  });
});

describe("labels", () => {
  test.each([
    [{ labels: ["bug"] }, ["LINUX", "Bug"], ["bug", "linux"], /^$/],
    [{ labels: ["gone"] }, ["bug"], ["bug"], /Dropped "gone": acme\/widgets has no such label/],
    [
      { labels: ["bug"], "allowed-labels": ["l*"] },
      ["linux", "question"],
      ["bug", "linux"],
      /Dropped "question"/,
    ],
    [{ "allowed-labels": [] }, ["bug"], [], /Dropped "bug"/],
  ])("with %j, %j becomes %j", async (settings, labels, expected, note) => {
    const { run, created } = await scenario();
    expect(notesOf(await run(starting(settings, { labels })))).toMatch(note);
    expect(created()[0].labels).toEqual(expected);
  });

  test("more than ten are refused", async () => {
    const { run, world, repo } = await scenario();
    const labels = Array.from({ length: 11 }, (_, at) => world.label(repo, `area-${at}`).name);
    expect(await run(starting({}, { labels }))).toMatchObject({
      writes: [],
      first: { error: { code: "ERR_LIMIT" } },
    });
  });

  test.each([READ, "mutation addLabelsToLabelable"])("a refusal of their %s only warns", async (name) => {
    const stage = await scenario();
    stage.fake.fail(name, FORBIDDEN);
    expect(await stage.run(starting({ labels: ["bug"] }))).toMatchObject({
      code: 0,
      warnings: [expect.stringMatching(/labels/)],
    });
    expect(kinds(stage)).toEqual(["Discussion"]);
  });
});

describe("close-older-discussions", () => {
  const superseding = (settings, rest) =>
    starting({ "close-older-discussions": true, ...settings }, {}, rest);

  test.each([
    ["of this workflow", {}, "closed"],
    ["in another category", { category: "General" }, "open"],
    ["that somebody else wrote", { author: "mallory" }, "open"],
    ["of another workflow", { body: "Old\n\n<!-- gh-aw-workflow-id: other -->" }, "open"],
  ])("leaves a discussion %s as it should", async (_name, fields, state) => {
    const stage = await scenario();
    const old = older(stage, fields);
    for (let count = 0; count < 50; count++) stage.add("Discussion");
    await stage.run(superseding());
    expect(old.state).toBe(state);
  });

  test("close-older-key names the series", async () => {
    const stage = await scenario();
    for (const [runId, key] of [
      [98, "Weekly"],
      [99, "daily"],
      [100, "weekly"],
    ])
      await stage.run(superseding({ "close-older-key": key }, { runId }));
    expect(stage.created().map(({ state }) => state)).toEqual(["closed", "open", "open"]);
  });

  test("the comment follows its template", async () => {
    const stage = await scenario();
    const old = older(stage);
    const closeOlderDiscussion = "{workflow_name} {run_url} {newDiscussionNumber} {new_discussion_url}";
    await stage.run(
      superseding({}, { env: { GH_AW_SAFE_OUTPUT_MESSAGES: JSON.stringify({ closeOlderDiscussion }) } }),
    );
    const home = "https://github.com/acme/widgets";
    expect(textOf(old.comments[0].body)).toBe(`Triage ${home}/actions/runs/100 22 ${home}/discussions/22`);
  });

  test("closes nothing under a threat warning, or on a late re-run", async () => {
    const stage = await scenario();
    const old = older(stage);
    const warned = await stage.run(superseding({}, { env: { GH_AW_DETECTION_CONCLUSION: "warning" } }));
    expect([old.state, notesOf(warned)]).toEqual([
      "open",
      expect.stringContaining("Nothing older is closed"),
    ]);
    const later = older(stage);
    await stage.run(superseding({}, { attempt: 2 }));
    expect(later.state).toBe("open");
  });

  const arrange = (stage) => (older(stage), superseding({ labels: ["bug"] }));

  happensOnce("a labelled discussion that supersedes another", {
    arrange,
    writes: [
      CREATE,
      "mutation addLabelsToLabelable",
      "mutation addDiscussionComment",
      "mutation closeDiscussion",
    ],
    state: ({ repo }) =>
      repo.threads
        .slice(3)
        .map(({ stateReason, labels, comments }) => [
          stateReason,
          labels,
          comments.map(({ body }) => textOf(body)),
        ]),
    expected: [
      ["OUTDATED", [], ["Superseded by #22."]],
      [undefined, ["bug"], []],
    ],
  });

  previews("a labelled discussion that supersedes another", {
    arrange,
    actions: ["create a discussion", "add labels to #new", "comment on #21", "close #21"],
    unchecked: expect.arrayContaining(["which older discussions would be closed"]),
  });
});

describe.each([
  ["discussions are off", ({ repo }) => void (repo.discussionsDisabled = true), "ERR_API"],
  ["the token may not read them", (stage) => limited(stage, { issues: "write" }), "ERR_PERMISSION"],
  [
    "the token may only read them",
    (stage) => limited(stage, { issues: "write", discussions: "read" }),
    "ERR_PERMISSION",
  ],
])("when %s", (_name, bar, code) => {
  test("an issue takes the discussion's place, with its settings and its temporary id", async () => {
    const stage = await scenario();
    const old = olderIssue(stage);
    const settings = {
      "title-prefix": "[ci] ",
      labels: ["bug"],
      expires: 7,
      "close-older-discussions": true,
    };
    const ran = await stage.run(starting(settings, { temporary_id: "aw_one" }, bar(stage)));
    expect(ran).toMatchObject({ code: 0, warnings: [expect.stringContaining("An issue takes")] });
    expect(stage.created()).toMatchObject([{ typename: "Issue", title: "[ci] One", labels: ["bug"] }]);
    expect(stage.created()[0].body).toMatch(
      /^Report\n\n> \[!NOTE\]\n> This was meant to be a discussion[^]*gh-aw-expires/,
    );
    expect([old.state, JSON.parse(ran.outputs.temporary_id_map).aw_one.number]).toEqual(["closed", 22]);
  });

  test("a re-run finds that issue, even once discussions work", async () => {
    const stage = await scenario();
    const given = starting({}, {}, bar(stage));
    await stage.run(given);
    const found = { outcomes: ["already-applied"], writes: [] };
    expect(await stage.run({ ...given, attempt: 2 })).toMatchObject(found);
    stage.repo.discussionsDisabled = false;
    expect(await stage.run(starting({}, {}, { attempt: 3 }))).toMatchObject(found);
  });

  test("a re-run falls back if the first attempt made nothing", async () => {
    const stage = await scenario();
    await stage.run(starting({}, {}, { ...bar(stage), attempt: 2 }));
    expect(kinds(stage)).toEqual(["Issue"]);
  });

  test("a key finds that issue in a later run", async () => {
    const stage = await scenario();
    const given = starting({}, { key: "flaky" }, bar(stage));
    await stage.run(given);
    expect(await stage.run({ ...given, runId: 101 })).toMatchObject({ outcomes: ["skipped"], writes: [] });
  });

  test("fallback-to-issue: false fails the item", async () => {
    const stage = await scenario();
    const ran = await stage.run(starting({ "fallback-to-issue": false }, {}, bar(stage)));
    expect([ran.first.outcome, ran.first.error.code, kinds(stage)]).toEqual(["failed", code, []]);
  });
});

test("a re-run finds the discussion, and opens no issue, once the token may only read", async () => {
  const stage = await scenario();
  await stage.run(starting());
  const ran = await stage.run(
    starting({}, {}, { ...limited(stage, { issues: "write", discussions: "read" }), attempt: 2 }),
  );
  expect(ran).toMatchObject({ outcomes: ["already-applied"], writes: [] });
});

test("a token without access to issues can re-run, and use a key", async () => {
  const stage = await scenario();
  await stage.run(
    starting({}, { key: "flaky" }, { ...limited(stage, { discussions: "write" }), attempt: 2 }),
  );
  expect(kinds(stage)).toEqual(["Discussion"]);
});

test.each([
  ["Discussions are disabled for this repository", ["Issue"]],
  ["Title is not acceptable", []],
])("the refusal %j leaves %j", async (message, made) => {
  const stage = await scenario();
  stage.fake.fail(CREATE, { graphqlError: { type: "UNPROCESSABLE", message } });
  await stage.run(starting());
  expect(kinds(stage)).toEqual(made);
});

const switchedOff = ({ repo }) => ((repo.discussionsDisabled = true), starting());

happensOnce("the issue in a discussion's place", {
  arrange: switchedOff,
  writes: ["POST /issues"],
  state: kinds,
  expected: ["Issue"],
  warns: true,
});

previews("the issue in a discussion's place", {
  arrange: switchedOff,
  actions: ["create an issue"],
  unchecked: ["that the repository takes discussions, and in which categories"],
});

happensOnce("two discussions that name each other", {
  arrange: () =>
    starting({ max: 2 }, [
      { temporary_id: "aw_one", body: "See #aw_two" },
      { temporary_id: "aw_two", body: "See #aw_one" },
    ]),
  writes: [CREATE, CREATE, "mutation updateDiscussion"],
  state: ({ created }) => created().map(({ body }) => textOf(body)),
  expected: ["See #22", "See #21"],
});
