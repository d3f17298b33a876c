import { type JsonObject, isList, isObject } from "../base/json.js";
import { inJson } from "../text/inert.js";

const PLAIN = /^(?!(?:true|false|null|yes|no|on|off|y|n)$)[a-z][\w./-]*$/i;

function inFlow(value: unknown): string {
  if (isList(value)) return `[${value.map(inFlow).join(", ")}]`;
  return typeof value === "string" && PLAIN.test(value) ? value : inJson(value, 0);
}

/** Settings as the lines of YAML that a person would write. */
export const settingLines = (setting: JsonObject): string[] =>
  Object.entries(setting).flatMap(([key, value]) =>
    isObject(value) && Object.keys(value).length > 0
      ? [`${inFlow(key)}:`, ...settingLines(value).map((line) => `  ${line}`)]
      : [`${inFlow(key)}: ${inFlow(value)}`],
  );
