import { autofixCodeScanningAlert } from "../checks/autofix-code-scanning-alert.js";
import { createCheckRun } from "../checks/create-check-run.js";
import { createCodeScanningAlert } from "../checks/create-code-scanning-alert.js";
import { uploadCodeCoverage } from "../checks/upload-code-coverage.js";
import type { OutputType } from "../declare.js";
import { updateRelease } from "../releases/update-release.js";
import {
  createMissingDataIssue,
  createMissingToolIssue,
  createReportIncompleteIssue,
} from "../signals/reports.js";

export const types: OutputType[] = [
  updateRelease,
  createCheckRun,
  createCodeScanningAlert,
  autofixCodeScanningAlert,
  uploadCodeCoverage,
  createMissingToolIssue,
  createMissingDataIssue,
  createReportIncompleteIssue,
];
