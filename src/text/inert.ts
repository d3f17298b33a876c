// Each function makes text from the agent or from GitHub mean nothing but itself in one medium.

function fenceFor(text: string, shortest: number): string {
  let longest = shortest - 1;
  for (const [run] of text.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  return "`".repeat(longest + 1);
}

/** A code span, outside tables. */
export function inCode(text: string): string {
  // GitHub takes no run of over 80 backticks for a delimiter.
  const line = oneLine(text).replace(/`{20}(?=`)/g, "$& ");
  const fence = fenceFor(line, 1);
  const padding = /^[` ]|[` ]$/.test(line) ? " " : "";
  return fence + padding + line + padding + fence;
}

export function inFence(text: string, language = "text"): string {
  // GitHub counts a fence's length up to 255 only.
  const content = text.replace(/`{200}(?=`)/g, "$& ");
  const fence = fenceFor(content, 3);
  return `${fence}${language}\n${content}\n${fence}`;
}

export const QUOTE = "  >";

/** Its mark is four columns wide, so that a tab which made a line code still does. */
export const inBlockquote = (markdown: string): string =>
  markdown
    .split(/\r\n?|\n/)
    .map((line) => (line === "" ? QUOTE : `${QUOTE} ${line}`))
    .join("\n");

/** For raw HTML, on one line, so that no Markdown is read in it. */
export const inHtml = (text: string): string =>
  oneLine(text).replace(/[&<>"$]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Code in a table cell. Parsers differ on a pipe inside a span, so it stands between two. */
export const inCell = (text: string): string =>
  text
    .split("|")
    .map((part) => part && inCode(part))
    .join("&#124;");

/** For Markdown, in a table cell too. A word that GitHub would turn into a link or an emoji becomes code. */
export function inMarkdown(text: string): string {
  return oneLine(text).replace(/\||[^ |]+/g, (word) => {
    if (word === "|") return "&#124;";
    if (/@\w|\/\/|www\.|:\w+:/i.test(word))
      return word.replace(
        /^("?)(.+?)("[.,:]?)?$/,
        (_all, open: string, code: string, close?: string) => open + inCode(code) + (close ?? ""),
      );
    return word.replace(/[\\`*[\]<>~&$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, "\\$&");
  });
}

/** For a terminal: no escape sequence, and no carriage return to overwrite a line with. */
export const inTerminal = (text: string): string =>
  text.replace(/\r\n/g, "\n").replace(/[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");

export const oneLine = (text: string): string => inTerminal(text.replace(/[\s\u0085]+/g, " "));

/** For the runner, which obeys `::name::` at the start of a line and `##[name]` anywhere in it. */
export const inRunnerLog = (text: string): string =>
  text.replaceAll("##[", "## [").replace(/^([^\S\n]*):(?=:)/gm, "$1: ");

/** `text` must be Markdown already. */
export const linkTo = (text: string, url: string): string =>
  `[${text}](${url.replace(/[\s()<>|\\]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`)})`;

/** JSON that means the same, but that neither a terminal nor the runner acts on. */
export const inJson = (value: unknown, indent = 2): string =>
  JSON.stringify(value, undefined, indent).replace(
    /(?<=##)\[|[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
