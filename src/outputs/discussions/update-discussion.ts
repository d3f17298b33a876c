import * as z from "zod";
import { matchesName } from "../../base/glob.js";
import { threadName } from "../../base/places.js";
import { failed, forbidden, invalid } from "../../base/problem.js";
import { listed } from "../../base/words.js";
import { discussionId, getDiscussion } from "../../github/discussions.js";
import { flag, markdown, names, title } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import { defineTargetedOutput } from "../declare.js";
import type { TargetContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { listWith, notRemoved } from "../shared/adjustments.js";
import { allowSetting, effectOnUnread, ifAllowed } from "../shared/edits.js";
import { missingFrom, permittedNames } from "../shared/names.js";
import { changeLabels, lookUpLabels } from "./discussion-labels.js";

const UPDATE = `mutation ($input: UpdateDiscussionInput!) {
  updateDiscussion(input: $input) { discussion { url title body } } }`;

async function editText(context: TargetContext, newTitle?: string, text?: string): Promise<PlannedWrite> {
  const { github, target, run, check, texts } = context;
  const action = `update ${threadName(target, run.repo)}`;
  const read = () => getDiscussion(github, target);
  const edit = text === undefined ? undefined : texts.composeEdit(text, "replace", { form: "edit" });
  const present = edit && (await check("the discussion's present state", read));
  const body = await edit?.applyTo(present?.body ?? "");
  const isAsAsked = (state: { title: string; body: string }) =>
    edit?.isIn(state.body) ?? state.title === newTitle;
  return {
    action,
    before: (state) => ({ title: state.title, body: state.body }),
    shows: { title: newTitle, ...(edit && !present && effectOnUnread("replace")), body },
    leaves: (state) => ({ title: newTitle ?? state.title, body: body ?? state.body }),
    async perform() {
      const input = { discussionId: await discussionId(github, target), title: newTitle, body };
      const shape = z.object({ url: z.string(), title: z.string(), body: z.string() });
      const updated = await github.graphql(UPDATE, { input }, ["updateDiscussion", "discussion"], shape);
      if (isAsAsked(updated)) return { url: updated.url };
      const fix = "Check that the token may edit other people's discussions.";
      throw failed({ action, entity: threadName(target), cause: "GitHub left it as it was", fix });
    },
    async once() {
      const state = await read();
      return isAsAsked(state) ? { url: state.url } : undefined;
    },
  };
}

/** What turns the discussion's labels into the set asked for. Those that the agent may not add, it may not remove. */
async function labelChanges(context: TargetContext<{ allowed_labels?: string[] }>, asked: string[]) {
  const { settings, github, target, repo, check, adjust } = context;
  const { allowed_labels: allowed } = settings;
  const present =
    (await check("the discussion's present state", () => getDiscussion(github, target)))?.labels ?? [];
  const wanted = permittedNames(context, missingFrom(present, asked), { allowed, setting: "allowed-labels" });
  const { found, absent } = await lookUpLabels(context, wanted);
  if (absent.length > 0) {
    const reason = `would replace the whole set, but ${repo} has no label ${listed(absent)}`;
    throw invalid("labels", { reason, fix: "Name labels that exist." });
  }
  const unwanted = missingFrom(asked, present);
  const kept = unwanted.filter((label) => allowed && !matchesName(allowed, label));
  if (kept.length > 0)
    adjust(`Kept ${listed(kept)}: not in the allowed-labels setting.`, {
      ...notRemoved(kept),
      ownSetting: listWith("allowed-labels", allowed ?? [], kept),
    });
  return { added: found, removed: missingFrom(kept, unwanted) };
}

export const updateDiscussion = defineTargetedOutput({
  name: "update_discussion",
  description: "Change a discussion's title, body or labels. Give only what should change.",
  defaultMax: 1,
  example: {
    settings: { title: true, body: true },
    item: { title: "Plans for 2.5", body: "The release moves to May." },
  },
  target: { field: "discussion_number", kinds: ["discussion"] },
  posts: true,
  reviewable: (item) => !("labels" in item),
  permissions: { discussions: "write" },
  fields: () => ({
    title: title("The new title.").optional(),
    body: markdown("The new body, which replaces the old one.").optional(),
    labels: names("The whole new set of labels.").max(10).optional(),
  }),
  settings: () => ({
    allow_title: allowSetting("title", false),
    allow_body: allowSetting("body", false),
    allow_labels: mark(
      flag("Whether the agent may change the labels. allowed-labels implies it.").optional(),
      {
        aliases: ["labels"],
        bareIsTrue: true,
      },
    ),
    allowed_labels: names("The labels that the agent may add and remove. `*` is a wildcard.").optional(),
  }),
  async plan(item, context) {
    const { settings, target, run } = context;
    const editsText = item.title !== undefined || item.body !== undefined;
    if (!editsText && !item.labels)
      throw invalid("the item", { reason: "changes nothing", fix: "Give a title, body or labels." });
    const mayLabel = settings.allow_labels ?? settings.allowed_labels !== undefined;
    // Labels that come with a text are only dropped.
    const allowed = { title: settings.allow_title, body: settings.allow_body, labels: mayLabel || editsText };
    for (const field of ["title", "body", "labels"] as const) {
      if (item[field] === undefined || allowed[field]) continue;
      throw forbidden(field, {
        reason: "may not be changed",
        fix: `Set allow-${field}: true under update-discussion.`,
      });
    }
    const labels = ifAllowed(context, "labels", mayLabel, item.labels);
    const { added, removed } = labels ? await labelChanges(context, labels) : { added: [], removed: [] };
    // Removal comes last: without a required label, a re-run would skip what is unfinished.
    const writes = [
      ...(added.length > 0 ? [changeLabels(context, target, "add", added)] : []),
      ...(editsText ? [await editText(context, item.title, item.body)] : []),
      ...(removed.length > 0 ? [changeLabels(context, target, "remove", removed)] : []),
    ];
    if (writes.length > 0) return writes;
    const reason = `The labels of ${threadName(target, run.repo)} need no change.`;
    return { outcome: run.mayBeRepeat ? "already-applied" : "skipped", reason };
  },
});
