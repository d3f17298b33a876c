import type { RunContext } from "../base/run-context.js";
import { type SearchKind, expiryLine, headers, visibleFooter } from "./footer.js";
import { attributionMarker, keyMarker, marker } from "./markers.js";
import { MEMORY_NOTE } from "./memory-comment.js";
import type { Messages } from "./templates.js";

export const BODY_LIMIT = 65_536;

/**
 * - `issue`, `pull_request`, `discussion`: the body of a new one.
 * - `comment`: a comment or a review.
 * - `memory`: a comment whose text is a `memoryBlock`.
 * - `edit`: text added to a body that exists. It does not claim that body for this workflow.
 * - `bare`: the text and its key alone.
 */
export type BodyForm = "issue" | "pull_request" | "discussion" | "comment" | "memory" | "edit" | "bare";

interface Framing {
  form: BodyForm;
  repo: string;
  key: string;
  footer: boolean;
  /** Paragraphs of ours that follow the agent's text, and survive when it is cut. */
  after: readonly (string | undefined)[];
  expiresAt?: number;
  markers: readonly (string | undefined)[];
}

const SEARCH_KINDS: Partial<Record<BodyForm, SearchKind>> = {
  pull_request: "pullrequests",
  discussion: "discussions",
};

const present = (parts: readonly (string | false | undefined)[]) =>
  parts.filter((part) => typeof part === "string" && part !== "");

/** What goes before and after the agent's text, in the order that gh-aw's readers expect. */
export function frame(run: RunContext, messages: Messages, framing: Framing): { head: string; tail: string } {
  const { form, repo, key, footer, expiresAt } = framing;
  if (form === "bare") {
    return { head: "", tail: `\n\n${present([...framing.markers, keyMarker(key)]).join("\n")}` };
  }
  const isNewThread = form !== "comment" && form !== "memory" && form !== "edit";
  const tracker = run.variables.TRACKER_ID;
  const trailer = present([
    (footer || !isNewThread) && attributionMarker(run),
    isNewThread && marker("workflow-id", run.workflow.id),
    form !== "edit" && marker("workflow-call-id", run.caller),
    ...framing.markers,
    keyMarker(key),
  ]);
  const visible = present([
    footer && visibleFooter(run, messages, repo, SEARCH_KINDS[form] ?? "issues"),
    expiresAt !== undefined && expiryLine(expiresAt),
  ]);
  const tail = present([
    form === "memory" && footer && MEMORY_NOTE,
    ...framing.after,
    tracker && marker("tracker-id", tracker),
    visible.join("\n>\n"),
    trailer.join("\n"),
  ]);
  return {
    head: headers(run, messages)
      .map((header) => `${header}\n\n`)
      .join(""),
    tail: `\n\n${tail.join("\n\n")}`,
  };
}
