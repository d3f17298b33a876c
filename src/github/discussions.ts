import * as z from "zod";
import { type Thread, splitRepo } from "../base/places.js";
import type { GitHub } from "./client.js";
import { type ThreadState, existingNumber, stateKey, threadStates } from "./issues.js";

export const DISCUSSION_FIELDS = `id number url title body closed createdAt author { login }
  labels(first: 100) { nodes { name } }`;

export const discussionShape = (repo: string): z.ZodType<ThreadState> =>
  z
    .object({
      id: z.string(),
      number: z.number(),
      url: z.string(),
      title: z.string(),
      body: z.string(),
      closed: z.boolean(),
      createdAt: z.string(),
      author: z.object({ login: z.string() }).nullable(),
      labels: z.object({ nodes: z.array(z.object({ name: z.string() })) }).nullable(),
    })
    .transform(({ id, closed, author, labels, ...same }) => ({
      ...same,
      repo,
      kind: "discussion" as const,
      nodeId: id,
      open: !closed,
      author: author?.login ?? "",
      labels: labels?.nodes.map(({ name }) => name) ?? [],
      assignees: [],
    }));

/** GraphQL variables `$owner`, `$repo` and `$number`. */
export const atThread = (thread: Thread) => ({ ...splitRepo(thread.repo), number: existingNumber(thread) });

export function getDiscussion(github: GitHub, thread: Thread): Promise<ThreadState> {
  const query = `query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { discussion(number: $number) { ${DISCUSSION_FIELDS} } } }`;
  return threadStates.get(github.memory, stateKey(thread), () =>
    github.graphql(query, atThread(thread), ["repository", "discussion"], discussionShape(thread.repo)),
  );
}

export async function discussionId(github: GitHub, thread: Thread): Promise<string> {
  return thread.nodeId ?? (await getDiscussion(github, thread)).nodeId ?? "";
}
