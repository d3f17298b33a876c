import { randomInt } from "node:crypto";

/** The second in which the check began, and four random digits. */
export const ID = /^\d{14}$/;
export const newId = () => `${Math.floor(Date.now() / 1000)}${randomInt(1000, 10_000)}`;

const DAY = 86_400_000;

/** Reads the repository, and refuses one that the check cannot use. It writes nothing. */
export async function openScratch(github, repo, id) {
  const { status, data, said } = await github.attempt("GET", "");
  if (status !== 200)
    throw new Error(
      `GitHub answered ${status} (${said}) for ${repo}. Check that this is its present name, and that ` +
        "LIVE_TOKEN can see it. A job's own token reaches no other repository.",
    );
  if (data.archived) throw new Error(`${repo} is archived. Unarchive it, or name another repository.`);
  if (data.has_issues === false) throw new Error(`${repo} has no issues. Switch them on in its settings.`);
  if ((await github.attempt("GET", `/branches/${data.default_branch}`)).status !== 200)
    throw new Error(
      `LIVE_TOKEN sees no commit in ${repo}. Add a README there, and let the token write contents.`,
    );
  const { viewer } = await github.graphql("query { viewer { login } }");
  return {
    repo,
    id,
    /** Every title, branch and label of this check starts with it. */
    tag: `aw-live-${id}`,
    /** Before the check began, even if this machine's clock is wrong. */
    since: new Date(Number(id.slice(0, 10)) * 1000 - DAY).toISOString(),
    viewer: viewer.login,
    defaultBranch: data.default_branch,
    hasDiscussions: (await github.repository("hasDiscussionsEnabled")).hasDiscussionsEnabled,
    /** The issues and pull requests that replies have named, which a listing may not show yet. */
    numbers: new Set(),
  };
}
