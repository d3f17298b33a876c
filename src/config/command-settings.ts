import { type JsonObject, isObject } from "../base/json.js";
import { isAmong } from "../base/words.js";
import { builtInName } from "../outputs/registry.js";
import {
  COMMAND_KEYS,
  GATE_KEYS,
  LEAK_GUARD_KEYS,
  MEMORY_KEYS,
  POLICY_KEYS,
  refuseOtherCommands,
} from "./command-keys.js";
import { FOREIGN_KEYS, generalSchema } from "./general.js";
import type { SettingsSource } from "./source.js";

export const only = (keys: readonly string[], mapping: unknown): JsonObject =>
  Object.fromEntries(Object.entries(isObject(mapping) ? mapping : {}).filter(([key]) => isAmong(keys, key)));

/** The settings, with those that a gh-aw workflow keeps in other parts of its frontmatter. */
export function withWorkflowKeys({ value, workflow }: SettingsSource): JsonObject {
  if (!workflow) return value;
  const tools = isObject(workflow.tools) ? workflow.tools : {};
  return {
    ...only(GATE_KEYS, workflow),
    ...only(["stop_after"], workflow.on),
    ...only(POLICY_KEYS, tools.github),
    ...only(MEMORY_KEYS, tools),
    ...value,
  };
}

const servesApply = (key: string) =>
  builtInName(key) !== undefined ||
  isAmong(
    [...Object.keys(generalSchema().shape), ...FOREIGN_KEYS, "jobs", "write_sink", "github_app", "app"],
    key,
  );

/** The settings less those of other commands. An unknown key stays, for the command's schema to refuse. */
export function ownSettings(source: SettingsSource, own: readonly string[]): JsonObject {
  const entries = Object.entries(withWorkflowKeys(source));
  const others = entries
    .map(([key]) => key)
    .filter((key) => !isAmong(own, key) && (isAmong(COMMAND_KEYS, key) || servesApply(key)));
  for (const key of others) refuseOtherCommands(source, key);
  return Object.fromEntries(entries.filter(([key]) => !others.includes(key)));
}

/** What `apply` acts on, as it could be written inline. */
export function settingsOfApply(source: SettingsSource): JsonObject {
  const own = Object.entries(source.value).filter(([key]) => !isAmong(COMMAND_KEYS, key));
  const guard = only(["write_sink"], source.value);
  return {
    ...Object.fromEntries(own),
    ...(Object.keys(guard).length > 0 && only(LEAK_GUARD_KEYS, withWorkflowKeys(source))),
  };
}
