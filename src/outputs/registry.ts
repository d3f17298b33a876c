import { foldKey } from "../base/words.js";
import { approveWorkflowRun } from "./agents/approve-workflow-run.js";
import { assignToAgent } from "./agents/assign-to-agent.js";
import { callWorkflow } from "./agents/call-workflow.js";
import { createAgentSession } from "./agents/create-agent-session.js";
import { dispatchRepository } from "./agents/dispatch-repository.js";
import { dispatchWorkflow } from "./agents/dispatch-workflow.js";
import { autofixCodeScanningAlert } from "./checks/autofix-code-scanning-alert.js";
import { createCheckRun } from "./checks/create-check-run.js";
import { createCodeScanningAlert } from "./checks/create-code-scanning-alert.js";
import { uploadCodeCoverage } from "./checks/upload-code-coverage.js";
import { createPullRequest } from "./code/create-pull-request.js";
import { pushToPullRequestBranch } from "./code/push-to-branch.js";
import { addComment } from "./comments/add-comment.js";
import { commentMemory } from "./comments/comment-memory.js";
import { hideComment } from "./comments/hide-comment.js";
import type { OutputType } from "./declare.js";
import { closeDiscussion } from "./discussions/close-discussion.js";
import { createDiscussion } from "./discussions/create-discussion.js";
import { updateDiscussion } from "./discussions/update-discussion.js";
import { assignMilestone } from "./issues/assign-milestone.js";
import { closeIssue } from "./issues/close-issue.js";
import { createIssue } from "./issues/create-issue.js";
import { linkSubIssueOutput } from "./issues/link-sub-issue.js";
import { setIssueField } from "./issues/set-issue-field.js";
import { setIssueType } from "./issues/set-issue-type.js";
import { updateIssue } from "./issues/update-issue.js";
import { addLabels } from "./labels/add-labels.js";
import { removeLabels } from "./labels/remove-labels.js";
import { replaceLabel } from "./labels/replace-label.js";
import { addReviewer } from "./people/add-reviewer.js";
import { assignToUser } from "./people/assign-to-user.js";
import { unassignFromUser } from "./people/unassign-from-user.js";
import { createProjectStatusUpdate } from "./projects/create-project-status-update.js";
import { createProject } from "./projects/create-project.js";
import { updateProject } from "./projects/update-project.js";
import { closePullRequest } from "./pulls/close-pull-request.js";
import { markPullRequestAsReadyForReview } from "./pulls/mark-ready.js";
import { mergePullRequest } from "./pulls/merge-pull-request.js";
import { updatePullRequest } from "./pulls/update-pull-request.js";
import { updateRelease } from "./releases/update-release.js";
import { createPullRequestReviewComment } from "./reviews/create-review-comment.js";
import { dismissPullRequestReview } from "./reviews/dismiss-review.js";
import { replyToPullRequestReviewComment } from "./reviews/reply-to-review-comment.js";
import { resolvePullRequestReviewThread } from "./reviews/resolve-review-thread.js";
import { submitPullRequestReview } from "./reviews/submit-review.js";
import {
  createMissingDataIssue,
  createMissingToolIssue,
  createReportIncompleteIssue,
} from "./signals/reports.js";
import { missingData, missingTool, noop, reportIncomplete } from "./signals/signals.js";
import { uploadArtifact } from "./uploads/upload-artifact.js";
import { uploadAsset } from "./uploads/upload-asset.js";

export const OUTPUT_TYPES: readonly OutputType[] = [
  createIssue,
  updateIssue,
  closeIssue,
  addComment,
  addLabels,
  assignToAgent,
  dispatchWorkflow,
  linkSubIssueOutput,
  setIssueType,
  setIssueField,
  assignMilestone,
  removeLabels,
  replaceLabel,
  assignToUser,
  unassignFromUser,
  addReviewer,
  hideComment,
  commentMemory,
  createDiscussion,
  updateDiscussion,
  closeDiscussion,
  createPullRequest,
  pushToPullRequestBranch,
  updatePullRequest,
  closePullRequest,
  markPullRequestAsReadyForReview,
  mergePullRequest,
  createPullRequestReviewComment,
  submitPullRequestReview,
  replyToPullRequestReviewComment,
  resolvePullRequestReviewThread,
  dismissPullRequestReview,
  createAgentSession,
  dispatchRepository,
  callWorkflow,
  approveWorkflowRun,
  createProject,
  updateProject,
  createProjectStatusUpdate,
  uploadAsset,
  uploadArtifact,
  updateRelease,
  createCheckRun,
  createCodeScanningAlert,
  autofixCodeScanningAlert,
  uploadCodeCoverage,
  createMissingToolIssue,
  createMissingDataIssue,
  createReportIncompleteIssue,
  noop,
  missingTool,
  missingData,
  reportIncomplete,
];

const byName = new Map(OUTPUT_TYPES.map((type) => [foldKey(type.name), type]));

/** Takes the name in any spelling: `add_comment`, `add-comment`, `Add_Comment`. */
export const findType = (name: string): OutputType | undefined => byName.get(foldKey(name));
