import * as z from "zod";
import { isoTime } from "../../base/clock.js";
import { dig } from "../../base/json.js";
import { type Thread, threadUrl } from "../../base/places.js";
import type { Receipt } from "../../base/results.js";
import {
  type Category,
  getDiscussion,
  newDiscussions,
  ownRecentDiscussions,
} from "../../github/discussions.js";
import { isFailure } from "../../github/failure.js";
import { requireSaved } from "../../github/replies.js";
import { withThread } from "../fallbacks.js";
import type { Body, PlanContext } from "../context.js";
import type { PlannedWrite, Writes } from "../plan.js";

interface NewDiscussion {
  title: string;
  body: Body;
  /** Unknown to a preview without a token. */
  repositoryId?: string;
  category: Partial<Category>;
  followUps(made: Thread): Promise<Writes>;
}

const CREATE = `mutation ($input: CreateDiscussionInput!) {
  createDiscussion(input: $input) { discussion { nodeId: id number url } } }`;

const UPDATE = `mutation ($input: UpdateDiscussionInput!) {
  updateDiscussion(input: $input) { discussion { title body } } }`;

export async function findOwnDiscussion({ github, repo, identity }: PlanContext) {
  return (await ownRecentDiscussions(github, repo)).find(({ body }) => identity.isFromThisItem(body));
}

async function create({ github }: PlanContext, input: Record<string, unknown>) {
  const path = ["createDiscussion", "discussion"];
  const shape = z.object({ nodeId: z.string(), number: z.number(), url: z.string() });
  try {
    return await github.graphql(CREATE, { input }, path, shape);
  } catch (error) {
    // GitHub can answer with an error and with the discussion, which then exists.
    const made = isFailure(error) && shape.safeParse(dig(error.facts.partialData, ...path)).data;
    if (made) return made;
    throw error;
  }
}

export function createDiscussionWrite(context: PlanContext, discussion: NewDiscussion): PlannedWrite {
  const { github, repo, run, now } = context;
  const { title, body, repositoryId, category } = discussion;
  const state = {
    title,
    body: body.text,
    open: true,
    author: "",
    labels: [],
    assignees: [],
    createdAt: isoTime(now),
  };
  const receiptOf = ({ number, nodeId, url }: { number: number; nodeId?: string; url: string }): Receipt => ({
    url,
    made: { repo, number, kind: "discussion", nodeId },
  });
  return {
    action: "create a discussion",
    shows: { title, category: category.name, body: body.text },
    makes: { kind: "discussion", repo, state },
    perform: async () =>
      receiptOf(await create(context, { repositoryId, categoryId: category.id, title, body: body.text })),
    async once() {
      const found = await findOwnDiscussion(context);
      return found && receiptOf(found);
    },
    followUps: withThread((made) => {
      newDiscussions(github.readCache).push({ ...state, ...made, url: threadUrl(run.serverUrl, made) });
      return discussion.followUps(made);
    }),
    revise: ({ made }, fill) =>
      made && {
        action: "fill in the discussion's references",
        shows: { title: fill(title), body: fill(body.text) },
        async perform() {
          const posted = await getDiscussion(github, made);
          const change = { title: fill(posted.title), body: fill(posted.body) };
          const input = { discussionId: posted.nodeId, ...change };
          const shape = z.object({ title: z.string(), body: z.string() });
          requireSaved(
            change,
            await github.graphql(UPDATE, { input }, ["updateDiscussion", "discussion"], shape),
          );
        },
        async once() {
          const posted = await getDiscussion(github, made);
          return fill(posted.title) === posted.title && fill(posted.body) === posted.body ? {} : undefined;
        },
      },
  };
}
