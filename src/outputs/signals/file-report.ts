import { sameName } from "../../base/words.js";
import { type ThreadState, newIssues, ownOpenIssues, ownRecentIssues } from "../../github/issues.js";
import { isFromWorkflow } from "../../text/markers.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { findComment, postComment } from "../shared/comment.js";
import { createIssueWrite, findOwnIssue } from "../shared/new-issue.js";
import { comparableTitle } from "../shared/titles.js";

const EXPIRES_IN_HOURS = 7 * 24;

interface Report {
  title: string;
  text: string;
  labels: string[];
}

/** The issue that the report goes on as a comment. What an earlier attempt did outranks what is open now. */
async function issueToCommentOn(context: PlanContext, title: string): Promise<ThreadState | undefined> {
  const { github, repo, run, check, earlier } = context;
  const thisItem = { isIn: context.identity.isFromThisItem };
  const hasTitle = (issue: ThreadState) => comparableTitle(issue.title) === comparableTitle(title);
  if (await earlier(() => findOwnIssue(context, thisItem))) return undefined;
  const commentedOn = await earlier(async () => {
    for (const thread of await ownRecentIssues(github, repo)) {
      // It may have been closed or renamed since.
      const isCandidate = hasTitle(thread) || isFromWorkflow(thread.body, run.workflow.id);
      if (isCandidate && (await findComment(context, { thread }, thisItem))) return thread;
    }
    return undefined;
  });
  if (commentedOn) return commentedOn;
  const open = await check("whether the report has an open issue already", () => ownOpenIssues(github, repo));
  return (open ?? newIssues(github.readCache)).find((issue) => sameName(issue.repo, repo) && hasTitle(issue));
}

/** A comment on our open issue of that title or, if there is none, a new issue. */
export async function fileReport(
  context: PlanContext,
  { title, text, labels }: Report,
): Promise<PlannedWrite> {
  const thread = await issueToCommentOn(context, title);
  if (thread) return postComment(context, { thread }, text);
  const body = await context.compose(text, { form: "issue", expiresInHours: EXPIRES_IN_HOURS });
  return createIssueWrite(context, { title, body, labels });
}
