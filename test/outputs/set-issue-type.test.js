import { expect, test } from "vitest";
import { addIssueType } from "../fake-github/graphql/issues.js";
import { scenario } from "../support/scenario.js";
import { requestsOf } from "./support.js";

const typing = requestsOf("set_issue_type", { issue_type: "Bug" });
const PATCH = "PATCH /issues/{issue_number}";

async function withTypes() {
  const stage = await scenario();
  const { world, repo, issue } = stage;
  addIssueType(world, repo, "Bug");
  addIssueType(world, repo, "Retired", false);
  issue.issueType = addIssueType(world, repo, "Task");
  return stage;
}

test("a type is sent as the repository spells it, and the types are listed once", async () => {
  const { run, issue } = await withTypes();
  const ran = await run(typing({ allowed: ["bug", "T*"] }, [{ issue_type: "task" }, { issue_type: "BUG" }]));
  expect(ran.calls).toEqual(["query repository", PATCH, PATCH]);
  expect(ran.writes.map(({ input }) => input)).toEqual([{ type: "Task" }, { type: "Bug" }]);
  expect(issue.issueType.name).toBe("Bug");
});

test.each(["", " "])("%j clears the type, whatever is allowed", async (issue_type) => {
  const { run, issue } = await withTypes();
  const given = typing({ allowed: ["Bug"] }, { issue_type });
  expect(await run(given)).toMatchObject({ calls: [PATCH], writes: [{ input: { type: null } }] });
  expect(issue.issueType).toBeUndefined();
  expect(await run({ ...given, attempt: 2 })).toMatchObject({ outcomes: ["already-applied"], writes: [] });
});

test.each([
  [{ allowed: ["Task"] }, {}, /not allowed/],
  [{ allowed: [] }, {}, /not allowed/],
  [{}, { issue_type: "Retired" }, /does not exist. The types are "Bug", "Task"\./],
  [{}, { issue_type: null }, /issue_type/],
  [{ target: "*" }, { issue_number: 12 }, /pull request/],
  [{ target_repo: "acme/gadgets", target: 3 }, {}, /has no issue types/],
])("with %j, %j is refused", async (settings, item, said) => {
  const { run } = await withTypes();
  const ran = await run(typing(settings, item));
  expect(ran).toMatchObject({ outcomes: ["refused"], writes: [] });
  expect(`${ran.first.error.message} ${ran.first.error.suggestion}`).toMatch(said);
});

test.each([
  [
    {},
    { rationale: "It crashes.", confidence: "HIGH" },
    { value: "Bug", rationale: "It crashes.", confidence: "high" },
    "Bug",
  ],
  [{}, { suggest: true }, { value: "Bug", suggest: true }, "Task"],
  [{}, { issue_type: "", rationale: "Unclear." }, { value: null, rationale: "Unclear." }, undefined],
  [{ issue_intent: false }, { rationale: "It crashes." }, "Bug", "Bug"],
])("with %j, the intent %j is sent once", async (settings, item, type, left) => {
  const { run, issue, fake } = await withTypes();
  for (const attempt of [1, 2]) expect((await run(typing(settings, item, { attempt }))).code).toBe(0);
  expect(fake.writes.map(({ input }) => input)).toEqual([{ type }]);
  expect(issue.issueType?.name).toBe(left);
});

test("a change that GitHub ignores is a failure", async () => {
  const { run, fake } = await withTypes();
  const ran = await run(typing({}, {}, { token: fake.addToken("no-push-0123456789", { push: false }) }));
  expect(ran.first).toMatchObject({
    outcome: "failed",
    error: { suggestion: "Use a token with push access." },
  });
});
