import { threadName } from "../../base/places.js";
import type { Receipt } from "../../base/results.js";
import {
  type Comment,
  type CommentAddress,
  type CommentPlace,
  createComment,
  getComment,
  ownComments,
  updateComment,
} from "../../github/comments.js";
import { isThreadFull } from "../../github/known-refusals.js";
import type { Operation } from "../../text/body-edit.js";
import { instead } from "../fallbacks.js";
import type { Body, BodyOptions, PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { removed } from "./adjustments.js";

const receiptOf = ({ id, url, home }: Comment): Receipt => ({ id, url, values: { home } });

function addressOf(repo: string, { id = "", values }: Receipt): CommentAddress {
  const home = values?.home;
  return { repo, id, home: home === "review" || home === "discussion" ? home : "issue" };
}

export async function findComment({ github }: PlanContext, place: CommentPlace, body: Pick<Body, "isIn">) {
  const comments = await ownComments(github, place, github.session.earliestWrite);
  const found = comments.find((comment) => body.isIn(comment.body));
  return found && receiptOf(found);
}

/** Posts a comment on an issue, pull request or discussion. */
export async function postComment(
  context: PlanContext,
  place: CommentPlace,
  text: string,
  options: Partial<BodyOptions> = {},
): Promise<PlannedWrite> {
  const { github, compose, run } = context;
  const body = await compose(text, { form: "comment", ...options });
  return {
    action: `${place.replyTo === undefined ? "comment" : "reply"} on ${threadName(place.thread, run.repo)}`,
    shows: { body: body.text },
    perform: async () => receiptOf(await createComment(github, place, body.text)),
    once: () => findComment(context, place, body),
    revise(receipt, fill) {
      const address = addressOf(place.thread.repo, receipt);
      const current = async () => (await getComment(github, address)).body;
      return {
        action: "fill in the comment's references",
        shows: { body: fill(body.text) },
        perform: async () => updateComment(github, address, fill(await current())),
        once: async () => {
          const posted = await current();
          return fill(posted) === posted ? {} : undefined;
        },
      };
    },
  };
}

/** For a comment that only explains the item's change, which is made even if the thread has no room for it. */
export function unlessThreadIsFull({ adjust }: PlanContext, comment: PlannedWrite): PlannedWrite {
  return {
    ...comment,
    ifRefused: instead((failure) => {
      if (!isThreadFull(failure)) return undefined;
      adjust("Dropped the comment: the thread has as many as GitHub allows.", removed([comment.shows?.body]));
      return [];
    }),
  };
}

/** Changes a comment that exists. */
export async function editComment(
  { github, check, texts }: PlanContext,
  address: CommentAddress,
  text: string,
  operation: Operation,
  options: BodyOptions,
): Promise<PlannedWrite> {
  const edit = texts.composeEdit(text, operation, options);
  const read = () => getComment(github, address);
  const before = await check("the comment's present text", read);
  return {
    action: `edit comment ${address.id}`,
    before: { body: before?.body },
    shows: { body: await edit.applyTo(before?.body ?? "") },
    async perform() {
      const comment = await read();
      await updateComment(github, address, await edit.applyTo(comment.body));
      return receiptOf(comment);
    },
    async once() {
      const comment = await read();
      return edit.isIn(comment.body) ? receiptOf(comment) : undefined;
    },
  };
}
