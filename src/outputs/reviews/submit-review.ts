import * as z from "zod";
import { forbidden, invalid } from "../../base/problem.js";
import { choice, flag, markdown } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import { EVENTS } from "./draft-review.js";
import { joinReview, reviewSettings } from "./review-batch.js";

export const submitPullRequestReview = defineTargetedOutput({
  name: "submit_pull_request_review",
  description:
    "Give a pull request's review its summary and verdict. Any review comments are posted with it.",
  defaultMax: 1,
  example: { item: { event: "COMMENT", body: "Nothing to change." } },
  target: { field: "pull_request_number", kinds: ["pull_request"] },
  posts: true,
  comments: true,
  reviewable: ({ event }) => event !== "APPROVE",
  mayChange: [],
  permissions: { "pull-requests": "write" },
  fields: () => ({
    body: markdown("The summary. REQUEST_CHANGES needs one.").optional(),
    event: choice("The verdict.", EVENTS).default("COMMENT"),
  }),
  settings: () => ({
    allowed_events: z.array(z.enum(EVENTS)).describe("The verdicts that the agent may give.").optional(),
    supersede_older_reviews: flag("Dismiss this workflow's requests for changes from earlier runs.").default(
      false,
    ),
    ...reviewSettings(),
  }),
  plan({ body, event }, context) {
    if (context.settings.allowed_events?.includes(event) === false)
      throw forbidden("event", { value: event, reason: "is not allowed", fix: "Add it to allowed-events." });
    if (event === "REQUEST_CHANGES" && body === undefined)
      throw invalid("body", { reason: "is missing", fix: "Say which changes are requested." });
    return joinReview({ context, event, text: body });
  },
});
