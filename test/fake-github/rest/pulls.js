import { Refusal } from "../errors.js";
import * as shape from "../shapes.js";
import { pullAt } from "./comments.js";

const PULL = "/repos/{owner}/{repo}/pulls/{pull_number}";
const MOST_FILES = 3000;

export default {
  [`GET ${PULL}/files`]: (request) =>
    request
      .page((pullAt(request, "read").files ?? []).slice(0, MOST_FILES))
      .map((file) => ({ status: file.previous_filename ? "renamed" : "modified", ...file })),

  [`PATCH ${PULL}`](request) {
    const { world, body } = request;
    const pull = pullAt(request, "write");
    const { state, ...change } = body;
    world.checkText(change);
    if (state) world.setState(pull, state);
    return shape.pullRequest(world.touch(pull, change));
  },

  // `pull.behindBy` counts the commits of the base that the head lacks.
  [`PUT ${PULL}/update-branch`](request) {
    const { world, access } = request;
    const pull = pullAt(request, "write");
    access.need("write", "contents");
    if (!pull.head.repo) throw new Refusal(422, "head ref does not exist");
    if (!pull.behindBy) throw new Refusal(422, "There are no new commits on the base branch.");
    if (pull.mergeable === false) throw new Refusal(422, "merge conflict between base and head");
    world.touch(pull, {
      behindBy: 0,
      earlierCommits: [...(pull.earlierCommits ?? []), pull.head.sha],
      head: { ...pull.head, sha: "c".repeat(40) },
    });
    return { message: "Updating pull request branch.", url: pull.url };
  },

  [`PUT ${PULL}/merge`]({ world, access, repo, params, body }) {
    access.need("write", "contents");
    const pull = world.thread(repo, params.pull_number, "PullRequest");
    if (pull.draft) throw new Refusal(405, "Pull Request is still a draft");
    if (pull.state !== "open" || pull.mergeable === false)
      throw new Refusal(405, "Pull Request is not mergeable");
    if ((body.sha ?? pull.head.sha) !== pull.head.sha)
      throw new Refusal(409, "Head branch was modified. Review and try the merge again.");
    world.setState(pull, "closed");
    world.touch(pull, { merged: true, merge: { ...body, commit: "d".repeat(40) } });
    return { merged: true, sha: pull.merge.commit, message: "Pull Request successfully merged" };
  },
};
