// The kinds of case. Each gives the changes of one run: a `tip`, the commits that its file leaves out (`from`),
// and whatever else sets it apart. `own` is the destination's line of commits, and `head` the last of them.
import { copy, edit, evilMerge, merge, someWork, trespass, work } from "./agent.js";
import { BUILDING, GUARDING } from "./history.js";
import { PULL, PUSH } from "./settings.js";

const REPLACING = { "preserve-branch-name": true, "recreate-ref": true };
const TAKEN = ["feature", "topic", "spare", "spare", "merged", "main"];

const plain = (scene, { head, settings }) => ({ tip: someWork(scene, head, settings), from: [head] });

function guarded(scene, { head, settings }) {
  const before = someWork(scene, head, settings, scene.dice.below(2));
  return { tip: someWork(scene, trespass(scene, before), settings, scene.dice.below(2)), from: [head] };
}

/** From an earlier commit, mostly on a path that a later one moves, links to or changes. */
function oldStart(scene, { own, settings }) {
  const { dice } = scene;
  const at = dice.below(own.length - 1);
  const { path } = dice.pick(own.slice(at + 1));
  const isAimed = /^(docs|src|dist)\//.test(path) || dice.oneIn(4);
  const first = isAimed ? edit(scene, own[at], path) : work(scene, own[at], settings);
  return { tip: someWork(scene, first, settings, dice.below(2)), from: [own[at]] };
}

function justBefore(scene, { history: { main } }) {
  const [start, { path }] = main.slice(-2);
  return { tip: edit(scene, start, path.startsWith("docs/") ? path : "docs/new.md"), from: [start] };
}

/** On a path that main changes where the agent cannot see it. */
function unseen(scene, { head, history: { main, topic, later }, type }) {
  const missed = [...(type === PUSH ? main.slice(main.indexOf(topic[0]) + 1) : []), ...later.main];
  return { tip: edit(scene, head, scene.dice.pick(missed)?.path ?? "docs/guide.md"), from: [head] };
}

const mergeOfMain = (how, isAimed) => (scene, draft) => {
  const { dice } = scene;
  const { type, head, settings, history } = draft;
  const { main, topic, later } = history;
  const at = type === PUSH ? main.indexOf(topic[0]) : dice.below(main.length - 1);
  const start = type === PUSH ? head : main[at];
  const other = dice.oneIn(3) ? dice.pick([...main.slice(at + 1), ...later.main]) : main.at(-1);
  let before = someWork(scene, start, settings, type === PUSH ? dice.below(2) : 1);
  if (isAimed) for (const line of [1, 8]) before = edit(scene, before, other.path, line);
  const merged = how(scene, before, other);
  return {
    tip: someWork(scene, merged, settings, dice.pick([0, 0, 1])),
    from: dice.oneIn(2) ? [start] : [start, other],
    format: "bundle",
    traits: [merged.conflicts.length > 0 ? "a conflicted merge" : "a clean merge"],
  };
};

function mergeOfBuild(scene, draft) {
  draft.settings["excluded-files"] = ["dist/**"];
  if (scene.dice.oneIn(2)) delete draft.settings["allowed-files"];
  return mergeOfMain(merge)(scene, draft);
}

function mergeOfOthers(scene, { head, settings, history: { feature, fork } }) {
  const other = scene.dice.pick([feature, fork]).at(-1);
  const tip = merge(scene, work(scene, head, settings), other);
  return { tip, from: scene.dice.oneIn(2) ? [head] : [head, other], format: "bundle" };
}

function withKnownCommits(scene, draft) {
  const at = scene.dice.below(draft.own.length - 1);
  const hasMerge = draft.own.slice(at + 1).some(({ parents }) => parents.length > 1);
  return { ...plain(scene, draft), from: [draft.own[at]], ...(hasMerge && { format: "bundle" }) };
}

function othersStart(scene, { settings, history: { feature, fork, spare } }) {
  const commits = scene.dice.pick([feature, feature, fork, spare]);
  const from = scene.dice.oneIn(3) ? commits[0] : commits.at(-1);
  return { tip: someWork(scene, commits.at(-1), settings), from: [from] };
}

/** A file is made equal to main's, which is harmless, or to an older version, which is not. */
function copyOfMain(scene, { type, head, settings, history: { main } }) {
  const { dice } = scene;
  const start = type === PUSH ? head : dice.pick(main.slice(0, -1));
  const source = dice.oneIn(4) ? main[0] : main.at(-1);
  const paths = [...new Set([...start.files.keys(), ...source.files.keys()])].filter(
    (path) => start.files.get(path) !== source.files.get(path),
  );
  const copied = paths.length > 0 ? copy(scene, start, dice.pick(paths), source) : start;
  return { tip: work(scene, copied, settings), from: [start] };
}

function emptyBundle({ dice }, { head, settings, type, history: { main, feature, fork } }) {
  if (type === PULL && !dice.oneIn(4)) settings["allow-empty"] = true;
  const tip = dice.pick([fork.at(-1), fork.at(-1), feature.at(-1), main[0], head]);
  return { tip, from: [tip], format: "empty bundle" };
}

function noFile({ dice }, { head, settings }) {
  Object.assign(settings, { "allow-empty": true }, dice.oneIn(4) ? {} : REPLACING);
  return { tip: head, from: [head], format: "no file", branch: dice.pick([...TAKEN, "tidy"]) };
}

function takenName(scene, draft) {
  Object.assign(draft.settings, REPLACING, { "recreate-ref": !scene.dice.oneIn(4) });
  return { ...plain(scene, draft), branch: scene.dice.pick(TAKEN) };
}

function sameNameTwice(scene, draft) {
  Object.assign(draft.settings, REPLACING);
  return [plain(scene, draft), { ...plain(scene, draft), branch: scene.dice.pick(["tidy", "tidy?"]) }];
}

function stack(scene, draft) {
  const { dice } = scene;
  const lower = dice.pick([plain, plain, oldStart, forReview])(scene, draft);
  const tip = dice.oneIn(5) ? trespass(scene, lower.tip) : work(scene, lower.tip, draft.settings);
  draft.settings.stacked = true;
  // A bundle needs the very commit that it starts on, which a patch does not carry.
  const formats = dice.pick([
    ["bundle", "bundle"],
    ["bundle", "patch"],
    ["patch", "patch"],
  ]);
  return [
    { ...lower, format: formats[0] },
    { tip, from: [lower.tip], format: formats[1], branch: "second", isStacked: true },
  ];
}

/** A change that is opened, and then awaits a review for its manifest. */
function forReview(scene, { head, settings }) {
  delete settings["allowed-files"];
  settings["protected-files"] = "request-review";
  return { tip: edit(scene, head, "package.json"), from: [head] };
}

const oddPatch =
  (flaw) =>
  (scene, { head }) => {
    const tip = edit(scene, head, "docs/new.md");
    if (flaw === "quotes a diff")
      tip.message +=
        "\nAs in:\n\ndiff --git a/docs/q.md b/docs/q.md\nnew file mode 100644\n--- /dev/null\n+++ b/docs/q.md\n@@ -0,0 +1 @@\n+Quoted\n";
    return { tip, from: [head], format: "patch", flaw };
  };

const BOTH = [PULL, PUSH];

/** Name, weight, types and changes. `earlier` is the change of an earlier run, whose pull request is the destination. */
export const KINDS = [
  ["plain work", 3, BOTH, plain],
  ["a guarded file", 3, BOTH, guarded],
  ["an old start", 4, [PULL, PULL, PUSH], oldStart],
  ["a start just before main guards a file", 2, [PULL], justBefore, { lastOnMain: GUARDING }],
  ["a path that main changes unseen", 3, BOTH, unseen],
  ["a merge of main", 4, [PULL, PUSH, PUSH], mergeOfMain(merge)],
  ["a merge of main's excluded file", 2, BOTH, mergeOfBuild, { lastOnMain: BUILDING }],
  ["a merge of main that is meant to conflict", 2, BOTH, mergeOfMain(merge, true)],
  ["an evil merge", 3, BOTH, mergeOfMain(evilMerge)],
  ["a merge of somebody's branch", 1, BOTH, mergeOfOthers],
  ["a file with commits that GitHub has", 2, BOTH, withKnownCommits],
  ["a start on somebody's branch", 3, BOTH, othersStart],
  ["a copy of main's file", 2, BOTH, copyOfMain],
  ["an empty bundle", 2, [PULL, PULL, PUSH], emptyBundle],
  ["no file", 2, [PULL], noFile],
  ["a name that is taken", 1, [PULL], takenName],
  ["one name twice", 1, [PULL], sameNameTwice],
  ["a stack", 3, [PULL], stack],
  ["work on a pull request that awaits review", 1, BOTH, plain, { earlier: forReview }],
  [
    "an odd patch",
    1,
    BOTH,
    (scene, draft) => oddPatch(scene.dice.pick(["quotes a diff", "is garbled"]))(scene, draft),
  ],
].map(([name, weight, types, draw, more]) => ({ name, weight, types, draw, ...more }));
