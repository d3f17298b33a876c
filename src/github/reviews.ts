import * as z from "zod";
import { type Thread, splitRepo } from "../base/places.js";
import { sameName } from "../base/words.js";
import type { GitHub } from "./client.js";
import { stateKey } from "./issues.js";
import { cache } from "./read-cache.js";
import { atPull } from "./repositories.js";

export interface Review {
  id: string;
  url: string;
  author: string;
  /** `APPROVED`, `CHANGES_REQUESTED`, `COMMENTED` or `DISMISSED`. */
  state: string;
  body: string;
  submittedAt: string;
}

const reviews = cache<Review[]>("write");

/** A pending review is listed only to its author. */
function allReviews(github: GitHub, pull: Thread): Promise<Review[]> {
  return reviews.get(github.readCache, stateKey(pull), async () => {
    const all = await github.paginate(github.rest.pulls.listReviews, { ...atPull(pull), per_page: 100 });
    return all.map(({ id, html_url, user, state, body, submitted_at = "" }) => ({
      id: String(id),
      url: html_url,
      author: user?.login ?? "",
      state,
      body,
      submittedAt: submitted_at,
    }));
  });
}

/** The reviews that have been submitted, oldest first. */
export async function listReviews(github: GitHub, pull: Thread): Promise<Review[]> {
  return (await allReviews(github, pull)).filter(({ state }) => state !== "PENDING");
}

export async function ownPendingReview(github: GitHub, pull: Thread): Promise<Review | undefined> {
  const viewer = await github.viewer();
  return (await allReviews(github, pull)).find(
    ({ state, author }) => state === "PENDING" && sameName(author, viewer),
  );
}

const withRemarks = cache<boolean>("write");

export function hasRemarks(github: GitHub, pull: Thread, review: string): Promise<boolean> {
  return withRemarks.get(github.readCache, review, async () => {
    const at = { ...atPull(pull), review_id: Number(review), per_page: 1 };
    return (await github.rest.pulls.listCommentsForReview(at)).data.length > 0;
  });
}

/** The reviews that this token's identity wrote. */
export async function ownReviews(github: GitHub, pull: Thread): Promise<Review[]> {
  const viewer = await github.viewer();
  return (await listReviews(github, pull)).filter(({ author }) => sameName(author, viewer));
}

const reviewComments = cache<{ pull: Thread; topLevelId: string }>("run");

/** A review comment's pull request, and the comment that a reply to it must hang from. */
export function locateReviewComment(github: GitHub, repo: string, id: number) {
  return reviewComments.get(github.readCache, `${repo.toLowerCase()} ${id}`, async () => {
    const { data } = await github.rest.pulls.getReviewComment({ ...splitRepo(repo), comment_id: id });
    return {
      pull: { repo, number: Number(data.pull_request_url.split("/").at(-1)), kind: "pull_request" },
      topLevelId: String(data.in_reply_to_id ?? id),
    };
  });
}

const reviewThreads = cache<{ pull?: Thread; isResolved?: boolean }>("write");

/** A review thread's pull request and state. Both are missing if the id is that of something else. */
export function getReviewThread(github: GitHub, id: string) {
  const query = `query ($id: ID!) { node(id: $id) { ... on PullRequestReviewThread {
    isResolved pullRequest { number repository { nameWithOwner } } } } }`;
  const shape = z.object({
    isResolved: z.boolean().optional(),
    pullRequest: z
      .object({ number: z.number(), repository: z.object({ nameWithOwner: z.string() }) })
      .optional(),
  });
  return reviewThreads.get(github.readCache, id, async () => {
    const { isResolved, pullRequest: pull } = await github.graphql(query, { id }, ["node"], shape);
    return {
      isResolved,
      pull: pull && { repo: pull.repository.nameWithOwner, number: pull.number, kind: "pull_request" },
    };
  });
}
