import { type JsonObject, dig, digText, isObject, parseJson } from "../base/json.js";
import { only, valueAt } from "../base/mappings.js";
import { type Problem, misconfigured } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { dashed, foldKey } from "../base/words.js";
import { settingGroups } from "../outputs/common.js";
import type { OutputType } from "../outputs/declare.js";
import { LEFT_TO_GH_AW, builtInName } from "../outputs/registry.js";
import type { Loading } from "./section.js";

/** A type that the workflow defines. Its definition is read only if this step deals with it. */
interface CustomEntry {
  name: string;
  load(): Promise<{ type: OutputType; section: string; settings: JsonObject; barred?: Problem }>;
}

const typeName = (written: string) => written.trim().toLowerCase().replaceAll("-", "_");

const pipelinePart = (settings: unknown) => only(Object.keys(settingGroups().always), settings);

/** The types under `jobs:`. */
export function definedInSettings(loading: Loading, source: JsonObject): CustomEntry[] {
  const jobs = valueAt(source, "jobs") ?? {};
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
    const [name, section] = [typeName(key), `jobs.${dashed(key)}`];
    async function load() {
      const { loadJob } = await import("./custom-job.js");
      const { type, written, barred } = loadJob(loading, name, section, value);
      return { type, section, settings: pipelinePart(written), barred };
    }
    return value === false ? [] : { name, load };
  });
}

function entriesOf(loading: Loading, variables: Environment, kind: string): [string, unknown][] {
  const value = parseJson(variables[`SAFE_OUTPUT_${kind}`] ?? "{}");
  if (isObject(value)) return Object.entries(value).map(([key, entry]) => [typeName(key), entry]);
  loading.warnings.push(`GH_AW_SAFE_OUTPUT_${kind} is not a JSON object, so its types are unknown.`);
  return [];
}

type CompiledModule = typeof import("../outputs/custom/compiled.js");

/** What gh-aw's compiler defines in variables: the types that this job runs, and the names of other jobs' types. */
export function definedByCompiler(loading: Loading, variables: Environment, source: JsonObject) {
  const defined = (name: string, make: (module: CompiledModule) => OutputType): CustomEntry => ({
    name,
    load: async () => ({
      type: make(await import("../outputs/custom/compiled.js")),
      section: dashed(name),
      settings: pipelinePart(dig(source, name)),
    }),
  });
  const scripts = entriesOf(loading, variables, "SCRIPTS").map(([name, file]) =>
    defined(name, ({ compiledScript }) => compiledScript(name, digText(file) ?? "", dig(source, name) ?? {})),
  );
  const actions = entriesOf(loading, variables, "ACTIONS").map(([name]) =>
    defined(name, ({ compiledAction }) => compiledAction(name)),
  );
  return {
    types: [...scripts, ...actions].filter(({ name }) => !builtInName(name)),
    otherJobs: [
      ...entriesOf(loading, variables, "JOBS").map(([name]) => name),
      ...(loading.origin === "compiled" ? LEFT_TO_GH_AW : []),
    ],
  };
}
