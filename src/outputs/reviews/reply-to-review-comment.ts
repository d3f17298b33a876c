import { locateReviewComment } from "../../github/reviews.js";
import { markdown, whole } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import { postComment } from "../shared/comment.js";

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
    const { github, target, check } = context;
    const locate = () => locateReviewComment(github, target.repo, comment_id);
    const replyTo = (await check("the comment that is replied to", locate))?.topLevelId ?? String(comment_id);
    const reply = await postComment(context, { thread: target, replyTo }, body);
    return [{ ...reply, shows: { "in reply to": replyTo, ...reply.shows } }];
  },
});
