import { distance } from "fastest-levenshtein";
import { DAY, isoTime } from "../../base/clock.js";
import { threadName } from "../../base/places.js";
import { quoted, sameName } from "../../base/words.js";
import {
  type ThreadState,
  listIssues,
  newIssues,
  ownOpenIssues,
  ownRecentIssues,
} from "../../github/issues.js";
import type { Plan } from "../plan.js";
import { findComment, postComment } from "../shared/comment.js";
import { isInSeries } from "../shared/older.js";
import { comparableTitle } from "../shared/titles.js";
import type { IssueContext } from "./create-issue.js";

const COMPARED = 200;

async function sameTitled({ github, repo, now, check }: IssueContext, title: string, edits: number) {
  const wanted = comparableTitle(title);
  const matches = (issue: ThreadState) => distance(wanted, comparableTitle(issue.title)) <= edits;
  const fromThisRun = newIssues(github.memory).find((issue) => sameName(issue.repo, repo) && matches(issue));
  // In whole days, so that all the items of a run share one listing.
  const since = isoTime(now - (now % DAY) - 30 * DAY);
  const listed = async () =>
    (await listIssues(github, repo, { state: "open", most: COMPARED })).find(matches) ??
    (await listIssues(github, repo, { state: "closed", since, most: COMPARED })).find(
      (issue) => (issue.closedAt ?? since) >= since && matches(issue),
    );
  return fromThisRun ?? check("that no issue has this title already", listed);
}

async function issueOfTheDay(context: IssueContext): Promise<ThreadState | undefined> {
  const { github, repo, now, check, earlier } = context;
  const inSeries = ({ body }: ThreadState) => isInSeries(context, body);
  // An earlier attempt may have run on another day.
  const commentedOn = await earlier(async () => {
    for (const thread of (await ownRecentIssues(github, repo)).filter(inSeries)) {
      if (await findComment(context, { thread }, { isIn: context.isFromThisItem })) return thread;
    }
    return undefined;
  });
  if (commentedOn) return commentedOn;
  const open = await check("whether today's issue exists already", () => ownOpenIssues(github, repo));
  return (open ?? newIssues(github.memory)).find(
    (issue) =>
      sameName(issue.repo, repo) && inSeries(issue) && issue.createdAt.startsWith(isoTime(now).slice(0, 10)),
  );
}

/** The plan when the settings point to an issue that exists: a duplicate, or the issue of the day. */
export async function insteadOfNewIssue(
  context: IssueContext,
  title: string,
  text: string,
): Promise<Plan | undefined> {
  const { settings, run, adjust } = context;
  const { deduplicate_by_title: edits, group_by_day } = settings;
  const twin = edits === false ? undefined : await sameTitled(context, title, edits === true ? 0 : edits);
  if (twin) {
    const reason = `${threadName(twin, run.repo)} has the title ${quoted(twin.title)} already.`;
    return { outcome: "skipped", reason, existing: twin };
  }
  const thread = group_by_day ? await issueOfTheDay(context) : undefined;
  if (!thread) return undefined;
  adjust(
    `The body goes to ${threadName(thread, run.repo)} as a comment, without the other fields, because of group-by-day.`,
  );
  return [{ ...(await postComment(context, { thread }, text)), existing: thread }];
}
