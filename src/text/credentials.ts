import { matchesOf } from "./matching.js";

export type Span = [start: number, end: number];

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

/** A secret as it is, as git sends it in a basic-auth header, and encoded alone. */
const spellings = (secret: string) => [secret, base64(`x-access-token:${secret}`), base64(secret)];

export function secretSpans(text: string, secrets: readonly string[]): Span[] {
  const spans: Span[] = [];
  for (const secret of secrets
    .filter(({ length }) => length >= SHORTEST_SECRET && length <= text.length)
    .flatMap(spellings)) {
    for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + secret.length))
      spans.push([at, at + secret.length]);
  }
  return spans;
}

/** A message shortens a value before it is masked, which can leave the start of a secret and an ellipsis. */
export function cutSecretSpans(text: string, secrets: readonly string[]): Span[] {
  const spans: Span[] = [];
  for (const secret of secrets.filter(({ length }) => length > SHORTEST_TELLING_START)) {
    const start = secret.slice(0, SHORTEST_TELLING_START);
    for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
      let length = start.length;
      while (length < secret.length && text[at + length] === secret[length]) length++;
      if (text[at + length] === "…") spans.push([at, at + length]);
    }
  }
  return spans;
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
