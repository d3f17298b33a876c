import { type Loading, Slip } from "./section.js";
import type { SettingsSource } from "./source.js";

/** Loads settings, and adds what is known of people's slips to the warnings and to an error. */
export async function withAdvice<T>(
  { origin, value }: SettingsSource,
  load: (loading: Loading) => T | Promise<T>,
): Promise<T & { warnings: string[] }> {
  const loading: Loading = { origin, warnings: [], blanks: [] };
  try {
    const settings = await load(loading);
    const { warnings, blanks } = loading;
    if (blanks.length > 0) warnings.push(...(await import("./blanks.js")).warningsOnBlanks(blanks));
    return { ...settings, warnings };
  } catch (error) {
    throw error instanceof Slip ? await (await import("./slips.js")).withBestFix(error, value) : error;
  }
}
