import { forbidden, invalid } from "../../base/problem.js";
import { sameName } from "../../base/words.js";
import { flag, names, whole } from "../../schema/fields.js";
import { issueKindSettings, permitsKind, writeToKinds } from "../comments/thread-kinds.js";
import { defineTargetedOutput } from "../declare.js";
import type { TargetContext } from "../context.js";
import { removed } from "../shared/adjustments.js";
import { hasIntent, removedIntents, takesIntents } from "../shared/intent.js";
import { type LabelRequest, earlyLabels, labelList, labelRequests, usableLabels } from "../shared/labels.js";
import { permittedNames } from "../shared/names.js";
import { addLabelsWrite } from "./label-writes.js";

function requireWellFormed(
  requests: LabelRequest[],
  settings: { max_labels: number; issue_intent?: boolean },
): void {
  if (requests.length > settings.max_labels) {
    const reason = `has ${requests.length} entries, over the limit of ${settings.max_labels}`;
    throw invalid("labels", { reason, fix: "Raise max-labels.", code: "ERR_LIMIT" });
  }
  for (const { name, rationale, confidence } of requests) {
    if (name.startsWith("-"))
      throw invalid("label", {
        value: name,
        reason: "starts with a dash",
        fix: "Use remove_labels to take a label off.",
      });
    if (settings.issue_intent && !(rationale && confidence)) {
      throw forbidden("label", {
        value: name,
        reason: "lacks a rationale or a confidence",
        fix: "Give both, or unset issue-intent.",
      });
    }
  }
}

/** Pull requests take no intents. A label that was only suggested must not be applied for want of one. */
async function suitedToTarget(
  context: TargetContext<{ issue_intent?: boolean }>,
  requests: LabelRequest[],
): Promise<LabelRequest[]> {
  const { settings, adjust } = context;
  if (settings.issue_intent === false || !requests.some(hasIntent) || (await takesIntents(context)))
    return requests;
  const kept = requests.filter(({ suggest }) => !suggest);
  if (kept.length < requests.length)
    adjust(
      "Dropped the suggested labels: pull requests take no suggestions.",
      removed(requests.filter(({ suggest }) => suggest).map(({ name }) => name)),
    );
  if (kept.some(hasIntent))
    adjust("Dropped the rationale and confidence: pull requests take neither.", removedIntents(kept));
  return kept.map(({ name }) => ({ name }));
}

export const addLabels = defineTargetedOutput({
  name: "add_labels",
  description: "Add labels to an issue or pull request.",
  defaultMax: 5,
  example: { settings: { allowed: ["bug", "question"] }, item: { labels: ["bug"] } },
  target: { field: "item_number", kinds: ["issue", "pull_request"], permits: permitsKind },
  mayChange: ["labels"],
  permissions: writeToKinds,
  fields: () => ({ labels: labelList("The labels to add.") }),
  settings: () => ({
    allowed: names("The labels that may be added. `*` is a wildcard.").optional(),
    blocked: names("Labels that are never added, whatever `allowed` says.").default([]),
    ...issueKindSettings(),
    create_if_missing: flag("Let labels be created when they do not exist.").default(false),
    max_labels: whole(
      "An item with more labels than this is refused. A written `max` also cuts the list short.",
    ).default(10),
    issue_intent: flag(
      "`true` demands a rationale and a confidence for each label; `false` discards them.",
    ).optional(),
  }),
  earlyReads: ({ labels }, { allowed, create_if_missing: create }) =>
    earlyLabels(labels, { allowed, create }),
  async plan(item, context) {
    const { settings, limits } = context;
    const asked = labelRequests(item.labels);
    requireWellFormed(asked, settings);
    const wanted = await suitedToTarget(context, asked);
    const permitted = permittedNames(
      context,
      wanted.map(({ name }) => name),
      settings,
    );
    const usable = await usableLabels(context, permitted, {
      vouched: settings.allowed,
      create: settings.create_if_missing,
    });
    const requests = limits.capped(usable, settings.max_labels).map((name) => ({
      ...wanted.find((request) => sameName(request.name, name)),
      name,
    }));
    if (requests.length === 0) return { outcome: "skipped", reason: "No label is left to add." };

    return [addLabelsWrite(context, requests)];
  },
});
