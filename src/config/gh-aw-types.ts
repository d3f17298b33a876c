import { digText } from "../base/json.js";
import { foldKey } from "../base/words.js";

/** Other names that a workflow's source may give a type. */
export const TYPE_ALIASES: Record<string, string> = {
  create_agent_task: "create_agent_session",
  dismiss_review: "dismiss_pull_request_review",
  upload_assets: "upload_asset",
};

const byFolded = Object.fromEntries(Object.entries(TYPE_ALIASES).map(([key, name]) => [foldKey(key), name]));

export const withoutAlias = (key: string): string => digText(byFolded, foldKey(key)) ?? key;

export const UNSUPPORTED_TYPES = [
  "jira_create_issue",
  "jira_update_issue",
  "jira_add_comment",
  "jira_add_label",
  "linear_create_issue",
  "linear_add_comment",
  "linear_update_issue",
  "ado_create_work_item",
  "ado_update_work_item",
  "ado_comment_on_work_item",
  "ado_assign_work_item",
  "ado_link_work_items",
  "ado_upload_workitem_attachment",
  "create_security_advisory",
  "add_security_advisory_comment",
  "set_issue_status",
  "request_continuation",
  "claim_adapters",
];
