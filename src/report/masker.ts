import { parseJson } from "../base/json.js";

// The runner drops a whole job output in which its masker finds anything, and some of its patterns match honest
// prose. Each of these matches one character that such a pattern needs. The shapes of real keys are left to it.
const TRIGGERS = new RegExp(
  [
    /(?<=bearer|-password|-pwd)[\s\u0085]/,
    /(?<=password|pwd|x-ghcr-signature)=/,
    /:(?=\/\/[^\s/"@]*@)/,
    /(?<=ey)J(?=0eXAiOi|hbGciOi|4NXQiOi|raWQiOi)/,
    /(?<=v1)\.(?=[\da-f]{40})/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gi",
);

const WORD_JOINER = "\u2060";

/** JSON on one line, which parses to the same value and trips none of those patterns. */
export const escapeForMasker = (json: string): string =>
  json.replace(TRIGGERS, (trigger) => `\\u${trigger.charCodeAt(0).toString(16).padStart(4, "0")}`);

function passable(name: string, value: string): string {
  if (value.search(TRIGGERS) < 0) return value;
  if (/^reason$|_errors$/.test(name)) return value.replace(TRIGGERS, `${WORD_JOINER}$&`);
  return /^[[{]/.test(value) && parseJson(value) !== undefined ? escapeForMasker(value) : value;
}

/** Outputs that can become a job's: JSON is escaped, and a message gets invisible breaks. Other values must stay exact. */
export const pastMasker = (outputs: [name: string, value: string][]): Record<string, string> =>
  Object.fromEntries(outputs.map(([name, value]) => [name, passable(name, value)]));
