import { describe, expect, test } from "vitest";
import { addWaitingRun } from "../fake-github/rest/workflows.js";
import { eventOf, scenario, textOf } from "../support/scenario.js";
import { happensOnce, notesOf, previews, requestsOf } from "./support.js";

const request = requestsOf("approve_workflow_run", { run_id: "4200" });
const APPROVE = "POST /actions/runs/{run_id}/approve";
const COMMENT = "POST /issues/{issue_number}/comments";
const RUN_URL = "https://github.com/acme/widgets/actions/runs/4200";
const FORK = { repo: "guest/widgets" };
const changing = (...names) => names.map((filename) => ({ filename }));

function arrange({ world, pull }, { settings, head, files = changing("src/a.ts"), run, ...rest } = {}) {
  Object.assign(pull, { files, head: { ...pull.head, ...head } });
  addWaitingRun(world, pull, run);
  return request({ "allowed-workflows": ["ci.yml"], ...settings }, {}, { on: pull, ...rest });
}

async function approve(situation, prepare) {
  const stage = await scenario();
  const given = arrange(stage, situation);
  const ran = await stage.run({ ...given, ...prepare?.(stage) });
  return { ...stage, ...ran, approved: ran.calls.includes(APPROVE) };
}

test("an approval reads the run and the files, is announced, and names the run", async () => {
  const { calls, pull, first } = await approve();
  const reads = ["GET /actions/runs/{run_id}", "GET /pulls/{pull_number}/files", "GET /pulls/{pull_number}"];
  expect(calls).toEqual([...reads, APPROVE, COMMENT]);
  expect(pull.comments.map(({ body }) => textOf(body))).toEqual([
    `[Workflow run 4200](${RUN_URL}) is cleared to start.`,
  ]);
  expect(first).toMatchObject({ id: "4200", url: RUN_URL });
});

test("with no comment and no file rules, it reads only the run and needs less", async () => {
  const settings = { comment: false, "protected-files": "allowed" };
  expect((await approve({ settings })).calls).toEqual(["GET /actions/runs/{run_id}", APPROVE]);
  expect((await approve({ settings, staged: true })).report.permissions).toEqual([
    "actions: write",
    "pull-requests: read",
  ]);
});

test("a comment that GitHub turns down only warns", async () => {
  const ran = await approve({}, ({ pull }) => void (pull.locked = true));
  expect([ran.first.outcome, notesOf(ran)]).toEqual([
    "applied",
    expect.stringContaining("Could not comment"),
  ]);
});

test.each([
  ["a pattern, with .yaml for .yml", { settings: { "allowed-workflows": ["c*.yaml"] } }],
  ["a path that ends in a ref", { run: { file: "ci.yaml@refs/pull/12/merge" } }],
  ["the status waiting", { run: { status: "waiting", conclusion: null } }],
  ["the status action_required", { run: { status: "action_required", conclusion: null } }],
  ["a listed pull request", { settings: { "allowed-pull-requests": [3, 12] }, on: "schedule" }],
  ["a list from an expression", { settings: { "allowed-pull-requests": '["3","12"]' }, on: "schedule" }],
  ["an allowed fork, found by its head", { settings: { "allowed-repos": ["guest/*"] }, head: FORK }],
  ["any fork", { settings: { fork: true }, head: FORK }],
  [
    "a protected file that is excluded",
    { settings: { "protected-files": { exclude: ["go.mod"] } }, files: changing("go.mod") },
  ],
  ["only allowed files", { settings: { "allowed-files": ["src/**"] } }],
  [
    "another repository",
    {
      settings: { "target-repo": "acme/widgets", "allowed-pull-requests": 12 },
      on: "schedule",
      env: { GITHUB_REPOSITORY: "acme/gadgets" },
    },
  ],
])("a run is approved with %s", async (_name, situation) => {
  expect(await approve(situation)).toMatchObject({ approved: true, outcomes: ["applied"], warnings: [] });
});

test.each([
  ["no workflow is allowed", { settings: { "allowed-workflows": [] } }, /no workflow is/],
  ["its workflow is not allowed", { run: { file: "release.yml" } }, /"release.yml"/],
  ["its file's name only starts like an allowed one", { run: { file: "ci.yml@other.yml" } }, /is a run of/],
  ["it is for another event", { run: { event: "push" } }, /push event/],
  ["its pull request is not the triggering one", { on: "schedule" }, /belongs to #12/],
  [
    "an expression lists no pull request",
    { settings: { "allowed-pull-requests": "[]" }, on: "schedule" },
    /belongs to #12/,
  ],
  ["its fork is not allowed", { head: FORK }, /fork guest\/widgets/],
  [
    "its fork is off the list beside fork: true",
    { settings: { fork: true, allowed_repos: ["friend/*"] }, head: FORK },
    /is from the fork/,
  ],
  ["its fork was deleted", { settings: { fork: true }, head: { repo: null } }, /deleted/],
  [
    "it has no open pull request",
    { run: { pulls: [], head: { repo: "acme/widgets", ref: "gone" } } },
    /no open pull/,
  ],
  [
    "the list of files may be cut",
    { files: changing(...Array.from({ length: 3000 }, (_file, at) => `f${at}`)) },
    /first 3,000 files/,
  ],
])("a run is refused when %s", async (_name, situation, message) => {
  expect(await approve(situation)).toMatchObject({
    writes: [],
    first: { outcome: "refused", error: { message: expect.stringMatching(message) } },
  });
});

test("nothing is approved on pull_request_target", async () => {
  const ran = await approve({}, ({ pull }) => ({ on: eventOf(pull, "pull_request_target") }));
  expect(ran).toMatchObject({ calls: [], outcomes: ["refused"] });
});

const HUNDRED = changing(...Array.from({ length: 100 }, (_file, at) => `f${at}`));
test.each([
  ["does not wait", { run: { conclusion: "success" } }, /not waiting/],
  ["changes a workflow", { files: changing(".github/workflows/ci.yml") }, /protected folder/],
  [
    "changes a manifest, on a later page",
    { files: [...HUNDRED, ...changing("package.json")] },
    /"package.json"/,
  ],
  [
    "renames a protected file away",
    { files: [{ filename: "old.txt", previous_filename: "CODEOWNERS" }] },
    /"CODEOWNERS"/,
  ],
  [
    "meets a policy that has no meaning here",
    { settings: { protected_files_policy: "request-review" }, files: changing("go.mod") },
    /"go.mod"/,
  ],
  [
    "moves a file in from outside allowed-files",
    {
      settings: { "allowed-files": ["src/**"], "protected-files": "allowed" },
      files: [{ filename: "src/b", previous_filename: "lib/b" }],
    },
    /"lib\/b"/,
  ],
  [
    "is for an older commit",
    { run: { head: { repo: "acme/widgets", ref: "topic", sha: "c".repeat(40) } } },
    /newest commit/,
  ],
])("a run that %s is skipped", async (_name, situation, reason) => {
  expect(await approve(situation)).toMatchObject({
    writes: [],
    first: { outcome: "skipped", reason: expect.stringMatching(reason) },
  });
});

test("a push while the files are read stops the approval", async () => {
  const ran = await approve(
    {},
    ({ fake, pull }) => void fake.fail("/files", { onHit: () => (pull.head.sha = "c".repeat(40)) }),
  );
  expect(ran).toMatchObject({ approved: false, outcomes: ["skipped"] });
});

describe("a run's other pull requests", () => {
  const settings = { fork: true };

  test("must all be allowed", async () => {
    const ran = await approve(
      { settings, head: FORK },
      ({ add, pull }) => void add("PullRequest", { number: 30, head: pull.head }),
    );
    expect(ran.first.error).toMatchObject({ code: "ERR_TARGET", message: expect.stringContaining("#30") });
  });

  test("include the fork's own, when GitHub lists only the triggering one", async () => {
    const { run, add, world, pull } = await scenario();
    addWaitingRun(world, add("PullRequest", { number: 30, head: { ...pull.head, ...FORK } }), {
      pulls: [pull],
    });
    const ran = await run(request({ ...settings, "allowed-workflows": ["*"] }, {}, { on: pull }));
    expect(ran.first.error.message).toContain("#30");
  });

  test("do not include those into other repositories", async () => {
    const stage = await scenario();
    const pulls = [stage.pull, stage.add("PullRequest", { number: 30 }, stage.other)];
    expect((await stage.run(arrange(stage, { run: { pulls } }))).outcomes).toEqual(["applied"]);
  });
});

happensOnce("the approval of a fork's run", {
  arrange: (stage) => arrange(stage, { settings: { fork: true }, head: FORK }),
  writes: [APPROVE, COMMENT],
  state: ({ fake, pull }) => [fake.writes.filter(({ committed }) => committed).length, pull.comments.length],
  expected: [2, 1],
});

previews("an approval", {
  arrange,
  actions: ["approve workflow run 4200", "comment on #12"],
  unchecked: ["the run's workflow, origin, pull requests and changed files"],
});
