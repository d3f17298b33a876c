import { threadUrl } from "../../base/places.js";
import type { GitHubFailure } from "../../github/failure.js";
import { locateReviewComment } from "../../github/reviews.js";
import { markdown, whole } from "../../schema/fields.js";
import { instead } from "../fallbacks.js";
import { defineTargetedOutput } from "../declare.js";
import { findComment, postComment } from "../shared/comment.js";
import { PENDING_IN_THE_WAY, clearingOfPending, isBlockedByPending } from "./pending-review.js";

export const replyToPullRequestReviewComment = defineTargetedOutput({
  name: "reply_to_pull_request_review_comment",
  description: "Reply in the thread of a review comment on a pull request.",
  defaultMax: 10,
  example: { item: { comment_id: 1234, body: "Fixed in the latest commit." } },
  posts: true,
  comments: true,
  reviewable: true,
  permissions: { "pull-requests": "write" },
  fields: () => ({
    comment_id: whole("The numeric id of any comment in the thread."),
    body: markdown("The reply."),
  }),
  settings: () => ({}),
  target: {
    field: "pull_request_number",
    kinds: ["pull_request"],
    homeOf: async ({ comment_id }, github, repo) =>
      (await locateReviewComment(github, repo, comment_id)).pull,
  },
  async plan({ comment_id, body }, context) {
    const { github, target, run, check, earlier } = context;
    const locate = () => locateReviewComment(github, target.repo, comment_id);
    const replyTo = (await check("the comment that is replied to", locate))?.topLevelId ?? String(comment_id);
    const reply = await postComment(context, { thread: target, replyTo }, body);
    const write = { ...reply, shows: { "in reply to": replyTo, ...reply.shows } };
    const link = `In reply to [a remark](${threadUrl(run.serverUrl, target)}#discussion_r${replyTo}).`;
    const onPull = () => postComment(context, { thread: target }, body, { after: [link] });
    const asComment = async (failure: GitHubFailure) => {
      if (!isBlockedByPending(failure)) return undefined;
      context.adjust(`The reply is posted as a comment: ${PENDING_IN_THE_WAY}.`);
      return [await onPull()];
    };
    const afterRefusal = async (failure: GitHubFailure) => {
      const clearing = isBlockedByPending(failure) ? await clearingOfPending(context) : undefined;
      return clearing ? [clearing, { ...write, ifRefused: instead(asComment) }] : asComment(failure);
    };
    const wasComment = await earlier(() =>
      findComment(context, { thread: target }, { isIn: context.identity.isFromThisItem }),
    );
    return [wasComment ? await onPull() : { ...write, ifRefused: instead(afterRefusal) }];
  },
});
