import * as z from "zod";
import { isList } from "../base/json.js";
import { foldKey } from "../base/words.js";
import { expectation } from "../schema/explain.js";
import { bare, marksOf } from "../schema/marks.js";
import type { Blank } from "./section.js";

const RESTRICTING =
  /^(?:allow|require|blocked|protect|excluded|filters|target|max|min|parent|sub)|^(?:staged|environment|project|options|pattern|policy)$/;

const COMMENT = "Quote a value that starts with #, which YAML takes for a comment.";

const WHEN_UNSET = new Map([
  ["target", "an item that names no number goes to the triggering item"],
  ["target_repo", "items go to the default repository"],
  ["staged", "it stages nothing"],
  ["environment", "no approval is required"],
]);

const HAS_UNSTATED_DEFAULT = /^(?:max$|min_integrity|target|protect|policy|project|allow_)/;

function effectOf(name: string, schema: z.core.$ZodType): string {
  const usual = z.safeParse(schema, undefined).data;
  if (isList(usual) && usual.length === 0) return "it is an empty list";
  if (usual !== undefined) return `it is ${JSON.stringify(usual)}, the default`;
  return HAS_UNSTATED_DEFAULT.test(name) ? "the default applies" : "it restricts nothing";
}

function warningOn({ key, path, schema, spelling }: Blank): string | undefined {
  const name = path.findLast((part) => typeof part === "string") ?? "";
  if (key === "stop-after")
    return `${key} has no value, so it never stops the agent. Set it to a date, or remove it.`;
  const { bareIsTrue } = marksOf(schema);
  // A bare `title:` is gh-aw's way to write `allow-title: true`.
  if (!RESTRICTING.test(foldKey(bareIsTrue ? (spelling ?? name) : name))) return undefined;
  if (spelling === undefined) return `${key} has no value, so it is left out of the list. ${COMMENT}`;
  if (bareIsTrue) return `${key} has no value. Set it to true or false: a bare key means true.`;
  const remedy =
    bare(schema) instanceof z.ZodArray
      ? `List the values, write [] ${name.startsWith("allow") ? "to allow" : "for"} none`
      : `Set it to ${expectation(schema)}`;
  const effect = WHEN_UNSET.get(name) ?? effectOf(name, schema);
  return `${key} has no value, so ${effect}. ${remedy}, or remove the key. ${COMMENT}`;
}

/** A restriction without a value counts as unset, which is seldom what its writer meant. */
export const warningsOnBlanks = (blanks: readonly Blank[]): string[] =>
  blanks.flatMap((blank) => warningOn(blank) ?? []);
