import { matchAt, skip } from "../matching.js";
import { bareLinkReach, bareLinkStart, isSurelyLinked, withoutTrailingPunctuation } from "./bare-links.js";
import { Brackets, type Labels } from "./brackets.js";
import { MOST_TICKS, nearCloser, spanCloser } from "./code-spans.js";
import { ENTITY, ESCAPE, HTML_ENTITY, entityValue } from "./entities.js";
import { COST, type Meter } from "./meter.js";
import {
  type Autolink,
  type Leaf,
  type Patch,
  type Prose,
  type Range,
  type Token,
  insertion,
} from "./nodes.js";
import { readTag } from "./tags.js";

const SPECIAL: Record<Leaf["kind"], RegExp> = (() => {
  const markdown = /[\\`<&[\]]|!\[(?!\^)|:\/\/|www\./g;
  return { paragraph: markdown, heading: markdown, cell: markdown, html: /[<&]/g, title: /`/g };
})();
const NONE: readonly never[] = [];
const TICKS = /`+/y;
const OVERLONG_ENTITY = /^&#(?:\d{8}|x\w{7})/i;
const AUTOLINK = /<[A-Za-z][A-Za-z\d.+-]{1,31}:[^ \t\r\n<>]*>/y;
const HOST_LABEL = "[A-Za-z\\d](?:[A-Za-z\\d-]{0,61}[A-Za-z\\d])?";
const EMAIL = new RegExp(`<[\\w.!#$%&'*+/=?^\`{|}~-]+@${HOST_LABEL}(?:\\.${HOST_LABEL})*>`, "y");
const OPENS_DECLARATION = /<(?:\?|!(?:--|\[|[A-Za-z]))/y;
const OPENS_MARKUP_IN_BROWSER = /<[A-Za-z/!?]/y;

/** Each reader takes the place of a special character, and returns the place from which to read on. */
class InlineParser {
  private readonly tokens: Token[] = [];
  private readonly strayTicks: Range[] = [];
  private readonly text: string;
  private readonly base: number;
  private readonly brackets: Brackets;
  private closerOfSpan: ReturnType<typeof spanCloser> | undefined;
  private commentsMayEnd = true;

  constructor(
    private readonly leaf: Leaf,
    labels: Labels,
    private readonly doubts: Patch[],
    private readonly meter: Meter,
  ) {
    this.text = leaf.text;
    this.base = leaf.start;
    this.brackets = new Brackets(leaf, labels, this.tokens, doubts, meter);
  }

  parse(): Prose {
    const { leaf, text, tokens, strayTicks } = this;
    const special = SPECIAL[leaf.kind];
    for (let at = 0, found; at < text.length && (found = matchAt(special, text, at));)
      at = this.read(found.index);
    // A list that has grown keeps spare room, which adds up over thousands of short leaves.
    return { leaf, tokens: tokens.slice(), strayTicks: strayTicks.length > 0 ? strayTicks : NONE };
  }

  private read(at: number): number {
    this.meter.spend(COST.sign);
    switch (this.text[at]) {
      case "\\":
        return this.readEscape(at);
      case "&":
        return this.readEntity(at);
      case "`":
        return this.readCode(at);
      case "<":
        return this.readPointed(at);
      case "!":
      case "[":
        return this.brackets.open(at);
      case "]":
        return this.brackets.close(at);
      default:
        return this.readBareLink(at);
    }
  }

  private add(kind: "code" | "comment" | "email", start: number, end: number): number {
    this.tokens.push({ kind, start: this.base + start, end: this.base + end });
    return end;
  }

  private addCharacter(start: number, end: number, value: string): number {
    this.tokens.push({ kind: "character", start: this.base + start, end: this.base + end, value });
    return end;
  }

  private addAutolink(start: number, end: number, written: string, form: Autolink["form"]): number {
    this.tokens.push({ kind: "autolink", start: this.base + start, end: this.base + end, form, written });
    return end;
  }

  private readEscape(at: number): number {
    const escapes = skip(ESCAPE, this.text, at) > at;
    return escapes ? this.addCharacter(at, at + 2, this.text.charAt(at + 1)) : at + 1;
  }

  private readEntity(at: number): number {
    const entity = matchAt(this.leaf.kind === "html" ? HTML_ENTITY : ENTITY, this.text, at)?.[0];
    if (entity && this.leaf.kind !== "html" && OVERLONG_ENTITY.test(entity))
      this.doubts.push(insertion(this.base + at, "\\"));
    const value = entity && entityValue(entity);
    return entity && value && value !== entity ? this.addCharacter(at, at + entity.length, value) : at + 1;
  }

  private readCode(at: number): number {
    const inside = skip(TICKS, this.text, at);
    const ticks = inside - at;
    const end =
      nearCloser(this.text, inside, ticks) ?? (this.closerOfSpan ??= spanCloser(this.text))(inside, ticks);
    if (end !== undefined) return this.add("code", at, end);
    this.strayTicks.push({ start: this.base + at, end: this.base + inside });
    return inside;
  }

  private readPointed(at: number): number {
    const { text, base } = this;
    const isHtml = this.leaf.kind === "html";
    if (this.commentsMayEnd && text.startsWith("<!--", at)) {
      const closer = text.indexOf("-->", at + 2);
      if (closer >= 0) return this.add("comment", at, closer + 3);
      this.commentsMayEnd = false;
    }
    if (!isHtml) {
      const linkEnd = skip(AUTOLINK, text, at);
      if (linkEnd > at) return this.addAutolink(at, linkEnd, text.slice(at + 1, linkEnd - 1), "pointed");
      const emailEnd = skip(EMAIL, text, at);
      if (emailEnd > at && !matchAt(OPENS_DECLARATION, text, at)) return this.add("email", at, emailEnd);
    }
    const tag = readTag(text, at, base, this.meter);
    if (tag) {
      this.tokens.push(tag);
      return tag.end - base;
    }
    if (matchAt(isHtml ? OPENS_MARKUP_IN_BROWSER : OPENS_DECLARATION, text, at))
      this.doubts.push({ start: base + at, end: base + at + 1, text: "&lt;" });
    return at + 1;
  }

  private readBareLink(at: number): number {
    const { text } = this;
    const start = bareLinkStart(text, at);
    if (start === undefined || this.brackets.keepAddressesPlain()) return at + 1;
    const sure = isSurelyLinked(text, start);
    if (!sure && start === at) {
      this.doubts.push(insertion(this.base + at + "www".length, "\\"));
      return at + 1;
    }
    const word = text.slice(start, bareLinkReach(text, start));
    // A space keeps what follows an address the same whether or not GitHub links it.
    const disputed = word.search(sure ? /`/ : /[`[\\]/);
    if (disputed >= 0) this.doubts.push(insertion(this.base + start + disputed, " "));
    const written = withoutTrailingPunctuation(word);
    return this.addAutolink(start, start + written.length, written, sure ? "bare" : "disputed");
  }
}

export function parseInline(leaf: Leaf, labels: Labels, doubts: Patch[], meter: Meter): Prose {
  if (skip(SPECIAL[leaf.kind], leaf.text, 0) === 0) return { leaf, tokens: NONE, strayTicks: NONE };
  meter.spend(COST.markedUp);
  const prose = new InlineParser(leaf, labels, doubts, meter).parse();
  if (prose.strayTicks.length === 0) return prose;
  // After a run of backticks that opens nothing, GitHub misses some of the spans that follow.
  const lastCode = prose.tokens.findLast(({ kind }) => kind === "code")?.start ?? -1;
  if (prose.strayTicks.some(({ start, end }) => start < lastCode || end - start > MOST_TICKS))
    if (leaf.kind !== "title") for (const patch of plainTicks(prose)) doubts.push(patch);
  return prose;
}

/** Rewrites the backticks that open nothing, so that they never can. A title has no escapes. */
export const plainTicks = ({ leaf, strayTicks }: Prose): Patch[] =>
  strayTicks.map(({ start, end }) => ({
    start,
    end,
    text: (leaf.kind === "title" ? "'" : "\\`").repeat(end - start),
  }));
