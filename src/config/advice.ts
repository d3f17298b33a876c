import { type Loading, SettingsMistake, warnOfGap } from "./section.js";
import type { SettingsSource } from "./source.js";

/** Loads settings, and adds what is known of people's slips to the warnings and to an error. */
export async function withAdvice<T>(
  { origin, value, workflow, importWarnings = [], isPreview }: SettingsSource,
  load: (loading: Loading) => T | Promise<T>,
): Promise<T & { warnings: string[]; hasGaps: boolean }> {
  const loading: Loading = {
    origin,
    warnings: [],
    blanks: [],
    isWorkflow: workflow !== undefined,
    isPreview,
  };
  try {
    for (const warning of importWarnings) warnOfGap(loading, warning);
    const settings = await load(loading);
    const { warnings, blanks, hasGaps = false } = loading;
    if (blanks.length > 0) warnings.push(...(await import("./blanks.js")).warningsOnBlanks(blanks));
    return { ...settings, warnings, hasGaps };
  } catch (error) {
    throw error instanceof SettingsMistake
      ? await (await import("./common-mistakes.js")).withBestFix(error, value)
      : error;
  }
}
