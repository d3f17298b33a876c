import { ownRecentEvents } from "../../github/pull-queries.js";
import { markdown } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import { findComment, postComment, unlessThreadIsFull } from "../shared/comment.js";
import { DRAFT_ADVICE, readDraftState, setDraft } from "./draft.js";

export const markPullRequestAsReadyForReview = defineTargetedOutput({
  name: "mark_pull_request_as_ready_for_review",
  description: "Mark a draft pull request as ready for review, with a comment that says why.",
  defaultMax: 1,
  example: { item: { reason: "The tests pass, and the docs are written." } },
  target: { field: "pull_request_number", kinds: ["pull_request"] },
  posts: true,
  comments: true,
  permissions: { contents: "write", "pull-requests": "write" },
  tokenAdvice: DRAFT_ADVICE,
  fields: () => ({ reason: markdown("Why it is ready. It is posted as a comment.") }),
  settings: () => ({}),
  async plan(item, context) {
    const { github, target, earlier, identity } = context;
    const pull = await readDraftState(context);
    // An earlier attempt may have marked it, and stopped before the comment.
    const ourMark = async () => (await ownRecentEvents(github, target, "READY_FOR_REVIEW_EVENT")).at(-1);
    if (pull && !pull.draft && !(await earlier(ourMark)))
      return { outcome: "already-applied", reason: "It is not a draft, so no comment is posted." };
    const place = { thread: target };
    const mark = setDraft(context, false, pull);
    return [
      {
        ...mark,
        // The comment proves the mark, even if somebody has made it a draft again since.
        once: async () =>
          (await mark.once()) ?? findComment(context, place, { isIn: identity.isFromThisItem }),
      },
      unlessThreadIsFull(context, await postComment(context, place, item.reason)),
    ];
  },
});
