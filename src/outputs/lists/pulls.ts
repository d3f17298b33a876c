import type { OutputType } from "../declare.js";
import { closePullRequest } from "../pulls/close-pull-request.js";
import { markPullRequestAsReadyForReview } from "../pulls/mark-ready.js";
import { mergePullRequest } from "../pulls/merge-pull-request.js";
import { updatePullRequest } from "../pulls/update-pull-request.js";
import { createPullRequestReviewComment } from "../reviews/create-review-comment.js";
import { dismissPullRequestReview } from "../reviews/dismiss-review.js";
import { replyToPullRequestReviewComment } from "../reviews/reply-to-review-comment.js";
import { resolvePullRequestReviewThread } from "../reviews/resolve-review-thread.js";
import { submitPullRequestReview } from "../reviews/submit-review.js";

export const types: OutputType[] = [
  updatePullRequest,
  closePullRequest,
  markPullRequestAsReadyForReview,
  mergePullRequest,
  createPullRequestReviewComment,
  submitPullRequestReview,
  replyToPullRequestReviewComment,
  resolvePullRequestReviewThread,
  dismissPullRequestReview,
];
