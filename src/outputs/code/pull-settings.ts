import * as z from "zod";
import { duration, flag, name, names, phrase } from "../../schema/fields.js";
import type { Parsed } from "../declare.js";
import type { PlanContext } from "../context.js";
import { closeKeySetting } from "../shared/older.js";
import { changeSettings } from "./settings.js";

export const pullSettings = () => ({
  title_prefix: phrase("Put before each title.").optional(),
  labels: names("Labels for every pull request.").default([]),
  allowed_labels: names("The labels that the agent may add. `*` is a wildcard.").optional(),
  create_if_missing: flag("Let the agent's labels be created when they do not exist.").default(false),
  draft: flag("Open it as a draft. The item has no say.").default(true),
  reviewers: names("People to ask for a review. `copilot` is Copilot.").default([]),
  team_reviewers: names("Teams to ask for a review.").default([]),
  assignees: names("Assignees for the pull request, or for the issue that takes its place.").default([]),
  expires: duration("When gh-aw's maintenance workflow should close it.").optional(),
  auto_merge: z
    .union([z.boolean(), z.enum(["squash", "merge", "rebase"])])
    .describe("Turn on auto-merge. `true` is `squash`.")
    .default(false),
  auto_close_issue: flag(
    "Add `Fixes #N` for a triggering issue, unless the body closes one already.",
  ).default(true),
  allow_empty: flag("With no change, open the pull request with one empty commit.").default(false),
  base_branch: name(
    "The branch to merge into. The default is the base of the event's pull request, else the default branch.",
  ).optional(),
  allowed_base_branches: names("Patterns for the other bases that an item may name.").default([]),
  stacked: flag("Let an item's base be the branch of an earlier item.").default(true),
  branch_prefix: phrase("Put before each branch's name.").optional(),
  allowed_branches: names("Patterns for the branch names that the agent may use.").optional(),
  preserve_branch_name: flag("Add no suffix to the branch's name.").default(false),
  recreate_ref: flag(
    "With `preserve-branch-name`, replace a branch of that name, unless it is protected, the default, or in somebody else's open pull request.",
  ).default(false),
  close_older_pull_requests: flag("Close this workflow's pull requests from earlier runs.").default(false),
  close_older_key: closeKeySetting(),
  fallback_as_issue: flag(
    "Open an issue instead when GitHub refuses the branch or the pull request.",
  ).default(true),
  fallback_labels: names("Labels for that issue, in place of the pull request's.").optional(),
  ...changeSettings(),
});

export type PullContext = PlanContext<Parsed<ReturnType<typeof pullSettings>>>;
