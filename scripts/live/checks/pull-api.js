// Requests of the check's own, on a branch and a pull request that the action does not touch.
import { FILE, baseCommit, linesWith } from "../base.js";
import { baseBranch } from "../inventory.js";
import { Broken, NotTried, confirm, confirmEqual, confirmRefusal, needs } from "../verdicts.js";
import { LISTING_LAG, confirmListedInTime, eventually, poll } from "../waiting.js";

const COMMIT = `mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }`;

const branchOf = ({ tag }) => `${tag}/requests`;

function commitOn(live, expectedHeadOid, path, text) {
  const input = {
    branch: { repositoryNameWithOwner: live.repo, branchName: branchOf(live) },
    expectedHeadOid,
    message: { headline: `Write ${path}` },
    fileChanges: { additions: [{ path, contents: Buffer.from(text).toString("base64") }] },
  };
  return live.github.attemptGraphql(COMMIT, { input });
}

async function openPull(live) {
  const pull = { title: `${live.tag} requests`, head: branchOf(live), base: baseBranch(live) };
  const reply = await live.github.attempt("POST", "/pulls", pull);
  if (reply.status === 201) live.numbers.add(reply.data.number);
  return reply;
}

export default {
  async 'A pull request from a branch with nothing new is refused with "No commits between"'(live) {
    const { id } = await baseCommit(live);
    await live.github.rest("POST", "/git/refs", { ref: `refs/heads/${branchOf(live)}`, sha: id });
    live.made.ownBranch = true;
    return eventually(live, async () => confirmRefusal(await openPull(live), /No commits between/));
  },

  async 'A signed commit on a branch that has moved is refused with "Expected branch to point"'(live) {
    const { made } = live;
    needs(made.ownBranch, "the check's own branch");
    const first = await commitOn(live, made.base.id, FILE, linesWith("Requests"));
    if (first.said) throw new Error(`the branch could not be moved: ${first.said}`);
    made.ownTip = first.data.data.createCommitOnBranch.commit.oid;
    const { data, said } = await commitOn(live, made.base.id, FILE, linesWith("Late"));
    const isStale = data?.errors?.[0].type === "STALE_DATA" || /expected branch to point/i.test(said);
    confirm(isStale, said || "GitHub made the commit");
    return said;
  },

  async "A signed commit of 4 MiB, the default max-patch-size, does not time out"(live) {
    const tip = needs(live.made.ownTip, "a commit on the check's own branch");
    // It packs down to almost nothing, so the repository does not grow with each check.
    const text = `${"x".repeat(1023)}\n`.repeat(4096);
    const { status, said } = await commitOn(live, tip, "live-check/large.txt", text).catch((error) => {
      throw error.status >= 500 ? new Broken(error.message) : error;
    });
    confirm(status === 200 && !said, `GitHub answered ${status} ${said}`);
  },

  async [`A new pull request is listed under its branch within ${LISTING_LAG / 1000} s`](live) {
    const { github, made, repo } = live;
    needs(made.ownTip, "a commit on the check's own branch");
    let reply;
    await poll(live, async () => !/No commits between/.test((reply = await openPull(live)).said));
    if (reply.status !== 201) throw new Error(`GitHub answered ${reply.status}: ${reply.said}`);
    made.ownPull = reply.data;
    const head = `${repo.split("/")[0]}:${branchOf(live)}`;
    return confirmListedInTime(live, async () =>
      (await github.list("/pulls", { head, state: "all" })).some(({ id }) => id === made.ownPull.id),
    );
  },

  async 'A second pull request from one branch is refused with "already exists"'(live) {
    needs(live.made.ownPull, "the check's own pull request");
    return confirmRefusal(await openPull(live), /A pull request already exists/);
  },

  async "A branch under a ruleset alone has protection.enabled false"(live) {
    await baseCommit(live);
    const name = baseBranch(live);
    const rules = await live.github.attempt("GET", `/rules/branches/${name}`);
    if (rules.status !== 200 || rules.data.length === 0)
      throw new NotTried("no ruleset covers aw-live-*/base");
    const branch = await live.github.get(`/branches/${name}`);
    confirmEqual("protection.enabled", branch.protection?.enabled, false);
    return `protected is ${branch.protected}`;
  },
};
