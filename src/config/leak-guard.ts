import { only } from "../base/mappings.js";
import { type Problem, forbidden } from "../base/problem.js";
import { isAmong, listed } from "../base/words.js";
import { secrecyTags, unaccepted } from "../policy/scope.js";
import { leakGuardSchema } from "../policy/settings.js";
import { COMMAND_KEYS, LEAK_GUARD_KEYS } from "./command-keys.js";
import { withWorkflowKeys } from "./command-settings.js";
import { type Loading, loadSection } from "./section.js";
import type { SettingsSource } from "./source.js";

const servesAnotherCommand = (key: string) => isAmong(COMMAND_KEYS, key) && !isAmong(LEAK_GUARD_KEYS, key);

/** Why every write is refused, if the agent carries a secrecy tag that `write-sink` does not accept. */
export function loadLeakGuard(loading: Loading, source: SettingsSource): Problem | undefined {
  const given = only(LEAK_GUARD_KEYS, withWorkflowKeys(source));
  const { allowed_repos, write_sink } = loadSection(loading, "", leakGuardSchema(), given).parsed;
  if (!write_sink) {
    if (source.origin !== "file" || !Object.keys(source.value).some(servesAnotherCommand))
      loading.warnings.push(
        "At the top level, allowed-repos says what the agent may read, and holds back no write without write-sink. To let a type write to another repository, put it under that type.",
      );
    return undefined;
  }
  if (!allowed_repos)
    loading.warnings.push(
      "write-sink holds back no write, as allowed-repos does not say what the agent may read.",
    );
  const tags = unaccepted(secrecyTags(allowed_repos ?? []), write_sink.accept);
  if (tags.length === 0) return undefined;
  return forbidden("This item", {
    reason: `could leak what the agent has read: write-sink does not accept ${listed(tags)}`,
    fix: "Add that to write-sink.accept if everyone who will see the write may read those repositories, or narrow allowed-repos.",
  });
}
