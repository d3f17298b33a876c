import { foldKey } from "../base/words.js";
import type { OutputType } from "./declare.js";

// A run loads only the types that its settings or its items name.
const LOADERS: Record<string, () => Promise<OutputType>> = {
  create_issue: async () => (await import("./issues/create-issue.js")).createIssue,
  update_issue: async () => (await import("./issues/update-issue.js")).updateIssue,
  close_issue: async () => (await import("./issues/close-issue.js")).closeIssue,
  add_comment: async () => (await import("./comments/add-comment.js")).addComment,
  add_labels: async () => (await import("./labels/add-labels.js")).addLabels,
  assign_to_agent: async () => (await import("./agents/assign-to-agent.js")).assignToAgent,
  dispatch_workflow: async () => (await import("./agents/dispatch-workflow.js")).dispatchWorkflow,
  link_sub_issue: async () => (await import("./issues/link-sub-issue.js")).linkSubIssueOutput,
  set_issue_type: async () => (await import("./issues/set-issue-type.js")).setIssueType,
  set_issue_field: async () => (await import("./issues/set-issue-field.js")).setIssueField,
  assign_milestone: async () => (await import("./issues/assign-milestone.js")).assignMilestone,
  remove_labels: async () => (await import("./labels/remove-labels.js")).removeLabels,
  replace_label: async () => (await import("./labels/replace-label.js")).replaceLabel,
  assign_to_user: async () => (await import("./people/assign-to-user.js")).assignToUser,
  unassign_from_user: async () => (await import("./people/unassign-from-user.js")).unassignFromUser,
  add_reviewer: async () => (await import("./people/add-reviewer.js")).addReviewer,
  hide_comment: async () => (await import("./comments/hide-comment.js")).hideComment,
  comment_memory: async () => (await import("./comments/comment-memory.js")).commentMemory,
  create_discussion: async () => (await import("./discussions/create-discussion.js")).createDiscussion,
  update_discussion: async () => (await import("./discussions/update-discussion.js")).updateDiscussion,
  close_discussion: async () => (await import("./discussions/close-discussion.js")).closeDiscussion,
  create_pull_request: async () => (await import("./code/create-pull-request.js")).createPullRequest,
  push_to_pull_request_branch: async () => (await import("./code/push-to-branch.js")).pushToPullRequestBranch,
  update_pull_request: async () => (await import("./pulls/update-pull-request.js")).updatePullRequest,
  close_pull_request: async () => (await import("./pulls/close-pull-request.js")).closePullRequest,
  mark_pull_request_as_ready_for_review: async () =>
    (await import("./pulls/mark-ready.js")).markPullRequestAsReadyForReview,
  merge_pull_request: async () => (await import("./pulls/merge-pull-request.js")).mergePullRequest,
  create_pull_request_review_comment: async () =>
    (await import("./reviews/create-review-comment.js")).createPullRequestReviewComment,
  submit_pull_request_review: async () =>
    (await import("./reviews/submit-review.js")).submitPullRequestReview,
  reply_to_pull_request_review_comment: async () =>
    (await import("./reviews/reply-to-review-comment.js")).replyToPullRequestReviewComment,
  resolve_pull_request_review_thread: async () =>
    (await import("./reviews/resolve-review-thread.js")).resolvePullRequestReviewThread,
  dismiss_pull_request_review: async () =>
    (await import("./reviews/dismiss-review.js")).dismissPullRequestReview,
  create_agent_session: async () => (await import("./agents/create-agent-session.js")).createAgentSession,
  dispatch_repository: async () => (await import("./agents/dispatch-repository.js")).dispatchRepository,
  call_workflow: async () => (await import("./agents/call-workflow.js")).callWorkflow,
  approve_workflow_run: async () => (await import("./agents/approve-workflow-run.js")).approveWorkflowRun,
  create_project: async () => (await import("./projects/create-project.js")).createProject,
  update_project: async () => (await import("./projects/update-project.js")).updateProject,
  create_project_status_update: async () =>
    (await import("./projects/create-project-status-update.js")).createProjectStatusUpdate,
  upload_asset: async () => (await import("./uploads/upload-asset.js")).uploadAsset,
  upload_artifact: async () => (await import("./uploads/upload-artifact.js")).uploadArtifact,
  update_release: async () => (await import("./releases/update-release.js")).updateRelease,
  create_check_run: async () => (await import("./checks/create-check-run.js")).createCheckRun,
  create_code_scanning_alert: async () =>
    (await import("./checks/create-code-scanning-alert.js")).createCodeScanningAlert,
  autofix_code_scanning_alert: async () =>
    (await import("./checks/autofix-code-scanning-alert.js")).autofixCodeScanningAlert,
  upload_code_coverage: async () => (await import("./checks/upload-code-coverage.js")).uploadCodeCoverage,
  create_missing_tool_issue: async () => (await import("./signals/reports.js")).createMissingToolIssue,
  create_missing_data_issue: async () => (await import("./signals/reports.js")).createMissingDataIssue,
  create_report_incomplete_issue: async () =>
    (await import("./signals/reports.js")).createReportIncompleteIssue,
  noop: async () => (await import("./signals/signals.js")).noop,
  missing_tool: async () => (await import("./signals/signals.js")).missingTool,
  missing_data: async () => (await import("./signals/signals.js")).missingData,
  report_incomplete: async () => (await import("./signals/signals.js")).reportIncomplete,
};

export const TYPE_NAMES = Object.keys(LOADERS);

/** The types that declare `signal`, and so are on unless switched off. */
export const SIGNALS = ["noop", "missing_tool", "missing_data", "report_incomplete"];

/** Types of newer gh-aw releases whose work another job has done, and which gh-aw's own step only logs. */
export const LEFT_TO_GH_AW = ["ledger_mutation"];

// Newer gh-aw releases use the first of each pair.
const RENAMED = { report_missing_tool: "missing_tool", report_missing_data: "missing_data" };

const byFolded = new Map([
  ...TYPE_NAMES.map((name) => [foldKey(name), name] as const),
  ...Object.entries(RENAMED).map(([written, name]) => [foldKey(written), name] as const),
]);

/** Takes the name in any spelling: `add_comment`, `add-comment`, `Add_Comment`. */
export const builtInName = (written: string): string | undefined => byFolded.get(foldKey(written));

export const loadType = async (written: string): Promise<OutputType | undefined> =>
  LOADERS[builtInName(written) ?? ""]?.();

/** The built-in types among these names, each once. */
export async function loadTypes(names: readonly string[] = TYPE_NAMES): Promise<OutputType[]> {
  const types = await Promise.all([...new Set(names)].map(loadType));
  return types.filter((type) => type !== undefined);
}
