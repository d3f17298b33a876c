import { isFailure } from "../../github/failure.js";
import { closeOlderIssues } from "../issues/issue-follow-ups.js";
import { instead, optional, withThread } from "../fallbacks.js";
import type { Plan, PlannedWrite } from "../plan.js";
import { replaced } from "../shared/adjustments.js";
import { repeatOf } from "../shared/findings.js";
import { createIssueWrite, findOwnIssue } from "../shared/new-issue.js";
import { closeKeyMarker } from "../shared/older.js";
import { threadWithFinding } from "../shared/repeats.js";
import { chooseCategory } from "./categories.js";
import { closeOlderDiscussions } from "./closing.js";
import { changeLabels } from "./discussion-labels.js";
import type { DiscussionContext } from "./discussion-settings.js";
import { type OpenForum, barsDiscussions, readForum } from "./forum.js";
import { createDiscussionWrite, findOwnDiscussion } from "./new-discussion.js";

export interface Post {
  title: string;
  text: string;
  labels: string[];
  /** The category that the agent asked for. */
  category?: string;
  finding?: string;
}

const FALLBACK_NOTE =
  "> [!NOTE]\n> This was meant to be a discussion, but the workflow could not start one here.";

function bodyOf(context: DiscussionContext, { text, finding }: Post, form: "discussion" | "issue") {
  return context.compose(text, {
    form,
    after: form === "issue" ? [FALLBACK_NOTE] : [],
    expiresInHours: context.settings.expires,
    markers: [closeKeyMarker(context), finding],
  });
}

function closesOlder({ settings, run, adjust }: DiscussionContext): boolean {
  if (settings.close_older_discussions && run.threat)
    adjust("Nothing older is closed, because threat detection gave a warning.");
  return settings.close_older_discussions && !run.threat;
}

async function asIssue(context: DiscussionContext, post: Post, cause: string): Promise<PlannedWrite[]> {
  context.adjust(
    `An issue takes the discussion's place. ${cause.replace(/\.$/, "")}. A discussion needs "discussions: write" and a repository that has them switched on.`,
    replaced("a discussion", "an issue"),
  );
  const body = await bodyOf(context, post, "issue");
  const followUps = withThread(async (made) =>
    closesOlder(context) ? (await closeOlderIssues(context, made)).map(optional) : [],
  );
  return [{ ...createIssueWrite(context, { title: post.title, body, labels: post.labels }), followUps }];
}

async function asDiscussion(
  context: DiscussionContext,
  post: Post,
  forum?: OpenForum,
): Promise<PlannedWrite[]> {
  const { settings } = context;
  const category = forum
    ? chooseCategory(context, forum.categories, post.category)
    : { id: undefined, name: settings.required_category ?? post.category ?? settings.category };
  const write = createDiscussionWrite(context, {
    title: post.title,
    body: await bodyOf(context, post, "discussion"),
    repositoryId: forum?.repositoryId,
    category,
    followUps: async (made) =>
      [
        ...(post.labels.length > 0 ? [changeLabels(context, made, "add", post.labels)] : []),
        ...(closesOlder(context) ? await closeOlderDiscussions(context, made, category.id) : []),
      ].map(optional),
  });
  const ifRefused = instead(async (failure) =>
    settings.fallback_to_issue && barsDiscussions(failure)
      ? asIssue(context, post, failure.message)
      : undefined,
  );
  return [{ ...write, ifRefused }];
}

/** Looks for an issue that took a discussion's place. A token that cannot read issues has made none. */
async function amongIssues<T>(
  { settings }: DiscussionContext,
  find: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return settings.fallback_to_issue ? await find() : undefined;
  } catch (error) {
    if (isFailure(error, "permission", "not-found")) return undefined;
    throw error;
  }
}

/** The post as a discussion or, where GitHub takes none, as an issue. Either may be there already. */
export async function discussionOrIssue(context: DiscussionContext, post: Post): Promise<Plan> {
  const { settings, earlier, identity } = context;
  const forum = await readForum(context);
  const isBarred = forum !== undefined && "refusal" in forum;
  if (isBarred && !settings.fallback_to_issue) throw forum.refusal;

  const resumed = !isBarred && (await earlier(() => findOwnDiscussion(context))) !== undefined;
  if (resumed) return asDiscussion(context, post, forum);
  if (
    await earlier(() => amongIssues(context, () => findOwnIssue(context, { isIn: identity.isFromThisItem })))
  )
    return asIssue(context, post, "An earlier attempt opened it");

  const { finding } = post;
  if (finding !== undefined) {
    const twin =
      (isBarred ? undefined : await threadWithFinding(context, "discussion", finding)) ??
      (await amongIssues(context, () => threadWithFinding(context, "issue", finding)));
    if (twin) return repeatOf(context, finding, twin.url, twin);
  }
  return isBarred ? asIssue(context, post, forum.refusal.message) : asDiscussion(context, post, forum);
}
