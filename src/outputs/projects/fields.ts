import * as z from "zod";
import { foldKey, listed, quoted, uniqueNames } from "../../base/words.js";
import { type Field, addField, listFields } from "../../github/projects.js";
import { choice, title } from "../../schema/fields.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { missingFrom } from "../shared/names.js";
import { type Board, additionsTo } from "./board.js";

/** GitHub's limit on a project's fields, and on a field's options. */
export const MOST_FIELDS = 50;

const definition = () =>
  z
    .object({
      name: title("The field's name.", 256),
      data_type: choice("What it holds.", ["TEXT", "NUMBER", "DATE", "SINGLE_SELECT", "ITERATION"]),
      options: z.array(title("An option.", 256)).max(MOST_FIELDS).describe("For SINGLE_SELECT.").default([]),
    })
    .refine(({ data_type, options }) => (data_type === "SINGLE_SELECT") === options.length > 0, {
      error: "must have options if it is SINGLE_SELECT, and otherwise none",
    });

export const fieldDefinitions = (description: string) =>
  z.array(definition()).max(MOST_FIELDS).describe(description).default([]);

export const plannedField = (name: string, dataType: string, options: readonly string[] = []): Field => ({
  id: "",
  name,
  dataType,
  options: uniqueNames(options).map((option) => ({ id: "", name: option })),
});

export const optionsOf = ({ options }: Field): string[] => options.map(({ name }) => name);

const BUILT_IN = [
  "Title",
  "Assignees",
  "Labels",
  "Linked pull requests",
  "Milestone",
  "Repository",
  "Reviewers",
];

const fieldNamed = (fields: readonly Field[], name: string): Field | undefined =>
  fields.find((field) => field.name === name) ??
  fields.find((field) => foldKey(field.name) === foldKey(name));

export async function presentField(
  context: PlanContext,
  board: Board,
  name: string,
): Promise<Field | undefined> {
  const listing = await listFields(context.github, await board.project());
  return fieldNamed([...listing, ...additionsTo(context, board).fields], name);
}

/** A project's fields as the writes planned so far will leave them. */
export class FieldPlanner {
  private constructor(
    private readonly context: PlanContext,
    private readonly board: Board,
    private readonly fields: Field[],
    /** False in a preview that could not list the fields. */
    private readonly isCertain: boolean,
  ) {}

  static async of(context: PlanContext, board: Board): Promise<FieldPlanner> {
    const read = async () => listFields(context.github, await board.project());
    const builtIn = BUILT_IN.map((name) => plannedField(name, name.toUpperCase().replaceAll(" ", "_")));
    const listing = board.exists
      ? await context.check("which fields and options the project has", read)
      : [...builtIn, plannedField("Status", "SINGLE_SELECT", ["Todo", "In Progress", "Done"])];
    const fields = [...(listing ?? builtIn), ...additionsTo(context, board).fields];
    return new FieldPlanner(context, board, fields, listing !== undefined);
  }

  named(name: string): Field | undefined {
    return fieldNamed(this.fields, name);
  }

  create(field: Field): PlannedWrite {
    const { context, board } = this;
    const note = (made: Field) => additionsTo(context, board).fields.push(made);
    this.fields.push(field);
    return {
      action: `create the field ${quoted(field.name)} in ${board.name}${this.isCertain ? "" : ", if it is missing"}`,
      shows: { name: field.name, type: field.dataType, options: optionsOf(field).join(", ") || undefined },
      perform: async () => void note(await addField(context.github, await board.project(), field)),
      once: async () => (await presentField(context, board, field.name)) && {},
      assume: () => note(field),
    };
  }

  /** Creates those that are missing. One that exists is never changed, since that could empty it on every card. */
  define(definitions: readonly z.output<ReturnType<typeof definition>>[]): PlannedWrite[] {
    return definitions.flatMap(({ name, data_type, options }) => {
      const present = this.named(name);
      if (!present) return [this.create(plannedField(name, data_type, options))];
      const lacking = missingFrom(optionsOf(present), options);
      const kept = `Left the field ${quoted(present.name)} as it is`;
      if (present.dataType !== data_type)
        this.context.adjust(`${kept}: ${present.dataType}, not ${data_type}.`);
      else if (lacking.length > 0) this.context.adjust(`${kept}, without ${listed(lacking)}.`);
      return [];
    });
  }
}
