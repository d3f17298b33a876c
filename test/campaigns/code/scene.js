import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { attachGit } from "../../fake-github/git-store.js";
import { setStage } from "../../support/stage.js";
import { diceFor } from "../seeds.js";
import { Committer } from "./committer.js";
import { GitFacts } from "./git-facts.js";
import { branchesIn, privateRepository, setRef } from "./repository.js";

/** The CI trigger's token belongs to this login, and nothing else does. */
export const TRIGGER_LOGIN = "maintainer";

/** A stage with an empty repository, and the means to commit to it and to ask about it. */
export async function setScene(seed) {
  const stage = await setStage();
  const origin = attachGit(stage.fake, stage.repo, join(stage.folder, "git/origin")).folder;
  appendFileSync(join(origin, "config"), "[core]\nfsync = none\n");
  // The fake would start git for each of these.
  Object.defineProperties(stage.repo.git, {
    branches: { get: () => [...branchesIn(origin).keys()].sort() },
    tipOf: { value: (branch) => branchesIn(origin).get(branch) },
  });
  const own = privateRepository(join(stage.folder, "git/agent"), origin);
  const facts = new GitFacts(own);
  let count = 0;
  const next = () => ++count;
  const pulls = () => stage.repo.threads.filter(({ typename }) => typename === "PullRequest");
  return {
    ...stage,
    dice: diceFor(seed),
    next,
    origin,
    facts,
    people: new Committer(origin, "Person", next),
    agent: new Committer(own, "Agent", next),
    oracle: new Committer(own, "Oracle", next),
    pulls,
    branches: () => branchesIn(origin),
    setBranch: (name, { sha }) => setRef(origin, `refs/heads/${name}`, sha),
    /** A commit on GitHub, in the form that can be built on. */
    checkOut: (sha) => ({ sha, files: facts.contents(facts.files(sha)) }),

    /** GitHub keeps each pull request's head, and a ref to it, in step with its branch. */
    followBranches() {
      const branches = branchesIn(origin);
      for (const { head, number } of pulls()) {
        if (head.repo === stage.repo.name) head.sha = branches.get(head.ref) ?? head.sha;
        setRef(origin, `refs/pull/${number}/head`, head.sha);
      }
    },
  };
}
