import { describe, expect, test } from "vitest";
import { eventOf, scenario } from "../support/scenario.js";
import { commentEvent, notesOf, previews, requestsOf } from "./support.js";

const request = requestsOf("dispatch_workflow", { workflow_name: "ci" });
const dispatching = (settings, item, rest) =>
  request({ workflows: ["ci"], "workflow-files": { ci: ".yml" }, ...settings }, item, rest);
const DISPATCH = "POST /actions/workflows/{workflow_id}/dispatches";

test("a dispatch takes one request, and the result names the run", async () => {
  const { run, repo } = await scenario();
  const ran = await run(dispatching());
  expect(repo.dispatches).toMatchObject([{ file: "ci.yml", ref: "refs/heads/main", inputs: {} }]);
  expect(ran.calls).toEqual([DISPATCH]);
  expect(ran.first.url).toBe(`https://github.com/acme/widgets/actions/runs/${ran.first.id}`);
});

test("a server that does not know return_run_details is asked again without it", async () => {
  const { run, repo, fake } = await scenario();
  fake.fail("/dispatches", {
    status: 422,
    message: 'Invalid request. "return_run_details" is not a permitted key.',
  });
  const ran = await run(dispatching());
  expect(ran.writes.map(({ input }) => input.return_run_details)).toEqual([true, undefined]);
  expect([ran.code, repo.dispatches.length]).toEqual([0, 1]);
});

describe("the workflow", () => {
  const LIST = "GET /actions/workflows";
  test.each([
    ["a name with its extension", ["ci.yml"], "ci.yml", [DISPATCH]],
    ["a bare name", ["ci"], "ci.yml", [LIST, LIST, DISPATCH]],
    ["a compiled workflow before a plain one", ["Deep-Scan"], "Deep-Scan.lock.yml", [LIST, LIST, DISPATCH]],
    [
      "the compiler's map",
      { workflows: ["Deep-Scan"], workflow_files: { "Deep-Scan": ".yml" } },
      "Deep-Scan.yml",
      [DISPATCH],
    ],
  ])("is found by %s", async (_name, settings, file, calls) => {
    const { run, repo } = await scenario();
    repo.workflows.push(
      ...Array.from({ length: 100 }, (_file, at) => `${at}.yml`),
      "Deep-Scan.yml",
      "Deep-Scan.lock.yml",
    );
    const ran = await run(request(settings, { workflow_name: (settings.workflows ?? settings)[0] }));
    expect(repo.dispatches).toMatchObject([{ file }]);
    expect(ran.calls).toEqual(calls);
  });

  test.each([
    ["is not listed", ["other"], "ci", "ERR_POLICY"],
    ["is listed but has no file", ["gone"], "gone", "ERR_CONFIG"],
  ])("that %s is refused", async (_name, workflows, workflow_name, code) => {
    const { run } = await scenario();
    expect(await run(request(workflows, { workflow_name }))).toMatchObject({
      writes: [],
      first: { outcome: "refused", error: { code } },
    });
  });

  test("in another repository runs on that one's default branch", async () => {
    const { run, other } = await scenario();
    await run(dispatching({ "target-repo": "acme/gadgets", "allowed-repos": ["acme/gadgets"] }));
    expect(other.dispatches).toMatchObject([{ ref: "refs/heads/trunk" }]);
  });
});

describe("inputs", () => {
  test("become strings, under the names given", async () => {
    const { run, repo } = await scenario();
    await run(
      dispatching(
        {},
        { inputs: { "Dry-Run": true, count: 3, none: null, list: [1], map: { a: "b" }, text: "@you" } },
      ),
    );
    expect(repo.dispatches[0].inputs).toEqual({
      "Dry-Run": "true",
      count: "3",
      none: "",
      list: "[1]",
      map: '{"a":"b"}',
      text: "@you",
    });
  });

  test.each([
    ["many", Object.fromEntries(Array.from({ length: 26 }, (_input, at) => [`input${at}`, "x"]))],
    ["long", { text: "x".repeat(65_535) }],
  ])("that are too %s are refused", async (_name, inputs) => {
    const { run } = await scenario();
    expect(await run(dispatching({}, { inputs }))).toMatchObject({
      calls: [],
      first: { error: { code: "ERR_LIMIT" } },
    });
  });
});

describe("aw_context", () => {
  const WORKFLOW = "acme/widgets/.github/workflows/triage.yml@refs/heads/main";
  const HOP = `100-1:${WORKFLOW}`;
  async function contextOf(on) {
    const stage = await scenario();
    await stage.run(
      dispatching({ "aw-context-workflows": ["ci"] }, { inputs: { aw_context: "{}" } }, { on: on(stage) }),
    );
    return JSON.parse(stage.repo.dispatches[0].inputs.aw_context);
  }

  test("describes this run and its trigger", async () => {
    expect(
      await contextOf(({ issue }) => commentEvent(issue, "issue_comment", { id: 5, node_id: "IC_5" })),
    ).toEqual({
      repo: "acme/widgets",
      run_id: "100",
      run_attempt: "1",
      workflow_id: WORKFLOW,
      workflow_call_id: HOP,
      hop_id: HOP,
      parent_hop_id: "",
      episode_id: HOP,
      origin_event: "issue_comment",
      root_repo: "acme/widgets",
      root_workflow_id: WORKFLOW,
      root_run_id: "100",
      time: expect.stringMatching(/^\d{4}-.*Z$/),
      actor: "reporter",
      event_type: "issue_comment",
      item_type: "issue",
      item_number: "7",
      comment_id: "5",
      comment_node_id: "IC_5",
      trigger_label: "",
      deployment_state: "",
      workflow_run_conclusion: "",
      otel_trace_id: "",
      otel_parent_span_id: "",
      experiments: "",
      allow_bot_authored_trigger_comment: false,
    });
  });

  test.each([
    ["check_run", { check_run: { id: 9 } }, { item_type: "check_run", item_number: "9" }],
    ["issues", { issue: { number: 7 }, label: { name: "bug" } }, { trigger_label: "bug" }],
    [
      "deployment_status",
      { deployment_status: { state: "failure" } },
      { deployment_state: "failure", item_type: "" },
    ],
    ["workflow_run", { workflow_run: { conclusion: "failure" } }, { workflow_run_conclusion: "failure" }],
  ])("tells of a %s event", async (name, payload, expected) => {
    expect(await contextOf(() => ({ name, payload }))).toMatchObject(expected);
  });

  test("carries on a chain", async () => {
    const root = {
      episode_id: "1-1:first",
      origin_event: "issues",
      root_repo: "acme/hub",
      root_workflow_id: "first",
      root_run_id: "1",
    };
    const aw_context = JSON.stringify({
      ...root,
      repo: "acme/widgets",
      run_id: "2",
      workflow_id: "second",
      hop_id: "2-1:second",
    });
    const context = await contextOf(() => ({
      name: "workflow_dispatch",
      payload: { inputs: { aw_context } },
    }));
    expect(context).toMatchObject({ ...root, parent_hop_id: "2-1:second", hop_id: HOP });
  });

  test("cannot be supplied by the agent", async () => {
    const { run, repo } = await scenario();
    const ran = await run(dispatching({}, { inputs: { AW_Context: "{}" } }));
    expect(repo.dispatches[0].inputs).toEqual({});
    expect(notesOf(ran)).toContain("aw_context");
  });
});

describe("the ref", () => {
  const commented = ({ pull }) => ({ on: eventOf(pull, "issue_comment") });
  const opened = ({ pull }) => ({
    on: pull,
    env: { GITHUB_HEAD_REF: "topic/x", GITHUB_REF: "refs/pull/12/merge" },
  });
  const reviewed = ({ pull }) => ({
    on: eventOf(pull, "pull_request_review"),
    env: { GITHUB_REF: "refs/pull/12/merge" },
  });
  const afterRun = () => ({
    on: { name: "workflow_run", payload: { workflow_run: { pull_requests: [{ number: 12 }] } } },
  });
  const usual = () => ({});
  const TOPICS = { "allowed-refs": ["topic/*"] };

  async function dispatch(settings, ref, event, head = {}) {
    const stage = await scenario();
    stage.repo.branches.push("topic/x", "topic/x/y");
    stage.repo.tags.push("v1");
    Object.assign(stage.pull.head, { ref: "topic/x", ...head });
    const ran = await stage.run(dispatching(settings, { ref }, event(stage)));
    return { ...ran, refs: stage.repo.dispatches.map((sent) => sent.ref) };
  }

  test.each([
    ["the item's, when allowed", { ...TOPICS, "target-ref": "main" }, "topic/x", usual, "refs/heads/topic/x"],
    ["a tag, when allowed", { "allowed-refs": ["refs/tags/v*"] }, "refs/tags/v1", usual, "refs/tags/v1"],
    ["target-ref before the event's", { "target-ref": "v1" }, undefined, opened, "v1"],
    ["a pull request's branch", {}, undefined, opened, "refs/heads/topic/x"],
    ["a reviewed pull request's branch", {}, undefined, reviewed, "refs/heads/topic/x"],
    [
      "a commented pull request's branch, never the default one",
      TOPICS,
      undefined,
      commented,
      "refs/heads/topic/x",
    ],
    [
      "the run's own after another workflow ran for a pull request",
      {},
      undefined,
      afterRun,
      "refs/heads/main",
    ],
    ["the run's tag", {}, undefined, () => ({ env: { GITHUB_REF: "refs/tags/v1" } }), "refs/tags/v1"],
    [
      "the default branch when the run has none",
      {},
      undefined,
      () => ({ env: { GITHUB_REF: "" } }),
      "refs/heads/main",
    ],
  ])("is %s", async (_name, settings, ref, event, expected) => {
    expect((await dispatch(settings, ref, event)).refs).toEqual([expected]);
  });

  test.each([
    ["the item's, with no allowed-refs", {}, "main", usual, /allowed-refs/],
    ["the item's, deeper than the pattern", TOPICS, "topic/x/y", usual, /allowed-refs/],
    ["the event's, off the list", TOPICS, undefined, usual, /allowed-refs/],
    ["a commit in target-ref", { "target-ref": "a".repeat(40) }, undefined, usual, /branch or tag/],
    [
      "a pull request's merge ref",
      { "allowed-refs": ["refs/**"] },
      "refs/pull/12/merge",
      usual,
      /branch or tag/,
    ],
    ["a path that climbs", { "allowed-refs": ["topic/**"] }, "topic/../main", usual, /branch or tag/],
  ])("is refused before any request when it is %s", async (_name, settings, ref, event, advice) => {
    expect(await dispatch(settings, ref, event)).toMatchObject({
      calls: [],
      first: { outcome: "refused", error: { suggestion: expect.stringMatching(advice) } },
    });
  });

  describe.each([
    ["a fork", "mallory/widgets"],
    ["a deleted fork", null],
  ])("of a pull request from %s", (_name, repo) => {
    test.each([
      ["opened", opened],
      ["commented on", commented],
    ])("that was %s is not taken for the branch of that name here", async (_event, event) => {
      expect(await dispatch({}, undefined, event, { repo })).toMatchObject({
        outcomes: ["refused"],
        refs: [],
      });
    });
  });
});

describe("a dispatch is never repeated", () => {
  test.each([
    ["it succeeded", undefined, "applied", "already-applied", 1],
    ["GitHub turned it down", { status: 403 }, "failed", "applied", 1],
    ["a 502 came after it", { status: 502, after: true }, "unknown", "unknown", 1],
    ["a 502 came before it", { status: 502 }, "unknown", "unknown", 0],
  ])("when %s", async (_name, fault, first, second, dispatches) => {
    const { run, fake, repo } = await scenario();
    if (fault) fake.fail("/dispatches", fault);
    const attempts = [await run(dispatching()), await run(dispatching({}, {}, { attempt: 2 }))];
    expect(attempts.flatMap(({ outcomes }) => outcomes)).toEqual([first, second]);
    expect(repo.dispatches).toHaveLength(dispatches);
  });
});

previews("a dispatch", {
  arrange: ({ pull }) =>
    request(["ci"], { inputs: { suite: "smoke" } }, { on: eventOf(pull, "issue_comment") }),
  actions: ["dispatch ci.yml"],
  unchecked: ["the pull request's branch", "which file holds the workflow ci"],
});
