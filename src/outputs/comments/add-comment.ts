import * as z from "zod";
import { forbidden, invalid } from "../../base/problem.js";
import {
  type CommentPlace,
  commentAddress,
  minimizeComment,
  ownComments,
  visibleComments,
} from "../../github/comments.js";
import { notDone } from "../../github/replies.js";
import { choice, flag, markdown, name, names, whole } from "../../schema/fields.js";
import { endsWithMarker, isFromWorkflow, marker } from "../../text/markers.js";
import { isMemoryComment } from "../../text/memory-comment.js";
import { defineTargetedOutput } from "../declare.js";
import { optional } from "../fallbacks.js";
import type { PlanContext } from "../context.js";
import type { Writes } from "../plan.js";
import { removed } from "../shared/adjustments.js";
import { editComment, postComment } from "../shared/comment.js";
import { currentFindings, findingOf, keyField, repeatOf, reportsAny } from "../shared/findings.js";
import { dealtWith } from "../shared/older.js";
import { commentWithFinding } from "../shared/repeats.js";
import { remembered } from "../shared/run-comments.js";
import { fromFirst } from "../shared/step-outputs.js";
import { issueOfComment, locateDiscussionComment, replyTarget } from "./comment-homes.js";
import { kindSettings, permitsKind, writeToKinds } from "./thread-kinds.js";

async function hideOlder(
  context: PlanContext,
  place: CommentPlace,
  otherWorkflows: string[],
): Promise<Writes> {
  const { github, run, check, identity } = context;
  const findings = currentFindings(context);
  const isOlder = (body: string) =>
    (isFromWorkflow(body, run.workflow.id, run.caller) ||
      otherWorkflows.some((id) => isFromWorkflow(body, id))) &&
    !identity.isFromThisRun(body) &&
    !reportsAny(body, findings) &&
    !isMemoryComment(body) &&
    !endsWithMarker(body, marker("comment-type", "reaction"));
  const taken = dealtWith(github.readCache);
  const older = await check("which older comments would be hidden", async () => {
    const own = await ownComments(github, place);
    // On a late re-run, what later runs posted after this comment is not older.
    const ours = own.findIndex(({ body }) => identity.isFromThisItem(body));
    const before = ours < 0 ? own : own.slice(0, ours);
    return visibleComments(
      github,
      before.filter(
        ({ body, id, nodeId }) => isOlder(body) && id !== run.statusComment?.id && !taken.has(nodeId),
      ),
    );
  });
  for (const { nodeId } of older ?? []) taken.add(nodeId);
  return (older ?? []).map(({ nodeId, url }) =>
    optional({
      action: `hide the older comment ${url}`,
      async perform() {
        if (!(await minimizeComment(github, nodeId, "OUTDATED"))) throw notDone("left it visible");
      },
      once: "repeatable",
    }),
  );
}

export const addComment = defineTargetedOutput({
  name: "add_comment",
  description: "Comment on an issue, pull request or discussion.",
  defaultMax: 1,
  example: { item: { body: "Thanks. Which version are you on?" } },
  posts: true,
  comments: true,
  creates: true,
  reviewable: true,
  fields: () => ({
    body: markdown("The comment."),
    reply_to_id: name("On a discussion, the node id of the comment to reply to.").optional(),
    comment_id: whole("A comment to rewrite instead, from those that the settings list.").optional(),
    target: choice("`status` rewrites the run's status comment instead.", ["status"]).optional(),
    key: keyField("visible on the same thread"),
  }),
  settings: () => ({
    hide_older_comments: flag("Hide this workflow's comments from earlier runs as outdated.").default(false),
    hide_older_comments_match: names("More workflow ids whose comments are hidden too.").default([]),
    max_links: whole("The most live links in one comment. The default is 50.").optional(),
    allows_comment_ids: z
      .array(whole("A comment's id."))
      .describe('Comments that the agent may rewrite, under `target: "*"`.')
      .default([]),
    ...kindSettings(),
  }),
  target: {
    field: "item_number",
    kinds: ["issue", "pull_request", "discussion"],
    permits: permitsKind,
    homeOf({ comment_id, reply_to_id }, github, repo) {
      if (comment_id !== undefined) return issueOfComment(github, repo, comment_id);
      return reply_to_id === undefined
        ? undefined
        : locateDiscussionComment(github, reply_to_id).then(({ thread }) => thread);
    },
  },
  mayChange: [],
  permissions: writeToKinds,
  foreignSettings: ["normalize_closing_keywords"],
  outputs: {
    comment_id: fromFirst("The id of the first comment added.", ({ id }) => id),
    comment_url: fromFirst("The address of the first comment added.", ({ id, url }) => id && url),
  },
  async plan(item, context) {
    const { settings, target, run, targetIsFree, adjust, texts } = context;
    const rewrite = async (repo: string, id: string) => {
      if (item.reply_to_id !== undefined)
        adjust(
          "Dropped reply_to_id: a comment that is rewritten stays where it is.",
          removed([item.reply_to_id]),
        );
      if (item.key !== undefined)
        adjust("Dropped key: it applies to new comments only.", removed([item.key]));
      await context.limits.requirePrivateIfSecret(repo);
      return [
        await editComment(context, commentAddress(repo, id), item.body, "replace", { form: "comment" }),
      ];
    };
    if (item.comment_id !== undefined) {
      if (item.target)
        throw invalid("comment_id", { reason: "cannot go with target: status", fix: "Give one of the two." });
      if (targetIsFree && settings.allows_comment_ids.includes(item.comment_id))
        return rewrite(target.repo, String(item.comment_id));
      const fix = 'Set target: "*" and list it in allows-comment-ids.';
      throw forbidden("comment_id", { value: item.comment_id, reason: "may not be rewritten", fix });
    }
    if (item.target && run.statusComment) return rewrite(run.statusComment.repo, run.statusComment.id);
    if (item.target)
      adjust("Posted as a new comment: this run has no status comment.", removed([`target: ${item.target}`]));

    const replyTo = await replyTarget(context, item.reply_to_id);
    const thread = item.reply_to_id === undefined ? target : { ...target, kind: "discussion" as const };
    const place = { thread, replyTo, mayBeDiscussion: settings.discussions !== false };
    const finding = findingOf(context, item.key);
    const earlier = finding && (await commentWithFinding(context, place, [finding]));
    if (earlier) return repeatOf(context, finding, earlier.url);
    const hides = settings.hide_older_comments && !texts.messages.append_only_comments && !item.target;
    return [
      remembered(context, place, await postComment(context, place, item.body, { markers: [finding] })),
      ...(hides ? await hideOlder(context, place, settings.hide_older_comments_match) : []),
    ];
  },
});
