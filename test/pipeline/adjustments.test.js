import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readRunContext } from "../../src/action/environment.js";
import { readInputs } from "../../src/action/inputs.js";
import { isObject } from "../../src/base/json.js";
import { runPipeline } from "../../src/pipeline/run-pipeline.js";
import { EDIT, PULL, proposing } from "../code/support.js";
import { scenario } from "../support/scenario.js";

const ignore = () => undefined;

/** The result of previewing one item. The results file has only the messages, so this asks the pipeline. */
async function preview({ environment, fake }, job) {
  const env = environment({ ...job, staged: true });
  const inputs = readInputs(env);
  const { report } = await runPipeline(inputs, {
    run: readRunContext(env, inputs.caller),
    secrets: [],
    env: { PATH: process.env.PATH, ...env },
    clock: { now: fake.clock.now, sleep: ignore, deadline: () => ignore },
    log: { info: ignore, warning: ignore, error: ignore },
    signal: new AbortController().signal,
  });
  expect(report).toMatchObject({ problems: [], warnings: [] });
  expect(report.results[0].problem).toBeUndefined();
  return report.results[0];
}

const pasted = (settings, fragment) => ({
  ...settings,
  ...Object.fromEntries(
    Object.entries(fragment).map(([key, value]) => [
      key,
      isObject(value) && isObject(settings[key]) ? pasted(settings[key], value) : value,
    ]),
  ),
});

const jobOf = (type, settings, item, on) => ({
  config: { [type]: settings },
  items: [{ type, ...item }],
  on,
});
const gone = (...texts) => texts.map((was) => ({ was, became: "" }));
const ISSUE = { title: "Crash", body: "It crashes." };

async function expectPastingAllows(stage, job, offered, changes) {
  const [type] = Object.keys(job.config);
  const { adjustments } = await preview(stage, job);
  expect(adjustments).toHaveLength(1);
  expect(adjustments[0].setting).toEqual({ [type]: offered });
  expect(adjustments[0].changes).toEqual(changes);
  const config = pasted(job.config, adjustments[0].setting);
  expect(await preview(stage, { ...job, config })).toMatchObject({ outcome: "staged", adjustments: [] });
}

describe("pasting the offered setting ends the adjustment", () => {
  const DEPLOY = {
    "event-type": "deploy",
    repository: "acme/widgets",
    inputs: { stage: { type: "string" } },
  };
  test.each(
    [
      [
        "add-labels",
        { allowed: ["bug", "q*"] },
        { labels: ["bug", "linux"] },
        { allowed: ["bug", "q*", "linux"] },
        gone("linux"),
      ],
      ["add-labels", { blocked: ["Bug", "~*"] }, { labels: ["bug"] }, { blocked: ["~*"] }, gone("bug")],
      [
        "add-labels",
        { blocked: ["bug"], allowed: ["linux"] },
        { labels: ["bug"] },
        { blocked: [], allowed: ["linux", "bug"] },
        gone("bug"),
      ],
      ["add-labels", { allowed: [] }, { labels: ["a, b"] }, { allowed: ["a, b"] }, gone("a, b")],
      [
        "add-labels",
        { max: 1 },
        { labels: ["bug", "linux", "question"] },
        { max: 3 },
        gone("linux", "question"),
      ],
      ["add-labels", {}, { labels: ["new"] }, { "create-if-missing": true }, gone("new")],
      [
        "add-labels",
        { "issue-intent": false },
        { labels: [{ name: "bug", suggest: true }] },
        { "issue-intent": null },
        [{ was: "suggested", became: "made" }],
      ],
      [
        "remove-labels",
        { allowed: ["linux"] },
        { labels: ["bug"] },
        { allowed: ["linux", "bug"] },
        gone("bug"),
      ],
      [
        "create-issue",
        { "allowed-labels": ["bug"] },
        { ...ISSUE, labels: ["linux"] },
        { "allowed-labels": ["bug", "linux"] },
        gone("linux"),
      ],
      [
        "create-issue",
        { assignees: ["octocat"] },
        { ...ISSUE, assignees: ["copilot"] },
        { assignees: ["octocat", "copilot"] },
        gone("copilot"),
      ],
      ["update-issue", {}, { title: "New", body: "More" }, { "allow-title": true }, gone("New")],
      [
        "update-issue",
        { "allow-labels": false },
        { labels: ["bug"], body: "More" },
        { "allow-labels": true },
        gone("bug"),
      ],
      ["close-issue", { "allow-body": false }, { body: "Done" }, { "allow-body": true }, gone("Done")],
      [
        "close-issue",
        { "state-reason": "completed" },
        { state_reason: "not_planned" },
        { "state-reason": "not_planned" },
        [{ was: "not_planned", became: "completed" }],
      ],
      [
        "assign-to-user",
        { allowed: ["hubot"] },
        { assignee: "@octocat" },
        { allowed: ["hubot", "octocat"] },
        gone("octocat"),
      ],
      ["assign-to-user", {}, { assignee: "copilot" }, { allowed: ["*", "copilot"] }, gone("copilot")],
      [
        "unassign-from-user",
        { blocked: ["copilot-swe-agent[bot]"] },
        { assignee: "copilot" },
        { blocked: [] },
        gone("copilot"),
      ],
      [
        "add-reviewer",
        { "allowed-team-reviewers": ["core"] },
        { team_reviewers: ["docs"] },
        { "allowed-team-reviewers": ["core", "docs"] },
        gone("docs"),
        "pull",
      ],
      [
        "update-pull-request",
        { "allow-draft": false },
        { title: "New", draft: true },
        { "allow-draft": true },
        gone("true"),
        "pull",
      ],
      [
        "create-discussion",
        { "required-category": "General" },
        { ...ISSUE, category: "Show and tell" },
        { "required-category": "Show and tell" },
        [{ was: "Show and tell", became: "General" }],
      ],
      [
        "dispatch-repository",
        { tools: { deploy: DEPLOY } },
        { tool_name: "deploy", inputs: { region: "eu" } },
        { tools: { deploy: { inputs: { ...DEPLOY.inputs, region: { required: false } } } } },
        gone('{"region":"eu"}'),
      ],
    ].map(([type, settings, item, offered, changes, on = "issue"]) => [
      type,
      settings,
      { item, offered, changes, on },
    ]),
  )("%s with %j", async (type, settings, { item, offered, changes, on }) => {
    const stage = await scenario();
    await expectPastingAllows(stage, jobOf(type, settings, item, stage[on]), offered, changes);
  });

  test("a label that a discussion keeps", async () => {
    const stage = await scenario();
    const on = stage.add("Discussion", { labels: ["linux"] });
    const job = jobOf("update-discussion", { "allowed-labels": ["bug"] }, { labels: ["bug"] }, on);
    await expectPastingAllows(stage, job, { "allowed-labels": ["bug", "linux"] }, gone("remove linux"));
  });

  test("an issue that joins the day's", async () => {
    const stage = await scenario();
    const job = jobOf("create-issue", { "group-by-day": true }, ISSUE, "schedule");
    await stage.run({ ...job, runId: 99 });
    await expectPastingAllows(stage, job, { "group-by-day": false }, gone("Crash"));
  });

  test("a file that is not uploaded", async () => {
    const stage = await withUploads("a.html", "b.csv");
    const job = jobOf("upload-artifact", { "allowed-paths": ["**/*.html"] }, { path: "report" });
    await expectPastingAllows(
      stage,
      job,
      { "allowed-paths": ["**/*.html", "report/b.csv"] },
      gone("report/b.csv"),
    );
  });

  test.each([
    [
      { draft: true },
      {},
      { draft: false },
      { draft: false },
      [{ was: "draft: false", became: "draft: true" }],
    ],
    [
      { "excluded-files": ["dist", "*.log"] },
      { "dist/app.js": "x\n" },
      {},
      { "excluded-files": ["*.log"] },
      gone("dist/app.js"),
    ],
    [
      { "protected-files": { policy: "request-review", exclude: ["go.mod"] } },
      { "package.json": "[]\n" },
      {},
      { "protected-files": { policy: "request-review", exclude: ["go.mod", "./package.json"] } },
      undefined,
    ],
  ])("create-pull-request with %j", async (settings, files, item, offered, changes) => {
    const stage = await proposing([{ ...EDIT, ...files }]);
    const job = jobOf("create-pull-request", settings, { ...PULL, ...item }, "schedule");
    await expectPastingAllows(stage, job, offered, changes);
  });
});

async function withUploads(...names) {
  const stage = await scenario();
  const folder = "gh-aw/safeoutputs/upload-artifacts/report";
  mkdirSync(join(stage.folder, folder), { recursive: true });
  for (const name of names) stage.put("x", `${folder}/${name}`);
  return stage;
}

describe("no setting is offered", () => {
  async function expectOnlyChanges(stage, job, changes) {
    const [{ setting, ...adjustment }] = (await preview(stage, job)).adjustments;
    expect({ setting, changes: adjustment.changes }).toEqual({ setting: undefined, changes });
  }

  test.each(["*", "a*", "!bug", "${{ secrets.KEY }}"])(
    "for the label %s, which would not match only itself",
    async (label) => {
      const job = jobOf("add-labels", { allowed: ["q*"] }, { labels: [label] });
      await expectOnlyChanges(await scenario(), job, gone(label));
    },
  );

  test("for a file whose name would be a pattern", async () => {
    const job = jobOf("upload-artifact", { "allowed-paths": ["**/*.html"] }, { path: "report" });
    await expectOnlyChanges(await withUploads("a.html", "{b,c}.csv"), job, gone("report/{b,c}.csv"));
  });

  test.each([
    ["add-labels", { blocked: ["~*", "~deploy"] }, { labels: ["~deploy"] }, "~deploy"],
    ["assign-to-user", { blocked: ["*[bot]"] }, { assignee: "copilot" }, "copilot"],
  ])("to take a pattern off the blocked list of %s", async (type, settings, item, name) => {
    await expectOnlyChanges(await scenario(), jobOf(type, settings, item), gone(name));
  });

  test.each([
    ["remove-labels", { labels: [{ name: "bug", rationale: "Fixed" }] }, gone("Fixed"), "issue"],
    ["close-discussion", { reason: "ANSWERED" }, [{ was: "ANSWERED", became: "RESOLVED" }], "discussion"],
    ["comment-memory", { body: "One\n``````\nTwo" }, [{ was: "``````", became: "````` `" }], "issue"],
  ])("where none is the cause, in %s", async (type, item, changes, on) => {
    const stage = await scenario();
    await expectOnlyChanges(stage, jobOf(type, {}, item, stage[on]), changes);
  });
});

test("only the first changes are kept, and a long one is cut", async () => {
  const stage = await scenario();
  const labels = Array.from({ length: 30 }, (_, at) => `label-${at}`);
  const [many] = (await preview(stage, jobOf("remove-labels", { allowed: [] }, { labels }))).adjustments;
  expect(many).toMatchObject({
    changes: gone(...labels.slice(0, 10)),
    setting: { "remove-labels": { allowed: labels } },
  });
  const job = jobOf("close-issue", { "allow-body": false }, { body: "word ".repeat(2000) });
  expect((await preview(stage, job)).adjustments[0].changes[0].was).toHaveLength(500);
});
