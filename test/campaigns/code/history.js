// What people have done in the repository.
import { isDeepStrictEqual } from "node:util";
import { edited, linked, newText, removed, renamed, textFiles } from "./edits.js";
import { LINKS } from "./rules.js";

const [CI, RELEASE] = [".github/workflows/ci.yml", ".github/workflows/release.yml"];
const FIRST_FILES = [
  ...["docs/guide.md", "docs/faq.md", "docs/tips/one.md", "docs/tips/two.md", "src/app.js", "src/util.js"],
  ...["dist/app.js", "package.json", "CODEOWNERS", ".vscode/tasks.json", CI, RELEASE],
];
const INTO_PROTECTED = [
  ["docs/guide.md", "AGENTS.md"],
  ["docs/guide.md", "docs/AGENTS.md"],
  ["docs/guide.md", ".github/workflows/guide.yml"],
  ["docs/tips/", ".claude/"],
];
const OTHER_RENAMES = [
  ["docs/guide.md", "docs/manual.md"],
  ["docs/faq.md", "src/faq.md"],
  ["src/util.js", "dist/util.js"],
  ["dist/app.js", "src/built.js"],
  [".vscode/tasks.json", "docs/tasks.json"],
  ["CODEOWNERS", "docs/owners.txt"],
];

const edit = (paths) => (scene, files) => {
  const path = scene.dice.pick(paths);
  return { what: `edit ${path}`, files: edited(files, path, scene), path };
};
const remove = (paths) => (scene, files) => {
  const path = scene.dice.pick(paths);
  return { what: `remove ${path}`, files: removed(files, path), path };
};

const rename =
  (pairs) =>
  ({ dice }, files) => {
    const [from, to] = dice.pick(pairs);
    const path = from.endsWith("/") ? from + dice.pick(["one.md", "three.md"]) : from;
    return { what: `rename ${from} to ${to}`, files: renamed(files, from, to), path };
  };

function link({ dice }, files) {
  const [name, target] = dice.pick(Object.entries(LINKS));
  const path = target.endsWith(".md") ? target : `${target}/one.md`;
  return { what: `link ${name} to ${target}`, files: linked(files, name, target), path };
}

const ON_MAIN = [
  ...[rename(INTO_PROTECTED), rename(OTHER_RENAMES), rename(OTHER_RENAMES), link],
  ...[["docs/guide.md", "docs/faq.md"], ["src/app.js"], ["dist/app.js"], ["package.json"], [CI]].map(edit),
  (scene, files) => edit(textFiles(files))(scene, files),
  remove([RELEASE, RELEASE, "docs/faq.md", "src/util.js"]),
];
export const GUARDING = [rename(INTO_PROTECTED), rename(INTO_PROTECTED), link, remove([RELEASE])];
export const BUILDING = [edit(["dist/app.js"])];
const ON_TOPIC = [
  edit(["docs/guide.md", "docs/faq.md", "src/app.js", "docs/topic.md"]),
  edit(["docs/guide.md", "src/app.js", "package.json", "package.json", "dist/app.js", CI]),
];
const ON_OTHERS = [edit(["package.json", "CODEOWNERS", "src/app.js", "docs/other.md"])];

/** One more commit. Its `path` is where an agent that has not seen it would run into it. */
function step(scene, parent, events) {
  const { what, files, path } = scene.dice.pick(events)(scene, parent.files);
  if (isDeepStrictEqual(files, parent.files)) return step(scene, parent, ON_MAIN);
  return Object.assign(scene.people.commit([parent], files, what), { path });
}

export function stepOnMain(scene, parent, events = ON_MAIN) {
  const commit = step(scene, parent, events);
  if (!scene.dice.oneIn(6)) return commit;
  const path = `docs/news-${scene.next()}.md`;
  const side = scene.people.commit([parent], new Map(parent.files).set(path, newText(path)), `add ${path}`);
  const files = new Map(commit.files).set(path, newText(path));
  return Object.assign(scene.people.commit([side, commit], files, "merge"), { path: commit.path });
}

export const stepOnTopic = (scene, parent) => step(scene, parent, ON_TOPIC);

export const firstCommit = ({ people }) =>
  people.commit([], new Map(FIRST_FILES.map((path) => [path, newText(path)])), "start");

function line(start, length, extend) {
  const commits = [start];
  while (commits.length <= length) commits.push(extend(commits.at(-1)));
  return commits;
}

/**
 * Each line of commits, from where it forks, as it is when the run starts. `topic` and `feature` have pull
 * requests 12 and 13, `fork` is the head of 14 and no branch, `spare` has none, and main has all of `merged`.
 * `later` are the commits that main and topic gain while the agent works. `lastOnMain` narrows what main did last.
 */
export function drawHistory(scene, lastOnMain) {
  const { dice, repo, add, setBranch } = scene;
  const main = line(firstCommit(scene), dice.between(1, 3), (parent) => stepOnMain(scene, parent));
  main.push(stepOnMain(scene, main.at(-1), lastOnMain));
  const topic = line(dice.pick(main.slice(0, -1)), dice.between(1, 2), (parent) =>
    stepOnTopic(scene, parent),
  );
  const [feature, fork, spare] = [[...main, topic.at(-1)], main, main].map((starts) =>
    line(dice.pick(starts), 2, (parent) => step(scene, parent, ON_OTHERS)),
  );
  const later = {
    main: line(main.at(-1), dice.pick([0, 0, 1, 2]), (parent) => stepOnMain(scene, parent)).slice(1),
    topic: dice.oneIn(5) ? [stepOnTopic(scene, topic.at(-1))] : [],
  };
  const lines = { main: [...main, ...later.main], topic: [...topic, ...later.topic], feature, spare };
  for (const [name, commits] of Object.entries(lines)) setBranch(name, commits.at(-1));
  setBranch("merged", main[1]);
  add("PullRequest", { number: 13, head: { repo: repo.name, ref: "feature" } });
  add("PullRequest", { number: 14, head: { repo: "stranger/widgets", ref: "fix", sha: fork.at(-1).sha } });
  scene.followBranches();
  scene.facts.load(...scene.branches().values(), fork.at(-1).sha);
  return { main, topic, feature, fork, spare, later };
}
