import type * as z from "zod";
import { type JsonObject, isList, isObject } from "../base/json.js";
import { KIND_NAMES, threadName } from "../base/places.js";
import type { RunContext } from "../base/run-context.js";
import { count, dashed, shorten } from "../base/words.js";
import type { EnabledType } from "../config/settings.js";
import { maxOf } from "../pipeline/validate/admit-items.js";
import { RepositoryRules } from "../pipeline/plan/repositories.js";
import { defaultOf } from "../schema/json-schema.js";
import { descriptionOf } from "../schema/marks.js";

const LONGEST_VALUE = 4000;
/** Settings that have a sentence of their own, or that change nothing for the agent. */
const UNLISTED = ["max", "min", "target", "target_repo", "staged", "footer", "body_footer"];
/** These bind the agent even where they are left at their defaults. */
const LIMIT = /^(?:allow|max|block|protect|require)/;

function amountRule(enabled: EnabledType): string {
  const [max, min] = [maxOf(enabled), enabled.common.min ?? 0];
  const most = max === Infinity ? "Any number of calls in a run." : `At most ${count(max, "call")} in a run.`;
  const each =
    enabled.type.entriesUnder === undefined
      ? ""
      : ` That counts for each of the ${enabled.type.entriesUnder}, unless it has its own max.`;
  return most + each + (min > 0 ? ` You must make at least ${min}.` : "");
}

function targetRule({ type, common, behaviour }: EnabledType, run: RunContext): string | undefined {
  if (!type.target) return undefined;
  const { field, optional } = type.target;
  const { target } = common;
  const { trigger } = run.event;
  const kinds = behaviour.kinds.map((kind) => KIND_NAMES[kind]).join(" or ");
  if (typeof target === "number") return `It acts on #${target} only. Leave out ${field}.`;
  if (target === "*") return `It acts on any ${kinds}. Give ${field}.`;
  if (optional && target === undefined) return `If you give ${field}, it must be the triggering ${kinds}.`;
  const orCreated =
    target === undefined ? ", or give the temporary id of one that an earlier call creates" : "";
  if (trigger && behaviour.kinds.includes(trigger.kind))
    return `It acts on the triggering ${KIND_NAMES[trigger.kind]}, ${threadName(trigger, run.repo)}. Leave out ${field}${orCreated}.`;
  if (target !== undefined) return `It acts on the triggering ${kinds} only, and this run has none.`;
  return trigger
    ? `This run has no triggering ${kinds}. Give ${field} as the temporary id of one that an earlier call creates.`
    : `This run has no triggering ${kinds}, so give ${field}.`;
}

function repositoryRule(enabled: EnabledType, run: RunContext): string | undefined {
  if (enabled.common.target_repo === "*") return "It writes to any repository that you name in repo.";
  const { configured } = new RepositoryRules(enabled, run);
  const isOneOfSeveral = enabled.common.allowed_repos.length > 0;
  if (configured === undefined && !isOneOfSeveral) return undefined;
  return `It writes to ${configured ?? run.repo}${isOneOfSeveral ? ", unless you name another allowed one in repo" : ""}.`;
}

function settingLines({ type }: EnabledType, written: JsonObject): string[] {
  const shape: z.core.$ZodShape = type.settingsSchema().shape;
  return Object.entries(shape).flatMap(([key, schema]) => {
    if (UNLISTED.includes(key) && (type.isPipelineSetting(key) || key.endsWith("footer"))) return [];
    const usual = LIMIT.test(key) ? defaultOf(schema) : undefined;
    const isLimit =
      typeof usual === "number" ||
      (isList(usual) && usual.length > 0) ||
      (usual === false && key.startsWith("allow"));
    const value = written[key] ?? (isLimit ? usual : undefined);
    if (value === undefined || (isObject(value) && Object.keys(value).length === 0)) return [];
    const meaning = descriptionOf(schema);
    return `- ${dashed(key)}: ${shorten(JSON.stringify(value), LONGEST_VALUE)}${meaning ? ` (${meaning})` : ""}`;
  });
}

/** What the settings allow a type, in words for the agent. `written` are its settings without their secrets. */
export function limitsOf(enabled: EnabledType, written: JsonObject, run: RunContext): string {
  const rules = [amountRule(enabled), targetRule(enabled, run), repositoryRule(enabled, run)]
    .filter(Boolean)
    .join(" ");
  const lines = settingLines(enabled, written);
  return [rules, ...(lines.length > 0 ? ["The maintainer's settings:", ...lines] : [])].join("\n");
}
