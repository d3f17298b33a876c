import { unprocessable } from "../errors.js";

export default {
  Discussion: {
    comments: ({ comments }, _args, { world }) => world.listed(comments).filter(({ replyTo }) => !replyTo),
  },
  DiscussionComment: {
    discussion: ({ thread }) => thread,
    replies: (comment, _args, { world }) =>
      world.listed(comment.thread.comments).filter(({ replyTo }) => replyTo === comment),
  },
  Mutation: {
    addDiscussionComment(_root, { discussionId, replyToId, body }, { world, access, node }) {
      const discussion = access.on(node(discussionId, "Discussion"), "write");
      const replyTo = replyToId && node(replyToId, "DiscussionComment");
      if (replyTo && (replyTo.replyTo || replyTo.thread !== discussion))
        throw unprocessable("Parent comment must be a top-level comment of the discussion");
      return { comment: world.addComment(discussion, { body, replyTo, author: access.login }) };
    },
    updateDiscussionComment(_root, { commentId, body }, { world, access, node }) {
      const comment = node(commentId, "DiscussionComment");
      access.on(comment.thread, "write");
      world.checkText({ body });
      return { comment: world.touch(comment, { body }) };
    },
    minimizeComment(_root, { subjectId, classifier }, { access, node }) {
      const comment = node(subjectId, "IssueComment", "DiscussionComment", "PullRequestReviewComment");
      access.on(comment.thread, "write");
      return { minimizedComment: Object.assign(comment, { isMinimized: true, minimizedReason: classifier }) };
    },
  },
};
