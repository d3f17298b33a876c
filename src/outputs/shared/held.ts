import { type Thread, threadName } from "../../base/places.js";
import type { Receipt } from "../../base/results.js";
import { listed, sameName } from "../../base/words.js";
import { type ThreadState, getIssue } from "../../github/issues.js";
import { isAgentLogin } from "../../github/pacing.js";
import { type SuggestedAction, type Suggestion, listSuggestions } from "../../github/suggestions.js";
import type { PlanContext, TargetContext } from "../context.js";
import type { PlannedWrite, WriteGroup } from "../plan.js";
import { type Intent, isFirm, removedIntents } from "./intent.js";
import { missingFrom } from "./names.js";

/** One label, login, type or field. The name of a close is empty. */
export interface Change {
  name: string;
  intent?: Intent;
}

/** The issue, as far as a request concerns it. */
export interface InEffect {
  /** The names that are in effect. */
  names: string[];
  /** Those that GitHub has turned down, and so does not hold. `send` has warned of them. */
  refused?: string[];
  /** Those that it has ignored and cannot be holding. */
  impossible?: string[];
  receipt?: Receipt;
}

interface ChangeRequest {
  issue: Thread;
  action: SuggestedAction;
  changes: readonly Change[];
  /** The item makes other changes too, so it stands even if all of these are held. */
  isPart?: boolean;
  send(changes: readonly Change[]): Promise<InEffect>;
  read(): Promise<InEffect>;
  /** Fails or warns, for the names that GitHub has neither made nor held. */
  onIgnored(names: string[], areAll: boolean): void;
}

const NOUNS: Record<SuggestedAction, string> = {
  add_label: "labelling",
  add_assignee: "assignment",
  set_type: "change of type",
  add_field: "field change",
  close_issue: "closing",
};

const namesOf = (changes: readonly Change[]) => changes.map(({ name }) => name);

function isAbout({ action, name, rationale, isDismissed }: Suggestion, change: Change): boolean {
  const sameRationale = (rationale ?? "") === (change.intent?.rationale ?? "");
  if (isDismissed && !sameRationale) return false;
  if (name === undefined) return sameRationale && Boolean(rationale);
  if (action === "add_assignee" && isAgentLogin(name)) return isAgentLogin(change.name);
  // A field's name does not say which value was suggested.
  return sameName(name, change.name) && (action !== "add_field" || sameRationale);
}

/**
 * The working parts of a write that changes an issue. GitHub answers with success when it holds a change
 * that has an intent for review, and also when it ignores one. Only its suggestions tell the two apart.
 */
export function changeOrHold(
  { github, run, adjust }: PlanContext,
  request: ChangeRequest,
): Pick<PlannedWrite, "holdable"> & {
  perform(): Promise<Receipt>;
  once: () => Promise<Receipt | undefined>;
} {
  const { issue, action, changes } = request;
  const unmadeIn = ({ names }: InEffect) =>
    changes.filter(({ name }) => missingFrom(names, [name]).length > 0);

  /** Of the unmade changes, those that GitHub lists, and those of which it will not say. */
  async function heldIn(inEffect: InEffect): Promise<{ held: Change[]; unclear: Change[] }> {
    const { refused = [], impossible = [] } = inEffect;
    const open = unmadeIn(inEffect).filter(
      ({ name, intent }) => intent && ![...refused, ...impossible].includes(name),
    );
    if (open.length === 0 || issue.kind === "pull_request") return { held: [], unclear: [] };
    const { listed: all, isComplete } = await listSuggestions(github, issue);
    const held = open.filter((change) => all.some((each) => each.action === action && isAbout(each, change)));
    return { held, unclear: isComplete ? [] : open.filter((change) => !held.includes(change)) };
  }

  function receiptOf(inEffect: InEffect, held: Change[], isCertain: boolean): Receipt {
    if (held.length === 0) return inEffect.receipt ?? {};
    const names = namesOf(held).filter(Boolean);
    const what = `the ${NOUNS[action]} of ${threadName(issue, run.repo)}${names.length > 0 ? ` (${listed(names)})` : ""}`;
    const reason = isCertain
      ? `GitHub has held ${what} for review: it takes effect only if a person accepts it on the issue.`
      : `GitHub has not made ${what}, and has probably held it for review. The token cannot list suggestions, so look on the issue.`;
    const isAll = !request.isPart && unmadeIn(inEffect).length === changes.length;
    const extent = held.every(({ intent }) => intent?.suggest) ? "as-asked" : isAll ? "all" : "some";
    return { ...inEffect.receipt, held: { extent, reason } };
  }

  let unsent = changes;
  return {
    async perform() {
      let inEffect = await request.send(unsent);
      const { held, unclear } = await heldIn(inEffect);
      const waiting = [...held, ...unclear];
      const ignoredIn = (now: InEffect) => unmadeIn(now).filter((change) => !waiting.includes(change));
      // GitHub has been seen to drop a label that comes with an intent, and to take its plain name.
      const plain = ignoredIn(inEffect).filter(
        ({ intent }) => action === "add_label" && intent && isFirm(intent),
      );
      if (plain.length > 0) {
        adjust(
          `Dropped the rationale and confidence of ${listed(namesOf(plain))}: GitHub took no label with them.`,
          removedIntents(plain.map(({ intent }) => intent)),
        );
        inEffect = await request.send(plain.map(({ name }) => ({ name })));
      }
      const ignored = ignoredIn(inEffect);
      const areAll = ignored.length === changes.length;
      const unreported = areAll ? namesOf(ignored) : missingFrom(inEffect.refused ?? [], namesOf(ignored));
      if (unreported.length > 0) request.onIgnored(unreported, areAll);
      return receiptOf(inEffect, waiting, unclear.length === 0);
    },
    async once() {
      const inEffect = await request.read();
      const { held } = await heldIn(inEffect);
      unsent = changes.filter((change) => !held.includes(change));
      return held.length === unmadeIn(inEffect).length ? receiptOf(inEffect, held, true) : undefined;
    },
    ...(changes.some(({ intent }) => intent) && {
      holdable: {
        async mayResend() {
          const { isComplete, seemsOff } = await listSuggestions(github, issue);
          return isComplete || (seemsOff && changes.every(({ intent }) => isFirm(intent)));
        },
        async afterSending() {
          const inEffect = await request.read();
          const { held, unclear } = await heldIn(inEffect);
          const waiting = [...held, ...unclear];
          // A person may have dealt with it in a way that the listings do not show.
          const unmade = waiting.length > 0 ? waiting : unmadeIn(inEffect);
          return receiptOf(inEffect, unmade, unclear.length === 0);
        },
      },
    }),
  };
}

/** Adds what is to replace something. The old goes only once the new is in effect, and not while it is held. */
export function addThenRemove(
  { github, target, check }: TargetContext,
  adding: PlannedWrite[],
  removing: (issue: ThreadState) => PlannedWrite[],
): WriteGroup {
  return {
    writes: adding,
    async followUps() {
      const issue = await check("the target's present state", () => getIssue(github, target));
      return issue ? removing(issue) : [];
    },
  };
}
