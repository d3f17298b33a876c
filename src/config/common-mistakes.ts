import * as z from "zod";
import { type JsonObject, isList, isObject } from "../base/json.js";
import { Problem } from "../base/problem.js";
import { dashed, foldKey, isAmong } from "../base/words.js";
import { builtInName, loadType } from "../outputs/registry.js";
import { bare, fieldFor, marksOf, shapeOf } from "../schema/marks.js";
import { generalSchema } from "./general.js";
import type { SettingsMistake } from "./section.js";

function mappingIn(schema: z.core.$ZodType | undefined): z.core.$ZodShape | undefined {
  const inner = schema && bare(schema);
  return inner instanceof z.ZodUnion ? inner.options.map(shapeOf).find(Boolean) : inner && shapeOf(inner);
}

/** YAML reads `max:3` as one word. */
function missingSpace(text: unknown): string | undefined {
  const key = typeof text === "string" ? /^([\w-]{1,50}):(?!\/\/)\S/.exec(text)?.[1] : undefined;
  return key && `Put a space after the colon of "${key}:".`;
}

async function settingsUnder(section: string): Promise<z.core.$ZodShape | undefined> {
  const general = Object.entries(generalSchema().shape).find(([key]) => foldKey(key) === foldKey(section));
  return mappingIn(general?.[1] ?? (await loadType(section))?.settingsSchema());
}

/** The nearest section above the key that takes it, else any other. */
async function missingIndent(key: string, settings: JsonObject): Promise<string | undefined> {
  const sections = Object.keys(settings);
  const at = sections.indexOf(key);
  for (const section of [...sections.slice(0, at).reverse(), ...sections.slice(at + 1)]) {
    if (fieldFor((await settingsUnder(section)) ?? {}, key))
      return `Indent it under ${section}:, whose setting it is.`;
  }
  return undefined;
}

function surplusIndent(key: string): string | undefined {
  const isTopLevel =
    builtInName(key) !== undefined || isAmong(["jobs", ...Object.keys(generalSchema().shape)], key);
  return isTopLevel ? "It belongs at the top level, beside the types: move it there." : undefined;
}

function inPlaceOfMapping(value: unknown, shape: z.core.$ZodShape): string | undefined {
  if (isList(value) && value.length > 0 && value.every(isObject))
    return "Write its settings without the dashes or brackets of a list.";
  if (typeof value === "number")
    return "max" in shape ? `For a limit, write "max: ${value}" under it.` : undefined;
  if (typeof value === "string" && "max" in shape && /^(?:yes|no|on|off)$/i.test(value))
    return "Write true or false.";
  if (!isList(value) && typeof value !== "string") return undefined;
  const lists = Object.entries(shape)
    .filter(([key, schema]) => /^allowed(?!_repos)/.test(key) && bare(schema) instanceof z.ZodArray)
    .map(([key]) => `"${dashed(key)}: [...]"`);
  return lists.length > 0 ? `To allow only these, write ${lists.join(" or ")} under it.` : undefined;
}

function fixForValue(value: unknown, schema: z.core.$ZodType): string | undefined {
  const shape = mappingIn(schema);
  if (shape) return missingSpace(value) ?? inPlaceOfMapping(value, shape);
  if (bare(schema) instanceof z.ZodRecord) return missingSpace(value);
  const isText = bare(schema) instanceof z.ZodString && marksOf(schema).expects === undefined;
  if (!isText || value === undefined || typeof value === "string") return undefined;
  const taken = isList(value)
    ? "[...] for a list"
    : isObject(value)
      ? '{...} or "a: b" for a mapping'
      : "it for a switch";
  return `Set it to a string. If it is one, quote it: YAML takes ${taken}.`;
}

/** The problem, with the fix for the slip of indentation, spacing or quoting that lies behind it, if one does. */
export async function withBestFix(mistake: SettingsMistake, settings: JsonObject): Promise<Problem> {
  const { evidence } = mistake;
  const fix =
    "schema" in evidence
      ? fixForValue(evidence.value, evidence.schema)
      : (missingSpace(evidence.spelling) ??
        (evidence.isNested
          ? surplusIndent(evidence.spelling)
          : await missingIndent(evidence.spelling, settings)));
  return new Problem(mistake.code, mistake.message, fix ?? mistake.suggestion, mistake.details);
}
