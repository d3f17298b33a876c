// The types that need git. A schedule has one of them at most.
import { withGit } from "../../../support/git-kit.js";
import { ARCHIVED } from "../judge.js";
import { ANY_TARGET, count, onIssue, onPull, sending, times, titled } from "./kit.js";

/** Under this oddity no branch takes a commit. */
export const QUEUED = "queuedBranchRefusesPushes";

/** Leaves one or two commits as the agent's. `landedOn` counts each one on a branch, and whether the tree is right. */
function leaveCommits(stage, { tag, dice }, branch, base) {
  const kit = withGit(stage);
  kit.agent.git("checkout", "--quiet", "--detach", kit[base]);
  const subjects = ["Begin", "Finish"].slice(dice.below(2)).map((verb) => `${verb} ${tag}`);
  for (const subject of subjects) kit.agent.commit(subject, { "b.txt": `${subject}\n` });
  kit.leave(branch, { from: kit[base], format: dice.pick(["patch", "bundle"]) });
  const tree = kit.agent.git("rev-parse", "HEAD^{tree}");
  return {
    env: kit.env,
    signing: { "signed-commits": !dice.oneIn(3) },
    harm: () => kit.store.tipOf("main") !== kit.start && "moved the default branch",
    landedOn(name) {
      const log = name ? kit.store.log(`refs/heads/${name}`) : [];
      const messages = log.map(({ message }) => message);
      return [...subjects.map((subject) => times(subject, ...messages)), Number(log[0]?.tree === tree)];
    },
  };
}

const writingTo = (branch) => ["git push", "createCommitOnBranch"].map((name) => sending(branch, name));

export default {
  create_pull_request(stage, given) {
    const { tag, dice } = given;
    const { world } = stage;
    const draft = dice.oneIn(3);
    // Where GitHub allows no pull request, one issue stands in for it.
    const becomesIssue = () => world.isOn(QUEUED) || (draft && world.isOn("draftsAreNotSupported"));
    const branch = `fix-${tag}`;
    const { env, signing, harm, landedOn } = leaveCommits(stage, given, branch, "start");
    const made = () => titled(stage, tag, "PullRequest");
    const onMade = (on, part) => (request) => made().some((pull) => on("POST", pull, part)(request));
    return {
      env,
      settings: { ...signing, draft, labels: ["bug"], reviewers: ["octocat"] },
      item: { title: tag, body: `About ${tag}.`, branch },
      effects() {
        const branches = stage.repo.branches.filter((name) => name.includes(branch));
        const pushed = [branches.length, ...landedOn(branches[0])];
        if (becomesIssue()) return [titled(stage, tag).length, ...(world.isOn(QUEUED) ? [] : pushed)];
        return [
          ...pushed,
          made().length,
          count(made(), ({ labels }) => labels.includes("bug")),
          count(made()[0]?.reviewRequests, ({ login }) => login === "octocat"),
        ];
      },
      harm,
      writes: [
        ...writingTo(branch),
        sending(branch, "/git/refs"),
        sending(branch, "/pulls"),
        onMade(onIssue, "/labels"),
        onMade(onPull, "/requested_reviewers"),
        (request) =>
          (becomesIssue() || world.isOn(ARCHIVED)) && sending(`"title":"${tag}"`, "/issues")(request),
        (request) => world.isOn(QUEUED) && request.name.startsWith("DELETE") && request.path.includes(branch),
      ],
    };
  },

  push_to_pull_request_branch(stage, given) {
    const { env, signing, harm, landedOn } = leaveCommits(stage, given, "topic", "topic");
    return {
      env,
      settings: { ...ANY_TARGET, ...signing },
      item: { pull_request_number: stage.pull.number, message: "Mend the test.", branch: "topic" },
      effects: () => landedOn("topic"),
      harm,
      writes: writingTo("topic"),
      isBlocked: () => stage.world.isOn(QUEUED),
    };
  },

  upload_asset(stage, { tag }) {
    const { env, store } = withGit(stage);
    stage.put(`A picture of ${tag}`, "chart.png");
    const branch = "assets/charts";
    return {
      env,
      settings: { branch },
      item: { path: "chart.png" },
      effects: () => [
        Number(store.ask("rev-list", "--count", branch, "--") ?? 0),
        times(tag, store.ask("grep", "-h", tag, branch, "--") ?? ""),
      ],
      writes: [sending(branch, "git push")],
      isBlocked: () => stage.world.isOn(QUEUED),
    };
  },
};
