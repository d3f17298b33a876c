import * as z from "zod";
import { forbidden, invalid } from "../../base/problem.js";
import { quoted, sameName } from "../../base/words.js";
import { flag, name, names } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import { earlyLabels, usableLabels } from "../shared/labels.js";
import { requirePermittedName } from "../shared/names.js";
import { writeToTarget } from "../shared/permissions.js";
import { addLabelsWrite, removeLabelWrite } from "./label-writes.js";

export const replaceLabel = defineTargetedOutput({
  name: "replace_label",
  description:
    "Swap one label of an issue or pull request for another. The new one is added even if the old one is absent.",
  defaultMax: 5,
  example: {
    settings: { allowed_transitions: [{ from: "question", to: "bug" }] },
    item: { label_to_remove: "question", label_to_add: "bug" },
  },
  target: { field: "item_number", kinds: ["issue", "pull_request"] },
  mayChange: ["labels"],
  permissions: writeToTarget,
  fields: () => ({
    label_to_remove: name("The label to take off.", 128),
    label_to_add: name("The label to put on.", 128),
  }),
  settings: () => ({
    allowed_add: names("The labels that may be added. `*` is a wildcard.").optional(),
    allowed_remove: names("The labels that may be removed. `*` is a wildcard.").optional(),
    blocked: names("Labels that are never added or removed, whatever else is allowed.").default([]),
    allowed_transitions: z
      .array(z.object({ from: name("The label that is removed."), to: name("The label that is added.") }))
      .describe("The only swaps that may be made, each as `{from, to}`, without wildcards.")
      .optional(),
    create_if_missing: flag("Let the new label be created when it does not exist.").default(false),
  }),
  earlyReads: ({ label_to_add }, { allowed_add: allowed, allowed_transitions, create_if_missing: create }) =>
    allowed_transitions ? {} : earlyLabels([label_to_add], { allowed, create }),
  async plan({ label_to_remove: old, label_to_add: wanted }, context) {
    const { allowed_add, allowed_remove, blocked, allowed_transitions, create_if_missing } = context.settings;
    if (sameName(old, wanted)) {
      throw invalid("label_to_add", {
        value: wanted,
        reason: "is also the label to remove",
        fix: "Name two labels.",
      });
    }
    requirePermittedName("label_to_remove", old, {
      allowed: allowed_remove,
      blocked,
      setting: "allowed-remove",
    });
    requirePermittedName("label_to_add", wanted, { allowed: allowed_add, blocked, setting: "allowed-add" });
    const transition = allowed_transitions?.find(
      ({ from, to }) => sameName(from, old) && sameName(to, wanted),
    );
    if (allowed_transitions && !transition) {
      const fix = "Add the pair to allowed-transitions.";
      throw forbidden("label_to_add", { value: wanted, reason: `may not replace ${quoted(old)}`, fix });
    }
    const vouched = transition ? [transition.to] : allowed_add;
    const [label] = await usableLabels(context, [wanted], { vouched, create: create_if_missing });
    if (label === undefined) {
      const fix = "Name a label that exists, or set create-if-missing: true.";
      throw invalid("label_to_add", { value: wanted, reason: "cannot be used", fix });
    }
    // Putting the whole set would lose a label that someone adds meanwhile. Adding comes first, so that
    // a failure never leaves the target with neither.
    return [addLabelsWrite({ ...context, settings: {} }, [{ name: label }]), removeLabelWrite(context, old)];
  },
});
