import { matchesName } from "../../base/glob.js";
import { threadName } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import type { Receipt } from "../../base/results.js";
import { getIssue } from "../../github/issues.js";
import { type PullRequest, atPull, getPullRequest } from "../../github/repositories.js";
import { choice, markdown, names, title } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import { removed } from "../shared/adjustments.js";
import { requireMergeable, withMergeability } from "./merge-conditions.js";

const receiptIfMerged = ({ merged, html_url, merge_commit_sha }: PullRequest): Receipt | undefined =>
  merged ? { url: html_url, id: merge_commit_sha ?? undefined } : undefined;

export const mergePullRequest = defineTargetedOutput({
  name: "merge_pull_request",
  description:
    "Merge a pull request whose checks and reviews are all in order. Its base must be neither the default branch nor protected.",
  defaultMax: 1,
  example: { item: { merge_method: "squash", commit_title: "Fix the crash on start" } },
  target: { field: "pull_request_number", kinds: ["pull_request"] },
  permissions: { contents: "write", "pull-requests": "write", checks: "read", statuses: "read" },
  fields: () => ({
    merge_method: choice("How to merge.", ["merge", "squash", "rebase"]).default("merge"),
    commit_title: title("The title of the merge or squash commit.", 256).optional(),
    commit_message: markdown("The rest of that commit's message.").optional(),
  }),
  settings: () => ({
    allowed_branches: names("Patterns for the head branch. `*` stops at `/`, and `**` does not.").optional(),
    allowed_labels: names("It must have one of these labels, or the item is skipped.").optional(),
  }),
  async plan({ merge_method, ...message }, context) {
    const { settings, github, target, run, check, adjust } = context;
    const name = threadName(target, run.repo);
    const pull = await check("that the pull request may be merged", () => withMergeability(context));
    const receipt = pull && receiptIfMerged(pull);
    if (receipt) return { outcome: "already-applied", reason: `${name} is merged already.`, receipt };
    const { allowed_labels: allowed } = settings;
    if (
      pull &&
      allowed &&
      !(await getIssue(github, target)).labels.some((label) => matchesName(allowed, label))
    )
      return { outcome: "skipped", reason: `${name} has none of the labels in allowed-labels.` };
    if (pull) await requireMergeable(context, pull);

    const makesCommit = merge_method !== "rebase";
    if (!makesCommit && (message.commit_title ?? message.commit_message) !== undefined)
      adjust(
        "Dropped the commit's title and message: a rebase makes no commit of its own.",
        removed([message.commit_title, message.commit_message]),
      );
    const forGit = (text?: string) => text && context.texts.commitMessage(text).text;
    const harmless = {
      commit_title: forGit(message.commit_title),
      commit_message: forGit(message.commit_message),
    };
    // With `sha`, GitHub refuses if anything has been pushed since these checks.
    const request = { merge_method, sha: pull?.head.sha, ...(makesCommit && harmless) };
    const action = `merge ${name}`;
    return [
      {
        action,
        shows: request,
        leaves: () => ({ open: false }),
        async perform() {
          const { data } = await github.rest.pulls.merge({ ...atPull(target), ...request });
          if (data.merged) return { url: pull?.html_url, id: data.sha };
          throw failed({ action, entity: threadName(target), cause: data.message, fix: "Merge it by hand." });
        },
        once: async () => receiptIfMerged(await getPullRequest(github, target)),
      },
    ];
  },
});
