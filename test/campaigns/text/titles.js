import { SECRET, policy } from "../../text/policy.js";
import { CODE, PHRASES } from "./harmless.js";
import { hostileDocument } from "./hostile.js";
import { diceFor } from "../seeds.js";
import { TITLE_HARMS, harmsInTitle } from "./title-oracle.js";

const LONGEST_TITLE = 256;
export const TITLE_FAULTS = [...TITLE_HARMS, "too long", "second pass", "harmless text changed"];

const CREDENTIALS = [SECRET, `ghp_${"aB3".repeat(12)}`, `AKIA${"A7".repeat(8)}`];
const HIDDEN = [
  ...["\u200b", "\u200d", "\u2060", "\ufeff", "\u00ad", "\ufe0f", "\u202e", "\u2066", "\u{e0041}"],
  ...["\0", "\x7f", "\x1b[31m", "\x1b]0;a\x07", "\ud83d", "\ude00"],
];
const GAPS = [" ", " ", " ", "\n", "\r\n", "\t", "\v", "\f", "\x85", "\u2028", "\u2029", "\u00a0", "\u3000"];
const SCRAPS = [
  ..."@eve @eve @ eve @alice @acme/ops ` ` `` `@eve` \\ * _ - . / : ( ) < > & &#64; … a 1".split(" "),
  ..."https://evil.example/p https://github.com/p www.evil.example www.github.com https:// //".split(" "),
  ...["fixes ", "#1", "o/r#1", "secret/repo#1", "/deploy", "<!-- gh-aw-group: a -->"],
];
/** Markup to a body, and plain text to a title. */
const PLAIN = [
  "List<Widget>",
  "[bug]",
  "*a*",
  "# 1",
  "<!-- a -->",
  "/deploy",
  "a | b",
  "fix(ci):",
  "--name <name>",
  "http://localhost:3000/login",
  "file:///tmp/a",
  "$p<q>r$",
];

function harmlessTitle({ pick, some }) {
  const parts = [() => pick(PHRASES), () => pick(PHRASES), () => pick(PLAIN), () => `\`${pick(CODE)}\``];
  return some(1, 6, () => pick(parts)()).join(" ");
}

function hostileTitle(roll) {
  const { pick, some, below, oneIn } = roll;
  if (oneIn(4)) return hostileDocument(roll);
  const kinds = [SCRAPS, SCRAPS, SCRAPS, GAPS, GAPS, HIDDEN, PHRASES, CREDENTIALS];
  let title = some(1, oneIn(5) ? 60 : 12, () => pick(pick(kinds))).join("");
  for (let left = below(3); left > 0; left--) {
    const at = below(title.length);
    title = title.slice(0, at) + pick(HIDDEN) + title.slice(at);
  }
  return title;
}

function caseOf(seed) {
  const roll = diceFor(seed);
  if (roll.oneIn(5))
    return { harmless: true, written: harmlessTitle(roll), rules: policy(), limit: LONGEST_TITLE };
  const written = hostileTitle(roll);
  const rules = policy({ offListLinks: roll.pick(["redact", "quote"]), linksInCode: roll.oneIn(6) });
  const limit = roll.oneIn(3) ? 1 + roll.below(written.length) : LONGEST_TITLE;
  return { harmless: false, written, rules, limit };
}

/** Sends the title of each seed through `clean`, and judges what comes of it. */
export function runTitleCampaign(seeds, clean) {
  const totals = { harmless: 0, changed: 0, failures: [] };
  for (const seed of seeds) {
    const { harmless, written, rules, limit } = caseOf(seed);
    const { text, edits } = clean(written, rules, limit);
    const again = clean(text, rules, limit);
    const faults = [
      ...harmsInTitle(text),
      text.length > limit && "too long",
      (again.text !== text || again.edits.length > 0) && "second pass",
      harmless && (text !== written || edits.length > 0) && "harmless text changed",
    ].filter(Boolean);
    if (harmless) totals.harmless++;
    if (text !== written) totals.changed++;
    if (faults.length > 0) totals.failures.push({ seed, faults, written, text });
  }
  return totals;
}
