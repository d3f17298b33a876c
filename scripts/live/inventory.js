// Finds what one check has made. A title alone does not do, since anybody can copy it.

const isOwn = ({ viewer }, login = "") => login.replace("[bot]", "") === viewer.replace("[bot]", "");
const isTagged = ({ tag }, title) => title.startsWith(`${tag} `);

/** Issues and pull requests, in order. */
export async function ownThreads(live) {
  const { github, since, numbers } = live;
  const listed = await github.list("/issues", { state: "all", since });
  const threads = listed.filter(({ number, user }) => numbers.has(number) || isOwn(live, user?.login));
  for (const number of numbers)
    if (!threads.some((thread) => thread.number === number))
      threads.push(await github.get(`/issues/${number}`));
  return threads.filter(({ title }) => isTagged(live, title)).sort((a, b) => a.number - b.number);
}

export async function ownDiscussions(live) {
  if (!live.hasDiscussions) return [];
  const { discussions } = await live.github.repository(`
    discussions(first: 100, orderBy: { field: CREATED_AT, direction: DESC }) { nodes {
      id number title body closed viewerDidAuthor author { login }
      comments(first: 20) { nodes { body viewerDidAuthor } } } }`);
  return discussions.nodes.filter(({ title, author }) => isTagged(live, title) && isOwn(live, author?.login));
}

export async function ownBranches({ github, tag }) {
  const refs = await github.get(`/git/matching-refs/heads/${tag}`);
  return refs
    .map(({ ref, object }) => ({ name: ref.replace("refs/heads/", ""), tip: object.sha }))
    .filter(({ name }) => name.startsWith(`${tag}/`));
}

export async function ownLabels({ github, tag }) {
  return (await github.list("/labels")).filter(({ name }) => name.startsWith(`${tag}-`));
}

/** The pull requests go into this branch and the dispatch runs on it, so the default branch is never written. */
export const baseBranch = ({ tag }) => `${tag}/base`;

export async function ownRuns(live) {
  const branch = baseBranch(live);
  const runs = await live.github.list("/actions/runs", { branch }, "workflow_runs");
  return runs.filter((run) => run.head_branch === branch && run.event === "workflow_dispatch");
}
