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
export interface Standing {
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
  send(changes: readonly Change[]): Promise<Standing>;
  read(): Promise<Standing>;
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
  const unmadeIn = ({ names }: Standing) =>
    changes.filter(({ name }) => missingFrom(names, [name]).length > 0);

  /** Of the unmade changes, those that GitHub lists, and those of which it will not say. */
  async function heldIn(standing: Standing): Promise<{ held: Change[]; unclear: Change[] }> {
    const { refused = [], impossible = [] } = standing;
    const open = unmadeIn(standing).filter(
      ({ name, intent }) => intent && ![...refused, ...impossible].includes(name),
    );
    if (open.length === 0 || issue.kind === "pull_request") return { held: [], unclear: [] };
    const { listed: all, isComplete } = await listSuggestions(github, issue);
    const held = open.filter((change) => all.some((each) => each.action === action && isAbout(each, change)));
    return { held, unclear: isComplete ? [] : open.filter((change) => !held.includes(change)) };
  }

  function receiptOf(standing: Standing, held: Change[], isCertain: boolean): Receipt {
    if (held.length === 0) return standing.receipt ?? {};
    const names = namesOf(held).filter(Boolean);
    const what = `the ${NOUNS[action]} of ${threadName(issue, run.repo)}${names.length > 0 ? ` (${listed(names)})` : ""}`;
    const reason = isCertain
      ? `GitHub has held ${what} for review: it takes effect only if a person accepts it on the issue.`
      : `GitHub has not made ${what}, and has probably held it for review. The token cannot list suggestions, so look on the issue.`;
    const isAll = !request.isPart && unmadeIn(standing).length === changes.length;
    const extent = held.every(({ intent }) => intent?.suggest) ? "as-asked" : isAll ? "all" : "some";
    return { ...standing.receipt, held: { extent, reason } };
  }

  let unsent = changes;
  return {
    async perform() {
      let standing = await request.send(unsent);
      const { held, unclear } = await heldIn(standing);
      const waiting = [...held, ...unclear];
      const ignoredIn = (now: Standing) => unmadeIn(now).filter((change) => !waiting.includes(change));
      // GitHub has been seen to drop a label that comes with an intent, and to take its plain name.
      const plain = ignoredIn(standing).filter(
        ({ intent }) => action === "add_label" && intent && isFirm(intent),
      );
      if (plain.length > 0) {
        adjust(
          `Dropped the rationale and confidence of ${listed(namesOf(plain))}: GitHub took no label with them.`,
          removedIntents(plain.map(({ intent }) => intent)),
        );
        standing = await request.send(plain.map(({ name }) => ({ name })));
      }
      const ignored = ignoredIn(standing);
      const areAll = ignored.length === changes.length;
      const unreported = areAll ? namesOf(ignored) : missingFrom(standing.refused ?? [], namesOf(ignored));
      if (unreported.length > 0) request.onIgnored(unreported, areAll);
      return receiptOf(standing, waiting, unclear.length === 0);
    },
    async once() {
      const standing = await request.read();
      const { held } = await heldIn(standing);
      unsent = changes.filter((change) => !held.includes(change));
      return held.length === unmadeIn(standing).length ? receiptOf(standing, held, true) : undefined;
    },
    ...(changes.some(({ intent }) => intent) && {
      holdable: {
        async mayResend() {
          const { isComplete, seemsOff } = await listSuggestions(github, issue);
          return isComplete || (seemsOff && changes.every(({ intent }) => isFirm(intent)));
        },
        async afterSending() {
          const standing = await request.read();
          const { held, unclear } = await heldIn(standing);
          const waiting = [...held, ...unclear];
          // A person may have dealt with it in a way that the listings do not show.
          const unmade = waiting.length > 0 ? waiting : unmadeIn(standing);
          return receiptOf(standing, unmade, unclear.length === 0);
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
