import type { Environment } from "../base/run-context.js";
import { type Settings, loadSettings } from "../config/settings.js";
import { type SettingsSource, loadSource } from "../config/source.js";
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
