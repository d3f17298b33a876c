import { foldKey } from "../base/words.js";
import { assignToAgent } from "./agents/assign-to-agent.js";
import { dispatchWorkflow } from "./agents/dispatch-workflow.js";
import { addComment } from "./comments/add-comment.js";
import type { OutputType } from "./declare.js";
import { closeIssue } from "./issues/close-issue.js";
import { createIssue } from "./issues/create-issue.js";
import { updateIssue } from "./issues/update-issue.js";
import { addLabels } from "./labels/add-labels.js";
import { types as issues } from "./lists/issues.js";
import { types as discussions } from "./lists/discussions.js";
import { types as pulls } from "./lists/pulls.js";
import { types as agents } from "./lists/agents.js";
import { types as checks } from "./lists/checks.js";
import { missingData, missingTool, noop, reportIncomplete } from "./signals/signals.js";

export const OUTPUT_TYPES: readonly OutputType[] = [
  createIssue,
  updateIssue,
  closeIssue,
  addComment,
  addLabels,
  assignToAgent,
  dispatchWorkflow,
  ...issues,
  ...discussions,
  ...pulls,
  ...agents,
  ...checks,
  noop,
  missingTool,
  missingData,
  reportIncomplete,
];

const byName = new Map(OUTPUT_TYPES.map((type) => [foldKey(type.name), type]));

/** Takes the name in any spelling: `add_comment`, `add-comment`, `Add_Comment`. */
export const findType = (name: string): OutputType | undefined => byName.get(foldKey(name));
