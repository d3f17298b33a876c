import { posix } from "node:path";
import { NoOperationTraceWriter } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { loadSettings } from "../src/config/settings.js";
import { loadGateSettings } from "../src/gate/settings.js";
import { loadMemorySettings } from "../src/memory/settings.js";
import { TOKEN, USER_TOKEN, scenario, textOf } from "./support/scenario.js";
import {
  ACTION,
  OWN_ACTION,
  REUSABLE,
  action,
  list,
  ownAction,
  parserErrors,
  read,
  reusable,
  unknownNames,
  workflowAt,
} from "./support/workflow-files.js";
import { WorkflowRun, holds } from "./support/workflow-run.js";

const inFiles = [
  ...list(".github/workflows"),
  ...list("examples")
    .flatMap(list)
    .filter((path) => /\/workflow\.(?:yml|md)$/.test(path)),
].map((path) => [path, workflowAt(path)]);

/** A block with steps or a call under `jobs:` is a workflow, though it may leave out its trigger. */
const inDocs = ["README.md", ...list("docs")].flatMap((page) =>
  Array.from(read(page).matchAll(/^```yaml\n([^]*?)^```/gm), ([, content]) => content)
    .filter((content) => /^jobs:[^]*^ {4}(?:steps|uses):/m.test(content))
    .map((content) => [page, /^on:/m.test(content) ? content : `on: push\n${content}`]),
);

test.each(["action.yml", ".github/actions/apply/action.yml"])("%s passes GitHub's parser", (path) => {
  const file = { name: "action.yml", content: read(path) };
  expect(parseAction(file, new NoOperationTraceWriter()).context.errors.getErrors()).toEqual([]);
});

test.each([...inFiles, ...inDocs])("%s names no action that runs on a retired Node", (_, content) => {
  const firstOnNode24 = { checkout: 5, "setup-node": 5, "upload-artifact": 6, "download-artifact": 7 };
  const used = Array.from(content.matchAll(/actions\/([\w-]+)@v(\d+)/g));
  expect(used.filter(([, name, major]) => major < firstOnNode24[name]).map(([uses]) => uses)).toEqual([]);
});

describe.each([...inFiles, ...inDocs])("the workflow in %s", (_, content) => {
  const workflow = parse(content);
  const jobs = Object.values(workflow.jobs);
  const steps = jobs.flatMap((job) => job.steps ?? []);

  test("passes GitHub's parser, and names only what exists", async () => {
    expect(await parserErrors(content)).toEqual([]);
    expect(unknownNames(workflow)).toEqual([]);
  });

  test("has sound settings, and no expression in a script", async () => {
    const written = [...jobs, ...steps]
      .filter(({ uses }) => uses === ACTION || uses === REUSABLE)
      .map((use) => use.with ?? {})
      .filter(({ config }) => config && !config.startsWith("${{"));
    const warningsOf = async ({ command = "apply", config }) => {
      const load = { apply: loadSettings, gate: loadGateSettings }[command];
      const source = { origin: "inline", value: parse(config) };
      return (await (load ? load(source, {}) : loadMemorySettings(source, {}, {}))).warnings;
    };
    expect((await Promise.all(written.map(warningsOf))).flat()).toEqual([]);
    expect(steps.filter(({ run }) => run?.includes("${{"))).toEqual([]);
  });
});

describe("those checks can fail", () => {
  const sound = `
on:
  workflow_call:
    inputs: { dry: { type: boolean } }
    secrets: { writer: {} }
    outputs: { url: { value: "\${{ jobs.direct.outputs.url }}" } }
jobs:
  direct:
    runs-on: ubuntu-latest
    outputs: { url: "\${{ steps.apply.outputs.comment_url }}" }
    steps:
      - { id: apply, uses: ${ACTION}, with: { staged: "\${{ inputs.dry }}" } }
  called:
    uses: ${REUSABLE}
    with: { artifact: requests, file: a.json }
    secrets: { github-token: "\${{ secrets.writer }}" }
  after:
    needs: [direct, called]
    if: needs.called.outputs.status == 'success' && needs.direct.outputs['url']
    runs-on: ubuntu-latest
    steps: [{ run: "true" }]
`;

  test("but not on a sound workflow", async () => {
    expect([...(await parserErrors(sound)), ...unknownNames(parse(sound))]).toEqual([]);
  });

  test.each([
    ["runs-on:", "run-on:"],
    ["== 'success'", "= 'success'"],
  ])("the parser's, when %s becomes %s", async (right, wrong) => {
    expect(await parserErrors(sound.replace(right, wrong))).not.toEqual([]);
  });

  test.each([
    ["{ staged:", "{ stage:", "action input stage"],
    ["file:", "path:", "workflow input path"],
    ["artifact: requests, ", "", "missing input artifact"],
    ["github-token:", "token:", "workflow secret token"],
    ["inputs.dry", "inputs.wet", "input wet"],
    ["secrets.writer", "secrets.reader", "secret reader"],
    ["steps.apply", "steps.applied", "steps.applied"],
    ["inputs.dry", "steps.apply.outputs.status", "steps.apply"],
    ["comment_url", "comment-url", "output of apply: comment-url"],
    ["outputs.status", "outputs.state", "output of called: state"],
    ["['url']", "['link']", "output of direct: link"],
    ["jobs.direct", "jobs.indirect", "jobs.indirect"],
    ["[direct, called]", "[direct]", "needs.called"],
    ["[direct, called]", "[direct, called, other]", "job other"],
  ])("ours, when %s becomes %s", (right, wrong, finding) => {
    expect(unknownNames(parse(sound.replace(right, wrong)))).toEqual([finding]);
  });
});

describe("the reusable workflow", () => {
  const comment = (body) => `${JSON.stringify({ type: "add_comment", body })}\n`;
  const requests = (content = comment("Hello.")) => ({ requests: { "requests.jsonl": content } });
  const call = (inputs, secrets) => ({
    uses: REUSABLE,
    permissions: { issues: "write", ...(inputs?.["config-file"] && { contents: "read" }) },
    with: { artifact: "requests", config: "add-comment:", ...inputs },
    secrets,
  });
  const commentsOn = (issue) => issue.comments.map(({ body }) => textOf(body));
  const reportIn = (files) => JSON.parse(files["safe-output-results.json"]);

  async function calling(inputs, { secrets, ...options } = {}) {
    const stage = await scenario();
    const run = new WorkflowRun(stage, { artifacts: requests(), ...options });
    const start = async () => (await run.attempt({ jobs: { call: call(inputs, secrets) } })).call;
    return { ...stage, run, start };
  }

  const RESULTS = ["success", "failure", "cancelled", "skipped"];
  test.each([
    { staged: false, environment: "", previews: false, writesAfter: RESULTS },
    { staged: false, environment: "review", previews: true, writesAfter: ["success"] },
    { staged: true, environment: "", previews: true, writesAfter: [] },
    { staged: true, environment: "review", previews: true, writesAfter: [] },
  ])("starts the right jobs for staged $staged and environment $environment", (row) => {
    const { previews, writesAfter, ...inputs } = row;
    const { preview, write } = reusable.jobs;
    const writes = (cancelled) => (result) =>
      holds(
        write.if,
        { inputs, needs: { preview: { result } } },
        { success: result === "success", cancelled },
      );
    expect(holds(preview.if, { inputs }, { success: true })).toBe(previews);
    expect(RESULTS.filter(writes(false))).toEqual(writesAfter);
    expect(RESULTS.filter(writes(true))).toEqual([]);
  });

  test("asks for no permission, and runs nothing from the caller's checkout", () => {
    const jobs = Object.values(reusable.jobs);
    expect([reusable, ...jobs].filter((part) => "permissions" in part)).toEqual([]);
    expect(jobs.flatMap(({ steps }) => steps).filter(({ uses }) => uses?.startsWith("."))).toEqual([]);
  });

  test("runs the bundle of its own commit, whoever hosts it", () => {
    const steps = Object.values(reusable.jobs).flatMap((job) => job.steps);
    const used = steps.flatMap(({ uses }) => uses ?? []).filter((uses) => !uses.startsWith("actions/"));
    expect(used).toEqual([OWN_ACTION, OWN_ACTION]);
    expect({ ...ownAction.runs, main: posix.join(OWN_ACTION.slice(2), ownAction.runs.main) }).toEqual(
      action.runs,
    );
    for (const part of ["inputs", "outputs"])
      expect(Object.keys(action[part])).toEqual(expect.arrayContaining(Object.keys(ownAction[part])));
  });

  test("has each input, secret and output documented", () => {
    const { inputs, secrets, outputs } = reusable.on.workflow_call;
    const rows = Array.from(read("docs/workflows.md").matchAll(/^\| `([\w-]+)` /gm), ([, name]) => name);
    expect(rows).toEqual([inputs, secrets, outputs].flatMap(Object.keys));
  });

  test("writes in one job when there is no environment", async () => {
    const { run, start, issue } = await calling();
    const { result, outputs } = await start();
    expect([result, outputs.status, outputs.custom]).toEqual(["success", "success", "{}"]);
    expect(JSON.parse(outputs.results)).toMatchObject([{ outcome: "applied" }]);
    expect(reportIn(run.artifacts[outputs["results-artifact"]]).staged).toBe(false);
    expect([run.uses.map(({ job }) => job), run.approvals]).toEqual([["write"], []]);
    expect(commentsOn(issue)).toEqual(["Hello."]);
  });

  test("neither writes nor asks for approval when staged", async () => {
    const { run, start, fake } = await calling({ staged: true, environment: "review" });
    const { result, outputs } = await start();
    expect([result, outputs.status, outputs.custom]).toEqual(["success", "success", "{}"]);
    expect(JSON.parse(outputs.results)).toMatchObject([{ outcome: "staged" }]);
    expect(reportIn(run.artifacts[outputs["results-artifact"]]).staged).toBe(true);
    expect([run.approvals, fake.writes]).toEqual([[], []]);
  });

  test("previews, waits for approval, and only then uses the token that writes", async () => {
    let before;
    const approve = () => (before = { tokens: fake.requests.map(({ token }) => token), writes: fake.writes });
    const { run, start, fake, issue } = await calling(
      { environment: "review", config: "add-comment: { required-title-prefix: Crash }" },
      { approve, secrets: { "github-token": USER_TOKEN } },
    );
    await start();
    expect([new Set(before.tokens), before.writes]).toEqual([new Set([TOKEN]), []]);
    expect(JSON.stringify(reusable.jobs.preview)).not.toContain("secrets.github-token");
    expect(run.approvals).toEqual(["review"]);
    expect(run.uses[0].summary).toContain("Hello.");
    expect(issue.comments).toMatchObject([{ author: "maintainer" }]);
  });

  test("previews with preview-token, if there is one", async () => {
    const { run, start } = await calling({ staged: true }, { secrets: { "preview-token": USER_TOKEN } });
    await start();
    expect(run.uses[0].inputs["github-token"]).toBe(USER_TOKEN);
  });

  test("gives no success after a rejection", async () => {
    const { start, fake } = await calling({ environment: "review" }, { approve: () => false });
    expect(await start()).toMatchObject({
      result: "failure",
      outputs: { status: "", results: "[]", custom: "{}" },
    });
    expect(fake.writes).toEqual([]);
  });

  test("writes nothing if the artifact changes after its preview", async () => {
    const approve = () => Object.assign(run.artifacts, requests(comment("Something else.")));
    const { run, start, fake } = await calling({ environment: "review" }, { approve });
    expect((await start()).result).toBe("failure");
    expect([run.approvals, fake.writes]).toEqual([["review"], []]);
  });

  test("writes nothing if the runner drops the commit of the previewed settings", async () => {
    const { start, fake } = await calling(
      { environment: "review", config: "", "config-file": "settings.yml" },
      {
        files: { "settings.yml": "add-comment:" },
        approve: () => true,
        secrets: { "github-token": "commit-0" },
      },
    );
    expect([(await start()).result, fake.requests]).toEqual(["failure", []]);
  });

  test("reads config-file from the default branch as the preview saw it, on a pull request too", async () => {
    const stage = await scenario();
    const settings = (footer) => ({ "settings.yml": `add-comment: { body-footer: ${footer} }` });
    const run = new WorkflowRun(stage, {
      on: stage.pull,
      files: settings("Previewed."),
      artifacts: { requests: { ...requests().requests, ...settings("Planted.") } },
      approve: () => run.commits.push(settings("Later.")),
    });
    const job = call({ environment: "review", config: "", "config-file": "settings.yml" });
    await run.attempt({
      jobs: { call: { ...job, permissions: { contents: "read", "pull-requests": "write" } } },
    });
    expect(stage.pull.comments).toMatchObject([{ body: expect.stringContaining("Previewed.") }]);
  });

  test("lets the rest be approved when an item is refused, and uploads the failed step's results", async () => {
    const artifacts = requests(`${comment("Hello.")}{"type":"close_issue"}\n`);
    const { run, start, issue } = await calling(
      { environment: "review" },
      { artifacts, approve: () => true },
    );
    const { result, outputs } = await start();
    expect([result, outputs.status]).toEqual(["failure", "partial_success"]);
    expect(reportIn(run.artifacts[outputs["results-artifact"]]).results).toMatchObject([
      { outcome: "applied" },
      { outcome: "refused" },
    ]);
    expect(commentsOn(issue)).toEqual(["Hello."]);
  });

  test.each([
    ["the artifact is missing", { artifact: "other" }],
    ["the file is missing", { file: "other.jsonl" }],
    ["the settings are wrong", { config: "add-coment:" }],
    ["a target cannot be read", { config: "add-comment: { target: 99, required-labels: [bug] }" }],
  ])("fails, and asks for no approval, if %s", async (_, inputs) => {
    const { run, start } = await calling({ environment: "review", "fail-on": "never", ...inputs });
    expect([(await start()).result, run.approvals]).toEqual(["failure", []]);
  });

  test.each([
    ["approves", "closed", [{ run: 100, state: "approved", environment: "agent-writes" }]],
    ["has no reviewers", "open", []],
  ])(
    "comments at once as the docs show, and if the environment %s the issue is %s",
    async (_, state, reviews) => {
      const stage = await scenario();
      const [, content] = inDocs.findLast(([page]) => page === "docs/workflows.md");
      const { jobs } = parse(content);
      const run = new WorkflowRun(stage, {
        artifacts: requests(`${comment("Hello.")}{"type":"close_issue"}\n`),
        approve: () => (stage.repo.runReviews = reviews),
      });
      await run.attempt({ jobs: { ...jobs, agent: { steps: [] } } });
      expect([commentsOn(stage.issue), stage.issue.state]).toEqual([["Hello."], state]);
      expect(run.approvals).toEqual(["agent-writes"]);
    },
  );

  test("hands on the items of a custom type", async () => {
    const config = "jobs: { notify: { description: Notify., inputs: { text: { type: string } } } }";
    const { start } = await calling({ config }, { artifacts: requests('{"type":"notify","text":"Done."}') });
    expect(JSON.parse((await start()).outputs.custom)).toMatchObject({ notify: [{ text: "Done." }] });
  });

  test.each([
    ["artifact", { artifact: "a" }, { artifact: "b" }],
    ["file", { artifact: "a" }, { artifact: "a", file: "more/requests.jsonl" }],
    ["caller", { artifact: "a", caller: "docs: en" }, { artifact: "a", caller: "docs: fr" }],
  ])("keeps apart two callers that differ in %s, on a re-run too", async (_, first, second) => {
    const stage = await scenario();
    const files = { "requests.jsonl": comment("Hello."), "more/requests.jsonl": comment("Hello.") };
    const run = new WorkflowRun(stage, { artifacts: { a: files, b: files } });
    const workflow = { jobs: { first: call(first), second: call(second) } };

    // The second caller's comment fails at first, so a shared key would have it found and never posted.
    const isSecondComment = ({ write }) => write && stage.issue.comments.length === 1;
    stage.fake.fail(isSecondComment, { status: 422 });
    const attempts = [await run.attempt(workflow), await run.attempt(workflow)];

    const names = attempts.flatMap(Object.values).map(({ outputs }) => outputs["results-artifact"]);
    expect(names.map((name) => reportIn(run.artifacts[name]).results[0].outcome)).toEqual([
      "applied",
      "failed",
      "already-applied",
      "applied",
    ]);
    expect(commentsOn(stage.issue)).toEqual(["Hello.", "Hello."]);
    for (const input of ["caller", "agent-output", "results-dir"])
      expect(run.uses[0].inputs[input]).not.toBe(run.uses[1].inputs[input]);
  });
});
