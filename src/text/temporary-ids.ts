import { matchesInProse } from "./code-mask.js";

const IN_TEXT = /#(aw_\w{3,12})\b/gi;

/** The temporary ids that a text uses outside code, in lower case. */
export function idsInText(text: string): string[] {
  if (!/#aw_/i.test(text)) return [];
  return [...new Set(matchesInProse(text, IN_TEXT).map(([, id = ""]) => id.toLowerCase()))];
}

/** Replaces each id for which `nameOf` has an answer. Sanitised text stays harmless. */
export function fillIds(text: string, nameOf: (id: string) => string | undefined): string {
  if (!/#aw_/i.test(text)) return text;
  let filled = "";
  let copied = 0;
  for (const { 0: written, 1: id = "", index } of matchesInProse(text, IN_TEXT)) {
    const name = nameOf(id.toLowerCase());
    if (name === undefined) continue;
    // Joined to what precedes it, the name could complete a mention, a host or an entity: `&#64;` is `@`.
    const joins = /[^\s([*_~>"'|,;\u00a0-\uffff]/.test(text.charAt(index - 1));
    filled += `${text.slice(copied, index)}${joins ? " " : ""}${name}`;
    copied = index + written.length;
  }
  return filled + text.slice(copied);
}
