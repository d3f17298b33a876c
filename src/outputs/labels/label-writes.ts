import * as z from "zod";
import { threadName } from "../../base/places.js";
import { failed, invalid } from "../../base/problem.js";
import { listed, quoted, uniqueNames } from "../../base/words.js";
import { isFailure, unlessMissing } from "../../github/failure.js";
import { atIssue, getIssue } from "../../github/issues.js";
import { listLabels } from "../../github/repositories.js";
import type { TargetContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { removed } from "../shared/adjustments.js";
import { type Change, type InEffect, changeOrHold } from "../shared/held.js";
import { describeIntent, intentOf, restIntent } from "../shared/intent.js";
import type { LabelRequest } from "../shared/labels.js";
import { missingFrom, reportIgnored } from "../shared/names.js";

const TRIAGE_ADVICE = "Use a token with triage access or more.";

async function sendLabels({ github, target }: TargetContext, labels: readonly Change[]): Promise<InEffect> {
  const entries = labels.map(({ name, intent }) => (intent ? { name, ...restIntent(intent) } : name));
  const reply = await github.call(
    "POST /repos/{owner}/{repo}/issues/{issue_number}/labels",
    { ...atIssue(target), labels: entries },
    z.array(z.object({ name: z.string() })),
  );
  return { names: reply.map(({ name }) => name) };
}

/** A token that may label a pull request may not always create a label, and then GitHub adds none. */
async function sendThoseThatExist(context: TargetContext, labels: readonly Change[]): Promise<InEffect> {
  const { github, target, adjust } = context;
  try {
    return await sendLabels(context, labels);
  } catch (error) {
    if (!isFailure(error) || !/permission to create labels/i.test(error.message)) throw error;
    const existing = (await listLabels(github, target.repo)).map(({ name }) => name);
    const refused = missingFrom(
      existing,
      labels.map(({ name }) => name),
    );
    const rest = labels.filter(({ name }) => !refused.includes(name));
    if (refused.length === 0 || rest.length === 0) throw error;
    adjust(
      `Dropped ${listed(refused)}: ${target.repo} has no such label, and the token may not create one. Create it there, or grant "issues: write".`,
      removed(refused),
    );
    return { ...(await sendLabels(context, rest)), refused };
  }
}

/** `isPart` says that the item makes other changes too. */
export function addLabelsWrite(
  context: TargetContext<{ issue_intent?: boolean }>,
  requests: readonly LabelRequest[],
  isPart = false,
): PlannedWrite {
  const { github, target, run } = context;
  const changes = requests.map((request) => ({ name: request.name, intent: intentOf(request, context) }));
  const shown = changes.map(({ name, intent }) =>
    intent ? `${name} (${describeIntent(intent) ?? ""})` : name,
  );
  const applied = changes.filter(({ intent }) => !intent?.suggest).map(({ name }) => name);
  const action = `add labels to ${threadName(target, run.repo)}`;
  return {
    action,
    shows: { labels: shown.join(", ") },
    leaves: (issue) => ({ labels: uniqueNames([...issue.labels, ...applied]) }),
    ...changeOrHold(context, {
      issue: target,
      action: "add_label",
      changes,
      isPart,
      send: (labels) => sendThoseThatExist(context, labels),
      read: async () => ({ names: (await getIssue(github, target)).labels }),
      onIgnored(names, areAll) {
        const cause = "GitHub added none of them";
        if (areAll && !isPart)
          throw failed({ action, entity: threadName(target), cause, fix: TRIAGE_ADVICE });
        reportIgnored(context, "labels", names, []);
      },
    }),
  };
}

/** A label that the target does not have counts as removed. */
export function removeLabelWrite({ github, target, run }: TargetContext, name: string): PlannedWrite {
  // The name ends the URL, where a dot would collapse into the route that removes every label.
  if (name === "." || name === "..") {
    const fix = "Rename the label, or remove it by hand.";
    throw invalid("label", { value: name, reason: "cannot be named in a URL", fix, code: "ERR_UNSUPPORTED" });
  }
  const action = `remove the label ${quoted(name)} from ${threadName(target, run.repo)}`;
  const isAbsentFrom = (labels: string[]) => missingFrom(labels, [name]).length > 0;
  const present = async () => (await getIssue(github, target)).labels;
  return {
    action,
    shows: { label: name },
    leaves: ({ labels }) => ({ labels: missingFrom([name], labels) }),
    async perform() {
      const reply = await unlessMissing(github.rest.issues.removeLabel({ ...atIssue(target), name }));
      // GitHub answers 404 alike for an absent label, an absent issue and a token without access.
      if (isAbsentFrom(reply?.data.map((label) => label.name) ?? (await present()))) return;
      throw failed({ action, entity: threadName(target), cause: "GitHub left it on", fix: TRIAGE_ADVICE });
    },
    once: async () => (isAbsentFrom(await present()) ? {} : undefined),
  };
}
