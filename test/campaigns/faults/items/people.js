import { drawIntent, madeOrHeld } from "./intents.js";
import { ANY_TARGET, count, onIssue, onPull } from "./kit.js";

export default {
  assign_to_user({ world, add }, { dice }) {
    const [issue, intent] = [add("Issue"), drawIntent(dice)];
    return {
      settings: ANY_TARGET,
      item: { issue_number: issue.number, assignees: ["octocat"], ...intent },
      ...madeOrHeld(world, issue, intent, () => issue.assignees.includes("octocat")),
      writes: [onIssue("POST", issue, "/assignees")],
    };
  },

  unassign_from_user({ add }) {
    const issue = add("Issue", { assignees: ["octocat", "hubot"] });
    return {
      settings: ANY_TARGET,
      item: { issue_number: issue.number, assignees: ["octocat"] },
      effects: () => [Number(!issue.assignees.includes("octocat"))],
      harm: () => !issue.assignees.includes("hubot") && "unassigned somebody else",
      writes: [onIssue("DELETE", issue, "/assignees")],
    };
  },

  add_reviewer({ add }) {
    const [pull, reviewers] = [add("PullRequest"), ["octocat", "hubot"]];
    return {
      settings: ANY_TARGET,
      item: { pull_request_number: pull.number, reviewers },
      effects: () => reviewers.map((wanted) => count(pull.reviewRequests, ({ login }) => login === wanted)),
      writes: [onPull("POST", pull, "/requested_reviewers")],
    };
  },
};
