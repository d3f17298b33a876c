import { describe, expect, test } from "vitest";
import { scenario } from "./support/scenario.js";

const ISSUE = { type: "create_issue", title: "One", body: "First task" };
const CREATE = "POST /repos/{owner}/{repo}/issues";

describe("through the bundle", () => {
  test.each([
    ["a 502", { status: 502 }],
    ["a dropped connection", { drop: true }],
    ["a reply that breaks off", { truncate: true }],
    ["a hang", { hang: true }],
  ])("%s after GitHub committed the write leaves one issue", async (_name, failure) => {
    const { fake, runBundle, created } = await scenario();
    fake.fail(CREATE, { ...failure, after: true });
    const ran = await runBundle({ config: "create-issue:", items: [ISSUE], on: "schedule" });
    expect(created()).toHaveLength(1);
    expect(ran).toMatchObject({ code: 0, outcomes: ["applied"], outputs: { created_issue_number: "21" } });
    expect(ran.calls).toEqual(["POST /issues", "query viewer", "GET /issues"]);
  });
});
