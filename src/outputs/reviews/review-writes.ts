import { threadName } from "../../base/places.js";
import type { Receipt } from "../../base/results.js";
import { atPull } from "../../github/repositories.js";
import { ownReviews } from "../../github/reviews.js";
import { BODY_LIMIT } from "../../text/frame.js";
import type { BodyOptions, PlanContext, PlannedWrite, TargetContext } from "../plan.js";
import { type Draft, type Part, isVerdict, placeName } from "./draft-review.js";
import { foreseen, mended } from "./mend-review.js";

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

const sizeOf = (part: Part) => [...textsInBody([part]), `${part.context.ownMarker}\n`].join(SEPARATOR).length;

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

/** The review of ours that holds the item's part. */
export async function findReview(
  { github, target }: TargetContext,
  item: PlanContext,
): Promise<Receipt | undefined> {
  const found = (await ownReviews(github, target)).find(({ body }) => item.isFromThisItem(body));
  return found && { id: found.id, url: found.url };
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
  const markers = others.map(({ context }) => context.ownMarker);
  return (await compose(text, { ...framing(draft, text !== ""), markers })).text;
}

async function reviewWrite(whole: Draft, parts: Group, room: number): Promise<PlannedWrite> {
  const draft = { ...whole, parts };
  const { lead, commit } = draft;
  const { github, target, run } = lead;
  const event = parts.find(isVerdict)?.event ?? "COMMENT";
  const body = await bodyOf(draft, parts, room);
  const comments = parts.flatMap(({ place, text = "" }) =>
    place
      ? [{ ...place, start_side: place.start_line === undefined ? undefined : place.side, body: text }]
      : [],
  );
  const writesOf = (next: Draft | undefined) => next && reviewWrites(next);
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
      const { data } = await github.rest.pulls.createReview({ ...atPull(target), ...review });
      if (data.state !== STATES[event]) lead.adjust(`GitHub recorded the review as ${data.state}.`);
      return { id: String(data.id), url: data.html_url };
    },
    once: () => findReview(lead, parts[0].context),
    fallback: async (failure) => writesOf(await mended(draft, failure)),
    foresee: async () => writesOf(await foreseen(draft)),
  };
}

/** One review, or more where one body would not hold it all. Each ends with the markers of its own parts. */
export async function reviewWrites(draft: Draft): Promise<PlannedWrite[]> {
  const { compose, ownMarker } = draft.lead;
  const frame = await compose("-", { ...framing(draft, true), limit: Infinity });
  const room = BODY_LIMIT - frame.text.length + ownMarker.length;
  return Promise.all(inGroups(draft.parts, room).map((parts) => reviewWrite(draft, parts, room)));
}
