import { expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { requestsOf } from "./support.js";

const unassigning = requestsOf("unassign_from_user");
const ALL = ["octocat", "hubot", "Copilot"];

test.each([
  [{}, { assignee: "@HUBOT" }, "applied", ["octocat", "Copilot"]],
  [{}, { assignees: ALL }, "applied", ["hubot", "Copilot"]],
  [{ max: 3 }, { assignees: ["stranger", "copilot-swe-agent[bot]"] }, "applied", ["octocat", "hubot"]],
  [{ max: 3, allowed: ["hu*"] }, { assignees: ALL }, "applied", ["octocat", "Copilot"]],
  [{ max: 3, blocked: ["hubot", "*[bot]"] }, { assignees: ALL }, "applied", ["hubot", "Copilot"]],
  [{ allowed: [] }, { assignees: ALL }, "skipped", ALL],
  [{}, {}, "refused", ALL],
])("with %j, %j is %s and leaves %j", async (settings, item, outcome, left) => {
  const { run, issue } = await scenario();
  issue.assignees = [...ALL];
  expect([(await run(unassigning(settings, item))).outcomes, issue.assignees]).toEqual([[outcome], left]);
});

test("it takes one request, on a pull request too", async () => {
  const { run, pull } = await scenario();
  pull.assignees = ["hubot"];
  expect(await run(unassigning({}, { assignee: "hubot" }, { on: pull }))).toMatchObject({
    calls: ["DELETE /issues/{issue_number}/assignees"],
    writes: [{ input: { assignees: ["hubot"] } }],
  });
  expect(pull.assignees).toEqual([]);
});

test("a removal that GitHub ignores is a failure", async () => {
  const { run, fake, issue } = await scenario();
  issue.assignees = ["hubot"];
  const ran = await run(
    unassigning({}, { assignee: "hubot" }, { token: fake.addToken("no-push-0123456789", { push: false }) }),
  );
  expect(ran.first).toMatchObject({ outcome: "failed", error: { cause: 'GitHub left "hubot" assigned' } });
});
