import { invalid } from "../../base/problem.js";
import { quoted, sameName } from "../../base/words.js";
import { name, title } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import { describeIntent, intentFields, intentOf, intentSettings } from "../shared/intent.js";
import {
  type IssueField,
  allowedFieldsSetting,
  fieldSetter,
  listIssueFields,
  requirePermittedField,
} from "../shared/issue-fields.js";

/** Only the repository's own fields are searched, so an id from elsewhere is refused. */
function nameBehind(fields: readonly IssueField[], id: string, claimed: string | undefined): string {
  const field = fields.find((candidate) => candidate.id === id);
  if (field && sameName(field.name, claimed ?? field.name)) return field.name;
  const reason = field
    ? `is the field ${quoted(field.name)}, which field_name is not`
    : "is not a field of the repository";
  throw invalid("field_node_id", { value: id, reason, fix: "Give field_name alone." });
}

export const setIssueField = defineTargetedOutput({
  name: "set_issue_field",
  description: "Set one of an issue's custom fields, such as Priority.",
  defaultMax: 5,
  example: {
    settings: { allowed_fields: ["Component"] },
    item: { field_name: "Component", value: "Parser" },
  },
  target: { field: "issue_number", kinds: ["issue"] },
  mayChange: [],
  permissions: { issues: "write" },
  fields: () => ({
    field_name: name("The field's name.", 128).optional(),
    field_node_id: name("The field's GraphQL id, instead of its name.").optional(),
    value: title(
      "Text, a number, a date as YYYY-MM-DD, an option's name, or several options with commas.",
      256,
    ),
    ...intentFields(),
  }),
  settings: () => ({ allowed_fields: allowedFieldsSetting(), ...intentSettings() }),
  earlyReads: () => ({ issueFields: listIssueFields }),
  async plan(item, context) {
    const { settings, github, repo, target, check } = context;
    const { field_name: written, field_node_id: id, value } = item;
    const given = written ?? id;
    if (given === undefined)
      throw invalid("field_name", { reason: "is missing", fix: "Give field_name or field_node_id." });
    if (written !== undefined) requirePermittedField(written, settings.allowed_fields);
    const fields = await check("the issue fields and their values", () => listIssueFields(github, repo));
    if (fields?.length === 0)
      return { outcome: "skipped", reason: `${repo} has no issue fields.`, notable: true };

    const field = fields && id !== undefined ? nameBehind(fields, id, written) : given;
    // Offline, an id cannot be held against a list of names.
    const rules = fields ? settings : { allowed_fields: [] };
    const intent = intentOf(item, context);
    const setOn = await fieldSetter({ ...context, settings: rules }, [{ name: field, value }], intent);
    return [{ ...setOn(target), shows: { field, value, intent: describeIntent(intent) } }];
  },
});
