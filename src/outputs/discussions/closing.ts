import * as z from "zod";
import { type Thread, threadName, threadUrl } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import { discussionId, getDiscussion, ownOpenDiscussions } from "../../github/discussions.js";
import { isFailure } from "../../github/failure.js";
import { fillTemplate } from "../../text/templates.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { type SeriesContext, noteOnSuperseded, supersededBy } from "../shared/older.js";

export const CLOSE_REASONS = ["RESOLVED", "DUPLICATE", "OUTDATED"] as const;

const CLOSE = `mutation ($input: CloseDiscussionInput!) { closeDiscussion(input: $input) { discussion { closed } } }`;

export function closeDiscussionWrite(
  { github, run }: PlanContext,
  discussion: Thread,
  reason: (typeof CLOSE_REASONS)[number],
): PlannedWrite {
  const action = `close ${threadName(discussion, run.repo)}`;
  const isClosed = async () => !(await getDiscussion(github, discussion)).open;
  return {
    action,
    shows: { state: "closed", reason },
    async perform() {
      const input = { discussionId: await discussionId(github, discussion), reason };
      try {
        if (await github.graphql(CLOSE, { input }, ["closeDiscussion", "discussion", "closed"], z.boolean()))
          return;
      } catch (error) {
        // A refusal to close what is closed already is no failure.
        if (isFailure(error, "rejected") && (await isClosed())) return;
        throw error;
      }
      const fix = "Check that the token may close other people's discussions.";
      throw failed({ action, entity: threadName(discussion), cause: "GitHub left it open", fix });
    },
    once: async () => ((await isClosed()) ? {} : undefined),
  };
}

/** Closes the discussions of the same series and category that a new one supersedes. */
export async function closeOlderDiscussions(
  context: SeriesContext,
  made: Thread,
  categoryId: string | undefined,
): Promise<PlannedWrite[]> {
  const { github, repo, run, check, texts } = context;
  const open = await check("which older discussions would be closed", () => ownOpenDiscussions(github, repo));
  const inCategory = (open ?? []).filter((discussion) => discussion.categoryId === categoryId);
  const text = fillTemplate(
    texts.messages.close_older_discussion ?? "Superseded by #{new_discussion_number}.",
    {
      new_discussion_number: String(made.placeholder ?? made.number),
      new_discussion_url: threadUrl(run.serverUrl, made),
      workflow_name: run.workflow.name,
      run_url: run.url,
    },
  );
  const writes: PlannedWrite[] = [];
  for (const thread of supersededBy(context, made, inCategory)) {
    writes.push(await noteOnSuperseded(context, thread, text));
    writes.push(closeDiscussionWrite(context, thread, "OUTDATED"));
  }
  return writes;
}
