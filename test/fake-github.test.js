import { expect, onTestFinished, test } from "vitest";
import { TOKEN, setStage } from "./support/stage.js";

// The other tests are worth only as much as the fake is strict.
async function ask(method, path, body, token = TOKEN) {
  const stage = await setStage();
  onTestFinished(stage.close);
  stage.fake.addToken("reader", { permissions: { issues: "read" } });
  const headers = { authorization: `token ${token}`, "content-type": "application/json" };
  const reply = await fetch(stage.fake.origin + path, { method, headers, body: JSON.stringify(body) });
  return { status: reply.status, link: reply.headers.get("link"), violations: stage.fake.violations.join() };
}

const ISSUES = "/repos/acme/widgets/issues";

test.each([
  ["a route that GitHub does not have", "POST", `${ISSUES}/7/close`, {}, "no such route"],
  ["a missing field", "POST", ISSUES, { body: "x" }, "title"],
  ["a field of the wrong type", "PATCH", `${ISSUES}/7`, { state: "done" }, "state"],
  ["an unknown field", "POST", ISSUES, { title: "x", lables: [] }, "lables"],
  ["an unknown parameter", "GET", `${ISSUES}?author=x`, undefined, "additional properties"],
  ["a number that is none", "GET", `${ISSUES}/aw_x`, undefined, "issue_number"],
  ["a GraphQL field that does not exist", "POST", "/graphql", { query: "query { viewer { nick } }" }, "nick"],
  [
    "a bad GraphQL variable",
    "POST",
    "/graphql",
    {
      query: "mutation ($i: AddSubIssueInput!) { addSubIssue(input: $i) { clientMutationId } }",
      variables: { i: {} },
    },
    "issueId",
  ],
])("%s is a violation", async (_name, method, path, body, named) => {
  expect((await ask(method, path, body)).violations).toContain(named);
});

test.each([
  ["a long title", { title: "x".repeat(257) }, TOKEN, 422],
  ["a long body", { title: "x", body: "x".repeat(65_537) }, TOKEN, 422],
  ["a token that may only read", { title: "x" }, "reader", 403],
  ["an unknown token", { title: "x" }, "other", 401],
])("%s is turned down", async (_name, body, token, status) => {
  expect(await ask("POST", ISSUES, body, token)).toMatchObject({ status, violations: "" });
});

test("lists come in pages", async () => {
  expect((await ask("GET", `${ISSUES}?per_page=1`)).link).toMatch(/page=2>; rel="next"/);
});
