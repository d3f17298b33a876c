import * as z from "zod";
import { type Thread, splitRepo } from "../base/places.js";
import { sameName } from "../base/words.js";
import { type GitHub, pageOf } from "./client.js";
import { atThread, discussionId } from "./discussions.js";
import { atIssue, stateKey } from "./issues.js";
import { cache } from "./read-cache.js";
import { requireSaved } from "./replies.js";
import { atPull } from "./repositories.js";
import { orDiscussion } from "./threads.js";

export interface Comment {
  /** The REST id, or for a discussion's comment the node id. */
  id: string;
  nodeId: string;
  url: string;
  body: string;
  /** Which API the comment belongs to. */
  home: "issue" | "review" | "discussion";
  /** Known for a discussion's comments only. */
  hidden?: boolean;
}

/** Where a comment goes. */
export interface CommentPlace {
  thread: Thread;
  /** A review comment's id on a pull request, or a top-level comment's node id on a discussion. */
  replyTo?: string;
  /** The number may turn out to be a discussion's. */
  mayBeDiscussion?: boolean;
}

interface RestComment {
  id: number | bigint;
  node_id: string;
  html_url: string;
  body?: string;
  user: { login: string } | null;
}

function fromRest(home: Comment["home"], { id, node_id, html_url, body = "" }: RestComment): Comment {
  return { id: String(id), nodeId: node_id, url: html_url, body, home };
}

const FIELDS = "id url body createdAt isMinimized viewerDidAuthor";
const MORE = "pageInfo { hasNextPage endCursor }";
const node = () =>
  z.object({
    id: z.string(),
    url: z.string(),
    body: z.string(),
    createdAt: z.string(),
    isMinimized: z.boolean(),
    viewerDidAuthor: z.boolean(),
  });
type CommentNode = z.output<ReturnType<typeof node>>;

function fromNode({ id, url, body, isMinimized }: CommentNode): Comment {
  return { id, nodeId: id, url, body, home: "discussion", hidden: isMinimized };
}

function byHome<T>(
  { thread, replyTo, mayBeDiscussion }: CommentPlace,
  ways: Record<Comment["home"], () => Promise<T>>,
) {
  if (thread.kind === "discussion") return ways.discussion();
  if (replyTo !== undefined) return ways.review();
  return thread.kind === undefined && mayBeDiscussion
    ? orDiscussion(ways.issue, ways.discussion)
    : ways.issue();
}

export function createComment(github: GitHub, place: CommentPlace, body: string): Promise<Comment> {
  const { thread, replyTo } = place;
  return byHome(place, {
    issue: async () =>
      fromRest("issue", (await github.rest.issues.createComment({ ...atIssue(thread), body })).data),
    async review() {
      const reply = { ...atPull(thread), comment_id: Number(replyTo), body };
      return fromRest("review", (await github.rest.pulls.createReplyForReviewComment(reply)).data);
    },
    async discussion() {
      const mutation = `mutation ($input: AddDiscussionCommentInput!) {
        addDiscussionComment(input: $input) { comment { ${FIELDS} } } }`;
      const input = { discussionId: await discussionId(github, thread), replyToId: replyTo, body };
      return fromNode(await github.graphql(mutation, { input }, ["addDiscussionComment", "comment"], node()));
    },
  });
}

async function listDiscussionComments(github: GitHub, thread: Thread): Promise<CommentNode[]> {
  const query = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { discussion(number: $number) { comments(first: 100, after: $after) {
      nodes { ${FIELDS} replies(first: 100) { nodes { ${FIELDS} } ${MORE} } } ${MORE} } } } }`;
  const allReplies = `query ($id: ID!, $after: String) { node(id: $id) { ... on DiscussionComment {
    replies(first: 100, after: $after) { nodes { ${FIELDS} } ${MORE} } } } }`;
  const path = ["repository", "discussion", "comments"];
  const found: CommentNode[] = [];
  for await (const top of github.nodes(
    query,
    atThread(thread),
    path,
    node().extend({ replies: pageOf(node()) }),
  )) {
    const replies = top.replies.pageInfo.hasNextPage
      ? github.nodes(allReplies, { id: top.id }, ["node", "replies"], node())
      : top.replies.nodes;
    found.push(top);
    for await (const reply of replies) found.push(reply);
  }
  return found.sort((a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt));
}

/** A discussion's comments and replies are one place; each review thread is a place of its own. */
export const placeKey = ({ thread, replyTo = "" }: CommentPlace): string =>
  `${stateKey(thread)} ${thread.kind === "discussion" ? "" : replyTo}`;

const listings = cache<Comment[]>("doubt");

/**
 * The comments that this token's identity wrote there, oldest first. This run's own may be missing.
 * For a reply to a review comment, "there" is that review thread.
 */
export async function ownComments(github: GitHub, place: CommentPlace, since?: string): Promise<Comment[]> {
  const { thread, replyTo } = place;
  const viewer = await github.viewer();
  const own = (home: Comment["home"], comments: RestComment[]) =>
    comments
      .filter(({ user }) => sameName(user?.login ?? "", viewer))
      .map((comment) => fromRest(home, comment));
  const filter = { per_page: 100, ...(since !== undefined && { since }) };
  const key = JSON.stringify([viewer, placeKey(place), since]);
  return listings.get(github.readCache, key, () =>
    byHome(place, {
      issue: async () =>
        own(
          "issue",
          await github.paginate(github.rest.issues.listComments, { ...atIssue(thread), ...filter }),
        ),
      async review() {
        const all = await github.paginate(github.rest.pulls.listReviewComments, {
          ...atPull(thread),
          ...filter,
        });
        return own(
          "review",
          all.filter(({ in_reply_to_id }) => String(in_reply_to_id) === replyTo),
        );
      },
      discussion: async () =>
        (await listDiscussionComments(github, thread)).filter((entry) => entry.viewerDidAuthor).map(fromNode),
    }),
  );
}

export type CommentAddress = Pick<Comment, "id" | "home"> & { repo: string };

export const commentAddress = (repo: string, id: string): CommentAddress => ({
  repo,
  id,
  home: /^\d+$/.test(id) ? "issue" : "discussion",
});

const singles = cache<Comment & { threadUrl?: string }>("write");

/** Reads a comment, with the API address of the issue or pull request that it is on. */
export function getComment(github: GitHub, at: CommentAddress): Promise<Comment & { threadUrl?: string }> {
  return singles.get(github.readCache, `${at.repo.toLowerCase()} ${at.home} ${at.id}`, () =>
    readComment(github, at),
  );
}

async function readComment(github: GitHub, at: CommentAddress): Promise<Comment & { threadUrl?: string }> {
  const address = { ...splitRepo(at.repo), comment_id: Number(at.id) };
  if (at.home === "issue") {
    const { data } = await github.rest.issues.getComment(address);
    return { ...fromRest("issue", data), threadUrl: data.issue_url };
  }
  if (at.home === "review") {
    const { data } = await github.rest.pulls.getReviewComment(address);
    return { ...fromRest("review", data), threadUrl: data.pull_request_url };
  }
  const query = `query ($id: ID!) { node(id: $id) { ... on DiscussionComment { ${FIELDS} } } }`;
  return fromNode(await github.graphql(query, { id: at.id }, ["node"], node()));
}

export async function updateComment(github: GitHub, at: CommentAddress, body: string): Promise<void> {
  const change = { ...splitRepo(at.repo), comment_id: Number(at.id), body };
  const mutation = `mutation ($input: UpdateDiscussionCommentInput!) {
    updateDiscussionComment(input: $input) { comment { body } } }`;
  const ways = {
    issue: async () => (await github.rest.issues.updateComment(change)).data,
    review: async () => (await github.rest.pulls.updateReviewComment(change)).data,
    discussion: () =>
      github.graphql(
        mutation,
        { input: { commentId: at.id, body } },
        ["updateDiscussionComment", "comment"],
        z.object({ body: z.string() }),
      ),
  };
  requireSaved({ body }, await ways[at.home]());
}

/** Says whether the comment is hidden afterwards. */
export function minimizeComment(github: GitHub, subjectId: string, classifier: string): Promise<boolean> {
  const mutation = `mutation ($input: MinimizeCommentInput!) {
    minimizeComment(input: $input) { minimizedComment { isMinimized } } }`;
  const path = ["minimizeComment", "minimizedComment", "isMinimized"];
  return github.graphql(mutation, { input: { subjectId, classifier } }, path, z.boolean());
}

/** Those of the comments that are not hidden. REST does not say, so it takes a query for each hundred. */
export async function visibleComments(github: GitHub, comments: Comment[]): Promise<Comment[]> {
  const query = "query ($ids: [ID!]!) { nodes(ids: $ids) { id ... on Minimizable { isMinimized } } }";
  const shape = z.array(z.object({ id: z.string(), isMinimized: z.boolean() }));
  const unknown = comments.filter(({ hidden }) => hidden === undefined).map(({ nodeId }) => nodeId);
  const hiddenIds = new Set<string>();
  for (let from = 0; from < unknown.length; from += 100) {
    const states = await github.graphql(query, { ids: unknown.slice(from, from + 100) }, ["nodes"], shape);
    for (const { id, isMinimized } of states) if (isMinimized) hiddenIds.add(id);
  }
  return comments.filter(({ hidden, nodeId }) => !hidden && !hiddenIds.has(nodeId));
}
