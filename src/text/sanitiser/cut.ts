import type { Settled } from "./settle.js";

const LONGEST_CLUSTER = 256;
const LONGEST_WORD = 200;
const CAREFUL_ATTEMPTS = 3;
let graphemes: Intl.Segmenter | undefined;

/** At most `length` units from the start, ending where a reader sees a character end. */
export function wholeCharacters(text: string, length: number): string {
  if (length >= text.length) return text;
  if (length <= 0) return "";
  let from = Math.max(0, length - LONGEST_CLUSTER);
  // Flags pair up from the start of their run.
  while (from > 0 && /[\udc00-\udfff\ud83c]/.test(text.charAt(from))) from--;
  graphemes ??= new Intl.Segmenter();
  const straddling = graphemes.segment(text.slice(from, length + 2)).containing(length - from);
  return text.slice(0, from + (straddling?.index ?? 0));
}

/** Half a mention, reference or address would name something else, so such a word goes whole. */
function headOf(text: string, length: number): string {
  const head = wholeCharacters(text, length);
  if (!/\S/.test(text.charAt(head.length))) return head.trimEnd();
  const lastWord = /(?<![!-~])[!-~]*$/.exec(head.slice(-LONGEST_WORD))?.[0] ?? "";
  const isName = /[@#`<&]|\/\/|gh-/i.test(lastWord);
  const sign =
    lastWord.length < LONGEST_WORD ? lastWord : (/[@#`<&][^@#`<&]{0,40}$/.exec(lastWord)?.[0] ?? "");
  return head.slice(0, head.length - (isName ? sign.length : 0)).trimEnd();
}

/** The longest start of a text, near enough, that fits once `finish` has made it harmless and added its notice. */
export function cutToFit(
  text: string,
  limit: number,
  reserve: number,
  finish: (head: string) => Settled,
): Settled {
  let room = Math.min(limit - reserve, text.length);
  for (let attempt = 1; room >= 0; attempt++) {
    const head = headOf(text, room);
    const result = finish(head);
    const excess = result.text.length - limit;
    if (excess <= 0) return result;
    const inProportion = Math.floor((head.length * limit) / result.text.length);
    room =
      attempt > CAREFUL_ATTEMPTS
        ? Math.floor(room / 2) - 1
        : Math.max(head.length - excess * attempt, inProportion - reserve);
    room = Math.min(room, head.length - 1);
  }
  return { text: limit >= 1 ? "…" : "", closes: [] };
}
