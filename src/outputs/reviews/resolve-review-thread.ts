import * as z from "zod";
import { threadName } from "../../base/places.js";
import { failed, invalid } from "../../base/problem.js";
import { getReviewThread } from "../../github/reviews.js";
import { name } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";

const ADVICE =
  'To resolve a thread, GitHub wants "contents: write" as well. If that is granted, set a user\'s token in github-token.';

const RESOLVE = `mutation ($input: ResolveReviewThreadInput!) {
  resolveReviewThread(input: $input) { thread { isResolved } } }`;

export const resolvePullRequestReviewThread = defineTargetedOutput({
  name: "resolve_pull_request_review_thread",
  description: "Mark a thread of review comments on a pull request as resolved.",
  defaultMax: 10,
  example: { item: { thread_id: "PRRT_kwDOABCD1234" } },
  permissions: { contents: "write", "pull-requests": "write" },
  tokenAdvice: ADVICE,
  fields: () => ({ thread_id: name("The thread's node id, which starts with PRRT_.") }),
  settings: () => ({}),
  target: {
    field: "pull_request_number",
    kinds: ["pull_request"],
    async homeOf({ thread_id }, github) {
      const { pull } = await getReviewThread(github, thread_id);
      if (pull) return pull;
      const fix = "Give the node id of the thread itself, which starts with PRRT_.";
      throw invalid("thread_id", { value: thread_id, reason: "is not a review thread", fix });
    },
  },
  async plan({ thread_id: threadId }, { github, target, run, check }) {
    const isResolved = async () => (await getReviewThread(github, threadId)).isResolved;
    if (await check("whether the thread is resolved already", isResolved))
      return { outcome: "already-applied", reason: "The thread is resolved already." };
    const action = `resolve a review thread of ${threadName(target, run.repo)}`;
    return [
      {
        action,
        shows: { thread: threadId },
        async perform() {
          const path = ["resolveReviewThread", "thread", "isResolved"];
          if (await github.graphql(RESOLVE, { input: { threadId } }, path, z.boolean())) return;
          throw failed({ action, entity: threadName(target), cause: "GitHub left it open", fix: ADVICE });
        },
        once: async () => ((await isResolved()) ? {} : undefined),
      },
    ];
  },
});
