import { forbidden, invalid } from "../../base/problem.js";
import { listed } from "../../base/words.js";
import { atIssue, issueState } from "../../github/issues.js";
import { isAgentLogin } from "../../github/pacing.js";
import type { Operation } from "../../text/body-edit.js";
import type { PlannedWrite, TargetContext } from "../plan.js";
import { showState } from "../shared/close-issue.js";
import { editThread } from "../shared/edits.js";
import { type LabelRequest, labelsToSend, usableLabels } from "../shared/labels.js";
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
export async function editIssue(context: Context, change: IssueChange): Promise<PlannedWrite> {
  const { github, target, adjust } = context;
  const { state, assignees, milestone } = change;
  if (assignees?.some(isAgentLogin)) {
    const reason = "would start the coding agent";
    throw forbidden("assignees", { value: "copilot", reason, fix: "Use assign_to_agent." });
  }
  const asked = change.labels?.map(({ name }) => name);
  if (asked) await requireUsable(context, asked);
  const labels = change.labels && labelsToSend(context, change.labels);
  const edit = await editThread(context, {
    ...change,
    hasTheRest: (issue) =>
      (state ?? showState(issue)) === showState(issue) &&
      (milestone ?? issue.milestone) === issue.milestone &&
      sameNames(asked ?? issue.labels, issue.labels) &&
      sameNames(assignees ?? issue.assignees, issue.assignees),
    async send(text) {
      const metadata = { state, assignees, milestone, labels: labels?.entries };
      const { data } = await github.rest.issues.update({ ...atIssue(target), ...text, ...metadata });
      const issue = issueState(target.repo, data);
      reportIgnored(context, "labels", labels?.applied ?? [], issue.labels);
      reportIgnored(context, "assignees", assignees ?? [], issue.assignees);
      if (milestone !== undefined && issue.milestone !== milestone)
        adjust("GitHub ignored the milestone. The token needs push access.");
      return { url: issue.url };
    },
  });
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
      title: edit.shows.title,
      status: state,
      labels: labels?.shown,
      assignees: showNames(assignees),
      milestone: milestone?.toString(),
      body: edit.shows.body,
    },
    leaves: (issue) => ({
      ...edit.leaves(issue),
      open: state ? state === "open" : issue.open,
      labels: labels?.applied ?? issue.labels,
      assignees: assignees ?? issue.assignees,
    }),
    // A suggestion leaves no trace on the issue, so without a body's key there is nothing to look for.
    ...(change.body === undefined && labels?.applied.length !== asked?.length && { once: "journal" }),
  };
}
