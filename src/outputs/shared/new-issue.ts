import { KIND_NAMES, type Thread, splitRepo } from "../../base/places.js";
import type { Receipt } from "../../base/results.js";
import {
  type ThreadState,
  atIssue,
  getIssue,
  issueState,
  newIssues,
  ownRecentIssues,
} from "../../github/issues.js";
import { requireSaved } from "../../github/replies.js";
import type { Body, PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { withAssignable } from "./assignable.js";
import { reportIgnored, showNames } from "./names.js";

interface NewIssue {
  title: string;
  body: Body;
  labels?: string[];
  assignees?: string[];
}

export async function findOwnIssue({ github, repo }: PlanContext, body: Pick<Body, "isIn">) {
  return (await ownRecentIssues(github, repo)).find((issue) => body.isIn(issue.body));
}

export function createIssueWrite(context: PlanContext, issue: NewIssue): PlannedWrite {
  const { github, repo } = context;
  const { title, body } = issue;
  const labels = issue.labels?.length ? issue.labels : undefined;
  const assignees = issue.assignees?.length ? issue.assignees : undefined;
  const receiptOf = (state: ThreadState): Receipt => {
    newIssues(github.readCache).push(state);
    const { number, id, nodeId, url } = state;
    return { url, made: { repo, number, kind: "issue", id, nodeId } };
  };
  return {
    action: "create an issue",
    shows: { title, labels: showNames(labels), assignees: showNames(assignees), body: body.text },
    makes: {
      kind: "issue",
      repo,
      state: { title, body: body.text, labels: labels ?? [], assignees: assignees ?? [] },
    },
    perform: () =>
      withAssignable(context, assignees ?? [], async (logins) => {
        const { data } = await github.rest.issues.create({
          ...splitRepo(repo),
          title,
          body: body.text,
          labels,
          assignees: logins.length > 0 ? logins : undefined,
        });
        const state = issueState(repo, data);
        reportIgnored(context, "labels", labels ?? [], state.labels);
        reportIgnored(context, "assignees", logins, state.assignees);
        return receiptOf(state);
      }),
    async once() {
      const found = await findOwnIssue(context, body);
      return found && receiptOf(found);
    },
    revise: ({ made }, fill) => made && fillInReferences(context, made, issue, fill),
  };
}

/** Edits an issue or pull request that was posted with temporary ids in it. */
export function fillInReferences(
  { github }: PlanContext,
  made: Thread,
  { title, body }: NewIssue,
  fill: (text: string) => string,
): PlannedWrite {
  return {
    action: `fill in the ${KIND_NAMES[made.kind ?? "issue"]}'s references`,
    shows: { title: fill(title), body: fill(body.text) },
    async perform() {
      const posted = await getIssue(github, made);
      const change = { title: fill(posted.title), body: fill(posted.body) };
      requireSaved(change, (await github.rest.issues.update({ ...atIssue(made), ...change })).data);
    },
    async once() {
      const posted = await getIssue(github, made);
      return fill(posted.title) === posted.title && fill(posted.body) === posted.body ? {} : undefined;
    },
  };
}
