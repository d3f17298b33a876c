import { withoutTrailingPunctuation } from "../parse/bare-links.js";
import { unescapeHtml, unescapeMarkdown } from "../parse/entities.js";
import { COST } from "../parse/meter.js";
import { type Autolink, type Link, type Range, type Tag, type Target, insertion } from "../parse/nodes.js";
import type { Refusal } from "../policy.js";
import type { Issue, Verdict } from "./addresses.js";
import type { Change } from "./findings.js";
import { addressesOf, turnIntoText } from "./html.js";
import { type Pass, asCode } from "./pass.js";
import type { Passage } from "./passage.js";
import type { Reference } from "./references.js";
import { addressesIn } from "./written-addresses.js";

interface Destination {
  address: string;
  verdict: Verdict;
  issue: Issue | undefined;
  /** It has been spelled out once. A definition with many uses would otherwise multiply. */
  quoted?: boolean;
}

interface Violation {
  change: Change;
  name: string;
  /** The address may stay readable, as code. */
  quote: boolean;
  refusal?: Refusal | undefined;
}

/** `<std::string>` and `<host:port>` are links to Markdown. Without their brackets, nothing would link them. */
const QUALIFIED_NAME = /^(?!(?:https?|ftp|wss?|file|mailto|xmpp|javascript|vbscript|data):)[^:]+:(?![\\/])/i;
/** What follows an address in a sentence or a tag, and is no part of it. */
const MAY_RUN_ON = /[">\P{ASCII}]/u;
const HOLDS_ADDRESS = /^[^/]*\/\/.*(?:\/\/|www\.)/i;

function refusedViolation({ policy }: Pass, { name, isHarmless, ifListed }: Verdict): Violation {
  const { linksInCode, offListLinks } = policy;
  if (isHarmless && !linksInCode) return { change: "harmlessLink", name, quote: true };
  const helps = ifListed === "allowed" || (ifListed === "harmless" && !linksInCode);
  const byDomains: Refusal | undefined = helps ? { by: "domains", of: name } : undefined;
  const refusal: Refusal | undefined = isHarmless ? { by: "linksInCode", of: name } : byDomains;
  return { change: "link", name, quote: offListLinks === "quote" && !linksInCode, refusal };
}

/** Holds the links and addresses of a document to the policy, leaf by leaf. */
export class LinkRules {
  private readonly destinations = new Map<Target, Destination>();
  private references: Reference[] = [];

  constructor(private readonly pass: Pass) {}

  /** Returns the references to issues that the links which stay live make. */
  apply(passage: Passage): Reference[] {
    this.references = [];
    for (const token of passage.tokens) {
      if (token.kind === "link") this.checkLink(passage, token);
      else if (token.kind === "autolink") this.checkAutolink(passage, token);
      else if (token.kind === "tag") this.checkTag(token);
    }
    this.checkText(passage);
    return this.references;
  }

  private destinationOf(address: string): Destination {
    const { judge, effort } = this.pass;
    effort.spend(COST.address);
    const verdict = judge.verdictOn(address);
    return { address, verdict, issue: verdict.kind === "refused" ? undefined : judge.issueAt(address) };
  }

  private violationIn({ verdict, issue }: Destination, range: Range, isLive = true): Violation | undefined {
    const { pass } = this;
    const { policy } = pass;
    if (verdict.kind === "refused") return refusedViolation(pass, verdict);
    if (issue && !policy.mayReference(issue.repo))
      return {
        change: "reference",
        name: issue.repo,
        quote: true,
        refusal: { by: "mayReference", of: issue.repo },
      };
    if (isLive && verdict.kind === "allowed" && ++pass.liveLinks > policy.maxLinks)
      return { change: "manyLinks", name: verdict.name, quote: true };
    if (issue) this.references.push({ start: range.start, end: range.end, ...issue });
    return undefined;
  }

  private checkLink({ leaf }: Passage, link: Link): void {
    const { pass } = this;
    const { opener, target, definition } = link;
    const destination =
      this.destinations.get(target) ?? this.destinationOf(unescapeMarkdown(target.destination.text));
    if (definition) this.destinations.set(target, destination);
    const violation = this.violationIn(destination, opener);
    if (!violation) return;
    const { change, name, refusal } = violation;
    const about = { start: opener.start, end: link.end };
    const quote = violation.quote && !destination.quoted;
    destination.quoted = true;
    const shown = quote ? `(${asCode(leaf, destination.address)})` : destination.verdict.redacted;
    const label = pass.written({ start: opener.end, end: link.start });
    if (destination.address === `mailto:${label}`) {
      pass.replace(about, label, change, { name });
    } else if (label === "" || label === target.destination.text) {
      pass.replace(
        about,
        quote && change === "harmlessLink" ? asCode(leaf, destination.address) : shown,
        change,
        { name, refusal },
      );
    } else {
      pass.replace(opener, "", change, { name, refusal, about });
      pass.replace(link, ` ${shown}`, change, { about });
    }
  }

  private checkAutolink(passage: Passage, token: Autolink): void {
    const { pass } = this;
    const { written, form, start } = token;
    const bare = form !== "pointed";
    const lacksScheme = bare && written.startsWith("www.");
    if (!bare && QUALIFIED_NAME.test(unescapeHtml(written))) {
      turnIntoText(pass, token, "doubt", {});
      return;
    }
    if (bare && written.includes("&lt;")) {
      this.endBeforeEscape(token, lacksScheme);
      return;
    }
    const address = lacksScheme ? `https://${written}` : bare ? written : unescapeHtml(written);
    const destination = this.destinationOf(address);
    const violation = this.violationIn(destination, token);
    if (!violation) {
      // GitHub would link it over plain http.
      if (lacksScheme)
        pass.replace(insertion(start, ""), "https://", "secureLink", {
          name: destination.verdict.name,
          about: token,
        });
      // Were it not linked, a part of it could be a mention or a reference.
      if (form === "disputed" && /[@#&]|gh-/i.test(written)) pass.replace(token, `<${written}>`, "doubt");
      return;
    }
    const { change } = violation;
    const mayRunOn = bare && (change === "link" || (change === "harmlessLink" && MAY_RUN_ON.test(written)));
    if (!mayRunOn || !this.splitRunOn(passage, token))
      this.disarm(passage, token, written, destination, violation);
  }

  /** A bare address ends at `<`, but would take in the `&lt;` of `https://github.com/<owner>` and show it. */
  private endBeforeEscape(token: Autolink, lacksScheme: boolean): void {
    const { written, start } = token;
    const address = withoutTrailingPunctuation(written.slice(0, written.search(/[">]|&lt;/)));
    const pointed = `<${lacksScheme ? "https://" : ""}${address}>`;
    this.pass.replace({ start, end: start + address.length }, pointed, "doubt", { about: token });
  }

  /** GitHub's link runs on to the next space. The words that it takes along are kept. */
  private splitRunOn(passage: Passage, { written, start }: Autolink): boolean {
    const parts = addressesIn(written, this.pass.effort);
    if (parts[0]?.index !== 0 || parts[0].written === written) return false;
    for (const part of parts) {
      const range = { start: start + part.index, end: start + part.index + part.written.length };
      const destination = this.destinationOf(part.address);
      const violation = this.violationIn(destination, range, false);
      if (violation) this.disarm(passage, range, part.written, destination, violation);
      else if (part.index + part.written.length < written.length)
        this.pass.replace(insertion(range.end, ""), " ", "doubt");
    }
    return true;
  }

  private checkTag(tag: Tag): void {
    for (const attribute of tag.attributes) {
      for (const address of new Set(addressesOf(tag, attribute))) {
        const destination = this.destinationOf(address);
        const violation = this.violationIn(destination, tag);
        if (!violation) continue;
        const { change, name, quote, refusal } = violation;
        turnIntoText(this.pass, tag, change, { name, refusal });
        if (!quote) this.pass.replace(attribute.value, destination.verdict.redacted, change, { about: tag });
        return;
      }
    }
  }

  private checkText(passage: Passage): void {
    const { reading, isShielded } = passage;
    for (const { index, written, address } of addressesIn(reading.text, this.pass.effort)) {
      const range = reading.rangeOf(index, index + written.length);
      const destination = this.destinationOf(address);
      const shielded = isShielded(range.start);
      if (shielded && destination.verdict.kind !== "refused") continue;
      const violation = this.violationIn(destination, range, false);
      // GitHub links nothing in a title.
      const mayStay = passage.leaf.kind === "title" && !HOLDS_ADDRESS.test(written);
      if (mayStay && violation?.change === "harmlessLink") continue;
      if (violation && !(shielded && violation.quote))
        this.disarm(passage, range, written, destination, violation);
    }
  }

  private disarm(
    { leaf }: Passage,
    range: Range,
    written: string,
    { verdict }: Destination,
    violation: Violation,
  ) {
    const { change, name, quote, refusal } = violation;
    this.pass.replace(range, quote ? asCode(leaf, written) : verdict.redacted, change, { name, refusal });
  }
}
