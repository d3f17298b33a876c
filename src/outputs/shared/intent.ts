import { invalid } from "../../base/problem.js";
import { isFailure } from "../../github/failure.js";
import { getIssue } from "../../github/issues.js";
import { choice, flag, title } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import type { PlanContext, TargetContext } from "../context.js";
import { removed, replaced } from "./adjustments.js";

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

/** Unless a repository says otherwise, GitHub makes such a change at once, and holds any other for review. */
export const isFirm = ({ confidence = "HIGH", suggest }: Intent = {}): boolean =>
  confidence === "HIGH" && !suggest;

export const removedIntents = (intents: readonly (Intent | undefined)[]) =>
  removed(intents.flatMap((intent) => [intent?.rationale, intent?.confidence]));

/** The intent to send, or undefined if there is none. */
export function intentOf(
  { rationale, confidence, suggest }: Intent,
  { settings, adjust }: PlanContext<{ issue_intent?: boolean }>,
): Intent | undefined {
  if (!hasIntent({ rationale, confidence, suggest })) return undefined;
  if (settings.issue_intent !== false) return { rationale, confidence, suggest };
  if (suggest)
    adjust("The change is made rather than suggested, because issue-intent is false.", {
      ...replaced("suggested", "made"),
      ownSetting: { "issue-intent": null },
    });
  return undefined;
}

/** Issues do, and pull requests do not. */
export async function takesIntents({ github, target, check }: TargetContext): Promise<boolean> {
  const kind =
    target.kind ??
    (await check("whether the target is a pull request", () => getIssue(github, target)))?.kind;
  return kind !== "pull_request";
}

const UNKNOWN_INPUT = /\b(?:rationale|confidence|suggest|isSuggestion)\b/;

/** Sends a mutation with its intent. Where GitHub knows no intents, only a firm change is made without one. */
export async function withIntentIfKnown<T>(
  { adjust }: PlanContext,
  intent: Intent | undefined,
  send: (intent?: Intent) => Promise<T>,
): Promise<T> {
  try {
    return await send(intent);
  } catch (error) {
    const isUnknown =
      isFailure(error, "rejected") &&
      UNKNOWN_INPUT.test(error.message) &&
      /not defined|n't accept/.test(error.message);
    if (!intent || !isUnknown) throw error;
    if (!isFirm(intent)) {
      const reason = "is only suggested or unsure, and GitHub cannot hold it for review here";
      const fix = "Make it by hand, or set issue-intent: false to have such changes made.";
      throw invalid("the change", { reason, fix, code: "ERR_UNSUPPORTED" });
    }
    adjust("Dropped the rationale and confidence: GitHub takes neither here.", removedIntents([intent]));
    return send();
  }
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
