import { sameName } from "../../base/words.js";
import { type CommentPlace, ownComments, visibleComments } from "../../github/comments.js";
import { newDiscussions, ownOpenDiscussions, ownRecentDiscussions } from "../../github/discussions.js";
import {
  type ThreadState,
  newIssues,
  ownOpenIssues,
  ownRecentIssues,
  stateKey,
} from "../../github/issues.js";
import type { PlanContext } from "../context.js";
import { reportsAny } from "./findings.js";
import { dealtWith } from "./older.js";
import { type OwnPost, postedInThisRun } from "./run-comments.js";

export const KEY_CHECK = "that no earlier post has this key";

const LISTS = {
  issue: { made: newIssues, recent: ownRecentIssues, open: ownOpenIssues },
  discussion: { made: newDiscussions, recent: ownRecentDiscussions, open: ownOpenDiscussions },
};

/** Our thread that reports the finding: an open one, or one that this run made, whatever became of it. */
export async function threadWithFinding(
  context: PlanContext,
  kind: keyof typeof LISTS,
  finding: string,
): Promise<ThreadState | undefined> {
  const { github, repo, check, earlier, identity } = context;
  const { made, recent, open } = LISTS[kind];
  const reports = (thread: ThreadState) => sameName(thread.repo, repo) && reportsAny(thread.body, [finding]);
  const superseded = dealtWith(github.readCache);
  const ofEarlierAttempt = async () =>
    (await recent(github, repo)).find((thread) => reports(thread) && identity.isFromThisRun(thread.body));
  const stillOpen = async () =>
    (await open(github, repo)).find((thread) => reports(thread) && !superseded.has(stateKey(thread)));
  return (
    made(github.readCache).find(reports) ?? (await earlier(ofEarlierAttempt)) ?? check(KEY_CHECK, stillOpen)
  );
}

/** Our comment there that reports one of the findings: a visible one, or one that this run posted. */
export async function commentWithFinding(
  { github, check, identity }: PlanContext,
  place: CommentPlace,
  findings: readonly string[],
): Promise<OwnPost | undefined> {
  const reports = ({ body }: OwnPost) => reportsAny(body, findings);
  const posted = postedInThisRun(github, place).find(reports);
  if (posted ?? place.thread.placeholder !== undefined) return posted;
  return check(KEY_CHECK, async () => {
    const own = (await ownComments(github, place)).filter(reports);
    // The item's own comment, from an earlier attempt, is no repeat: its follow-ups may be unfinished.
    if (own.some(({ body }) => identity.isFromThisItem(body))) return undefined;
    return own.find(({ body }) => identity.isFromThisRun(body)) ?? (await visibleComments(github, own))[0];
  });
}
