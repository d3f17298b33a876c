import { ENDS_IN_KEY } from "../action.js";
import { FILE, baseCommit, linesWith } from "../base.js";
import { baseBranch } from "../inventory.js";
import { confirm, confirmEqual, needs } from "../verdicts.js";
import { eventually } from "../waiting.js";

async function propose(live, branch, commit, signing) {
  const { action, agent, github, tag } = live;
  await agent.leaveBundle(commit, branch, action.outbox);
  const settings = {
    "base-branch": baseBranch(live),
    "branch-prefix": `${tag}/`,
    "signed-commits": signing,
    "fallback-as-issue": false,
    draft: false,
  };
  const [{ number, url }] = await action.apply({
    step: branch,
    config: { "create-pull-request": settings },
    items: [
      { type: "create_pull_request", title: `${tag} ${branch}`, body: "Made by the live check.", branch },
    ],
  });
  if (!url.includes("/pull/"))
    throw new Error(
      "the action made an issue instead. Let Actions create pull requests in the repository's settings",
    );
  const pull = await eventually(live, () => github.get(`/pulls/${number}`));
  confirmEqual("the base", pull.base.ref, baseBranch(live));
  confirm(ENDS_IN_KEY.test(pull.body), "the body does not end in its key");
  return pull;
}

/** Confirms that the branch has gained one commit, with the agent's tree, and gives that commit. */
const confirmLanded = (live, { head }, { tree, parent }) =>
  eventually(live, async () => {
    const { commit } = await live.github.get(`/branches/${head.ref}`);
    const tip = await live.github.get(`/git/commits/${commit.sha}`);
    confirmEqual("the tree and parent", [tip.tree.sha, ...tip.parents.map(({ sha }) => sha)], [tree, parent]);
    return tip;
  });

const confirmVerified = ({ verification }) =>
  confirm(verification.verified, `the commit is not verified: ${verification.reason}`);

export default {
  async "A signed pull request has the agent's tree, and its commit is verified"(live) {
    const commit = await live.agent.commit((await baseCommit(live)).id, "Edit, add and delete", {
      [FILE]: linesWith("Signed"),
      "live-check/old.txt": null,
      "live-check/two words é.txt": "CRLF\r\nand no last line end",
      "live-check/bytes.bin": Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
    });
    live.made.signedPull = await propose(live, "signed", commit, "required");
    confirmVerified(await confirmLanded(live, live.made.signedPull, commit));
  },

  async "An unsigned pull request has the agent's very commit, with its executable"(live) {
    const executable = "live-check/run.sh";
    const files = { [FILE]: linesWith("Unsigned"), [executable]: "true\n" };
    const commit = await live.agent.commit((await baseCommit(live)).id, "Add a script", files, {
      executable,
    });
    const tip = await confirmLanded(live, await propose(live, "unsigned", commit, false), commit);
    confirmEqual("the commit", tip.sha, commit.id);
  },

  async "A push adds one verified commit with the agent's tree"(live) {
    const { action, agent, made } = live;
    const pull = needs(made.signedPull, "the signed pull request");
    const files = { "live-check/pushed.txt": "Pushed.\n" };
    const commit = await agent.commit(await agent.fetch(pull.head.ref), "Add a file", files);
    await agent.leaveBundle(commit, "pushed", action.outbox);
    const item = { message: "Pushed by the live check.", branch: "pushed", pull_request_number: pull.number };
    await action.apply({
      step: "push",
      config: { "push-to-pull-request-branch": { target: "*", "fallback-as-pull-request": false } },
      items: [{ type: "push_to_pull_request_branch", ...item }],
    });
    confirmVerified(await confirmLanded(live, pull, commit));
  },
};
