import * as z from "zod";
import { type JsonObject, digText, isList } from "../../base/json.js";
import type { Kind } from "../../base/places.js";
import { invalid } from "../../base/problem.js";
import { foldKey, sameName, shorten } from "../../base/words.js";
import type { OutputType } from "../../outputs/declare.js";
import { conformScalar } from "../../schema/conform.js";
import { reference } from "../../schema/fields.js";

/** A field that the type does not have. */
export type Stray = [key: string, value: unknown];

const THREAD_KEY =
  /^(?:target)?(?:(issue|pull(?:request)?|pr|discussion|item(?=[niu]))(number|num|no|id|url|link)?(s)?|number)$|^target$/;
const REPO_KEY = /^(?:(?:target|owner)?repo(?:sitory)?(?:name|fullname|slug|url)?|nwo)$/;
const OWNER_KEY = /^(?:repo(?:sitory)?)?(?:owner|org|organi[sz]ation)$/;
const THREAD =
  /^(?:(?:\S*\/)?([\w-]+\/[\w.-]+)(?:#|\/(?:issues|pulls?|discussions)\/)|[a-z ]*?#?)(\d+|aw_\w+)(?:[/#?].*)?$/i;
const REPO = /^(?:[\w-]+\/)?[\w.-]+$/;

/** The repository, if it has one, and the number or temporary id that a value mentions. */
function threadIn(value: unknown): { repo?: string; id: string } | undefined {
  const text = (digText(value) ?? digText(value, "number") ?? "").trim();
  const [, repo, id] = THREAD.exec(text.slice(0, 300)) ?? [];
  return id === undefined ? undefined : { repo, id };
}

function kindOf(noun: string | undefined): Kind | undefined {
  if (noun === "issue" || noun === "discussion") return noun;
  return noun?.startsWith("p") ? "pull_request" : undefined;
}

const unclear = ([key, value]: Stray, field: string, reason: string, form: string) =>
  invalid(shorten(key, 100), { value, reason, fix: `Give only ${field}, as ${form}.` });

function takeThread(type: OutputType, fields: JsonObject, stray: Stray): string | undefined {
  const [key, value] = stray;
  const match = THREAD_KEY.exec(foldKey(key));
  if (!match || !type.target) return undefined;
  const [, noun, suffix, plural] = match;
  const { field, kinds } = type.target;
  const named = threadIn(isList(value) ? value[0] : value);
  // `issue: "It crashes"` and `issues: 3` name nothing.
  if (suffix ? !named && !digText(value)?.trim() : !named || (plural && !isList(value))) return undefined;

  const kind = kindOf(noun);
  const isOtherKind = kind !== undefined && !kinds.includes(kind);
  const refuse = (reason: string) => unclear(stray, field, reason, "the number of what the item acts on");
  if (fields[field] === undefined) {
    const taken = reference("").safeParse(conformScalar(z.number(), value)).data;
    if (isOtherKind || taken === undefined)
      throw refuse(`seems to name a target, but is not a field of ${type.name}`);
    fields[field] = taken;
  } else {
    // Beside a target, a database id or a thread of another kind is only background.
    if (isOtherKind || suffix === "id" || !named) return undefined;
    const given = threadIn(fields[field]);
    const repo = given?.repo ?? named.repo ?? "";
    const agrees = sameName(given?.id ?? "", named.id) && sameName(repo, named.repo ?? repo);
    if (!agrees || (isList(value) && value.length > 1)) throw refuse(`names another target than ${field}`);
    if (given?.repo !== undefined || named.repo === undefined) return undefined;
    fields[field] = `${named.repo}#${named.id}`;
  }
  return field;
}

function takeRepo(type: OutputType, fields: JsonObject, stray: Stray): string | undefined {
  const [key, value] = stray;
  const text = (
    digText(value) ??
    digText(value, "full_name") ??
    digText(value, "name") ??
    digText(value, 0)
  )?.trim();
  if (!text || /\s/.test(text) || !REPO_KEY.test(foldKey(key))) return undefined;
  const given = digText(fields, "repo")?.trim();
  const refuse = (reason: string) => unclear(stray, "repo", reason, "owner/name");
  const endsIn = (whole: string, end: string) => `/${whole}`.toLowerCase().endsWith(`/${end.toLowerCase()}`);
  if (given !== undefined && !endsIn(text, given) && !endsIn(given, text))
    throw refuse("names another repository than repo");
  if (given !== undefined && (given.includes("/") || sameName(given, text))) return undefined;
  if (typeof value !== "string" || !REPO.test(text))
    throw refuse(`seems to name a repository, but is not a field of ${type.name}`);
  fields.repo = text;
  return "repo";
}

/** GitHub's own tools take `owner` beside a bare `repo`. */
function takeOwner(fields: JsonObject, [key, value]: Stray): string | undefined {
  const [owner, name] = [digText(value)?.trim(), digText(fields, "repo")?.trim()];
  if (!owner || !name || name.includes("/") || !OWNER_KEY.test(foldKey(key))) return undefined;
  fields.repo = `${owner}/${name}`;
  return "the owner of repo";
}

/**
 * Ignoring a field that names a place would send the item to another one. So each of those is moved into
 * `fields`, or refuses the item. Returns what each key that was moved was taken as.
 */
export function takeStrayPlaces(
  type: OutputType,
  fields: JsonObject,
  strays: readonly Stray[],
): Map<string, string> {
  const moved = new Map<string, string>();
  const note = ([key]: Stray, field: string | undefined) => {
    if (field !== undefined) moved.set(key, field);
  };
  for (const stray of strays) note(stray, takeThread(type, fields, stray));
  if (type.local || type.beyondRepositories) return moved;
  for (const stray of strays) note(stray, takeRepo(type, fields, stray));
  for (const stray of strays) note(stray, takeOwner(fields, stray));
  return moved;
}
