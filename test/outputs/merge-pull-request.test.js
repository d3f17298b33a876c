import { describe, expect, test } from "vitest";
import { addReview, addReviewThread } from "../fake-github/rest/reviews.js";
import { scenario } from "../support/scenario.js";
import { notesOf, requestsOf } from "./support.js";

const merging = requestsOf("merge_pull_request");
const SHA = "b".repeat(40);
const READ = "GET /pulls/{pull_number}";

async function mergeScenario() {
  const stage = await scenario();
  const { run, repo, pull } = stage;
  repo.branches.push("release/2");
  pull.base = "release/2";
  return { ...stage, merge: (settings, item, rest) => run(merging(settings, item, { on: pull, ...rest })) };
}

const requireCheck = (repo, check) => {
  const parameters = { required_status_checks: [{ context: "ci", ...check }] };
  repo.rules = { "release/2": [{ type: "required_status_checks", parameters }] };
};

function expectRefusal(ran, cause) {
  expect(ran).toMatchObject({ writes: [], first: { outcome: "refused", error: { code: "ERR_POLICY" } } });
  expect(ran.first.error.message).toMatch(cause);
}

describe("the request", () => {
  const MESSAGE = { commit_title: "Fix it", commit_message: "Because." };
  test.each([
    [{}, { merge_method: "merge" }, /^$/],
    [{ merge_method: "squash", ...MESSAGE }, { merge_method: "squash", ...MESSAGE }, /^$/],
    [{ merge_method: "rebase", ...MESSAGE }, { merge_method: "rebase" }, /rebase makes no commit/],
  ])("for %j names the head that was judged", async (item, sent, note) => {
    const { merge, pull } = await mergeScenario();
    const ran = await merge({}, item);
    expect(ran.writes.map(({ input }) => input)).toEqual([{ ...sent, sha: SHA }]);
    expect([pull.merged, ran.first.id]).toEqual([true, pull.merge.commit]);
    expect(notesOf(ran)).toMatch(note);
  });

  test("fails when a push comes after the checks", async () => {
    const { merge, pull, fake } = await mergeScenario();
    fake.fail("/merge", { onHit: () => (pull.head.sha = "e".repeat(40)) });
    const ran = await merge();
    expect([ran.outcomes, ran.writes.length, pull.state]).toEqual([["failed"], 1, "open"]);
  });

  test("is not made for what is merged already", async () => {
    const { merge, pull } = await mergeScenario();
    Object.assign(pull, { merged: true, state: "closed" });
    expect(await merge()).toMatchObject({ code: 0, outcomes: ["already-applied"], calls: [READ] });
  });
});

describe("a merge is refused", () => {
  test.each([
    [{ state: "closed" }, /: it is closed\.$/],
    [{ draft: true }, /: it is a draft\.$/],
    [{ mergeable: false }, /: it has conflicts\.$/],
    [{ mergeableState: "behind" }, /behind the base/],
    [{ mergeableState: "blocked" }, /a rule of its base blocks it/],
    [{ base: "main" }, /"main" is the default branch/],
    [{ stack: { number: 1 } }, /part of a stack/],
    [
      {
        reviewRequests: [
          { login: "octocat", awaited: true },
          { slug: "core", awaited: true },
        ],
      },
      /awaited from "octocat", "core"/,
    ],
    [{ reviewDecision: "REVIEW_REQUIRED" }, /lacks a required approval/],
    [{ reviewDecision: "CHANGES_REQUESTED" }, /changes are requested/],
  ])("for %j", async (state, cause) => {
    const { merge, pull } = await mergeScenario();
    Object.assign(pull, state);
    expectRefusal(await merge(), cause);
  });

  test("with every cause, in a preview too", async () => {
    const { merge, pull, repo, world } = await mergeScenario();
    pull.draft = true;
    repo.protections = { "release/2": { checks: [{ context: "lint", app_id: null }] } };
    repo.rules = { "release/2": [{ type: "merge_queue" }] };
    for (let made = 0; made < 101; made++)
      addReviewThread(world, pull, { body: "Why?" }).isResolved = made < 100;
    for (const staged of [true, false]) {
      const ran = await merge({ allowed_branches: ["fix/*"] }, {}, { staged });
      expectRefusal(
        ran,
        /draft; .*allowed-branches; .*protected; .*merge queue; .*"lint".*; it has 1 unresolved/,
      );
    }
  });

  test.each([
    [["CHANGES_REQUESTED", "COMMENTED"], "refused"],
    [["CHANGES_REQUESTED", "APPROVED"], "applied"],
  ])("by a reviewer's last verdict: after %j it is %s", async (states, outcome) => {
    const { merge, pull, world } = await mergeScenario();
    for (const state of states) addReview(world, pull, { author: "octocat", state });
    expect((await merge()).outcomes).toEqual([outcome]);
  });
});

test.each([
  [{ allowed_branches: ["top*"] }, "applied"],
  [{ allowed_branches: [] }, "refused"],
  [{ allowed_labels: ["linux", "BUG"] }, "applied"],
  [{ allowed_labels: ["linux"] }, "skipped"],
  [{ allowed_labels: [] }, "skipped"],
])("under %j, a merge is %s", async (settings, outcome) => {
  const { merge, pull } = await mergeScenario();
  pull.labels = ["bug"];
  expect((await merge(settings)).outcomes).toEqual([outcome]);
});

describe("a required check", () => {
  const passed = { name: "ci", headSha: SHA, status: "completed", conclusion: "success", appId: 1 };
  test.each([
    [{}, [{}], [], undefined],
    [{}, [{ conclusion: "skipped" }, { name: "optional", conclusion: "failure" }], [], undefined],
    [{}, [{ conclusion: "failure" }, {}], [], undefined],
    [{}, [], ["pending", "success"], undefined],
    [{ integration_id: 1 }, [{}], [], undefined],
    [{ integration_id: 2 }, [{}], [], "missing"],
    [{}, [{ headSha: "e".repeat(40) }], [], "missing"],
    [{}, [{ conclusion: "failure" }], [], "failure"],
    [{}, [{ status: "in_progress", conclusion: null }], [], "in_progress"],
    [{}, [{}], ["error"], "error"],
  ])("%j, with the runs %j and the statuses %j, is unmet as: %s", async (check, runs, states, unmet) => {
    const { merge, repo, world, fake } = await mergeScenario();
    requireCheck(repo, check);
    repo.checkRuns = runs.map((fields) => world.node("CheckRun", { ...passed, ...fields }));
    repo.statuses = states.map((state) => ({ context: "ci", sha: SHA, state }));
    const permissions = { contents: "write", "pull-requests": "write", checks: "read", statuses: "read" };
    const ran = await merge({}, {}, { token: fake.addToken("least-token-0123", { permissions }) });
    if (unmet) expectRefusal(ran, `"ci" has not passed (${unmet})`);
    else expect(ran.outcomes).toEqual(["applied"]);
  });

  test("is found on any page", async () => {
    const { merge, repo } = await mergeScenario();
    requireCheck(repo);
    repo.statuses = [...Array(100).keys(), "ci"].map((name) => ({
      context: `${name}`,
      sha: SHA,
      state: "success",
    }));
    expect((await merge()).outcomes).toEqual(["applied"]);
  });
});

describe("what cannot be checked", () => {
  test.each([
    "/branches/{branch}",
    "/rules/branches/{branch}",
    "/check-runs",
    "/status",
    "/reviews",
    "query repository",
  ])("stops the merge: %s", async (request) => {
    const { merge, repo, fake } = await mergeScenario();
    requireCheck(repo);
    repo.statuses = [{ context: "ci", sha: SHA, state: "success" }];
    fake.fail(request, { status: 403, times: Infinity });
    expect(await merge()).toMatchObject({
      writes: [],
      first: { outcome: "failed", error: { code: "ERR_PERMISSION" } },
    });
  });

  test("is listed beside the causes", async () => {
    const { merge, pull, fake } = await mergeScenario();
    pull.draft = true;
    fake.fail("/reviews", { status: 403 });
    expectRefusal(await merge(), /draft; the reviews could not be checked/);
  });

  test("does not include rulesets, on a plan that has none", async () => {
    const { merge, fake } = await mergeScenario();
    const message = "Upgrade to GitHub Pro or make this repository public to enable this feature.";
    fake.fail("/rules/branches/{branch}", { status: 403, message });
    expect((await merge()).outcomes).toEqual(["applied"]);
  });

  test.each([
    [3, "applied", 3],
    [9, "refused", 4],
  ])("mergeability that is known at read %i ends as %s", async (known, outcome, reads) => {
    const { merge, pull, fake } = await mergeScenario();
    const watch = fake.fail("/pulls/{pull_number}", {
      times: Infinity,
      onHit: () => (pull.mergeable = watch.hits >= known || null),
    });
    expect([(await merge()).outcomes, watch.hits]).toEqual([[outcome], reads]);
  });
});

test.each([
  ["required_signatures", "applied"],
  ["pull_request", "refused"],
])("a base whose ruleset has only the rule %s leaves the merge %s", async (type, outcome) => {
  const { merge, repo } = await mergeScenario();
  repo.rules = { "release/2": [{ type }] };
  expect((await merge()).outcomes).toEqual([outcome]);
});
