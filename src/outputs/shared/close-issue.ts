import * as z from "zod";
import { type Thread, threadName } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import { sameName } from "../../base/words.js";
import type { GitHub } from "../../github/client.js";
import { atIssue, getIssue, issueIds } from "../../github/issues.js";
import { SUGGESTIONS_FEATURE } from "../../github/suggestions.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { replaced } from "./adjustments.js";
import { changeOrHold } from "./held.js";
import { type Intent, describeIntent, withIntentIfKnown } from "./intent.js";

export const CLOSE_REASONS = ["completed", "not_planned", "duplicate"] as const;

interface Closing {
  reason: (typeof CLOSE_REASONS)[number];
  duplicateOf?: Thread;
  intent?: Intent;
}

export const showState = ({ open }: { open: boolean }): string => (open ? "open" : "closed");

const CLOSE = `mutation ($input: CloseIssueInput!) { closeIssue(input: $input) { issue { closed stateReason } } }`;

async function sendClose(github: GitHub, issue: Thread, { reason, duplicateOf, intent }: Closing) {
  const original = duplicateOf && (await issueIds(github, duplicateOf));
  if (!intent) {
    const change = { state: "closed", state_reason: reason, duplicate_issue_id: original?.id } as const;
    const { data } = await github.rest.issues.update({ ...atIssue(issue), ...change });
    return { closed: data.state === "closed", stateReason: data.state_reason };
  }
  // Only GraphQL takes an intent with the change of state.
  const input = {
    issueId: (await issueIds(github, issue)).nodeId,
    stateReason: reason.toUpperCase(),
    duplicateIssueId: original?.nodeId,
    rationale: intent.rationale,
    confidence: intent.confidence,
    isSuggestion: intent.suggest,
  };
  const shape = z.object({ closed: z.boolean(), stateReason: z.string().nullish() });
  return github.graphql(CLOSE, { input }, ["closeIssue", "issue"], shape, SUGGESTIONS_FEATURE);
}

/** For an issue that is open. On a closed one, GitHub may put this reason in place of a person's. */
export function closeIssueWrite(context: PlanContext, issue: Thread, closing: Closing): PlannedWrite {
  const { github, run, adjust } = context;
  const { reason, duplicateOf, intent } = closing;
  const name = threadName(issue, run.repo);
  const action = `${intent?.suggest ? "suggest closing" : "close"} ${name}`;
  const inEffect = (closed: boolean) => ({ names: closed ? [""] : [] });
  return {
    action,
    shows: {
      state: "closed",
      reason,
      "duplicate of": duplicateOf && threadName(duplicateOf, issue.repo),
      intent: describeIntent(intent),
    },
    ...changeOrHold(context, {
      issue,
      action: "close_issue",
      changes: [{ name: "", intent }],
      async send() {
        const { closed, stateReason } = await withIntentIfKnown(context, intent, (sent) =>
          sendClose(github, issue, { ...closing, intent: sent }),
        );
        if (closed && stateReason && !sameName(stateReason, reason))
          adjust(
            `GitHub has ${name} closed as ${stateReason.toLowerCase()}, not as ${reason}.`,
            replaced(reason, stateReason.toLowerCase()),
          );
        return inEffect(closed);
      },
      read: async () => inEffect(!(await getIssue(github, issue)).open),
      onIgnored() {
        const fix = "Check that the token may close other people's issues.";
        throw failed({ action, entity: threadName(issue), cause: "GitHub left it open", fix });
      },
    }),
  };
}
