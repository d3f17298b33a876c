import * as z from "zod";
import { duration, flag, name, names, phrase } from "../../schema/fields.js";
import type { PlanContext } from "../context.js";
import type { Parsed } from "../declare.js";
import { closeKeySetting } from "../shared/older.js";

export const discussionSettings = () => ({
  category: name(
    "The category (id, name or slug) when the agent names none. Unset, it is Announcements or the first.",
  ).optional(),
  required_category: name("The category of every discussion, whatever the agent names.").optional(),
  title_prefix: phrase("Put before each title.").optional(),
  labels: names("Labels for every discussion. They must exist.").default([]),
  allowed_labels: names("The labels that the agent may add. `*` is a wildcard.").optional(),
  min_body_length: z.number().int().min(0).describe("Refuse a body with fewer characters.").default(0),
  expires: duration("When gh-aw's maintenance workflow should close the discussion.").optional(),
  fallback_to_issue: flag("Open an issue where discussions are off, or the token may not start one.").default(
    true,
  ),
  close_older_discussions: flag(
    "Close this workflow's discussions from earlier runs, in the same category.",
  ).default(false),
  close_older_key: closeKeySetting(),
});

export type DiscussionContext = PlanContext<Parsed<ReturnType<typeof discussionSettings>>>;
