import { baseBranch } from "./inventory.js";
import { needs } from "./verdicts.js";

export const FILE = "live-check/lines.txt";
/** Every pull request changes this line of `FILE`, so its diff does not show the last one. */
export const CHANGED_LINE = 2;
export const LAST_LINE = 40;

export const linesWith = (text) =>
  Array.from({ length: LAST_LINE }, (_, at) => `${at + 1 === CHANGED_LINE ? text : `Line ${at + 1}`}\n`).join(
    "",
  );

/** The tip of the check's base branch. The first call makes the branch, one commit after the default one. */
export async function baseCommit(live) {
  const { agent, made, defaultBranch } = live;
  if (made.base === undefined) {
    made.base = null;
    const files = { [FILE]: linesWith(live.tag), "live-check/old.txt": "To be deleted.\n" };
    const commit = await agent.commit(await agent.fetch(defaultBranch), "Start the live check", files);
    await agent.push(commit, baseBranch(live));
    made.base = commit;
  }
  return needs(made.base, "the check's base branch");
}
