import { parseJson } from "../../base/json.js";

const BREAK = String.raw`(?:\\r)?\\n`;
const FENCED = /(```[\w+-]{0,20}(?:\\r)?\\n[^]*?(?:```|$))/;

/** Where `\n` is meant as written. */
const KEPT_IN_PROSE = [
  "``[^`]+(?:`[^`]+)?``|`[^`]+`",
  String.raw`\$(?=\S)(?:(?!\\n\\n)[^$]){1,200}(?<=\S)\$(?!\d)`,
  // C:\new, .\notes, \\nas\news and %TEMP%\npm.
  String.raw`(?:\b[A-Za-z]:|(?<![^\s("'])\.{1,2}|\\\\[\w.-]{1,80}|%\w{1,40}%)(?:\\(?!(?:r\\)?n(?![a-z_]))[\w.$-]+)+`,
  // src\new\notes.txt and lib\node_modules.
  String.raw`(?<=\w)(?:\\(?!n(?![a-z_]))[\w-]{1,80}){1,20}\.[a-z]{1,4}\b|\\node_modules`,
  // A sentence about the escape itself.
  String.raw`(?<=[\s("'])(?:${BREAK}){1,2}(?=[.,;)"']|\s[a-z]|$)`,
  String.raw`\\\\`,
];
const KEPT_IN_CODE = [String.raw`"(?:(?!\\n\\n)[^"]){0,200}"|(?<!\w)'(?:(?!\\n\\n)[^']){0,200}'|\\\\`];

const breaksOutside = (kept: string[]) => new RegExp(`${kept.join("|")}|(${BREAK}(?:\\\\t){0,20})`, "g");

/**
 * For a text on one line that has several `\n` where a model meant line breaks: the text with real ones.
 * One alone, or one beside a real line break, may be meant.
 */
export function withLineBreaks(text: string): string | undefined {
  if (!text.includes("\\n") || text.trim().includes("\n") || text.length > 1_000_000) return undefined;
  const [inProse, inCode] = [breaksOutside(KEPT_IN_PROSE), breaksOutside(KEPT_IN_CODE)];
  let breaks = 0;
  const parts = text.split(FENCED).map((part, at) => {
    const isCode = at % 2 === 1;
    // Code whose quotes are escaped too was encoded twice as a whole, which can be undone exactly.
    const exact = isCode && part.includes('\\"') ? parseJson(`"${part}"`) : undefined;
    if (typeof exact === "string") {
      breaks += 2;
      return exact;
    }
    return part.replace(isCode ? inCode : inProse, (whole, found: string | undefined) => {
      if (found === undefined) return whole;
      breaks++;
      return `\n${"\t".repeat(found.split("\\t").length - 1)}`;
    });
  });
  return breaks > 1 ? parts.join("") : undefined;
}
