import * as z from "zod";
import { threadName } from "../../base/places.js";
import { failed, invalid } from "../../base/problem.js";
import { quoted, uniqueNames } from "../../base/words.js";
import { unlessMissing } from "../../github/failure.js";
import { atIssue, getIssue } from "../../github/issues.js";
import type { PlannedWrite, TargetContext } from "../plan.js";
import { type LabelRequest, labelsToSend } from "../shared/labels.js";
import { missingFrom, reportIgnored } from "../shared/names.js";

const TRIAGE_ADVICE = "Use a token with triage access or more.";

export function addLabelsWrite(
  context: TargetContext<{ issue_intent?: boolean }>,
  requests: readonly LabelRequest[],
): PlannedWrite {
  const { github, target, run } = context;
  const { entries, shown, applied } = labelsToSend(context, requests);
  const action = `add labels to ${threadName(target, run.repo)}`;
  const allPresent = async () =>
    missingFrom((await getIssue(github, target)).labels, applied).length === 0 ? {} : undefined;
  return {
    action,
    shows: { labels: shown },
    leaves: (issue) => ({ labels: uniqueNames([...issue.labels, ...applied]) }),
    async perform() {
      const route = "POST /repos/{owner}/{repo}/issues/{issue_number}/labels";
      const reply = await github.call(
        route,
        { ...atIssue(target), labels: entries },
        z.array(z.object({ name: z.string() })),
      );
      const now = reply.map(({ name }) => name);
      if (missingFrom(now, applied).length === requests.length) {
        throw failed({
          action,
          entity: threadName(target),
          cause: "GitHub added none of them",
          fix: TRIAGE_ADVICE,
        });
      }
      reportIgnored(context, "labels", applied, now);
    },
    once: applied.length === requests.length ? allPresent : "journal",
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
