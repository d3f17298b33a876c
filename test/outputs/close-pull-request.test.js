import { expect, test } from "vitest";
import { scenario, textOf } from "../support/scenario.js";
import { requestsOf } from "./support.js";

const closing = requestsOf("close_pull_request", { body: "Superseded." });

test.each(["open", "closed"])("comments on a pull request that is %s, then closes it", async (state) => {
  const { run, pull } = await scenario();
  pull.state = state;
  const ran = await run(closing({}, {}, { on: pull }));
  expect(ran.calls).toEqual(["POST /issues/{issue_number}/comments", "PATCH /pulls/{pull_number}"]);
  expect(ran.writes[1].input).toEqual({ state: "closed" });
  expect([pull.state, textOf(pull.comments[0].body), ran.first.url]).toEqual([
    "closed",
    "Superseded.",
    pull.comments[0].url,
  ]);
});

test("a comment that GitHub refuses does not stop the close", async () => {
  const { run, pull, fake } = await scenario();
  fake.fail("/comments", { status: 422 });
  const ran = await run(closing({}, {}, { on: pull }));
  expect([ran.code, pull.state]).toEqual([0, "closed"]);
  expect(ran.warnings.join()).toMatch(/Could not comment/);
});

test.each([
  [{ body: undefined, pull_request_number: 12 }, "ERR_VALIDATION"],
  [{ pull_request_number: 7 }, "ERR_TARGET"],
])("%j is refused with %s", async (item, code) => {
  const { run } = await scenario();
  expect(await run(closing({ target: "*" }, item))).toMatchObject({ writes: [], first: { error: { code } } });
});
