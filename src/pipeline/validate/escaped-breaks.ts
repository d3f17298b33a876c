import { parseJson } from "../../base/json.js";
import { matchAt } from "../../text/matching.js";

const BREAK = String.raw`(?:\\r)?\\n`;
const FENCED = /(```[\w+-]{0,20}(?:\\r)?\\n[^]*?(?:```|$))/;

const INLINE_CODE = "``[^`]+(?:`[^`]+)?``|`[^`]+`";
const IN_ONE_PARAGRAPH = String.raw`(?!\\n\\n)`;

/** Where `\n` is meant as written. */
const KEPT_IN_PROSE = [
  INLINE_CODE,
  String.raw`\$(?=\S)(?:(?!\\n[^a-z])[^$]){1,200}(?<=\S)\$(?!\d)`,
  String.raw`(?<!\w)(?<quote>["'])(?=\S)(?:${IN_ONE_PARAGRAPH}(?!\k<quote>).){1,200}\k<quote>(?!\w)`,
  // C:\new, .\notes, \\nas\news and %TEMP%\npm.
  String.raw`(?:(?<!(?:Plan|Option|Step|Part|Case) )\b[C-Zc-z]:|(?<![^\s("'])\.{1,2}|\\\\[\w.-]{1,80}|%\w{1,40}%)(?:\\(?!(?:r\\)?n(?![a-z_]))[\w.$-]+)+`,
  // src\new\a.ts and lib\node_modules.
  String.raw`(?<=\w)(?:\\n[a-z_][\w-]{0,80}){0,20}\\(?!n|r\\n)[\w-]{1,80}(?:\\(?!n(?![a-z_]))[\w-]{1,80}){0,20}\.[a-z]{1,4}\b|\\node_modules`,
  // A sentence about the escape itself.
  String.raw`(?<=[\s("'])(?:${BREAK}){1,2}(?=[.,;)"']|\s[a-z]|$)`,
  String.raw`\\\\`,
];
const KEPT_IN_CODE = [
  String.raw`"(?:${IN_ONE_PARAGRAPH}[^"]){0,200}"|(?<!\w)'(?:${IN_ONE_PARAGRAPH}[^']){0,200}'|\\\\`,
];

/** A `\n` that is no part of a name, a path or a pattern. */
const PLAINLY_A_BREAK = new RegExp(
  [
    String.raw`(?<![/(|^\s])${BREAK}${BREAK}`,
    String.raw`${BREAK}(?:[\p{Lu}\d]|#{1,6} | {0,8}[-*+>] |\*\*\p{L}|\| ?:?---)`,
    String.raw`(?<=[\p{L}\d)*\x60][.:!?]|[。：！？])${BREAK}`,
    String.raw`(?<=\p{L})\\r\\n\p{L}`,
  ].join("|"),
  "uy",
);
/** As in `use \newcommand` and `src\notes.txt`. */
const MAY_BE_A_WORD =
  /(?<=[^\s.:!?] )\\n[a-z]|(?<=(?:^|\s)[\w-]{1,80})(?:\\n[a-z_][\w-]{0,80}){1,20}\.[a-z]{1,4}\b/y;

const breaksOutside = (kept: string[]) =>
  new RegExp(`${kept.join("|")}|(?<found>${BREAK}(?:\\\\t){0,20})`, "g");
const [IN_PROSE, IN_CODE] = [breaksOutside(KEPT_IN_PROSE), breaksOutside(KEPT_IN_CODE)];

/** A text whose quotes are escaped too was encoded twice as a whole, which can be undone exactly. */
function decodedAgain(text: string): string | undefined {
  const exact = /\\"|\\u[\dA-Fa-f]{4}/.test(text) ? parseJson(`"${text}"`) : undefined;
  return typeof exact === "string" ? exact : undefined;
}

/**
 * For a text on one line that has several `\n` where a model meant line breaks: the text with real ones.
 * At least one must plainly be a break, and none in doubt, since either all are mended or none is.
 */
export function withLineBreaks(text: string): string | undefined {
  if (!text.includes("\\n") || text.trim().includes("\n") || text.length > 1_000_000) return undefined;
  const parts = text.split(FENCED);
  let breaks = 0;
  let isMeant = parts.length > 1;
  let mended = "";
  for (const [at, part] of parts.entries()) {
    const isCode = at % 2 === 1;
    let [written, copied] = ["", 0];
    for (const { 0: whole, index, groups } of part.matchAll(isCode ? IN_CODE : IN_PROSE)) {
      if (groups?.found === undefined) continue;
      if (!isCode && matchAt(MAY_BE_A_WORD, part, index)) return undefined;
      isMeant ||= matchAt(PLAINLY_A_BREAK, part, index) !== null;
      breaks++;
      written += `${part.slice(copied, index)}\n${"\t".repeat(whole.split("\\t").length - 1)}`;
      copied = index + whole.length;
    }
    const escapesMore = isCode || /\\["u]/.test(part.replace(new RegExp(INLINE_CODE, "g"), ""));
    mended += (escapesMore ? decodedAgain(part) : undefined) ?? written + part.slice(copied);
  }
  return isMeant && breaks > 1 ? mended : undefined;
}
