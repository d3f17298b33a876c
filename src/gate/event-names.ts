/** The events that someone can raise as often as they like, most of them without any access to the repository. */
export const AT_WILL = [
  "commit_comment",
  "discussion",
  "discussion_comment",
  "fork",
  "gollum",
  "issue_comment",
  "issues",
  "pull_request",
  "pull_request_review",
  "pull_request_review_comment",
  "pull_request_target",
  "repository_dispatch",
  "watch",
  "workflow_dispatch",
] as const;

/** The events that take write access, or that GitHub raises itself, and that carry no text with an author. */
const NEED_WRITE_ACCESS = [
  "branch_protection_rule",
  "check_run",
  "check_suite",
  "create",
  "delete",
  "deployment",
  "deployment_status",
  "image_version",
  "label",
  "merge_group",
  "milestone",
  "page_build",
  "public",
  "registry_package",
  "repository_dispatch",
  "schedule",
  "status",
  "workflow_dispatch",
] as const;

export const takesWriteAccess = (event: string): boolean => NEED_WRITE_ACCESS.some((name) => name === event);

/** Every event that can start a workflow. A misspelt one in the settings would switch the limit off. */
export const EVENT_NAMES = [
  ...AT_WILL,
  ...NEED_WRITE_ACCESS.filter((event) => !AT_WILL.some((name) => name === event)),
  "push",
  "release",
  "workflow_run",
] as const;
