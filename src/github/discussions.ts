import * as z from "zod";
import { type Thread, splitRepo } from "../base/places.js";
import type { GitHub } from "./client.js";
import { type ThreadState, existingNumber, stateKey, threadStates } from "./issues.js";
import { cache, slot } from "./read-cache.js";
import type { Label } from "./repositories.js";

const DISCUSSION_FIELDS = `id number url title body closed createdAt author { login }
  labels(first: 100) { nodes { name } }`;

const discussionShape = (repo: string): z.ZodType<ThreadState> =>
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
  return threadStates.get(github.readCache, stateKey(thread), () =>
    github.graphql(query, atThread(thread), ["repository", "discussion"], discussionShape(thread.repo)),
  );
}

export async function discussionId(github: GitHub, thread: Thread): Promise<string> {
  return thread.nodeId ?? (await getDiscussion(github, thread)).nodeId ?? "";
}

export interface Category {
  id: string;
  name: string;
  slug: string;
}

const categoryShape = () => z.object({ id: z.string(), name: z.string(), slug: z.string() });

/** What it takes to start a discussion in a repository. It has no categories where discussions are off. */
interface Forum {
  repositoryId: string;
  categories: Category[];
}

const forums = cache<Forum>("run");

export function getForum(github: GitHub, repo: string): Promise<Forum> {
  // GitHub allows a repository 25 categories.
  const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) {
    id hasDiscussionsEnabled discussionCategories(first: 100) { nodes { id name slug } } } }`;
  const shape = z.object({
    id: z.string(),
    hasDiscussionsEnabled: z.boolean(),
    discussionCategories: z.object({ nodes: z.array(categoryShape()) }),
  });
  return forums.get(github.readCache, repo.toLowerCase(), async () => {
    const found = await github.graphql(query, splitRepo(repo), ["repository"], shape);
    return {
      repositoryId: found.id,
      categories: found.hasDiscussionsEnabled ? found.discussionCategories.nodes : [],
    };
  });
}

const categories = cache<Category>("run");

export function categoryOf(github: GitHub, thread: Thread): Promise<Category> {
  const query = `query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { discussion(number: $number) { category { id name slug } } } }`;
  return categories.get(github.readCache, stateKey(thread), () =>
    github.graphql(query, atThread(thread), ["repository", "discussion", "category"], categoryShape()),
  );
}

const labels = cache<Label[]>("run");

/** The repository's labels. REST lists them only for a token with access to issues or pull requests. */
export function listLabelNodes(github: GitHub, repo: string): Promise<Label[]> {
  const query = `query ($owner: String!, $repo: String!, $after: String) { repository(owner: $owner, name: $repo) {
    labels(first: 100, after: $after) { nodes { name nodeId: id } pageInfo { hasNextPage endCursor } } } }`;
  const shape = z.object({ name: z.string(), nodeId: z.string() });
  return labels.get(github.readCache, repo.toLowerCase(), async () => {
    const found: Label[] = [];
    for await (const label of github.nodes(query, splitRepo(repo), ["repository", "labels"], shape))
      found.push(label);
    return found;
  });
}

/** Discussions that this run made or, in a preview, would make. Listings may not show them yet. */
export const newDiscussions = slot<ThreadState[]>("run", () => []);

type ListedDiscussion = ThreadState & { categoryId: string };

const listings = cache<ListedDiscussion[]>("doubt");

/** The discussions that this token's identity wrote, newest first. */
async function ownDiscussions(
  github: GitHub,
  repo: string,
  { states, since }: { states: string[]; since?: string },
): Promise<ListedDiscussion[]> {
  // Half pages, since whole bodies can take a query past GitHub's time limit.
  const query = `query ($owner: String!, $repo: String!, $states: [DiscussionState!], $after: String) {
    repository(owner: $owner, name: $repo) {
      discussions(first: 50, after: $after, states: $states, orderBy: { field: CREATED_AT, direction: DESC }) {
        nodes { ${DISCUSSION_FIELDS} viewerDidAuthor category { id } } pageInfo { hasNextPage endCursor } } } }`;
  const shape = discussionShape(repo).and(
    z.object({ viewerDidAuthor: z.boolean(), category: z.object({ id: z.string() }) }),
  );
  const key = JSON.stringify([repo.toLowerCase(), states, since]);
  return listings.get(github.readCache, key, async () => {
    const found: ListedDiscussion[] = [];
    const all = github.nodes(query, { ...splitRepo(repo), states }, ["repository", "discussions"], shape);
    for await (const { viewerDidAuthor, category, ...state } of all) {
      if (since !== undefined && Date.parse(state.createdAt) < Date.parse(since)) break;
      if (viewerDidAuthor) found.push({ ...state, categoryId: category.id });
    }
    return found;
  });
}

/** Our open discussions. This run's may be missing. */
export async function ownOpenDiscussions(github: GitHub, repo: string): Promise<ListedDiscussion[]> {
  const listed = await ownDiscussions(github, repo, { states: ["OPEN"] });
  // In a preview, an earlier item may have closed one.
  return listed.filter(
    (discussion) => threadStates.peek(github.readCache, stateKey(discussion))?.open ?? true,
  );
}

/** Our discussions that an attempt of this run could have made. */
export function ownRecentDiscussions(github: GitHub, repo: string): Promise<ListedDiscussion[]> {
  return ownDiscussions(github, repo, { states: ["OPEN", "CLOSED"], since: github.session.earliestWrite });
}
