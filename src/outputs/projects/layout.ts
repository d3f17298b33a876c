import * as z from "zod";
import type { Parsed } from "../declare.js";
import { optional } from "../fallbacks.js";
import type { PlanContext } from "../context.js";
import type { Writes } from "../plan.js";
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
): Writes {
  return fields.define(settings.field_definitions).map(optional);
}
