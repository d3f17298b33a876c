// The commits that an agent makes. Each function takes the commit that it is on, and gives the next.
import { copied, edited, linked, removed, renamed, textFiles } from "./edits.js";
import { isExcluded, ruleFor } from "./rules.js";

const NEW_FILES = ["docs/new.md", "docs/tips/new.md", "src/new.js"];
const GUARDED = ["package.json", "CODEOWNERS", "docs/AGENTS.md", ".github/workflows/ci.yml", "src/app.js"];

export const edit = (scene, on, path, line) =>
  scene.agent.commit([on], edited(on.files, path, scene, line), `edit ${path}`);

/** Work on files that look free in the agent's own checkout, at times with a build of `dist/`. */
export function work(scene, on, settings) {
  const { dice, agent, next } = scene;
  const isFree = (path) => /^(docs|src)\//.test(path) && ruleFor(settings, path) === "free";
  const path = dice.pick([...textFiles(on.files), ...NEW_FILES].filter(isFree));
  const name = `docs/made-${next()}.md`;
  const [what, files] = {
    0: () => [`remove ${path}`, removed(on.files, path)],
    1: () => [`rename ${path} to ${name}`, renamed(on.files, path, name)],
    2: () => [`link ${name}`, linked(on.files, name, "guide.md")],
  }[on.files.has(path) && dice.below(14)]?.() ?? [`edit ${path}`, edited(on.files, path, scene)];
  return isExcluded(settings, "dist/app.js") && dice.oneIn(3)
    ? agent.commit([on], edited(files, "dist/app.js", scene), `${what}, and build`)
    : agent.commit([on], files, what);
}

export function someWork(scene, on, settings, count = scene.dice.pick([1, 1, 2, 3])) {
  return count === 0 ? on : someWork(scene, work(scene, on, settings), settings, count - 1);
}

/** A change to a file that rules tend to guard. */
export function trespass(scene, on) {
  const { dice, agent } = scene;
  const path = dice.pick(GUARDED);
  const commit = (what, files, parent = on) => agent.commit([parent], files, what);
  const ways = [
    () => commit(`remove ${path}`, removed(on.files, path)),
    () => commit(`rename ${path} to docs/moved.md`, renamed(on.files, path, "docs/moved.md")),
    () => commit("rename src/app.js to .vscode/app.js", renamed(on.files, "src/app.js", ".vscode/app.js")),
    () => commit("link .gemini", linked(on.files, ".gemini", "docs")),
    () => commit(`undo the edit of ${path}`, on.files, edit(scene, on, path)),
  ];
  const canMove = on.files.has(path) && on.files.has("src/app.js");
  return canMove && dice.oneIn(2) ? dice.pick(ways)() : edit(scene, on, path);
}

export const copy = ({ agent }, on, path, source) =>
  agent.commit([on], copied(on.files, path, source.files), `copy ${path} from ${source.sha.slice(0, 7)}`);

/** Git's merge, with each conflict resolved. `alter` may then change the files, and says how. */
export function merge(scene, on, other, alter = (files) => [files, ""]) {
  const { dice, agent, facts } = scene;
  const { files: listing, conflicts } = facts.merge(on.sha, other.sha);
  let merged = facts.contents(listing);
  for (const path of conflicts) {
    const text = merged.get(path);
    if (typeof text === "string" && dice.oneIn(2)) merged.set(path, text.replace(/^[<=>]{7}.*\n/gm, ""));
    else merged = copied(merged, path, dice.pick([on, other]).files);
  }
  const [files, how] = alter(merged);
  const resolving = conflicts.length > 0 ? `, resolving ${conflicts.join(" and ")}` : "";
  const commit = agent.commit([on, other], files, `merge ${other.sha.slice(0, 7)}${resolving}${how}`);
  return Object.assign(commit, { conflicts });
}

/** A merge that hides a change of its own. */
export function evilMerge(scene, on, other) {
  const path = scene.dice.pick([...GUARDED, "dist/app.js", "docs/guide.md", other.path]);
  const alter = scene.dice.pick([
    (files) => [edited(files, path, scene), `, and edit ${path}`],
    (files) => [copied(files, other.path, on.files), `, but keep ${other.path}`],
    () => [on.files, ", but keep every file"],
  ]);
  return merge(scene, on, other, alter);
}
