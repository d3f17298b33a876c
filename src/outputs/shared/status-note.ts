import { Problem } from "../../base/problem.js";
import { commentAddress } from "../../github/comments.js";
import { isFailure } from "../../github/failure.js";
import { fillTemplate } from "../../text/templates.js";
import { optional } from "../fallbacks.js";
import type { PlanContext } from "../context.js";
import type { Writes } from "../plan.js";
import { editComment, postComment } from "./comment.js";

/** Tells the run's status comment, if there is one, what was made. */
export async function statusNote(
  context: PlanContext,
  template: string,
  values: Record<string, string>,
): Promise<Writes> {
  const { run, adjust, texts } = context;
  const { statusComment, event } = run;
  if (!statusComment || texts.messages.activation_comments === false) return [];
  const text = fillTemplate(template, values);
  const options = { form: "bare", part: "status" } as const;
  if (texts.messages.append_only_comments) {
    return event.trigger
      ? [optional(await postComment(context, { thread: event.trigger }, text, options))]
      : [];
  }
  try {
    const edit = await editComment(
      context,
      commentAddress(statusComment.repo, statusComment.id),
      text,
      "append",
      options,
    );
    return [optional({ ...edit, action: "add a note to the run's status comment" })];
  } catch (error) {
    if (!(error instanceof Problem || isFailure(error, "not-found", "permission"))) throw error;
    adjust(`The run's status comment was not updated: ${error.message.replace(/\.$/, "")}.`);
    return [];
  }
}
