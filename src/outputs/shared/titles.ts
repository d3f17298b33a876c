import { shorten } from "../../base/words.js";

const LONGEST_TITLE = 256;

/** The title under the configured prefix, which is never doubled. */
export function prefixed(title: string, prefix = ""): string {
  const mark = prefix.trim();
  const endsInWord = /[\p{L}\p{N}]$/u.test(mark);
  const present = title.startsWith(endsInWord ? prefix : mark);
  return shorten((present ? title : prefix + title).trim(), LONGEST_TITLE);
}

export const comparableTitle = (title: string): string => title.toLowerCase().replace(/\s+/g, " ").trim();

/** Models often open a body with the title as a heading, which would show twice. */
export function withoutRepeatedTitle(body: string, ...titles: string[]): string {
  const heading = /^#{1,6}[ \t]([^\n]*)\n+/.exec(body);
  const repeats =
    heading && titles.some((title) => comparableTitle(title) === comparableTitle(heading[1] ?? ""));
  return repeats ? body.slice(heading[0].length) : body;
}
