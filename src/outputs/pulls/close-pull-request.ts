import { type Thread, threadName } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import { getIssue } from "../../github/issues.js";
import { atPull } from "../../github/repositories.js";
import { markdown } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import { optional } from "../fallbacks.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { showState } from "../shared/close-issue.js";
import { postComment, unlessThreadIsFull } from "../shared/comment.js";

export function closePullWrite({ github, run }: PlanContext, target: Thread): PlannedWrite {
  const action = `close ${threadName(target, run.repo)}`;
  return {
    action,
    shows: { state: "closed" },
    async perform() {
      const { data } = await github.rest.pulls.update({ ...atPull(target), state: "closed" });
      if (data.state === "closed") return;
      const fix = "Check that the token may close other people's pull requests.";
      throw failed({ action, entity: threadName(target), cause: "GitHub left it open", fix });
    },
    once: async () => ((await getIssue(github, target)).open ? undefined : {}),
  };
}

export const closePullRequest = defineTargetedOutput({
  name: "close_pull_request",
  description: "Close a pull request without merging it, with a comment that says why.",
  defaultMax: 1,
  example: { item: { body: "Superseded by the fix in 2.4.2." } },
  target: { field: "pull_request_number", kinds: ["pull_request"] },
  posts: true,
  comments: true,
  permissions: { "pull-requests": "write" },
  fields: () => ({ body: markdown("The closing comment.") }),
  settings: () => ({}),
  async plan(item, context) {
    const { target } = context;
    return [
      optional(unlessThreadIsFull(context, await postComment(context, { thread: target }, item.body))),
      {
        ...closePullWrite(context, target),
        before: (pull) => ({ state: showState(pull) }),
        leaves: () => ({ open: false }),
      },
    ];
  },
});
