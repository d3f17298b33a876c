import { credentialSpans, cutSecretSpans, merged, secretSpans } from "./credentials.js";
import type { Span } from "./escapes.js";
import { excerptsOf } from "./excerpts.js";
import type { Edit } from "./policy.js";

/** Not `***`, which Markdown would read as emphasis or a rule. */
export const REDACTED_CREDENTIAL = "(credential redacted)";
export const HIDDEN_REMOVED: Edit = { message: "Removed hidden characters." };
export const CREDENTIAL_REDACTED: Edit = {
  message: "Redacted a credential.",
  lossy: true,
  changes: [{ was: "***", became: REDACTED_CREDENTIAL }],
};

const asTags = (code: string) =>
  code.replace(/./g, (letter) => String.fromCodePoint(0xe0000 + letter.charCodeAt(0)));
/** The tag characters that follow a black flag in the flags of England, Scotland and Wales. */
export const FLAG_TAGS = ["gbeng", "gbsct", "gbwls"].map((code) => asTags(`${code}\x7f`));

const HIDDEN_CHARACTER = "[\\0-\\x08\\v\\f\\x0e-\\x1f\\x7f-\\x9f\\u202a-\\u202e\\u2066-\\u2069]";
const SUSPECT = new RegExp(`${HIDDEN_CHARACTER}|[\\ud800-\\udfff]`);
const HIDDEN = new RegExp(
  [
    `(\u{1f3f4}(?:${FLAG_TAGS.join("|")}))`,
    "(?:\\x1b\\[|\\x9b)[0-?]{0,64}[ -/]{0,4}[@-~]",
    "\\x1b\\][^\\x07\\x1b\\r\\n]{0,2048}(?:\\x07|\\x1b\\\\)",
    "\\x1b[()][0-2AB]",
    HIDDEN_CHARACTER,
    "\\udb40[\\udc00-\\udc7f]",
  ].join("|"),
  "g",
);
const LONE_SURROGATE = /\p{Surrogate}/gu;

function replaced(text: string, spans: readonly Span[], replacement: string): string {
  let result = "";
  let copied = 0;
  for (const [start, end] of spans) {
    result += text.slice(copied, start) + replacement;
    copied = end;
  }
  return result + text.slice(copied);
}

/** Masks the run's own secrets, as the runner does in a log. */
export function redact(text: string, secrets: readonly string[]): string {
  return replaced(text, merged([...secretSpans(text, secrets), ...cutSecretSpans(text, secrets)]), "***");
}

const MOST_ROUNDS = 4;

function withoutCredentials(text: string, secrets: readonly string[]): string {
  const sought = secrets.filter((secret) => !REDACTED_CREDENTIAL.includes(secret));
  let clean = text;
  // A token that was glued to another starts a word only once the other is gone.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const spans = credentialSpans(clean, sought);
    if (spans.length === 0) return clean;
    clean = replaced(clean, spans, REDACTED_CREDENTIAL);
  }
  return credentialSpans(clean, sought).length === 0 ? clean : REDACTED_CREDENTIAL;
}

export const withoutHidden = (text: string): string => text.replace(HIDDEN, "$1");

const wellFormed = (text: string) => text.replace(LONE_SURROGATE, "\ufffd");
const HIDDEN_RUN = new RegExp(`(?:${HIDDEN.source}){1,64}`, "g");

/** What holds for every string that the agent wrote, code included: no hidden characters, no credentials. */
export function scrub(text: string, secrets: readonly string[]): { text: string; edits: Edit[] } {
  const suspect = SUSPECT.test(text);
  const whole = suspect ? wellFormed(text) : text;
  const visible = suspect ? withoutHidden(whole) : whole;
  const clean = withoutCredentials(visible, secrets);
  const edits: Edit[] = [];
  // The letters around a hidden character may be those of a credential that it splits.
  const withWord = clean === visible;
  if (whole !== text) {
    const changes = excerptsOf(text, LONE_SURROGATE, wellFormed, secrets, withWord);
    edits.push({ message: "Replaced broken characters.", changes });
  }
  if (visible !== whole)
    edits.push({
      ...HIDDEN_REMOVED,
      changes: excerptsOf(whole, HIDDEN_RUN, withoutHidden, secrets, withWord),
    });
  if (clean !== visible) edits.push(CREDENTIAL_REDACTED);
  return { text: clean, edits };
}
