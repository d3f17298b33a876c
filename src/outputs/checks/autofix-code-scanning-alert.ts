import { markdown, plain, whole } from "../../schema/fields.js";
import { defineOutput } from "../declare.js";

export const autofixCodeScanningAlert = defineOutput({
  name: "autofix_code_scanning_alert",
  description:
    "Propose a fix for a code scanning alert. GitHub's API cannot take one, so it is always refused.",
  defaultMax: 10,
  example: {
    item: { alert_number: 4, fix_description: "Bind the id.", fix_code: "db.query(FIND_USER, [id]);" },
  },
  impossible:
    "GitHub's autofix routes only generate and commit Copilot's own fix, and accept no code. Have the agent offer its fix with create_pull_request, or as a suggestion with create_pull_request_review_comment, and name the alert there.",
  permissions: {},
  fields: () => ({
    alert_number: whole("The alert's number."),
    fix_description: markdown("What the fix does."),
    fix_code: plain("The corrected code.", 65_000),
  }),
  settings: () => ({}),
  plan() {
    throw new Error("autofix_code_scanning_alert was planned, although it is impossible");
  },
});
