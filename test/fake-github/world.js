import { Refusal, atMost, found, unprocessable } from "./errors.js";

const BODY_LIMIT = 65_536;
const PREFIXES = {
  Issue: "I",
  PullRequest: "PR",
  Discussion: "D",
  IssueComment: "IC",
  DiscussionComment: "DC",
  PullRequestReviewComment: "PRRC",
};
const SECTIONS = { Issue: "issues", PullRequest: "pull", Discussion: "discussions" };

export const same = (a, b) => a.toLowerCase() === b.toLowerCase();

/** Everything that the fake GitHub holds. Tests arrange it and read it directly. */
export class World {
  repos = new Map();
  nodes = new Map();
  /** Logins by `org/team`. */
  teams = new Map();
  /** For this long after its creation, a thing is missing from listings. */
  listingLag = 0;
  /** The oddities that are switched on, each with its state. */
  oddities = new Map();
  #lastId = 1000;

  constructor(clock, serverUrl) {
    Object.assign(this, { clock, serverUrl });
  }

  isOn(oddity) {
    return this.oddities.has(oddity);
  }

  /** Gives an object its ids and creation time, and makes it reachable as a GraphQL node. */
  node(typename, fields) {
    const id = ++this.#lastId;
    const now = this.clock.now();
    const node = {
      typename,
      id,
      nodeId: `${PREFIXES[typename] ?? typename}_${id}`,
      createdAt: now,
      updatedAt: now,
      ...fields,
    };
    this.nodes.set(node.nodeId, node);
    return node;
  }

  listed(things) {
    const lagOf = ({ typename }) =>
      this.isOn("threadListingsTrailFar") && /^(?:Issue|PullRequest)$/.test(typename)
        ? 9000
        : this.listingLag;
    return things.filter((thing) => thing.arranged || thing.createdAt + lagOf(thing) <= this.clock.now());
  }

  addRepo(name, { labels = [], ...fields } = {}) {
    const repo = this.node("Repository", {
      name,
      defaultBranch: "main",
      branches: [fields.defaultBranch ?? "main"],
      tags: [],
      threads: [],
      labels: [],
      milestones: [],
      issueFields: [],
      collaborators: ["octocat", "hubot"],
      codingAgent: true,
      workflows: [],
      dispatches: [],
      ...fields,
    });
    this.repos.set(name.toLowerCase(), repo);
    for (const label of labels) this.label(repo, label);
    return repo;
  }

  repo(name) {
    return found(this.repos.get(name.toLowerCase()));
  }

  /** The label of that name. Like GitHub, it creates one that is missing. */
  label(repo, name) {
    const existing = repo.labels.find((label) => same(label.name, name));
    if (existing) return existing;
    atMost("name", name, 50);
    repo.labels.push(this.node("Label", { repo, name }));
    return repo.labels.at(-1);
  }

  /** Adds an `Issue`, `PullRequest` or `Discussion`. */
  addThread(repo, typename, fields = {}) {
    const number = fields.number ?? Math.max(0, ...repo.threads.map((thread) => thread.number)) + 1;
    const thread = this.node(typename, {
      repo,
      number,
      url: `${this.serverUrl}/${repo.name}/${SECTIONS[typename]}/${number}`,
      title: `Thread ${number}`,
      body: "",
      state: "open",
      author: "reporter",
      labels: [],
      assignees: [],
      comments: [],
      reviewComments: [],
      blockedBy: [],
      fieldValues: {},
      /** Changes proposed with `suggest`, and the reasons given for those that were made. */
      intents: [],
      suggestions: [],
      ...(typename === "PullRequest" && {
        head: { ref: "topic", repo: repo.name, sha: "b".repeat(40) },
        base: repo.defaultBranch,
      }),
      ...fields,
    });
    repo.threads.push(thread);
    return thread;
  }

  thread(repo, number, ...typenames) {
    return found(
      repo.threads.find(
        (thread) =>
          thread.number === Number(number) && (typenames.length === 0 || typenames.includes(thread.typename)),
      ),
    );
  }

  checkText({ title, body }) {
    if (title?.trim() === "") throw unprocessable("title can't be blank");
    atMost("title", title, 256);
    atMost("body", body, BODY_LIMIT);
  }

  /** Adds an `IssueComment`, `DiscussionComment` or `PullRequestReviewComment`. */
  addComment(
    thread,
    fields,
    typename = thread.typename === "Discussion" ? "DiscussionComment" : "IssueComment",
  ) {
    if (thread.locked && !fields.arranged)
      throw new Refusal(403, "Unable to create comment because issue is locked.");
    if (thread.typename !== "Discussion" && thread.comments.length >= 2500 && !fields.arranged)
      throw new Refusal(403, "Commenting is disabled on issues with more than 2500 comments");
    if (fields.body.trim() === "") throw unprocessable("body can't be blank");
    this.checkText(fields);
    const comment = this.node(typename, {
      repo: thread.repo,
      thread,
      author: "reporter",
      isMinimized: false,
      ...fields,
    });
    const anchor = {
      IssueComment: "issuecomment-",
      DiscussionComment: "discussioncomment-",
      PullRequestReviewComment: "discussion_r",
    }[typename];
    comment.url = `${thread.url}#${anchor}${comment.id}`;
    (typename === "PullRequestReviewComment" ? thread.reviewComments : thread.comments).push(comment);
    this.touch(thread);
    return comment;
  }

  touch(thing, changes = {}) {
    return Object.assign(thing, changes, { updatedAt: this.clock.now() });
  }

  setState(thread, state, reason) {
    const isNewReason = reason && this.isOn("closingAgainChangesTheReason");
    if (thread.state === state && !isNewReason) return;
    this.touch(thread, {
      state,
      stateReason: reason,
      closedAt: state === "closed" ? this.clock.now() : undefined,
    });
  }
}
