import * as z from "zod";
import type { Parsed } from "../declare.js";
import type { PlanContext, PlannedWrite } from "../plan.js";
import { type FieldPlanner, fieldDefinitions } from "./fields.js";
import { viewSchema } from "./views.js";

/** What the maintainer wants in every project that a type writes to. */
export const layoutSettings = () => ({
  field_definitions: fieldDefinitions("Fields to create where they are missing. A failure only warns."),
  views: z
    .array(viewSchema())
    .describe("Views to create where they are missing. A failure only warns.")
    .default([]),
});

export function configuredFields(
  { settings }: PlanContext<Parsed<ReturnType<typeof layoutSettings>>>,
  fields: FieldPlanner,
): PlannedWrite[] {
  return fields.define(settings.field_definitions).map((write) => ({ ...write, bestEffort: true }));
}
