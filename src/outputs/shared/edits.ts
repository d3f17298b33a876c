import * as z from "zod";
import { KIND_NAMES, threadName } from "../../base/places.js";
import { forbidden, invalid } from "../../base/problem.js";
import type { Shown } from "../../base/results.js";
import { dashed } from "../../base/words.js";
import { type ThreadState, getIssue } from "../../github/issues.js";
import { requireSaved } from "../../github/replies.js";
import { choice, flag } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import type { Operation } from "../../text/body-edit.js";
import type { PlanContext, TargetContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { removed } from "./adjustments.js";

export const operationField = (description: string) =>
  choice(description, ["replace", "append", "prepend", "replace-island"]);

export const allowedOperations = () =>
  z.array(operationField("")).describe("The only ways in which the agent may change the text.").optional();

export function requireOperation(operation: Operation, allowed: Operation[] | undefined): void {
  if (!allowed || allowed.includes(operation)) return;
  const fix = `Use one of allowed-operations (${allowed.join(", ")}), or add it there.`;
  throw forbidden("operation", { value: operation, reason: "is not allowed", fix });
}

/** `allow_title`, which gh-aw's frontmatter writes as a bare `title:`. */
export const allowSetting = (field: string, byDefault: boolean) =>
  mark(flag(`Whether the agent may change the ${field}.`).default(byDefault), {
    aliases: [field],
    bareIsTrue: true,
  });

/** The value if the settings let the agent change that field. Otherwise it is dropped and reported. */
export function ifAllowed<T>(
  { adjust }: PlanContext,
  field: string,
  allowed: boolean,
  value: T | undefined,
): T | undefined {
  if (value === undefined || allowed) return value;
  const key = dashed(`allow_${field}`);
  adjust(`Dropped the ${field}: set ${key}: true to let the agent change it.`, {
    ...removed([value]),
    ownSetting: { [key]: true },
  });
  return undefined;
}

/** Refuses an item that gives none of the `fields`, or none that is left in `permitted`. */
export function requireChange<Field extends string>(
  item: Partial<Record<Field, unknown>>,
  fields: readonly Field[],
  permitted: Record<string, unknown>,
): void {
  if (Object.values(permitted).some((value) => value !== undefined)) return;
  const asked = fields.filter((field) => item[field] !== undefined);
  if (asked.length === 0)
    throw invalid("the item", { reason: "changes nothing", fix: `Give one of ${fields.join(", ")}.` });
  throw forbidden("the item", {
    reason: "changes only what the settings do not allow",
    fix: `Set ${asked.map((field) => dashed(`allow_${field}`)).join(" or ")} to true.`,
  });
}

const EFFECTS: Record<Operation, string> = {
  replace: "is replaced by this",
  append: "stays, above this",
  prepend: "stays, below this",
  "replace-island": "stays, but for the part that this workflow added before",
};

/** For a preview that cannot read the body, and so cannot show an edit as a diff. */
export const effectOnUnread = (operation: Operation): Shown => ({ "the present body": EFFECTS[operation] });

interface ThreadEdit {
  title?: string;
  body?: string;
  operation: Operation;
  send(text: {
    title?: string;
    body?: string;
  }): Promise<{ html_url: string; title: string; body?: string | null }>;
  /** Whether the thread has whatever else the request changes. */
  hasTheRest?(thread: ThreadState): boolean;
}

/** The one request that changes the title and body of an issue or pull request. */
export async function editThread(context: TargetContext, change: ThreadEdit) {
  const { github, target, run, check, texts } = context;
  const { title, body: text, operation } = change;
  const edit = text === undefined ? undefined : texts.composeEdit(text, operation, { form: "edit" });
  const read = () => getIssue(github, target);
  const what = `the ${KIND_NAMES[target.kind ?? "issue"]}'s present body`;
  const present = edit && (await check(what, read));
  const body = await edit?.applyTo(present?.body ?? "");
  return {
    action: `update ${threadName(target, run.repo)}`,
    before: (thread) => ({ title: thread.title, body: thread.body }),
    shows: { title, ...(edit && !present && effectOnUnread(operation)), body },
    leaves: (thread) => ({ title: title ?? thread.title, body: body ?? thread.body }),
    async perform() {
      const sent = { title, body: await edit?.applyTo((await read()).body) };
      const reply = await change.send(sent);
      requireSaved(sent, reply);
      return { url: reply.html_url };
    },
    async once() {
      const thread = await read();
      const asAsked = (title ?? thread.title) === thread.title && (change.hasTheRest?.(thread) ?? true);
      return (edit ? edit.isIn(thread.body) : asAsked) ? { url: thread.url } : undefined;
    },
  } satisfies PlannedWrite;
}
