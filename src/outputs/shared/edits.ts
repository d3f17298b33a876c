import { dashed } from "../../base/words.js";
import { choice, flag } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import type { PlanContext } from "../plan.js";

export const operationField = (description: string) =>
  choice(description, ["replace", "append", "prepend", "replace-island"]);

/** `allow_title`, which gh-aw's frontmatter writes as a bare `title:`. */
export const allowSetting = (field: string, byDefault: boolean) =>
  mark(flag(`Whether the agent may change the ${field}.`).default(byDefault), {
    aliases: [field],
    bareIsTrue: true,
  });

/** The value if the settings let the agent change that field. Otherwise it is dropped and reported. */
export function ifAllowed<T>(
  { adjust }: PlanContext,
  field: string,
  allowed: boolean,
  value: T | undefined,
): T | undefined {
  if (value === undefined || allowed) return value;
  adjust(`Dropped the ${field}: set ${dashed(`allow_${field}`)}: true to let the agent change it.`);
  return undefined;
}
