import * as z from "zod";
import type { Kind, Thread } from "../../base/places.js";
import { invalid } from "../../base/problem.js";
import type { GitHub } from "../../github/client.js";
import { getComment } from "../../github/comments.js";
import { cache } from "../../github/read-cache.js";

interface LocatedComment {
  nodeId: string;
  url: string;
  thread: Thread;
}

const KINDS: Record<string, Kind> = { issues: "issue", pull: "pull_request", discussions: "discussion" };

async function byNodeId(github: GitHub, id: string) {
  const repository = "repository { nameWithOwner }";
  const query = `query ($id: ID!) { node(id: $id) {
    ... on IssueComment { url ${repository} }
    ... on PullRequestReview { url ${repository} }
    ... on PullRequestReviewComment { url ${repository} }
    ... on DiscussionComment { url discussion { ${repository} } } } }`;
  const owned = z.object({ repository: z.object({ nameWithOwner: z.string() }).optional() });
  const shape = owned.extend({ url: z.string().default(""), discussion: owned.nullish() });
  const node = await github.graphql(query, { id }, ["node"], shape);
  return { nodeId: id, url: node.url, repo: (node.discussion ?? node).repository?.nameWithOwner };
}

const located = cache<LocatedComment>("run");

/** Where a comment lives. A node id reaches any repository; a number is an issue comment's id in `repo`. */
export function locateComment(github: GitHub, repo: string, id: string): Promise<LocatedComment> {
  const isNumber = /^\d+$/.test(id);
  return located.get(github.readCache, isNumber ? `${repo.toLowerCase()} ${id}` : id, async () => {
    const found = isNumber
      ? { ...(await getComment(github, { repo, id, home: "issue" })), repo }
      : await byNodeId(github, id);
    // Only the address tells a comment on an issue from one on a pull request, in both APIs alike.
    const [, section = "", number] = /\/(\w+)\/(\d+)#[\w-]+$/.exec(found.url) ?? [];
    const kind = KINDS[section];
    if (kind === undefined || found.repo === undefined) {
      throw invalid("comment_id", {
        value: id,
        reason: "is not a comment on an issue, pull request or discussion",
        fix: "Give the id of one.",
      });
    }
    return {
      nodeId: found.nodeId,
      url: found.url,
      thread: { repo: found.repo, number: Number(number), kind },
    };
  });
}
