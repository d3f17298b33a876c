const WORKFLOWS = ".github/workflows";

export default {
  // crs-k/stale-branches#1061: any ruleset makes a branch `protected`, even one that is only about its name.
  everyBranchHasARuleset: { isPassing: true },

  // vercel/next.js#94596, on the word of GitHub's support. What sets it off is not known, so two guesses stand here.
  branchWithOldWorkflowsIsRefused: refusesBranchAt(
    (git, sha, tip) => git.ask("diff", "--quiet", sha, tip, "--", WORKFLOWS) !== undefined,
  ),
  branchAtOldCommitIsRefused: refusesBranchAt((_git, sha, tip) => sha === tip),

  // GitHub cuts a request at 10 s. qoomon/actions--create-commit#90 reports that of large trees in the REST API.
  signedCommitTimesOut: {
    intercept: ({ name, input }) =>
      name === "mutation createCommitOnBranch" && input.fileChanges
        ? { status: 502, data: { message: "We couldn't respond to your request in time." } }
        : undefined,
  },
};

function refusesBranchAt(isLikeTip) {
  return {
    intercept({ name, params, input }, { world, access }) {
      if (!name.endsWith("/git/refs") || !access || access.isUser) return undefined;
      const { git } = world.repo(`${params.owner}/${params.repo}`);
      if (git.branches.some((branch) => isLikeTip(git, input.sha, git.tipOf(branch)))) return undefined;
      const headers = { "x-accepted-github-permissions": "contents=write; contents=write,workflows=write" };
      return { status: 403, headers, data: { message: "Resource not accessible by integration" } };
    },
  };
}
