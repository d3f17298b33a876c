import { ANY_TARGET, commented, mutating, onIssue, onPull, times } from "./kit.js";

export default {
  update_pull_request({ add }, { tag, dice }) {
    const isBehind = dice.oneIn(2);
    const pull = add("PullRequest", { body: "It mends.", behindBy: Number(isBehind) });
    return {
      settings: ANY_TARGET,
      item: {
        pull_request_number: pull.number,
        operation: "append",
        body: `Note ${tag}.`,
        update_branch: isBehind || undefined,
      },
      effects: () => [times(tag, pull.body), ...(isBehind ? [Number(pull.behindBy === 0)] : [])],
      harm: () => times("It mends.", pull.body) !== 1 && "spoiled a person's text",
      writes: [
        onPull("PATCH", pull),
        (request) => isBehind && onPull("PUT", pull, "/update-branch")(request),
      ],
    };
  },

  close_pull_request({ add }, { tag }) {
    const pull = add("PullRequest");
    return {
      settings: ANY_TARGET,
      item: { pull_request_number: pull.number, body: `Superseded by ${tag}.` },
      effects: () => [commented(pull, tag), Number(pull.state === "closed")],
      writes: [onIssue("POST", pull, "/comments"), onPull("PATCH", pull)],
    };
  },

  mark_pull_request_as_ready_for_review({ add }, { tag }) {
    const pull = add("PullRequest", { draft: true });
    return {
      settings: ANY_TARGET,
      item: { pull_request_number: pull.number, reason: `Ready since ${tag}.` },
      effects: () => [commented(pull, tag), Number(!pull.draft)],
      writes: [onIssue("POST", pull, "/comments"), mutating(pull, "markPullRequestReadyForReview")],
    };
  },

  merge_pull_request({ repo, add }, { tag }) {
    const base = `next-${tag}`;
    if (repo.git) repo.git.run(["branch", base, repo.defaultBranch]);
    else repo.branches.push(base);
    const pull = add("PullRequest", { base });
    return {
      settings: ANY_TARGET,
      item: { pull_request_number: pull.number, merge_method: "squash", commit_title: tag },
      effects: () => [Number(pull.merge?.commit_title === tag)],
      writes: [onPull("PUT", pull, "/merge")],
    };
  },
};
