import { splitRepo } from "../../base/places.js";
import type { Receipt } from "../../base/results.js";
import { sameName } from "../../base/words.js";
import type { Branch } from "../../github/branches.js";
import { isFailure } from "../../github/failure.js";
import type { ThreadState } from "../../github/issues.js";
import type { Body, PlanContext } from "../context.js";
import type { PlannedWrite, Settled } from "../plan.js";
import { fillInReferences } from "../shared/new-issue.js";

interface ListedPull {
  number: number;
  node_id: string;
  html_url: string;
  title: string;
  body: string | null;
  state: string;
  created_at: string;
  user: { login: string } | null;
}

function pullState(repo: string, pull: ListedPull): ThreadState {
  const { number, title, node_id: nodeId, html_url: url, created_at: createdAt } = pull;
  const [body, author] = [pull.body ?? "", pull.user?.login ?? ""];
  return {
    repo,
    number,
    kind: "pull_request",
    nodeId,
    url,
    title,
    body,
    author,
    createdAt,
    open: pull.state === "open",
    labels: [],
    assignees: [],
  };
}

interface PullFilter {
  state: "open" | "all";
  head?: string;
  base?: string;
}

export async function listPulls({ github, repo }: PlanContext, filter: PullFilter) {
  const pulls = await github.paginate(github.rest.pulls.list, {
    ...splitRepo(repo),
    ...filter,
    per_page: 100,
  });
  return pulls.map((pull) => ({ ...pullState(repo, pull), base: pull.base.ref }));
}

/** The pull requests that our own identity opened. */
export async function ownPulls(context: PlanContext, filter: PullFilter) {
  const viewer = await context.github.viewer();
  return (await listPulls(context, filter)).filter(({ author }) => sameName(author, viewer));
}

export const headLabel = ({ repo, name }: Branch) => `${splitRepo(repo).owner}:${name}`;

export async function findOwnPull(context: PlanContext, head: Branch): Promise<ThreadState | undefined> {
  return (await ownPulls(context, { state: "all", head: headLabel(head) })).find(({ body }) =>
    context.identity.isFromThisItem(body),
  );
}

function receiptOfThread({ repo, number, kind, nodeId, url }: ThreadState): Receipt {
  return { url, made: { repo, number, kind, nodeId } };
}

export const openedEarlier = (thread: ThreadState): Settled => ({
  outcome: "already-applied",
  reason: `An earlier attempt opened ${thread.url}.`,
  receipt: receiptOfThread(thread),
});

interface NewPull {
  head: Branch;
  base: string;
  title: string;
  body: Body;
  draft: boolean;
  /** The issues that merging it would close. */
  closes: readonly string[];
}

export function openPullWrite(context: PlanContext, pull: NewPull): PlannedWrite {
  const { github, repo } = context;
  const { head, base, title, body, draft, closes } = pull;
  const fromFork = !sameName(head.repo, repo);
  const from = fromFork ? headLabel(head) : head.name;
  return {
    action: `open a ${draft ? "draft " : ""}pull request`,
    shows: { title, from, into: base, "would close": closes.join(", ") || undefined, body: body.text },
    makes: { kind: "pull_request", repo, state: { title, body: body.text } },
    async perform() {
      // A fork in the same organisation can be told apart only by its name, and a fork's owner may not be a person.
      const fork = fromFork && { head_repo: head.repo, maintainer_can_modify: false };
      const request = { ...splitRepo(repo), title, body: body.text, head: from, base, draft, ...fork };
      const { data } = await github.rest.pulls.create(request).catch((error: unknown) => {
        // The branch is this item's, so that pull request is its own, and the listing has yet to show it.
        const exists = isFailure(error) && /a pull request already exists/i.test(error.message);
        throw exists ? error.with({ kind: "transient", ambiguous: true, hasLanded: true }) : error;
      });
      return receiptOfThread(pullState(repo, data));
    },
    async once() {
      const found = await findOwnPull(context, head);
      return found && receiptOfThread(found);
    },
    revise: ({ made }, fill) => made && fillInReferences(context, made, pull, fill),
  };
}
