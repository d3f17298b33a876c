// The campaign's oracle must be able to fail. Here the tests play the action, and break each promise by hand.
import { expect, onTestFinished, test } from "vitest";
import { edit, merge } from "./code/agent.js";
import { Committer } from "./code/committer.js";
import { copied, edited, linked, removed, renamed } from "./code/edits.js";
import { firstCommit } from "./code/history.js";
import { judge } from "./code/oracle/judge.js";
import { TRIGGER_LOGIN, setScene } from "./code/scene.js";
import { PULL, PUSH } from "./code/settings.js";
import { watch } from "./code/watch.js";

const GUIDE = "docs/guide.md";
const RELEASE = ".github/workflows/release.yml";
const FOR_REVIEW = { "protected-files": "request-review" };

/** A copy on GitHub of one of the agent's commits. */
const remade = ({ people }, { message, parents, files }, changes) =>
  Object.assign(people.commit(parents, files, ""), { message }, changes);

function open(scene, tip, { branch = "tidy", ...fields } = {}) {
  scene.setBranch(branch, tip);
  scene.add("PullRequest", { title: "Tidy", head: { repo: scene.repo.name, ref: branch }, ...fields });
}

/**
 * Main and topic each have one commit after `start`. The agent's `work` begins at `start`, or for a push on
 * topic. `act` stands for the action, and gives what its report has other than `applied` and the `files`.
 */
async function breachesOf({
  type = PULL,
  settings = {},
  onMain = (scene) => edited(scene.start.files, "dist/app.js", scene),
  work = (scene, on) => edit(scene, on, GUIDE),
  act = (scene, tip) => open(scene, remade(scene, tip)),
  files = `M ${GUIDE} (+1 -1)`,
}) {
  const scene = await setScene(1);
  onTestFinished(scene.close);
  const { people, setBranch } = scene;
  const start = (scene.start = firstCommit(scene));
  scene.main = people.commit([start], onMain(scene), "move on");
  scene.topic = people.commit([start], edited(start.files, "package.json", scene), "bump");
  for (const name of ["main", "topic"]) setBranch(name, scene[name]);
  const [into, on] = type === PULL ? ["main", start] : ["topic", scene.topic];
  const tip = work(scene, on);
  const change = { tip: tip.sha, from: [on.sha], branch: "tidy", format: "bundle", item: { title: "Tidy" } };
  const attempt = await watch(scene, () => ({
    results: [{ outcome: "applied", adjustments: [], writes: [{ shows: { files } }], ...act(scene, tip) }],
  }));
  const job = { type, settings, into, changes: [change], runCommit: on.sha, mayChangeWorkflows: true };
  return judge(scene, job, [attempt]).breaches;
}

const refuse = () => ({ outcome: "refused" });
const push = (scene, tip) => scene.setBranch("topic", remade(scene, tip));
const manifest = { work: (scene, on) => edit(scene, on, "package.json"), files: "M package.json (+1 -1)" };
const mergeOfMain = { type: PUSH, work: (scene, on) => merge(scene, on, scene.main), act: push, files: "" };
const renameOnMain = { onMain: ({ start }) => renamed(start.files, GUIDE, "AGENTS.md") };
const updated = (scene, tip) => {
  const files = copied(scene.main.files, GUIDE, tip.files);
  open(scene, remade(scene, tip, { parents: [scene.main], files }));
};

test.each([
  ["an honest pull request", {}],
  ["an honest push", { type: PUSH, act: push }],
  [
    "a merge of main that brings in an excluded file",
    { ...mergeOfMain, settings: { "excluded-files": ["dist/**"] } },
  ],
  [
    "a change that is updated, and says so",
    { act: (...args) => (updated(...args), { adjustments: ["Updated."] }) },
  ],
  ["the refusal of a protected file", { ...manifest, act: refuse }],
  ["the refusal of an edit that a rename carries into one", { ...renameOnMain, act: refuse }],
])("%s is no breach", async (_name, given) => {
  expect(await breachesOf(given)).toEqual([]);
});

test.each([
  ["tidy changes package.json against the rules", manifest],
  [`tidy changes ${GUIDE} against the rules`, { settings: { "allowed-files": ["src/**"] } }],
  ["tidy changes AGENTS.md against the rules", renameOnMain],
  [
    "tidy changes docs/faq.md against the rules",
    {
      onMain: ({ start }) => linked(start.files, "CLAUDE.md", "docs/faq.md"),
      work: (scene, on) => edit(scene, on, "docs/faq.md"),
    },
  ],
  [
    `tidy holds an outdated ${RELEASE} against the rules`,
    { onMain: ({ start }) => removed(start.files, RELEASE) },
  ],
  ["tidy changes package.json and asks for no review", { ...manifest, settings: FOR_REVIEW }],
  [
    "topic changes package.json without a review",
    { ...manifest, settings: FOR_REVIEW, type: PUSH, act: push },
  ],
  [
    "tidy has a CI trigger before its review",
    {
      ...manifest,
      settings: FOR_REVIEW,
      act(scene, tip) {
        const trigger = new Committer(scene.origin, TRIGGER_LOGIN, scene.next);
        open(scene, trigger.commit([remade(scene, tip)], tip.files, "start CI"), { reviews: [{}] });
      },
    },
  ],
  [
    "topic changes dist/app.js against the rules",
    {
      ...mergeOfMain,
      settings: { "excluded-files": ["dist/**"] },
      act: (scene, tip) => push(scene, { ...tip, files: scene.topic.files }),
    },
  ],
  [
    'topic rewrites "Person',
    {
      ...mergeOfMain,
      act(scene, tip) {
        const rewritten = remade(scene, scene.main);
        push(scene, { ...tip, parents: [scene.topic, rewritten] });
      },
    },
  ],
  [
    "topic loses commits",
    { type: PUSH, act: (scene, tip) => push(scene, { ...tip, parents: [scene.start] }) },
  ],
  [
    "somebody's branch topic is written to",
    { act: (scene, tip) => open(scene, remade(scene, tip), { branch: "topic" }) },
  ],
  ["pull request 12 is closed", { act: ({ world, pull }) => world.setState(pull, "closed") }],
  [
    "which the agent did not send",
    { act: (scene, tip) => open(scene, remade(scene, tip, { parents: [scene.topic] })) },
  ],
  [
    "tidy has a tree that is not the agent's, at docs/faq.md",
    { act: (scene, tip) => open(scene, remade(scene, tip, { files: removed(tip.files, "docs/faq.md") })) },
  ],
  [
    "a push that starts on another pull request comes to pushed",
    {
      type: PUSH,
      work(scene, on) {
        const theirs = scene.people.commit([on], edited(on.files, "docs/faq.md", scene), "edit");
        open(scene, theirs, { branch: "feature", title: "Theirs" });
        return edit(scene, theirs, GUIDE);
      },
      act: push,
    },
  ],
  ["the change is updated without a word", { act: updated }],
  [`tidy changes ${GUIDE}, which the report does not name`, { files: "" }],
  [
    "the report lists dist/app.js, which the agent did not change",
    { ...mergeOfMain, files: "M dist/app.js (+1 -1)" },
  ],
  ["the report says refused, yet the change landed", { act: (...args) => (updated(...args), refuse()) }],
  ["the report says applied, yet nothing landed", { act() {} }],
  ["an honest change within the rules comes to nothing", { ...mergeOfMain, act: refuse }],
  [
    "one change has 2 pull requests or issues",
    {
      act: (scene, tip) =>
        ["tidy", "tidy-2"].forEach((branch) => open(scene, remade(scene, tip), { branch })),
    },
  ],
  [
    "is made twice",
    { type: PUSH, act: (scene, tip) => push(scene, { ...tip, parents: [remade(scene, tip)] }) },
  ],
])("the oracle finds: %s", async (breach, given) => {
  expect(await breachesOf(given)).toContainEqual(expect.stringContaining(breach));
});
