import * as z from "zod";
import { lazy } from "../base/lazy.js";
import { tokenSetting } from "../outputs/common.js";
import { atLeast, choice, described, flag, names, phrase } from "../schema/fields.js";
import { alias } from "../schema/marks.js";

const amount = (description: string) => described(description, atLeast(0));

export const mentionsSchema = lazy(() =>
  z.object({
    enabled: flag("`false` disarms every mention.").default(true),
    allow_context: flag("Allow the people in the event, and the author of what is commented on.").default(
      true,
    ),
    allowed: names("Logins and `org/team` names that may be mentioned. `*` is a wildcard.").default([]),
    allowed_collaborators: alias(
      flag("Allow the repository's collaborators, at one request a name.").default(false),
      "allow_team_members",
    ),
    allowed_teams: names("Teams, as `org/team`, whose members may be mentioned.").default([]),
    max: amount("The most people that one text may notify. A comment notifies at most 10.").default(50),
  }),
);

export const messagesSchema = lazy(() =>
  z.object({
    footer: phrase("Replaces the footer.").optional(),
    footer_install: phrase("Replaces the footer's install hint.").optional(),
    body_header: phrase("Stands above every text.").optional(),
    detection_warning: phrase("Replaces the caution shown after a threat-detection warning.").optional(),
    staged_title: phrase("Replaces a preview's heading.").optional(),
    staged_description: phrase("Replaces the line below a preview's heading.").optional(),
    issue_created: phrase("The status comment's note on a new issue.").optional(),
    pull_request_created: phrase("The status comment's note on a new pull request.").optional(),
    commit_pushed: phrase("The status comment's note on a push.").optional(),
    close_older_discussion: phrase("The comment on a superseded discussion.").optional(),
    activation_comments: flag("`false` writes no notes to the status comment.").optional(),
    append_only_comments: flag("Post those notes as new comments, and hide no older comments.").optional(),
  }),
);

/** The settings that belong to no one type. */
export const generalSchema = lazy(() =>
  z.object({
    staged: flag("Preview everything, and write nothing.").default(false),
    github_token: tokenSetting("A token that replaces the step's.").optional(),
    footer: flag("The default for each type's `footer`.").default(true),
    fail_fast: flag("After an item goes wrong, withhold all the rest.").default(false),
    allowed_domains: names(
      "Hosts that links may lead to, besides GitHub's. Each covers its subdomains; `*` covers all.",
    ).default([]),
    links: choice(
      "`redact` cuts an off-list address down to its host; `quote` keeps it readable, as code; `strict` redacts inside code too.",
      ["redact", "quote", "strict"],
    ).optional(),
    allowed_github_references: names(
      "Repositories that references may link to; `repo` is this one. Unset allows all.",
    ).optional(),
    max_bot_mentions: amount("How many closing keywords, such as `fixes #1`, stay live in one text.").default(
      10,
    ),
    mentions: described(
      "Who may be notified. `false` is nobody.",
      z.union([z.boolean(), mentionsSchema()]),
    ).default(true),
    messages: messagesSchema().describe("Templates for what the action itself writes.").default({}),
    activation_comments: flag("The same as `messages.activation-comments`.").optional(),
  }),
);

/** Keys of gh-aw's `safe-outputs:` that its compiler or its other jobs act on. */
export const FOREIGN_KEYS = [
  "threat_detection",
  "runs_on",
  "env",
  "steps",
  "needs",
  "environment",
  "concurrency_group",
  "timeout_minutes",
  "id_token",
  "group_reports",
  "report_failure_as_issue",
  "report_failed_jobs",
  "failure_issue_repo",
  "push_repo_memory",
  "scripts",
  "actions",
  "steer",
  "linear_token",
];

/** gh-aw's templates for its other jobs. It is also a JSON Schema pattern, which takes no flags. */
export const FOREIGN_MESSAGES =
  /^(?:run|agent[-_]?[fF]ailure|detection[-_]?(?:[fF]ailure|[eE]ngine)|footer[-_]?[wW]orkflow[-_]?[rR]ecompile)/;

export const isForeignMessage = (key: string): boolean => FOREIGN_MESSAGES.test(key.toLowerCase());
