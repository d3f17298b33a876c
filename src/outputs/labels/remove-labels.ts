import { listed } from "../../base/words.js";
import { names } from "../../schema/fields.js";
import { issueKindSettings, permitsKind, writeToKinds } from "../comments/thread-kinds.js";
import { defineTargetedOutput } from "../declare.js";
import { removed } from "../shared/adjustments.js";
import { hasIntent, removedIntents } from "../shared/intent.js";
import { labelList, labelRequests } from "../shared/labels.js";
import { missingFrom, permittedNames, presentIn } from "../shared/names.js";
import { removeLabelWrite } from "./label-writes.js";

const USUAL_MOST_LABELS = 10;

export const removeLabels = defineTargetedOutput({
  name: "remove_labels",
  description: "Take labels off an issue or pull request. Naming one that it does not have does no harm.",
  defaultMax: 5,
  example: { settings: { allowed: ["needs-*"] }, item: { labels: ["needs-triage"] } },
  target: { field: "item_number", kinds: ["issue", "pull_request"], permits: permitsKind },
  mayChange: [],
  permissions: writeToKinds,
  fields: () => ({
    labels: labelList("The labels to remove. A removal takes no rationale, and cannot be suggested."),
  }),
  settings: () => ({
    allowed: names("The labels that may be removed. `*` is a wildcard.").optional(),
    blocked: names("Labels that are never removed, whatever `allowed` says.").default([]),
    ...issueKindSettings(),
  }),
  plan(item, context) {
    const { settings, adjust, limits } = context;
    const asked = labelRequests(item.labels);
    const suggested = asked.filter(({ suggest }) => suggest).map(({ name }) => name);
    const meant = asked.filter(({ suggest }) => !suggest);
    if (suggested.length > 0)
      adjust(`Dropped ${listed(suggested)}: a removal cannot be suggested.`, removed(suggested));
    if (meant.some(hasIntent))
      adjust("Dropped the rationale and confidence: a removal takes neither.", removedIntents(meant));
    const wanted = meant.map(({ name }) => name);
    const labels = limits.capped(permittedNames(context, wanted, settings), USUAL_MOST_LABELS);
    if (labels.length === 0) return { outcome: "skipped", reason: "No label is left to remove." };
    // Once a required label is gone, a re-run could not finish the rest.
    const inOrder = [
      ...missingFrom(context.requiredLabels, labels),
      ...presentIn(context.requiredLabels, labels),
    ];
    return inOrder.map((name) => removeLabelWrite(context, name));
  },
});
