import { forbidden, invalid } from "../../base/problem.js";
import { listed } from "../../base/words.js";
import { atIssue, getIssue, issueState } from "../../github/issues.js";
import { isAgentLogin } from "../../github/pacing.js";
import { notDone } from "../../github/replies.js";
import type { Operation } from "../../text/body-edit.js";
import { addLabelsWrite, removeLabelWrite } from "../labels/label-writes.js";
import type { TargetContext } from "../context.js";
import { type PlannedWrite, Skip, type Writes } from "../plan.js";
import { notRemoved, removed } from "../shared/adjustments.js";
import { withAssignable } from "../shared/assignable.js";
import { showState } from "../shared/close-issue.js";
import { editThread } from "../shared/edits.js";
import { addThenRemove } from "../shared/held.js";
import { intentOf } from "../shared/intent.js";
import { type LabelRequest, usableLabels } from "../shared/labels.js";
import { missingFrom, reportIgnored, sameNames, showNames } from "../shared/names.js";

type Context = TargetContext<{ create_if_missing: boolean; issue_intent?: boolean }>;

interface IssueChange {
  title?: string;
  body?: string;
  operation: Operation;
  state?: "open" | "closed";
  labels?: LabelRequest[];
  assignees?: string[];
  milestone?: number;
}

const hasAny = (values: object) => Object.values(values).some((value) => value !== undefined);

async function requireUsable(context: Context, labels: string[]): Promise<void> {
  const usable = await usableLabels(context, labels, { create: context.settings.create_if_missing });
  const unusable = missingFrom(usable, labels);
  if (unusable.length === 0) return;
  throw invalid("labels", {
    reason: `would replace the whole set, but ${listed(unusable)} cannot be used`,
    fix: "Name labels that exist, or set create-if-missing: true.",
  });
}

/** Changes an issue's text and metadata in one request. */
async function editAtOnce(
  context: Context,
  change: Omit<IssueChange, "labels">,
  labels?: string[],
): Promise<PlannedWrite> {
  const { github, target, adjust } = context;
  const { state, assignees, milestone } = change;
  const edit = await editThread(context, {
    ...change,
    hasTheRest: (issue) =>
      (state ?? showState(issue)) === showState(issue) &&
      (milestone ?? issue.milestone) === issue.milestone &&
      sameNames(labels ?? issue.labels, issue.labels) &&
      sameNames(assignees ?? issue.assignees, issue.assignees),
    send: (text) =>
      withAssignable(context, assignees ?? [], async (logins) => {
        // With none of the new assignees left, an empty list would only remove the old ones.
        const assigning = logins.length === 0 && assignees?.length !== 0 ? undefined : logins;
        const request = { ...text, state, assignees: assigning, milestone, labels };
        if (!hasAny(request)) throw new Skip("Nobody is left to assign.");
        const { data } = await github.rest.issues.update({ ...atIssue(target), ...request });
        const issue = issueState(target.repo, data);
        if (state && state !== showState(issue)) throw notDone(`left the issue ${showState(issue)}`);
        reportIgnored(context, "labels", labels ?? [], issue.labels);
        reportIgnored(context, "assignees", logins, issue.assignees);
        const left = [
          ...missingFrom(labels ?? issue.labels, issue.labels),
          ...missingFrom(assigning ?? issue.assignees, issue.assignees),
        ];
        if (left.length > 0)
          adjust(`GitHub left ${listed(left)} on the issue. The token needs push access.`, notRemoved(left));
        if (milestone !== undefined && issue.milestone !== milestone)
          adjust("GitHub ignored the milestone. The token needs push access.", removed([milestone]));
        return data;
      }),
  });
  const { title, ...bodyShown } = edit.shows;
  return {
    ...edit,
    before: (issue) => ({
      ...edit.before(issue),
      status: showState(issue),
      labels: showNames(issue.labels),
      assignees: showNames(issue.assignees),
      milestone: issue.milestone?.toString() ?? "",
    }),
    shows: {
      title,
      status: state,
      labels: showNames(labels),
      assignees: showNames(assignees),
      milestone: milestone?.toString(),
      ...bodyShown,
    },
    leaves: (issue) => ({
      ...edit.leaves(issue),
      open: state ? state === "open" : issue.open,
      labels: labels ?? issue.labels,
      assignees: assignees ?? issue.assignees,
    }),
  };
}

export async function editIssue(
  context: Context,
  { labels, operation, ...rest }: IssueChange,
): Promise<Writes> {
  if (rest.assignees?.some(isAgentLogin)) {
    const reason = "would start the coding agent";
    throw forbidden("assignees", { value: "copilot", reason, fix: "Use assign_to_agent." });
  }
  const names = labels?.map(({ name }) => name) ?? [];
  if (labels) await requireUsable(context, names);
  const change = { ...rest, operation };
  if (!labels?.some((label) => intentOf(label, context)))
    return [await editAtOnce(context, change, labels && names)];

  // Given a whole set, GitHub takes off each label that it holds for review, even one that is on already.
  const edit = hasAny(rest) ? [await editAtOnce(context, change)] : [];
  const now = await context.check("the target's present state", () =>
    getIssue(context.github, context.target),
  );
  const fresh = labels.filter(({ name }) => missingFrom(now?.labels ?? [], [name]).length > 0);
  const adding = addLabelsWrite(context, fresh.length > 0 ? fresh : labels, edit.length > 0);
  return [
    ...edit,
    addThenRemove(context, [adding], (issue) => {
      const old = missingFrom(names, issue.labels);
      if (missingFrom(issue.labels, names).length === 0)
        return old.map((name) => removeLabelWrite(context, name));
      if (old.length > 0)
        context.adjust(
          `Kept ${listed(old)}, since not all of the new labels are in effect.`,
          notRemoved(old),
        );
      return [];
    }),
  ];
}
