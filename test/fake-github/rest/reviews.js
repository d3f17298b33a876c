import { Refusal, atMost, found } from "../errors.js";
import { comment as shapeOfComment, time, user } from "../shapes.js";
import { pullAt } from "./comments.js";

const REVIEWS = "/repos/{owner}/{repo}/pulls/{pull_number}/reviews";
const STATES = { COMMENT: "COMMENTED", APPROVE: "APPROVED", REQUEST_CHANGES: "CHANGES_REQUESTED" };

// These routes give their errors as plain strings.
const refused = (error) => new Refusal(422, "Unprocessable Entity", { errors: [error] });

const shapeOf = (pull, { id, nodeId, author, state, body = "", commit, createdAt }) => ({
  id,
  node_id: nodeId,
  html_url: `${pull.url}#pullrequestreview-${id}`,
  user: user(author),
  state,
  body,
  commit_id: commit ?? pull.head.sha,
  submitted_at: state === "PENDING" ? undefined : time(createdAt),
});

export function addReview(world, pull, fields) {
  const review = world.node("PullRequestReview", { repo: pull.repo, thread: pull, body: "", ...fields });
  (pull.reviews ??= []).push(review);
  return review;
}

/** Adds a review comment, and the thread that it opens. */
export function addReviewThread(world, pull, fields) {
  const comment = world.addComment(pull, fields, "PullRequestReviewComment");
  const thread = world.node("PullRequestReviewThread", {
    repo: pull.repo,
    thread: pull,
    comment,
    isResolved: false,
  });
  (pull.reviewThreads ??= []).push(thread);
  return thread;
}

/** For each line that a patch shows of one side, the number of its hunk. */
function hunksByLine(patch, side) {
  const hunks = new Map();
  let [hunk, line] = [0, 0];
  for (const row of patch.split("\n")) {
    if (row.startsWith("@@"))
      [hunk, line] = [hunk + 1, Math.abs(parseInt(row.split(" ")[side === "LEFT" ? 1 : 2]))];
    else if (row[0] === " " || row[0] === (side === "LEFT" ? "-" : "+")) hunks.set(line++, hunk);
  }
  return hunks;
}

function checkPlace(pull, { path, line, start_line, side = "RIGHT", body }) {
  atMost("body", body, 65_536);
  const file = pull.files?.find(({ filename }) => filename === path);
  if (!file) throw refused("Path could not be resolved");
  const hunks = hunksByLine(file.patch ?? "", side);
  if (!hunks.has(line)) throw refused("Line could not be resolved");
  if (start_line !== undefined && (start_line >= line || hunks.get(start_line) !== hunks.get(line)))
    throw refused("Start line must precede the end line, in the same hunk");
}

function checkReview({ world, access, repo, body }, pull) {
  const { event, commit_id = pull.head.sha, comments = [] } = body;
  if (pull.locked) throw refused("lock prevents review");
  world.checkText(body);
  if (![pull.head.sha, ...(pull.earlierCommits ?? [])].includes(commit_id))
    throw refused("The commitOID is not part of the pull request");
  if (event !== "APPROVE" && !body.body && comments.length === 0) throw refused("Body can't be blank");
  if (pull.reviews?.some(({ state, author }) => state === "PENDING" && author === access.login))
    throw refused("User can only have one pending review per pull request");
  if (event && event !== "COMMENT" && pull.author === access.login)
    throw refused(
      `Review Can not ${event === "APPROVE" ? "approve" : "request changes on"} your own pull request`,
    );
  if (event === "APPROVE" && repo.actionsMayApprove === false && access.login === "github-actions[bot]")
    throw refused("GitHub Actions is not permitted to approve pull requests.");
  for (const comment of comments) checkPlace(pull, comment);
}

export default {
  [`GET ${REVIEWS}`](request) {
    const pull = pullAt(request, "read");
    const isShown = ({ state, author }) => state !== "PENDING" || author === request.access.login;
    return request
      .page(request.world.listed(pull.reviews ?? []).filter(isShown))
      .map((review) => shapeOf(pull, review));
  },

  [`POST ${REVIEWS}`](request) {
    const { world, access, body } = request;
    const pull = pullAt(request, "write");
    checkReview(request, pull);
    const author = access.login;
    const state = STATES[body.event] ?? "PENDING";
    const review = addReview(world, pull, { author, state, body: body.body, commit: body.commit_id });
    for (const comment of body.comments ?? []) addReviewThread(world, pull, { ...comment, author, review });
    return shapeOf(pull, review);
  },

  [`GET ${REVIEWS}/{review_id}/comments`](request) {
    const { reviewComments } = pullAt(request, "read");
    const own = reviewComments.filter(({ review }) => review?.id === Number(request.params.review_id));
    return request.page(own).map((comment) => shapeOfComment(comment, request.api));
  },

  [`DELETE ${REVIEWS}/{review_id}`](request) {
    const pull = pullAt(request, "write");
    const review = found(pull.reviews?.find(({ id }) => id === Number(request.params.review_id)));
    if (review.state !== "PENDING") throw refused("Can not delete a non-pending pull request review");
    pull.reviews = pull.reviews.filter((other) => other !== review);
    return shapeOf(pull, review);
  },

  [`PUT ${REVIEWS}/{review_id}/dismissals`](request) {
    const { world, access, params, body } = request;
    const pull = pullAt(request, "write");
    const review = found(pull.reviews?.find(({ id }) => id === Number(params.review_id)));
    if (review.state !== "APPROVED" && review.state !== "CHANGES_REQUESTED")
      throw refused(`Can not dismiss a ${review.state.toLowerCase()} pull request review`);
    atMost("message", body.message, 65_536);
    (pull.timeline ??= []).push({
      typename: "ReviewDismissedEvent",
      author: access.login,
      dismissalMessage: body.message,
      createdAt: world.clock.now(),
    });
    return shapeOf(pull, world.touch(review, { state: "DISMISSED" }));
  },
};
