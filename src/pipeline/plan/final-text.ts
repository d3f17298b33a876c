import { type JsonObject, isObject } from "../../base/json.js";
import { threadName } from "../../base/places.js";
import { invalid } from "../../base/problem.js";
import { count, sameName, shorten } from "../../base/words.js";
import { pathName } from "../../schema/explain.js";
import { TEMPORARY_ID } from "../../schema/fields.js";
import { type MarkedField, mapRoles, markedFields } from "../../schema/roles.js";
import { chatEdit, withoutChatMarkup } from "../../text/chat-mentions.js";
import { excerpt } from "../../text/excerpts.js";
import type { Sanitised, TextPolicy } from "../../text/policy.js";
import type { Item } from "../context.js";
import type { TemporaryIds } from "../temporary-ids.js";
import { adjust, noteEdits } from "../item-result.js";
import { normaliseId, requireValid } from "../validate/fields.js";

export interface FinalText {
  fields: JsonObject;
  policy: TextPolicy;
  /** The issues that its closing keywords aim at. */
  closes: string[];
}

interface TextContext {
  repo: string;
  temporaryIds: TemporaryIds;
  policyFor(vouched: readonly string[]): TextPolicy;
  vouchFor(names: string[]): Promise<string[]>;
}

const isProse = ({ role }: MarkedField) => role === "markdown" || role === "title";

function withNumbers({ path, value }: MarkedField, { temporaryIds, repo }: TextContext): unknown {
  if (typeof value === "string") {
    const thread = temporaryIds.threadOf(pathName(path), normaliseId(value));
    if (sameName(thread.repo, repo)) return thread.placeholder === undefined ? thread.number : value;
    const fix = `Mention it in a string as #${normaliseId(value)}, which keeps the repository.`;
    throw invalid(pathName(path), { value, reason: `is in ${thread.repo}, which a number cannot say`, fix });
  }
  if (!isObject(value)) return value;
  const numbered = (entry: unknown) => {
    if (typeof entry !== "string" || !TEMPORARY_ID.test(entry.trim())) return entry;
    const thread = temporaryIds.threadOf(pathName(path), normaliseId(entry));
    return sameName(thread.repo, repo) ? String(thread.placeholder ?? thread.number) : threadName(thread);
  };
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, numbered(entry)]));
}

function cutPlain(
  { result }: Item,
  { path, value, limit = Infinity }: MarkedField,
  { secrets }: TextPolicy,
): unknown {
  if (typeof value !== "string" || value.length <= limit) return value;
  const cut = shorten(value, limit);
  const changes = [excerpt(value.slice(cut.length - 1), "…", secrets)];
  adjust(result, `${pathName(path)}: Cut to ${count(limit, "character")}.`, "warning", { changes });
  return cut;
}

async function sanitiseAll(
  { originals, type }: Item,
  prose: MarkedField[],
  context: TextContext,
): Promise<{ policy: TextPolicy; texts: Map<string, Sanitised> }> {
  if (prose.length === 0) return { policy: context.policyFor([]), texts: new Map() };
  const { sanitise, sanitiseTitle, fillIds } = await import("../../text/markdown.js");
  const nameOf = (id: string) => context.temporaryIds.nameOf(id, type.idsInText ? undefined : context.repo);
  const pass = (policy: TextPolicy) => {
    const entries = prose.map(({ role, path, value, limit = Infinity }): [string, Sanitised] => {
      const harmless = role === "title" ? sanitiseTitle : sanitise;
      const clean = harmless(originals.get(String(value)) ?? String(value), policy, limit);
      const text = type.idsInText === "kept" ? clean.text : fillIds(clean.text, nameOf);
      const fitting = text.length > limit ? harmless(text, policy, limit) : { text, edits: [] };
      const final = type.mayReachChat ? withoutChatMarkup(fitting.text) : fitting.text;
      const edits = [
        ...clean.edits,
        ...fitting.edits,
        ...(final === fitting.text ? [] : [chatEdit(fitting.text, policy.secrets)]),
      ];
      return [pathName(path), { ...clean, text: final, edits }];
    });
    return { policy, texts: new Map(entries) };
  };
  const first = pass(context.policyFor([]));
  const vouched = await context.vouchFor([
    ...new Set([...first.texts.values()].flatMap((text) => text.refusedMentions)),
  ]);
  return vouched.length > 0 ? pass(context.policyFor(vouched)) : first;
}

/** The item's fields as they will be sent: sanitised, cut to their limits, and with temporary ids filled in. */
export async function finalText(item: Item, context: TextContext): Promise<FinalText> {
  const schema = item.type.itemSchema();
  const { policy, texts } = await sanitiseAll(
    item,
    markedFields(schema, item.fields).filter(isProse),
    context,
  );
  for (const [field, { edits }] of texts) noteEdits(item.result, field, edits);
  const changed = mapRoles(schema, item.fields, (field) => {
    if (field.role === "data") return withNumbers(field, context);
    return field.role === "plain"
      ? cutPlain(item, field, policy)
      : (texts.get(pathName(field.path))?.text ?? field.value);
  });
  const fields = requireValid(item.type, changed, " once what is hidden in it has been removed");
  return { fields, policy, closes: [...new Set([...texts.values()].flatMap(({ closes }) => closes))] };
}
