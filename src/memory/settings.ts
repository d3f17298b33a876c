import * as z from "zod";
import { type JsonObject, isList, isObject } from "../base/json.js";
import { lazy } from "../base/lazy.js";
import { asMapping, hasAny, only, valueAt, without } from "../base/mappings.js";
import { misconfigured } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { withAdvice } from "../config/advice.js";
import { MEMORY_KEYS, POLICY_KEYS } from "../config/command-keys.js";
import { ownSettings } from "../config/command-settings.js";
import { withoutSuppliedExpressions } from "../config/policy-expressions.js";
import { type Loading, loadSection, warnOfGap, withAgesInDays } from "../config/section.js";
import type { SettingsSource } from "../config/source.js";
import { tokenSetting } from "../outputs/common.js";
import { LEVELS, type Level } from "../policy/integrity.js";
import { type Policy, policyOf, policySchema, variableLevel } from "../policy/settings.js";
import { choice, duration, flag, matching, name, whole } from "../schema/fields.js";
import { alias, mark } from "../schema/marks.js";

const MIB = 1024 * 1024;
const SHORTEST_SECRET = 16;
const USUAL_EXTENSIONS = [".json", ".jsonl", ".txt", ".md", ".csv"];
export const SECRET_VARIABLE = "AW_MEMORY_SIGNING_SECRET";
export const LARGEST_MEMORY = 32 * MIB;

/** gh-aw's keys for its prompt, and for an artifact that it makes of the memory. */
export const FOREIGN_MEMORY_KEYS = ["description", "retention_days"];

export const memorySchema = lazy(() =>
  z.object({
    path: name(
      "The agent's folder. The default is `GH_AW_CACHE_DIR`, or else a folder in `RUNNER_TEMP`.",
      4096,
    ).optional(),
    id: mark(
      matching(/^[\w-]{1,64}$/).describe("A name that keeps several memories of one workflow apart."),
      {
        expects: "up to 64 letters, digits, dashes and underscores",
      },
    ).default("default"),
    key: name(
      "Stands for the workflow in the cache's key, so workflows with the same `key` and `id` share a memory.",
      512,
    ).optional(),
    scope: choice("Who shares it: this workflow's runs, or those of every workflow in the repository.", [
      "workflow",
      "repo",
    ]).default("workflow"),
    integrity: choice("The run's level. The default is the one that the gate finds.", LEVELS).optional(),
    allowed_extensions: z
      .array(mark(matching(/^(?:\*|\*?\.?[\w-]{1,20})$/), { expects: "an extension such as .md, or *" }))
      .describe(
        `The extensions that a file may have. \`*\` allows all. The default is ${USUAL_EXTENSIONS.join(" ")}.`,
      )
      .optional(),
    max_file_size: whole("The most bytes in one file.").max(LARGEST_MEMORY).default(MIB),
    max_total_size: whole("The most bytes in all.")
      .max(LARGEST_MEMORY)
      .default(10 * MIB),
    max_file_count: alias(whole("The most files.").max(1000).default(100), "max_files"),
    max_age: duration(
      "Drop a file whose text has not changed for this long. A bare number is in days.",
    ).optional(),
    signing_secret: tokenSetting(
      `Seal what is saved, and admit only what is sealed. The default is the variable \`${SECRET_VARIABLE}\`.`,
    ).optional(),
    restore_only: flag("`memory-save` saves nothing.").default(false),
    quarantine_path: name(
      "A folder for copies of what fails a check. Without it, none is put on the runner.",
      4096,
    ).optional(),
  }),
);

type Written = z.output<ReturnType<typeof memorySchema>>;

export interface MemorySettings extends Omit<Written, "allowed_extensions" | "signing_secret"> {
  policy: Policy;
  /** gh-aw's level for the run, which the gate's may lower. */
  ceiling?: Level;
  /** In lower case and with their dots. Absent when any is allowed. */
  extensions?: string[];
  /** Empty when one is asked for and has no value, as in a fork's run. */
  secret?: string;
  /** The settings are a gh-aw workflow's, whose prompt names gh-aw's folder. */
  isWorkflow: boolean;
  /** It is an entry of a list, so a folder that is meant for one memory is not its own. */
  isListed: boolean;
}

/** A memory's keys stand under `memory:`, or in an entry of a list there. Those at the top level hold for each. */
function sectionsIn(own: JsonObject): { sections: JsonObject[]; isListed: boolean } {
  const written = Object.entries(only(MEMORY_KEYS, own));
  const loose = without([...MEMORY_KEYS, ...POLICY_KEYS], own);
  const mappingOf = (key: string, value: unknown) => {
    if (isObject(value) || value === null || value === true) return asMapping(value);
    const fix = 'Write its settings under it, each as "key: value", or a list of such mappings.';
    throw misconfigured(key, { reason: "is not a mapping of settings", fix });
  };
  const shared = written.flatMap(([key, value]): JsonObject[] =>
    isList(value) || value === false ? [] : [mappingOf(key, value)],
  );
  const listed = written.flatMap(([key, value]): JsonObject[] =>
    isList(value) ? value.map((each) => mappingOf(key, each)) : [],
  );
  const isListed = written.some(([, value]) => isList(value) || value === false);
  const sections = (isListed ? listed : [{}]).map((section: JsonObject) => {
    const entries = [section, ...shared, loose].flatMap((mapping) => Object.entries(mapping));
    const twice = entries.find(([key], at) => entries.findIndex(([other]) => other === key) < at);
    if (twice) throw misconfigured(twice[0], { reason: "is written twice", fix: "Keep one." });
    return Object.fromEntries(entries.map(withAgesInDays));
  });
  return { sections, isListed };
}

function secretOf(section: JsonObject, written: string | undefined, env: Environment): string | undefined {
  const isAsked = hasAny(["signing_secret"], section);
  const secret = written ?? env[SECRET_VARIABLE]?.trim() ?? (isAsked ? "" : undefined);
  if (!secret || secret.length >= SHORTEST_SECRET) return secret;
  const reason = `is shorter than ${SHORTEST_SECRET} characters`;
  throw misconfigured("The signing secret", { reason, fix: "Make one with: openssl rand -hex 32." });
}

function readSection(loading: Loading, section: JsonObject): Written {
  const foreign = [...FOREIGN_MEMORY_KEYS, "validation"];
  const read = (from: Loading, part: JsonObject) =>
    loadSection(from, "memory", memorySchema(), part, foreign).parsed;
  const written = read(loading, without(["key"], section));
  // The key's expressions are filled in from the run.
  const { key } = read({ ...loading, origin: "inline" }, only(["key"], section));
  const isValidated = valueAt(section, "validation") !== undefined;
  if (isValidated)
    warnOfGap(
      loading,
      `memory.validation is not supported, so the memory ${written.id} is restored and never saved.`,
    );
  // To gh-aw, an empty list is the usual extensions.
  const isUsual = loading.isWorkflow && written.allowed_extensions?.length === 0;
  return {
    ...written,
    key,
    restore_only: written.restore_only || isValidated,
    allowed_extensions: isUsual ? undefined : written.allowed_extensions,
  };
}

/** There are no `memories` if the settings switch them off. */
export function loadMemorySettings(
  source: SettingsSource,
  variables: Environment,
  env: Environment,
): Promise<{ memories: MemorySettings[]; warnings: string[] }> {
  return withAdvice(source, (loading) => {
    const own = withoutSuppliedExpressions(
      loading,
      ownSettings(source, [...MEMORY_KEYS, ...POLICY_KEYS]),
      variables,
    );
    const { sections, isListed } = sectionsIn(own);
    const policy = policyOf(
      loadSection(loading, "", policySchema(), only(POLICY_KEYS, own)).parsed,
      variables,
    );
    const memories = sections.map((section) => {
      const { allowed_extensions, signing_secret, ...rest } = readSection(loading, section);
      const listed =
        allowed_extensions ?? variables.ALLOWED_EXTENSIONS?.match(/[^:,\s]+/g) ?? USUAL_EXTENSIONS;
      return {
        ...rest,
        policy,
        ceiling: variableLevel(variables),
        extensions: listed.includes("*")
          ? undefined
          : listed.map((each) => each.toLowerCase().replace(/^\*?\.?/, ".")),
        secret: secretOf(section, signing_secret, env),
        isWorkflow: source.workflow !== undefined,
        isListed,
      };
    });
    const twice = memories.find(({ id }, at) => memories.findIndex((other) => other.id === id) < at);
    if (twice)
      throw misconfigured("memory.id", {
        value: twice.id,
        reason: "is written twice",
        fix: "Give each memory its own.",
      });
    return { memories };
  });
}
