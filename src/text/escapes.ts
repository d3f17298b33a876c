export type Span = [start: number, end: number];

const ESCAPE = new RegExp(
  [
    "%[0-7][\\da-f]",
    "%[cd][\\da-f]%[89ab][\\da-f]",
    "%e[\\da-f](?:%[89ab][\\da-f]){2}",
    "%f[0-4](?:%[89ab][\\da-f]){3}",
    "\\\\(?:u[\\da-f]{4}|x[\\da-f]{2}|[!-/:-@[-`{-~nrt])",
    "&(?:#\\d{1,5}|#x[\\da-f]{1,4}|amp|lt|gt|quot|apos|sol|plus|equals|colon);",
  ].join("|"),
  "gi",
);

const NAMED: Record<string, string> = {
  "\\n": "\n",
  "\\r": "\r",
  "\\t": "\t",
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&apos;": "'",
  "&sol;": "/",
  "&plus;": "+",
  "&equals;": "=",
  "&colon;": ":",
};

function characterOf(escape: string): string {
  if (escape.startsWith("%")) {
    return escape.length === 3
      ? String.fromCharCode(Number.parseInt(escape.slice(1), 16))
      : Buffer.from(escape.replaceAll("%", ""), "hex").toString();
  }
  const named = NAMED[escape.toLowerCase()];
  if (named !== undefined || escape.length === 2) return named ?? escape.slice(1);
  const isDecimal = /^&#\d/.test(escape);
  return String.fromCharCode(Number.parseInt(escape.replace(/^(?:\\.|&#x?)/i, ""), isDecimal ? 10 : 16));
}

/** The text with one layer of percent-encoding, backslash escapes and HTML references undone. */
export const unescaped = (text: string): string => text.replace(ESCAPE, characterOf);

/** Where spans of `unescaped(text)`, which are in order and apart, lie in the text itself. */
export function spansBeforeUnescaping(text: string, spans: readonly Span[]): Span[] {
  const escapes = text.matchAll(ESCAPE);
  let next = escapes.next();
  let shift = 0;
  const restore = (offset: number) => {
    for (; !next.done && next.value.index < offset + shift; next = escapes.next())
      shift += next.value[0].length - characterOf(next.value[0]).length;
    return offset + shift;
  };
  return spans.map(([start, end]) => [restore(start), restore(end)]);
}
