import * as z from "zod";
import { invalid } from "../../base/problem.js";
import { count } from "../../base/words.js";
import { choice, handle, markdown, reference, title } from "../../schema/fields.js";
import { alias } from "../../schema/marks.js";
import { type Parsed, defineOutput } from "../declare.js";
import type { PlanContext } from "../context.js";
import { allLeaving } from "../shared/receipts.js";
import { fromFirst } from "../shared/step-outputs.js";
import { type Board, PROJECT_ACCESS, permittedBoard, projectField, projectSetting } from "./board.js";
import { type Placement, placeDraft, placeThread } from "./cards.js";
import { planValues } from "./field-values.js";
import { FieldPlanner, MOST_FIELDS, fieldDefinitions } from "./fields.js";
import { configuredFields, layoutSettings } from "./layout.js";
import { planViews, viewSchema } from "./views.js";

const itemFields = () => ({
  project: projectField(),
  content_type: choice("What goes on the board.", ["issue", "pull_request", "draft_issue"]).optional(),
  content_number: alias(reference("The issue or pull request.").optional(), "issue", "pull_request"),
  draft_title: title(
    "A draft's title. If the project has a draft with it, that one is used.",
    256,
  ).optional(),
  draft_body: markdown("The text of a new draft.").optional(),
  draft_issue_id: handle("A draft that exists: its id, or the temporary id that an item gave it.").optional(),
  fields: z
    .record(z.string(), z.union([title("A text, an option or a date.", 1024), z.unknown()]))
    .describe("Values by field name. A field that the project lacks is created.")
    .default({}),
  operation: choice("To change the project itself.", ["create_fields", "create_view"]).optional(),
  field_definitions: fieldDefinitions("For create_fields: the fields."),
  view: viewSchema().describe("For create_view: the view.").optional(),
});

type Item = Parsed<ReturnType<typeof itemFields>>;

const missing = (field: string, wantedBy: string) =>
  invalid(field, { reason: "is missing", fix: `Give it, or leave out ${wantedBy}.` });

function requireComplete({ operation, view, field_definitions, fields }: Item): void {
  if (operation === "create_view" && !view) throw missing("view", "operation");
  if (operation === "create_fields" && field_definitions.length === 0)
    throw missing("field_definitions", "operation");
  if (Object.keys(fields).length <= MOST_FIELDS) return;
  const fix = `A project has at most ${count(MOST_FIELDS, "field")}.`;
  throw invalid("fields", { reason: "are too many", fix, code: "ERR_LIMIT" });
}

async function placementOf(item: Item, context: PlanContext, board: Board): Promise<Placement | undefined> {
  const { content_type: type, content_number: number } = item;
  const saysDraft = (item.draft_issue_id ?? item.draft_title ?? item.draft_body) !== undefined;
  if (type === "draft_issue" || (type === undefined && number === undefined && saysDraft)) {
    if (number !== undefined)
      context.adjust("Dropped content_number: a draft has none.", {
        changes: [{ was: String(number), became: "" }],
      });
    return placeDraft(context, board, item);
  }
  if (number === undefined) {
    if (type === undefined && Object.keys(item.fields).length === 0) return undefined;
    throw missing("content_number", "content_type and fields");
  }
  if (saysDraft) context.adjust("Dropped what describes a draft: the item names an issue or pull request.");
  return placeThread(context, board, context.otherItems.locate(number), {
    field: "content_number",
    expected: type,
    receiptOf: ({ id, url }) => ({ id, url }),
  });
}

export const updateProject = defineOutput({
  name: "update_project",
  description:
    "Put an issue, pull request or draft on a project's board and set its fields, or add fields or a view.",
  defaultMax: 10,
  example: {
    settings: { project: "https://github.com/orgs/acme/projects/1" },
    item: {
      content_type: "draft_issue",
      draft_title: "Plan the release",
      draft_body: "List what is left.",
      fields: { status: "Todo" },
    },
  },
  ...PROJECT_ACCESS,
  creates: true,
  repoAliases: ["target_repo"],
  fields: itemFields,
  settings: () => ({ project: projectSetting(), ...layoutSettings() }),
  outputs: {
    "item-id": fromFirst("The node id of the first project item that was added or changed.", ({ id }) => id),
  },
  async plan(item, context) {
    const { settings } = context;
    requireComplete(item);
    await context.limits.requirePrivateIfSecret(context.run.repo);
    const board = permittedBoard(context, item.project);
    const placement = await placementOf(item, context, board);
    const definitions = [...settings.field_definitions, ...item.field_definitions];
    if (!placement && !item.view && definitions.length === 0 && settings.views.length === 0)
      throw invalid("This item", {
        reason: "asks for nothing",
        fix: "Give content_number, draft_title or an operation.",
      });

    const needsFields = definitions.length > 0 || Object.keys(item.fields).length > 0;
    const fields = needsFields ? await FieldPlanner.of(context, board) : undefined;
    const writes = [
      ...(fields ? [...configuredFields(context, fields), ...fields.define(item.field_definitions)] : []),
      ...(placement?.writes ?? []),
      ...(fields && placement ? planValues(context, { board, fields, placement }, item) : []),
      ...(await planViews(context, board, settings.views, item.view)),
    ];
    // A draft that was there already has no write of its own to give the item its receipt.
    const card = placement?.writes.length === 0 ? await placement.card() : undefined;
    const receipt = card && placement?.receiptOf(card);
    if (writes.length === 0)
      return { outcome: "already-applied", reason: `There is nothing to add to ${board.name}.`, receipt };
    return receipt ? allLeaving(receipt, writes) : writes;
  },
});
