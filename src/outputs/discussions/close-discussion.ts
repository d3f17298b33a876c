import { threadName } from "../../base/places.js";
import { quoted } from "../../base/words.js";
import { categoryOf } from "../../github/discussions.js";
import { choice, markdown, name } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import { replaced } from "../shared/adjustments.js";
import { showState } from "../shared/close-issue.js";
import { postComment } from "../shared/comment.js";
import { allowSetting, ifAllowed } from "../shared/edits.js";
import { findCategory } from "./categories.js";
import { CLOSE_REASONS, closeDiscussionWrite } from "./closing.js";

export const closeDiscussion = defineTargetedOutput({
  name: "close_discussion",
  description: "Close a discussion, with a comment that says why.",
  defaultMax: 1,
  example: { item: { body: "Settled: 2.5 has the option.", reason: "RESOLVED" } },
  target: { field: "discussion_number", kinds: ["discussion"] },
  posts: true,
  comments: true,
  permissions: { discussions: "write" },
  fields: () => ({
    body: markdown("The closing comment.").optional(),
    reason: choice("Why it is closed. ANSWERED is sent as RESOLVED.", [...CLOSE_REASONS, "ANSWERED"]).default(
      "RESOLVED",
    ),
  }),
  settings: () => ({
    required_category: name(
      "The discussion must be in this category (id, name or slug), or the item is skipped.",
    ).optional(),
    allow_body: allowSetting("body", true),
  }),
  async plan(item, context) {
    const { settings, target, github, run, check, adjust } = context;
    const { required_category: required } = settings;
    const discussion = threadName(target, run.repo);
    const category =
      required &&
      (await check(`that ${discussion} is in the required category`, () => categoryOf(github, target)));
    if (category && !findCategory([category], required)) {
      const reason = `${discussion} is in ${quoted(category.name)}, and required-category asks for ${quoted(required)}.`;
      return { outcome: "skipped", reason };
    }
    if (item.reason === "ANSWERED")
      adjust("The reason is RESOLVED, since GitHub has no ANSWERED.", replaced("ANSWERED", "RESOLVED"));
    const text = ifAllowed(context, "body", settings.allow_body, item.body);
    return [
      ...(text === undefined ? [] : [await postComment(context, { thread: target }, text)]),
      {
        ...closeDiscussionWrite(context, target, item.reason === "ANSWERED" ? "RESOLVED" : item.reason),
        before: (state) => ({ state: showState(state) }),
        leaves: () => ({ open: false }),
      },
    ];
  },
});
