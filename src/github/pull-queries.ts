import * as z from "zod";
import type { Thread } from "../base/places.js";
import { sameName } from "../base/words.js";
import type { GitHub } from "./client.js";
import { atPull, getPullRequest } from "./repositories.js";

const PULL = ["repository", "pullRequest"];
const MORE = "pageInfo { hasNextPage endCursor }";

const onPull = (selection: string, variables = "") =>
  `query ($owner: String!, $repo: String!, $pull_number: Int! ${variables}) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $pull_number) { ${selection} } } }`;

async function listOnPull<T>(github: GitHub, pull: Thread, field: string, rest: string, node: z.ZodType<T>) {
  const query = onPull(`${field}${rest}`, "$after: String");
  const all: T[] = [];
  for await (const each of github.nodes(query, atPull(pull), [...PULL, field], node)) all.push(each);
  return all;
}

/** `APPROVED`, `CHANGES_REQUESTED` or `REVIEW_REQUIRED`, where the base branch's rules ask for reviews. */
export function reviewDecision(github: GitHub, pull: Thread): Promise<string | null> {
  const path = [...PULL, "reviewDecision"];
  return github.graphql(onPull("reviewDecision"), atPull(pull), path, z.string().nullable());
}

export async function countUnresolvedThreads(github: GitHub, pull: Thread): Promise<number> {
  const rest = `(first: 100, after: $after) { nodes { isResolved } ${MORE} }`;
  const all = await listOnPull(github, pull, "reviewThreads", rest, z.object({ isResolved: z.boolean() }));
  return all.filter(({ isResolved }) => !isResolved).length;
}

/** Whether the head branch holds every commit of the base branch. */
export async function isUpToDate(github: GitHub, pull: Thread): Promise<boolean> {
  const { head, base } = await getPullRequest(github, pull);
  const query = onPull("baseRef { compare(headRef: $head) { behindBy } }", "$head: String!");
  const shape = z.object({ compare: z.object({ behindBy: z.number() }).nullable() }).nullable();
  const variables = {
    ...atPull(pull),
    head: head.label.startsWith(`${base.repo.owner.login}:`) ? head.ref : head.label,
  };
  const baseRef = await github.graphql(query, variables, [...PULL, "baseRef"], shape);
  return baseRef?.compare?.behindBy === 0;
}

const timelineEvent = () =>
  z.object({
    createdAt: z.string(),
    actor: z.object({ __typename: z.string(), login: z.string() }).nullable(),
    dismissalMessage: z.string().nullish(),
  });

const EVENTS = {
  READY_FOR_REVIEW_EVENT: "ReadyForReviewEvent { createdAt actor { __typename login } }",
  REVIEW_DISMISSED_EVENT: "ReviewDismissedEvent { createdAt actor { __typename login } dismissalMessage }",
};

/** The events of one kind that this token's identity caused, and that an attempt of this run could have. */
export async function ownRecentEvents(github: GitHub, pull: Thread, kind: keyof typeof EVENTS) {
  const viewer = await github.viewer();
  const rest = `(first: 100, after: $after, itemTypes: [${kind}]) { nodes { ... on ${EVENTS[kind]} } ${MORE} }`;
  return (await listOnPull(github, pull, "timelineItems", rest, timelineEvent())).filter(
    ({ actor, createdAt }) =>
      actor !== null &&
      // Unlike `viewer`, an actor's login has no "[bot]".
      sameName(actor.__typename === "Bot" ? `${actor.login}[bot]` : actor.login, viewer) &&
      Date.parse(createdAt) >= Date.parse(github.session.earliestWrite),
  );
}
