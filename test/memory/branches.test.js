import { expect, test } from "vitest";
import { filesOf, memoryScenario, onRef } from "./support.js";

const PULL = onRef("refs/pull/12/merge", "main");

test("a pull request's save does not hide what the default branch saves later", async () => {
  const { remember, recall } = await memoryScenario();
  await remember({ "edited.md": "0", "deleted.md": "0" });
  await remember({ "pull.md": "P" }, PULL);
  await remember({ "edited.md": "1", "deleted.md": null, "new.md": "1" });
  expect(await filesOf(recall(PULL))).toEqual({ "edited.md": "1", "new.md": "1", "pull.md": "P" });
});

test("a save is seen from its own ref, and from pull requests into it", async () => {
  const { remember, recall } = await memoryScenario();
  const [topic, stacked] = [onRef("refs/heads/topic"), onRef("refs/pull/13/merge", "topic")];
  await remember({ "stacked.md": "S" }, stacked);
  await remember({ "topic.md": "T" }, topic);
  await remember({ "main.md": "M" }, onRef("refs/heads/main"));
  const seen = async (given) => Object.keys(await filesOf(recall(given)));
  expect(await seen(stacked)).toEqual(["main.md", "stacked.md", "topic.md"]);
  expect(await seen(topic)).toEqual(["main.md", "topic.md"]);
  for (const other of [{}, PULL, onRef("refs/tags/topic")]) expect(await seen(other)).toEqual(["main.md"]);
});

test("what a pull request edits or deletes stays so there, until the default branch writes it again", async () => {
  const { remember, recall } = await memoryScenario();
  await remember({ "a.md": "0", "b.md": "0", "c.md": "0" });
  await remember({ "a.md": "pull", "b.md": null, "c.md": "pull" }, PULL);
  await remember({ "c.md": null }, PULL);
  expect(await filesOf(recall(PULL))).toEqual({ "a.md": "pull" });
  expect(await filesOf(recall())).toEqual({ "a.md": "0", "b.md": "0", "c.md": "0" });
  await remember({ "a.md": "1", "b.md": "1" });
  expect(await filesOf(recall(PULL))).toEqual({ "a.md": "1", "b.md": "1" });
});

test("a schedule is on the default branch, though its event does not name it", async () => {
  const { remember, recall } = await memoryScenario();
  await remember({ "a.md": "A" }, { bare: true, config: "integrity: approved" });
  expect(await filesOf(recall(PULL))).toEqual({ "a.md": "A" });
});

test.each([
  [{}, "Runs on every branch and pull request will see"],
  [PULL, "Only runs of pull request 12 will see"],
  [onRef("refs/heads/topic"), "Only runs on the branch topic, and of pull requests into it, will see"],
  [onRef("refs/tags/v1"), "Only runs on the tag v1 will see"],
])("the summary says who will see a save (%#)", async (given, words) => {
  const { remember } = await memoryScenario();
  expect((await remember({ "a.md": "A" }, given)).summary).toContain(words);
});
