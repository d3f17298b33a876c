import { Refusal, found, unprocessable } from "../errors.js";

export default {
  Mutation: {
    createCommitOnBranch(_root, { branch, expectedHeadOid, message, fileChanges = {} }, { world, access }) {
      const repo = access.see(world.repo(branch.repositoryNameWithOwner));
      access.need("write", "contents");
      const tip = found(repo.git.tipOf(branch.branchName));
      if (tip !== expectedHeadOid)
        throw unprocessable(
          `Expected branch to point to "${expectedHeadOid}" but it did not. Pull and try again.`,
        );
      if (repo.protections?.[branch.branchName]) throw unprocessable("protected branch update failed");
      const paths = [...(fileChanges.additions ?? []), ...(fileChanges.deletions ?? [])].map(
        ({ path }) => path,
      );
      if (new Set(paths).size < paths.length) throw unprocessable("A path may occur only once");
      if (!access.isUser && paths.some((path) => path.startsWith(".github/workflows/")))
        throw new Refusal(403, "Resource not accessible by integration");
      for (const { path } of fileChanges.deletions ?? []) {
        if (repo.git.ask("cat-file", "-e", `${tip}:${path}`) === undefined)
          throw unprocessable(`A path was requested for deletion which does not exist: ${path}`);
      }
      const text = [message.headline, message.body].filter(Boolean).join("\n\n");
      const { sha, tree } = repo.git.commit(branch.branchName, tip, text, fileChanges, access.login);
      return { commit: { oid: sha, tree: { oid: tree } } };
    },
    enablePullRequestAutoMerge(_root, { pullRequestId, mergeMethod }, { access, node }) {
      const pull = access.on(node(pullRequestId, "PullRequest"), "write");
      if (pull.draft) throw unprocessable("Pull request is a draft");
      pull.autoMerge = mergeMethod.toLowerCase();
    },
  },
};
