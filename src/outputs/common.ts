import * as z from "zod";
import { lazy } from "../base/lazy.js";
import { REPO_PATTERN } from "../base/places.js";
import {
  TEMPORARY_ID,
  atLeast,
  described,
  flag,
  matching,
  name,
  names,
  phrase,
  reference,
} from "../schema/fields.js";
import { alias, mark } from "../schema/marks.js";

export const tokenSetting = (description: string) =>
  mark(described(description, z.string().trim()), { secret: true });

/** The settings that the pipeline acts on, in groups that a declaration opts into. */
export const settingGroups = lazy(() => ({
  always: {
    max: described(
      "The most items of this type in a run. 0 is none, and -1 is unlimited.",
      atLeast(-1),
    ).optional(),
    min: described("The fewest items of this type that the agent must ask for.", atLeast(0)).optional(),
    staged: flag("Preview this type, and write nothing for it.").default(false),
    github_token: tokenSetting("A token for this type alone.").optional(),
    environment: name(
      "Refuse its items unless a reviewer has approved the run for this environment.",
    ).optional(),
  },
  repository: {
    target_repo: mark(
      described(
        "The repository to write to. `*` lets the item name any, or any of `allowed-repos` if that is set.",
        matching(new RegExp(`^\\*$|${REPO_PATTERN.source}`)),
      ),
      { expects: "owner/repo or *" },
    ).optional(),
    allowed_repos: names("Other repositories that an item may name. `owner/*` is a pattern.").default([]),
  },
  target: {
    target: mark(
      z
        .union([z.number().int().positive(), z.enum(["triggering", "*"])])
        .describe("Which issue, pull request or discussion items may act on."),
      { expects: "triggering, * or a number" },
    ).optional(),
    required_labels: names("The target must have all of these labels, or the item is skipped.").default([]),
    required_title_prefix: phrase(
      "The target's title must start with this, or the item is skipped.",
    ).optional(),
  },
  creates: {
    require_temporary_id: flag("Refuse an item that has no temporary_id.").default(false),
  },
  posts: {
    footer: flag("Whether the text gets a visible footer. Hidden markers are always written.").optional(),
    body_footer: phrase("A paragraph of your own below the text.").optional(),
  },
}));

export const commonSchema = lazy(() => {
  const { always, repository, target, posts, creates } = settingGroups();
  return z.object({ ...always, ...repository, ...target, ...posts, ...creates });
});

export type CommonSettings = z.output<ReturnType<typeof commonSchema>>;

const NUMBER_FIELDS = [
  "item_number",
  "issue_number",
  "pull_request_number",
  "discussion_number",
  "pull_number",
  "pr_number",
  "pr",
];

/** The item fields that the pipeline acts on. */
export const commonFields = {
  repo: () => name("The repository, as owner/name, if it is not the default one.").optional(),
  target: () =>
    alias(
      reference("The number, or a temporary id. Leave it out to act on the triggering item.").optional(),
      ...NUMBER_FIELDS,
    ),
  temporaryId: () =>
    mark(
      described("A name by which other items can refer to this one, as #aw_name.", matching(TEMPORARY_ID)),
      {
        expects: "aw_ followed by 3 to 12 letters, digits or underscores",
      },
    ).optional(),
};
