import { describe, expect, test } from "vitest";
import { time, user } from "../fake-github/shapes.js";
import { eventOf } from "../support/scenario.js";
import { MINUTE, gateScenario } from "./support.js";

const FORK = { head: { ref: "patch-1", repo: "reporter/widgets", sha: "c".repeat(40) } };
const MERGED_AT = Date.parse("2026-01-01T00:00:00Z");
const [BEFORE, AFTER] = [MERGED_AT - MINUTE, MERGED_AT + MINUTE];

function by(login, action, { name, payload }) {
  return { name, payload: { ...payload, action, sender: user(login) } };
}

describe("a contributor's merged pull request", () => {
  async function merged(fields) {
    const stage = await gateScenario();
    Object.assign(stage.pull, { merged: true, association: "CONTRIBUTOR", updatedAt: AFTER }, fields);
    const event = eventOf(stage.pull, "pull_request_target");
    event.payload.pull_request.merged_at = time(MERGED_AT);
    return { ...stage, event };
  }

  test.each([FORK, {}])("is rated as its author when they edit it", async (fields) => {
    const { gate, event } = await merged(fields);
    expect(await gate({ on: by("reporter", "edited", event) })).toMatchObject({
      integrity: "unapproved",
      activated: "false",
    });
  });

  test("is merged at the merge, with no request", async () => {
    const { gate, event } = await merged(FORK);
    expect(await gate({ on: by("ann", "closed", event) })).toMatchObject({
      integrity: "merged",
      requests: [],
    });
  });

  test.each([
    [{}, "merged"],
    [{ editedAt: BEFORE }, "merged"],
    [{ editedAt: AFTER }, "unapproved"],
    [{ timeline: [{ typename: "RenamedTitleEvent", createdAt: AFTER }] }, "unapproved"],
  ])("with %j is %s in a later event", async (fields, integrity) => {
    const { gate, event } = await merged({ ...FORK, ...fields });
    expect(await gate({ on: by("ann", "labeled", event) })).toMatchObject({ integrity });
  });
});

test.each([
  ["reporter", "none"],
  ["ann", "approved"],
  ["eve", "blocked"],
])("a stranger's issue with an approval label that %s edits is %s", async (editor, integrity) => {
  const { gate, issue } = await gateScenario();
  issue.labels = ["bug"];
  const config = { "approval-labels": "bug", "blocked-users": "eve" };
  expect(await gate({ config, on: by(editor, "edited", eventOf(issue)) })).toMatchObject({ integrity });
});

describe.each(["fork", "watch", "gollum", "an_event_of_next_year"])("%s", (name) => {
  const upstream = (login) => ({
    name: "workflow_run",
    payload: { workflow_run: { event: name, actor: user(login) } },
  });

  test.each([
    ["reporter", "none"],
    ["ann", "approved"],
    ["eve", "blocked"],
  ])("by %s is %s, and so is a workflow_run after it", async (login, integrity) => {
    const { gate, repo } = await gateScenario();
    repo.roles = { ann: "write", reporter: "read" };
    const config = { "blocked-users": "eve" };
    for (const on of [{ name, payload: { sender: user(login) } }, upstream(login)])
      expect(await gate({ config, on })).toMatchObject({ integrity, activated: String(login === "ann") });
  });
});

test("a blocked user is denied in an event that has no content", async () => {
  const { gate } = await gateScenario();
  const on = { name: "workflow_dispatch", payload: { sender: user("eve") } };
  expect(await gate({ config: { "blocked-users": "eve" }, on })).toMatchObject({ integrity: "blocked" });
});
