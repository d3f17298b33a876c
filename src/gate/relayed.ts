// Reads what a relayed event only points to, in the form that a webhook would have given it.
import * as z from "zod";
import { digText } from "../base/json.js";
import { type Thread, splitRepo } from "../base/places.js";
import type { GitHub } from "../github/client.js";
import { atThread } from "../github/discussions.js";
import { atIssue } from "../github/issues.js";
import { atPull, getPullRequest } from "../github/repositories.js";

const AUTHORSHIP = "author { __typename login } authorAssociation";

const authorship = () =>
  z
    .object({
      author: z.object({ __typename: z.string(), login: z.string() }).nullable(),
      authorAssociation: z.string(),
      labels: z.object({ nodes: z.array(z.unknown()) }).nullish(),
    })
    .transform(({ author, authorAssociation, labels }) => ({
      // GraphQL gives an app's name without its `[bot]`.
      user: author && { login: author.__typename === "Bot" ? `${author.login}[bot]` : author.login },
      author_association: authorAssociation,
      labels: labels?.nodes,
    }));

export async function readItem(github: GitHub, thread: Thread): Promise<unknown> {
  if (thread.kind === "pull_request") return getPullRequest(github, thread);
  if (thread.kind === "issue") return (await github.rest.issues.get(atIssue(thread))).data;
  const query = `query ($owner: String!, $repo: String!, $number: Int!) { repository(owner: $owner, name: $repo) {
    discussion(number: $number) { ${AUTHORSHIP} labels(first: 100) { nodes { name } } } } }`;
  return github.graphql(query, atThread(thread), ["repository", "discussion"], authorship());
}

/** Nothing if the event does not identify it, which leaves it without an author to trust. */
export async function readComment(
  github: GitHub,
  thread: Thread,
  event: string,
  told: unknown,
): Promise<unknown> {
  const [id, nodeId] = [digText(told, "id"), digText(told, "node_id")];
  if (nodeId !== undefined) {
    const query = `query ($id: ID!) { node(id: $id) { ... on Comment { ${AUTHORSHIP} } } }`;
    return github.graphql(query, { id: nodeId }, ["node"], authorship());
  }
  if (id === undefined) return undefined;
  const at = { ...splitRepo(thread.repo), comment_id: Number(id) };
  if (event === "issue_comment") return (await github.rest.issues.getComment(at)).data;
  if (event === "pull_request_review") {
    const all = await github.paginate(github.rest.pulls.listReviews, { ...atPull(thread), per_page: 100 });
    return all.find((review) => String(review.id) === id);
  }
  return event === "pull_request_review_comment"
    ? (await github.rest.pulls.getReviewComment(at)).data
    : undefined;
}
