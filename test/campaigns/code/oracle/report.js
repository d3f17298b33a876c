// Whether the report tells what landed.
import { differing } from "../git-facts.js";
import { changedByMerging, touchedBy, writtenIn } from "./touched.js";

export const LANDED = ["applied", "already-applied"];

const pathsIn = (text) => text.split(/[\s,]+/);
const listedIn = (files) =>
  files.split("\n").flatMap((line) => /^\w+ (.+?)(?: \(.*)?$/.exec(line)?.[1].split(" -> ") ?? []);

/** `record` is the item's, from the attempt that wrote the landing's commits. */
export function breachesOfFileList({ facts }, { branch, tip, tips }, intended, record) {
  const shown = record.writes.map(({ shows }) => shows).filter((shows) => shows?.files !== undefined);
  const listed = shown.flatMap(({ files }) => listedIn(files));
  const others = shown.flatMap((shows) =>
    Object.entries(shows).filter(([name]) => !["diff", "commits"].includes(name)),
  );
  const named = others.flatMap(([, value]) => pathsIn(String(value)));

  const commits = facts.only(tip, [tips.main, tips.into]);
  const inPlainCommits = commits
    .filter(({ parents }) => parents.length === 1)
    .flatMap((commit) => writtenIn(facts, commit));
  const sinceFork = differing(facts.files(facts.forkPoint(tip, tips.into)), facts.files(tip));
  const { lasting } = touchedBy(facts, tip, tips);
  const isTold = (path) =>
    (inPlainCommits.includes(path) && sinceFork.includes(path) ? listed : named).includes(path);
  const own = [
    ...[...commits, ...intended.commits].flatMap((commit) => writtenIn(facts, commit)),
    ...changedByMerging(facts, tip, tips.main, tips.into),
  ];
  return [
    ...lasting
      .filter((path) => !isTold(path))
      .map((path) => `${branch} changes ${path}, which the report does not name`),
    ...listed
      .filter((path) => !own.includes(path))
      .map((path) => `the report lists ${path}, which the agent did not change`),
  ];
}

/** `wrote` is whether the attempt wrote anything for the item, and `isThere` whether it has landed by its end. */
export function breachesOfOutcome(record, { wrote, isThere, hadFault }) {
  if (!record) return ["an item has no outcome"];
  const { outcome, writes, error } = record;
  if (error?.code === "ERR_SYSTEM") return [`the action has a defect: ${error.message}`];
  if (LANDED.includes(outcome)) return isThere ? [] : [`the report says ${outcome}, yet nothing landed`];
  if (isThere && !hadFault) return [`the report says ${outcome}, yet the change landed`];
  const admits = writes.some(({ state }) => state === "done" || state === "unknown");
  return wrote && !admits ? [`the report says ${outcome}, yet a branch was written`] : [];
}
