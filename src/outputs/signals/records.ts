import type * as z from "zod";

/** Makes a text field. A signal's text stays in the report, while an issue's is posted, so their roles differ. */
export type Text = (description: string, limit: number) => z.ZodString;

export const missingToolFields = (line: Text) => ({
  reason: line("What you needed it for.", 256),
  tool: line("Its name.", 128).optional(),
  alternatives: line("What could be done instead.", 512).optional(),
});

export const missingDataFields = (line: Text) => ({
  data_type: line("What is missing.", 128).optional(),
  reason: line("What you needed it for.", 256).optional(),
  context: line("Where you looked.", 256).optional(),
  alternatives: line("What could be done instead.", 256).optional(),
});

export const incompleteFields = (line: Text, passage = line) => ({
  reason: line("What stopped you.", 1024),
  details: passage("Anything that would help.", 65_000).optional(),
});
