import * as z from "zod";
import { digText } from "../../base/json.js";
import { sameThread, threadName } from "../../base/places.js";
import { invalid } from "../../base/problem.js";
import { stateKey } from "../../github/issues.js";
import { slot } from "../../github/read-cache.js";
import { phrase } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import type { TargetContext } from "../context.js";
import type { Batch, Plan, Writes } from "../plan.js";
import { supersedeOlder } from "./dismissals.js";
import { type Draft, type Part, isVerdict, placeName } from "./draft-review.js";
import { findPart } from "./find-review.js";
import { reviewWrites } from "./review-writes.js";

export const reviewSettings = () => ({
  commit_id: mark(
    z
      .string()
      .trim()
      .regex(/^[\da-f]{7,64}$/i)
      .describe("The commit that was reviewed. The default is `GH_AW_HEAD_SHA`, then the event's."),
    { expects: "a commit's SHA" },
  ).optional(),
  footer: z
    .union([z.boolean(), z.enum(["always", "none", "if-body"])])
    .describe("When the review's body gets a visible footer. Hidden markers are always written.")
    .optional(),
  body_footer: phrase("A paragraph of your own in the review's body.").optional(),
});

/** The commit that the run was started for, unless that is another pull request's. */
function commitOfRun({ run: { event, variables }, target }: TargetContext): Draft["commit"] {
  const { trigger, payload } = event;
  if (trigger && !sameThread(trigger, target)) return undefined;
  const told =
    digText(payload, "pull_request", "head", "sha") ?? digText(payload, "workflow_run", "head_sha");
  const sha = variables.HEAD_SHA ?? (trigger && told);
  return sha === undefined ? undefined : { sha, isGuess: !trigger };
}

/** As with separate reviews on GitHub, the last verdict stands, and a comment does not undo one. */
function withOneVerdict(parts: Part[]): Part[] {
  const last = parts.findLast(isVerdict);
  return parts.map((part) => {
    if (part === last || !isVerdict(part)) return part;
    if (part.event !== last?.event)
      part.context.adjust(
        `A later item's ${last?.event ?? ""} replaces this ${part.event ?? ""}. The text is kept.`,
        { changes: [{ was: part.event ?? "", became: last?.event ?? "" }] },
      );
    return { ...part, event: "COMMENT" };
  });
}

const followUps = ({ context }: Part) =>
  context.settings.supersede_older_reviews ? supersedeOlder(context) : Promise.resolve([]);

/** The review that all of a run's items for one pull request share. */
class Review implements Batch {
  readonly submits = new Set<Part>();
  readonly remarks = new Set<Part>();

  async plan(): Promise<Writes> {
    const parts = withOneVerdict([...this.submits, ...this.remarks]);
    const [first] = parts;
    if (!first || parts.every((part) => part.text === undefined && !isVerdict(part)))
      throw invalid("The review", { reason: "is empty", fix: "Give a body, or add a review comment." });
    const lead = first.context;
    const settings = parts.map(({ context }) => context.settings);
    const sha = settings.find(({ commit_id }) => commit_id !== undefined)?.commit_id;
    for (const { context } of parts) {
      if (context.github !== lead.github)
        context.adjust("Sent with the github-token of submit-pull-request-review.");
      if ((context.settings.commit_id ?? sha) !== sha)
        context.adjust("Sent with the commit-id of submit-pull-request-review.");
    }
    let isComment = false;
    const draft = {
      onComment: () => void (isComment = true),
      lead,
      parts,
      commit: sha === undefined ? commitOfRun(lead) : { sha, isGuess: false },
      footer: settings.find(({ footer }) => footer !== undefined)?.footer,
      bodyFooters: [...new Set(settings.map(({ body_footer }) => body_footer))],
    };
    const [writes, dismissals] = [await reviewWrites(draft), await followUps(first)];
    // A comment gives no verdict, so it supersedes none.
    return [{ writes, followUps: () => (isComment ? [] : dismissals) }];
  }
}

const reviews = slot("run", () => new Map<string, Review>());

/** Adds an item's part to the review of its pull request, unless an earlier attempt has posted that part. */
export async function joinReview(part: Part): Promise<Plan> {
  const { context, place, event, text } = part;
  const { github, target, run, earlier } = context;
  const action = `add ${place ? "a remark " : ""}to the review of ${threadName(target, run.repo)}`;
  const shows = { at: place && placeName(place), event, body: text };
  const receipt = await earlier(() => findPart(context, part));
  if (receipt) {
    const found = () => Promise.resolve(receipt);
    const isComment = receipt.values?.home !== undefined;
    return [{ action, shows, once: found, perform: found }, ...(isComment ? [] : await followUps(part))];
  }
  const all = reviews(github.readCache);
  const review = all.get(stateKey(target)) ?? new Review();
  all.set(stateKey(target), review);
  return {
    action,
    shows,
    leads: !place && review.submits.size === 0,
    enter() {
      (place ? review.remarks : review.submits).add(part);
      return review;
    },
  };
}
