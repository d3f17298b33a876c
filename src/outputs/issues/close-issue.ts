import * as z from "zod";
import { sameThread, threadName } from "../../base/places.js";
import { forbidden, invalid } from "../../base/problem.js";
import { getIssue, issueIds } from "../../github/issues.js";
import { choice, markdown, reference } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import { removed, replaced } from "../shared/adjustments.js";
import { CLOSE_REASONS, closeIssueWrite, showState } from "../shared/close-issue.js";
import { postComment, unlessThreadIsFull } from "../shared/comment.js";
import { allowSetting, ifAllowed } from "../shared/edits.js";
import { intentFields, intentOf, intentSettings } from "../shared/intent.js";

export const closeIssue = defineTargetedOutput({
  name: "close_issue",
  description: "Close an issue, with a comment that says why.",
  defaultMax: 1,
  example: { item: { body: "Fixed in 2.4.2.", state_reason: "completed" } },
  target: { field: "issue_number", kinds: ["issue"] },
  posts: true,
  comments: true,
  mayChange: [],
  permissions: { issues: "write" },
  fields: () => ({
    body: markdown("The closing comment.").optional(),
    state_reason: choice("Why it is closed.", CLOSE_REASONS).optional(),
    duplicate_of: reference("The issue that this one duplicates.").optional(),
    ...intentFields(),
  }),
  settings: () => ({
    state_reason: choice(
      "The reason for every close. Unset, the agent chooses, and `completed` is the default.",
      CLOSE_REASONS,
    ).optional(),
    allowed_state_reason: z
      .array(z.enum(CLOSE_REASONS))
      .min(1)
      .describe("The reasons that the agent may choose from. The first is the default.")
      .optional(),
    allow_body: allowSetting("body", true),
    ...intentSettings(),
  }),
  async plan(item, context) {
    const { settings, target, github, run, adjust, check, otherItems } = context;
    const { state_reason: fixed, allowed_state_reason: allowed } = settings;
    const asked = item.state_reason ?? (item.duplicate_of === undefined ? undefined : "duplicate");
    const reason = fixed ?? asked ?? allowed?.[0] ?? "completed";
    if (asked && asked !== reason)
      adjust(`The reason is ${reason} rather than ${asked}, as the state-reason setting says.`, {
        ...replaced(asked, reason),
        ownSetting: { "state-reason": asked },
      });
    if (!fixed && allowed && !allowed.includes(reason)) {
      throw forbidden("state_reason", {
        value: reason,
        reason: "is not allowed",
        fix: "Add it to allowed-state-reason.",
      });
    }
    const original = item.duplicate_of === undefined ? undefined : otherItems.locate(item.duplicate_of);
    if (original && sameThread(original, target)) {
      throw invalid("duplicate_of", {
        value: item.duplicate_of,
        reason: "is the issue itself",
        fix: "Name the other issue.",
      });
    }
    if (original && reason !== "duplicate")
      adjust(`Dropped duplicate_of, since the reason is ${reason}.`, {
        ...removed([item.duplicate_of]),
        ownSetting: fixed && asked === "duplicate" ? { "state-reason": asked } : undefined,
      });
    const duplicateOf = reason === "duplicate" ? original : undefined;
    if (duplicateOf) await check("that the original issue exists", () => issueIds(github, duplicateOf));

    const text = ifAllowed(context, "body", settings.allow_body, item.body);
    const intent = intentOf(item, context);
    const comment = text === undefined ? [] : [await postComment(context, { thread: target }, text)];
    // A re-run looks before it closes, and may find its own work.
    const issue = run.mayBeRepeat
      ? undefined
      : await check("the target's present state", () => getIssue(github, target));
    if (issue?.open === false) {
      const said = `${threadName(target, run.repo)} is closed already, and keeps the reason that it was closed with.`;
      if (comment.length === 0)
        return { outcome: "already-applied", reason: said, receipt: { url: issue.url } };
      adjust(said);
      return comment;
    }
    return [
      ...comment.map((write) => unlessThreadIsFull(context, write)),
      {
        ...closeIssueWrite(context, target, { reason, duplicateOf, intent }),
        before: (issue) => ({ state: showState(issue) }),
        leaves: ({ open }) => ({ open: open && intent?.suggest === true }),
      },
    ];
  },
});
