import { foldKey } from "../base/words.js";
import { assignToAgent } from "./agents/assign-to-agent.js";
import { dispatchWorkflow } from "./agents/dispatch-workflow.js";
import { addComment } from "./comments/add-comment.js";
import type { OutputType } from "./declare.js";
import { closeIssue } from "./issues/close-issue.js";
import { createIssue } from "./issues/create-issue.js";
import { updateIssue } from "./issues/update-issue.js";
import { addLabels } from "./labels/add-labels.js";
import { missingData, missingTool, noop, reportIncomplete } from "./signals/signals.js";

export const OUTPUT_TYPES: readonly OutputType[] = [
  createIssue,
  updateIssue,
  closeIssue,
  addComment,
  addLabels,
  assignToAgent,
  dispatchWorkflow,
  noop,
  missingTool,
  missingData,
  reportIncomplete,
];

const byName = new Map(OUTPUT_TYPES.map((type) => [foldKey(type.name), type]));

/** Takes the name in any spelling: `add_comment`, `add-comment`, `Add_Comment`. */
export const findType = (name: string): OutputType | undefined => byName.get(foldKey(name));
