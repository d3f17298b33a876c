import { unprocessable } from "../errors.js";
import { time } from "../shapes.js";

const event = {
  actor: ({ author }) => ({
    typename: author.endsWith("[bot]") ? "Bot" : "User",
    login: author.replace("[bot]", ""),
  }),
  createdAt: ({ createdAt }) => time(createdAt),
};

const itemType = ({ typename }) => typename.replace(/\B[A-Z]/g, "_$&").toUpperCase();

const setDraft =
  (draft, typename) =>
  (_root, { pullRequestId }, { world, access, node }) => {
    const pull = access.on(node(pullRequestId, "PullRequest"), "write");
    // cli/cli#8910, and apache/arrow#50467 for the way back to a draft.
    access.need("write", "contents");
    if (pull.state !== "open") throw unprocessable("Pull request is closed");
    if ((pull.draft ?? false) !== draft)
      (pull.timeline ??= []).push({ typename, author: access.login, createdAt: world.clock.now() });
    return { pullRequest: world.touch(pull, { draft }) };
  };

export default {
  PullRequest: {
    isDraft: ({ draft = false }) => draft,
    lastEditedAt: ({ editedAt }) => time(editedAt),
    baseRef: ({ behindBy = 0 }) => ({ compare: { behindBy } }),
    reviewThreads: ({ reviewThreads = [] }) => reviewThreads,
    timelineItems: ({ timeline = [] }, { itemTypes }) =>
      timeline.filter((item) => itemTypes?.includes(itemType(item)) ?? true),
  },
  PullRequestReviewThread: { pullRequest: ({ thread }) => thread },
  ReadyForReviewEvent: event,
  RenamedTitleEvent: event,
  ReviewDismissedEvent: event,
  Mutation: {
    markPullRequestReadyForReview: setDraft(false, "ReadyForReviewEvent"),
    convertPullRequestToDraft: setDraft(true, "ConvertToDraftEvent"),
    resolveReviewThread(_root, { threadId }, { access, node }) {
      const thread = node(threadId, "PullRequestReviewThread");
      access.on(thread.thread, "write");
      // github/gh-aw#35726
      access.need("write", "contents");
      return { thread: Object.assign(thread, { isResolved: true }) };
    },
  },
};
