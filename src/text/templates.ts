import { foldKey } from "../base/words.js";

export interface Messages {
  footer?: string;
  footer_install?: string;
  body_header?: string;
  detection_warning?: string;
  staged_title?: string;
  staged_description?: string;
  issue_created?: string;
  pull_request_created?: string;
  commit_pushed?: string;
  close_older_discussion?: string;
  activation_comments?: boolean;
  append_only_comments?: boolean;
}

/** Replaces `{name}`, in snake_case or camelCase. Unknown names stay as they are. */
export function fillTemplate(template: string, values: Record<string, string | undefined>): string {
  const byName = new Map(Object.entries(values).map(([name, value]) => [foldKey(name), value ?? ""]));
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => byName.get(foldKey(name)) ?? whole);
}
