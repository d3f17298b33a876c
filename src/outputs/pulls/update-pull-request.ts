import { atPull } from "../../github/repositories.js";
import { flag, markdown, title } from "../../schema/fields.js";
import { alias } from "../../schema/marks.js";
import { defineTargetedOutput } from "../declare.js";
import type { PlannedWrite } from "../plan.js";
import { removed } from "../shared/adjustments.js";
import {
  allowSetting,
  allowedOperations,
  editThread,
  ifAllowed,
  operationField,
  requireChange,
  requireOperation,
} from "../shared/edits.js";
import { DRAFT_ADVICE, readDraftState, setDraft } from "./draft.js";
import { updateBranch } from "./update-branch.js";

export const updatePullRequest = defineTargetedOutput({
  name: "update_pull_request",
  description:
    "Change a pull request's title, body or draft state, or bring its branch up to date. Give only what should change.",
  defaultMax: 1,
  example: { item: { title: "Fix the crash on start", body: "Checks for a missing config file." } },
  target: { field: "pull_request_number", kinds: ["pull_request"] },
  posts: true,
  reviewable: (item) =>
    !("draft" in item) && item.update_branch !== true && ("title" in item || "body" in item),
  permissions: ({ update_branch, allow_draft }) => ({
    "pull-requests": "write",
    ...((update_branch || allow_draft) && { contents: "write" }),
  }),
  tokenAdvice: `Updating the branch takes "contents: write". ${DRAFT_ADVICE}`,
  fields: () => ({
    title: title("The new title.", 256).optional(),
    body: markdown("The new body, or the text to add.").optional(),
    operation: operationField(
      "What to do with the body. replace-island keeps one block of this workflow's up to date.",
    ).optional(),
    update_branch: flag("Merge the base branch into the pull request's branch first.").optional(),
    draft: flag("`true` makes it a draft, and `false` marks it as ready for review.").optional(),
  }),
  settings: () => ({
    allow_title: allowSetting("title", true),
    allow_body: allowSetting("body", true),
    allowed_operations: allowedOperations(),
    allow_draft: allowSetting("draft", true),
    default_operation: alias(
      operationField("The operation of an item that gives none.").default("replace"),
      "operation",
    ),
    update_branch: flag("Update the branch, unless the item says otherwise.").default(false),
    update_branch_stacks: alias(
      flag(
        "GitHub's API cannot sync a stack. When a branch update needs that, `true` refuses the item and `false` only warns.",
      ).default(true),
      "sync_stack",
    ),
  }),
  async plan(item, context) {
    const { settings, github, target, run, adjust } = context;
    const text = {
      title: ifAllowed(context, "title", settings.allow_title, item.title),
      body: ifAllowed(context, "body", settings.allow_body, item.body),
    };
    const operation = item.operation ?? settings.default_operation;
    if (text.body !== undefined) requireOperation(operation, settings.allowed_operations);
    const draft = ifAllowed(context, "draft", settings.allow_draft, item.draft);
    const wantsUpdate = item.update_branch ?? settings.update_branch;
    if (wantsUpdate && run.threat)
      adjust(
        "The branch stays as it is: threat detection gave a warning.",
        removed(item.update_branch ? ["update_branch: true"] : []),
      );
    const update = wantsUpdate && !run.threat ? updateBranch(context) : undefined;
    requireChange(item, ["title", "body", "draft"], { ...text, draft, update });

    const writes: PlannedWrite[] = update ? [update] : [];
    if (text.title !== undefined || text.body !== undefined) {
      const edit = await editThread(context, {
        ...text,
        operation,
        send: async (change) => (await github.rest.pulls.update({ ...atPull(target), ...change })).data,
      });
      writes.push(edit);
    }
    if (draft !== undefined) {
      const pull = await readDraftState(context);
      if (pull?.draft !== draft) writes.push(setDraft(context, draft, pull));
    }
    if (writes.length > 0) return writes;
    return { outcome: "already-applied", reason: `It is ${draft ? "a draft" : "ready for review"} already.` };
  },
});
