import * as z from "zod";
import { threadName } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import { type PullRequest, getPullRequest } from "../../github/repositories.js";
import type { TargetContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";

export const DRAFT_ADVICE =
  'To change whether a pull request is a draft, GitHub wants "contents: write" as well. If that is granted, set a user\'s token in github-token.';

export const readDraftState = ({ github, target, check }: TargetContext) =>
  check("whether the pull request is a draft", () => getPullRequest(github, target));

/** REST has no way to change `draft`, and ignores the attempt. */
export function setDraft({ github, target, run }: TargetContext, draft: boolean, pull?: PullRequest) {
  const name = threadName(target, run.repo);
  const action = draft ? `turn ${name} into a draft` : `mark ${name} as ready for review`;
  const [mutation, input] = draft
    ? ["convertPullRequestToDraft", "ConvertPullRequestToDraftInput"]
    : ["markPullRequestReadyForReview", "MarkPullRequestReadyForReviewInput"];
  return {
    action,
    before: { draft: pull?.draft?.toString() },
    shows: { draft: String(draft) },
    async perform() {
      const isDraft = await github.graphql(
        `mutation ($input: ${input}!) { ${mutation}(input: $input) { pullRequest { isDraft } } }`,
        { input: { pullRequestId: pull?.node_id } },
        [mutation, "pullRequest", "isDraft"],
        z.boolean(),
      );
      if (isDraft === draft) return { url: pull?.html_url };
      throw failed({
        action,
        entity: threadName(target),
        cause: "GitHub left it as it was",
        fix: DRAFT_ADVICE,
      });
    },
    once: async () =>
      (await getPullRequest(github, target)).draft === draft ? { url: pull?.html_url } : undefined,
  } satisfies PlannedWrite;
}
