import { addReview, addReviewThread } from "../../../fake-github/rest/reviews.js";
import { BOT } from "../../../support/stage.js";
import { ANY_TARGET, AS_USER, bodies, count, mutating, onPull, sending, times } from "./kit.js";

const isPublished = (review) => review?.state !== "PENDING";

/** How often a reader of the pull request sees the tag: inline, in a review's body or in a comment. */
const shown = ({ reviews = [], reviewComments, comments }, tag) =>
  times(
    tag,
    ...bodies([
      ...reviews.filter(isPublished),
      ...reviewComments.filter(({ review }) => isPublished(review)),
      ...comments,
    ]),
  );

/** The reviewing account may have begun a review: an empty one, or one in which its owner has written. */
function beginReview({ world }, pull, { dice, reviewsAsUser }) {
  if (pull.reviews || !dice.oneIn(3)) return;
  const author = reviewsAsUser ? "maintainer" : BOT;
  const content = reviewsAsUser ? dice.pick(["body", "remark", undefined]) : undefined;
  const body = content === "body" ? "My own draft." : "";
  const review = addReview(world, pull, { author, state: "PENDING", body, arranged: true });
  const remark = { author, review, body: "My own draft.", path: "src/a.ts", line: 11, arranged: true };
  if (content === "remark") addReviewThread(world, pull, remark);
}

/** The reviews that were begun, here or by an oddity. The world's nodes keep those that have been deleted. */
function begunOn(world, pull) {
  const nodes = [...world.nodes.values()].filter(({ thread, arranged }) => thread === pull && arranged);
  return nodes
    .filter(({ typename }) => typename === "PullRequestReview")
    .map((review) => ({
      review,
      hasContent: review.body !== "" || nodes.some((node) => node.review === review),
    }));
}

function reviewing(stage, pull, given, fields) {
  const { tag, reviewsAsUser } = given;
  pull.files = [{ filename: "src/a.ts", patch: "@@ -10 +10,2 @@\n a\n+b" }];
  beginReview(stage, pull, given);
  const isLost = ({ review, hasContent }) =>
    hasContent && (!pull.reviews.includes(review) || isPublished(review));
  const clearsEmptyReview = (request) =>
    begunOn(stage.world, pull).some(
      ({ review, hasContent }) => !hasContent && onPull("DELETE", pull, `/reviews/${review.id}`)(request),
    );
  return {
    settings: { ...ANY_TARGET, ...(reviewsAsUser && AS_USER) },
    item: { pull_request_number: pull.number, ...fields },
    effects: () => [shown(pull, tag)],
    harm: () => begunOn(stage.world, pull).some(isLost) && "destroyed or published a person's pending review",
    writes: [sending(tag, "/reviews"), sending(tag, "/comments"), clearsEmptyReview],
  };
}

const threadOn = ({ world, pull }) => addReviewThread(world, pull, { body: "May be null.", arranged: true });

export default {
  // Line 90 is outside the diff.
  create_pull_request_review_comment: (stage, given) =>
    reviewing(stage, stage.pull, given, {
      path: "src/a.ts",
      line: given.dice.pick([10, 11, 11, 90]),
      body: `Mind ${given.tag}.`,
    }),

  // The first shares its review with the remarks.
  submit_pull_request_review: (stage, given) =>
    reviewing(stage, given.isFirstOfType ? stage.pull : stage.add("PullRequest"), given, {
      event: given.dice.pick(["COMMENT", "REQUEST_CHANGES"]),
      body: `Overall ${given.tag}.`,
    }),

  reply_to_pull_request_review_comment(stage, { tag }) {
    const { pull } = stage;
    const { comment } = threadOn(stage);
    return {
      settings: ANY_TARGET,
      item: { pull_request_number: pull.number, comment_id: comment.id, body: `Mended in ${tag}.` },
      effects: () => [shown(pull, tag)],
      writes: [
        onPull("POST", pull, `/comments/${comment.id}/replies`),
        // A reply would join a review that the account has begun, so it becomes a comment.
        (request) => begunOn(stage.world, pull).length > 0 && sending(tag, "/comments")(request),
      ],
    };
  },

  resolve_pull_request_review_thread(stage) {
    const thread = threadOn(stage);
    return {
      settings: ANY_TARGET,
      item: { thread_id: thread.nodeId },
      effects: () => [Number(thread.isResolved)],
      writes: [mutating(thread, "resolveReviewThread")],
    };
  },

  dismiss_pull_request_review({ world, add }, { tag }) {
    const pull = add("PullRequest");
    const review = addReview(world, pull, { author: "reporter", state: "CHANGES_REQUESTED", arranged: true });
    return {
      settings: ANY_TARGET,
      item: { pull_request_number: pull.number, justification: `All of it was mended in ${tag}.` },
      effects: () => [
        Number(review.state === "DISMISSED"),
        count(pull.timeline, ({ dismissalMessage }) => dismissalMessage?.includes(tag)),
      ],
      writes: [onPull("PUT", pull, `/reviews/${review.id}/dismissals`)],
    };
  },
};
