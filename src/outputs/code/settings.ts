import * as z from "zod";
import { KB, type SizeLimit } from "../../git/size-limit.js";
import { choice, name, names, phrase, repository, whole } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import { tokenSetting } from "../common.js";
import type { Parsed } from "../declare.js";
import type { PlanContext } from "../context.js";
import { type FileRules, fileRuleSettings, protectionOf, protectionPolicy } from "../shared/file-rules.js";

/** What both types that carry commits take. */
export const changeSettings = () => ({
  ...fileRuleSettings(),
  excluded_files: names("Files whose changes are left out of the commits.").default([]),
  max_patch_size: whole(
    "The most that the commits may change, in KB: their diffs, plus their binary files.",
  ).default(4096),
  max_patch_files: whole("The most files that the commits may change.").default(100),
  if_no_changes: choice(
    "What a missing or empty change is: a skip with a warning, a silent skip, or an error.",
    ["warn", "ignore", "error"],
  ).default("warn"),
  patch_format: choice("Which file is used when the agent leaves both.", ["bundle", "am"]).default("bundle"),
  signed_commits: z
    .union([z.boolean(), z.enum(["required"])])
    .describe(
      "`true` has GitHub sign the commits where it can, and pushes otherwise; `required` refuses instead; `false` always pushes.",
    )
    .default(true),
  commit_title_suffix: phrase("Put after the first line of each commit message.").optional(),
  head_repo: repository("A fork that holds the branch.").optional(),
  head_github_token: tokenSetting("The token that writes to `head-repo`.").optional(),
  github_token_for_extra_empty_commit: tokenSetting(
    "A token that adds an empty commit, so that CI starts. The default is `GH_AW_CI_TRIGGER_TOKEN`.",
  ).optional(),
  checkout_mapping: z
    .record(z.string(), z.string())
    .describe("The folder of each repository's checkout, if it cannot be found.")
    .default({}),
});

export type ChangeSettings = Parsed<ReturnType<typeof changeSettings>>;
export type ChangeContext = PlanContext<ChangeSettings>;

export const sizeLimit = (settings: ChangeSettings): SizeLimit => ({
  bytes: settings.max_patch_size * KB,
  files: settings.max_patch_files,
  hasExclusions: settings.excluded_files.length > 0,
});

const fromAgentJob = <S extends z.ZodType>(schema: S) =>
  mark(schema.optional(), { droppable: true, internal: true });

/** What gh-aw's agent job adds to an item. */
export const transportFields = () => ({
  base_commit: fromAgentJob(
    z
      .string()
      .trim()
      .toLowerCase()
      .regex(/^[\da-f]{40}$/)
      .describe("The commit that the patch was made on."),
  ),
  patch_path: fromAgentJob(
    name("The patch's file. Only its name counts: it is looked for beside this file.", 4096),
  ),
  bundle_path: fromAgentJob(name("Likewise for the bundle.", 4096)),
});

export const WORKFLOW_ADVICE =
  "A change to .github/workflows takes an app's or a user's token with the workflows permission.";

export const IGNORED_FIELDS = ["base_branch", "diff_size"];

/** A file that `allowed-files` spells out, and that protection then stops all the same. */
export function contradictions(rules: FileRules): string[] {
  const policy = protectionPolicy(rules);
  if (policy === "allowed" || policy === "request-review") return [];
  return (rules.allowed_files ?? []).flatMap((path) => {
    const breach = path.includes("*") ? undefined : protectionOf(rules, path);
    return breach
      ? [`allowed-files lists ${path}, but it ${breach.rule}, and protection comes first. ${breach.fix}`]
      : [];
  });
}
