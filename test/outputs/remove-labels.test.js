import { expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { happensOnce, notesOf, requestsOf } from "./support.js";

const request = requestsOf("remove_labels");
const removing = (settings, labels, rest) => request(settings, { labels }, rest);
const REMOVE = "DELETE /issues/{issue_number}/labels/{name}";
const ALL = ["bug", "linux", "question"];

async function labelled() {
  const stage = await scenario();
  stage.issue.labels = [...ALL];
  return stage;
}

test.each(["issue", "pull"])(
  "each label takes one request on the %s, whatever its name holds",
  async (where) => {
    const stage = await scenario();
    stage[where].labels = ["bug", "area/ui: 50% #1?", "linux"];
    const ran = await stage.run(
      removing({}, ["BUG", "bug", { name: "area/ui: 50% #1?" }], { on: stage[where] }),
    );
    expect(ran).toMatchObject({ calls: [REMOVE, REMOVE], warnings: [] });
    expect(stage[where].labels).toEqual(["linux"]);
  },
);

test.each([
  [{ allowed: ["b*"] }, ALL, ["linux", "question"], /not in the allowed/],
  [{ allowed: ["*"], blocked: ["Q*"] }, ALL, ["question"], /blocked/],
  [{ max: 1 }, ALL, ["linux", "question"], /max/],
  [{}, [{ name: "bug", suggest: true }, "linux"], ["bug", "question"], /cannot be suggested/],
  [{}, [{ name: "bug", rationale: "Works." }], ["linux", "question"], /takes neither/],
])("with %j, %j leaves %j", async (settings, labels, left, note) => {
  const { run, issue } = await labelled();
  expect(notesOf(await run(removing(settings, labels)))).toMatch(note);
  expect(issue.labels).toEqual(left);
});

test.each([
  [{ allowed: [] }, ["bug"], "skipped"],
  [{}, [], "skipped"],
  [{}, ["bug", "."], "refused"],
  [{}, [".."], "refused"],
])("with %j, %j is %s", async (settings, labels, outcome) => {
  const { run } = await labelled();
  expect(await run(removing(settings, labels))).toMatchObject({ outcomes: [outcome], calls: [] });
});

test("an absent label is no failure, and an absent issue is one", async () => {
  const { run, issue } = await labelled();
  const ran = await run(
    request(
      { target: "*" },
      [7, 99].map((item_number) => ({ item_number, labels: ["gone", "bug"] })),
    ),
  );
  expect(ran.results).toMatchObject([
    { outcome: "applied", adjustments: [] },
    { error: { code: "ERR_NOT_FOUND" } },
  ]);
  expect(issue.labels).toEqual(["linux", "question"]);
});

test.each([403, 404, 422])("a %i that leaves the label on fails the item", async (status) => {
  const { run, fake } = await labelled();
  fake.fail(({ write }) => write, { status });
  expect(await run(removing({}, ["bug"]))).toMatchObject({ code: 1, outcomes: ["failed"] });
});

test("in a preview, a later item sees the label gone", async () => {
  const { run } = await labelled();
  const items = [{ labels: ["bug"] }, { labels: ["linux"] }];
  expect((await run(request({ required_labels: ["bug"] }, items, { staged: true }))).outcomes).toEqual([
    "staged",
    "skipped",
  ]);
});

happensOnce("removing two labels, the first of them required,", {
  arrange: ({ issue }) => (
    (issue.labels = [...ALL]),
    removing({ required_labels: ["bug"] }, ["bug", "linux"])
  ),
  writes: [REMOVE, REMOVE],
  state: ({ issue }) => issue.labels,
  expected: ["question"],
});
