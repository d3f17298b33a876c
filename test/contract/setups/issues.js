import { addIssueField, addIssueType } from "../../fake-github/graphql/issues.js";

export default {
  link_sub_issue: ({ add }) => void add("Issue", { number: 8 }),
  set_issue_type: ({ world, repo }) => void addIssueType(world, repo, "Bug"),
  set_issue_field: ({ world, repo }) => void addIssueField(world, repo, "Component", "TEXT"),
  remove_labels: ({ world, repo, issue }) => void issue.labels.push(world.label(repo, "needs-triage").name),
  replace_label: ({ issue }) => void issue.labels.push("question"),
  unassign_from_user: ({ issue }) => void issue.assignees.push("octocat"),
};
