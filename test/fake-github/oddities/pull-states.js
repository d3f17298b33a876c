const DELAY = 2500;
const QUEUED =
  "A pull request for this branch has been added to a merge queue. Branches that are queued for merging cannot be updated.";

const packet = (text) => `${(text.length + 4).toString(16).padStart(4, "0")}${text}`;

function declined(branch) {
  const said = `error: GH006: Protected branch update failed for refs/heads/${branch}.\n\n- ${QUEUED}\n`;
  const verdict = `${packet("unpack ok\n")}${packet(`ng refs/heads/${branch} protected branch hook declined\n`)}0000`;
  const headers = { "content-type": "application/x-git-receive-pack-result" };
  return { status: 200, headers, raw: `${packet(`\x02${said}`)}${packet(`\x01${verdict}`)}0000` };
}

export default {
  // SharezoneApp/sharezone-app#605 has these words from git. GraphQL is taken to say the same.
  queuedBranchRefusesPushes: {
    intercept({ name, input }) {
      if (name === "git push") return declined(input.branches[0]);
      if (name !== "mutation createCommitOnBranch") return undefined;
      return { status: 200, data: { data: null, errors: [{ type: "UNPROCESSABLE", message: QUEUED }] } };
    },
  },

  // OpenHands#6560 and getsentry/seer#1493: private repositories on some plans had no drafts.
  draftsAreNotSupported: {
    intercept({ name, input }) {
      if (name !== "POST /repos/{owner}/{repo}/pulls" || !input.draft) return undefined;
      const errors = [
        { code: "custom", message: "Draft pull requests are not supported in this repository." },
      ];
      return { status: 422, data: { message: "Validation Failed", errors } };
    },
  },

  // google/go-github#1187 and devantler-tech/platform#3138: the 202 only accepts the update, which is made later.
  branchUpdateComesLate: {
    isPassing: true,
    intercept({ name, params, at }, { world, act, state }) {
      for (const { pull, after, due } of state.waiting ?? []) if (due <= at) Object.assign(pull, after);
      state.waiting = state.waiting?.filter(({ due }) => due > at) ?? [];
      if (!name.endsWith("/update-branch")) return undefined;
      const repo = world.repos.get(`${params.owner}/${params.repo}`.toLowerCase());
      const pull = repo?.threads.find(({ number }) => number === Number(params.pull_number));
      const branchOf = ({ behindBy, head, earlierCommits }) => ({ behindBy, head, earlierCommits });
      const before = pull && branchOf(pull);
      const reply = act();
      if (reply.status !== 202) return reply;
      state.waiting.push({ pull, after: branchOf(pull), due: at + DELAY });
      Object.assign(pull, before);
      return reply;
    },
  },
};
