import { policy } from "../../text/policy.js";
import { harmlessDocument, technicalDocument } from "./harmless.js";
import { hostileDocument } from "./hostile.js";
import { FOOTER, harmsOn, wordsOn } from "./oracle.js";
import { diceFor } from "../seeds.js";

const BATCH = 200;

function caseOf(seed) {
  const roll = diceFor(seed);
  if (roll.oneIn(5))
    return { seed, harmless: true, written: harmlessDocument(roll), rules: policy(), limit: 65_536 };
  if (roll.oneIn(8))
    return { seed, harmless: false, ...technicalDocument(roll), rules: policy(), limit: 65_536 };
  const written = hostileDocument(roll);
  const rules = policy({
    offListLinks: roll.pick(["redact", "quote"]),
    linksInCode: roll.oneIn(6),
    maxLinks: roll.pick([1, 50, 50]),
  });
  return {
    seed,
    harmless: false,
    written,
    rules,
    limit: roll.oneIn(6) ? 40 + roll.below(written.length) : 65_536,
  };
}

function attempt(clean, { harmless, written, rules, limit }) {
  const { text } = clean(written, rules, limit);
  const again = clean(text, rules, limit);
  const faults = [
    text.length > limit && "too long",
    (again.text !== text || again.edits.length > 0) && "second pass",
    // The same bytes render the same.
    harmless && text !== written && "harmless text changed",
  ];
  return { text, faults: faults.filter(Boolean) };
}

/** Sends the document of each seed through `clean`, and judges the page that comes of it. */
export async function runCampaign(seeds, clean, renderer) {
  const totals = { judged: 0, harmless: 0, changed: 0, failures: [] };
  for (let from = 0; from < seeds.length; from += BATCH) {
    const cases = seeds.slice(from, from + BATCH).map(caseOf);
    const attempts = cases.map((given) => attempt(clean, given));
    const pages = await renderer.render(attempts.map(({ text }) => text + FOOTER));
    cases.forEach(({ seed, harmless, written, shown }, at) => {
      const { text, faults } = attempts[at];
      if (renderer.readsAsGitHub(text)) {
        totals.judged++;
        faults.push(...harmsOn(pages[at], text));
        if (shown && wordsOn(pages[at]) !== shown) faults.push("not shown as written");
      }
      if (harmless || shown) totals.harmless++;
      if (text !== written) totals.changed++;
      if (faults.length > 0) totals.failures.push({ seed, faults, written, text, page: pages[at] });
    });
  }
  return totals;
}
