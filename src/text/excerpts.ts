import { shorten } from "../base/words.js";
import { credentialSpans } from "./credentials.js";
import { unescaped } from "./escapes.js";
import type { Edit } from "./policy.js";

type Excerpt = NonNullable<Edit["changes"]>[number];

export const MOST_EXCERPTS = 5;
const LONGEST_EXCERPT = 200;
/** How much is searched for credentials, so that one that starts within an excerpt is seen whole. */
export const LONGEST_READ = 1000;
const LONGEST_CONTEXT = 16;
const MASK = "***";

const UNSEEN = /[^\P{Cc}\t\r\n]|[\p{Default_Ignorable_Code_Point}\p{Surrogate}\ufff9-\ufffb]/gu;
const MARKUP = /<!--[^]*?-->|<[^<>]*>/g;
// What an address holds is not posted once it is redacted, so a credential of no known shape must not show either.
const USER_INFO = /(?<=[\\/]{2}|https?:)(?:[\w.%-]*:(?!\d+\/)\S+|[^\s/?#]+)(?=@)/gi;
const SECRET_PARAMETER =
  /(?<=[?&#;][\w.-]{0,30}(?:auth|code|credential|key|pass|pwd|secret|sig|token)[\w.-]{0,30}=)[^\s&#"')>`]+/gi;
const LONG_WORD = /[A-Za-z\d]{20,}/g;

const codePoint = (character: string) =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;

function holdsCredential(text: string, secrets: readonly string[]): boolean {
  const plain = unescaped(unescaped(text));
  const readings = [text, plain, plain.replace(MARKUP, "")];
  return readings.some((reading) => credentialSpans(reading.replace(UNSEEN, ""), secrets).length > 0);
}

function fitToShow(text: string, secrets: readonly string[]): string {
  const head = shorten(text, LONGEST_READ);
  if (holdsCredential(head, secrets)) return MASK;
  const masked = head
    .replace(USER_INFO, (user) => (user === "git" ? user : MASK))
    .replace(SECRET_PARAMETER, MASK)
    .replace(LONG_WORD, (word) => (/\d/.test(word) && /\D/.test(word) ? MASK : word));
  return shorten(masked.replace(UNSEEN, codePoint), LONGEST_EXCERPT);
}

/** One change, for a report. Both texts must start outside any credential. */
export const excerpt = (was: string, became: string, secrets: readonly string[]): Excerpt => ({
  was: fitToShow(was, secrets),
  became: fitToShow(became, secrets),
});

export function firstDistinct(excerpts: readonly Excerpt[]): Excerpt[] {
  const distinct = new Map(excerpts.map((entry) => [`${entry.was}\0${entry.became}`, entry]));
  return [...distinct.values()].slice(0, MOST_EXCERPTS);
}

/** The word around a place, unless it is long or holds markup: it could then be a piece of a credential. */
export function wordAround(text: string, start: number, end: number): { start: number; end: number } {
  const before = /\S*$/.exec(text.slice(Math.max(0, start - LONGEST_CONTEXT - 1), start))?.[0] ?? "";
  const after = /^\S*/.exec(text.slice(end, end + LONGEST_CONTEXT + 1))?.[0] ?? "";
  const isPlain = [before, after].every((side) => side.length <= LONGEST_CONTEXT && !/[<>&]/.test(side));
  return isPlain ? { start: start - before.length, end: end + after.length } : { start, end };
}

/** The first few distinct matches of a global pattern, and what `change` makes of each. */
export function excerptsOf(
  text: string,
  pattern: RegExp,
  change: (part: string) => string,
  secrets: readonly string[],
  withWord = true,
): Excerpt[] {
  const places = new Map<string, string>();
  let taken = 0;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    if (index + found.length <= taken) continue;
    const match = { start: index, end: index + found.length };
    const { start, end } = withWord ? wordAround(text, match.start, match.end) : match;
    taken = end;
    const was = text.slice(start, end);
    const became = places.get(was) ?? change(was);
    if (became !== was && places.set(was, became).size === MOST_EXCERPTS) break;
  }
  return firstDistinct([...places].map(([was, became]) => excerpt(was, became, secrets)));
}

/** One edit for each message, with the excerpts of all that have it. */
export function mergedEdits(edits: readonly Edit[]): Edit[] {
  const byMessage = new Map<string, Edit>();
  for (const edit of edits) {
    const changes = firstDistinct([...(byMessage.get(edit.message)?.changes ?? []), ...(edit.changes ?? [])]);
    byMessage.set(edit.message, { ...edit, changes });
  }
  return [...byMessage.values()];
}
