import { misconfigured } from "../base/problem.js";
import { isAmong } from "../base/words.js";
import type { SettingsSource } from "./source.js";

const SCOPE_KEYS = ["allowed_repos", "repos"];
export const LEAK_GUARD_KEYS = [...SCOPE_KEYS, "write_sink"];
export const POLICY_KEYS = [
  "min_integrity",
  "blocked_users",
  "trusted_users",
  "trusted_bots",
  "approval_labels",
  ...SCOPE_KEYS,
];
export const GATE_KEYS = ["rate_limit", "user_rate_limit", "stop_after", "menu"];
export const MEMORY_KEYS = ["memory", "cache_memory"];

/** The top-level keys of the commands other than `apply`. */
export const COMMAND_KEYS = [...POLICY_KEYS, ...GATE_KEYS, ...MEMORY_KEYS];

/** One file may serve every command. Inline settings are one step's, where such a key would only seem to work. */
export function refuseOtherCommands({ origin }: SettingsSource, key: string): void {
  if (origin !== "inline") return;
  const owner = isAmong(MEMORY_KEYS, key)
    ? "memory-restore and memory-save"
    : isAmong(COMMAND_KEYS, key)
      ? "gate"
      : "apply";
  throw misconfigured(key, {
    reason: "would have no effect in this step",
    fix: `It is a setting of command: ${owner}. Move it there, or share one config-file between the steps.`,
  });
}
