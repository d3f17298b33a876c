import { getIssue } from "../../github/issues.js";
import { choice, flag, title } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import type { PlanContext, TargetContext } from "../plan.js";

/** Why the agent makes a change, which GitHub shows in the issue's timeline. */
export const intentFields = () => ({
  rationale: mark(title("Why, in a sentence.", 280).optional(), { droppable: true }),
  confidence: mark(choice("How sure you are.", ["LOW", "MEDIUM", "HIGH"]).optional(), { droppable: true }),
  suggest: flag("Propose the change for a person to accept, instead of making it.").optional(),
});

export const intentSettings = () => ({
  issue_intent: flag("`false` discards the agent's rationale, confidence and suggest.").optional(),
});

export interface Intent {
  rationale?: string;
  confidence?: "LOW" | "MEDIUM" | "HIGH";
  suggest?: boolean;
}

export const hasIntent = ({ rationale, confidence, suggest }: Intent): boolean =>
  rationale !== undefined || confidence !== undefined || suggest === true;

/** The intent to send, or undefined if there is none. */
export function intentOf(
  { rationale, confidence, suggest }: Intent,
  { settings, adjust }: PlanContext<{ issue_intent?: boolean }>,
): Intent | undefined {
  if (!hasIntent({ rationale, confidence, suggest })) return undefined;
  if (settings.issue_intent !== false) return { rationale, confidence, suggest };
  if (suggest) adjust("The change is made rather than suggested, because issue-intent is false.");
  return undefined;
}

/** Issues do, and pull requests do not. */
export async function takesIntents({ github, target, check }: TargetContext): Promise<boolean> {
  const kind =
    target.kind ??
    (await check("whether the target is a pull request", () => getIssue(github, target)))?.kind;
  return kind !== "pull_request";
}

const REST_CONFIDENCE = { LOW: "low", MEDIUM: "medium", HIGH: "high" } as const;

export function restIntent(intent: Intent) {
  return { ...intent, confidence: intent.confidence && REST_CONFIDENCE[intent.confidence] };
}

export function describeIntent(intent: Intent | undefined): string | undefined {
  if (!intent) return undefined;
  const { rationale, confidence, suggest } = intent;
  return [suggest && "suggestion only", confidence && `${confidence.toLowerCase()} confidence`, rationale]
    .filter(Boolean)
    .join("; ");
}
