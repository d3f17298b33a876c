// What REST replies look like: the fields that GitHub sends, less those that nothing here reads.

export const time = (ms) => (ms === undefined ? null : new Date(ms).toISOString().replace(/\.\d+/, ""));

export const user = (login) => ({
  login,
  type: login.endsWith("[bot]") || login === "Copilot" ? "Bot" : "User",
});

export const label = ({ id, nodeId, name }) => ({ id, node_id: nodeId, name });

export const labelsOf = (thread) =>
  thread.labels.map((name) => label(thread.repo.labels.find((known) => known.name === name) ?? { name }));

export function issue(thread) {
  return {
    id: thread.id,
    node_id: thread.nodeId,
    number: thread.number,
    html_url: thread.url,
    title: thread.title,
    body: thread.body || null,
    state: thread.state,
    state_reason: thread.stateReason ?? null,
    locked: thread.locked ?? false,
    user: user(thread.author),
    author_association: thread.association ?? "NONE",
    labels: labelsOf(thread),
    assignees: thread.assignees.map(user),
    milestone: thread.milestone ? { number: thread.milestone.number, title: thread.milestone.title } : null,
    type: thread.issueType ? { name: thread.issueType.name } : null,
    created_at: time(thread.createdAt),
    updated_at: time(thread.updatedAt),
    closed_at: time(thread.closedAt),
    ...(thread.typename === "PullRequest" && {
      pull_request: { html_url: thread.url, merged_at: thread.merged ? time(thread.updatedAt) : null },
    }),
  };
}

export function pullRequest(thread) {
  const { head, base, repo, mergeable = true } = thread;
  const [owner] = repo.name.split("/");
  const awaited = (thread.reviewRequests ?? []).filter((request) => request.awaited);
  return {
    ...issue(thread),
    pull_request: undefined,
    changed_files: thread.changedFiles ?? thread.files?.length ?? 0,
    auto_merge: thread.autoMerge ? { merge_method: thread.autoMerge } : null,
    draft: thread.draft ?? false,
    merged: thread.merged ?? false,
    merge_commit_sha: thread.merge?.commit ?? null,
    mergeable,
    mergeable_state: thread.mergeableState ?? { true: "clean", false: "dirty", null: "unknown" }[mergeable],
    requested_reviewers: awaited.flatMap(({ login }) => (login ? user(login) : [])),
    requested_teams: awaited.flatMap(({ slug }) => (slug ? { slug } : [])),
    stack: thread.stack,
    head: {
      label: `${head.repo?.split("/")[0] ?? "unknown"}:${head.ref}`,
      ref: head.ref,
      sha: head.sha,
      repo: head.repo ? { full_name: head.repo } : null,
    },
    base: {
      ref: base,
      repo: { full_name: repo.name, owner: user(owner), default_branch: repo.defaultBranch },
    },
  };
}

export function comment(
  { id, nodeId, url, body, author, association = "NONE", thread, typename, replyTo, createdAt, updatedAt },
  api,
) {
  const parent = `${api}/repos/${thread.repo.name}`;
  return {
    id,
    node_id: nodeId,
    html_url: url,
    body,
    user: user(author),
    author_association: association,
    created_at: time(createdAt),
    updated_at: time(updatedAt),
    ...(typename === "IssueComment"
      ? { issue_url: `${parent}/issues/${thread.number}` }
      : { pull_request_url: `${parent}/pulls/${thread.number}`, in_reply_to_id: replyTo?.id }),
  };
}

export function repository({ id, nodeId, name, defaultBranch, isPrivate = true }) {
  const [owner, short] = name.split("/");
  return {
    id,
    node_id: nodeId,
    full_name: name,
    name: short,
    owner: user(owner),
    default_branch: defaultBranch,
    private: isPrivate,
  };
}
