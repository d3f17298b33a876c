import { type Document, coverage } from "../parse/document.js";
import { plainTicks } from "../parse/inline.js";
import { COST, type Meter } from "../parse/meter.js";
import type { Prose, Range } from "../parse/nodes.js";
import { CREDENTIAL_REDACTED, scrub } from "../scrub.js";
import { closeFence, restrictLinksInCode, withdrawSuggestions } from "./code.js";
import { disarmMarkers, removeHidden } from "./hidden.js";
import { balanceHtml, restrictAttributes, restrictHtml, uncertainFrom } from "./html.js";
import { LinkRules } from "./links.js";
import { disarmCommand, disarmMentions } from "./mentions.js";
import { type SanitiserContext, Pass } from "./pass.js";
import { passageOf } from "./passage.js";
import { restrictReferences } from "./references.js";

/** Text can be built so that each change uncovers one more. This keeps the time linear. */
const MOST_PASSES = 12;
const MAY_NAME_SOMETHING = /[@#]|\/\\?\/|www\.|gh-|mailto:|xmpp:|\\href/i;

export interface Settled {
  text: string;
  closes: string[];
}

/** With the reading that found nothing to change. */
export interface Read extends Settled {
  document: Document;
}

export interface TextFormat {
  parse(text: string, meter: Meter): Document;
  /** Removes the whitespace that changes leave behind. */
  tidy(text: string): string;
  /** The contents of the suggestions that the agent wrote. */
  suggestions: ReadonlySet<string>;
}

function mendStructure(pass: Pass): void {
  const { doubts, prose, source } = pass.document;
  for (const doubt of doubts) pass.replace(doubt, doubt.text, "doubt", { about: "word" });
  removeHidden(pass);
  restrictHtml(pass);
  if (pass.patches.length > 0) {
    const uncertain: Range[] = [];
    for (const entry of prose) {
      const start = uncertainFrom(entry);
      if (start < Infinity) uncertain.push({ start, end: entry.leaf.end });
    }
    const mayBeCode = coverage(uncertain, source.length);
    pass.withdraw(({ start }) => mayBeCode(start));
  }
  closeFence(pass);
}

/** Spares the rules a leaf that is only code and plain words. */
function mayNameSomething({ leaf, tokens }: Prose): boolean {
  let read = 0;
  for (const { kind, start, end } of tokens) {
    if (kind === "bracket") continue;
    if (kind !== "code" || MAY_NAME_SOMETHING.test(leaf.text.slice(read, start - leaf.start))) return true;
    read = end - leaf.start;
  }
  return MAY_NAME_SOMETHING.test(leaf.text.slice(read));
}

function restrictWords(pass: Pass): void {
  const links = new LinkRules(pass);
  disarmCommand(pass);
  for (const prose of pass.document.prose) {
    if (!mayNameSomething(prose)) continue;
    pass.effort.spend(COST.passage);
    const before = prose.leaf === pass.document.leaves[0] ? 0 : pass.patches.length;
    const passage = passageOf(prose);
    restrictReferences(pass, passage, links.apply(passage));
    disarmMentions(pass, passage);
    if (prose.strayTicks.length > 0 && pass.patches.slice(before).some(({ text }) => text.includes("`")))
      for (const patch of plainTicks(prose)) pass.replace(patch, patch.text, "doubt", { about: "word" });
  }
  restrictLinksInCode(pass);
  disarmMarkers(pass);
}

/**
 * Applies the rules until a fresh reading finds nothing to change. So the result is checked as it will be
 * posted, whatever the changes did to its structure, and sanitising it again changes nothing.
 */
export function settle(context: SanitiserContext, format: TextFormat, written: string): Read | undefined {
  let text = written;
  for (let passes = 0; passes < MOST_PASSES; passes++) {
    const scrubbed = scrub(text, context.policy.secrets);
    context.findings.add(scrubbed.edits);
    if (passes > 0 && scrubbed.edits.includes(CREDENTIAL_REDACTED)) context.findings.note("credential");
    text = scrubbed.text === written ? written : format.tidy(scrubbed.text);
    context.effort.startReading(text);
    const pass = new Pass(context, format.parse(text, context.effort));
    // What counts as prose is known only once the structure stands.
    mendStructure(pass);
    if (pass.patches.length === 0) balanceHtml(pass);
    if (pass.patches.length === 0) restrictAttributes(pass);
    if (pass.patches.length === 0) restrictWords(pass);
    withdrawSuggestions(pass, format.suggestions);
    if (pass.patches.length === 0)
      return { text, closes: [...new Set(pass.closes)], document: pass.document };
    if (!context.effort.allowsChanging(pass.document, pass.patches.length)) return undefined;
    text = pass.patched();
  }
  return undefined;
}
