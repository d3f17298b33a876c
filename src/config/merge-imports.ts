// gh-aw's rules of precedence between a workflow and the files that it imports.
import { type JsonObject, canonicalJson, dig, digText, isList, isObject } from "../base/json.js";
import { asMapping, valueAt, without } from "../base/mappings.js";
import { misconfigured } from "../base/problem.js";
import { dashed, foldKey } from "../base/words.js";
import { builtInName } from "../outputs/registry.js";
import { withoutAlias } from "./gh-aw-types.js";

/** Named memories are the same one if their ids are. */
const identity = (entry: unknown) => digText(entry, "id") ?? canonicalJson(entry);

function union(first: readonly unknown[], second: readonly unknown[]): unknown[] {
  const taken = new Set(first.map(identity));
  return [...first, ...second.filter((entry) => !taken.has(identity(entry)))];
}

function mergeTool(first: unknown, second: unknown): unknown {
  if (isList(first) && isList(second)) return union(first, second);
  if (!isObject(first) || !isObject(second)) return first;
  // Where both list what is `allowed`, gh-aw merges no other list of the tool.
  return "allowed" in first && "allowed" in second ? { ...second, ...first } : mergeTools(first, second);
}

/** Mappings merge and lists join. Otherwise the first value stands. */
export function mergeTools(first: JsonObject, second: JsonObject): JsonObject {
  const added = Object.entries(second).map(([key, value]): [string, unknown] => [
    key,
    Object.hasOwn(first, key) ? mergeTool(first[key], value) : value,
  ]);
  return { ...first, ...Object.fromEntries(added) };
}

const definedTwice = (key: string, first: string, second: string) =>
  misconfigured(dashed(key), {
    reason: `is defined both in ${first} and in ${second}`,
    fix: "Keep one. The workflow's own settings for a type replace those of every import.",
  });

/** An import may lift the protection of more files, even from a type that the workflow defines. */
function withExclusionsOf(imported: unknown, own: unknown): unknown {
  const more = dig(valueAt(asMapping(imported), "protected_files"), "exclude");
  const written = valueAt(asMapping(own), "protected_files");
  if (!isList(more) || own === false || isList(written)) return own;
  const rule = typeof written === "string" ? { policy: written } : asMapping(written);
  const exclude = union([rule.exclude ?? []].flat(), more);
  return { ...without(["protected_files"], asMapping(own)), "protected-files": { ...rule, exclude } };
}

function mergeGeneral(name: string, first: unknown, second: unknown): unknown {
  if (name === "bodyfooter" && typeof first === "string" && typeof second === "string")
    return `${first}\n\n${second}`;
  if (["messages", "jobs", "scripts", "actions"].includes(name) && isObject(first) && isObject(second))
    return { ...first, ...without(Object.keys(first), second) };
  // gh-aw also lets an import fill an empty list, but an empty list here allows nothing, and is meant to.
  return first ?? second;
}

const TYPES_WITH_COMMITS = ["create_pull_request", "push_to_pull_request_branch"];

/** `imports` are in the order in which they were found. */
export function mergeOutputs(own: JsonObject, imports: { name: string; outputs: JsonObject }[]): JsonObject {
  const typeOf = (key: string) => builtInName(withoutAlias(key));
  const nameOf = (key: string) => typeOf(key) ?? foldKey(key);
  const merged = new Map(Object.entries(own));
  const spellings = new Map(Object.keys(own).map((key) => [nameOf(key), key]));
  const importers = new Map<string, string>();
  const jobsIn = (outputs: JsonObject) => Object.keys(asMapping(valueAt(outputs, "jobs")));
  const jobs = new Map(jobsIn(own).map((job) => [foldKey(job), "the workflow"]));

  for (const { name: file, outputs } of imports) {
    for (const job of jobsIn(outputs)) {
      const earlier = jobs.get(foldKey(job));
      if (earlier !== undefined) throw definedTwice(`jobs.${job}`, earlier, file);
      jobs.set(foldKey(job), file);
    }
    for (const [written, value] of Object.entries(outputs)) {
      const name = nameOf(written);
      const key = spellings.get(name);
      const earlier = importers.get(name);
      if (key === undefined) {
        merged.set(written, value);
        spellings.set(name, written);
        importers.set(name, file);
      } else if (!typeOf(key)) merged.set(key, mergeGeneral(name, merged.get(key), value));
      else if (earlier !== undefined) throw definedTwice(written, earlier, file);
      else if (TYPES_WITH_COMMITS.includes(name)) merged.set(key, withExclusionsOf(value, merged.get(key)));
    }
  }
  return Object.fromEntries(merged);
}
