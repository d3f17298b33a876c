import { digText } from "../../base/json.js";

/** With the shortest delimiter that will do, since GitHub does not honour a very long one. */
function codeSpan(line: string): string {
  const runs = new Set(line.match(/`+/g));
  let ticks = "`";
  while (runs.has(ticks)) ticks += "`";
  const padding = runs.size > 0 ? " " : "";
  return ticks + padding + line + padding + ticks;
}

/** Indented rather than fenced, so that no line can end it. */
const codeBlock = (text: string) =>
  text
    .split(/\r\n?|\n/)
    .map((line) => `    ${line}`)
    .join("\n");

const LONGEST_SPAN = 2048;

/**
 * A paragraph for each field that has a value, under its label. The values are shown as code: each was sanitised
 * alone, and as Markdown one could change how the next is read, or together they could pass the caps of one text.
 */
export function labelled(values: unknown, labels: Record<string, string>): string[] {
  return Object.entries(labels).flatMap(([field, label]) => {
    const value = digText(values, field);
    if (value === undefined) return [];
    const isLine = value.length <= LONGEST_SPAN && !/[\r\n]/.test(value);
    return isLine ? `**${label}:** ${codeSpan(value)}` : `**${label}:**\n\n${codeBlock(value)}`;
  });
}
