import { type JsonObject, dig, digText, isObject, parseJson } from "../base/json.js";
import { misconfigured } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { dashed, foldKey } from "../base/words.js";
import { settingGroups } from "../outputs/common.js";
import { compiledAction, compiledScript } from "../outputs/custom/compiled.js";
import { customType } from "../outputs/custom/custom-type.js";
import { JOB_KEYS, customTypeSchema } from "../outputs/custom/definition.js";
import type { OutputType } from "../outputs/declare.js";
import { builtInName } from "../outputs/registry.js";
import { type Loading, loadSection, withoutApp } from "./section.js";

/** A type that the workflow defines. Its definition is read only if this step deals with it. */
export interface Defined {
  name: string;
  load(): { type: OutputType; section: string; settings: JsonObject };
}

const typeName = (written: string) => written.trim().toLowerCase().replaceAll("-", "_");

function pipelinePart(settings: unknown): JsonObject {
  const keys = Object.keys(settingGroups().always).map(foldKey);
  const all = Object.entries(isObject(settings) ? settings : {});
  return Object.fromEntries(all.filter(([key]) => keys.includes(foldKey(key))));
}

function loadJob(loading: Loading, key: string, value: unknown): ReturnType<Defined["load"]> {
  const [name, section] = [typeName(key), `jobs.${dashed(key)}`];
  if (!/^[a-z]\w{0,63}$/.test(name)) {
    const fix = "Start with a letter, and go on with letters, digits, dashes and underscores.";
    throw misconfigured(section, { reason: "is not a name for a type", fix });
  }
  if (builtInName(name))
    throw misconfigured(section, { reason: "has a built-in type's name", fix: "Rename it." });
  const mapping = value ?? {};
  if (!isObject(mapping))
    throw misconfigured(section, {
      reason: "is not a mapping of settings",
      fix: "Give it inputs, or leave it empty.",
    });
  // In a gh-aw job, GitHub itself applies these two.
  const foreign = [
    ...JOB_KEYS,
    ...("steps" in mapping ? ["environment"] : []),
    ...("script" in mapping ? [] : ["permissions"]),
  ];
  const own = withoutApp(loading, mapping, `${section}.`);
  const { parsed, written } = loadSection(loading, section, customTypeSchema(), own, foreign);
  return { type: customType(name, section, parsed), section, settings: pipelinePart(written) };
}

/** The types under `jobs:`. */
export function definedInSettings(loading: Loading, source: JsonObject): Defined[] {
  const jobs = Object.entries(source).find(([key]) => foldKey(key) === "jobs")?.[1] ?? {};
  if (!isObject(jobs))
    throw misconfigured("jobs", {
      reason: "is not a mapping of custom types",
      fix: "Write one key for each.",
    });
  const seen = new Set<string>();
  return Object.entries(jobs).flatMap(([key, value]) => {
    if (seen.has(foldKey(key)))
      throw misconfigured(`jobs.${key}`, { reason: "is written twice", fix: "Keep one." });
    seen.add(foldKey(key));
    return value === false ? [] : { name: typeName(key), load: () => loadJob(loading, key, value) };
  });
}

function entriesOf(loading: Loading, variables: Environment, kind: string): [string, unknown][] {
  const value = parseJson(variables[`SAFE_OUTPUT_${kind}`] ?? "{}");
  if (isObject(value)) return Object.entries(value).map(([key, entry]) => [typeName(key), entry]);
  loading.warnings.push(`GH_AW_SAFE_OUTPUT_${kind} is not a JSON object, so its types are unknown.`);
  return [];
}

/** What gh-aw's compiler defines in variables: the types that this job runs, and the names of other jobs' types. */
export function definedByCompiler(loading: Loading, variables: Environment, source: JsonObject) {
  const defined = (name: string, make: () => OutputType): Defined => ({
    name,
    load: () => ({ type: make(), section: dashed(name), settings: pipelinePart(dig(source, name)) }),
  });
  const scripts = entriesOf(loading, variables, "SCRIPTS").map(([name, file]) =>
    defined(name, () => compiledScript(name, digText(file) ?? "", dig(source, name) ?? {})),
  );
  const actions = entriesOf(loading, variables, "ACTIONS").map(([name]) =>
    defined(name, () => compiledAction(name)),
  );
  return {
    types: [...scripts, ...actions].filter(({ name }) => !builtInName(name)),
    otherJobs: entriesOf(loading, variables, "JOBS").map(([name]) => name),
  };
}
