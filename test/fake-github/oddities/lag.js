import { same } from "../world.js";

const LAG = 2000;

const invalid = (error) => ({ status: 422, data: { message: "Validation Failed", errors: [error] } });

function newThreadAt({ name, params = {}, write, at }, world) {
  if (!write || !name.startsWith("POST ") || !params.repo) return undefined;
  const repo = [...world.repos.values()].find((each) => same(each.name, `${params.owner}/${params.repo}`));
  const number = Number(params.issue_number ?? params.pull_number);
  return repo?.threads.find(
    (thread) => thread.number === number && !thread.arranged && at - thread.createdAt < LAG,
  );
}

/** Notes when each branch was made, and says whether one is new. */
function isNewBranch({ name, input, at }, state, branch) {
  if (name.endsWith("/git/refs")) state[input.ref.replace("refs/heads/", "")] = at;
  return at - state[branch] < LAG;
}

export default {
  // peter-evans/create-pull-request#4321 for labels on a pull request, trstringer/manual-approval#208 for a comment.
  newThreadIsUnknown: {
    isPassing: true,
    intercept(request, { world }) {
      const thread = newThreadAt(request, world);
      const message = `Could not resolve to a node with the global id of '${thread?.nodeId}'.`;
      return thread && invalid({ code: "unprocessable", field: "data", message });
    },
  },

  // googleapis/release-please#2782.
  newIssueIsNotFound: {
    isPassing: true,
    intercept: (request, { world }) =>
      newThreadAt(request, world) &&
      invalid({ code: "unprocessable", field: "data", message: "Issue not found" }),
  },

  // github/branch-deploy#180 reports this of a REST write. The words are those of github/gh-aw#22564.
  newBranchIsNotFound: {
    isPassing: true,
    intercept: (request, { state }) =>
      isNewBranch(request, state, request.input?.branch?.branchName)
        ? { status: 200, data: { data: null, errors: [{ type: "NOT_FOUND", message: "Branch not found" }] } }
        : undefined,
  },

  // kdlbs/kandev#3134 and dotnet/buildtools#1140.
  newBranchHasNoCommits: {
    isPassing: true,
    intercept(request, { state }) {
      const { base, head } = request.input ?? {};
      const message = `No commits between ${base} and ${head}`;
      return isNewBranch(request, state, head) ? invalid({ code: "custom", message }) : undefined;
    },
  },

  // thevibeworks/claude-reads-hn#1522: 3 s is not always enough, and they wait up to 15.
  threadListingsTrailFar: { isPassing: true },
};
