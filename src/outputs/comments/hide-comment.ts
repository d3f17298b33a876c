import * as z from "zod";
import { threadName } from "../../base/places.js";
import { failed, forbidden } from "../../base/problem.js";
import { minimizeComment } from "../../github/comments.js";
import { choice, name } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import { locateComment } from "./locate-comment.js";
import { kindSettings, permitsKind, writeToKinds } from "./thread-kinds.js";

const REASONS = ["SPAM", "ABUSE", "OFF_TOPIC", "OUTDATED", "RESOLVED", "LOW_QUALITY", "DUPLICATE"] as const;

export const hideComment = defineTargetedOutput({
  name: "hide_comment",
  description: "Hide a comment on an issue, pull request or discussion. Readers can still unfold it.",
  defaultMax: 5,
  example: { item: { comment_id: "IC_kwDOAbc123", reason: "OFF_TOPIC" } },
  fields: () => ({
    comment_id: name(
      "The comment's node id, or the numeric id of a comment in an issue's or pull request's conversation.",
    ),
    reason: choice("Why it is hidden. The default is SPAM.", REASONS).optional(),
  }),
  settings: () => ({
    allowed_reasons: z
      .array(z.enum(REASONS))
      .describe("The reasons that the agent may give. Without SPAM, the first is the default.")
      .optional(),
    ...kindSettings(),
  }),
  target: {
    field: "item_number",
    kinds: ["issue", "pull_request", "discussion"],
    permits: permitsKind,
    homeOf: async ({ comment_id }, github, repo) => (await locateComment(github, repo, comment_id)).thread,
  },
  mayChange: [],
  permissions: writeToKinds,
  plan(item, { settings, github, target, run }) {
    const allowed = settings.allowed_reasons ?? [...REASONS];
    const reason = item.reason ?? (allowed.includes("SPAM") ? "SPAM" : (allowed[0] ?? "SPAM"));
    if (!allowed.includes(reason))
      throw forbidden("reason", {
        value: reason,
        reason: "is not allowed",
        fix: "Add it to allowed-reasons.",
      });
    const action = `hide comment ${item.comment_id} on ${threadName(target, run.repo)}`;
    return [
      {
        action,
        shows: { reason },
        async perform() {
          const { nodeId, url } = await locateComment(github, target.repo, item.comment_id);
          if (await minimizeComment(github, nodeId, reason)) return { id: nodeId, url };
          const fix = "Check that the token may moderate comments there.";
          throw failed({ action, entity: threadName(target), cause: "GitHub left it visible", fix });
        },
        once: "repeatable",
      },
    ];
  },
});
