import { describe, expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { happensOnce, notesOf, previews, requestsOf } from "./support.js";

const updating = requestsOf("update_pull_request");
const EDIT = "PATCH /pulls/{pull_number}";
const UPDATE = "PUT /pulls/{pull_number}/update-branch";
const COMPARE = ["GET /pulls/{pull_number}", "query repository"];

async function update(settings, item, state, rest) {
  const stage = await scenario();
  Object.assign(stage.pull, { body: "Old" }, state);
  return { ...stage, ran: await stage.run(updating(settings, item, { on: stage.pull, ...rest })) };
}

describe("the text", () => {
  test("a title alone is one request, which carries no undeclared field", async () => {
    const { ran } = await update({}, { title: "New", state: "closed", base: "topic" });
    expect(ran.calls).toEqual([EDIT]);
    expect(ran.writes[0].input).toEqual({ title: "New" });
    expect(notesOf(ran)).toMatch(/state[^]*base/);
  });

  test.each([
    [{}, undefined, /^New\n/],
    [{}, "append", /^Old\n\n---\n\nNew\n/],
    [{}, "replace-island", /^Old\n\n---\n\n<!-- gh-aw-island-start:triage -->\nNew\n/],
    [{ default_operation: "prepend" }, undefined, /^New\n[^]*---\n\nOld\n/],
    [{ operation: "append" }, undefined, /^Old\n\n---\n\nNew\n/],
    [{ operation: "append" }, "replace", /^New\n(?![^]*Old)/],
  ])("under %j, with the operation %s", async (settings, operation, body) => {
    const { pull } = await update(settings, { body: "New", operation });
    expect(pull.body).toMatch(body);
  });

  test.each([
    [{ allow_title: false }, "title", { title: "Thread 12", draft: true }],
    [{ body: false }, "body", { title: "New", body: "Old" }],
    [{ allow_draft: false }, "draft", { title: "New", draft: false }],
  ])("%j drops the %s", async (settings, field, state) => {
    const { ran, pull } = await update(
      settings,
      { title: "New", body: "New", draft: true },
      { draft: false },
    );
    expect(pull).toMatchObject(state);
    expect(notesOf(ran)).toContain(`allow-${field}`);
  });

  test.each([
    [{}, { update_branch: false }, "ERR_VALIDATION"],
    [{ title: false }, { title: "New" }, "ERR_POLICY"],
  ])("under %j, %j changes nothing and is refused", async (settings, item, code) => {
    const { ran } = await update(settings, item);
    expect(ran).toMatchObject({ calls: [], first: { outcome: "refused", error: { code } } });
  });
});

test.each([
  [false, true, ["mutation convertPullRequestToDraft"], "applied"],
  [true, false, ["mutation markPullRequestReadyForReview"], "applied"],
  [true, true, [], "already-applied"],
])("draft goes from %s to %s by %j", async (before, draft, writes, outcome) => {
  const { ran, pull } = await update({}, { draft }, { draft: before });
  expect(ran).toMatchObject({ calls: ["GET /pulls/{pull_number}", ...writes], outcomes: [outcome] });
  expect(pull.draft).toBe(draft);
});

describe("the branch", () => {
  test.each([
    [{}, { update_branch: true }, [UPDATE, ...COMPARE]],
    [{ update_branch: true }, { title: "New" }, [UPDATE, ...COMPARE, EDIT]],
    [{ update_branch: true }, { title: "New", update_branch: false }, [EDIT]],
  ])("under %j, %j makes %j", async (settings, item, calls) => {
    const { ran, pull } = await update(settings, item, { behindBy: 2 });
    expect(ran).toMatchObject({ calls, warnings: [] });
    expect(pull.behindBy).toBe(calls.includes(UPDATE) ? 0 : 2);
  });

  test.each([
    [{}, /no new commits/],
    [{ behindBy: 1, mergeable: false }, /merge conflict/],
    [{ behindBy: 1, head: { ref: "topic", repo: null } }, /does not exist/],
  ])("in the state %j only warns", async (state, note) => {
    const { ran, pull } = await update({}, { title: "New", update_branch: true }, state);
    expect([ran.code, pull.title]).toEqual([0, "New"]);
    expect(ran.warnings.join()).toMatch(note);
  });

  const STACKED = "Updating the branch of a stacked pull request is not supported";
  test.each([
    [{}, 403, "refusing to allow a GitHub App to update ci.yml without `workflows` permission", undefined],
    [{}, 403, "Resource not accessible by integration", "ERR_PERMISSION"],
    [{}, 422, STACKED, "ERR_UNSUPPORTED"],
    [{ update_branch_stacks: false }, 422, STACKED, undefined],
    [{ "sync-stack": false }, 422, STACKED, undefined],
  ])("under %j, a %i that says %j ends in the error %s", async (settings, status, message, code) => {
    const { run, pull, fake } = await scenario();
    fake.fail("/update-branch", { status, message });
    const ran = await run(updating(settings, { title: "New", update_branch: true }, { on: pull }));
    expect([ran.first.error?.code, pull.title]).toEqual([code, code ? "Thread 12" : "New"]);
  });

  test("asks for contents: write when the settings update it", async () => {
    const { ran } = await update({ update_branch: true }, { title: "New" }, {}, { staged: true });
    expect(ran.report.permissions).toEqual(["contents: write", "pull-requests: write"]);
  });
});

test.each([
  [{ title: "New" }, [EDIT]],
  [{ title: "New", update_branch: true }, []],
  [{ title: "New", draft: true }, []],
])("under a threat warning, %j makes only %j", async (item, calls) => {
  const env = { GH_AW_DETECTION_CONCLUSION: "warning" };
  const { ran } = await update({ update_branch: true }, item, { behindBy: 1 }, { env });
  expect(ran).toMatchObject({ code: 0, calls });
});

function arrange({ pull }) {
  Object.assign(pull, { body: "Old", behindBy: 1 });
  const item = { body: "New", operation: "append", update_branch: true, draft: true };
  return updating({}, item, { on: pull });
}

happensOnce("updating the branch, the body and the draft state", {
  arrange,
  writes: [UPDATE, EDIT, "mutation convertPullRequestToDraft"],
  state: ({ pull }) => [pull.earlierCommits.length, pull.body.match(/Old|New/g), pull.draft],
  expected: [1, ["Old", "New"], true],
});

previews("updating the branch, the body and the draft state", {
  arrange,
  actions: ["merge the base branch into the branch of #12", "update #12", "turn #12 into a draft"],
  unchecked: [
    "the pull request's present body",
    "whether the pull request is a draft",
    "the target's present state",
  ],
});
