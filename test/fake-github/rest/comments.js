import { found, unprocessable } from "../errors.js";
import * as shape from "../shapes.js";
import { issueAt } from "./issues.js";

const REPO = "/repos/{owner}/{repo}";

export const pullAt = ({ world, access, repo, params }, level) =>
  access.on(world.thread(repo, params.pull_number, "PullRequest"), level);

function commentAt({ access, repo, params }, list, level) {
  const all = repo.threads
    .filter(({ typename }) => typename !== "Discussion")
    .flatMap((thread) => thread[list]);
  const comment = found(all.find(({ id }) => id === Number(params.comment_id)));
  access.on(comment.thread, level);
  return comment;
}

function listing({ world, query, page, api }, comments) {
  const recent = world
    .listed(comments)
    .filter(({ updatedAt }) => !query.since || updatedAt >= Date.parse(query.since));
  return page(recent).map((comment) => shape.comment(comment, api));
}

const singleComment = (path, list) => ({
  [`GET ${REPO}/${path}/comments/{comment_id}`]: (request) =>
    shape.comment(commentAt(request, list, "read"), request.api),
  [`PATCH ${REPO}/${path}/comments/{comment_id}`](request) {
    const { world, body, api } = request;
    const comment = commentAt(request, list, "write");
    world.checkText(body);
    return shape.comment(world.touch(comment, { body: body.body }), api);
  },
});

export default {
  ...singleComment("issues", "comments"),
  ...singleComment("pulls", "reviewComments"),

  [`GET ${REPO}/issues/{issue_number}/comments`]: (request) =>
    listing(request, issueAt(request, "read").comments),
  [`GET ${REPO}/pulls/{pull_number}/comments`]: (request) =>
    listing(request, pullAt(request, "read").reviewComments),

  [`POST ${REPO}/issues/{issue_number}/comments`](request) {
    const { world, access, body, api } = request;
    return shape.comment(
      world.addComment(issueAt(request, "write"), { body: body.body, author: access.login }),
      api,
    );
  },

  [`POST ${REPO}/pulls/{pull_number}/comments/{comment_id}/replies`](request) {
    const { world, access, params, body, api } = request;
    const pull = pullAt(request, "write");
    const replyTo = found(pull.reviewComments.find(({ id }) => id === Number(params.comment_id)));
    if (pull.reviews?.some(({ state, author }) => state === "PENDING" && author === access.login))
      throw unprocessable("user_id can only have one pending review per pull request");
    if (replyTo.replyTo) throw unprocessable("Replies to replies are not supported");
    return shape.comment(
      world.addComment(pull, { body: body.body, author: access.login, replyTo }, "PullRequestReviewComment"),
      api,
    );
  },
};
