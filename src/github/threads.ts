import type { Thread } from "../base/places.js";
import type { GitHub } from "./client.js";
import { getDiscussion } from "./discussions.js";
import { isFailure } from "./failure.js";
import { type ThreadState, getIssue, stateKey, threadStates } from "./issues.js";

/** Tries the number as an issue or pull request and, if there is none, as a discussion. */
export async function orDiscussion<T>(asIssue: () => Promise<T>, asDiscussion: () => Promise<T>): Promise<T> {
  try {
    return await asIssue();
  } catch (notAnIssue) {
    if (!isFailure(notAnIssue, "not-found")) throw notAnIssue;
    try {
      return await asDiscussion();
    } catch (error) {
      throw isFailure(error, "not-found", "permission") && !error.facts.write ? notAnIssue : error;
    }
  }
}

/** Reads an issue, pull request or discussion. */
export function getThread(github: GitHub, thread: Thread, mayBeDiscussion = false): Promise<ThreadState> {
  if (thread.kind === "discussion") return getDiscussion(github, thread);
  if (thread.kind !== undefined || !mayBeDiscussion) return getIssue(github, thread);
  return orDiscussion(
    () => getIssue(github, thread),
    () => getDiscussion(github, thread),
  );
}

/** Makes later reads in a preview see the thread as a planned write would leave it. */
export function assumeState(github: GitHub, state: ThreadState): void {
  threadStates.set(github.readCache, stateKey(state), state);
}
