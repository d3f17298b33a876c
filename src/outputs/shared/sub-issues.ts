import * as z from "zod";
import { type Thread, threadName } from "../../base/places.js";
import type { GitHub } from "../../github/client.js";
import { atThread } from "../../github/discussions.js";
import { issueIds } from "../../github/issues.js";
import { notDone } from "../../github/replies.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";

function queryIssue<T>(github: GitHub, issue: Thread, selection: string, shape: z.ZodType<T>): Promise<T> {
  const query = `query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ${selection} } } }`;
  return github.graphql(query, atThread(issue), ["repository", "issue"], shape);
}

export async function parentOf(github: GitHub, issue: Thread): Promise<Thread | undefined> {
  const shape = z.object({
    parent: z.object({ number: z.number(), repository: z.object({ nameWithOwner: z.string() }) }).nullable(),
  });
  const { parent } = await queryIssue(github, issue, "parent { number repository { nameWithOwner } }", shape);
  return parent ? { repo: parent.repository.nameWithOwner, number: parent.number, kind: "issue" } : undefined;
}

export async function countSubIssues(github: GitHub, issue: Thread): Promise<number> {
  const shape = z.object({ subIssues: z.object({ totalCount: z.number() }) });
  return (await queryIssue(github, issue, "subIssues { totalCount }", shape)).subIssues.totalCount;
}

/** Gives the id of the parent that the sub-issue has afterwards. */
async function addSubIssue(github: GitHub, issueId: string, subIssueId: string): Promise<string | undefined> {
  const mutation = `mutation ($input: AddSubIssueInput!) { addSubIssue(input: $input) { subIssue { parent { id } } } }`;
  const shape = z.object({ parent: z.object({ id: z.string() }).nullable() });
  const input = { issueId, subIssueId };
  return (await github.graphql(mutation, { input }, ["addSubIssue", "subIssue"], shape)).parent?.id;
}

export function linkSubIssue({ github, run }: PlanContext, parent: Thread, child: Thread): PlannedWrite {
  return {
    action: `make ${threadName(child, run.repo)} a sub-issue of ${threadName(parent, run.repo)}`,
    async perform() {
      const [above, below] = [await issueIds(github, parent), await issueIds(github, child)];
      if ((await addSubIssue(github, above.nodeId, below.nodeId)) !== above.nodeId)
        throw notDone("did not link the issues");
    },
    // Any parent will do: if a person has moved the issue since, it is not moved back.
    once: async () => (await parentOf(github, child)) && {},
  };
}
