import * as z from "zod";
import { lazy } from "../base/lazy.js";
import { misconfigured } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { splitList } from "../base/words.js";
import { choice, described, matching, names } from "../schema/fields.js";
import { alias, mark } from "../schema/marks.js";
import type { Level, Trust } from "./integrity.js";
import type { Scope } from "./scope.js";

const levelSetting = (description: string) =>
  choice(description, ["merged", "approved", "unapproved", "none"]);

const OWNER = "[a-z\\d][a-z\\d_-]*";
const REPO_OR_PREFIX = "[a-z\\d._-]+\\*?";

function listOf(description: string, entry: string, expects: string, loners: readonly string[]) {
  const list = z
    .array(mark(matching(new RegExp(`^(?:${entry})$`)), { expects }))
    .refine(
      (entries) => entries.length < 2 || !entries.some((each) => loners.includes(each)),
      `has ${loners.join(" or ")} beside other entries`,
    );
  const whole = `${loners.join(" or ")} alone, or a list of ${expects}`;
  return mark(described(description, list), { expects: whole });
}

const scopeSetting = lazy(() =>
  alias(
    listOf(
      "The repositories that the agent may read. The default is `all`.",
      `all|public|${OWNER}/(?:\\*|${REPO_OR_PREFIX})`,
      "owner/repo, owner/* or owner/prefix*, in lower case",
      ["all", "public"],
    ).optional(),
    "repos",
  ),
);

export const leakGuardSchema = lazy(() =>
  z.object({
    allowed_repos: scopeSetting(),
    write_sink: mark(
      z
        .object({
          accept: listOf(
            "The secrecy tags under which the agent may still write.",
            `\\*|private:${OWNER}(?:/${REPO_OR_PREFIX})?`,
            "private:owner, private:owner/repo or private:owner/prefix*, in lower case",
            ["*"],
          ),
        })
        .describe("Refuse all writes unless `accept` lists each secrecy tag that `allowed-repos` gives.")
        .optional(),
      { bareIsEmpty: true },
    ),
  }),
);

export const policySchema = lazy(() =>
  z.object({
    min_integrity: levelSetting(
      "The level that the trigger must reach. The default is `approved` in a public repository, and `none` in a private one.",
    ).optional(),
    blocked_users: names("Authors who are always denied.").default([]),
    trusted_users: names("Authors whose content is at least `approved`.").default([]),
    trusted_bots: names("Apps whose content is `approved`, besides GitHub's own.").default([]),
    approval_labels: names("Labels that make the item that has one at least `approved`.").default([]),
    allowed_repos: scopeSetting(),
  }),
);

export interface Policy extends Trust {
  minimum?: Level;
  scope: Scope;
}

/** An entry that matches nobody would leave the user whom it means to block unblocked. */
function loginsIn(key: string, entries: readonly string[]): string[] {
  const logins = entries.flatMap(splitList).map((login) => login.replace(/^@/, ""));
  const value = logins.find((login) => !/^[\w.-]+(?:\[bot\])?$/i.test(login));
  if (value === undefined) return logins;
  const fix = "Write each account's exact login, with commas or line breaks between them.";
  throw misconfigured(key, { value, reason: "is not a GitHub login", fix });
}

/** Every list comes out sorted and in lower case, so that equal policies are equal values. */
export function policyOf(written: z.output<ReturnType<typeof policySchema>>, variables: Environment): Policy {
  const joined = (entries: readonly string[], variable = "") =>
    [...new Set([...entries, ...splitList(variable)].map((entry) => entry.toLowerCase()))].sort();
  const logins = (key: string, entries: readonly string[], variable: string) =>
    joined([...loginsIn(key, entries), ...loginsIn(`GH_AW_${variable}`, [variables[variable] ?? ""])]);
  return {
    minimum: written.min_integrity,
    blockedUsers: logins("blocked-users", written.blocked_users, "GITHUB_BLOCKED_USERS"),
    trustedUsers: logins("trusted-users", written.trusted_users, "GITHUB_TRUSTED_USERS"),
    trustedBots: joined(loginsIn("trusted-bots", written.trusted_bots)),
    approvalLabels: joined(written.approval_labels, variables.GITHUB_APPROVAL_LABELS),
    scope: joined(written.allowed_repos ?? ["all"]),
  };
}

/** gh-aw's `GH_AW_MIN_INTEGRITY`. */
export function variableLevel({ MIN_INTEGRITY: value }: Environment) {
  const { success, data } = levelSetting("").optional().safeParse(value?.toLowerCase());
  if (success) return data;
  const fix = "Set it to merged, approved, unapproved or none.";
  throw misconfigured("GH_AW_MIN_INTEGRITY", { value, reason: "is not an integrity level", fix });
}
