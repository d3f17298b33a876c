// Moves origin's tag vX to the release vX.Y.Z, which must be checked out with its whole history.
// Usage: node scripts/move-major-tag.js vX.Y.Z
// It runs with a token that can write, so it imports no package.
import { execFileSync } from "node:child_process";

const RELEASE = /^v(0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)$/;
// Origin's refs are fetched to here, since the clone's own may be stale.
const FETCHED = "refs/release";

const git = (...args) => execFileSync("git", args, { encoding: "utf8", stdio: "pipe" }).trim();
const fetched = (name) => git("for-each-ref", "--format=%(objectname)", `${FETCHED}/${name}`);
const commitOf = (object) => git("rev-parse", `${object}^{commit}`);
const contains = (tip, commit) => git("rev-list", "--max-count=1", commit, `^${tip}`) === "";
const versionAt = (commit) => JSON.parse(git("show", `${commit}:package.json`)).version;

function isLater(version, than) {
  const [ours, theirs] = [version, than].map((each) => each.split(".", 3).map((part) => parseInt(part)));
  return ours.map((part, at) => part - theirs[at]).find((difference) => difference !== 0) > 0;
}

function releasedCommit(tag) {
  const object = fetched(`tags/${tag}`);
  if (!object) throw new Error(`origin has no tag ${tag}.`);
  const commit = commitOf(object);
  if (commit !== commitOf("HEAD")) throw new Error(`${tag} is not the commit that is checked out.`);
  const version = versionAt(commit);
  if (tag !== `v${version}`) throw new Error(`${tag} does not match package.json, which says ${version}.`);
  if (!contains(`${FETCHED}/heads/main`, commit)) throw new Error(`${tag} is not on main.`);
  return commit;
}

function moveMajorTag(tag = "") {
  const number = RELEASE.exec(tag)?.[1];
  if (number === undefined) throw new Error(`The tag "${tag}" is not of the form vX.Y.Z.`);
  const major = `v${number}`;
  const refspecs = ["heads/main", "tags/*"].map((name) => `+refs/${name}:${FETCHED}/${name}`);
  git("fetch", "--no-tags", "--prune", "origin", ...refspecs);
  const commit = releasedCommit(tag);

  const old = fetched(`tags/${major}`);
  if (old) {
    if (commitOf(old) === commit) return `${major} is at ${tag} already.`;
    if (contains(old, commit) || isLater(versionAt(old), versionAt(commit)))
      return `${major} stays where it is, which is ahead of ${tag}.`;
    if (!contains(commit, old)) throw new Error(`${major} is at a commit that ${tag} does not contain.`);
  }
  // The lease fails the push if another release has moved the tag since the fetch.
  git("push", `--force-with-lease=refs/tags/${major}:${old}`, "origin", `${commit}:refs/tags/${major}`);
  return `${major} is now at ${tag}.`;
}

try {
  console.log(moveMajorTag(process.argv[2]));
} catch (error) {
  console.error(error.message);
  if (/`?workflows?`? (?:permission|scope)/.test(error.message))
    console.error(
      "This release changes a workflow, which the job's token may not push. Set the secret RELEASE_TOKEN to a token with write access to Contents and Workflows, and re-run the job.",
    );
  process.exitCode = 1;
}
