import { describe, expect, test } from "vitest";
import { scenario } from "../support/scenario.js";

const COMMENT = { type: "add_comment", body: "Hello." };
const DISPATCH = { type: "dispatch_repository", tool_name: "ship" };
const tools = { ship: { event_type: "ship", repository: "acme/widgets", max: 0 } };

describe.each([
  ["a type", { add_comment: { max: 0 } }, COMMENT],
  ["a tool", { dispatch_repository: { tools } }, DISPATCH],
])("max: 0 on %s", (_, settings, item) => {
  test("allows no item when written by hand", async () => {
    const { runBundle } = await scenario();
    const ran = await runBundle({ config: settings, items: [item] });
    expect(ran).toMatchObject({ outcomes: ["refused"], writes: [], first: { error: { code: "ERR_LIMIT" } } });
  });

  test("is the default when compiled", async () => {
    const { runBundle } = await scenario();
    expect((await runBundle({ compiled: settings, items: [item] })).outcomes).toEqual(["applied"]);
  });
});

test.each([
  ["config", "refused"],
  ["compiled", "applied"],
])('beside target-repo: "*", a repository off allowed-repos in %s is %s', async (origin, outcome) => {
  const { runBundle } = await scenario();
  const ran = await runBundle({
    [origin]: { create_issue: { "target-repo": "*", allowed_repos: ["acme/tools"] } },
    items: [{ type: "create_issue", title: "Bug", body: "It is a bug.", repo: "acme/gadgets" }],
  });
  expect(ran.outcomes).toEqual([outcome]);
});

test("each login in one entry of blocked is blocked", async () => {
  const { runBundle } = await scenario();
  const ran = await runBundle({
    config: { "assign-to-user": { blocked: ["ann, octocat"] } },
    items: [{ type: "assign_to_user", assignees: ["octocat"] }],
  });
  expect(ran).toMatchObject({ outcomes: ["skipped"], writes: [] });
});

test.each([
  { "add-labels": { allowed: ["*", "!wontfix"] } },
  { mentions: { allowed: ["*", "!ann"] } },
  { "allowed-domains": ["*", "!evil.example"] },
])("the negation in %j is an error", async (config) => {
  const { runBundle } = await scenario();
  expect(await runBundle({ config })).toMatchObject({ code: 1, log: expect.stringContaining("negated") });
});

test("an empty allowed-fields says that it allows any", async () => {
  const { runBundle } = await scenario();
  const { warnings } = await runBundle({ config: { "set-issue-field": { "allowed-fields": [] } } });
  expect(warnings).toEqual([expect.stringContaining("allows any field")]);
});

test.each([
  ["^[a-z]+", "abc", "abc; rm"],
  ["[a-z]+$", "abc", "../abc"],
  ["^\\d{3}", "123", "1234"],
  ["^yes|no$", "no", "yes please"],
  ["^(a|b)", "a", "ac"],
  ["^\\p{L}", "é", "é1"],
  ["5\\$", "5$", "15$!"],
  ["^PROJ-", "PROJ-12", "A PROJ-12"],
  ["^(fix|feat):", "fix: it", "a fix: it"],
  ["\\.md$", "a.md", "a.md.sh"],
])("the pattern %s takes %j, and not %j", async (pattern, ...values) => {
  const { runBundle } = await scenario();
  const ran = await runBundle({
    config: { jobs: { note: { max: 2, inputs: { value: { pattern, sanitize: false } } } } },
    items: values.map((value) => ({ type: "note", value })),
  });
  expect(ran.outcomes).toEqual(["handed-on", "refused"]);
});

test("environment at the top level says that it requires no approval", async () => {
  const { runBundle } = await scenario();
  const { warnings } = await runBundle({ config: { environment: "production", "add-comment": null } });
  expect(warnings).toEqual([expect.stringContaining("Put it under a type")]);
});
