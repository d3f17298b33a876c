import { isObject } from "../base/json.js";
import { misconfigured } from "../base/problem.js";
import { isAmong } from "../base/words.js";
import { customType } from "../outputs/custom/custom-type.js";
import { JOB_KEYS, customTypeSchema } from "../outputs/custom/definition.js";
import { TYPE_NAMES } from "../outputs/registry.js";
import { type Loading, SettingsMistake, loadSection, withoutApp } from "./section.js";

/** One entry of `jobs:` as a type, and its settings as written. */
export function loadJob(loading: Loading, name: string, section: string, value: unknown) {
  if (!/^[a-z]\w{0,63}$/.test(name)) {
    const fix = "Start with a letter, and go on with letters, digits, dashes and underscores.";
    throw misconfigured(section, { reason: "is not a name for a type", fix });
  }
  if (isAmong(TYPE_NAMES, name))
    throw misconfigured(section, { reason: "has a built-in type's name", fix: "Rename it." });
  const mapping = value ?? {};
  if (!isObject(mapping)) {
    const fix = "Give it inputs, or leave it empty.";
    const problem = misconfigured(section, { reason: "is not a mapping of settings", fix });
    throw new SettingsMistake(problem, { value, schema: customTypeSchema() });
  }
  // In a gh-aw job, GitHub itself applies these two.
  const foreign = [
    ...JOB_KEYS,
    ...("steps" in mapping ? ["environment"] : []),
    ...("script" in mapping ? [] : ["permissions"]),
  ];
  const own = withoutApp(loading, mapping, `${section}.`);
  const { parsed, written, barred } = loadSection(loading, section, customTypeSchema(), own, foreign);
  return { type: customType(name, section, parsed), written, barred };
}
