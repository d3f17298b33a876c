import * as z from "zod";
import { type JsonObject, isList, isObject } from "../base/json.js";
import { lazy } from "../base/lazy.js";
import { misconfigured } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { foldKey, isAmong } from "../base/words.js";
import { withAdvice } from "../config/advice.js";
import { MEMORY_KEYS, POLICY_KEYS } from "../config/command-keys.js";
import { only, ownSettings } from "../config/command-settings.js";
import { loadSection, withAgesInDays } from "../config/section.js";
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
      matching(/^[\w-]{1,50}$/).describe("A name that keeps several memories of one workflow apart."),
      {
        expects: "up to 50 letters, digits, dashes and underscores",
      },
    ).default("default"),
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
  warnings: string[];
}

/** The memory's own keys stand under `memory:`, or at the top level. */
function sectionIn(own: JsonObject): JsonObject {
  const sections = Object.entries(only(MEMORY_KEYS, own)).map(([key, value]) => {
    if (isObject(value)) return value;
    if (value === null || value === true) return {};
    const fix = isList(value)
      ? "Give each memory steps of its own, with its id in their config."
      : 'Write its settings under it, each as "key: value", or remove the step.';
    throw misconfigured(key, { reason: "is not a mapping of settings", fix });
  });
  const loose = Object.entries(own).filter(([key]) => !isAmong([...MEMORY_KEYS, ...POLICY_KEYS], key));
  const entries = [...sections.flatMap((section) => Object.entries(section)), ...loose];
  const twice = entries.find(([key], at) => entries.findIndex(([other]) => other === key) < at);
  if (twice) throw misconfigured(twice[0], { reason: "is written twice", fix: "Keep one." });
  if (entries.some(([key]) => foldKey(key) === "key"))
    throw misconfigured("memory.key", {
      reason: "cannot be set, as a key is made from the workflow, the level and the policy",
      fix: "Remove it. To keep several memories apart, give each an id.",
    });
  return Object.fromEntries(entries.map(withAgesInDays));
}

function secretOf(section: JsonObject, written: string | undefined, env: Environment): string | undefined {
  const isAsked = Object.keys(section).some((key) => foldKey(key) === "signingsecret");
  const secret = written ?? env[SECRET_VARIABLE]?.trim() ?? (isAsked ? "" : undefined);
  if (!secret || secret.length >= SHORTEST_SECRET) return secret;
  const reason = `is shorter than ${SHORTEST_SECRET} characters`;
  throw misconfigured("The signing secret", { reason, fix: "Make one with: openssl rand -hex 32." });
}

export function loadMemorySettings(
  source: SettingsSource,
  variables: Environment,
  env: Environment,
): Promise<MemorySettings> {
  return withAdvice(source, (loading) => {
    const own = ownSettings(source, [...MEMORY_KEYS, ...POLICY_KEYS]);
    const section = sectionIn(own);
    const { allowed_extensions, signing_secret, ...rest } = loadSection(
      loading,
      "memory",
      memorySchema(),
      section,
      FOREIGN_MEMORY_KEYS,
    ).parsed;
    const listed = allowed_extensions ?? variables.ALLOWED_EXTENSIONS?.match(/[^:,\s]+/g) ?? USUAL_EXTENSIONS;
    return {
      ...rest,
      policy: policyOf(loadSection(loading, "", policySchema(), only(POLICY_KEYS, own)).parsed, variables),
      ceiling: variableLevel(variables),
      extensions: listed.includes("*")
        ? undefined
        : listed.map((each) => each.toLowerCase().replace(/^\*?\.?/, ".")),
      secret: secretOf(section, signing_secret, env),
      isWorkflow: source.workflow !== undefined,
    };
  });
}
