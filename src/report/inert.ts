// Each function makes text from the agent or from GitHub mean nothing but itself in one medium.

/** For Markdown, inside a table cell too. `<code>` stops GitHub from linking addresses, mentions and numbers. */
export function inMarkdown(text: string): string {
  const entities = (part: string) =>
    part.replace(/[\\`*_[\]<>|~&$!]/g, (character) => `&#${character.charCodeAt(0)};`);
  return oneLine(text)
    .split(/(\s+)/)
    .map((word) => (/@\w|:\/\/|www\.|:\w+:/i.test(word) ? inCode(word) : entities(word)))
    .join("");
}

/** For the inside of an HTML element, where Markdown is not read. */
export const inHtml = (text: string): string =>
  oneLine(text).replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Inline code that is safe in a table cell, where a code span's pipes would not be. */
export function inCode(text: string): string {
  return `<code>${oneLine(text).replace(/[^\w\s,;=()'\u0080-\uffff-]|_/g, (character) => `&#${character.charCodeAt(0)};`)}</code>`;
}

export function inFence(text: string, language = "text"): string {
  let longest = 2;
  for (const [run] of text.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** For a terminal: no escape sequence, and no carriage return to overwrite a line with. */
export const inTerminal = (text: string): string =>
  text.replace(/\r\n/g, "\n").replace(/[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");

export const oneLine = (text: string): string => inTerminal(text.replace(/[\s\u0085]+/g, " "));

/** For the runner, which obeys `::name::` at the start of a line and `##[name]` anywhere in it. */
export const inRunnerLog = (text: string): string =>
  text.replaceAll("##[", "## [").replace(/^([^\S\n]*):(?=:)/gm, "$1: ");
