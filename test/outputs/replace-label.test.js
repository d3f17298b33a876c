import { expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { happensOnce, previews, requestsOf } from "./support.js";

const replacing = requestsOf("replace_label", { label_to_remove: "question", label_to_add: "bug" });
const LIST = "GET /labels";
const SWAP = ["POST /issues/{issue_number}/labels", "DELETE /issues/{issue_number}/labels/{name}"];

async function labelled() {
  const stage = await scenario();
  stage.issue.labels = ["question"];
  return stage;
}

test.each([
  [{}, "bug", [LIST, ...SWAP]],
  [{ allowed_add: ["b*"], allowed_remove: ["Q*"], blocked: ["linux"] }, "bug", [LIST, ...SWAP]],
  [{ "allowed-add": ["fresh"] }, "fresh", SWAP],
  [{ "allowed-transitions": [{ from: "Question", to: "fresh" }] }, "fresh", SWAP],
  [{ "create-if-missing": true }, "fresh", SWAP],
])("with %j, %s takes the old label's place", async (settings, label_to_add, calls) => {
  const { run, issue } = await labelled();
  expect(await run(replacing(settings, { label_to_add }))).toMatchObject({ calls, warnings: [] });
  expect(issue.labels).toEqual([label_to_add]);
});

test.each([
  [{ allowed_add: ["linux"] }, {}, /allowed-add/],
  [{ allowed_remove: [] }, {}, /allowed-remove/],
  [{ blocked: ["bug"], allowed_add: ["bug"] }, {}, /blocked/],
  [{ blocked: ["q*"] }, {}, /blocked/],
  [
    {
      allowed_transitions: [
        { from: "bug", to: "question" },
        { from: "*", to: "bug" },
      ],
    },
    {},
    /allowed-transitions/,
  ],
  [{ allowed_transitions: [] }, {}, /allowed-transitions/],
  [{ allowed_add: ["*"] }, { label_to_add: "fresh" }, /create-if-missing/],
  [{}, { label_to_add: "Question" }, /two labels/],
  [{}, { label_to_remove: "." }, /Rename/],
])("with %j, %j is refused whole", async (settings, item, fix) => {
  const { run } = await labelled();
  const ran = await run(replacing(settings, item));
  expect(ran).toMatchObject({ outcomes: ["refused"], writes: [] });
  expect(ran.first.error.suggestion).toMatch(fix);
});

test("the new label is added when the old one is absent", async () => {
  const { run, pull } = await scenario();
  expect((await run(replacing({}, {}, { on: pull }))).outcomes).toEqual(["applied"]);
  expect(pull.labels).toEqual(["bug"]);
});

test.each(SWAP)("a label that someone adds just before %s stays", async (write) => {
  const { run, fake, issue } = await labelled();
  fake.fail(({ name }) => name.replace("/repos/{owner}/{repo}", "") === write, {
    onHit: () => issue.labels.push("linux"),
  });
  await run(replacing());
  expect(issue.labels.toSorted()).toEqual(["bug", "linux"]);
});

test("the old label stays when the new one cannot be added", async () => {
  const { run, fake, issue } = await labelled();
  fake.fail(({ write }) => write, { status: 422 });
  expect([(await run(replacing())).outcomes, issue.labels]).toEqual([["failed"], ["question"]]);
});

const arrange = ({ issue }) => ((issue.labels = ["question"]), replacing({ required_labels: ["question"] }));

happensOnce("replacing the required label", {
  arrange,
  writes: SWAP,
  state: ({ issue }) => issue.labels,
  expected: ["bug"],
});

previews("a replacement", {
  arrange,
  actions: ["add labels to #7", 'remove the label "question" from #7'],
  unchecked: [
    "that #7 has the required labels and title",
    'that the labels "bug" exist',
    "the target's present state",
  ],
});
