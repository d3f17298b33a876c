import * as z from "zod";
import { dig, digText } from "../../base/json.js";
import type { Thread } from "../../base/places.js";
import { invalid } from "../../base/problem.js";
import type { GitHub } from "../../github/client.js";
import { getComment } from "../../github/comments.js";
import { cache } from "../../github/read-cache.js";
import type { TargetContext } from "../context.js";

/** The issue or pull request that a comment is on. */
export async function issueOfComment(github: GitHub, repo: string, id: number): Promise<Thread> {
  const { threadUrl } = await getComment(github, { repo, id: String(id), home: "issue" });
  return { repo, number: Number(threadUrl?.split("/").at(-1)) };
}

const located = cache<{ thread: Thread; topLevelId: string }>("run");

/** A discussion comment's discussion, and the comment that a reply to it must hang from. */
export function locateDiscussionComment(
  github: GitHub,
  id: string,
): Promise<{ thread: Thread; topLevelId: string }> {
  const query = `query ($id: ID!) { node(id: $id) { ... on DiscussionComment {
    replyTo { id } discussion { id number repository { nameWithOwner } } } } }`;
  const shape = z.object({
    replyTo: z.object({ id: z.string() }).nullish(),
    discussion: z
      .object({ id: z.string(), number: z.number(), repository: z.object({ nameWithOwner: z.string() }) })
      .nullish(),
  });
  return located.get(github.readCache, id, async () => {
    const { replyTo, discussion } = await github.graphql(query, { id }, ["node"], shape);
    if (!discussion) {
      throw invalid("reply_to_id", {
        value: id,
        reason: "is not a discussion's comment",
        fix: "Give the node id of one, or leave it out.",
      });
    }
    const { number, repository } = discussion;
    return {
      thread: { repo: repository.nameWithOwner, number, kind: "discussion", nodeId: discussion.id },
      topLevelId: replyTo?.id ?? id,
    };
  });
}

/** The comment to reply to: the one that the item names, or the one that triggered the run. */
export async function replyTarget(
  context: TargetContext,
  named: string | undefined,
): Promise<string | undefined> {
  const { run, github, targetIsImplied, check } = context;
  const topLevel = async (id: string) =>
    (await check("the comment that is replied to", () => locateDiscussionComment(github, id)))?.topLevelId ??
    id;
  if (named !== undefined) return topLevel(named);
  if (!targetIsImplied) return undefined;
  const { comment } = run.event.payload;
  if (run.event.name === "pull_request_review_comment")
    return digText(comment, "in_reply_to_id") ?? digText(comment, "id");
  const id = run.event.name === "discussion_comment" ? digText(comment, "node_id") : undefined;
  return id === undefined || dig(comment, "parent_id") === null ? id : topLevel(id);
}
