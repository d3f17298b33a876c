import { threadName } from "../../base/places.js";
import type { Shown } from "../../base/results.js";
import { createComment } from "../../github/comments.js";
import { type GitHubFailure, isFailure } from "../../github/failure.js";
import { atPull } from "../../github/repositories.js";
import { BODY_LIMIT } from "../../text/frame.js";
import { instead } from "../fallbacks.js";
import type { BodyOptions } from "../context.js";
import type { PlannedWrite, Writes } from "../plan.js";
import { getDiff, linesAt } from "./diff.js";
import { type Draft, type Part, isVerdict, placeName } from "./draft-review.js";
import { findInReviews, findPart, findReview } from "./find-review.js";
import { IN_THE_DIFF, asComment, foreseen, mended, withMoved } from "./mend-review.js";
import { PENDING_IN_THE_WAY, clearingOfPending, isBlockedByPending } from "./pending-review.js";

// A rule also ends a list, into which the next text's indented code would otherwise fall as prose.
const SEPARATOR = "\n\n---\n\n";
const STATES = { COMMENT: "COMMENTED", APPROVE: "APPROVED", REQUEST_CHANGES: "CHANGES_REQUESTED" };

type Group = [Part, ...Part[]];

const textsInBody = (parts: Part[]) => parts.flatMap(({ text, place }) => (place ? [] : (text ?? [])));

function framing({ footer, bodyFooters }: Draft, hasText: boolean): BodyOptions {
  const shown =
    typeof footer === "string" ? { always: true, none: false, "if-body": hasText }[footer] : footer;
  return { form: "comment", footer: shown, after: bodyFooters };
}

const sizeOf = (part: Part) =>
  [...textsInBody([part]), `${part.context.identity.marker}\n`].join(SEPARATOR).length;

/** Shares the parts out among as few reviews as hold their texts and markers whole. */
function inGroups(parts: Part[], room: number): Group[] {
  const groups: Group[] = [];
  let left = 0;
  for (const part of [...parts.filter(({ moved }) => !moved), ...parts.filter(({ moved }) => moved)]) {
    const size = sizeOf(part);
    if (size <= left) groups.at(-1)?.push(part);
    else groups.push([part]);
    left = (size <= left ? left : room) - size;
  }
  return groups;
}

async function bodyOf(draft: Draft, parts: Group, room: number): Promise<string> {
  const [first, ...others] = parts;
  const { compose, adjust, run } = first.context;
  const text = textsInBody(parts).join(SEPARATOR);
  // The caution of a threat warning is the one thing that is worth a cut.
  if (first.moved && sizeOf(first) > room && !run.threat) {
    adjust("The remark fills a review of its own, with no room for a footer.");
    return (await compose(text, { form: "bare" })).text;
  }
  const markers = others.map(({ context }) => context.identity.marker);
  return (await compose(text, { ...framing(draft, text !== ""), markers })).text;
}

/** GitHub can publish a review, and still answer that it failed, or that a line could not be resolved. */
function withDoubt(error: unknown, hasInline: boolean): unknown {
  if (!isFailure(error) || error.facts.status !== 422) return error;
  if (/line could not be resolved/i.test(error.message)) return error.with({ ambiguous: true });
  // An internal error that lasts can be about one of the remarks, so the review is then mended.
  return hasInline && error.kind === "transient" ? error.with({ kind: "rejected", mayPass: true }) : error;
}

async function afterRefusal(draft: Draft, failure: GitHubFailure): Promise<Writes | undefined> {
  if (!isBlockedByPending(failure)) return writesOf(await mended(draft, failure));
  const clearing = draft.pending ? undefined : await clearingOfPending(draft.lead);
  if (clearing) return [clearing, ...(await reviewWrites({ ...draft, pending: "cleared" }))];
  return writesOf(await asComment(draft, PENDING_IN_THE_WAY));
}

/** The remarks that a review which was found does not hold, in the body of a further one. */
async function lostRemarks(draft: Draft): Promise<Writes> {
  const parts: Part[] = [];
  for (const part of draft.parts)
    if (part.place && !(await findInReviews(draft.lead, part))) parts.push(part);
  return (
    (await writesOf(await withMoved({ ...draft, parts }, "GitHub published the review without it"))) ?? []
  );
}

function commentWrite({ lead }: Draft, [first]: Group, body: string): PlannedWrite {
  const { github, target, run } = lead;
  return {
    action: `comment on ${threadName(target, run.repo)}`,
    shows: { body },
    async perform() {
      const { id, url } = await createComment(github, { thread: target }, body);
      return { id, url };
    },
    once: () => findPart(lead, first),
  };
}

/** The lines that each suggestion would replace, by its place. */
async function replacedLines({ lead, parts }: Draft): Promise<Shown | undefined> {
  const places = parts.flatMap(({ place, text }) => (place && text?.includes("suggestion") ? place : []));
  const diff = places.length > 0 && (await lead.check(IN_THE_DIFF, () => getDiff(lead.github, lead.target)));
  return diff
    ? Object.fromEntries(places.map((place) => [placeName(place), linesAt(diff, place)]))
    : undefined;
}

async function reviewWrite(whole: Draft, parts: Group, room: number): Promise<PlannedWrite> {
  const draft = { ...whole, parts };
  const { lead, commit } = draft;
  const { github, target, run } = lead;
  const event = parts.find(isVerdict)?.event ?? "COMMENT";
  const body = await bodyOf(draft, parts, room);
  if (draft.pending === "kept") return commentWrite(draft, parts, body);
  const comments = parts.flatMap(({ place, text = "" }) =>
    place
      ? [{ ...place, start_side: place.start_line === undefined ? undefined : place.side, body: text }]
      : [],
  );
  let isFound = false;
  return {
    action: `review ${threadName(target, run.repo)}`,
    shows: {
      event,
      commit: commit?.sha,
      "inline remarks": comments.map(placeName).join("\n") || undefined,
      body,
    },
    async perform() {
      const review = { commit_id: commit?.sha, event, body, ...(comments.length > 0 && { comments }) };
      const { data } = await github.rest.pulls
        .createReview({ ...atPull(target), ...review })
        .catch((error: unknown) => {
          throw withDoubt(error, comments.length > 0);
        });
      if (data.state !== STATES[event]) lead.adjust(`GitHub recorded the review as ${data.state}.`);
      return { id: String(data.id), url: data.html_url };
    },
    async once() {
      const found = await (comments.length > 0 ? findReview : findInReviews)(lead, parts[0]);
      isFound = found !== undefined;
      return found;
    },
    readBefore: () => replacedLines(draft),
    ifRefused: {
      ...instead((failure) => afterRefusal(draft, failure)),
      foresee: async () => writesOf(await foreseen(draft)),
    },
    followUps: () => (isFound ? lostRemarks(draft) : []),
  };
}

const writesOf = (draft: Draft | undefined) => draft && reviewWrites(draft);

/** One review, or more where one body would not hold it all. Each ends with the markers of its own parts. */
export async function reviewWrites(draft: Draft): Promise<Writes> {
  const { compose, identity } = draft.lead;
  const frame = await compose("-", { ...framing(draft, true), limit: Infinity });
  const room = BODY_LIMIT - frame.text.length + identity.marker.length;
  return Promise.all(inGroups(draft.parts, room).map((parts) => reviewWrite(draft, parts, room)));
}
