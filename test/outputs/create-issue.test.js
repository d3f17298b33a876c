import { describe, expect, test } from "vitest";
import { BOT, scenario, textOf } from "../support/scenario.js";
import {
  ATTRIBUTION,
  CALLER_MARKER,
  HOUR,
  KEY,
  WORKFLOW_MARKER,
  filing,
  filingOnIssue,
  happensOnce,
  masked,
  notesOf,
  previews,
} from "./support.js";

test("an issue takes one request, and the outputs name the first", async () => {
  const { run, created } = await scenario();
  const ran = await run(filing({ max: 2 }, [{}, { title: "Two" }]));
  expect(ran.calls).toEqual(["POST /issues", "POST /issues"]);
  expect(created()).toMatchObject([{ title: "One", author: BOT }, { title: "Two" }]);
  expect(textOf(created()[0].body)).toBe("First task");
  expect(ran.outputs).toMatchObject({
    created_issue_number: "21",
    created_issue_url: "https://github.com/acme/widgets/issues/21",
  });
});

test("a preview leaves the outputs empty", async () => {
  const { run } = await scenario();
  const ran = await run(filing({}, {}, { staged: true }));
  expect(ran.outputs).toMatchObject({ created_issue_number: "", created_issue_url: "" });
});

test("in another repository the triggering issue is no parent", async () => {
  const { run, created, other } = await scenario();
  const ran = await run(filingOnIssue({ "target-repo": "acme/gadgets" }));
  expect(ran.calls).toEqual(["POST /issues"]);
  expect(textOf(created(other)[0].body)).toBe("First task");
  expect(created(other)[0].body).toContain(" for acme/widgets#7");
});

test("an item that the agent's job marked as a duplicate is skipped", async () => {
  const { run } = await scenario();
  const ran = await run(filing({}, { _dropped_duplicate_by_title: true }));
  expect(ran).toMatchObject({ code: 0, outcomes: ["skipped"], calls: [] });
});

test("compiled keys for the agent's job raise no warning", async () => {
  const { run } = await scenario();
  const compiled = { create_issue: { normalize_closing_keywords: true } };
  expect(await run({ ...filing(), config: undefined, compiled })).toMatchObject({
    outcomes: ["applied"],
    warnings: [],
  });
});

describe("the title", () => {
  test.each([
    ["[bot] ", "One", "[bot] One"],
    ["[bot] ", "[bot] One", "[bot] One"],
    ["[bot] ", "[bot]One", "[bot]One"],
    ["CI ", "CIRCLE is down", "CI CIRCLE is down"],
  ])("under the prefix %j, %j becomes %j", async (prefix, title, expected) => {
    const { run, created } = await scenario();
    await run(filing({ "title-prefix": prefix }, { title }));
    expect(created()[0].title).toBe(expected);
  });

  test.each([
    ["# One\n\nText", "Text"],
    ["## [bot] one\nText", "Text"],
    ["# One more\n\nText", "# One more\n\nText"],
  ])("is not repeated as a heading: %j", async (body, expected) => {
    const { run, created } = await scenario();
    await run(filing({ "title-prefix": "[bot] " }, { body }));
    expect(textOf(created()[0].body)).toBe(expected);
  });
});

describe("labels", () => {
  const LOOKED_UP = ["GET /labels", "POST /issues"];
  test.each([
    ["configured ones are not looked up", { labels: ["auto"] }, [], ["auto"], ["POST /issues"]],
    ["the agent's join them, once each", { labels: ["bug"] }, ["BUG", "linux"], ["bug", "linux"], LOOKED_UP],
    [
      "one that does not exist is dropped",
      {},
      ["bug", "fresh"],
      ["bug"],
      LOOKED_UP,
      /Dropped .?fresh.*create-if-missing/,
    ],
    ["create-if-missing creates it", { "create-if-missing": true }, ["fresh"], ["fresh"], ["POST /issues"]],
    [
      "allowed-labels filters",
      { "allowed-labels": ["bug"] },
      ["bug", "linux"],
      ["bug"],
      ["POST /issues"],
      /linux.*allowed-labels/,
    ],
    [
      "a pattern vouches for none",
      { "allowed-labels": ["li*"] },
      ["linux", "lisp"],
      ["linux"],
      LOOKED_UP,
      /lisp/,
    ],
    ["an empty allowed-labels allows none", { "allowed-labels": [] }, ["bug"], [], ["POST /issues"], /bug/],
  ])("%s", async (_name, settings, labels, expected, calls, note = /^$/) => {
    const { run, created } = await scenario();
    const ran = await run(filing(settings, { labels }));
    expect(created()[0].labels).toEqual(expected);
    expect(ran.calls).toEqual(calls);
    expect(notesOf(ran)).toMatch(note);
  });
});

test("the configured assignees and the agent's are merged", async () => {
  const { run, created } = await scenario();
  const ran = await run(filing({ assignees: "octocat" }, { assignees: ["Octocat", "hubot"] }));
  expect(created()[0].assignees).toEqual(["octocat", "hubot"]);
  expect(ran.calls).toEqual(["POST /issues"]);
});

test.each([
  ["labels", 10],
  ["assignees", 5],
])("more %s than %i, the configured ones included, are refused", async (field, most) => {
  const { run } = await scenario();
  const names = Array.from({ length: most }, (_name, at) => `name${at}`);
  const ran = await run(filing({ [field]: names, "create-if-missing": true }, { [field]: ["extra"] }));
  expect(ran).toMatchObject({
    calls: [],
    first: { outcome: "refused", error: { code: "ERR_LIMIT", field } },
  });
});

test("labels and assignees that GitHub drops in silence are reported", async () => {
  const { run, fake } = await scenario();
  const token = fake.addToken("outsider-token", { login: "outsider", push: false });
  const ran = await run(filing({ labels: ["bug"], assignees: ["octocat"] }, {}, { token }));
  expect(ran.outcomes).toEqual(["applied"]);
  expect(ran.warnings.join("\n")).toMatch(/ignored the labels .?bug[^]*ignored the assignees .?octocat/);
});

describe("the body", () => {
  const HISTORY =
    "https://github.com/search?q=repo%3Aacme%2Fwidgets+%22gh-aw-workflow-call-id%3A+acme%2Fwidgets%2Ftriage%22&type=issues";
  const RUN = "https://github.com/acme/widgets/actions/runs/100";
  const EXPIRY =
    /^> - \[x\] expires <!-- gh-aw-expires: (\S+Z) --> on \w{3} \d+, \d{4}, \d+:\d\d [AP]M UTC$/m;

  async function bodyOf(given) {
    const { run, created } = await scenario();
    await run(given);
    return masked(created()[0].body);
  }

  test("ends in the footer and the markers", async () => {
    expect(await bodyOf(filing())).toBe(
      `First task\n\n> Generated by [Triage](${RUN}) · [history](${HISTORY})\n\n${ATTRIBUTION}\n${WORKFLOW_MARKER}\n${CALLER_MARKER}\n${KEY}`,
    );
  });

  test("has every part in the order that gh-aw's readers expect", async () => {
    const env = {
      GH_AW_TRACKER_ID: "track-1",
      GH_AW_ENGINE_ID: "copilot",
      GH_AW_ENGINE_VERSION: "1.2",
      GH_AW_ENGINE_MODEL: "large",
      GH_AW_WORKFLOW_SOURCE: "acme/flows/triage.md@v1",
      GH_AW_WORKFLOW_SOURCE_URL: "https://github.com/acme/flows",
      GH_AW_DETECTION_CONCLUSION: "warning",
      GH_AW_SAFE_OUTPUT_MESSAGES: JSON.stringify({
        detectionWarning: "Careful with {workflow_name}.",
        bodyHeader: "From {workflowName}",
        footer: "> By {run_url} for {triggering_number} {unknown}",
        footerInstall: "> Get {workflow_source}",
      }),
    };
    const settings = { expires: "2h", "close-older-key": " Weekly Report! ", "body-footer": "Ask the team." };
    const body = await bodyOf(filingOnIssue(settings, {}, { env }));
    expect(body.replace(EXPIRY, "EXPIRY").split(/\n+/)).toEqual([
      "Careful with Triage.",
      "From Triage",
      "First task",
      "Related to #7",
      "Ask the team.",
      "<!-- gh-aw-tracker-id: track-1 -->",
      `> By ${RUN} for 7 {unknown}`,
      ">",
      "> Get acme/flows/triage.md@v1",
      ">",
      "EXPIRY",
      `<!-- gh-aw-agentic-workflow: Triage, gh-aw-tracker-id: track-1, engine: copilot, version: 1.2, model: large, id: 100, workflow_id: triage, run: ${RUN} -->`,
      WORKFLOW_MARKER,
      CALLER_MARKER,
      "<!-- gh-aw-close-key: weekly-report -->",
      KEY,
    ]);
  });

  test("has a default footer that names the engine, the cost and the command", async () => {
    const env = {
      GH_AW_WORKFLOW_EMOJI: "🔎",
      GH_AW_ENGINE_ID: "copilot",
      GH_AW_ENGINE_MODEL: "large",
      GH_AW_AIC: "1.23",
      GH_AW_AMBIENT_CONTEXT: "9000",
      GH_AW_COMMANDS: '["triage"]',
    };
    expect(await bodyOf(filingOnIssue({}, {}, { env }))).toContain(
      `> Generated by [🔎 Triage](${RUN}) for #7 · copilot · large · 1.2 AIC · ⊞ 9K · [history](${HISTORY})\n>\n> Comment \`/triage\` to run this again.`,
    );
  });

  test("keeps the expiry and the markers without a footer", async () => {
    const body = await bodyOf(filing({ footer: false, expires: 1 }));
    expect(body.replace(EXPIRY, "EXPIRY")).toBe(
      `First task\n\nEXPIRY\n\n${WORKFLOW_MARKER}\n${CALLER_MARKER}\n${KEY}`,
    );
  });

  test.each([
    ["days when written by hand", { config: { "create-issue": { expires: 2 } } }, 48],
    ["the unit given", { config: { "create-issue": { expires: "1w" } } }, 168],
    ["hours when compiled", { config: undefined, compiled: { create_issue: { expires: 2 } } }, 2],
  ])("expires in %s", async (_name, settings, hours) => {
    const [, at] = EXPIRY.exec(await bodyOf({ ...filing(), ...settings }));
    expect((Date.parse(at) - Date.now()) / HOUR).toBeCloseTo(hours, 1);
  });
});

test.each([
  ["by another author", (body) => ({ author: "mallory", body })],
  ["inside a code block", (body) => ({ author: BOT, body: `\`\`\`\n${body}\n\`\`\`` })],
])("a re-run does not take a copy of its key %s for its issue", async (_name, forge) => {
  const { run, add, created } = await scenario();
  const staged = await run(filing({}, {}, { staged: true }));
  add("Issue", forge(staged.first.writes[0].shows.body));
  expect((await run(filing({}, {}, { attempt: 2 }))).outcomes).toEqual(["applied"]);
  expect(created()).toHaveLength(1);
});

test("a re-run finds its issue, closed and behind a hundred newer ones", async () => {
  const { run, add, created, world } = await scenario();
  await run(filing());
  world.setState(created()[0], "closed");
  for (let count = 0; count < 101; count++) add("Issue", { author: BOT });
  const ran = await run(filing({}, {}, { attempt: 2 }));
  expect(ran).toMatchObject({
    outcomes: ["already-applied"],
    calls: ["query viewer", "GET /issues", "GET /issues"],
  });
});

happensOnce("an issue", {
  arrange: () => filing(),
  writes: ["POST /issues"],
  state: ({ created }) => created().map(({ title }) => title),
  expected: ["One"],
});

previews("an issue", {
  arrange: () => filing({ "title-prefix": "[bot] ", assignees: ["hubot"] }, { labels: ["bug"] }),
  actions: ["create an issue"],
  unchecked: [expect.stringMatching(/labels .?bug.? exist/)],
});
