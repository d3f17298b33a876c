import { expect, test } from "vitest";
import { BOT, scenario, textOf } from "../support/scenario.js";
import { WORKFLOW_MARKER, happensOnce, notesOf, previews, requestsOf } from "./support.js";

const ALL = { title: null, body: null, labels: null };
const [ADD, UPDATE, REMOVE] = ["addLabelsToLabelable", "updateDiscussion", "removeLabelsFromLabelable"].map(
  (name) => `mutation ${name}`,
);

function updating({ discussion }, settings, item, rest) {
  Object.assign(discussion, { title: "Old", body: "Old text", labels: ["bug", "linux"] });
  return requestsOf("update_discussion")(settings, item, { on: discussion, ...rest });
}

test("a title takes one request, and leaves the body", async () => {
  const stage = await scenario();
  const ran = await stage.run(updating(stage, { allow_title: true }, { title: "New" }));
  expect(ran.requests.map(({ input }) => input)).toEqual([
    { discussionId: stage.discussion.nodeId, title: "New" },
  ]);
  expect(stage.discussion).toMatchObject({ title: "New", body: "Old text" });
});

test("a body is replaced, and keeps the markers that say whose it is", async () => {
  const stage = await scenario();
  const given = updating(stage, { body: null }, { body: "New text" });
  Object.assign(stage.discussion, { author: BOT, body: `Old text\n\n${WORKFLOW_MARKER}` });
  await stage.run(given);
  expect(textOf(stage.discussion.body)).toBe("New text");
  expect(stage.discussion.body).toContain(WORKFLOW_MARKER);
});

test.each([
  [{ body: null }, { title: "New", body: "New" }, "ERR_POLICY", "allow-title"],
  [{ title: null }, { body: "New" }, "ERR_POLICY", "allow-body"],
  [{}, { labels: ["bug"] }, "ERR_POLICY", "allow-labels"],
  [{ labels: false, "allowed-labels": ["bug"] }, { labels: ["bug"] }, "ERR_POLICY", "allow-labels"],
  [ALL, {}, "ERR_VALIDATION", "Give a title"],
  [ALL, { title: "New", labels: ["fresh"] }, "ERR_VALIDATION", "labels that exist"],
])("with %j, %j is refused", async (settings, item, code, fix) => {
  const stage = await scenario();
  expect(await stage.run(updating(stage, settings, item))).toMatchObject({
    writes: [],
    first: { error: { code, suggestion: expect.stringContaining(fix) } },
  });
});

test.each([
  [ALL, { labels: ["BUG", "Question"] }, ["bug", "question"], /^$/],
  [ALL, { labels: [] }, [], /^$/],
  [{ title: null }, { title: "New", labels: [] }, ["bug", "linux"], /Dropped the labels/],
  [{ "allowed-labels": ["q*", "bug"] }, { labels: ["question"] }, ["linux", "question"], /^Kept "linux"/],
  [{ "allowed-labels": ["bug"] }, { labels: ["linux", "question"] }, ["linux"], /^Dropped "question"[^\n]*$/],
  [{ "allowed-labels": [] }, { labels: ["question"] }, ["bug", "linux"], /Dropped "question"/],
])("with %j, %j leaves the labels %j", async (settings, item, labels, note) => {
  const stage = await scenario();
  expect(notesOf(await stage.run(updating(stage, settings, item)))).toMatch(note);
  expect(stage.discussion.labels).toEqual(labels);
});

test("labels that are as asked need no write", async () => {
  const stage = await scenario();
  const ran = await stage.run(updating(stage, ALL, { labels: ["linux", "bug"] }));
  expect(ran).toMatchObject({ outcomes: ["skipped"], calls: ["query repository"] });
});

test("a label past the first hundred is found, with access to discussions alone", async () => {
  const stage = await scenario();
  for (let count = 0; count < 100; count++) stage.world.label(stage.repo, `area-${count}`);
  const token = stage.fake.addToken("narrow-token-0123", { permissions: { discussions: "write" } });
  await stage.run(updating(stage, ALL, { labels: ["area-99"] }, { token }));
  expect(stage.discussion.labels).toEqual(["area-99"]);
});

test("a refusal to label fails the item", async () => {
  const stage = await scenario();
  stage.fake.fail(ADD, { graphqlError: { type: "FORBIDDEN", message: "No" } });
  expect((await stage.run(updating(stage, ALL, { labels: ["question"] }))).outcomes).toEqual(["failed"]);
  expect(stage.discussion.labels).toEqual(["bug", "linux"]);
});

test("a change of labels is cancelled under a threat warning", async () => {
  const stage = await scenario();
  const env = { GH_AW_DETECTION_CONCLUSION: "warning" };
  expect(await stage.run(updating(stage, ALL, { labels: [] }, { env }))).toMatchObject({
    outcomes: ["skipped"],
    writes: [],
  });
});

const everything = (stage) =>
  updating(stage, ALL, { title: "New", body: "New text", labels: ["bug", "question"] });

happensOnce("changing everything", {
  arrange: everything,
  writes: [ADD, UPDATE, REMOVE],
  state: ({ discussion }) => [discussion.title, textOf(discussion.body), discussion.labels],
  expected: ["New", "New text", ["bug", "question"]],
});

previews("changing everything", {
  arrange: everything,
  actions: ["add labels to #20", "update #20", "remove labels from #20"],
  unchecked: expect.arrayContaining(["the discussion's present state"]),
});
