import * as z from "zod";
import { digText } from "../base/json.js";
import type { Thread } from "../base/places.js";
import type { GitHub } from "./client.js";
import { atThread } from "./discussions.js";
import { isFailure } from "./failure.js";
import { atIssue, stateKey } from "./issues.js";
import { cache } from "./read-cache.js";
import { listLabels } from "./repositories.js";

/** GraphQL may know rationales, confidences and suggestions only when it is asked for this feature. */
export const SUGGESTIONS_FEATURE = "update_issue_suggestions";

const ACTIONS = {
  PendingLabelSuggestion: "add_label",
  PendingAssigneeSuggestion: "add_assignee",
  PendingTypeSuggestion: "set_type",
  PendingFieldSuggestion: "add_field",
  PendingCloseSuggestion: "close_issue",
} as const;

export type SuggestedAction = (typeof ACTIONS)[keyof typeof ACTIONS];

/** A change to an issue that GitHub has held for review. It awaits that, or a person has dismissed it. */
export interface Suggestion {
  action: string;
  /** The label, login, type or field, where GitHub says. Empty for a close, or for clearing the type. */
  name?: string;
  rationale?: string;
  isDismissed?: boolean;
}

interface Suggestions {
  listed: Suggestion[];
  /** False if GitHub kept a listing from the token, so that an absence proves nothing. */
  isComplete: boolean;
  /** GitHub offers neither listing, and has not said that the token lacks access. */
  seemsOff: boolean;
}

const PENDING = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { issue(number: $number) { pendingSuggestions { __typename
    ... on PendingLabelSuggestion { rationale label { name } }
    ... on PendingAssigneeSuggestion { rationale assignee { ... on Actor { name: login } } }
    ... on PendingTypeSuggestion { rationale issueType { name } }
    ... on PendingFieldSuggestion { rationale issueField { ... on IssueFieldCommon { name } } }
    ... on PendingCloseSuggestion { rationale } } } } }`;

async function listPending(github: GitHub, issue: Thread): Promise<Suggestion[] | undefined> {
  const path = ["repository", "issue", "pendingSuggestions"];
  const shape = z.array(z.unknown()).nullish();
  const pending = await github.graphql(PENDING, atThread(issue), path, shape, SUGGESTIONS_FEATURE);
  const actions = new Map(Object.entries(ACTIONS));
  return pending?.map((entry) => ({
    action: actions.get(digText(entry, "__typename") ?? "") ?? "",
    name: ["label", "assignee", "issueType", "issueField"]
      .map((key) => digText(entry, key, "name") ?? "")
      .join(""),
    rationale: digText(entry, "rationale"),
  }));
}

/** Only REST lists these, and it gives what they are about as an id. */
async function listDismissed(github: GitHub, issue: Thread): Promise<Suggestion[]> {
  const route = "GET /repos/{owner}/{repo}/issues/{issue_number}/suggestions";
  const listed = await github.paginate<unknown>(route, {
    ...atIssue(issue),
    state: "dismissed",
    per_page: 100,
  });
  // What was dismissed before this run says nothing of this run's changes.
  const all = listed.filter(
    (entry) => !(Date.parse(digText(entry, "created_at") ?? "") < Date.parse(github.session.earliestWrite)),
  );
  const labels = all.length > 0 ? await listLabels(github, issue.repo) : [];
  return all.map((entry) => {
    const action = digText(entry, "action") ?? "";
    const label = labels.find(({ id }) => String(id) === digText(entry, "target_id"));
    const name = action === "add_label" ? label?.name : action === "close_issue" ? "" : undefined;
    return { action, name, rationale: digText(entry, "rationale"), isDismissed: true };
  });
}

/** The listings are a preview of GitHub's, and take triage access. */
async function ifOffered<T>(read: Promise<T>): Promise<{ value?: T; isDenied?: boolean }> {
  try {
    return { value: await read };
  } catch (error) {
    if (isFailure(error, "permission", "not-found", "rejected"))
      return { isDenied: error.kind === "permission" };
    throw error;
  }
}

const known = cache<Suggestions>("write");

export function listSuggestions(github: GitHub, issue: Thread): Promise<Suggestions> {
  return known.get(github.readCache, stateKey(issue), async () => {
    const both = [await ifOffered(listPending(github, issue)), await ifOffered(listDismissed(github, issue))];
    const listed = both.flatMap(({ value }) => value ?? []);
    const isComplete = both.every(({ value }) => value !== undefined);
    return {
      listed,
      isComplete,
      seemsOff: !isComplete && listed.length === 0 && !both.some(({ isDenied }) => isDenied),
    };
  });
}
