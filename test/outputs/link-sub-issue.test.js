import { expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { happensOnce, previews, requestsOf } from "./support.js";

const linking = requestsOf("link_sub_issue", { parent_issue_number: 7, sub_issue_number: 8 });

async function withChild() {
  const stage = await scenario();
  return { ...stage, child: stage.add("Issue", { number: 8, title: "Task: parse", labels: ["linux"] }) };
}

test("it links any two issues, and reads only what the event does not tell", async () => {
  const { run, issue, child } = await withChild();
  const ran = await run(linking());
  expect(child.parent).toBe(issue);
  expect(ran.calls).toEqual(["GET /issues/{issue_number}", "query repository", "mutation addSubIssue"]);
  expect(ran.writes[0].input).toEqual({ issueId: issue.nodeId, subIssueId: child.nodeId });
  for (const attempt of [1, 2])
    expect(await run(linking({}, {}, { attempt }))).toMatchObject({
      outcomes: ["already-applied"],
      writes: [],
    });
});

test.each([
  [{ sub_issue_number: "#7" }, /parent itself/],
  [{ sub_issue_number: 12 }, /sub_issue_number.*pull request/],
  [{ parent_issue_number: 12 }, /parent_issue_number.*pull request/],
  [{ sub_issue_number: "acme/gadgets#3" }, /is not in acme\/widgets/],
  [{ sub_issue_number: null }, /sub_issue_number/],
])("%j is refused", async (item, message) => {
  const { run } = await withChild();
  const ran = await run(linking({ allowed_repos: ["acme/gadgets"] }, item));
  expect(ran).toMatchObject({ outcomes: ["refused"], writes: [] });
  expect(ran.first.error.message).toMatch(message);
});

test("a discussion's number, or one that closes a circle, fails", async () => {
  const { run, issue, child } = await withChild();
  issue.parent = child;
  const ran = await run(linking({}, [{ sub_issue_number: 20 }, {}]));
  expect(ran.results.map(({ error }) => error.code)).toEqual(["ERR_NOT_FOUND", "ERR_API"]);
});

test.each([1, 2])("an issue under another parent is not moved, in attempt %i", async (attempt) => {
  const { run, add, child } = await withChild();
  child.parent = add("Issue", { number: 9 });
  const ran = await run(linking({}, {}, { attempt }));
  expect(ran).toMatchObject({ outcomes: ["refused"], writes: [] });
  expect(ran.first.error.message).toMatch(/sub-issue of acme\/widgets#9/);
});

test.each([
  ["parent-required-labels", ["bug"], ["bug", "linux"]],
  ["sub-required-labels", ["LINUX"], ["bug"]],
  ["parent-title-prefix", "Crash", "Task"],
  ["sub-title-prefix", "Task:", "Crash"],
])("%s is a filter", async (setting, matching, other) => {
  const { run, issue } = await withChild();
  issue.labels = ["bug"];
  const skipped = await run(linking({ [setting]: other }));
  expect(skipped).toMatchObject({ outcomes: ["skipped"], writes: [] });
  expect(skipped.first.reason).toContain(setting);
  expect((await run(linking({ [setting]: matching }))).outcomes).toEqual(["applied"]);
});

const newPair = (link, create) => ({
  config: { link_sub_issue: link, create_issue: { max: 2, ...create } },
  on: "schedule",
  items: [
    { type: "link_sub_issue", parent_issue_number: "aw_epic", sub_issue_number: "#aw_task" },
    ...["aw_epic", "aw_task"].map((id) => ({
      type: "create_issue",
      temporary_id: id,
      title: id,
      body: "Work",
    })),
  ],
});

test.each([
  [{}, "refused"],
  [{ allowed_repos: ["acme/gadgets"] }, "applied"],
  [{ target_repo: "acme/gadgets" }, "applied"],
])("with %j, a link between new issues in another repository is %s", async (settings, outcome) => {
  const { run } = await scenario();
  const ran = await run(newPair(settings, { target_repo: "acme/gadgets" }));
  expect(ran.outcomes).toEqual([outcome, "applied", "applied"]);
});

test("issues that do not exist yet can be previewed", async () => {
  const { run } = await scenario();
  const ran = await run({ ...newPair({}), staged: true });
  expect(ran.first).toMatchObject({
    outcome: "staged",
    writes: [{ action: "make #aw_task a sub-issue of #aw_epic" }],
  });
});

happensOnce("linking new issues", {
  arrange: () => newPair({}),
  writes: ["POST /issues", "POST /issues", "mutation addSubIssue"],
  state: ({ created }) => created().map(({ parent }) => parent?.title),
  expected: [undefined, "aw_epic"],
});

previews("a link", {
  arrange: ({ add }) => (add("Issue", { number: 8 }), linking({ sub_title_prefix: "Thread" })),
  actions: ["make #8 a sub-issue of #7"],
  unchecked: ["that #8 is an issue", "that #8 has the required labels and title", "whether #8 has a parent"],
});
