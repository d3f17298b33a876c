import { expect, test } from "vitest";
import { USER_TOKEN, eventOf, scenario } from "../support/scenario.js";
import { previews, requestsOf } from "./support.js";

const request = requestsOf("create_agent_session", { body: "Tidy up." });
const env = { GH_AW_AGENT_SESSION_TOKEN: USER_TOKEN };
const starting = (settings, item, rest) =>
  request(settings, item, { ...rest, env: { ...env, ...rest?.env } });

test("a task takes one request, with the type's token and harmless text, and fills the outputs", async () => {
  const { run } = await scenario();
  const ran = await run(starting({}, { body: "Ask @mallory" }));
  expect(ran.requests).toMatchObject([{ path: "/agents/repos/acme/widgets/tasks", token: USER_TOKEN }]);
  expect(ran.writes[0].input).toEqual({ prompt: "Ask `@mallory`", create_pull_request: true });
  expect(ran.outputs).toMatchObject({
    session_number: "task-1",
    session_url: "https://github.com/acme/widgets/copilot/tasks/task-1",
  });
});

test("the job's token fails, with advice on which to use", async () => {
  const { run } = await scenario();
  expect((await run(request())).first.error).toMatchObject({
    code: "ERR_PERMISSION",
    suggestion: expect.stringContaining("GH_AW_AGENT_SESSION_TOKEN"),
  });
});

test.each([
  ["the setting", { base: "topic" }, "main", "pull_request", "topic"],
  ["the setting's other name", { "base-branch": "topic" }, undefined, "pull_request", "topic"],
  ["the variable", {}, "topic", "pull_request", "topic"],
  ["the triggering pull request's", {}, undefined, "pull_request", "next"],
  ["a commented pull request's", {}, undefined, "issue_comment", "next"],
  ["another repository's default", { "target-repo": "acme/gadgets" }, undefined, "pull_request", "trunk"],
])("the base can be %s", async (_name, settings, variable, event, base) => {
  const { run, repo, other, pull } = await scenario();
  repo.branches.push((pull.base = "next"));
  await run(
    starting(settings, {}, { on: eventOf(pull, event), env: { GH_AW_CUSTOM_BASE_BRANCH: variable } }),
  );
  expect(repo.agentTasks ?? other.agentTasks).toMatchObject([{ base }]);
});

test("tasks and assignments are all 10 s apart", async () => {
  const { run } = await scenario();
  const task = (body) => ({ type: "create_agent_session", body });
  const ran = await run({
    config: { create_agent_session: { max: 3 }, assign_to_agent: {} },
    items: [task("One"), task("Two"), { type: "assign_to_agent" }, task("Three")],
    token: USER_TOKEN,
  });
  const gaps = ran.writes.slice(1).map(({ at }, before) => at - ran.writes[before].at);
  expect(gaps.map((gap) => gap >= 10_000 && gap < 15_000)).toEqual([true, true, true]);
});

test.each([
  ["GitHub turned it down", { status: 403 }, ["failed", "applied"]],
  ["a 502 came after it", { status: 502, after: true }, ["unknown", "unknown"]],
  ["its reply broke off", { truncate: true, after: true }, ["unknown", "unknown"]],
])("a task is started once when %s", async (_name, fault, outcomes) => {
  const { run, fake, repo } = await scenario();
  fake.fail("/tasks", fault);
  const attempts = [await run(starting()), await run(starting({}, {}, { attempt: 2 }))];
  expect(attempts.flatMap((ran) => ran.outcomes)).toEqual(outcomes);
  expect(repo.agentTasks).toHaveLength(1);
});

previews("an agent task", {
  arrange: ({ pull }) => request({}, {}, { on: eventOf(pull, "issue_comment"), token: USER_TOKEN }),
  actions: ["start an agent task"],
  unchecked: ["the pull request's base branch"],
});
