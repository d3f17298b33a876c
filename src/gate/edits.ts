import * as z from "zod";
import type { Thread } from "../base/places.js";
import type { GitHub } from "../github/client.js";
import { atThread } from "../github/discussions.js";

/** Whether a pull request's body or title has changed after a time. No event tells. */
export async function isEditedSince(github: GitHub, pull: Thread, time: string): Promise<boolean> {
  const query = `query ($owner: String!, $repo: String!, $number: Int!) { repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) { lastEditedAt
      timelineItems(last: 1, itemTypes: [RENAMED_TITLE_EVENT]) { nodes { ... on RenamedTitleEvent { createdAt } } } } } }`;
  const shape = z.object({
    lastEditedAt: z.string().nullable(),
    timelineItems: z.object({ nodes: z.array(z.object({ createdAt: z.string() })) }),
  });
  const found = await github.graphql(query, atThread(pull), ["repository", "pullRequest"], shape);
  const edits = [found.lastEditedAt, found.timelineItems.nodes[0]?.createdAt];
  return edits.some((at) => Date.parse(at ?? "") >= Date.parse(time));
}
