import { addReview, addReviewThread } from "../../fake-github/rest/reviews.js";

const threadOn = ({ world, pull }) => addReviewThread(world, pull, { body: "May be null.", arranged: true });

export default {
  mark_pull_request_as_ready_for_review({ pull }) {
    pull.draft = true;
  },
  merge_pull_request({ pull, repo }) {
    repo.branches.push("next");
    pull.base = "next";
  },
  create_pull_request_review_comment({ pull }) {
    pull.files = [{ filename: "src/a.ts", patch: "@@ -10 +10,2 @@\n a\n+b" }];
  },
  reply_to_pull_request_review_comment: (stage) => ({ item: { comment_id: threadOn(stage).comment.id } }),
  resolve_pull_request_review_thread: (stage) => ({
    item: { thread_id: threadOn(stage).nodeId },
    another: { thread_id: threadOn(stage).nodeId },
  }),
  dismiss_pull_request_review({ world, pull }) {
    addReview(world, pull, { author: "reporter", state: "CHANGES_REQUESTED" });
  },
};
