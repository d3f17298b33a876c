import { only } from "../base/mappings.js";
import { Problem } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { COMMAND_KEYS } from "../config/command-keys.js";
import { type Settings, loadSettings } from "../config/settings.js";
import { type SettingsSource, loadSource } from "../config/source.js";
import { loadGateSettings } from "../gate/settings.js";
import { loadMemorySettings } from "../memory/settings.js";
import { blameFile } from "./command.js";
import { SOME_REPO } from "./run-options.js";

/** For the commands that write nothing to GitHub. */
export async function readSettings(
  file: string,
  variables: Environment = {},
  repo = SOME_REPO,
): Promise<{ source: SettingsSource; settings: Settings }> {
  try {
    const source = { ...(await loadSource({ file, repo })), isPreview: true };
    return { source, settings: await loadSettings(source, variables) };
  } catch (error) {
    return blameFile(error);
  }
}

/** All that is valid in the settings, yet may not be what was meant. */
export const warningsOf = ({ warnings, types }: Settings): string[] => [
  ...warnings,
  ...[...types.values()].flatMap(({ type, section, behaviour }) =>
    [
      ...behaviour.warnings,
      ...(type.impossible === undefined
        ? []
        : [`GitHub's API cannot do this, so every item is refused. ${type.impossible}`]),
    ].map((warning) => `${section}: ${warning}`),
  ),
];

const OTHER_COMMANDS = {
  "The gate": (source: SettingsSource) => loadGateSettings(source, {}),
  "The memory": (source: SettingsSource) => loadMemorySettings(source, {}, {}),
};

/**
 * Validates what the file holds for the gate and the memory. A workflow need not use those commands, so what they
 * would refuse in the rest of its frontmatter is only a warning.
 */
export async function warningsOfOtherCommands(whole: SettingsSource): Promise<string[]> {
  const own = { origin: whole.origin, value: only(COMMAND_KEYS, whole.value), isPreview: true };
  const warnings: string[] = [];
  for (const [name, load] of Object.entries(OTHER_COMMANDS)) {
    warnings.push(...(await load(own).catch(blameFile)).warnings);
    if (!whole.workflow) continue;
    try {
      warnings.push(...(await load({ ...own, workflow: whole.workflow })).warnings);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      warnings.push(`${name} would refuse this file: ${error.message} ${error.suggestion}`);
    }
  }
  return warnings;
}
