import type { Environment } from "../base/run-context.js";
import { COMMAND_KEYS } from "../config/command-keys.js";
import { only } from "../config/command-settings.js";
import { type Settings, loadSettings } from "../config/settings.js";
import { type SettingsSource, loadSource } from "../config/source.js";
import { loadGateSettings } from "../gate/settings.js";
import { loadMemorySettings } from "../memory/settings.js";
import { blameFile } from "./command.js";

export async function readSettings(
  file: string,
  variables: Environment = {},
): Promise<{ source: SettingsSource; settings: Settings }> {
  try {
    const source = await loadSource({ file });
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

/** Validates what the file holds for the gate and the memory. The rest of a workflow's frontmatter is gh-aw's to judge. */
export async function warningsOfOtherCommands({ origin, value }: SettingsSource): Promise<string[]> {
  const source = { origin, value: only(COMMAND_KEYS, value) };
  try {
    const all = [await loadGateSettings(source, {}), await loadMemorySettings(source, {}, {})];
    return all.flatMap(({ warnings }) => warnings);
  } catch (error) {
    return blameFile(error);
  }
}
