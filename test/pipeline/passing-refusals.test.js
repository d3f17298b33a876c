import { describe, expect, test } from "vitest";
import { scenario } from "../support/scenario.js";

const LABEL = {
  config: { add_labels: { allowed: ["bug"] } },
  items: [{ type: "add_labels", labels: ["bug"] }],
};
const ISSUE = { type: "create_issue", title: "New", body: "Text", temporary_id: "aw_new" };
const WITH_COMMENT = {
  config: { create_issue: {}, add_comment: {} },
  items: [ISSUE, { type: "add_comment", item_number: "aw_new", body: "More" }],
};
const CREATE = "POST /repos/{owner}/{repo}/issues";

describe("a 401", () => {
  test("for a new token is waited out", async () => {
    const { fake, run, issue } = await scenario();
    fake.switchOn("newTokenIsRefused");
    expect([(await run(LABEL)).outcomes, issue.labels]).toEqual([["applied"], ["bug"]]);
  });

  test("that lasts is retried for the first item alone", async () => {
    const { run } = await scenario();
    const items = ["a", "b", "c"].map((body) => ({ type: "add_comment", body }));
    const ran = await run({ config: { add_comment: { max: 3 } }, items, token: "wrong-token-0123" });
    expect(ran.results.map(({ error }) => error.code)).toEqual(Array(3).fill("ERR_PERMISSION"));
    expect(ran.requests).toHaveLength(4 + 2);
  });

  test("after a success is final", async () => {
    const { fake, run } = await scenario();
    const fault = fake.fail("/comments", { status: 401, times: 9 });
    expect([(await run(WITH_COMMENT)).results[1].error.code, fault.hits]).toEqual(["ERR_PERMISSION", 1]);
  });
});

test.each(["newThreadIsUnknown", "newIssueIsNotFound"])(
  "when %s, a comment on a new issue waits",
  async (oddity) => {
    const { fake, run, created } = await scenario();
    fake.switchOn(oddity);
    const ran = await run(WITH_COMMENT);
    expect([ran.outcomes, created()[0].comments.length]).toEqual([["applied", "applied"], 1]);
    expect(ran.log).toContain("retry 1 of 3");
  },
);

test("the same words about an issue that the run did not make are final", async () => {
  const { fake, run, issue } = await scenario();
  const errors = [{ message: `Could not resolve to a node with the global id of '${issue.nodeId}'.` }];
  fake.fail("/labels", { status: 422, errors, times: 9 });
  expect(await run(LABEL)).toMatchObject({ outcomes: ["failed"], writes: [expect.anything()] });
});

test.each([
  ["a 502, under a listing that trails far", { status: 502 }],
  [
    "a 422 that says to try again",
    { status: 422, errors: ["An internal error occurred, please try again."] },
  ],
  ["an empty reply", { status: 201, headers: { "content-length": "0" } }],
])("an issue that lands despite %s is not made again", async (_name, failure) => {
  const { fake, run, created } = await scenario();
  fake.switchOn("threadListingsTrailFar");
  fake.fail(CREATE, { ...failure, after: true });
  const ran = await run({ config: { create_issue: {} }, items: [ISSUE], on: "schedule" });
  expect([ran.outcomes, created().map(({ number }) => number)]).toEqual([["applied"], [ran.first.number]]);
});

test.each([
  ["issues=write; issues=write,workflows=write", `Add "issues: write" to the job's permissions.`],
  ["workflows=write", "No permissions block can give the job's token that: set add-labels.github-token"],
])("advice on %s names no key that a workflow cannot have", async (accepted, advice) => {
  const { fake, run } = await scenario();
  fake.fail("/labels", { status: 403, headers: { "x-accepted-github-permissions": accepted } });
  expect((await run(LABEL)).first.error.suggestion).toContain(advice);
});

test("GraphQL may not know a new issue's number yet", async () => {
  const { fake, run, created } = await scenario();
  const graphqlError = { type: "NOT_FOUND", message: "Could not resolve to an Issue with the number of 21." };
  const fault = fake.fail(({ name }) => name === "query repository" && created().length > 0, {
    graphqlError,
  });
  const link = { type: "link_sub_issue", parent_issue_number: "aw_new", sub_issue_number: "aw_sub" };
  const items = [ISSUE, { ...ISSUE, title: "Part", temporary_id: "aw_sub" }, link];
  const { code } = await run({
    config: { create_issue: { max: 2 }, link_sub_issue: {} },
    items,
    on: "schedule",
  });
  expect([code, fault.hits]).toEqual([0, 1]);
});

test("a refusal that passes is retried though an outage has come before it", async () => {
  const { fake, run, issue } = await scenario();
  fake.fail("/labels", { status: 503, times: 3 });
  fake.fail("/labels", { status: 422, message: "Timed out validating the rule" });
  expect([(await run(LABEL)).outcomes, issue.labels]).toEqual([["applied"], ["bug"]]);
});
