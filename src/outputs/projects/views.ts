import * as z from "zod";
import { quoted, sameName, shorten } from "../../base/words.js";
import { addView, listViews } from "../../github/projects.js";
import { choice, name, phrase, title, whole } from "../../schema/fields.js";
import { optional } from "../fallbacks.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite, Writes } from "../plan.js";
import { type Board, additionsTo } from "./board.js";

export const viewSchema = () =>
  z.object({
    name: title("The view's name.", 256),
    layout: choice("How it shows the cards.", ["table", "board", "roadmap"]),
    filter: name("Which cards it shows, such as `is:issue is:open`.", 1024).optional(),
    visible_fields: z
      .array(whole("A field's id."))
      .describe("The fields that it shows. Not for a roadmap.")
      .optional(),
    description: phrase("GitHub has no place for one, so it is reported as dropped.").optional(),
  });

type View = z.output<ReturnType<typeof viewSchema>>;

function createView(
  context: PlanContext,
  board: Board,
  { description, ...view }: View,
  caveat: string,
): PlannedWrite {
  const { github, adjust } = context;
  const dropped = (what: string, was: string, why: string) => {
    adjust(`Dropped the ${what} of the view ${quoted(view.name)}: ${why}.`, {
      changes: [{ was: shorten(was, 120), became: "" }],
    });
  };
  if (description) dropped("description", description, "GitHub's views have none");
  if (view.layout === "roadmap" && view.visible_fields)
    dropped("visible_fields", view.visible_fields.join(", "), "a roadmap has none");
  const visible_fields = view.layout === "roadmap" ? undefined : view.visible_fields;
  const note = () => additionsTo(context, board).views.push(view);
  return {
    action: `create the view ${quoted(view.name)} in ${board.name}${caveat}`,
    shows: { ...view, visible_fields: visible_fields?.join(", ") },
    async perform() {
      await addView(github, await board.project(), { ...view, visible_fields });
      note();
    },
    async once() {
      const views = await listViews(github, await board.project());
      return views.some((other) => sameName(other.name, view.name)) ? {} : undefined;
    },
    assume: note,
  };
}

/** Creates the views whose names the project lacks. Those from the settings do not fail the item. */
export async function planViews(
  context: PlanContext,
  board: Board,
  configured: readonly View[],
  asked?: View,
): Promise<Writes> {
  const wanted = asked ? [...configured, asked] : configured;
  if (wanted.length === 0) return [];
  const read = async () => listViews(context.github, await board.project());
  const listing = board.exists ? await context.check("which views the project has", read) : [];
  const present = [...(listing ?? []), ...additionsTo(context, board).views];
  return wanted.flatMap((view) => {
    if (present.some((other) => sameName(other.name, view.name))) return [];
    present.push(view);
    const write = createView(context, board, view, listing ? "" : ", if it is missing");
    return [view === asked ? write : optional(write)];
  });
}
