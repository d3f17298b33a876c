import type { JsonObject } from "../base/json.js";
import { asMapping, only } from "../base/mappings.js";
import { misconfigured } from "../base/problem.js";
import { dashed, didYouMean, isAmong } from "../base/words.js";
import { builtInName } from "../outputs/registry.js";
import { COMMAND_KEYS, GATE_KEYS, MEMORY_KEYS, POLICY_KEYS, refuseOtherCommands } from "./command-keys.js";
import { FOREIGN_KEYS, generalSchema } from "./general.js";
import { GENERAL_FORMS, SHARED_KEYS } from "./gh-aw-forms.js";
import { UNSUPPORTED_TYPES, withoutAlias } from "./gh-aw-types.js";
import type { SettingsSource } from "./source.js";

/** The tool's other keys are for the agent's job, so only one that is nearly a policy's can be told for a slip. */
function policyIn(github: unknown): JsonObject {
  for (const key of Object.keys(asMapping(github))) {
    const fix = isAmong(POLICY_KEYS, key) ? "" : didYouMean(key, POLICY_KEYS.map(dashed));
    if (fix)
      throw misconfigured(`tools.github.${key}`, { reason: "is not a known setting", fix: fix.trim() });
  }
  return only(POLICY_KEYS, github);
}

/** The settings, with those that a gh-aw workflow keeps in other parts of its frontmatter. */
export function withWorkflowKeys({ value, workflow }: SettingsSource): JsonObject {
  if (!workflow) return value;
  const tools = asMapping(workflow.tools);
  return {
    ...only(GATE_KEYS, workflow),
    ...only(["stop_after"], workflow.on),
    ...policyIn(tools.github),
    ...only(MEMORY_KEYS, tools),
    ...value,
  };
}

const servesApply = (key: string) =>
  builtInName(withoutAlias(key)) !== undefined ||
  isAmong(
    [
      ...Object.keys(generalSchema().shape),
      ...FOREIGN_KEYS,
      ...GENERAL_FORMS.map((form) => form.key),
      ...SHARED_KEYS,
      ...UNSUPPORTED_TYPES,
      "jobs",
      "write_sink",
      "github_app",
      "app",
    ],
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
