import { type Span, spansBeforeUnescaping, unescaped } from "./escapes.js";
import { matchesOf } from "./matching.js";

const SHORTEST_SECRET = 4;
const SHORTEST_TELLING_START = 8;

// `x{n}x*` and not `x{n,}`: V8 keeps a backtracking entry for each character of the latter.
const atLeast = (length: number, set: string) => `${set}{${length}}${set}*`;
const ALPHANUMERIC = "[A-Za-z0-9]";
const URL_SAFE = "[\\w-]";
const BASE64 = "[A-Za-z0-9+/=]";
const LOOKS_RANDOM = "(?=[\\w.-]{0,35}[A-Z0-9])";
const startingWord = (prefix: string) => `${prefix}(?<![A-Za-z0-9]${prefix})`;

const GAP = "(?:[\\s>]|\\\\[rn])";
const KEY_LABEL = "[A-Z0-9 ]{0,20}PRIVATE KEY(?: BLOCK)?-----";
const PRIVATE_KEY = [
  `-----BEGIN ${KEY_LABEL}`,
  `(?:${GAP}{0,80}(?:Proc-Type|DEK-Info|Version|Comment): [^\\r\\n\\\\]{0,100}(?=[\\r\\n\\\\])){0,4}`,
  `(?:(?:${GAP}{0,80}${atLeast(16, BASE64)}){1,2000}`,
  `(?:(?:${GAP}{1,80}${BASE64}{1,15}){0,2}${GAP}{0,80}-----END ${KEY_LABEL})?`,
  `|${GAP}{1,80}${BASE64}{4,15}${GAP}{1,80}-----END ${KEY_LABEL})`,
].join("");

const TOKEN_SHAPES = new RegExp(
  [
    `${startingWord("ghs_")}(?=[\\w.-]{36})${LOOKS_RANDOM}${URL_SAFE}+(?:\\.${atLeast(2, URL_SAFE)}){0,4}`,
    `gh[pousr]_${atLeast(36, ALPHANUMERIC)}`,
    `${startingWord("gh[pousr]_")}${LOOKS_RANDOM}${atLeast(30, ALPHANUMERIC)}`,
    `github_pat_${ALPHANUMERIC}{20}${atLeast(10, "\\w")}`,
    `${startingWord("A[KS]IA")}[A-Z0-9]{16}(?!${ALPHANUMERIC})`,
    `${startingWord("x(?:ox[abeprs]|app)-")}\\d${atLeast(9, "[A-Za-z0-9-]")}`,
    `hooks\\.slack\\.com/services/T[A-Z0-9]{6,15}/B[A-Z0-9]{6,15}/${atLeast(20, ALPHANUMERIC)}`,
    `${startingWord("npm_")}${atLeast(36, ALPHANUMERIC)}`,
    `${startingWord("sk-")}(?:ant-[a-z]{3,5}\\d\\d|ant|proj|svcacct|admin)-${LOOKS_RANDOM}${atLeast(32, URL_SAFE)}`,
    `${startingWord("sk-")}(?:ant-[a-z]{3,5}\\d\\d|proj)-${atLeast(40, URL_SAFE)}`,
    `${startingWord("sk-")}${atLeast(40, ALPHANUMERIC)}`,
    `${startingWord("AIza")}${atLeast(35, URL_SAFE)}`,
    `${startingWord("ya29\\.")}${atLeast(30, URL_SAFE)}`,
    `GOCSPX-${atLeast(28, URL_SAFE)}`,
    `${startingWord("glpat-")}${LOOKS_RANDOM}${atLeast(20, URL_SAFE)}`,
    `${startingWord("[rs]k_live_")}${atLeast(24, ALPHANUMERIC)}`,
    `${startingWord("hf_")}${LOOKS_RANDOM}${ALPHANUMERIC}{34}(?!${ALPHANUMERIC})`,
    `pypi-AgEI${atLeast(50, URL_SAFE)}`,
    PRIVATE_KEY,
  ].join("|"),
  "g",
);

const base64 = (text: string) => Buffer.from(text).toString("base64");

/** The characters that a secret decides in the base64 of any longer text, for each place that it can start at. */
function insideBase64(secret: string): string[] {
  const bytes = Buffer.byteLength(secret);
  return [0, 1, 2].map((lead) =>
    base64(" ".repeat(lead) + secret).slice(Math.ceil((lead * 4) / 3), Math.floor(((lead + bytes) * 4) / 3)),
  );
}

function spell(secret: string): string[] {
  // As git sends it in a basic-auth header, and encoded alone.
  const whole = [base64(`x-access-token:${secret}`), base64(secret)];
  if (secret.length < SHORTEST_TELLING_START) return [secret, ...whole];
  const encoded = [...whole, ...insideBase64(secret)];
  const urlSafe = encoded.map((text) => text.replaceAll("+", "-").replaceAll("/", "_"));
  const hex = Buffer.from(secret).toString("hex");
  // Undoing a text's escapes also undoes what merely looks like one in the secret.
  const plain = [secret, secret.replaceAll(" ", "+"), unescaped(secret)];
  return [...new Set([...plain, ...encoded, ...urlSafe, hex, hex.toUpperCase()])];
}

const spelled = new Map<string, string[]>();

function spellings(secret: string): string[] {
  const known = spelled.get(secret) ?? spell(secret);
  spelled.set(secret, known);
  return known;
}

// An address inside JSON inside a page.
const MOST_LAYERS = 3;

/** What `find` finds in the text, and under each layer of its escapes. */
function underEscapes(text: string, find: (text: string) => Span[], layers = MOST_LAYERS): Span[] {
  const plain = layers > 0 ? unescaped(text) : text;
  const hidden = plain.length < text.length ? underEscapes(plain, find, layers - 1) : [];
  return hidden.length === 0 ? find(text) : [...find(text), ...spansBeforeUnescaping(text, merged(hidden))];
}

function occurrences(text: string, sought: string): Span[] {
  const spans: Span[] = [];
  for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + sought.length))
    spans.push([at, at + sought.length]);
  return spans;
}

/** Where a text holds one of the secrets: as it is, in base64 or hex, and with any of its characters escaped. */
export function secretSpans(text: string, secrets: readonly string[]): Span[] {
  const sought = secrets
    .filter(({ length }) => length >= SHORTEST_SECRET && length <= text.length)
    .flatMap(spellings);
  if (sought.length === 0) return [];
  return underEscapes(text, (plain) => sought.flatMap((spelling) => occurrences(plain, spelling)));
}

const CUT = /^(?:[%\\&][#\w]{0,6})?…/;

function cutOccurrences(text: string, secret: string): Span[] {
  const spans: Span[] = [];
  const start = secret.slice(0, SHORTEST_TELLING_START);
  for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
    let length = start.length;
    while (length < secret.length && text[at + length] === secret[length]) length++;
    if (CUT.test(text.slice(at + length, at + length + 8))) spans.push([at, at + length]);
  }
  return spans;
}

/** A message shortens a value before it is masked, which can leave the start of a secret and an ellipsis. */
export function cutSecretSpans(text: string, secrets: readonly string[]): Span[] {
  if (!text.includes("…")) return [];
  const sought = secrets.filter(({ length }) => length > SHORTEST_TELLING_START).flatMap(spellings);
  return underEscapes(text, (plain) => sought.flatMap((spelling) => cutOccurrences(plain, spelling)));
}

const IGNORABLE = /\p{Default_Ignorable_Code_Point}{1,1000}/gu;

/** Turns offsets into the text without its ignorable characters, given in rising order, into the text's own. */
function offsetRestorer(text: string): (offset: number) => number {
  const runs = text.matchAll(IGNORABLE);
  let run = runs.next();
  let skipped = 0;
  return (offset) => {
    for (; !run.done && run.value.index <= offset + skipped; run = runs.next())
      skipped += run.value[0].length;
    return offset + skipped;
  };
}

export function merged(spans: Span[]): Span[] {
  const apart: Span[] = [];
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    const last = apart.at(-1);
    if (last && start < last[1]) last[1] = Math.max(last[1], end);
    else apart.push([start, end]);
  }
  return apart;
}

/** Where a text holds one of the secrets or a well-known kind of token, even with invisible characters in it. */
export function credentialSpans(text: string, secrets: readonly string[]): Span[] {
  const visible = text.replace(IGNORABLE, "");
  const spans = secretSpans(visible, secrets);
  for (const { 0: token, index } of matchesOf(TOKEN_SHAPES, visible))
    spans.push([index, index + token.length]);
  if (visible.length === text.length) return merged(spans);
  const restore = offsetRestorer(text);
  const restored = merged(spans).map(([start, end]): Span => [restore(start), restore(end - 1) + 1]);
  return merged([...restored, ...secretSpans(text, secrets)]);
}
