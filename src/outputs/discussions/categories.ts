import { misconfigured } from "../../base/problem.js";
import { listed, quoted, sameName } from "../../base/words.js";
import type { Category } from "../../github/discussions.js";
import type { PlanContext } from "../context.js";
import { replaced } from "../shared/adjustments.js";

/** Matches by id, then by name, then by slug. */
export function findCategory(
  categories: readonly Category[],
  wanted: string | undefined,
): Category | undefined {
  if (wanted === undefined) return undefined;
  return (
    categories.find(({ id }) => id === wanted) ??
    categories.find(({ name }) => sameName(name, wanted)) ??
    categories.find(({ slug }) => sameName(slug, wanted))
  );
}

/** The category for a new discussion. Each wish that is not met is reported. */
export function chooseCategory(
  { settings, repo, adjust }: PlanContext<{ category?: string; required_category?: string }>,
  categories: readonly [Category, ...Category[]],
  asked: string | undefined,
): Category {
  const find = (wanted: string | undefined) => findCategory(categories, wanted);
  const choices = listed(
    categories.map(({ name }) => name),
    25,
  );
  const required = find(settings.required_category);
  if (settings.required_category !== undefined && !required) {
    throw misconfigured("create-discussion.required-category", {
      value: settings.required_category,
      reason: `is not a category of ${repo}`,
      fix: `Set it to one of ${choices}.`,
    });
  }
  const chosen = required ?? find(asked) ?? find(settings.category) ?? find("Announcements") ?? categories[0];
  const wishes = [
    ["The agent's category", asked],
    ["The category setting", settings.category],
  ] as const;
  for (const [source, wanted] of wishes) {
    if (wanted === undefined || find(wanted) === chosen) continue;
    const outcome = `The discussion goes in ${quoted(chosen.name)}.`;
    if (!find(wanted))
      adjust(
        `${source}, ${quoted(wanted)}, is not among those of ${repo}: ${choices}. ${outcome}`,
        replaced(wanted, chosen.name),
      );
    else if (required)
      adjust(`${source}, ${quoted(wanted)}, gives way to required-category. ${outcome}`, {
        ...replaced(wanted, chosen.name),
        ownSetting: { "required-category": wanted },
      });
  }
  return chosen;
}
