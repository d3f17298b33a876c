import { addReview } from "../rest/reviews.js";

const isReview = ({ name }) => name === "POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews";
const refused = (error) => ({ status: 422, data: { message: "Unprocessable Entity", errors: [error] } });
const INTERNAL = "An internal error occurred, please try again.";
const NO_LINE = "Line could not be resolved";

const pullOf = ({ params }, world) =>
  world.repos
    .get(`${params.owner}/${params.repo}`.toLowerCase())
    ?.threads.find(({ number }) => number === Number(params.pull_number));

const publishedYet = (error, applies) => ({
  isPassing: true,
  intercept(request, { act }) {
    if (!isReview(request) || !applies(request.input)) return undefined;
    const reply = act();
    return reply.status < 300 ? refused(error) : reply;
  },
});

/** Gives the account a pending review, the first time that it reviews a pull request. */
const pendingWith = (body) => ({
  intercept(request, { world, access, state }) {
    const pull = access && isReview(request) && pullOf(request, world);
    if (!pull || state[pull.id] || pull.reviews?.some((review) => review.state === "PENDING")) return;
    state[pull.id] = addReview(world, pull, { author: access.login, state: "PENDING", body, arranged: true });
  },
});

export default {
  // Reported of single incidents, beside max-sixty/tend#123: the review is published, and the answer is an error.
  reviewIsPublishedDespiteError: publishedYet(INTERNAL, () => true),
  reviewIsPublishedDespiteLine: publishedYet(NO_LINE, ({ comments }) => comments?.length > 0),

  // max-sixty/tend#123 and #252: on a large diff, the body is published without any of its inline remarks.
  reviewLosesItsRemarks: {
    intercept(request, { world, act }) {
      if (!isReview(request) || !request.input.comments?.length) return undefined;
      const pull = pullOf(request, world);
      const [comments, threads] = [[...pull.reviewComments], [...(pull.reviewThreads ?? [])]];
      const reply = act();
      Object.assign(pull, { reviewComments: comments, reviewThreads: threads });
      return reply.status < 300 ? refused(NO_LINE) : reply;
    },
  },

  // Reported of a remark on a file that a pull request rewrites from end to end: the error does not pass.
  inlineRemarksAlwaysFail: {
    intercept: (request) =>
      isReview(request) && request.input.comments?.length ? refused(INTERNAL) : undefined,
  },

  // QwenLM/qwen-code#10088 had an empty one. A person whose token is used may be writing one.
  emptyReviewIsPending: pendingWith(""),
  writtenReviewIsPending: pendingWith("Half a thought."),
};
