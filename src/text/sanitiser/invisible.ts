import { lazy } from "../../base/lazy.js";
import type { Span } from "../escapes.js";
import { matchAt, matchesOf } from "../matching.js";
import { COST, type Meter } from "../parse/meter.js";
import { FLAG_TAGS } from "../scrub.js";

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\ufff9-\ufffb]{1,4096}/gu;
const RIGHT_TO_LEFT = /[\u0590-\u061b\u061d-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

const visible = (set: string) => `(?!\\p{Default_Ignorable_Code_Point})${set}`;
const LETTER = visible("[\\p{L}\\p{M}]");
const NON_LATIN_LETTER = `(?!\\p{Script=Latin})${LETTER}`;
const UNSPACED = "[\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}\\p{sc=Tibetan}\\p{sc=Javanese}]";
const EMOJI = "[\\p{Extended_Pictographic}\\p{Emoji_Modifier}]";

/** The start of a run of invisible characters that does something for the word or emoji that it is in. */
const useful = lazy(
  () =>
    new RegExp(
      [
        `(?<=\u{1f3f4})(?:${FLAG_TAGS.join("|")})`,
        `(?<=${EMOJI})\\ufe0f?\\u200d(?=${EMOJI})`,
        `(?<=${EMOJI}|(?![\\0-\\x7f])\\p{S})[\\ufe0e\\ufe0f]`,
        "(?<=\\p{sc=Han})[\\ufe00-\\ufe02\\u{e0100}-\\u{e011f}]",
        "(?<=(?![\\0-\\x7f])[\\p{Sm}\\p{P}\\p{sc=Myanmar}\\p{sc=Phags_Pa}])[\\ufe00\\ufe01]",
        `(?<=${visible("\\p{sc=Mongolian}")})[\\u180b-\\u180d\\u180f]`,
        "(?<=[\\d#*])[\\ufe0e\\ufe0f](?=\\u20e3)",
        `(?<=${LETTER})[\\u00ad\\u034f\\u200c\\u200d](?=${LETTER})`,
        `(?<=${NON_LATIN_LETTER})(?:\\u200d\\u200c\\u200d?(?=${LETTER})|[\\u200c\\u200d\\u180e])`,
        `(?<!\\p{Default_Ignorable_Code_Point})[\\u200c\\u200d](?=${NON_LATIN_LETTER})`,
        `(?<=${UNSPACED})[\\u200b\\u2060](?=${UNSPACED})`,
      ].join("|"),
      "uy",
    ),
);
const DIRECTION_MARK = /(?<!\p{Default_Ignorable_Code_Point})[\u061c\u200e\u200f]/uy;

export const holdsInvisible = (text: string): boolean => matchAt(INVISIBLE, text, 0) !== null;

/** The invisible characters that no word, emoji or right-to-left text needs. */
export function needlessInvisibles(
  text: string,
  meter: Meter,
  isExempt?: (offset: number) => boolean,
): Span[] {
  const spans: Span[] = [];
  let hasRightToLeft: boolean | undefined;
  for (const { 0: run, index } of matchesOf(INVISIBLE, text)) {
    if (isExempt?.(index)) continue;
    meter.spend(COST.invisible);
    hasRightToLeft ??= RIGHT_TO_LEFT.test(text);
    const kept =
      matchAt(useful(), text, index) ?? (hasRightToLeft ? matchAt(DIRECTION_MARK, text, index) : null);
    const start = index + (kept?.[0].length ?? 0);
    if (start < index + run.length) spans.push([start, index + run.length]);
  }
  return spans;
}
