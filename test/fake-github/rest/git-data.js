import { found } from "../errors.js";

const GIT = "/repos/{owner}/{repo}/git";

export default {
  [`GET ${GIT}/matching-refs/{ref}`]({ access, repo: { git }, params }) {
    access.need("read", "contents");
    return git.branches
      .filter((branch) => `heads/${branch}`.startsWith(params.ref))
      .map((branch) => ({ ref: `refs/heads/${branch}`, object: { type: "commit", sha: git.tipOf(branch) } }));
  },

  [`GET ${GIT}/commits/{commit_sha}`]({ access, repo: { git }, params }) {
    access.need("read", "contents");
    const [{ sha, tree, parents, message }] = git.log("-1", found(git.commitAt(params.commit_sha)));
    const verified = git.signed.has(sha);
    return {
      sha,
      message,
      tree: { sha: tree },
      parents: parents.map((parent) => ({ sha: parent })),
      verification: { verified, reason: verified ? "valid" : "unsigned" },
    };
  },
};
