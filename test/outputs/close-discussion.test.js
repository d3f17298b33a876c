import { expect, test } from "vitest";
import { scenario, textOf } from "../support/scenario.js";
import { notesOf, previews, requestsOf } from "./support.js";

const request = requestsOf("close_discussion");
const closing = ({ discussion }, settings, item) => request(settings, item, { on: discussion });
const [COMMENT, CLOSE] = ["mutation addDiscussionComment", "mutation closeDiscussion"];

test("comments, then closes, with no read", async () => {
  const stage = await scenario();
  expect((await stage.run(closing(stage, {}, { body: "Done" }))).calls).toEqual([COMMENT, CLOSE]);
  expect(stage.discussion.comments.map(({ body }) => textOf(body))).toEqual(["Done"]);
});

test.each([
  [undefined, "RESOLVED", /^$/],
  ["duplicate", "DUPLICATE", /^$/],
  ["OUTDATED", "OUTDATED", /^$/],
  ["ANSWERED", "RESOLVED", /GitHub has no ANSWERED/],
])("the reason %s is sent as %s", async (reason, stateReason, note) => {
  const stage = await scenario();
  expect(notesOf(await stage.run(closing(stage, {}, { reason })))).toMatch(note);
  expect(stage.discussion).toMatchObject({ state: "closed", stateReason, comments: [] });
});

test("allow-body: false drops the comment", async () => {
  const stage = await scenario();
  const ran = await stage.run(closing(stage, { "allow-body": false }, { body: "Done" }));
  expect([ran.calls, notesOf(ran)]).toEqual([[CLOSE], expect.stringContaining("Dropped the body")]);
});

test.each([
  ["show AND tell", "applied", "closed"],
  ["show-and-tell", "applied", "closed"],
  ["General", "skipped", "open"],
])("with required-category %s, the item is %s", async (category, outcome, state) => {
  const stage = await scenario();
  stage.discussion.category = "Show and tell";
  const ran = await stage.run(closing(stage, { "required-category": category }));
  expect([ran.first.outcome, stage.discussion.state]).toEqual([outcome, state]);
});

test.each([
  ["closed", "applied"],
  ["open", "failed"],
])("when GitHub will not close a discussion that is %s, the item is %s", async (state, outcome) => {
  const stage = await scenario();
  stage.discussion.state = state;
  stage.fake.fail(CLOSE, { graphqlError: { type: "UNPROCESSABLE", message: "Could not close it" } });
  expect((await stage.run(closing(stage, {}, { body: "Done" }))).outcomes).toEqual([outcome]);
  expect(stage.discussion.comments).toHaveLength(1);
});

test("an issue's number closes nothing", async () => {
  const { run } = await scenario();
  const ran = await run(request({ target: "*" }, { discussion_number: 7 }, { on: "schedule" }));
  expect(ran).toMatchObject({ first: { error: { code: "ERR_NOT_FOUND" } }, writes: [] });
});

previews("closing within a category", {
  arrange: (stage) => closing(stage, { "required-category": "General" }, { body: "Done" }),
  actions: ["comment on #20", "close #20"],
  unchecked: expect.arrayContaining(["that #20 is in the required category"]),
});
