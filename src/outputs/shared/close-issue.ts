import { type Thread, threadName } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import { atIssue, getIssue, issueIds } from "../../github/issues.js";
import type { PlanContext, PlannedWrite } from "../plan.js";
import { type Intent, describeIntent } from "./intent.js";

export const CLOSE_REASONS = ["completed", "not_planned", "duplicate"] as const;

export interface Closing {
  reason: (typeof CLOSE_REASONS)[number];
  duplicateOf?: Thread;
  intent?: Intent;
}

export const showState = ({ open }: { open: boolean }): string => (open ? "open" : "closed");

export function closeIssueWrite({ github, run }: PlanContext, issue: Thread, closing: Closing): PlannedWrite {
  const { reason, duplicateOf, intent } = closing;
  const action = `${intent?.suggest ? "suggest closing" : "close"} ${threadName(issue, run.repo)}`;
  return {
    action,
    shows: {
      state: "closed",
      reason,
      "duplicate of": duplicateOf && threadName(duplicateOf, issue.repo),
      intent: describeIntent(intent),
    },
    async perform() {
      const original = duplicateOf && (await issueIds(github, duplicateOf));
      // Only GraphQL takes an intent with the change of state.
      if (intent) {
        await github.mutate("closeIssue", {
          issueId: (await issueIds(github, issue)).nodeId,
          stateReason: reason.toUpperCase(),
          duplicateIssueId: original?.nodeId,
          rationale: intent.rationale,
          confidence: intent.confidence,
          isSuggestion: intent.suggest,
        });
        return undefined;
      }
      const change = { state: "closed", state_reason: reason, duplicate_issue_id: original?.id } as const;
      const { data } = await github.rest.issues.update({ ...atIssue(issue), ...change });
      if (data.state === "closed") return undefined;
      const fix = "Check that the token may close other people's issues.";
      throw failed({ action, entity: threadName(issue), cause: "GitHub left it open", fix });
    },
    once: intent?.suggest ? "journal" : async () => ((await getIssue(github, issue)).open ? undefined : {}),
  };
}
