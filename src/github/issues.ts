import { digText } from "../base/json.js";
import { type Thread, splitRepo, threadName } from "../base/places.js";
import { sameName } from "../base/words.js";
import type { GitHub } from "./client.js";
import { Unavailable } from "./failure.js";
import { cache, slot } from "./read-cache.js";

/** An issue, pull request or discussion as it stands. */
export interface ThreadState extends Thread {
  url: string;
  title: string;
  body: string;
  open: boolean;
  author: string;
  labels: string[];
  assignees: string[];
  milestone?: number;
  createdAt: string;
  closedAt?: string;
}

type RestIssue = Awaited<ReturnType<GitHub["rest"]["issues"]["get"]>>["data"];

export function issueState(repo: string, issue: RestIssue): ThreadState {
  return {
    repo,
    number: issue.number,
    kind: issue.pull_request ? "pull_request" : "issue",
    id: issue.id,
    nodeId: issue.node_id,
    url: issue.html_url,
    title: issue.title,
    body: issue.body ?? "",
    open: issue.state === "open",
    author: issue.user?.login ?? "",
    labels: issue.labels.map((label) => digText(label) ?? digText(label, "name") ?? ""),
    assignees: issue.assignees?.map(({ login }) => login) ?? [],
    milestone: issue.milestone?.number,
    createdAt: issue.created_at,
    closedAt: issue.closed_at ?? undefined,
  };
}

export function existingNumber(thread: Thread): number {
  if (thread.placeholder !== undefined) throw new Unavailable(`#${thread.placeholder} does not exist yet`);
  return thread.number;
}

/** Octokit's parameters for an issue or pull request. */
export function atIssue(thread: Thread): { owner: string; repo: string; issue_number: number } {
  return { ...splitRepo(thread.repo), issue_number: existingNumber(thread) };
}

export const threadStates = cache<ThreadState>("write");
export const stateKey = (thread: Thread): string => `${thread.repo.toLowerCase()}#${thread.number}`;

const identities = cache<{ id: number; nodeId: string }>("run");

/** Reads an issue, or the issue side of a pull request. */
export async function getIssue(github: GitHub, thread: Thread): Promise<ThreadState> {
  const state = await threadStates.get(github.readCache, stateKey(thread), async () =>
    issueState(thread.repo, (await github.rest.issues.get(atIssue(thread))).data),
  );
  const { id, nodeId } = state;
  if (id !== undefined && nodeId !== undefined)
    identities.set(github.readCache, stateKey(thread), { id, nodeId });
  return state;
}

/** The ids of an issue or pull request, with no request when the event or an earlier reply gave them. */
export function issueIds(github: GitHub, thread: Thread): Promise<{ id: number; nodeId: string }> {
  return identities.get(github.readCache, stateKey(thread), async () => {
    const { id, nodeId } = thread.id !== undefined && thread.nodeId ? thread : await getIssue(github, thread);
    if (id === undefined || nodeId === undefined)
      throw new Unavailable(`${threadName(thread)} does not exist yet`);
    return { id, nodeId };
  });
}

/** Issues that this run made or, in a preview, would make. Listings may not show them yet. */
export const newIssues = slot<ThreadState[]>("run", () => []);

const listings = cache<ThreadState[]>("doubt");

interface IssueQuery {
  state: "open" | "closed" | "all";
  creator?: string;
  since?: string;
  /** Stop after this many, most recently updated first. */
  most?: number;
}

/** Issues, without pull requests, newest first. Listed rather than searched for: search lags by minutes. */
export function listIssues(github: GitHub, repo: string, query: IssueQuery): Promise<ThreadState[]> {
  const { most, ...filter } = query;
  return listings.get(github.readCache, JSON.stringify([repo.toLowerCase(), query]), async () => {
    const sort = most === undefined ? "created" : "updated";
    const pages = github.paginate.iterator(github.rest.issues.listForRepo, {
      ...splitRepo(repo),
      ...filter,
      sort,
      direction: "desc",
      per_page: 100,
    });
    const issues: ThreadState[] = [];
    for await (const { data } of pages) {
      issues.push(...data.filter((issue) => !issue.pull_request).map((issue) => issueState(repo, issue)));
      if (most !== undefined && issues.length >= most) break;
    }
    return issues.slice(0, most);
  });
}

/** The open issues that this token's identity wrote, this run's among them. */
export async function ownOpenIssues(github: GitHub, repo: string): Promise<ThreadState[]> {
  const listed = await ownIssues(github, repo, { state: "open" });
  const unlisted = newIssues(github.readCache).filter(
    (issue) =>
      issue.open && sameName(issue.repo, repo) && !listed.some(({ number }) => number === issue.number),
  );
  // In a preview, an earlier item may have closed one.
  const isStillOpen = (issue: ThreadState) =>
    threadStates.peek(github.readCache, stateKey(issue))?.open ?? true;
  return [...unlisted.reverse(), ...listed].filter(isStillOpen);
}

/** The issues that this token's identity wrote and that an attempt of this run could have made. */
export function ownRecentIssues(github: GitHub, repo: string): Promise<ThreadState[]> {
  return ownIssues(github, repo, { state: "all", since: github.session.earliestWrite });
}

async function ownIssues(github: GitHub, repo: string, query: IssueQuery): Promise<ThreadState[]> {
  const creator = await github.viewer();
  return (await listIssues(github, repo, { ...query, creator })).filter(({ author }) =>
    sameName(author, creator),
  );
}
