import { withGit } from "./git-kit.js";
import { scenario } from "./scenario.js";

/** A scenario with git, whose runs know of it. */
export async function gitScenario(options) {
  const stage = await scenario();
  const kit = withGit(stage, options);
  const knowing = (run) => (given) => run({ ...given, env: { ...kit.env, ...given.env } });
  return {
    ...stage,
    ...kit,
    run: knowing(stage.run),
    runBundle: knowing(stage.runBundle),
    /** The commits that a branch has and `since` does not, oldest first. */
    commitsOn: (branch, since = kit.start) => kit.store.log("--reverse", `${since}..refs/heads/${branch}`),
    newBranches: () => kit.store.branches.filter((name) => !["main", "topic"].includes(name)),
  };
}
