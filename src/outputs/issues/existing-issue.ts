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
import type { Plan, Settled } from "../plan.js";
import { removed } from "../shared/adjustments.js";
import { findComment, postComment } from "../shared/comment.js";
import { repeatOf } from "../shared/findings.js";
import { isInSeries } from "../shared/older.js";
import { KEY_CHECK, commentWithFinding, threadWithFinding } from "../shared/repeats.js";
import { remembered } from "../shared/run-comments.js";
import { comparableTitle } from "../shared/titles.js";
import type { IssueContext } from "./issue-settings.js";

const COMPARED = 200;

async function sameTitled({ github, repo, now, check }: IssueContext, title: string, edits: number) {
  const wanted = comparableTitle(title);
  const matches = (issue: ThreadState) => distance(wanted, comparableTitle(issue.title)) <= edits;
  const fromThisRun = newIssues(github.readCache).find(
    (issue) => sameName(issue.repo, repo) && matches(issue),
  );
  // In whole days, so that all the items of a run share one listing.
  const since = isoTime(now - (now % DAY) - 30 * DAY);
  const listed = async () =>
    (await listIssues(github, repo, { state: "open", most: COMPARED })).find(matches) ??
    (await listIssues(github, repo, { state: "closed", since, most: COMPARED })).find(
      (issue) => (issue.closedAt ?? since) >= since && matches(issue),
    );
  return fromThisRun ?? check("that no issue has this title already", listed);
}

/** Where an earlier attempt, which may have run on another day, put the item as a comment. */
async function commentedOn(context: IssueContext): Promise<ThreadState | undefined> {
  const { github, repo, identity } = context;
  for (const thread of await ownRecentIssues(github, repo)) {
    if (
      isInSeries(context, thread.body) &&
      (await findComment(context, { thread }, { isIn: identity.isFromThisItem }))
    )
      return thread;
  }
  return undefined;
}

async function openSeries(context: IssueContext, purpose: string): Promise<ThreadState[]> {
  const { github, repo, check } = context;
  const open = (await check(purpose, () => ownOpenIssues(github, repo))) ?? newIssues(github.readCache);
  return open.filter((issue) => sameName(issue.repo, repo) && isInSeries(context, issue.body));
}

async function issueOfTheDay(context: IssueContext): Promise<ThreadState | undefined> {
  const today = isoTime(context.now).slice(0, 10);
  const series = await openSeries(context, "whether today's issue exists already");
  return series.find(({ createdAt }) => createdAt.startsWith(today));
}

async function asRepeat(context: IssueContext, finding: string): Promise<Settled | undefined> {
  const issue = await threadWithFinding(context, "issue", finding);
  if (issue) return repeatOf(context, finding, issue.url, issue);
  for (const thread of context.settings.group_by_day ? await openSeries(context, KEY_CHECK) : []) {
    const comment = await commentWithFinding(context, { thread }, [finding]);
    if (comment) return repeatOf(context, finding, comment.url, thread);
  }
  return undefined;
}

/** The plan when an issue that exists will do: one with the same key or title, or the issue of the day. */
export async function insteadOfNewIssue(
  context: IssueContext,
  title: string,
  text: string,
  finding?: string,
): Promise<Plan | undefined> {
  const { settings, run, adjust, earlier } = context;
  const { deduplicate_by_title: edits, group_by_day } = settings;
  const resumed = group_by_day ? await earlier(() => commentedOn(context)) : undefined;
  const repeat = resumed || finding === undefined ? undefined : await asRepeat(context, finding);
  if (repeat) return repeat;
  const twin = edits === false ? undefined : await sameTitled(context, title, edits === true ? 0 : edits);
  if (twin) {
    const reason = `${threadName(twin, run.repo)} has the title ${quoted(twin.title)} already.`;
    return { outcome: "skipped", reason, existing: twin };
  }
  const thread = resumed ?? (group_by_day ? await issueOfTheDay(context) : undefined);
  if (!thread) return undefined;
  adjust(
    `The body goes to ${threadName(thread, run.repo)} as a comment, without the other fields, because of group-by-day.`,
    { ...removed([title]), ownSetting: { "group-by-day": false } },
  );
  const comment = await postComment(context, { thread }, text, { markers: [finding] });
  return [{ ...remembered(context, { thread }, comment), existing: thread }];
}
